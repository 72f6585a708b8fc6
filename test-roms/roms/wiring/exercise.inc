; What every wiring must carry to an SPLC501C.

COLUMNS equ 132
PAGES   equ 8
ICONS   equ 1

.include card.inc

test_writes:
        step "commands and data arrive"
        cmd2 $81, 40
        cmd2 $2F, $AF
        expect "screen=blank"
        at 1, 9
        put $FF
        expect "screen=blank/bar:1:9"
        at 6, 99
        put $FF
        expect "screen=blank/bar:1:9/bar:6:99"
        gosub draw_card
        expect "DUTY=65 BIAS=9 RATIO=4 VOLUME=40 POWER_CONTROL=7 DISPLAY_ON=1 PAGE=8 COLUMN=131 others=0 screen=card"
        return

test_reads:
        step "the status and the RAM can be read"
        status $40
        holds 5, 0, $FF
        get $00
        get $47         ; the first column of the 5
        step "read-modify-write"
        at 5, 131
        cmd $E0
        dummy
        get $C3
        put $5A
        cmd $EE
        holds 5, 131, $5A
        put $C3
        expect "screen=card"
        return
