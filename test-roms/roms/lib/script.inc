; The words in which a ROM is written once for both CPUs. The ROM starts at its label `main`, and
; includes a bus driver: bus_command and bus_write send A, bus_status and bus_read return it.
; Give a label a line of its own: on the line of a macro, asm80 may misplace it.

.include cpu.inc

step_number       equ VARIABLES
checkpoint_number equ VARIABLES+1
step_name         equ VARIABLES+2
driver_state      equ VARIABLES+4

indent:          db "  ", 0
failed_in:       db "FAILED: ", 0
failed_read:     db ": read ", 0
failed_expected: db ", expected ", 0

.macro cmd              ; sends a command
        load %%1
        gosub bus_command
.endm
.macro cmd2             ; sends a command and its operand
        cmd %%1
        cmd %%2
.endm
.macro at               ; addresses a page and a column
        cmd $B0+%%1
        cmd $10+(%%2)/16
        cmd 15&(%%2)
.endm
.macro put              ; writes display data
        load %%1
        gosub bus_write
.endm
.macro dummy            ; reads display data and ignores it
        gosub bus_read
.endm
.macro get              ; reads display data, which must be this
        gosub bus_read
        compare $FF, %%1
.endm
.macro holds            ; page, column, and the byte that must be there
        at %%1, %%2
        dummy
        get %%3
.endm
.macro status           ; reads the status, which must be this
        gosub bus_status
        compare $FF, %%1
.endm
.macro step             ; names what follows, for the console and the exit port
        gosub begin_step
        db %%1, 0
.endm
.macro facts            ; prints facts for the next checkpoint
        gosub print_facts
        db %%1, 0
.endm
.macro expect           ; prints facts that the CPU cannot see, and has the suite check them
        facts %%1
        gosub mark_checkpoint
.endm
.macro watch            ; the same for facts that change, which the suite samples while the ROM rests
        expect %%1
        gosub rest
.endm
.macro pass
        step "passed"
        load 0
        goto finish
.endm
