LCD_CMD: equ 10h
STEP: equ 0108h
        org 0100h
start:  call lcd_init
        halt
lcd_init:
        ld a,0AFh
        out (LCD_CMD),a
        ld b,4
wait:   djnz wait
        ret
table:  db 1,2,3
