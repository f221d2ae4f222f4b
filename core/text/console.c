#include <glcdkit/console.h>
#include <glcdkit/private/char_kind.h>
#include <glcdkit/private/watch.h>
#include <glcdkit/shapes.h>
#include <text/pen.h>

#define TAB_WIDTH 4

static glcd_char *cells_of(const glcd_console *console, uint8_t row)
{
    uint8_t below_top = (uint8_t)(console->rows - console->top);
    row = (uint8_t)(row < below_top ? row + console->top : row - below_top);
    return console->cells + row * (size_t)console->columns;
}

static void clear_row(glcd_console *console, uint8_t row)
{
    __builtin_memset(cells_of(console, row), 0, console->columns * sizeof(glcd_char));
}

glcd_status glcd_console_init(glcd_console *console, glcd_char *cells, uint8_t columns,
                              uint8_t rows)
{
    *console = (glcd_console){0};
    if (!cells || columns == 0 || rows == 0) {
        return GLCD_BAD_SETUP;
    }
    console->cells = cells;
    console->columns = columns;
    console->rows = rows;
    glcd_console_clear(console);
    return GLCD_OK;
}

void glcd_console_clear(glcd_console *console)
{
    console->column = console->row = 0;
    for (uint8_t row = 0; row < console->rows; row++) {
        clear_row(console, row);
    }
}

void glcd_console_go_to(glcd_console *console, uint8_t column, uint8_t row)
{
    console->column = column < console->columns ? column : (uint8_t)(console->columns - 1);
    console->row = row < console->rows ? row : (uint8_t)(console->rows - 1);
}

static void new_line(glcd_console *console)
{
    console->column = 0;
    if (console->row + 1 < console->rows) {
        console->row++;
        return;
    }
    clear_row(console, 0);
    if (++console->top == console->rows) {
        console->top = 0;
    }
}

static void put_printable(glcd_console *console, glcd_char c)
{
    glcd_private_char_kind kind = c < 0x80 ? GLCD_PRIVATE_INKED : glcd_private_kind_of(c);
    if (kind == GLCD_PRIVATE_NO_WIDTH) {
        return;
    }
    if (console->column == console->columns) {
        new_line(console);
    }
    bool inked = c != ' ' && kind == GLCD_PRIVATE_INKED;
    cells_of(console, console->row)[console->column++] = inked ? c : 0;
}

static void put_char(glcd_console *console, glcd_char c)
{
    if (c == '\n') {
        new_line(console);
    } else if (c == '\r') {
        console->column = 0;
    } else if (c == '\f') {
        glcd_console_clear(console);
    } else if (c == '\b' && console->column) {
        console->column--;
    } else if (c == '\t') {
        uint8_t before_stop = console->column | (TAB_WIDTH - 1);
        console->column =
            before_stop < console->columns ? (uint8_t)(before_stop + 1) : console->columns;
    } else if (c >= ' ' && c != 0x7F) {
        put_printable(console, c);
    }
}

void glcd_console_put_byte(glcd_console *console, char byte)
{
    glcd_char decoded[2];
    uint8_t count = console->rows ? glcd_utf8_decode(&console->decoder, byte, decoded) : 0;
    for (uint8_t i = 0; i < count; i++) {
        put_char(console, decoded[i]);
    }
}

void glcd_console_print_string(glcd_console *console, glcd_string string)
{
    glcd_console_put_byte(console, 0); /* ends a sequence that was left open */
    for (glcd_char c; console->rows && (c = glcd_next_char(&string)) != 0;) {
        put_char(console, c);
    }
}

static void draw_row(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                     const glcd_char *cells, uint8_t count)
{
    glyph_pen pen;
    if (!glcd_private_open_pen(&pen, s, x, y, font)) {
        return;
    }
    start_finder(&pen.finder, (glcd_string){0});
    uint8_t pitch = glcd_font_pitch(font);
    for (; count && x <= s->x.high; count--, x = (int16_t)(x + pitch)) {
        glcd_char c = *cells++;
        GLCD_PRIVATE_WATCH(character, s, x, y, font, c);
        if (c) {
            pen.room = distance(x, s->x.high);
            draw_alone(&pen, font, c);
        }
        if (x > INT16_MAX - pitch) {
            return;
        }
    }
}

void glcd_console_draw(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                       const glcd_console *console)
{
    uint8_t height = glcd_font_height(font);
    uint8_t pitch = glcd_font_pitch(font);
    for (uint8_t row = 0; row < console->rows; row++, y = (int16_t)(y + height)) {
        draw_row(s, x, y, font, cells_of(console, row), console->columns);
        if (y > INT16_MAX - height) {
            return;
        }
        if (console->cursor && row == console->row) {
            uint8_t column = (uint8_t)(console->column - (console->column == console->columns));
            int32_t left = x + (int32_t)column * pitch;
            if (left <= INT16_MAX) {
                glcd_fill_rect(s, (int16_t)left, (int16_t)(y + height - 1),
                               (int16_t)(pitch - spacing_of(font)), 1);
            }
        }
    }
}

#ifdef __AVR__
static int put_from_stream(char byte, FILE *stream)
{
    glcd_console_put_byte(fdev_get_udata(stream), byte);
    return 0;
}

FILE *glcd_console_open(glcd_console *console, FILE *stream)
{
    fdev_setup_stream(stream, put_from_stream, NULL, _FDEV_SETUP_WRITE);
    fdev_set_udata(stream, console);
    return stream;
}
#endif
