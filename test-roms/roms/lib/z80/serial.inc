; The Z80's half of the serial driver: sends A, with the other levels of the latch in driver_state.
serial_byte:
        push bc
        ld c,a
        ld b,8
serial_bit:
        ld a,(driver_state)
        rla
        rl c
        rra             ; SI is bit 7
        out (LATCH),a
        or SCL
        out (LATCH),a
        djnz serial_bit
        pop bc
        ret
