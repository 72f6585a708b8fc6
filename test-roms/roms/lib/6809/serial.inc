; The 6809's half of the serial driver: sends A, with the other levels of the latch in driver_state.
serial_byte:
        pshs a,b
        ldb #8
serial_bit:
        lda driver_state
        lsla
        lsl ,s
        rora            ; SI is bit 7
        sta LATCH
        ora #SCL
        sta LATCH
        decb
        bne serial_bit
        puls a,b,pc
