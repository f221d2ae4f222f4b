/* What the menu's two looks share: the rows and the scroll bar. */
#include <widgets/menu_private.h>

#define THUMB_WIDTH 3

/* Drawing leaves two notes for glcd_menu_needs_redraw. They never change what is drawn. */
GLCD_INLINE glcd_menu *notes_of(const glcd_menu *menu)
{
    return (glcd_menu *)menu;
}

bool glcd_private_menu_count_rows(const box *b, const glcd_menu *menu, uint8_t pitch)
{
    uint8_t rows = 1;
    for (int room = b->height - pitch; rows < GLCD_MENU_MAX_ROWS && room >= pitch; room -= pitch) {
        rows++;
    }
    notes_of(menu)->rows = rows;
    return menu->count > rows;
}

void glcd_private_menu_scroll_bar(box *b, const glcd_menu *menu, uint8_t thumb)
{
    uint8_t height = (uint8_t)smaller(b->height, UINT8_MAX);
    uint8_t travel = height > thumb ? (uint8_t)(height - thumb) : 0;
    uint8_t above = (uint8_t)((unsigned)travel * menu->selected / (uint8_t)(menu->count - 1));
    b->height = height;
    box_fill(b, -2, 0, -1, 0);
    box_rect(b, b->width - THUMB_WIDTH, b->y + above, THUMB_WIDTH, thumb);
    b->width -= THUMB_WIDTH + 2;
}

/* Draws the value and its unit on the right, and takes their room off the part. */
static void draw_value(menu_canvas *canvas, const glcd_font *font, const glcd_menu_item *item,
                       int32_t value)
{
    box *b = &canvas->b;
    glcd_private_menu_word_fn *word = GLCD_FLASH_POINTER(&item->word);
    glcd_string words = glcd_ram_string(word != NULL ? word(canvas, item, value) : NULL);
    glcd_string unit = glcd_flash_string(item_part(item, &item->unit_at));
    unsigned width = (unsigned)glcd_string_width(font, words);
    b->width = box_align(b, GLCD_ALIGN_END, (int)(width + (unsigned)glcd_string_width(font, unit)));
    box_text(b, font, b->width, words);
    box_text(b, font, (int)((unsigned)b->width + width), unit);
}

/* Returns how far the selected label has moved. */
static int move_label(const box *b, const glcd_font *font, const glcd_menu *menu, glcd_string label)
{
    notes_of(menu)->overhang = (uint16_t)larger(glcd_string_width(font, label) - b->width, 0);
    int offset = glcd_private_menu_label_offset(menu, menu->steps);
    return glcd_has_cells(b->s) ? whole_cells(offset) : offset;
}

/* Returns the room between the margin and the value. */
static int draw_row(const box *list, const glcd_font *font, const glcd_menu *menu, uint8_t index)
{
    menu_canvas canvas;
    box *b = &canvas.b;
    if (!box_open(b, list->s,
                  glcd_area_of(0, (int16_t)list->y, INT16_MAX, (int16_t)list->height))) {
        return 0;
    }
    canvas.font = font;
    const glcd_menu_item *item = glcd_private_menu_item(menu, index);
    int right = b->width = list->width - RIGHT_MARGIN(b);
    uint8_t first = glcd_private_menu_top(menu, GLCD_MENU_MAX_ROWS);
    draw_value(&canvas, font, item, menu->readings[(uint8_t)(index - first)]);

    bool has_value = b->width != right;
    box_cut_left(b, LEFT_MARGIN(b));
    int room = b->width;
    if (has_value) {
        b->width -= GLCD_CELL_WIDTH;
    }
    if (box_enter(b)) {
        glcd_string label = label_of(item);
        box_text(b, font, index == menu->selected ? -move_label(b, font, menu, label) : 0, label);
    }
    box_close(b);
    return room;
}

void glcd_private_menu_rows(box *b, const glcd_font *font, const glcd_menu *menu)
{
    uint8_t index = glcd_private_menu_top(menu, menu->rows);
    int focus_x = 0;
    int focus_y = -INT16_MAX / 2; /* out of sight, for an empty menu */
    for (uint8_t left = menu->rows; left != 0 && index < menu->count && b->width > 0; left--) {
        int room = draw_row(b, font, menu, index);
        if (index++ == menu->selected) {
            focus_x = menu->editing ? larger(room, 0) : 0;
            focus_y = b->y;
        }
        b->y += b->height;
    }
    b->y = focus_y;
    box_cut_left(b, focus_x);
}

void glcd_menu_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_menu *menu)
{
    box b;
    if (!box_open(&b, s, area)) {
        return;
    }
    if (glcd_has_cells(s)) {
        glcd_private_menu_in_cells(&b, font, menu);
    } else {
        glcd_private_menu_in_pixels(&b, font, menu);
    }
    box_close(&b);
}
