; The parallel pins on two latches: 8080 strobes from the Z80, and the 6800's E from the 6809.

.include script.inc

DATA    equ LATCH
CONTROL equ LATCH+1

A0      equ $01
CS1     equ $02         ; active low, as are WR and RD
RUN     equ $04         ; /RES
WR      equ $08         ; or R/W
RD      equ $10         ; or E
CS2     equ $20
ON      equ RUN+CS2     ; selected and running

.if IS_6809
WRITE_READY equ 0
WRITING     equ RD
READ_READY  equ WR
READING     equ WR+RD
.else
WRITE_READY equ WR+RD
WRITING     equ RD
READ_READY  equ WR+RD
READING     equ WR
.endif

.macro write_cycle      ; sends A, with these levels on the other pins
        output DATA
        poke CONTROL, WRITE_READY+%%1
        poke CONTROL, WRITING+%%1
        poke CONTROL, WRITE_READY+%%1
.endm
.macro read_cycle
        poke CONTROL, READ_READY+%%1
        poke CONTROL, READING+%%1
        input DATA
        poke CONTROL, READ_READY+%%1
.endm

.include exercise.inc

bus_command:
        write_cycle ON
        return
bus_write:
        write_cycle ON+A0
        return
bus_status:
        read_cycle ON
        return
bus_read:
        read_cycle ON+A0
        return

main:
        gosub test_writes
        gosub test_reads

        step "a write takes the data and A0 at the end of its strobe"
        poke DATA, $AE
        poke CONTROL, ON+A0+WRITE_READY
        poke CONTROL, ON+A0+WRITING
        poke CONTROL, ON+WRITING
        poke DATA, $A7
        expect "REVERSE=0"
        poke CONTROL, ON+WRITE_READY
        expect "REVERSE=1 screen=card/reverse"

        step "the chip select can be the strobe"
        poke DATA, $A6
        poke CONTROL, ON+CS1+WRITING
        poke CONTROL, ON+WRITING
        poke CONTROL, ON+CS1+WRITING
        expect "REVERSE=0"

        step "either select alone leaves the chip deaf and the bus floating"
        load $AE
        write_cycle ON+CS1
        write_cycle ON-CS2
        read_cycle ON+CS1
        compare $FF, $FF
        read_cycle ON-CS2
        compare $FF, $FF
        expect "DISPLAY_ON=1"

        step "a long read is one cycle, and the bus floats after it"
        at 5, 1
        dummy
        poke CONTROL, ON+A0+READING
        poke DATA, $99
        input DATA
        compare $FF, $00
        poke CONTROL, ON+A0+READ_READY
        input DATA
        compare $FF, $FF
        get $47
        expect "COLUMN=4"

        step "/RES is a level, which the status shows and which drops writes"
        read_cycle ON-RUN
        compare $FF, $F0
        load $AF
        write_cycle ON-RUN
        expect "DISPLAY_ON=0 POWER_CONTROL=0 VOLUME=32 screen=blank raises=write-while-busy"
        poke CONTROL, ON+READ_READY
        status $60
        cmd $AF
        expect "DISPLAY_ON=1 screen=card"
        pass
