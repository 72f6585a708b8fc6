; The two-byte electronic volume. Ends with volume 32.

test_volume_operand:
        step "the byte after 81h is its operand, whatever it spells"
        cmd2 $81, $AE
        expect "VOLUME=46"

        step "a status read does not come between the two bytes"
        cmd $81
        status STATUS_ONES+STATUS_ADC
        cmd 7
        expect "VOLUME=7"

        step "a data write between the two bytes is the operand"
        at 0, 0
        cmd $81
        put 32
        expect "VOLUME=32 COLUMN=0 screen=card raises=operand-expected"
        return
