/* Widgets without their options, for a look at what is linked. It is never run. */
#include <glcdkit.h>
#include <glcdkit/fonts.h>

static uint8_t speed;
GLCD_MENU_TABLE(rows, GLCD_MENU_NUMBER("Speed", &speed, 1, 10));

static volatile uint8_t any;

int main(void)
{
    static uint8_t pixels[GLCD_FRAME_BYTES(128, 64)];
    static int16_t samples[32];
    glcd_surface s;
    glcd_surface_init(&s, pixels, 128, 64);
    glcd_area area = glcd_area_of(any, any, any, any);

    /* Calls lie between these and their use, as they do in most draw functions. */
    glcd_status_bar bar = {.inverted = any};
    glcd_waveform_options graph = {.max = 100};

    glcd_menu menu;
    glcd_menu_init(&menu, GLCD_STR("Mixer"), &rows);
    glcd_menu_update(&menu, (glcd_event){any, (glcd_button)any, any});
    glcd_menu_draw(&s, area, &glcd_font_5x7, &menu);
    glcd_waveform wave;
    glcd_waveform_init(&wave, samples, GLCD_COUNT(samples));
    glcd_waveform_add(&wave, any);
    glcd_waveform_draw(&s, area, &wave, &graph);
    glcd_status_bar_draw(&s, area, &glcd_font_5x7, &bar);
    glcd_progress_draw(&s, area, any, NULL);
    glcd_big_number_draw(&s, area, "12", NULL);
    return pixels[any];
}
