/* Draws a menu or a list: its title, its scroll bar and the rows in view. */
#include <widgets/look.h>
#include <widgets/menu_private.h>

#define ROWS_BELOW_TITLE 4

static void draw_rows(box *b, const glcd_font *font, glcd_menu *menu)
{
    glcd_row row;
    box_title(b, font, menu->borrow_title ? menu->borrow_title(menu, &row) : menu->level.title,
              ROWS_BELOW_TITLE);
    uint8_t pitch = row_pitch(b, font);
    uint8_t rows =
        (uint8_t)smaller(larger((int)((unsigned)b->height / pitch), 1), GLCD_MENU_MAX_ROWS);
    menu->rows = rows;
    if (menu->count > rows) {
        box_scroll_bar(b, menu->position, menu->count, rows);
    }
    b->height = pitch;
    uint16_t position = glcd_private_menu_top(menu, rows);
    do { /* a source without rows may say so */
        if (box_reaches(b, b->y, b->y + pitch)) {
            row = (glcd_row){0};
            if (position == menu->position && menu->count > 0) {
                row.has_focus = true;
                row.is_edited = menu->edited != NULL;
            }
            SOURCE(&menu->level, describe)(&row, menu, position);
            box_row(b, font, &row);
        }
        b->y += pitch;
    } while (--rows > 0 && ++position < menu->count);
}

void glcd_menu_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_menu *menu)
{
    glcd_menu *notes = (glcd_menu *)menu; /* as <glcdkit/menu.h> says */
    box b;
    if (box_open(&b, s, area)) {
        b.motion = &notes->motion;
        draw_rows(&b, font, notes);
        box_close(&b);
    }
}
