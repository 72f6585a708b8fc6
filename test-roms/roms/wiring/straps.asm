; A chip whose C86 or P/S strap disagrees with the bus takes no part in its cycles.

.include script.inc
.include bus.inc

main:
        step "writes are lost, and reads float"
        cmd $AF
        put $55
        status $FF
        get $FF
        expect "DISPLAY_ON=0 COLUMN=0 raises=strap-mismatch"
        pass
