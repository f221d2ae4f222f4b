/* The menu in cells: a cursor shows the focus, since inverse text would use up the CGRAM. */
#include <widgets/menu_private.h>

void glcd_private_menu_cursor(const box *b)
{
    static const cell_mark cursor GLCD_FLASH = {0x7F, 0x3E, 0x1C, 0x08, 0x00};
    box_mark(b, 0, cursor);
}

void glcd_private_menu_in_cells(box *b, const glcd_font *font, const glcd_menu *menu)
{
    uint8_t pitch = (uint8_t)((line_height(font) + 7) & -GLCD_CELL_HEIGHT);
    if (shows_title(b, menu, pitch, pitch)) {
        box_write(b, font, 0, 0, menu->heading);
        box_cut_top(b, pitch);
    }
    if (glcd_private_menu_count_rows(b, menu, pitch)) {
        /* The thumb is no longer than a cell, so that it takes two CGRAM slots at most. */
        b->width--;
        glcd_private_menu_scroll_bar(b, menu, MIN_THUMB);
    }
    b->height = pitch;
}
