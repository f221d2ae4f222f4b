/* A font of our own, which the build makes from art/arabic.txt: eight letters on a sine wave. */
#include "screen.h"

#include "arabic.h"

#define DEGREES_PER_LETTER 45

typedef struct wave {
    glcd_timer timer;
    int16_t phase;
} wave;

static void update(void *state, glcd_event event)
{
    wave *self = state;
    self->phase =
        (int16_t)((self->phase + (int16_t)glcd_timer_update(&self->timer, event.elapsed_ms, 8)) %
                  360);
}

static void draw(glcd_surface *s, void *state)
{
    const wave *self = state;
    glcd_area body = draw_heading(s, GLCD_STR("Own glyphs"), NO_NOTE);
    uint8_t scale = glcd_has_cells(s) || is_narrow(s) ? 1 : 2;
    int pitch = glcd_has_cells(s) ? 2 * GLCD_CELL_WIDTH : body.width / 8;
    int16_t swing =
        (int16_t)((body.height - scale * GLCD_CELL_HEIGHT - (glcd_has_cells(s) ? 0 : 4)) / 2);
    body = glcd_center_in(body, 8 * pitch, body.height);

    /* Arabic runs from right to left. */
    glcd_string letters = GLCD_STR("\u0627\u0628\u062C\u062F\u0647\u0648\u0632\u062D");
    int16_t phase = self->phase;
    for (glcd_char letter; (letter = glcd_next_char(&letters)) != 0; phase += DEGREES_PER_LETTER) {
        glcd_area slot = glcd_cut_right(&body, pitch);
        int y = slot.y + swing - glcd_sine(swing, phase);
        if (glcd_has_cells(s)) {
            /* In whole rows, so that a letter keeps to one cell, and to its CGRAM slot. */
            glcd_draw_char(s, slot.x, (int16_t)((y + GLCD_CELL_HEIGHT / 2) & -GLCD_CELL_HEIGHT),
                           &arabic, letter);
            continue;
        }
        const char utf8[] = {(char)(0xC0 | letter >> 6), (char)(0x80 | (letter & 0x3F)), '\0'};
        glcd_text_style style = {.font = &arabic, .scale = scale, .align = GLCD_ALIGN_CENTER};
        glcd_styled_text(s, middle_of(slot).x, (int16_t)y, &style, glcd_ram_string(utf8));
        for (int x = 0; x < pitch; x += 2) {
            int16_t there =
                (int16_t)(phase + DEGREES_PER_LETTER / 2 - x * DEGREES_PER_LETTER / pitch);
            glcd_pixel(
                s, (int16_t)(slot.x + x),
                (int16_t)(slot.y + swing + scale * GLCD_CELL_HEIGHT + 3 - glcd_sine(swing, there)));
        }
    }
}

static wave state;
const screen glyphs_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}};
