/* Text in a box: lines, wrapping, alignment and the ellipsis. Widths are in the font's pixels. */
#include <glcdkit/private/watch.h>
#include <surface/raster.h>
#include <text/glyphs.h>
#include <text/lines.h>

typedef struct layout {
    const glcd_text_style *style;
    glcd_private_line_fn *draw_line;
    uint16_t limit; /* the space after a line's last glyph may hang over the edge */
    int16_t line_height;
} layout;

static void start_layout(layout *l, const glcd_text_style *style, int16_t width)
{
    l->style = style;
    l->limit = (uint16_t)(style->scale > 1 ? width / style->scale : width);
    l->limit = (uint16_t)(l->limit + spacing_of(style->font));
    l->line_height = glcd_private_scaled(style, glcd_font_height(style->font));
}

static uint16_t take_line(const layout *l, glcd_string *rest)
{
    bool wrap = l->style->wrap;
    return glcd_private_break_line(l->style->font, rest, wrap ? l->limit : UINT16_MAX,
                                   wrap ? END_BETWEEN_WORDS : END_AT_NEWLINE);
}

/* The height of the first lines; it stops counting once they reach `enough`. */
static int32_t measure_height(const layout *l, glcd_string text, int16_t enough)
{
    int32_t height = -l->style->line_gap;
    do {
        take_line(l, &text);
        height += (int32_t)l->line_height + l->style->line_gap;
    } while (text.bytes && height < enough);
    return height;
}

static int16_t offset_in(const glcd_surface *s, glcd_align align, int32_t spare, uint8_t cell)
{
    int16_t offset = (int16_t)(spare > 0 ? glcd_private_before(align, (int16_t)spare) : 0);
    return (int16_t)(s->has_cells ? offset - offset % cell : offset);
}

static void draw_box_line(glcd_surface *s, const layout *l, const glcd_area *box, int16_t y,
                          glcd_string text, uint16_t width, bool cut_short)
{
    const glcd_text_style *style = l->style;
    uint16_t dots = 0;
    if (style->ellipsis && (cut_short || width > l->limit)) {
        dots = glcd_private_shorten(style->font, text, &width, l->limit);
    }
    uint16_t used = (uint16_t)glcd_private_scaled(style, (uint16_t)(width + dots));
    uint16_t overhang = glcd_private_overhang(style);
    int16_t spare = (int16_t)(box->width - (int16_t)(used > overhang ? used - overhang : 0));
    int32_t x = (int32_t)box->x + offset_in(s, style->align, spare, GLCD_CELL_WIDTH);
    int32_t end = x + glcd_private_scaled(style, width);

    /* The string runs on past the line, so the window ends it. */
    glcd_private_axis whole = s->x;
    glcd_private_narrow_axis(&s->x, x, end - 1);
    GLCD_PRIVATE_WATCH(cuts, width > l->limit ? text : glcd_ram_string(NULL));
    GLCD_PRIVATE_WATCH(text, s, x, y, style->font, style->scale, text);
    l->draw_line(s, x, y, style, text);
    s->x = whole;
    if (dots) {
        l->draw_line(s, end, y, style, glcd_private_ellipsis());
    }
}

static void draw_lines(glcd_surface *s, const layout *l, const glcd_area *box, glcd_string text)
{
    const glcd_text_style *style = l->style;
    int32_t pitch = (int32_t)l->line_height + style->line_gap;
    int32_t y = box->y;
    int32_t lowest = y + box->height - l->line_height; /* for a line that shows whole */
    if (style->vertical_align != GLCD_ALIGN_START) {
        int32_t height = measure_height(l, text, box->height);
        if (style->ellipsis && height > box->height && height > l->line_height) {
            height -= pitch;
        }
        y += offset_in(s, style->vertical_align, box->height - height, GLCD_CELL_HEIGHT);
    }

    for (bool last = false; !last && text.bytes && y <= s->y.high; y += pitch) {
        glcd_string line = text;
        uint16_t width = take_line(l, &text);
        last = style->ellipsis && y + pitch > lowest;
        if (y + l->line_height > s->y.low) {
            glcd_string rest = text;
            draw_box_line(s, l, box, (int16_t)y, line, width, last && glcd_next_char(&rest));
        }
    }
    GLCD_PRIVATE_WATCH(cuts, y > lowest && !style->ellipsis ? text : glcd_ram_string(NULL));
}

void glcd_private_draw_box(glcd_surface *s, glcd_area box, const glcd_text_style *style,
                           glcd_string string, glcd_private_line_fn *draw_line)
{
    if (!glcd_is_visible(s, box)) {
        return;
    }
    GLCD_PRIVATE_WATCH(open, s, box);
    GLCD_PRIVATE_WATCH(flows, s);
    glcd_private_axis x = s->x;
    glcd_private_axis y = s->y;
    uint8_t flip = s->ink_flip;
    glcd_private_paint_behind(s, style->mode, box);
    if (string.bytes) {
        glcd_private_narrow_axis(&s->x, box.x, (int32_t)box.x + box.width - 1);
        glcd_private_narrow_axis(&s->y, box.y, (int32_t)box.y + box.height - 1);
        layout l;
        start_layout(&l, style, box.width);
        l.draw_line = draw_line;
        draw_lines(s, &l, &box, string);
    }
    s->x = x;
    s->y = y;
    s->ink_flip = flip;
    GLCD_PRIVATE_WATCH(close, s);
}

int16_t glcd_text_box_height(int16_t width, const glcd_text_style *style, glcd_string string)
{
    glcd_string rest = string;
    if (width <= 0 || glcd_next_char(&rest) == 0) {
        return 0;
    }
    layout l;
    start_layout(&l, style, width);
    int32_t height = measure_height(&l, string, INT16_MAX);
    return (int16_t)(height < INT16_MAX ? height : INT16_MAX);
}
