; The ROM of docs/testing.md. Assemble with: pasmo --hex arrow.asm arrow.hex
        org 0
        ld hl,init
        ld bc,0310h             ; three commands to port 10h
        otir
        ld bc,0511h             ; five columns to port 11h
        otir
        ld a,1
        out (0F2h),a            ; checkpoint 1
        ld a,0A7h               ; reverse
        out (10h),a
        ld bc,03F1h             ; three characters to the console
        otir
        xor a
        out (0F0h),a            ; pass
init:   db 2Fh, 24h, 0AFh
        db 04h, 02h, 1Fh, 02h, 04h
        db "ok", 10
