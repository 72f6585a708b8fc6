; The serial interface, bit-banged through an output latch.

SI   equ $80
SCL  equ $40
RUN  equ $04            ; /RES
CS1  equ $02            ; high while it is deselected
A0   equ $01

.include script.inc
.include serial.inc
.include exercise.inc

bus_command:
        assign driver_state, RUN
        goto serial_byte
bus_write:
        assign driver_state, RUN+A0
        goto serial_byte
bus_status:
bus_read:
        return          ; this interface has no reads

.macro clock            ; one pulse of SCL, with these levels on the other pins
        poke LATCH, %%1
        poke LATCH, SCL+%%1
.endm

main:
        gosub test_writes

        step "a byte is taken on its eighth clock, and A0 with it"
        clock RUN+A0+SI ; A7h
        clock RUN+A0
        clock RUN+A0+SI
        clock RUN+A0
        clock RUN+A0
        clock RUN+A0+SI
        clock RUN+A0+SI
        poke LATCH, RUN+SI
        expect "REVERSE=0"
        poke LATCH, RUN+SI+SCL
        expect "REVERSE=1 screen=card/reverse"

        step "only a rising SCL shifts"
        poke LATCH, RUN+SCL
        poke LATCH, RUN+SCL+SI
        cmd $A6
        expect "REVERSE=0 screen=card"

        step "deselecting drops a partial byte"
        clock RUN+SI
        clock RUN+SI
        clock RUN+SI
        poke LATCH, RUN+CS1
        cmd $7B
        expect "START_LINE=59 raises=serial-partial-byte"

        step "a deselected chip ignores the clock"
        assign driver_state, RUN+CS1
        load $AE
        gosub serial_byte
        clock RUN+CS1
        cmd $40
        expect "START_LINE=0 DISPLAY_ON=1"

        step "an operand may follow a deselect"
        cmd $81
        poke LATCH, RUN+CS1
        cmd 9
        expect "VOLUME=9"

        step "/RES drops a partial byte and a waiting command, and stops the clock"
        cmd $81
        clock RUN+SI
        clock 0
        clock SI
        poke LATCH, RUN
        cmd $AF
        expect "POWER_CONTROL=0 VOLUME=32 DISPLAY_ON=1 screen=card"
        pass
