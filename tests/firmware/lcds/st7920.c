/*
 * Shows the test card on an ST7920. It reads two bytes from the UART: a letter for the bus, and
 * 's' for the slowest pace.
 */
#include <firmware/ks0108/serial.h>
#include <glcdkit/hd44780_avr.h>
#include <glcdkit/st7920_avr_spi.h>
#include <glcdkit/test_card.h>

/* Ports A to E take sbi and cbi; F and G do not. */
GLCD_ST7920_AVR_BUS(near, .cs = GLCD_PIN(A, 0), .sid = GLCD_PIN(A, 1), .sclk = GLCD_PIN(C, 7),
                    .rst = GLCD_PIN(A, 3));
GLCD_ST7920_AVR_BUS(far, .cs = GLCD_PIN(G, 0), .sid = GLCD_PIN(F, 7), .sclk = GLCD_PIN(F, 0));
GLCD_ST7920_AVR_BUS(mixed, .cs = GLCD_NO_PIN, .sid = GLCD_PIN(A, 1), .sclk = GLCD_PIN(G, 1));
GLCD_ST7920_AVR_BUS(slow, .cs = GLCD_PIN(A, 0), .sid = GLCD_PIN(F, 1), .sclk = GLCD_PIN(A, 2),
                    .khz = 200);
GLCD_ST7920_AVR_SPI_BUS(unit, .cs = GLCD_PIN(B, 0), .rst = GLCD_PIN(A, 4));

GLCD_HD44780_AVR_BUS(polled_8, .data = GLCD_PORT(C), .rs = GLCD_PIN(A, 0), .rw = GLCD_PIN(A, 1),
                     .e = GLCD_PIN(A, 2));
GLCD_HD44780_AVR_BUS(polled_4, .data = GLCD_HIGH_NIBBLE(A), .rs = GLCD_PIN(A, 0),
                     .rw = GLCD_PIN(A, 1), .e = GLCD_PIN(A, 2));
GLCD_HD44780_AVR_BUS(grounded_4, .data = GLCD_HIGH_NIBBLE(A), .rs = GLCD_PIN(A, 0),
                     .rw = GLCD_NO_PIN, .e = GLCD_PIN(A, 2));

int main(void)
{
    static const glcd_st7920_bus *const serial[] = {&near, &far, &mixed, &slow, &unit};
    static const glcd_hd44780_bus *const parallel[] = {&polled_8, &polled_4, &grounded_4};
    static glcd_st7920 lcd;
    static uint8_t frame[GLCD_FRAME_BYTES(128, 64)];

    serial_start();
    uint8_t bus = (uint8_t)(serial_get() - 'a');
    glcd_st7920_options options = {serial_get() == 's' ? GLCD_ST7920_SLOWEST_US : 0};
    if (bus < GLCD_COUNT(serial)) {
        glcd_st7920_init(&lcd, serial[bus], &options, frame, sizeof frame);
    } else {
        glcd_st7920_init_parallel(&lcd, parallel[bus - GLCD_COUNT(serial)], &options, frame,
                                  sizeof frame);
    }
    if (glcd_render(&lcd.display, glcd_draw_test_card, NULL) == GLCD_NO_ANSWER) {
        serial_put("no answer\n");
    }
    return 0;
}
