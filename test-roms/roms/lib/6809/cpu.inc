; The 6809's half of script.inc. Routines may change any register; a bus driver, only A.

IS_6809     equ 1
LCD_COMMAND equ $8000
LCD_DATA    equ $8001
EXIT        equ $8010
CONSOLE     equ $8011
CHECKPOINT  equ $8012
LATCH       equ $8020
VARIABLES   equ $0100

.macro load
        lda #%%1
.endm
.macro output
        sta %%1
.endm
.macro input
        lda %%1
.endm
.macro poke             ; port, value: keeps A
        pshs a
        lda #%%2
        sta %%1
        puls a
.endm
.macro assign           ; variable, value: keeps A
        poke %%1, %%2
.endm
.macro gosub
        jsr >%%1
.endm
.macro return
        rts
.endm
.macro goto
        jmp >%%1
.endm
.macro goto_if_set      ; variable, label: keeps A
        tst %%1
        lbne %%2
.endm
.macro goto_if_clear    ; mask of A, label
        anda #%%1
        lbeq %%2
.endm
.macro compare          ; mask of A, value
        ldx #256*(%%1)+(%%2)
        jsr check
.endm
.macro put_run          ; count, value
        ldd #256*(%%2)+(%%1)
        jsr write_run
.endm

        org $FFFE
        dw $C000

        org $C000
        lds #$7F00      ; not $8000: PULS reads one byte past its pulls, and the LCD is there
        clr step_number
        clr checkpoint_number
        jmp >main

; The routines that take a string find it after their call, and return past it.
begin_step:
        inc step_number
        puls x
        stx step_name
        bra print_and_return

print_facts:
        ldx #indent
        bsr print
        puls x
print_and_return:
        bsr print
        bsr new_line
        jmp ,x

mark_checkpoint:
        inc checkpoint_number
        lda checkpoint_number
        sta CHECKPOINT
        rts

; Fails the ROM unless A, masked with the high byte of X, is its low byte.
check:  pshs x
        anda ,s+
        cmpa ,s
        bne failed
        puls a,pc
failed: pshs a
        ldx #failed_in
        bsr print
        ldx step_name
        bsr print
        ldx #failed_read
        bsr print
        puls a
        bsr print_hex
        ldx #failed_expected
        bsr print
        puls a
        bsr print_hex
        bsr new_line
        lda step_number
finish: sta EXIT
stop:   bra stop

print_hex:
        pshs a
        lsra
        lsra
        lsra
        lsra
        bsr print_digit
        puls a
print_digit:
        anda #$0F
        adda #$90
        daa
        adca #$40
        daa
        sta CONSOLE
        rts

print_char:
        sta CONSOLE
print:  lda ,x+
        bne print_char
        rts

new_line:
        lda #10
        sta CONSOLE
        rts

write_block:
        lda ,x+
        jsr >bus_write
        decb
        bne write_block
        rts

write_run:
        pshs a
write_again:
        lda ,s
        jsr >bus_write
        decb
        bne write_again
        puls a,pc

; Leaves the bus alone for 130,000 cycles.
rest:   ldx #16250
rest_turn:
        leax -1,x
        bne rest_turn
        rts
