/*
 * Built without optimisation. It draws a flash string whose address, in RAM, is the UART's data
 * register, and prints whether the byte that waited there is still unread.
 */
#include <firmware/core/output.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>

int main(void)
{
    static uint8_t buffer[16];
    static glcd_surface s;
    open_output();
    UCSR0B |= _BV(RXEN0);
    glcd_surface_init(&s, buffer, 16, 8);
    loop_until_bit_is_set(UCSR0A, RXC0);
    glcd_draw_string(&s, 0, 0, &glcd_font_5x7, glcd_flash_string((const char *)&UDR0));
    puts(bit_is_set(UCSR0A, RXC0) ? "kept" : "lost");
}
