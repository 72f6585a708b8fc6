; How long a reset takes. The suite clocks the CPU so that the datasheet's time is 50 cycles: the
; first access after a pause of 36 comes before that, and after one of 48 it comes later.
;
; variant reset-time: IS_LC73101C=0
; variant reset-time-lc73101c: IS_LC73101C=1

.include script.inc
.include bus.inc

.if IS_LC73101C
IDLE      equ $6F
RESETTING equ $FF
HELD      equ $EF       ; until a NOP
.else
IDLE      equ $60
RESETTING equ $F0
HELD      equ IDLE
.endif

.macro pause_12
        nop
        nop
        nop
.if IS_6809
        nop
        nop
        nop
.endif
.endm
.macro pause_36
        pause_12
        pause_12
        pause_12
.endm
.macro reset_command
        load $E2
        output LCD_COMMAND
.endm
.macro release
.if IS_LC73101C
        cmd $E3
.endif
.endm
.macro reset_pulse
        load 0
        output LATCH
        pause_36
        pause_36
        load 1
        output LATCH
.endm

main:
        step "the reset command shows as busy and reset"
        reset_command
        pause_36
        input LCD_COMMAND
        compare $FF, RESETTING
        release
        step "for no longer than the reset time"
        reset_command
        pause_36
        pause_12
        input LCD_COMMAND
        compare $FF, HELD
        release

        step "the time runs from the end of a pulse on /RES"
        reset_pulse
        pause_36
        input LCD_COMMAND
        compare $FF, RESETTING
        reset_pulse
        pause_36
        pause_12
        input LCD_COMMAND
        compare $FF, IDLE

        step "a command, a data write and a data read within it are dropped"
        reset_command
        load $AF
        output LCD_COMMAND
        output LCD_DATA
        input LCD_DATA
        expect "DISPLAY_ON=0 COLUMN=0 raises=write-while-busy"
        pass
