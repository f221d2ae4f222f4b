/* A surface for the widgets' tests, and ways to look at it. */
#ifndef WIDGETS_CANVAS_H
#define WIDGETS_CANVAS_H

#include <criterion/criterion.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>

typedef struct canvas {
    glcd_surface s;
    uint8_t bytes[GLCD_FRAME_BYTES(GLCD_MAX_SIZE, 64)];
} canvas;

/* Each makes the canvas blank, and returns its surface. */
glcd_surface *canvas_of_pixels(canvas *c, int width, int height);
glcd_surface *canvas_of_cells(canvas *c, int columns, int rows);

glcd_area canvas_area(const canvas *c);
bool canvas_equal(const canvas *a, const canvas *b);

/* The pixels that are set in `area`, without those in the gaps between cells. */
int canvas_count(const canvas *c, glcd_area area);

/* The distinct cells that are neither blank nor a character that both ROMs have. */
int canvas_slots(const canvas *c);

/* A row of cells as ASCII, with '*' for any other pattern. Valid until the next call. */
const char *canvas_row(const canvas *c, int row);

/* Whether `text` is there in the 5x7 font, plain or inverse, whole and with nothing over it. */
bool canvas_shows(const canvas *c, const char *text);

/* Fails unless the canvas looks like `art`: its rows one after another, of '#' and '.'. */
void expect_picture(const canvas *c, const char *art);

#define expect_row(c, row, text)                                                                   \
    cr_expect_str_eq(canvas_row(c, row), text, "row %d: \"%s\"", row, canvas_row(c, row))

#endif
