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

static int width_of(const glcd_string *text, const glcd_font *font)
{
    return glcd_string_width(font, *text);
}

/* Draws a text that starts at `x`. The part then ends there, and so does the window. */
static void write_and_cut(box *b, const glcd_font *font, int x, const glcd_string *text)
{
    box_clip_right(b, b->width);
    b->width = x;
    box_text(b, font, x, *text);
}

static void draw_mark(box *b, const glcd_font *font, glcd_row_mark mark)
{
    static const cell_mark unchecked GLCD_FLASH = {0x3E, 0x22, 0x22, 0x22, 0x3E};
    static const cell_mark checked GLCD_FLASH = {0x18, 0x30, 0x18, 0x0C, 0x06};
    if (mark == GLCD_MARK_OPENS) {
        box_text_right(b, font, GLCD_STR(">"));
    } else if (mark != GLCD_MARK_NONE) {
        b->width -= GLCD_CELL_WIDTH;
        box_mark(b, b->width, mark == GLCD_MARK_CHECKED ? checked : unchecked);
    }
}

/*
 * Draws the mark and the texts from right to left, and returns the x of the value. A label that is
 * too long moves in the room that the value leaves it. Where that is hardly any, the row is
 * crowded, and the two show in turn: a value that fits moves out to the right, and one that does
 * not moves in from there. So no number rests in a row cut short.
 */
static int draw_contents(box *b, const glcd_font *font, glcd_row *row)
{
    int whole = b->width;
    draw_mark(b, font, row->mark);
    row->label = glcd_translate(row->label);
    row->unit = glcd_translate(row->unit);
    glcd_string beyond = {row->value_end, row->value.in_flash};
    int value_width = width_of(&row->value, font) - glcd_string_width(font, beyond);
    int x = b->width - value_width - width_of(&row->unit, font);
    int wanted = width_of(&row->label, font);
    uint8_t gap = wanted > 0 && x < whole ? GAP : 0;
    wanted += gap;

    bool is_crowded = x < wanted && (x < SHORTEST_LABEL + GAP || row->is_text);
    if (is_crowded && row->is_edited) {
        row->label.bytes = NULL;
        wanted = 0;
    } else if (x < 0 && !row->is_text) {
        wanted = larger(wanted, b->width);
    }
    int shift = row->has_focus || row->is_heading ? box_shift(b, wanted - x) : 0;
    if (x < 0 || (is_crowded && row->is_text)) {
        x = wanted - shift;
    } else if (is_crowded) {
        x += shift;
        shift = larger(x - gap - b->width, 0);
        x -= shift;
    }
    write_and_cut(b, font, x + value_width, &row->unit);
    write_and_cut(b, font, x, &row->value);
    b->width -= gap;
    write_and_cut(b, font, -shift, &row->label);
    return x;
}

void box_row(row_box *r, const glcd_font *font)
{
    box *b = &r->b;
    glcd_row *row = &r->row;
    int y = b->y;
    int width = b->width;
    box_save(b, &r->window);
    b->x = LEFT_MARGIN(b);
    b->width -= LEFT_MARGIN(b) + RIGHT_MARGIN(b);
    if (row->adorn != NULL) {
        row->adorn(b, font, row);
    }
    int focus_x = b->x - LEFT_MARGIN(b);
    if (box_enter(b)) {
        focus_x += larger(draw_contents(b, font, row), 0);
    }
    box_restore(b, &r->window);
    b->x = row->is_edited ? focus_x : 0;
    b->y = y;
    b->width = width - b->x;
    if (row->has_focus) {
        box_focus(b);
    }
    b->width = width;
}

void glcd_row_draw(glcd_surface *s, glcd_area area, const glcd_font *font, const glcd_row *row)
{
    GLCD_PRIVATE_WATCH(focus, s, row->has_focus ? area : glcd_area_of(0, 0, 0, 0));
    row_box r;
    if (box_open(&r.b, s, area)) {
        r.row = *row;
        box_row(&r, font);
        box_close(&r.b);
    }
}
