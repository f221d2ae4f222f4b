/* Reads no event for four seconds, and then shows a letter for each on a character panel. */
#include <bench/mark.h>
#include <glcdkit/avr_controls.h>
#include <glcdkit/hd44780_avr.h>
#include <glcdkit/hd44780_chars.h>
#include <util/delay.h>

GLCD_HD44780_AVR_BUS(bus, .data = GLCD_LOW_NIBBLE(B), .rs = GLCD_PIN(B, 4), .rw = GLCD_NO_PIN,
                     .e = GLCD_PIN(B, 5));
GLCD_AVR_CONTROLS(next_event, .knob_a = GLCD_PIN(C, 0), .knob_b = GLCD_PIN(C, 1),
                  .select = GLCD_PIN(D, 6), .up = GLCD_PIN(D, 2));

int main(void)
{
    static glcd_chars lcd;
    glcd_chars_init(&lcd, &bus, NULL, NULL, 0);
    next_event();
    _delay_ms(4000);
    for (glcd_event event; (event = next_event()).button != GLCD_BUTTON_NONE;) {
        char letter[] = {(event.repeats > 0 ? "-udlrsb" : "-UDLRSB")[event.button], '\0'};
        glcd_chars_print(&lcd, letter);
    }
    mark(1);
    for (uint16_t ms = 0; ms < 500;) {
        ms += next_event().elapsed_ms;
    }
    mark(0);
    mark(255);
}
