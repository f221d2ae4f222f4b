/* The house style of the tour's screens, on top of <glcdkit/layout.h>. */
#ifndef DEMOS_LAYOUT_H
#define DEMOS_LAYOUT_H

#include <glcdkit.h>

/* A board may define PANEL_WIDTH and PANEL_HEIGHT, and the compiler then works the layout out. */
GLCD_INLINE glcd_area whole_panel(GLCD_UNUSED const glcd_surface *s)
{
#ifdef PANEL_WIDTH
    return glcd_area_of(0, 0, PANEL_WIDTH, PANEL_HEIGHT);
#else
    return glcd_frame_area(s);
#endif
}

/* Room for a heading and more: 64 rows of pixels, or 4 of cells. */
GLCD_INLINE bool is_tall(const glcd_surface *s)
{
    return whole_panel(s).height >= (glcd_has_cells(s) ? 4 * GLCD_CELL_HEIGHT : 64);
}

/* A pixel panel such as 84x48, which has no room for things side by side. */
GLCD_INLINE bool is_narrow(const glcd_surface *s)
{
    return !glcd_has_cells(s) && whole_panel(s).width < 120;
}

/* A pixel panel such as 128x128, which has room for them above each other. */
GLCD_INLINE bool is_square(const glcd_surface *s)
{
    return whole_panel(s).height >= 96;
}

GLCD_INLINE int at_most(int value, int limit)
{
    return value < limit ? value : limit;
}

GLCD_INLINE glcd_area area_of(int x, int y, int width, int height)
{
    return glcd_area_of((int16_t)x, (int16_t)y, (int16_t)width, (int16_t)height);
}

GLCD_INLINE glcd_point middle_of(glcd_area area)
{
    return (glcd_point){(int16_t)(area.x + (area.width >> 1)),
                        (int16_t)(area.y + (area.height >> 1))};
}

/* A label in the 5x7 font. */
void draw_left(glcd_surface *s, glcd_area area, glcd_string text);
void draw_middle(glcd_surface *s, glcd_area area, glcd_string text);
void draw_right(glcd_surface *s, glcd_area area, glcd_string text);

#define TITLE_BAR_HEIGHT 10 /* in pixels */

void draw_title_bar(glcd_surface *s, glcd_string title, glcd_string note);

/* Draws the title bar on a tall panel, and returns what is left of the screen. */
GLCD_INLINE glcd_area draw_heading(glcd_surface *s, glcd_string title, glcd_string note)
{
    glcd_area rest = whole_panel(s);
    if (is_tall(s)) {
        draw_title_bar(s, title, note);
        glcd_cut_top(&rest, glcd_has_cells(s) ? GLCD_CELL_HEIGHT : TITLE_BAR_HEIGHT + 2);
    }
    return rest;
}

#define NO_NOTE glcd_ram_string(NULL)

#endif
