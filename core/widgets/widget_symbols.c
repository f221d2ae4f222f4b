/*
 * Symbols for the widget calls that C has inline, for callers that do not read the headers, such as
 * assembly. Only those callers link them.
 */
#define glcd_battery_draw inline_battery_draw
#define glcd_big_number_draw inline_big_number_draw
#define glcd_dial_draw inline_dial_draw
#define glcd_progress_draw inline_progress_draw
#define glcd_status_bar_draw inline_status_bar_draw
#define glcd_waveform_draw inline_waveform_draw

#include <glcdkit/widgets.h>

#undef glcd_battery_draw
#undef glcd_big_number_draw
#undef glcd_dial_draw
#undef glcd_progress_draw
#undef glcd_status_bar_draw
#undef glcd_waveform_draw

void glcd_battery_draw(glcd_surface *s, glcd_area area, glcd_battery battery)
{
    inline_battery_draw(s, area, battery);
}

void glcd_big_number_draw(glcd_surface *s, glcd_area area, const char *text,
                          const glcd_big_number_options *options)
{
    inline_big_number_draw(s, area, text, options);
}

void glcd_dial_draw(glcd_surface *s, glcd_area area, int32_t value,
                    const glcd_dial_options *options)
{
    inline_dial_draw(s, area, value, options);
}

void glcd_progress_draw(glcd_surface *s, glcd_area area, int32_t value,
                        const glcd_progress_options *options)
{
    inline_progress_draw(s, area, value, options);
}

void glcd_status_bar_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                          const glcd_status_bar *bar)
{
    inline_status_bar_draw(s, area, font, bar);
}

void glcd_waveform_draw(glcd_surface *s, glcd_area area, const glcd_waveform *wave,
                        const glcd_waveform_options *options)
{
    inline_waveform_draw(s, area, wave, options);
}
