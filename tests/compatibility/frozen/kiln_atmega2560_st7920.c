#include "kiln.h"

#include <glcdkit/avr_controls.h>
#include <glcdkit/st7920_avr.h>

GLCD_ST7920_AVR_BUS(bus, .cs = GLCD_PIN(H, 1), .sid = GLCD_PIN(H, 0), .sclk = GLCD_PIN(A, 1));
GLCD_AVR_CONTROLS(next_event, .knob_a = GLCD_PIN(C, 6), .knob_b = GLCD_PIN(C, 4), .select = GLCD_PIN(C, 2));

int main(void)
{
    static glcd_st7920 lcd;
    static uint8_t strip[128], checksums[GLCD_CHECKSUM_BYTES(128, 64)];
    glcd_st7920_init(&lcd, &bus, NULL, strip, sizeof strip);
    glcd_set_checksums(&lcd.display, checksums, sizeof checksums);
    kiln_start(&lcd.display);
    for (;;) {
        glcd_event event = next_event();
        kiln_work(event.elapsed_ms);
        glcd_app_run(&kiln, event);
    }
}
