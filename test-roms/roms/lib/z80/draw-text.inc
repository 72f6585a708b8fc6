; Draws the string after the call at the present address, and returns past it.
draw_text:
        pop hl
        ld a,(hl)
        inc hl
        push hl
        sub $20
        ret c
        ld c,a
        ld b,0
        ld hl,font
.rept 6                 ; GLYPH_SIZE
        add hl,bc
.endm
        ld b,(hl)
        inc hl
        call write_block
        xor a
        call bus_write
        jr draw_text
