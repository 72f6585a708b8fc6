; HELLO on an SPLC501C, for emuStudio's Z80 assembler.

lcd_command equ 10h
lcd_data    equ 11h

        org 0
        ld hl, setup
        ld b, setup_end - setup
        ld c, lcd_command
        otir

; The RAM of a real chip starts as noise, so clear all eight pages.
        ld d, 0B0h              ; page address set
clear_page:
        ld a, d
        out (lcd_command), a
        ld a, 10h               ; column 0, high nibble
        out (lcd_command), a
        xor a                   ; and low nibble
        out (lcd_command), a
        ld b, 132
clear_column:
        out (lcd_data), a
        dec b
        jp nz, clear_column
        inc d
        ld a, d
        cp 0B8h
        jp nz, clear_page

        ld hl, position
        ld b, position_end - position
        otir
        ld hl, letters
        ld b, letters_end - letters
        ld c, lcd_data
        otir

        ld a, 0AFh              ; display on
        out (lcd_command), a
        halt

setup:  db 0E2h                 ; reset
        db 0A2h                 ; bias 1/9
        db 0A0h                 ; ADC normal
        db 0C0h                 ; COM normal
        db 24h                  ; resistor ratio
        db 81h, 20h             ; electronic volume
        db 2Fh                  ; booster, regulator and followers on
setup_end:

position:
        db 0B3h, 13h, 03h       ; page 3, column 51
position_end:

; A byte is a column of eight dots, with D0 at the top.
letters:
        db 7Fh, 08h, 08h, 08h, 7Fh, 0
        db 7Fh, 49h, 49h, 49h, 41h, 0
        db 7Fh, 40h, 40h, 40h, 40h, 0
        db 7Fh, 40h, 40h, 40h, 40h, 0
        db 3Eh, 41h, 41h, 41h, 3Eh
letters_end:
