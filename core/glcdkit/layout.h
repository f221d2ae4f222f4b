/*
 * Layout for a screen that suits any panel: start with the whole frame, cut parts off it, and draw
 * in each. On a character panel the rows and the columns keep to the cells.
 *
 *     glcd_area rest = glcd_frame_area(s);
 *     glcd_label(s, glcd_cut_row(s, &rest, font), font, GLCD_ALIGN_CENTER, GLCD_STR("Boiler"));
 *     glcd_label_value(s, glcd_cut_row(s, &rest, font), font, GLCD_STR("Flow"),
 *                      glcd_quantity_string(&digits, tenths, 1, GLCD_STR("°C")));
 *     glcd_progress_draw(s, rest, percent, NULL);
 *
 * A cut takes no more than is there, and nothing is drawn in an empty area. So what a small panel
 * has no room for is left out.
 */
#ifndef GLCDKIT_LAYOUT_H
#define GLCDKIT_LAYOUT_H

#include <glcdkit/number.h>
#include <glcdkit/text.h>

GLCD_BEGIN_DECLS

/* Takes up to `wanted` off a length, and returns how much that was. */
GLCD_INLINE int16_t glcd_private_take(int16_t *length, int wanted)
{
    int taken = wanted < *length ? wanted : *length;
    taken = taken > 0 ? taken : 0;
    *length = (int16_t)(*length - taken);
    return (int16_t)taken;
}

/* Each takes a part off one side of `area`, and returns the part. */
GLCD_INLINE glcd_area glcd_cut_top(glcd_area *area, int height)
{
    glcd_area part = *area;
    part.height = glcd_private_take(&area->height, height);
    area->y = (int16_t)(area->y + part.height);
    return part;
}

GLCD_INLINE glcd_area glcd_cut_bottom(glcd_area *area, int height)
{
    glcd_area part = *area;
    part.height = glcd_private_take(&area->height, height);
    part.y = (int16_t)(area->y + area->height);
    return part;
}

GLCD_INLINE glcd_area glcd_cut_left(glcd_area *area, int width)
{
    glcd_area part = *area;
    part.width = glcd_private_take(&area->width, width);
    area->x = (int16_t)(area->x + part.width);
    return part;
}

GLCD_INLINE glcd_area glcd_cut_right(glcd_area *area, int width)
{
    glcd_area part = *area;
    part.width = glcd_private_take(&area->width, width);
    part.x = (int16_t)(area->x + area->width);
    return part;
}

/* An area of this size in the middle of another. */
GLCD_INLINE glcd_area glcd_center_in(glcd_area area, int width, int height)
{
    return glcd_area_of((int16_t)(area.x + ((area.width - width) >> 1)),
                        (int16_t)(area.y + ((area.height - height) >> 1)), (int16_t)width,
                        (int16_t)height);
}

/* Column `index`, from 0, of `count` columns of equal width. It is empty if there is none such. */
GLCD_PURE glcd_area glcd_column(const glcd_surface *s, glcd_area area, uint8_t index,
                                uint8_t count);

/* The height of a row of text: a cell, or on pixels the font's height and two of air. */
GLCD_INLINE int16_t glcd_row_height(const glcd_surface *s, const glcd_font *font)
{
    return (int16_t)(glcd_has_cells(s) ? GLCD_CELL_HEIGHT : glcd_font_height(font) + 2);
}

/* Takes a row off the top. Where no whole row is left, it takes nothing and returns an empty area.
 */
GLCD_INLINE glcd_area glcd_cut_row(const glcd_surface *s, glcd_area *area, const glcd_font *font)
{
    int16_t height = glcd_row_height(s, font);
    glcd_area part = *area;
    part.height = (int16_t)(height <= area->height ? height : 0);
    area->y = (int16_t)(area->y + part.height);
    area->height = (int16_t)(area->height - part.height);
    return part;
}

/* One line of text, half way down `area` and cut off at its edges. */
void glcd_label(glcd_surface *s, glcd_area area, const glcd_font *font, glcd_align align,
                glcd_string text);

/* The same for a number and its unit: (215, 1, GLCD_STR("°C")) shows "21.5°C". */
GLCD_INLINE void glcd_label_number(glcd_surface *s, glcd_area area, const glcd_font *font,
                                   glcd_align align, int32_t value, uint8_t decimals,
                                   glcd_string unit)
{
    glcd_digits digits;
    glcd_label(s, area, font, align, glcd_quantity_string(&digits, value, decimals, unit));
}

/* A label at the left and its value at the right. Where they would meet, the label is cut. */
void glcd_label_value(glcd_surface *s, glcd_area area, const glcd_font *font, glcd_string label,
                      glcd_string value);

GLCD_END_DECLS

#endif
