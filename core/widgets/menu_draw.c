/* Draws a menu or a list: its title, its scroll bar and the rows in view. */
#include <widgets/look.h>
#include <widgets/menu_private.h>

#define ROWS_BELOW_TITLE 4

static void draw_rows(row_box *r, const glcd_font *font, glcd_menu *menu)
{
    box *b = &r->b;
    glcd_row *row = &r->row;
    glcd_digits digits;
    row->label = menu->level.title;
    if (menu->borrow_title != NULL) {
        menu->borrow_title(&row->label, &digits, menu);
    }
    box_title(b, font, &row->label, ROWS_BELOW_TITLE);

    uint8_t pitch = row_pitch(b, font);
    uint8_t rows = 1;
    for (int room = b->height - pitch; rows < GLCD_MENU_MAX_ROWS && room >= pitch; room -= pitch) {
        rows++;
    }
    menu->rows = rows;
    if (menu->count > rows) {
        box_scroll_bar(b, menu->position, menu->count, rows);
    }
    b->height = pitch;
    uint16_t position = glcd_private_menu_top(menu, rows);
    GLCD_PRIVATE_WATCH(focus, b->s,
                       glcd_area_of(0, (int16_t)(b->y + (menu->position - position) * pitch),
                                    (int16_t)b->width, pitch));
    do { /* a source without rows may say so */
        if (box_reaches(b, b->y, b->y + b->height)) {
            *row = (glcd_row){.label_room = &menu->label_room, .value_room = &digits};
            if (position == menu->position && menu->count > 0) {
                row->has_focus = true;
                row->is_edited = menu->edited != NULL;
            }
            SOURCE(&menu->level, describe)(row, menu, position);
            box_row(r, font);
        }
        b->y += b->height;
    } while (--rows > 0 && ++position < menu->count);
}

void glcd_menu_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_menu *menu)
{
    glcd_menu *notes = (glcd_menu *)menu; /* as <glcdkit/menu.h> says */
    row_box r;
    if (box_open(&r.b, s, area)) {
        GLCD_PRIVATE_WATCH(flows, s);
        r.b.motion = &notes->motion;
        draw_rows(&r, font, notes);
        box_close(&r.b);
    }
}
