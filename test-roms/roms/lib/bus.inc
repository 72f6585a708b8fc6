; The bus driver for a chip at the default addresses.

bus_command:
        output LCD_COMMAND
        return
bus_write:
        output LCD_DATA
        return
bus_status:
        input LCD_COMMAND
        return
bus_read:
        input LCD_DATA
        return
