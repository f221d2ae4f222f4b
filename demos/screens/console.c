/* A scrolling console that logs made-up readings, and each button that is pressed. */
#include "board.h"
#include "screen.h"
#include "uptime.h"

#define MAX_COLUMNS 24
#define MAX_ROWS 6

typedef struct logger {
    glcd_char cells[MAX_COLUMNS * MAX_ROWS];
    glcd_console console;
    glcd_timer timer;
    uint8_t beats;
} logger;

static uint8_t at_most(int value, uint8_t limit)
{
    return (uint8_t)(value < limit ? value : limit);
}

static void log_line(logger *self, glcd_string what, glcd_string value)
{
    glcd_digits room;
    glcd_console_put_byte(&self->console, '\n');
    glcd_console_print(&self->console, format_time(&room, uptime_seconds()) + 3);
    glcd_console_print_string(&self->console, what);
    glcd_console_print_string(&self->console, value);
}

static void open(void *state)
{
    logger *self = state;
    int16_t height = glcd_display_height(board_display());
    /* A character panel of four rows gives none up for a heading. */
    glcd_console_init(&self->console, self->cells,
                      at_most(glcd_display_width(board_display()) / GLCD_CELL_WIDTH, MAX_COLUMNS),
                      at_most(height / GLCD_CELL_HEIGHT, MAX_ROWS));
    glcd_console_print_string(&self->console, GLCD_STR("Logger ready"));
}

static glcd_string name_of(glcd_button button)
{
    static const char names[][7] GLCD_FLASH = {"up", "down", "left", "right", "select", "back"};
    return glcd_flash_string(names[button - GLCD_BUTTON_UP]);
}

static void update(void *state, glcd_event event)
{
    logger *self = state;
    glcd_digits room;
    if (event.button != GLCD_BUTTON_NONE) {
        log_line(self, GLCD_STR(" key "), name_of(event.button));
    }
    if (glcd_timer_update(&self->timer, event.elapsed_ms, 250) == 0) {
        return;
    }
    self->beats++;
    int16_t drift = glcd_sine(12, (int16_t)(self->beats * 7));
    if (self->beats % 4 == 0) {
        log_line(self, GLCD_STR(" T="),
                 glcd_format_quantity(&room, (int16_t)(215 + drift), 1, GLCD_STR("°C")));
    } else if (self->beats % 4 == 2) {
        log_line(self, GLCD_STR(" I="),
                 glcd_format_quantity(&room, (int16_t)(140 - drift), 0, GLCD_STR("µA")));
    }
    glcd_console_set_cursor_visible(&self->console, self->beats % 2 == 0);
}

static void draw(glcd_surface *s, void *state)
{
    glcd_area body = whole_panel(s);
    if (!glcd_has_cells(s)) {
        body = draw_heading(s, GLCD_STR("Console"), NO_NOTE);
        body = glcd_center_in(body, body.width - 2,
                              is_tall(s) ? MAX_ROWS * GLCD_CELL_HEIGHT : body.height);
    }
    glcd_console_draw(s, body.x, body.y, &glcd_font_5x7, &((const logger *)state)->console);
}

static logger state;
const screen console_screen GLCD_FLASH = {
    .draw = draw, .update = update, .state = &state, .open = open};
