/* The calls of <glcdkit/layout.h>. */
#include <glcdkit/layout.h>
#include <widgets/box.h>

glcd_area glcd_column(const glcd_surface *s, glcd_area area, uint8_t index, uint8_t count)
{
    int width = index < count && area.width > 0 ? area.width / count : 0;
    if (glcd_has_cells(s)) {
        width = whole_cells(width);
    }
    glcd_cut_left(&area, index * width);
    return glcd_cut_left(&area, width);
}

/* The box centres the capitals, which in a tight area would cut the descenders off. */
static bool open_line(box *b, glcd_surface *s, glcd_area area, const glcd_font *font)
{
    if (!box_open(b, s, area)) {
        return false;
    }
    int spare = smaller(b->height, GLCD_MAX_SIZE) - glcd_font_height(font);
    b->height = smaller(b->height, larger(2 * spare + 1, 0) + glcd_font_ascent(font));
    return true;
}

void glcd_label(glcd_surface *s, glcd_area area, const glcd_font *font, glcd_align align,
                glcd_string text)
{
    box b;
    if (open_line(&b, s, area, font)) {
        box_text(&b, font, box_align(&b, align, glcd_string_width(font, text)), text);
        box_close(&b);
    }
}

void glcd_label_value(glcd_surface *s, glcd_area area, const glcd_font *font, glcd_string label,
                      glcd_string value)
{
    box b;
    if (open_line(&b, s, area, font)) {
        box_text_right(&b, font, value);
        glcd_area rest = glcd_area_of(area.x, area.y, (int16_t)b.width, area.height);
        box_close(&b);
        glcd_label(s, rest, font, GLCD_ALIGN_START, label);
    }
}
