/* The editors' look on pixels. */
#include <app/editor.h>
#include <glcdkit/scale.h>

#define PADDING 2
#define TRACK_HEIGHT 5

void glcd_private_pixel_title(box *b, const glcd_font *font, glcd_string title)
{
    box_text(b, font, PADDING, title);
    box_invert(b, 0, 0, 0, -1);
}

void glcd_private_pixel_field(box *b, const glcd_font *font, const char *text, bool has_cursor)
{
    int width = glcd_text_width(font, text);
    int x = smaller(PADDING, b->width - PADDING - width);
    box_text(b, font, x, glcd_ram_string(text));
    if (has_cursor) {
        box_rect(b, x + width, b->y, 1, b->height - 1);
    }
    box_fill(b, 0, -1, 0, 0);
}

void glcd_private_pixel_key(box *b, const glcd_font *font, glcd_string label, bool is_selected)
{
    box_text_center(b, font, label);
    if (is_selected) {
        b->height--;
        box_highlight(b);
        b->height++;
    }
}

void glcd_private_pixel_number(box *b, const glcd_font *font,
                               const glcd_private_number_editor *editor)
{
    int margin = b->width >> 4;
    box_cut_left(b, margin);
    b->width -= margin;
    int row = glcd_row_height(b->s, font) + 2 * PADDING;
    int spare = b->height - row - TRACK_HEIGHT;
    if (spare >= 0) {
        b->y += (spare >> 1) + row;
        b->height = TRACK_HEIGHT;
        box_frame(b);
        int filled = glcd_scale(editor->value, editor->min, editor->max, (int16_t)(b->width - 2));
        box_rect(b, b->x + 1, b->y + 1, filled, TRACK_HEIGHT - 2);
        b->y -= row;
        b->height = row;
    }
    glcd_private_draw_number(b, font, editor);
}
