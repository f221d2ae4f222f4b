/* The parts of <glcdkit/look.h>, and of the dialogs and editors, for code that has a box open. */
#ifndef GLCDKIT_WIDGETS_LOOK_H
#define GLCDKIT_WIDGETS_LOOK_H

#include <glcdkit/language.h>
#include <glcdkit/look.h>
#include <widgets/box.h>

#define box_title glcd_private_box_title
#define box_scroll_bar glcd_private_box_scroll_bar
#define box_focus glcd_private_box_focus
#define box_row glcd_private_box_row

/* From one row of a menu to the next. */
GLCD_INLINE uint8_t row_pitch(const box *b, const glcd_font *font)
{
    uint8_t height = line_height(font);
    return (uint8_t)(glcd_has_cells(b->s) ? (height + 7) & -GLCD_CELL_HEIGHT : height + 2);
}

/* On pixels a title has a rule below it. */
GLCD_INLINE uint8_t title_height(const box *b, const glcd_font *font)
{
    return (uint8_t)(row_pitch(b, font) + (glcd_has_cells(b->s) ? 0 : 2));
}

/* A box with a row, in one piece, so that an AVR reaches both from one pointer. */
typedef struct row_box {
    box b;
    box_window window;
    glcd_row row;
} row_box;

/* Draws the row in the part. */
void box_row(row_box *r, const glcd_font *font);

/*
 * Draws the title at the top of a box that has just been opened, and takes its room off. False,
 * with nothing drawn, if it is empty or would leave no room for this many rows. A screen of one
 * row needs its title, which on a low panel is then the bare text.
 */
bool box_title(box *b, const glcd_font *font, const glcd_string *title, uint8_t rows);

#define SCROLL_BAR_WIDTH(b) (glcd_has_cells((b)->s) ? GLCD_CELL_WIDTH : 5)

/*
 * Draws the bar at the right of the part, and takes its room off: for one of `count` positions, of
 * which there are 2 or more. The thumb's share of the bar is that of `shown` in them.
 */
void box_scroll_bar(box *b, uint16_t position, uint16_t count, uint8_t shown);

/* Marks the part as having the focus. */
void box_focus(const box *b);

/* These make a row look like a heading, and like one that cannot be chosen. */
void glcd_private_adorn_heading(box *b, const glcd_font *font, const glcd_row *row);
void glcd_private_adorn_disabled(box *b, const glcd_font *font, const glcd_row *row);

#endif
