/*
 * An application that heals, on a board of the demos, under a watchdog of 15 ms from the start. Its
 * screen rests. Whenever a call of glcd_app_run is the longest so far, it prints its microseconds.
 */
#include <avr/sleep.h>
#include <avr/wdt.h>
#include <board.h>
#include <firmware/core/output.h>
#include <glcdkit/avr_controls.h>
#include <glcdkit/fonts.h>

#define TICK_US (64 / (F_CPU / 1000000))

GLCD_AVR_CONTROLS(next_event, .select = GLCD_PIN(D, 6));

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    for (int16_t y = 0; y < glcd_height(s); y = (int16_t)(y + 8)) {
        glcd_text(s, 6, y, &glcd_font_5x7, "Heater 21.5°C, fan on");
    }
    glcd_line(s, 0, 0, 4, 15);
}

int main(void)
{
    static glcd_app app;
    wdt_enable(WDTO_15MS);
    open_output();
    board_start();
    glcd_set_healing(board_display(), true);
    glcd_app_init(&app, board_display(), &glcd_font_5x7, &(glcd_screen){.draw = draw});
    TCCR1B = _BV(CS11) | _BV(CS10);
    for (uint16_t longest = 0;;) {
        wdt_reset();
        glcd_event event = next_event();
        TCNT1 = 0;
        glcd_status status = glcd_app_run(&app, event);
        uint16_t ticks = TCNT1;
        if (ticks > longest) {
            longest = ticks;
            printf("longest %lu\n", ticks * TICK_US);
        }
        if (status == GLCD_OK) {
            sleep_mode();
        }
    }
}
