/* A still screen: text, lines, a circle, and an icon that the build converts with bmp2glcd. */
#include "screen.h"

#include "chip.h"
#include "chip_small.h"

static void draw_sun(glcd_surface *s, glcd_point at)
{
    glcd_circle(s, at.x, at.y, 3);
    for (int16_t angle = 0; angle < 360; angle += 45) {
        glcd_line(s, (int16_t)(at.x + glcd_sine(6, angle)), (int16_t)(at.y - glcd_cosine(6, angle)),
                  (int16_t)(at.x + glcd_sine(7, angle)), (int16_t)(at.y - glcd_cosine(7, angle)));
    }
}

static void draw_in_pixels(glcd_surface *s)
{
    glcd_area body = whole_panel(s);
    if (is_tall(s)) {
        glcd_area top = glcd_cut_top(&body, 11);
        draw_middle(s, top, GLCD_STR("glcdkit"));
        glcd_invert_rect(s, top.x, top.y, top.width, top.height);
        glcd_area bottom = glcd_cut_bottom(&body, 9);
        glcd_line(s, 0, bottom.y, (int16_t)(bottom.width - 1), bottom.y);
        glcd_cut_top(&bottom, 2);
        glcd_label(s, bottom, &glcd_font_tiny, GLCD_ALIGN_CENTER,
                   GLCD_STR("ONE SOURCE, EVERY PANEL"));
    }
    body = glcd_center_in(body, 122, 32);
    glcd_blit(s, body.x, body.y, &chip);
    glcd_cut_left(&body, 39);
    glcd_label(s, glcd_cut_top(&body, 14), &glcd_font_sans, GLCD_ALIGN_START,
               GLCD_STR("Hello, world"));
    draw_sun(s, middle_of(glcd_cut_right(&body, 15)));
    glcd_label(s, body, &glcd_font_digits, GLCD_ALIGN_START, GLCD_STR("21.5°C"));
}

/* The icon takes six CGRAM slots, the circle one, and all the lines share the last. */
static void draw_in_cells(glcd_surface *s)
{
    glcd_area body = whole_panel(s);
    if (is_tall(s)) {
        int16_t right = (int16_t)(body.width - 1);
        int16_t name = (int16_t)((body.width / GLCD_CELL_WIDTH - 7) / 2 * GLCD_CELL_WIDTH);
        glcd_line(s, 0, 3, (int16_t)(name - GLCD_CELL_WIDTH - 1), 3);
        name = glcd_draw_string(s, name, 0, &glcd_font_5x7, GLCD_STR("glcdkit"));
        glcd_line(s, (int16_t)(name + GLCD_CELL_WIDTH), 3, right, 3);
        glcd_line(s, 0, 27, right, 27);
        glcd_cut_top(&body, GLCD_CELL_HEIGHT);
    }
    glcd_cut_left(&body, (body.width / GLCD_CELL_WIDTH - 16) / 2 * GLCD_CELL_WIDTH);
    glcd_blit(s, body.x, body.y, &chip_small);
    glcd_cut_left(&body, 4 * GLCD_CELL_WIDTH);
    draw_left(s, glcd_cut_top(&body, GLCD_CELL_HEIGHT), GLCD_STR("Hello, world"));
    glcd_area row = glcd_cut_top(&body, GLCD_CELL_HEIGHT);
    int16_t end = glcd_draw_string(s, row.x, row.y, &glcd_font_5x7, GLCD_STR("21.5°C "));
    glcd_fill_circle(s, (int16_t)(end + 2), (int16_t)(row.y + 3), 2);
    glcd_draw_string(s, (int16_t)(end + 2 * GLCD_CELL_WIDTH), row.y, &glcd_font_5x7,
                     GLCD_STR("ON"));
}

static bool has_room(const glcd_surface *s)
{
    return glcd_has_cells(s) ? whole_panel(s).width >= 96 && whole_panel(s).height >= 16
                             : whole_panel(s).width >= 122 && whole_panel(s).height >= 32;
}

/* For a small panel, with the icon if there is room for it. */
static void draw_plain(glcd_surface *s)
{
    glcd_area body = whole_panel(s);
    if (!glcd_has_cells(s) && body.width >= 72 && body.height >= 32) {
        body = glcd_center_in(body, at_most(body.width, 78), 32);
        glcd_blit(s, body.x, body.y, &chip);
        glcd_cut_left(&body, 34);
        body = glcd_center_in(body, body.width, 24);
    }
    if (body.height >= 2 * GLCD_CELL_HEIGHT) {
        draw_middle(s, glcd_cut_bottom(&body, body.height / 2), GLCD_STR("21.5°C"));
    }
    draw_middle(s, body, GLCD_STR("Hello"));
}

void draw_hello(glcd_surface *s, GLCD_UNUSED void *state)
{
    if (!has_room(s)) {
        draw_plain(s);
    } else if (glcd_has_cells(s)) {
        draw_in_cells(s);
    } else {
        draw_in_pixels(s);
    }
}

/* Without an update function, SELECT would leave the screen as BACK does. */
static void update(GLCD_UNUSED void *state, GLCD_UNUSED glcd_event event)
{
}

const screen hello_screen GLCD_FLASH = {.calls = {.draw = draw_hello, .update = update}};
