/* What the parts of the menu share, and what the application layer needs of it. */
#ifndef GLCDKIT_WIDGETS_MENU_PRIVATE_H
#define GLCDKIT_WIDGETS_MENU_PRIVATE_H

#include <glcdkit/menu.h>
#include <widgets/box.h>

/* Rows lie in flash. */

GLCD_INLINE const void *item_part(const glcd_menu_item *item, const uint8_t *offset)
{
    return (const uint8_t *)item + glcd_flash_byte(offset);
}

GLCD_INLINE glcd_string label_of(const glcd_menu_item *item)
{
    return glcd_flash_string(item_part(item, &item->label_at));
}

/* A member of the row, which is of this type: ROW_POINTER(action, item, action). */
#define ROW(type, item) ((const glcd_private_##type##_row *)(item))
#define ROW_POINTER(type, item, member) GLCD_FLASH_POINTER(&ROW(type, item)->member)

GLCD_PURE const glcd_menu_item *glcd_private_menu_item(const glcd_menu *menu, uint8_t index);

/*
 * The first of `rows` items in view. The selected one keeps to the middle, so the view needs no
 * state, and the rows of a small view are among those of a larger one.
 */
GLCD_PURE uint8_t glcd_private_menu_top(const glcd_menu *menu, uint8_t rows);

/* The neighbour of `index` from 0 to `last`. A fresh press goes round; a held button stops. */
GLCD_PURE uint8_t glcd_private_next_index(uint8_t index, uint8_t last, bool up, uint8_t repeats);

/*
 * The value one step up or down, kept within the range, which is in RAM. The step grows tenfold
 * with every ten repeats, up to a tenth of the range.
 */
GLCD_PURE int32_t glcd_private_step_number(const glcd_private_number_range *range, int32_t value,
                                           bool up, uint8_t repeats);

/* What a GLCD_PRIVATE_MENU_TEXT was given. */
typedef struct glcd_private_menu_text {
    glcd_string label;
    char *text;
    size_t size;
    void (*hook)(void);
} glcd_private_menu_text;

/* False, with `row` as it was, if the selected row is of another kind. */
GLCD_INLINE bool glcd_private_menu_selected_text(const glcd_menu *menu, glcd_private_menu_text *row)
{
    const glcd_menu_item *item = glcd_private_menu_item(menu, menu->selected);
    if (menu->count == 0 || glcd_flash_byte(&item->kind) != GLCD_PRIVATE_MENU_IS_TEXT) {
        return false;
    }
    row->label = label_of(item);
    row->text = ROW_POINTER(text, item, text);
    row->size = ROW_POINTER(text, item, size); /* it is as wide as a pointer */
    row->hook = ROW_POINTER(text, item, hook);
    return true;
}

/* Drawing. */

/* All that drawing works on, in one piece, so that an AVR reaches it from one pointer. */
typedef struct glcd_private_menu_view {
    box b;
    box_window list;
    int top, width; /* of the row at hand */

    /* For a row's `word`. The part ends where the value does. */
    const glcd_font *font;
    const char *rest; /* it may set this, to leave the end of its words out */
    glcd_digits room;
} menu_view;

/* How far the selected label has moved after these steps. */
GLCD_PURE int glcd_private_menu_label_offset(const glcd_menu *menu, uint16_t steps);

/* Whether there is a title, and room for four rows below its `height`. */
GLCD_INLINE bool shows_title(const box *b, const glcd_menu *menu, uint8_t height, uint8_t pitch)
{
    return b->height >= height + 4 * pitch && !is_empty_text(menu->heading);
}

/* Notes how many rows the part has room for, at least one. True if the table has more. */
bool glcd_private_menu_count_rows(const box *b, const glcd_menu *menu, uint8_t pitch);

#define MIN_THUMB 4

/* Draws the scroll bar on the right of the part, and takes its room off. */
void glcd_private_menu_scroll_bar(box *b, const glcd_menu *menu, uint8_t thumb);

/* A look draws the title and the scroll bar, and leaves the part on the first row. */
void glcd_private_menu_in_pixels(box *b, const glcd_font *font, const glcd_menu *menu);
void glcd_private_menu_in_cells(box *b, const glcd_font *font, const glcd_menu *menu);
void glcd_private_menu_cursor(const box *b);

#endif
