; Draws the string after the call at the present address, and returns past it.
draw_text:
        puls u
draw_char:
        lda ,u+
        suba #$20
        bcs text_done
        ldb #GLYPH_SIZE
        mul
        addd #font
        tfr d,x
        ldb ,x+
        jsr write_block
        clra
        jsr >bus_write
        bra draw_char
text_done:
        jmp ,u
