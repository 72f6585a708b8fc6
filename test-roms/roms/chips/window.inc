; Partial display. Needs the macro `start_common N`. Starts and ends with a window of 32 rows that
; shows line 0 at COM0.

test_window:
        step "a window shows the RAM from the start line, at the start common"
        start_line 70
        start_common 21
        expect "START_LINE=70 START_COMMON=21 screen=card/line:70/rows:32/com:21"
        step "it wraps past the last COM line, and reverse stays inside it"
        start_common PAGES*8-7
        cmd $A7
        expect "START_COMMON=@wrapping REVERSE=1 screen=card/reverse/line:70/rows:32/com:@wrapping"
        step "COM direction mirrors the result"
        cmd2 $A6, $C8
        expect "REVERSE=0 COM_REVERSE=1 screen=card/line:70/rows:32/com:@wrapping/flip:1"
        step "all points on stays inside it too"
        cmd2 $C0, $A5
        expect "COM_REVERSE=0 ALL_ON=1 screen=all-on/rows:32/com:@wrapping"
        cmd $A4
        start_line 0
        start_common 0
        expect "ALL_ON=0 START_LINE=0 START_COMMON=0"
        return
