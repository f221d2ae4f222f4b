/*
 * A scrolling text console. Write to it at any time, and draw it in your draw function.
 *
 *     static glcd_char cells[21 * 8];
 *     static glcd_console console;
 *     glcd_console_init(&console, cells, 21, 8);
 *     glcd_console_print(&console, "ready\n");
 */
#ifndef GLCDKIT_CONSOLE_H
#define GLCDKIT_CONSOLE_H

#include <glcdkit/text.h>

#ifdef __AVR__
#include <stdio.h>
#endif

GLCD_BEGIN_DECLS

/* The members are private. */
typedef struct glcd_console {
    glcd_char *cells;
    uint8_t columns, rows;
    uint8_t top;         /* the row of `cells` that is shown first */
    uint8_t column, row; /* `column` equals `columns` while a wrap is due */
    bool cursor;
    glcd_utf8_decoder decoder;
} glcd_console;

/* `cells` holds columns * rows characters. With no cells the result is GLCD_BAD_SETUP. */
glcd_status glcd_console_init(glcd_console *console, glcd_char *cells, uint8_t columns,
                              uint8_t rows);

/* Writes one byte of UTF-8. Knows \n, \r, \t, \b and \f (clear); drops other control codes, and
 * characters that have no width. */
void glcd_console_put_byte(glcd_console *console, char byte);

/* The same for a string from RAM or flash, and for a plain string in RAM. */
void glcd_console_print_string(glcd_console *console, glcd_string string);

GLCD_INLINE void glcd_console_print(glcd_console *console, const char *text)
{
    glcd_console_print_string(console, glcd_ram_string(text));
}

void glcd_console_clear(glcd_console *console);

/* Moves the cursor, to the last column or row at most. */
void glcd_console_go_to(glcd_console *console, uint8_t column, uint8_t row);

/* The cursor is an underline, hidden at first. Toggle it to make it blink. */
GLCD_INLINE void glcd_console_set_cursor_visible(glcd_console *console, bool visible)
{
    console->cursor = visible;
}

void glcd_console_draw(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                       const glcd_console *console);

#ifdef __AVR__
/* Makes `stream` write to the console, and returns it: stdout = glcd_console_open(...). */
FILE *glcd_console_open(glcd_console *console, FILE *stream);
#endif

GLCD_END_DECLS

#endif
