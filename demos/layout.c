#include "layout.h"

#include <glcdkit/fonts.h>

void draw_left(glcd_surface *s, glcd_area area, glcd_string text)
{
    glcd_label(s, area, &glcd_font_5x7, GLCD_ALIGN_START, text);
}

void draw_middle(glcd_surface *s, glcd_area area, glcd_string text)
{
    glcd_label(s, area, &glcd_font_5x7, GLCD_ALIGN_CENTER, text);
}

void draw_right(glcd_surface *s, glcd_area area, glcd_string text)
{
    glcd_label(s, area, &glcd_font_5x7, GLCD_ALIGN_END, text);
}

void draw_title_bar(glcd_surface *s, glcd_string title, glcd_string note)
{
    glcd_area panel = whole_panel(s);
    if (glcd_has_cells(s)) {
        glcd_area row = glcd_cut_top(&panel, GLCD_CELL_HEIGHT);
        draw_left(s, row, title);
        draw_right(s, row, note);
    } else {
        glcd_status_bar bar = {.title = title, .note = note, .inverted = true};
        glcd_status_bar_draw(s, glcd_cut_top(&panel, TITLE_BAR_HEIGHT), &glcd_font_5x7, &bar);
    }
}
