; The static indicator of the families that give it an operand.

; Takes the facts of modes 01 and 10. Ends with the indicator on and steady.
.macro indicator_modes
        cmd2 $AD, $00
        watch "INDICATOR=1 INDICATOR_MODE=0 steady=0"
        cmd2 $AD, $01
        facts "INDICATOR_MODE=1"
        watch %%1
        cmd2 $AD, $02
        facts "INDICATOR_MODE=2"
        watch %%2
        cmd2 $AD, $FF   ; only two bits count
        watch "INDICATOR_MODE=3 steady=1"
.endm

; Ends with the indicator off and its mode 3.
test_indicator_off:
        step "indicator off has no operand"
        cmd2 $AC, $A7
        expect "INDICATOR=0 REVERSE=1 indicator=0"
        cmd $A6
        expect "REVERSE=0"
        return
