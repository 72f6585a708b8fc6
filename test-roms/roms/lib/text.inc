; Text in the font of font.inc.

.include font.inc
.include draw-text.inc

.macro text             ; draws a string at the present address
        gosub draw_text
        db %%1, 0
.endm
