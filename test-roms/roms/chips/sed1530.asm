; Every command of the SED1530 series. The parts differ only in what the suite sees: their outputs,
; duty, bias and reference voltage.

COLUMNS       equ 132
PAGES         equ 8
ICONS         equ 1
STAYS_ON_LAST equ 0

.include script.inc
.include status.inc

.macro start_line
        cmd $40+%%1
.endm

.include common.inc

main:
        step "power-on"
        gosub power_on_state
        gosub draw_card
        cmd2 $2F, $AF
        expect "POWER_CONTROL=7 DISPLAY_ON=1 screen=card volts=@volts0"

        step "indicator on has no operand, and blinks once a second"
        cmd2 $AD, $A7
        watch "INDICATOR=1 REVERSE=1 blink=1000"
        cmd2 $A6, $AC
        watch "INDICATOR=0 REVERSE=0 steady=0"
        step "power save with the indicator on is standby, and the indicator runs"
        cmd $AD
        cmd2 $AE, $A5
        watch "INDICATOR=1 DISPLAY_ON=0 ALL_ON=1 mode=standby screen=blank volts=0 blink=1000"
        step "the reset command turns standby into sleep"
        cmd $E2
        expect "INDICATOR=0 mode=sleep indicator=0"
        cmd2 $A4, $AF
        expect "DISPLAY_ON=1 ALL_ON=0 mode=normal screen=card"

        gosub test_picture
        gosub test_power_control
        gosub test_compound_sleep

        step "the volume is one byte, so 81h takes no operand"
        cmd2 $81, $A7
        expect "VOLUME=1 REVERSE=1"
        cmd2 $A6, $9F
        expect "VOLUME=31 REVERSE=0 volts=@volts31"

        step "bias, which is fixed on the SED1533 and SED1534"
        cmd $A3
        expect "BIAS=@bias1"
        cmd $A2
        expect "BIAS=@bias0 never=unknown-command"

        step "a test command is only recorded; F0h ends test mode, and there is no NOP"
        cmd $FF
        expect "TEST_MODE=1 screen=card raises=test-command"
        cmd $E3
        expect "raises=unknown-command"
        cmd $F0
        expect "TEST_MODE=0"
        step "the resistors are outside the chip, so there is no ratio command"
        cmd $27
        expect "volts=@volts31 raises=unknown-command"

        cmd $AE
        expect "DISPLAY_ON=0"
        gosub test_ram
        gosub draw_card

        step "the reset command has the shorter list, and keeps the RAM"
        gosub change_all
        cmd $E2
        facts "INDICATOR=0 START_LINE=0 COLUMN=0 PAGE=0 COM_REVERSE=0 VOLUME=0"
        expect "TEST_MODE=0"
        step "read-modify-write is not on that list"
        cmd2 $A4, $A6
        expect "READ_MODIFY_WRITE=1 ALL_ON=0 REVERSE=0 screen=card"
        gosub test_reset_pin
        cmd $E2
        gosub leave_card
        pass

power_on_state:
        facts "DUTY=@duty BIAS=@bias0 others=0"
        expect "screen=blank indicator=0 mode=normal volts=0 rate=@rate"
        return

change_all:
        cmd2 $AF, $A1
        cmd2 $A3, $A5
        cmd2 $A7, $C8
        cmd2 $2F, $89
        cmd $AD
        start_line 33
        at 6, 77
        cmd2 $E0, $F1
        facts "DISPLAY_ON=1 ADC=1 BIAS=@bias1 ALL_ON=1 REVERSE=1 COM_REVERSE=@flips POWER_CONTROL=7"
        expect "VOLUME=9 INDICATOR=1 START_LINE=33 PAGE=6 COLUMN=77 READ_MODIFY_WRITE=1 TEST_MODE=1"
        return
