/* A scrolling console that logs made-up readings, and each button that is pressed. */
#include "board.h"
#include "screen.h"
#include "uptime.h"

#define MAX_COLUMNS 24
#ifdef PANEL_HEIGHT
#define MAX_ROWS 6
#else
#define MAX_ROWS 14
#endif

typedef struct logger {
    glcd_char cells[MAX_COLUMNS * MAX_ROWS];
    glcd_console console;
    glcd_timer timer;
    uint8_t beats;
} logger;

/* Only a pixel panel of 64 lines or more gives some up for a heading. */
static int rows_in(int height)
{
    return at_most((height >= 64 ? height - TITLE_BAR_HEIGHT - 2 : height) / GLCD_CELL_HEIGHT,
                   MAX_ROWS);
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
    int columns = at_most(glcd_display_width(board_display()) / GLCD_CELL_WIDTH, MAX_COLUMNS);
    glcd_console_init(&self->console, self->cells, (uint8_t)columns,
                      (uint8_t)rows_in(glcd_display_height(board_display())));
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
                 glcd_quantity_string(&room, (int16_t)(215 + drift), 1, GLCD_STR("°C")));
    } else if (self->beats % 4 == 2) {
        log_line(self, GLCD_STR(" I="),
                 glcd_quantity_string(&room, (int16_t)(140 - drift), 0, GLCD_STR("µA")));
    }
    glcd_console_set_cursor_visible(&self->console, self->beats % 2 == 0);
}

static void draw(glcd_surface *s, void *state)
{
    glcd_area body = whole_panel(s);
    if (!glcd_has_cells(s)) {
        body = draw_heading(s, GLCD_STR("Console"), NO_NOTE);
        body = glcd_center_in(body, body.width - (is_narrow(s) ? 0 : 2),
                              rows_in(whole_panel(s).height) * GLCD_CELL_HEIGHT);
    }
    glcd_console_draw(s, body.x, body.y, &glcd_font_5x7, &((const logger *)state)->console);
}

static logger state;
const screen console_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}, .open = open};
