/* One row of a menu or a list: its label, its value, its marks and its focus. */
#include <widgets/look.h>

/* From a row's left to its label, and from its value to its right. A cursor takes a cell. */
#define LEFT_MARGIN(b) (glcd_has_cells((b)->s) ? GLCD_CELL_WIDTH : 3)
#define RIGHT_MARGIN(b) (glcd_has_cells((b)->s) ? 0 : 2)

/* Between a label and what follows it. */
#define GAP GLCD_CELL_WIDTH

/* A label gives way to the value down to this width. */
#define SHORTEST_LABEL (3 * GLCD_CELL_WIDTH)

static void draw_icon(box *b, GLCD_UNUSED const glcd_font *font, const glcd_row *row)
{
    if (!glcd_has_cells(b->s)) {
        int top = b->y + (b->height - glcd_bitmap_height(row->icon)) / 2;
        glcd_blit(b->s, (int16_t)b->x, (int16_t)top, row->icon);
        box_cut_left(b, glcd_bitmap_width(row->icon) + 3);
    }
}

void glcd_row_set_icon(glcd_row *row, const glcd_bitmap *icon)
{
    row->icon = icon;
    row->adorn = icon != NULL ? draw_icon : NULL;
}

/* A padlock stands before the label. */
void glcd_private_adorn_disabled(box *b, GLCD_UNUSED const glcd_font *font,
                                 GLCD_UNUSED const glcd_row *row)
{
    static const cell_mark padlock GLCD_FLASH = {0x78, 0x7F, 0x49, 0x7F, 0x78};
    box_mark(b, 0, padlock);
    box_cut_left(b, glcd_has_cells(b->s) ? GLCD_CELL_WIDTH : CELL_DOTS + 3);
}

/* The label stands in a rule. In cells that is a row of hyphens, and so needs no CGRAM. */
void glcd_private_adorn_heading(box *b, const glcd_font *font, const glcd_row *row)
{
    int y = box_text_top(b, font) + glcd_font_ascent(font) / 2;
    box_rect(b, 0, y, CELL_DOTS, 1);
    box_cut_left(b, glcd_has_cells(b->s) ? 0 : CELL_DOTS);
    int taken =
        smaller(glcd_string_width(font, glcd_translate(row->label)), b->width) + RIGHT_MARGIN(b);
    box_rect(b, b->x + taken, y, b->width - taken, 1);
}

/* Draws it at the right of the part, and takes its room off. */
static void draw_mark(box *b, const glcd_font *font, glcd_row_mark mark)
{
    static const cell_mark unchecked GLCD_FLASH = {0x3E, 0x22, 0x22, 0x22, 0x3E};
    static const cell_mark checked GLCD_FLASH = {0x18, 0x30, 0x18, 0x0C, 0x06};
    if (mark == GLCD_MARK_OPENS) {
        box_text_right(b, font, GLCD_STR(">"));
    } else if (mark != GLCD_MARK_NONE) {
        box_mark(b, -GLCD_CELL_WIDTH, mark == GLCD_MARK_CHECKED ? checked : unchecked);
        b->width -= GLCD_CELL_WIDTH;
    }
}

/* Draws a text, and nothing of it or after it from `end` on. */
static void write_until(const box *b, const glcd_font *font, int x, int end, glcd_string text)
{
    box_clip_right(b, end);
    box_text(b, font, x, text);
}

/*
 * Draws the label, the value and the unit, and returns the x of the value. A label that is too long
 * moves in the room that the value leaves it. Where that is hardly any, the row is crowded: it then
 * shows its label, and the value moves in from the right. So no number rests there cut short.
 */
static int draw_texts(const box *b, const glcd_font *font, const glcd_row *row)
{
    glcd_string label = glcd_translate(row->label);
    glcd_string unit = glcd_translate(row->unit);
    int value_width = glcd_string_width(font, row->value) -
                      glcd_string_width(font, (glcd_string){row->value_end, row->value.in_flash});
    int value_x = b->width - value_width - glcd_string_width(font, unit);
    int wanted = glcd_string_width(font, label);
    uint8_t gap = wanted > 0 && (value_x < b->width || row->mark != GLCD_MARK_NONE) ? GAP : 0;
    wanted += gap;

    int least = GAP + (row->is_text ? b->width / 2 : SHORTEST_LABEL);
    bool is_crowded = value_x < wanted && value_x < least;
    if (is_crowded && row->is_edited) {
        label.bytes = NULL;
        wanted = 0;
    } else if (is_crowded && !row->is_text) {
        wanted = larger(wanted, b->width);
    }
    int shift = row->has_focus || row->is_heading ? box_shift(b, wanted - value_x) : 0;
    if (is_crowded) {
        value_x = larger(value_x, wanted - shift);
    }
    write_until(b, font, value_x + value_width, b->width, unit);
    write_until(b, font, value_x, value_x + value_width, row->value);
    write_until(b, font, -shift, value_x - gap, label);
    return value_x;
}

void box_row(const box *part, const glcd_font *font, const glcd_row *row)
{
    box b = *part;
    box_save(&b, &b.outer);
    box_cut_left(&b, LEFT_MARGIN(&b));
    b.width -= RIGHT_MARGIN(&b);
    if (row->adorn != NULL) {
        row->adorn(&b, font, row);
    }
    int focus_x = b.x - LEFT_MARGIN(&b);
    if (box_enter(&b)) {
        draw_mark(&b, font, row->mark);
        focus_x += larger(draw_texts(&b, font, row), 0);
    }
    box_restore(&b, &b.outer);
    if (row->has_focus) {
        b = *part;
        box_cut_left(&b, row->is_edited ? focus_x : 0);
        box_focus(&b);
    }
}

void glcd_row_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_row *row)
{
    box b;
    if (box_open(&b, s, area)) {
        box_row(&b, font, row);
        box_close(&b);
    }
}
