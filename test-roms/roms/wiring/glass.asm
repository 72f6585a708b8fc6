; The card of an SL20T0081, for glass that the suite wires in irregular ways.

COLUMNS equ 132
PAGES   equ 10
ICONS   equ 1

.include script.inc
.include bus.inc
.include card.inc

main:
        gosub draw_card
        cmd2 $2F, $AF
        pass
