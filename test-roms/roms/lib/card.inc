; The test card: a numbered line of text on each page, a bar in the first column, a short one in the
; last, and dashes in the icon row. No mirror or scroll of it equals another. Needs COLUMNS, PAGES
; (without the icon page) and ICONS.

.include text.inc

.macro card_page
.if %%1?<PAGES
        at %%1, 0
        put $FF
        put_run COLUMNS-2, 0
        put $C3
        at %%1, 2
        text %%2
.endif
.endm

draw_card:
        card_page 0, "0 Sphinx of black quartz,"
        card_page 1, "1 judge my vow! Pack my box"
        card_page 2, "2 with five dozen jugs."
        card_page 3, "3 How vexingly quick daft"
        card_page 4, "4 zebras jump! Five boxing"
        card_page 5, "5 wizards jump quickly."
        card_page 6, "6 bad nymph, for quick jigs"
        card_page 7, "7 vex. Jackdaws love my big"
        card_page 8, "8 sphinx of quartz. Bright"
        card_page 9, "9 vixens jump (dozy fowl"
        card_page 10, "10 quack). Two driven jocks"
        card_page 11, "11 help fax my big quiz."
        card_page 12, "12 THE END 0123456789"
.if ICONS
        at PAGES, 0
        put_run 40, $01
        put_run 8, $FE     ; only D0 exists
        put_run 24, $FF
        put_run 16, $00
        put_run 8, $01
        put_run COLUMNS-97, $00
        put $01
.endif
        return
