/* The menu in pixels: a ruled title, and the focus in inverse. */
#include <widgets/menu_private.h>

void glcd_private_menu_in_pixels(box *b, const glcd_font *font, const glcd_menu *menu)
{
    uint8_t pitch = (uint8_t)(line_height(font) + 2);
    if (shows_title(b, menu, (uint8_t)(pitch + 2), pitch)) {
        box_write(b, font, 2, 0, menu->heading);
        box_cut_top(b, pitch + 2);
        box_rect(b, 0, pitch - 1, b->width, 1);
    }
    if (glcd_private_menu_count_rows(b, menu, pitch)) {
        uint8_t height = (uint8_t)smaller(b->height, UINT8_MAX);
        uint8_t thumb = (uint8_t)((unsigned)height * menu->rows / menu->count);
        glcd_private_menu_scroll_bar(b, menu, thumb > MIN_THUMB ? thumb : MIN_THUMB);
    }
    b->height = pitch;
}
