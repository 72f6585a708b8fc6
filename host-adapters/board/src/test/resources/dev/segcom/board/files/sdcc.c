__sfr __at 0x10 lcd_cmd;
unsigned char count;
static void pause(void) { while (--count) {} }
void lcd_init(void) { lcd_cmd = 0xAF; pause(); }
void a_rather_long_function_name_that_goes_on_and_on(void) { lcd_cmd = 0xA6; }
int main(void) { lcd_init(); return 0; }
