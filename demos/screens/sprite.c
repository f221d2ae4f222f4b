/* The arrows walk a robot to the next coin. */
#include "board.h"
#include "screen.h"

#include "robot.h"
#include "robot_small.h"

#define SCORE_CELLS 3

typedef struct game {
    glcd_sprite robot; /* its place counts cells of 6x8 */
    glcd_point coin;
    uint8_t columns, rows;
    uint8_t score;
} game;

static void place_coin(game *self)
{
    self->coin.x = (int16_t)((self->robot.x + self->columns / 2 + self->score % 3) % self->columns);
    self->coin.y = (int16_t)((self->robot.y + 1 + self->score) % self->rows);
}

static void open(void *state)
{
    game *self = state;
    int columns = glcd_display_width(board_display()) / GLCD_CELL_WIDTH - SCORE_CELLS;
    int rows = glcd_display_height(board_display()) / GLCD_CELL_HEIGHT;
    /* In pixels the robot is two cells high, and stands on the one that it is in. */
    rows -= rows > 4 ? 1 : 0;
    *self = (game){.columns = (uint8_t)(columns > 1 ? columns : 1),
                   .rows = (uint8_t)(rows > 1 ? rows : 1)};
    self->robot.x = (int16_t)(self->columns / 4);
    self->robot.y = (int16_t)(self->rows / 2);
    glcd_sprite_play(&self->robot, &robot_small, GLCD_SPRITE_LOOP);
    place_coin(self);
}

static void update(void *state, glcd_event event)
{
    game *self = state;
    glcd_sprite *walker = &self->robot;
    int x = walker->x + (event.button == GLCD_BUTTON_RIGHT) - (event.button == GLCD_BUTTON_LEFT);
    int y = walker->y + (event.button == GLCD_BUTTON_DOWN) - (event.button == GLCD_BUTTON_UP);
    if (x >= 0 && x < self->columns && y >= 0 && y < self->rows) {
        walker->x = (int16_t)x;
        walker->y = (int16_t)y;
    }
    if (walker->x == self->coin.x && walker->y == self->coin.y) {
        self->score = (uint8_t)((self->score + 1) % 100);
        place_coin(self);
    }
    glcd_sprite_update(walker, event.elapsed_ms);
}

static glcd_point pixels_of(int column, int row, int margin)
{
    return (glcd_point){(int16_t)(column * GLCD_CELL_WIDTH + margin),
                        (int16_t)(row * GLCD_CELL_HEIGHT + margin)};
}

static void draw_coin(glcd_surface *s, glcd_point cell, bool large)
{
    glcd_fill_circle(s, (int16_t)(cell.x + 2), (int16_t)(cell.y + 3), large ? 4 : 2);
    if (large) {
        glcd_invert_rect(s, (int16_t)(cell.x + 2), (int16_t)(cell.y + 1), 1, 5);
    }
}

static void draw(glcd_surface *s, void *state)
{
    const game *self = state;
    bool large = !glcd_has_cells(s) && is_tall(s);
    glcd_digits room;
    glcd_area field = whole_panel(s);
    glcd_area score = glcd_cut_right(&field, large ? 13 : 2 * GLCD_CELL_WIDTH);
    glcd_area wall = glcd_cut_right(&field, glcd_has_cells(s) ? 4 : 3);
    glcd_fill_rect(s, wall.x, wall.y, 1, wall.height);
    glcd_area row = glcd_cut_top(&score, glcd_has_cells(s) ? GLCD_CELL_HEIGHT : 13);
    draw_coin(s,
              (glcd_point){(int16_t)(row.x + (large ? 4 : GLCD_CELL_WIDTH)),
                           (int16_t)(row.y + (glcd_has_cells(s) ? 0 : 3))},
              large);
    glcd_label(s, glcd_cut_top(&score, GLCD_CELL_HEIGHT), &glcd_font_5x7,
               large ? GLCD_ALIGN_CENTER : GLCD_ALIGN_END,
               glcd_quantity_string(&room, self->score, 0, GLCD_STR("")));
    for (int16_t y = 3; !glcd_has_cells(s) && y < field.height; y += GLCD_CELL_HEIGHT) {
        glcd_dotted_line(s, 2, y, (int16_t)(field.width - 1), y, GLCD_CELL_WIDTH);
    }

    draw_coin(s, pixels_of(self->coin.x, self->coin.y, large ? 3 : 0), large);

    glcd_sprite walker = self->robot;
    glcd_point at = pixels_of(walker.x, walker.y, 0);
    walker.bitmap = large ? &robot : &robot_small;
    walker.x = at.x;
    walker.y = at.y;
    glcd_sprite_draw(s, &walker);
}

static game state;
const screen sprite_screen GLCD_FLASH = {.calls = {.draw = draw, .update = update, .state = &state},
                                         .open = open};
