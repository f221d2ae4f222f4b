/* What the menu's two looks share: the rows and the scroll bar. */
#include <widgets/menu_private.h>

#define THUMB_WIDTH 3

/* From a row's left to its label, and from its value to its right. A cursor takes a cell. */
#define LEFT_MARGIN(b) (glcd_has_cells((b)->s) ? GLCD_CELL_WIDTH : 3)
#define RIGHT_MARGIN(b) (glcd_has_cells((b)->s) ? 0 : 2)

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
static void draw_value(menu_view *v, const glcd_font *font, const glcd_menu_item *item,
                       int32_t value)
{
    box *b = &v->b;
    v->rest = NULL;
    glcd_private_menu_word_fn *word = GLCD_FLASH_POINTER(&item->word);
    glcd_string words = word != NULL ? word(v, item, value) : glcd_ram_string(NULL);
    int width = -glcd_string_width(font, (glcd_string){v->rest, words.in_flash});
    width += glcd_string_width(font, words);
    glcd_string unit = glcd_flash_string(item_part(item, &item->unit_at));
    b->width = box_align(b, GLCD_ALIGN_END, width + glcd_string_width(font, unit));
    width += b->width;
    box_text(b, font, width, unit);
    box_clip_right(b, width);
    box_text(b, font, b->width, words);
}

/* Returns how far the selected label has moved. */
static int move_label(const box *b, const glcd_font *font, const glcd_menu *menu, glcd_string label)
{
    notes_of(menu)->overhang = (uint16_t)larger(glcd_string_width(font, label) - b->width, 0);
    int offset = glcd_private_menu_label_offset(menu, menu->steps);
    return glcd_has_cells(b->s) ? whole_cells(offset) : offset;
}

/* The part is the selected row, or during an edit its value and a margin. */
static void show_focus(const box *b)
{
    if (glcd_has_cells(b->s)) {
        glcd_private_menu_cursor(b);
    } else {
        box_highlight(b);
    }
}

/* True for the selected row. The part is then that of the focus, measured in the list. */
static bool draw_row(menu_view *v, const glcd_font *font, const glcd_menu *menu, uint8_t index)
{
    box *b = &v->b;
    const glcd_menu_item *item = glcd_private_menu_item(menu, index);
    uint8_t first = glcd_private_menu_top(menu, GLCD_MENU_MAX_ROWS);
    b->width = v->width - RIGHT_MARGIN(b);
    draw_value(v, font, item, menu->readings[(uint8_t)(index - first)]);

    bool has_value = b->width != v->width - RIGHT_MARGIN(b);
    int room = b->width - LEFT_MARGIN(b);
    b->x = LEFT_MARGIN(b);
    b->width = has_value ? room - GLCD_CELL_WIDTH : room;
    if (box_enter(b)) {
        glcd_string label = label_of(item);
        box_text(b, font, index == menu->selected ? -move_label(b, font, menu, label) : 0, label);
    }
    b->x = menu->editing ? larger(room, 0) : 0;
    b->y = v->top;
    b->width = v->width - b->x;
    return index == menu->selected;
}

static void draw_rows(menu_view *v, const glcd_font *font, const glcd_menu *menu)
{
    box *b = &v->b;
    box_save(b, &v->list);
    v->font = font;
    v->top = b->y;
    v->width = b->width;
    uint8_t index = glcd_private_menu_top(menu, menu->rows);
    uint8_t end = (uint8_t)(menu->count < menu->rows ? menu->count : index + menu->rows);
    for (; index != end && v->width > 0; index++, v->top += b->height) {
        /* A value that is wider than its row runs on over the scroll bar. */
        box_place(b, 0, v->top, INT16_MAX, b->height);
        bool has_focus = box_enter(b) && draw_row(v, font, menu, index);
        box_restore(b, &v->list);
        if (has_focus) {
            show_focus(b);
        }
    }
}

void glcd_menu_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_menu *menu)
{
    menu_view v;
    if (!box_open(&v.b, s, area)) {
        return;
    }
    if (glcd_has_cells(s)) {
        glcd_private_menu_in_cells(&v.b, font, menu);
    } else {
        glcd_private_menu_in_pixels(&v.b, font, menu);
    }
    draw_rows(&v, font, menu);
    box_close(&v.b);
}
