; What the SPLC501C and the SL20T0081 have in common beyond common.inc.

; V = ratio * (1 - (63 - volume) / 162) * 2.1 V. Ends with ratio 7 and volume 63.
test_regulator:
        step "the eight resistor ratios"
        cmd $20
        expect "RATIO=0 volts=5.09"
        cmd $21
        expect "RATIO=1 volts=5.94"
        cmd $22
        expect "RATIO=2 volts=6.79"
        cmd $23
        expect "RATIO=3 volts=7.64"
        cmd $24
        expect "RATIO=4 volts=8.49"
        cmd $25
        expect "RATIO=5 volts=9.34"
        cmd $26
        expect "RATIO=6 volts=10.19"
        cmd $27
        expect "RATIO=7 volts=10.87"
        step "the ends of the electronic volume"
        cmd2 $81, 0
        expect "VOLUME=0 volts=8.21"
        cmd2 $81, 63
        expect "VOLUME=63"
        return

; Ends with the card shown, and the registers of the reset command at their reset values.
test_standby:
        step "power save with the indicator on is standby, and the indicator runs"
        cmd2 $AD, 3
        cmd2 $AE, $A5
        facts "INDICATOR=1 INDICATOR_MODE=3 DISPLAY_ON=0 ALL_ON=1"
        expect "mode=standby indicator=1 screen=blank volts=0"
        step "the reset command turns standby into sleep"
        cmd $E2
        expect "INDICATOR=0 INDICATOR_MODE=0 RATIO=4 VOLUME=32 mode=sleep indicator=0"
        cmd2 $A4, $AF
        expect "DISPLAY_ON=1 ALL_ON=0 mode=normal screen=card volts=8.49"
        return
