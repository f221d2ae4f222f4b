/* A bitmap, the same one with its mask over a pattern, and an animation from a GIF. */
#include "screen.h"

#include "chip.h"
#include "fan.h"
#include "fan_small.h"

#define TILE 32

typedef struct gallery {
    glcd_sprite fan, small_fan;
} gallery;

static void open(void *state)
{
    gallery *self = state;
    glcd_sprite_play(&self->fan, &fan, GLCD_SPRITE_LOOP);
    glcd_sprite_play(&self->small_fan, &fan_small, GLCD_SPRITE_LOOP);
}

static void update(void *state, glcd_event event)
{
    gallery *self = state;
    glcd_sprite_update(&self->fan, event.elapsed_ms);
    glcd_sprite_update(&self->small_fan, event.elapsed_ms);
}

/* Takes a column off `body`, and returns the place of the picture above its caption. */
static glcd_area next_tile(glcd_surface *s, glcd_area *body, glcd_string caption)
{
    glcd_area column = glcd_cut_left(body, whole_panel(s).width / (is_narrow(s) ? 2 : 3));
    if (column.height >= TILE + 16) {
        glcd_label(s, glcd_cut_bottom(&column, at_most(column.height - TILE - 8, 10)),
                   &glcd_font_tiny, GLCD_ALIGN_CENTER, caption);
    }
    return glcd_center_in(column, TILE, TILE);
}

static void draw_in_pixels(glcd_surface *s, glcd_area body, glcd_sprite sprite)
{
    glcd_area tile;
    body = glcd_center_in(body, body.width, at_most(body.height, 60));
    if (!is_narrow(s)) {
        tile = next_tile(s, &body, GLCD_STR("PLAIN"));
        glcd_blit(s, tile.x, tile.y, &chip);
    }

    tile = next_tile(s, &body, GLCD_STR("MASKED"));
    glcd_fill_pattern(s, glcd_center_in(tile, TILE + 8, TILE + 8), glcd_grey(25));
    glcd_blit_with(s, tile.x, tile.y, &chip, &(glcd_blit_options){.mode = GLCD_BLIT_MASKED});

    tile = next_tile(s, &body, GLCD_STR("ANIMATED"));
    sprite.x = tile.x;
    sprite.y = tile.y;
    glcd_sprite_draw(s, &sprite);
}

static void draw(glcd_surface *s, void *state)
{
    const gallery *self = state;
    glcd_area body = draw_heading(s, GLCD_STR("Bitmaps"), NO_NOTE);
    if (!glcd_has_cells(s)) {
        draw_in_pixels(s, body, self->fan);
        return;
    }
    glcd_sprite sprite = self->small_fan;
    sprite.y = body.y;
    glcd_sprite_draw(s, &sprite);
    glcd_cut_left(&body, 4 * GLCD_CELL_WIDTH);
    draw_left(s, glcd_cut_top(&body, GLCD_CELL_HEIGHT), GLCD_STR("An animation"));
    draw_left(s, glcd_cut_top(&body, GLCD_CELL_HEIGHT), GLCD_STR("in six cells"));
    draw_left(s, glcd_cut_top(&body, GLCD_CELL_HEIGHT), GLCD_STR("from a GIF"));
}

static gallery state;
const screen bitmaps_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}, .open = open};
