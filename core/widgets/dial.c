/* The dial, in pixels. In cells its draw call shows a progress bar. */
#include <glcdkit/dial.h>
#include <widgets/box.h>

#define SWEEP 240
#define START (-SWEEP / 2)
#define DEFAULT_DIVISIONS 4

#define BOLD_RADIUS 20 /* from which the needle tapers */

/* From here on, the part's corner is the hub. */

static DROPPABLE(dial) void draw_spoke(const box *b, int x0, int y0, int x1, int y1)
{
    y0 += b->y;
    y1 += b->y;
    if (box_reaches(b, smaller(y0, y1), larger(y0, y1) + 1)) {
        glcd_line(b->s, (int16_t)(b->x + x0), (int16_t)y0, (int16_t)(b->x + x1), (int16_t)y1);
    }
}

GLCD_INLINE int x_at(int radius, int angle)
{
    return glcd_sine((int16_t)radius, (int16_t)angle);
}

GLCD_INLINE int y_at(int radius, int angle)
{
    return -glcd_cosine((int16_t)radius, (int16_t)angle);
}

static void draw_ticks(const box *b, int radius, int inner, uint8_t divisions)
{
    int length = radius - inner + 1;
    /* From the top down. Each tick on the right has its twin on the left. */
    for (unsigned halves = divisions & 1U; halves <= divisions; halves += 2) {
        int angle = halves == 0 ? 0 : (int)(halves * (SWEEP / 2U) / divisions);
        int y = y_at(inner, angle);
        if (b->y + y - length > b->s->y.high) {
            return;
        }
        if (b->y + y < b->s->y.low - length) {
            continue;
        }
        int x = x_at(inner, angle);
        int outer_x = x_at(radius, angle);
        int outer_y = y_at(radius, angle);
        draw_spoke(b, x, y, outer_x, outer_y);
        draw_spoke(b, -x, y, -outer_x, outer_y);
    }
}

static void draw_needle(const box *b, int length, int angle, bool bold)
{
    int x = x_at(length, angle);
    int y = y_at(length, angle);
    draw_spoke(b, 0, 0, x, y);
    if (bold) {
        bool steep = angle > -45 && angle < 45;
        draw_spoke(b, steep, !steep, x, y);
        draw_spoke(b, -steep, -!steep, x, y);
        box_rect(b, b->x - 2, b->y - 1, 5, 3);
    }
    box_rect(b, b->x - 1, b->y - 1 - bold, 3, bold ? 5 : 3);
}

/* The scale ends half a radius below the hub. */
static DROPPABLE(dial) int radius_in(const box *b)
{
    return smaller((b->width - 1) >> 1, (int)((unsigned)larger(b->height - 1, 0) * 2U / 3U));
}

GLCD_INLINE int height_of(int radius)
{
    return radius + (radius >> 1) + 1;
}

/* The label lies between the ends of the scale, or below them. Then the dial gets less height. */
DROPPABLE(dial_label) void glcd_private_dial_label(box *b, const glcd_dial_options *options)
{
    int width = glcd_string_width(options->font, options->label);
    int lowest = b->height - glcd_font_ascent(options->font);
    int radius = radius_in(b);
    if (width > radius + (radius >> 2)) {
        b->height = lowest - 2;
        radius = radius_in(b);
    }
    box_write(b, options->font, box_align(b, GLCD_ALIGN_CENTER, width),
              smaller(height_of(radius) + 2, lowest), options->label);
}

static void draw_dial(box *b, int angle, uint8_t divisions, bool at_top)
{
    int radius = radius_in(b);
    b->y = at_top ? 0 : (b->height - height_of(radius)) >> 1;
    b->height = height_of(radius);

    /* The clip window cuts the circle to the scale. */
    if (!box_enter(b)) {
        return;
    }
    b->x = (b->width - 1) >> 1;
    b->y = radius;
    glcd_circle(b->s, (int16_t)b->x, (int16_t)radius, (int16_t)radius);
    int inner = radius - 2 - (radius >> 4);
    draw_ticks(b, radius, inner, divisions ? divisions : DEFAULT_DIVISIONS);
    draw_needle(b, larger(inner - 2, 0), angle, radius >= BOLD_RADIUS);
}

DROPPABLE(dial)
void glcd_private_dial_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height,
                            int32_t value, const glcd_dial_options *options,
                            glcd_private_dial_label_fn *draw_label, glcd_private_scale_fn *scale)
{
    box b;
    if (!box_open(&b, s, glcd_area_of(x, y, width, height))) {
        return;
    }
    bool labelled = draw_label != NULL && !is_empty_text(options->label);
    if (labelled) {
        draw_label(&b, options);
    }
    draw_dial(&b, START + scale(value, options->min, options->max, SWEEP), options->divisions,
              labelled);
    box_close(&b);
}
