/* The editors' look on pixels. */
#include <app/editor.h>
#include <glcdkit/scale.h>

#define PADDING 2
#define TRACK_HEIGHT 5

DROPPABLE(pixel_editor) void glcd_private_pixel_field(editor_box *e, const char *text)
{
    box *b = &e->b;
    box_fill(b, 0, -1, 0, 0);
    int width = glcd_text_width(e->font, text);
    b->width = smaller(b->width, width + PADDING + 1);
    b->width += box_shift(b, width + 1 - b->width);
    box_text(b, e->font, b->width - width - 1, glcd_ram_string(text));
    box_fill(b, -1, 0, 0, 0);
    b->y += e->bottom > 2 * b->height;
}

DROPPABLE(pixel_editor)
void glcd_private_pixel_key(editor_box *e, glcd_string label, bool is_selected)
{
    box_line(&e->b, e->font, label);
    if (is_selected) {
        box_invert(&e->b, 0, 0, 0, -1);
    }
}

void glcd_private_pixel_gauge(editor_box *e, const glcd_private_number_editor *number)
{
    box *b = &e->b;
    box_inset(b, b->width >> 4, 0);
    int row = b->height + 2 * PADDING;
    int spare = e->bottom - b->y - row - TRACK_HEIGHT;
    if (spare >= 0) {
        b->y += (spare >> 1) + row;
        b->height = TRACK_HEIGHT;
        box_frame(b);
        const glcd_private_number_range *range = &number->range;
        int filled =
            glcd_scale(number->step.value, range->min, range->max, (int16_t)(b->width - 2));
        box_rect(b, b->x + 1, b->y + 1, filled, TRACK_HEIGHT - 2);
        b->y -= row;
        b->height = row;
    }
}
