/*
 * The parts that menus and lists are drawn from, so that a screen of your own can match them on
 * pixels and on a character panel. They keep to the rules in <glcdkit/widgets.h>.
 *
 *     glcd_area rest = glcd_frame_area(s);
 *     glcd_title_draw(s, &rest, font, GLCD_STR("Pumps"));
 *     glcd_row row = {.mark = GLCD_MARK_CHECKED, .has_focus = true};
 *     row.label = GLCD_STR("Main");
 *     glcd_row_draw(s, glcd_cut_row(s, &rest, font), font, &row);
 */
#ifndef GLCDKIT_LOOK_H
#define GLCDKIT_LOOK_H

#include <glcdkit/bitmap.h>
#include <glcdkit/number.h>
#include <glcdkit/text.h>

GLCD_BEGIN_DECLS

struct glcd_private_box;

/* What stands at the right end of a row. */
typedef enum glcd_row_mark {
    GLCD_MARK_NONE,
    GLCD_MARK_UNCHECKED,
    GLCD_MARK_CHECKED,
    GLCD_MARK_OPENS /* the row leads to another screen */
} GLCD_ONE_BYTE glcd_row_mark;

/* What a row shows. Start with the zero value; any part may be left out. */
typedef struct glcd_row {
    glcd_string label;       /* at the left */
    glcd_string value, unit; /* together at the right */
    glcd_row_mark mark;
    bool has_focus;

    /* A list lends its callback room to put texts together, as with glcd_quantity_string. */
    glcd_digits *label_room, *value_room;

    /* Private: */
    bool is_edited;        /* the focus is on the value alone */
    bool is_heading;       /* it never has the focus, so its label moves without */
    bool is_text;          /* the value can be cut without a mark, and gives way to the label */
    const char *value_end; /* where the value ends before its string does */
    void (*adorn)(struct glcd_private_box *b, const glcd_font *font, const struct glcd_row *row);
    const glcd_bitmap *icon;
    int32_t reading; /* of a table's row, at the last update */
} glcd_row;

/* Puts a small picture before the label. A character panel leaves it out. */
void glcd_row_set_icon(glcd_row *row, const glcd_bitmap *icon);

/*
 * Where the label and the value would meet, the label is cut. If that would leave it less than
 * three characters, the value is left out: a number is never cut.
 */
void glcd_row_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_row *row);

/* Draws a title at the top of `rest`, and takes its room off. */
void glcd_title_draw(glcd_surface *s, glcd_area *rest, const glcd_font *font, glcd_string title);

/*
 * Draws a scroll bar at the right of `rest`, and takes its room off: for row `selected` of `count`,
 * of which `shown` are in view. It does nothing if all are.
 */
void glcd_scroll_bar_draw(glcd_surface *s, glcd_area *rest, uint16_t selected, uint16_t count,
                          uint8_t shown);

/*
 * Marks what has the focus, after that has been drawn. On pixels it inverts the area. On a
 * character panel it puts a cursor into the area's first cell, so leave that blank.
 */
void glcd_focus_draw(glcd_surface *s, glcd_area area);

GLCD_END_DECLS

#endif
