LCD_CMD = 0x10
STEP = 0x0108
        .area   _ROM (ABS)
        .org    0x0100
start:  call    lcd_init
        halt
lcd_init::
        ld      a,#0xAF
        out     (LCD_CMD),a
        ld      b,#4
wait:   djnz    wait
        ret
table:  .db     1,2,3
