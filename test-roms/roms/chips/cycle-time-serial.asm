; A period of SCL in 36 T-states or 14 cycles. The suite clocks the CPU a little under
; and a little over what the datasheet's AC table allows.

.include script.inc
.include bus.inc

.macro pulse
        load $04
        output LATCH
        load $44
        output LATCH
.endm

main:
        pulse
        pulse
        pulse
        pulse
        pulse
        pulse
        pulse
        pulse
        pass
