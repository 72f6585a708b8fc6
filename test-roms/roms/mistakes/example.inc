; What the Z80 examples share. Each source is assembled twice: as it is, and with MENDED set.

.include script.inc
.include bus.inc
.include text.inc

.macro power_up         ; 5.0 * (1 - 23/162) * 2.1 V = 9.0 V on an SPLC501C
        cmd $24         ; resistor ratio 5.0
        cmd2 $81, 40    ; electronic volume
        cmd $2F         ; booster, regulator and followers on
.endm

.macro clear            ; first column, width
        ld hl,256*(%%2)+(%%1)
        call clear_pages
.endm

.macro picture          ; first column, width
        ld hl,256*(%%2)+(%%1)
        call draw_frame
        at 1, %%1+6
        text "Weather station"
        at 3, %%1+6
        text "Inside 21.5 C"
        at 3, %%1+76
        gauge 32
        at 4, %%1+6
        text "Outside 8.0 C"
        at 4, %%1+76
        gauge 12
        at 6, %%1+6
        text "Dry, with a light wind."
.endm

.macro gauge            ; columns filled, of 44
        put_run %%1, $3E
        put_run 44-%%1, $22
        put $3E
.endm

; These take the first column in L and the width in H.
clear_pages:
        ld d,7
clear_page:
        ld c,0
        call draw_rule
        dec d
        jp p,clear_page
        ret

draw_frame:
        ld d,0
        ld c,$01
        call draw_rule
        ld d,2
        ld c,$04
        call draw_rule
        ld d,7
        ld c,$80
        call draw_rule
draw_sides:
        ld e,l
        call locate
        put $FF
        ld a,l
        add a,h
        ld e,a
        dec e
        call locate
        put $FF
        dec d
        jp p,draw_sides
        ret

; Fills page D with the byte in C.
draw_rule:
        ld e,l
        call locate
        ld b,h
        jp write_run

; Addresses column E of page D.
locate: ld a,d
        or $B0
        out (LCD_COMMAND),a
        ld a,e
        rrca
        rrca
        rrca
        rrca
        and $0F
        or $10
        out (LCD_COMMAND),a
        ld a,e
        and $0F
        out (LCD_COMMAND),a
        ret
