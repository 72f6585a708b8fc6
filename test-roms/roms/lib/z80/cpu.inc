; The Z80's half of script.inc. Routines may change any register; a bus driver, only A and E.

IS_6809     equ 0
LCD_COMMAND equ $10
LCD_DATA    equ $11
LATCH       equ $20
EXIT        equ $F0
CONSOLE     equ $F1
CHECKPOINT  equ $F2
VARIABLES   equ $8000

.macro load
        ld a,0+%%1
.endm
.macro output
        out (%%1),a
.endm
.macro input
        in a,(%%1)
.endm
.macro poke             ; port, value: keeps A
        ld e,a
        ld a,0+%%2
        out (%%1),a
        ld a,e
.endm
.macro assign           ; variable, value: keeps A
        ld e,a
        ld a,0+%%2
        ld (%%1),a
        ld a,e
.endm
.macro gosub
        call %%1
.endm
.macro return
        ret
.endm
.macro goto
        jp %%1
.endm
.macro goto_if_set      ; variable, label: keeps A
        ld e,a
        ld a,(%%1)
        or a
        ld a,e
        jp nz,%%2
.endm
.macro goto_if_clear    ; mask of A, label
        and %%1
        jp z,%%2
.endm
.macro compare          ; mask of A, value
        ld bc,256*(%%1)+(%%2)
        call check
.endm
.macro put_run          ; count, value
        ld bc,256*(%%1)+(%%2)
        call write_run
.endm

        org 0
        ld sp,0
        xor a
        ld (step_number),a
        ld (checkpoint_number),a
        jp main

; The routines that take a string find it after their call, and return past it.
begin_step:
        ld hl,step_number
        inc (hl)
        pop hl
        ld (step_name),hl
        call print_line
        jp (hl)

print_facts:
        ld hl,indent
        call print
        pop hl
        call print_line
        jp (hl)

mark_checkpoint:
        ld hl,checkpoint_number
        inc (hl)
        ld a,(hl)
        out (CHECKPOINT),a
        ret

; Fails the ROM unless A, masked with B, is C.
check:  and b
        cp c
        ret z
        ld b,a
        ld hl,failed_in
        call print
        ld hl,(step_name)
        call print
        ld hl,failed_read
        call print
        ld a,b
        call print_hex
        ld hl,failed_expected
        call print
        ld a,c
        call print_hex
        call new_line
        ld a,(step_number)
finish: out (EXIT),a
        halt

print_hex:
        push af
        rrca
        rrca
        rrca
        rrca
        call print_digit
        pop af
print_digit:
        and $0F
        add a,$90
        daa
        adc a,$40
        daa
        out (CONSOLE),a
        ret

print:  ld a,(hl)
        inc hl
        or a
        ret z
        out (CONSOLE),a
        jr print

print_line:
        call print
new_line:
        ld a,10
        out (CONSOLE),a
        ret

write_block:
        ld a,(hl)
        inc hl
        call bus_write
        djnz write_block
        ret

write_run:
        ld a,c
        call bus_write
        djnz write_run
        ret

; Leaves the bus alone for 130,000 T-states.
rest:   ld bc,5000
rest_turn:
        dec bc
        ld a,b
        or c
        jr nz,rest_turn
        ret
