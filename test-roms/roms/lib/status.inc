; The status byte of every family but the LC73101C. D7 is busy.

STATUS_ADC   equ $40    ; 1 for normal
STATUS_OFF   equ $20
STATUS_RESET equ $10
STATUS_ONES  equ $00
