; A master at the default addresses and a slave at the next two, on one glass.
;
; variant pair-64: COLUMNS=132 PAGES=8
; variant pair-80: COLUMNS=132 PAGES=10
; variant pair-104: COLUMNS=160 PAGES=13

ICONS      equ 0
IS_S6B0719 equ PAGES=13

.include script.inc
.include card.inc

.macro to_master
        assign driver_state, 0
.endm
.macro to_slave
        assign driver_state, 1
.endm
.macro switch_on
.if IS_S6B0719
        cmd $AB
.endif
        cmd2 $2F, $AF
.endm
.macro sleep
.if IS_S6B0719
        cmd $A9
.else
        cmd2 $AE, $A5
.endif
.endm
.macro wake
.if IS_S6B0719
        cmd $E1
.else
        cmd2 $A4, $AF
.endif
.endm

bus_command:
        goto_if_set driver_state, slave_command
        output LCD_COMMAND
        return
slave_command:
        output LCD_COMMAND+2
        return
bus_write:
        goto_if_set driver_state, slave_write
        output LCD_DATA
        return
slave_write:
        output LCD_DATA+2
        return
bus_read:
        goto_if_set driver_state, slave_read
        input LCD_DATA
        return
slave_read:
        input LCD_DATA+2
        return

main:
        step "a slave has no supply of its own"
        to_slave
        cmd $A1
        gosub draw_card
        switch_on
        expect "1:ADC=1 1:DISPLAY_ON=1 1:POWER_CONTROL=7 ADC=0 DISPLAY_ON=0 1:volts=0"
        step "it takes its master's, and its clock"
        cmd $28
        to_master
        gosub draw_card
        switch_on
        facts "DISPLAY_ON=1 POWER_CONTROL=7 1:POWER_CONTROL=0 volts=@volts 1:volts=@volts 1:rate=@rate"
        expect "screen=card|mirror"

        step "each has its own RAM and registers"
        holds 0, 0, $FF
        to_slave
        cmd $A0
        holds 0, 0, $C3
        cmd $A1
        cmd $A7
        expect "REVERSE=0 1:REVERSE=1 screen=card|mirror/reverse"
        cmd2 $A6, $AE
        expect "1:REVERSE=0 1:DISPLAY_ON=0 screen=card|blank"
        cmd $AF

        step "display off on the master blanks a slave that has a pin for it"
        to_master
        cmd $AE
        expect "DISPLAY_ON=0 1:DISPLAY_ON=1 screen=blank|@unblanked"
        cmd $AF

        step "each turns round the rows that it drives, across the whole glass"
        cmd $C8
        expect "DISPLAY_ON=1 COM_REVERSE=1 screen=@master-flipped"
        cmd $C0
        to_slave
        cmd $C8
        expect "COM_REVERSE=0 1:COM_REVERSE=1 screen=@slave-flipped"
        cmd $C0

        step "a sleeping slave drives neither its columns nor its rows"
        sleep
        expect "1:COM_REVERSE=0 1:DISPLAY_ON=@on-in-sleep 1:mode=sleep mode=normal screen=@slave-asleep"
        wake
        step "a sleeping master stops its slave"
        to_master
        sleep
        facts "DISPLAY_ON=@on-in-sleep 1:DISPLAY_ON=1 mode=sleep 1:mode=normal"
        expect "1:volts=0 1:rate=0 screen=blank|blank"
        pass
