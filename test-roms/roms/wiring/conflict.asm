; Two chips that are selected by the same addresses.

.include script.inc
.include bus.inc

main:
        step "a write reaches both, and is legal"
        cmd $A1
        put $55
        expect "ADC=1 COLUMN=1 1:ADC=1 1:COLUMN=1 never=bus-conflict"
        step "a read makes both drive the bus"
        gosub bus_status
        expect "raises=bus-conflict"
        pass
