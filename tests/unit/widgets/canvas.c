#include "canvas.h"

#include <string.h>

#define DOTS (GLCD_CELL_WIDTH - 1)

glcd_surface *canvas_of_pixels(canvas *c, int width, int height)
{
    memset(c, 0, sizeof *c);
    cr_assert_leq(GLCD_FRAME_BYTES(width, height), sizeof c->bytes);
    cr_assert_eq(glcd_surface_init(&c->s, c->bytes, (int16_t)width, (int16_t)height), GLCD_OK);
    return &c->s;
}

glcd_surface *canvas_of_cells(canvas *c, int columns, int rows)
{
    glcd_private_cells = GLCD_PRIVATE_USED;
    canvas_of_pixels(c, columns * GLCD_CELL_WIDTH, rows * GLCD_CELL_HEIGHT)->has_cells = true;
    return &c->s;
}

glcd_area canvas_area(const canvas *c)
{
    return glcd_area_of(0, 0, glcd_width(&c->s), glcd_height(&c->s));
}

bool canvas_equal(const canvas *a, const canvas *b)
{
    return memcmp(a->bytes, b->bytes, sizeof a->bytes) == 0;
}

int canvas_count(const canvas *c, glcd_area area)
{
    int count = 0;
    for (int y = area.y; y < area.y + area.height; y++) {
        for (int x = area.x; x < area.x + area.width; x++) {
            bool gap = glcd_has_cells(&c->s) && x % GLCD_CELL_WIDTH == DOTS;
            count += !gap && glcd_get_pixel(&c->s, (int16_t)x, (int16_t)y);
        }
    }
    return count;
}

static char character_of(const uint8_t *cell)
{
    for (int c = ' '; c < '~'; c++) {
        if (c != '\\' &&
            !memcmp(cell, glcd_find_glyph(&glcd_font_5x7, (glcd_char)c).columns, DOTS)) {
            return (char)c;
        }
    }
    return '*';
}

int canvas_slots(const canvas *c)
{
    const uint8_t *end = c->bytes + GLCD_FRAME_BYTES(glcd_width(&c->s), glcd_height(&c->s));
    int slots = 0;
    for (const uint8_t *cell = c->bytes; cell < end; cell += GLCD_CELL_WIDTH) {
        const uint8_t *twin = c->bytes;
        while (memcmp(twin, cell, DOTS) != 0) {
            twin += GLCD_CELL_WIDTH;
        }
        slots += twin == cell && character_of(cell) == '*';
    }
    return slots;
}

const char *canvas_row(const canvas *c, int row)
{
    static char text[GLCD_MAX_SIZE];
    int columns = glcd_width(&c->s) / GLCD_CELL_WIDTH;
    for (int column = 0; column < columns; column++) {
        text[column] = character_of(&c->bytes[(row * columns + column) * GLCD_CELL_WIDTH]);
    }
    text[columns] = '\0';
    return text;
}

static bool holds_at(const glcd_surface *s, const glcd_surface *part, int16_t x, int16_t y)
{
    bool is_inverse = glcd_get_pixel(s, x, y) != glcd_get_pixel(part, 0, 0);
    for (int16_t column = 0; column < glcd_width(part); column++) {
        for (int16_t row = 0; row < glcd_height(part); row++) {
            if (glcd_get_pixel(s, (int16_t)(x + column), (int16_t)(y + row)) !=
                (glcd_get_pixel(part, column, row) != is_inverse)) {
                return false;
            }
        }
    }
    return true;
}

bool canvas_shows(const canvas *c, const char *text)
{
    static canvas wanted;
    int width = glcd_text_width(&glcd_font_5x7, text) - 1;
    int height = glcd_font_ascent(&glcd_font_5x7);
    glcd_text(canvas_of_pixels(&wanted, width, height), 0, 0, &glcd_font_5x7, text);
    for (int16_t y = 0; y + height <= glcd_height(&c->s); y++) {
        for (int16_t x = 0; x + width <= glcd_width(&c->s); x++) {
            if (holds_at(&c->s, &wanted.s, x, y)) {
                return true;
            }
        }
    }
    return false;
}

void expect_picture(const canvas *c, const char *art)
{
    static char shown[2 * 8 * sizeof c->bytes];
    int16_t width = glcd_width(&c->s);
    cr_assert_eq(strlen(art), (size_t)(width * glcd_height(&c->s)));
    char *end = shown;
    bool same = true;
    for (int16_t y = 0; y < glcd_height(&c->s); y++) {
        *end++ = '\n';
        for (int16_t x = 0; x < width; x++) {
            *end = glcd_get_pixel(&c->s, x, y) ? '#' : '.';
            same &= *end++ == *art++;
        }
    }
    *end = '\0';
    cr_expect(same, "the picture is:%s", shown);
}
