/* One line of text in a style. */
#include <glcdkit/private/watch.h>
#include <surface/raster.h>
#include <text/lines.h>

int16_t glcd_private_scaled(const glcd_text_style *style, uint16_t length)
{
    uint32_t scaled = (uint32_t)length * (style->scale ? style->scale : 1U);
    return (int16_t)(scaled > INT16_MAX ? INT16_MAX : scaled);
}

void glcd_private_draw_unscaled(glcd_surface *s, int32_t x, int16_t y, const glcd_text_style *style,
                                glcd_string string)
{
    glcd_private_axis axis = s->x;
    if (x < INT16_MIN && axis.low < 0) {
        /* It ends left of 0. Move it and the window by 32,768, which leaves the columns as they
         * are. */
        x -= INT16_MIN;
        s->x.low = moved(axis.low, 0x8000);
        s->x.high = (int16_t)(axis.high < 0 ? moved(axis.high, 0x8000) : INT16_MAX);
    }
    if (x == (int16_t)x) {
        glcd_private_draw_string(s, (int16_t)x, y, style->font, string);
    }
    s->x = axis;
}

void glcd_private_paint_behind(glcd_surface *s, glcd_text_mode mode, glcd_area area)
{
    if (mode == GLCD_TEXT_TRANSPARENT || (mode == GLCD_TEXT_OPAQUE && !has_paper(s))) {
        return;
    }
    if (mode == GLCD_TEXT_OPAQUE) {
        swap_ink_and_paper(s);
    }
    glcd_fill_area(s, area);
    swap_ink_and_paper(s);
}

int16_t glcd_styled_width(const glcd_text_style *style, glcd_string string)
{
    return glcd_private_scaled(style, (uint16_t)glcd_string_width(style->font, string));
}

void glcd_private_draw_styled(glcd_surface *s, int16_t x, int16_t y, const glcd_text_style *style,
                              glcd_string string, glcd_private_line_fn *draw_line)
{
    glcd_area area = {x, y, 0, glcd_private_scaled(style, glcd_font_height(style->font))};
    if (is_empty(glcd_private_clip(&s->y, y, area.height))) {
        GLCD_PRIVATE_WATCH(text, s,
                           x - glcd_private_before(style->align, glcd_styled_width(style, string)),
                           y, style->font, style->scale, string);
        return;
    }
    if (style->mode != GLCD_TEXT_TRANSPARENT || style->align != GLCD_ALIGN_START) {
        area.width = glcd_styled_width(style, string);
    }
    int16_t width = area.width;
    int32_t left = (int32_t)x - glcd_private_before(style->align, width);
    if (left < INT16_MIN) {
        area.width = (int16_t)(area.width + left - INT16_MIN);
    }
    area.x = (int16_t)(left < INT16_MIN ? INT16_MIN : left);

    uint8_t flip = s->ink_flip;
    glcd_private_paint_behind(s, style->mode, area);
    uint16_t overhang = glcd_private_overhang(style);
    if (overhang && width > (int32_t)overhang) {
        left = (int32_t)x - glcd_private_before(style->align, (int16_t)(width - (int16_t)overhang));
    }
    GLCD_PRIVATE_WATCH(text, s, left, y, style->font, style->scale, string);
    draw_line(s, left, y, style, string);
    s->ink_flip = flip;
}

void glcd_grid_text(glcd_surface *s, uint8_t column, uint8_t row, const glcd_font *font,
                    glcd_string string)
{
    uint8_t height = glcd_font_height(font);
    uint16_t x = (uint16_t)(column * (uint16_t)glcd_font_pitch(font));
    uint16_t y = (uint16_t)(row * (uint16_t)height);
    if (x > INT16_MAX || y > INT16_MAX || is_empty(glcd_private_clip(&s->y, (int16_t)y, height))) {
        GLCD_PRIVATE_WATCH(text, s, x, (int16_t)(y < INT16_MAX ? y : INT16_MAX), font, 1, string);
        return;
    }
    glcd_area area = {(int16_t)x, (int16_t)y, glcd_string_width(font, string), height};
    glcd_private_paint_behind(s, GLCD_TEXT_OPAQUE, area);
    glcd_private_draw_string(s, area.x, area.y, font, string);
}
