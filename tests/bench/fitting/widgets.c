#include "feature.h"

#define ANY(type) ((type *)any.state)

static glcd_menu menu;
static bool beep;
static uint8_t fan, speed;
static int16_t tenths;

GLCD_INLINE void run_menu(glcd_surface *s, const glcd_menu_table *rows)
{
    glcd_menu_init(&menu, ANY_STRING, rows);
    glcd_menu_update(&menu, ANY_EVENT);
    glcd_menu_draw(s, ANY_AREA, &glcd_font_5x7, &menu);
}

GLCD_MENU_CHOICES(fans, "Off|Low|High");
#define BASIC_ROWS                                                                                 \
    GLCD_MENU_TOGGLE("Beep", &beep), GLCD_MENU_CHOICE("Fan", &fan, &fans),                         \
        GLCD_MENU_NUMBER("Speed", &speed, 1, 10)

FEATURE(menu_of_actions, "Menu of actions, with the 5x7 font")
{
    GLCD_MENU_TABLE(rows, GLCD_MENU_ACTION("Start", NULL));
    run_menu(s, &rows);
}

FEATURE(menu_of_values, "Menu with a toggle, a choice and an 8-bit number, with the 5x7 font")
{
    GLCD_MENU_TABLE(rows, BASIC_ROWS);
    run_menu(s, &rows);
}

FEATURE(menu_with_quantity, "The same menu with a 16-bit quantity too")
{
    GLCD_MENU_TABLE(rows, BASIC_ROWS, GLCD_MENU_QUANTITY("Heat", &tenths, 0, 2500, 5, 1, "C"));
    run_menu(s, &rows);
}

FEATURE(message, "Message box, with the 5x7 font")
{
    any.x = glcd_message_update(any.state, ANY_EVENT);
    glcd_message_draw(s, ANY_AREA, &glcd_font_5x7, any.state);
}

FEATURE(status_bar, "Status bar, with the 5x7 font")
{
    glcd_status_bar bar = {ANY_STRING, ANY_STRING, NULL, any.x};
    glcd_status_bar_draw(s, ANY_AREA, &glcd_font_5x7, &bar);
}

FEATURE(status_bar_with_battery, "The same with a battery")
{
    glcd_status_bar_draw(s, ANY_AREA, &glcd_font_5x7, ANY(glcd_status_bar));
}

FEATURE(marquee, "Marquee, with the 5x7 font")
{
    static glcd_marquee state;
    glcd_marquee_update(&state, ANY_EVENT.elapsed_ms);
    glcd_marquee_draw(s, ANY_AREA, &glcd_font_5x7, ANY_STRING, &state);
}

GLCD_INLINE void run_waveform(glcd_surface *s, glcd_waveform *wave,
                              const glcd_waveform_options *options)
{
    glcd_waveform_add(wave, any.x);
    glcd_waveform_draw(s, ANY_AREA, wave, options);
}

static glcd_waveform wave;

FEATURE(waveform_bars, "Waveform of 16 samples as bars, on a fixed scale")
{
    static int16_t samples[16];
    glcd_waveform_init(&wave, samples, GLCD_COUNT(samples));
    run_waveform(s, &wave, &(glcd_waveform_options){.max = 100, .mode = GLCD_WAVEFORM_BARS});
}

FEATURE(waveform_line, "Waveform of 64 samples as a line, on a fixed scale")
{
    static int16_t samples[64];
    glcd_waveform_init(&wave, samples, GLCD_COUNT(samples));
    run_waveform(s, &wave, &(glcd_waveform_options){.max = 100});
}

FEATURE(waveform_whole, "Waveform of 128 samples, with a trigger and every option")
{
    static int16_t samples[128];
    glcd_waveform_init(&wave, samples, GLCD_COUNT(samples));
    glcd_waveform_use_fast_plotter(&wave);
    glcd_waveform_set_trigger(&wave, any.state);
    run_waveform(s, &wave, any.state);
}

FEATURE(progress, "Progress bar")
{
    glcd_progress_draw(s, ANY_AREA, any.x, NULL);
}

FEATURE(progress_whole, "Progress bar with any range and a label, without the font")
{
    glcd_progress_draw(s, ANY_AREA, any.x, any.state);
}

FEATURE(dial, "Dial")
{
    glcd_dial_draw(s, ANY_AREA, any.x, NULL);
}

FEATURE(battery, "Battery")
{
    glcd_battery_draw(s, ANY_AREA, (glcd_battery){(uint8_t)any.x, false});
}

FEATURE(battery_charging, "Battery that may charge")
{
    glcd_battery_draw(s, ANY_AREA, *ANY(glcd_battery));
}

FEATURE(big_number, "Big number")
{
    glcd_big_number_draw(s, ANY_AREA, any.text, NULL);
}

FEATURE(sprite, "Sprite, without its bitmap")
{
    glcd_sprite_update(any.state, ANY_EVENT.elapsed_ms);
    glcd_sprite_draw(s, any.state);
}

FEATURE(chart, "Chart of 64 samples, with the tiny font")
{
    static int16_t samples[64];
    static glcd_chart state;
    glcd_chart_init(&state, samples, GLCD_COUNT(samples));
    glcd_chart_add(&state, any.x);
    glcd_chart_draw(s, ANY_AREA, &glcd_font_tiny, &state, any.state);
}
