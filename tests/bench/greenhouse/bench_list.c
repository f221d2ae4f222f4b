/* A click in the middle of a short list and of a long one, with the drawing of its frame. */
#include "board.h"

#include <bench/mark.h>
#include <glcdkit/fonts.h>

static glcd_app app;

/* The rows repeat, so that both lists show the same text. */
static void show_row(GLCD_UNUSED void *state, uint16_t index, glcd_row *row)
{
    row->label = GLCD_STR("Entry");
    row->value = glcd_quantity_string(row->value_room, index % 10, 0, GLCD_STR(" l"));
}

static void draw_home(GLCD_UNUSED glcd_surface *s, GLCD_UNUSED void *state)
{
}

static void click(uint8_t scene, const glcd_list *list, uint16_t row)
{
    static uint8_t frame[GLCD_FRAME_BYTES(128, 64)];
    glcd_surface s;
    glcd_app_init(&app, board_display(), &glcd_font_5x7, &(glcd_screen){.draw = draw_home});
    glcd_app_open_list(&app, GLCD_STR("Log"), list, NULL);
    glcd_app_select(&app, row);
    glcd_app_update(&app, (glcd_event){0});
    glcd_surface_init(&s, frame, 128, 64);
    mark_start(scene);
    glcd_app_update(&app, (glcd_event){.button = GLCD_BUTTON_DOWN});
    glcd_app_draw(&s, &app);
    mark_end();
    while (glcd_app_run(&app, (glcd_event){0}) == GLCD_MORE) {
    }
    mark_end();
}

int main(void)
{
    static const glcd_list few = {.count = 10, .row = show_row};
    static const glcd_list many = {.count = 60000, .row = show_row};
    board_start();
    click(1, &few, 5);
    click(2, &many, 30005);
    mark_done();
}
