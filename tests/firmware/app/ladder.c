/* The LCD Keypad Shield: a letter for each event, and after BACK a reading of input 1. */
#include <glcdkit/avr_controls.h>
#include <glcdkit/hd44780_avr.h>
#include <glcdkit/hd44780_chars.h>
#include <glcdkit/number.h>

GLCD_HD44780_AVR_BUS(bus, .data = GLCD_HIGH_NIBBLE(D), .rs = GLCD_PIN(B, 0), .rw = GLCD_NO_PIN,
                     .e = GLCD_PIN(B, 1));
GLCD_AVR_CONTROLS(next_event, .ladder = &glcd_keypad_shield, .ladder_input = 0);

int main(void)
{
    static glcd_chars lcd;
    glcd_chars_init(&lcd, &bus, NULL, NULL, 0);
    ADMUX = _BV(REFS0) | 1;
    ADCSRA = _BV(ADEN) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
    for (;;) {
        glcd_event event = next_event();
        if (event.button != GLCD_BUTTON_NONE) {
            char letter[] = {(event.repeats > 0 ? "-udlrsb" : "-UDLRSB")[event.button], '\0'};
            glcd_chars_print(&lcd, letter);
        }
        if (event.button == GLCD_BUTTON_BACK) {
            ADCSRA |= _BV(ADSC);
            loop_until_bit_is_clear(ADCSRA, ADSC);
            glcd_digits digits;
            glcd_chars_print(&lcd, glcd_format_uint(&digits, ADC / 10, NULL));
        }
    }
}
