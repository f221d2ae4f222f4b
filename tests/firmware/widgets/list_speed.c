/* Draws the middle of a list of 10 rows as scene 1, and of one of 60,000 as scene 2. */
#include <bench/mark.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>

static void show(GLCD_UNUSED void *state, uint16_t index, glcd_row *row)
{
    row->label = GLCD_STR("Reading");
    row->value = glcd_quantity_string(row->value_room, 200 + index % 8, 1, GLCD_STR("°C"));
}

static void measure(uint8_t scene, uint16_t count)
{
    static glcd_app app;
    static glcd_list list = {.row = show};
    static uint8_t pixels[GLCD_FRAME_BYTES(128, 64)];
    glcd_surface s;
    glcd_surface_init(&s, pixels, 128, 64);
    list.count = count;
    glcd_app_init(&app, NULL, &glcd_font_5x7, &(glcd_screen){0});
    glcd_app_open_list(&app, GLCD_STR("Log"), &list, NULL);
    glcd_app_select(&app, count / 2);
    mark_start(scene);
    glcd_app_update(&app, (glcd_event){.button = GLCD_BUTTON_DOWN});
    glcd_app_draw(&s, &app);
    mark_end();
}

int main(void)
{
    measure(1, 10);
    measure(2, 60000);
    mark_done();
    return 0;
}
