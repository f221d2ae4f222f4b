/* The built-in fonts, a page at a time. The arrows turn the page. */
#include "screen.h"

#define PAGES 3

typedef struct specimen {
    uint8_t page;
} specimen;

static void update(void *state, glcd_event event)
{
    specimen *self = state;
    if (event.button == GLCD_BUTTON_UP || event.button == GLCD_BUTTON_LEFT) {
        self->page = (uint8_t)((self->page + PAGES - 1) % PAGES);
    } else if (event.button != GLCD_BUTTON_NONE) {
        self->page = (uint8_t)((self->page + 1) % PAGES);
    }
}

/* Leaves out a line that would be cut off. */
static void draw_line(glcd_surface *s, glcd_area *body, const glcd_font *font, glcd_string text)
{
    int height = glcd_font_height(font);
    if (body->height >= height) {
        glcd_area line = glcd_cut_top(body, height);
        line.y =
            (int16_t)(line.y + (height - glcd_font_ascent(font)) / 2); /* centres the capitals */
        glcd_label(s, line, font, GLCD_ALIGN_CENTER, text);
        /* On a low panel only the tiny font, which has no room of its own below, gets a gap. */
        bool has_gap = whole_panel(s).height >= 48 || font == &glcd_font_tiny;
        glcd_cut_top(body, !glcd_has_cells(s) && has_gap ? 2 : 0);
    }
}

/* Each page has eight letters at most that a panel's ROM may lack. */
static void draw_in_cells(glcd_surface *s, glcd_area body, uint8_t page)
{
    if (page == 0) {
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Grüße, Señor!"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("4.7kΩ ±5% 10µF"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("← more →"));
    } else {
        draw_line(s, &body, &glcd_font_5x7_all,
                  page == 1 ? GLCD_STR("Greek") : GLCD_STR("Cyrillic"));
        draw_line(s, &body, &glcd_font_5x7_all,
                  page == 1 ? GLCD_STR("Καλημέρα") : GLCD_STR("Привет, мир"));
    }
}

static void draw_narrow(glcd_surface *s, glcd_area body, uint8_t page)
{
    if (page == 0) {
        draw_line(s, &body, &glcd_font_tiny, GLCD_STR("TINY: 3X5 FOR AXES"));
        draw_line(s, &body, &glcd_font_5x7, GLCD_STR("5x7: 4.7kΩ"));
        draw_line(s, &body, &glcd_font_sans, GLCD_STR("Sans"));
        draw_line(s, &body, &glcd_font_digits, GLCD_STR("-12.5°C"));
    } else {
        body = glcd_center_in(body, body.width, at_most(body.height, 40));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Grüße, Señor!"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Dzień dobry"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Καλημέρα"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Привет, мир"));
    }
}

static void draw_styles(glcd_surface *s, glcd_area body)
{
    glcd_text_style style = {.font = &glcd_font_5x7, .scale = 2, .align = GLCD_ALIGN_CENTER};
    glcd_text_box(s, glcd_cut_top(&body, is_tall(s) ? 18 : 16), &style, GLCD_STR("Scaled"));
    style.scale = 1;
    style.wrap = true;
    style.vertical_align = GLCD_ALIGN_CENTER;
    style.mode = GLCD_TEXT_INVERTED;
    glcd_text_box(s, glcd_center_in(body, at_most(body.width - 4, 116), at_most(body.height, 28)),
                  &style, GLCD_STR("Wrapped, centred and inverted"));
}

static void draw(glcd_surface *s, void *state)
{
    uint8_t page = ((const specimen *)state)->page;
    glcd_digits room;
    glcd_area body = draw_heading(
        s, GLCD_STR("Fonts"), glcd_quantity_string(&room, (int16_t)(page + 1), 0, GLCD_STR("/3")));
    glcd_cut_top(&body, is_tall(s) && !glcd_has_cells(s) ? 1 : 0);
    body = glcd_center_in(body, body.width, at_most(body.height, 52));
    if (glcd_has_cells(s)) {
        draw_in_cells(s, body, page);
    } else if (is_narrow(s) && page < 2) {
        draw_narrow(s, body, page);
    } else if (page == 0) {
        draw_line(s, &body, &glcd_font_tiny, GLCD_STR("TINY: 3X5 FOR AXES AND LABELS"));
        draw_line(s, &body, &glcd_font_5x7, GLCD_STR("5x7: 4.7kΩ ±5% 10µF"));
        draw_line(s, &body, &glcd_font_sans, GLCD_STR("Sans, proportional"));
        draw_line(s, &body, &glcd_font_digits, GLCD_STR("-12.5°C"));
    } else if (page == 1) {
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Grüße, ¿qué tal?"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Dzień dobry, 5 €"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Καλημέρα κόσμε"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Привет, мир"));
        draw_line(s, &body, &glcd_font_5x7_all, GLCD_STR("Blåbær, příliš"));
    } else {
        draw_styles(s, body);
    }
}

static specimen state;
const screen fonts_screen GLCD_FLASH = {.calls = {.draw = draw, .update = update, .state = &state}};
