/* A chart's axes and labels. */
#include <glcdkit/chart.h>
#include <glcdkit/language.h>
#include <glcdkit/number.h>
#include <widgets/box.h>
#include <widgets/ratio.h>

#define TICK_LENGTH 2
#define LEAST_GRID_PITCH 6
#define DOT_PITCH 4
#define MEASURE_ONLY (-1) /* in place of a y */

typedef struct picture {
    box b; /* its part is what the labels and the axes have left for the samples */
    const glcd_font *font;
    const glcd_chart_scale *scale;
    const glcd_chart_options *options;
    int label_width; /* of the scale's; 0 if they are left out */
} picture;

/*
 * Draws the label of a mark, from 0 at the top, and returns its width. It leaves out the decimals
 * that are 0 at every mark.
 */
static int write_mark(const picture *p, uint8_t mark, int y)
{
    int top = p->scale->max;
    unsigned step = ((unsigned)top - (unsigned)p->scale->min) / p->scale->steps;
    uint8_t decimals = p->options->decimals;
    /* The ends of a scale of several steps are multiples of the step. */
    for (; decimals > 0 && step % 10 == 0 && p->scale->steps > 1; decimals--) {
        top /= 10;
        step /= 10;
    }
    int16_t value = (int16_t)((unsigned)top - step * mark);
    glcd_digits room;
    glcd_string label =
        glcd_quantity_string(&room, value, decimals, glcd_translate(p->options->unit));
    int width = glcd_string_width(p->font, label);
    if (y != MEASURE_ONLY) {
        box_write(&p->b, p->font, p->label_width - width, y, label);
    }
    return width;
}

/* 0 if the labels would leave the samples less than a third. */
static int width_of_marks(const picture *p, uint8_t line)
{
    if (p->scale->steps == 0 || p->b.height < line) {
        return 0;
    }
    int width =
        larger(write_mark(p, 0, MEASURE_ONLY), write_mark(p, p->scale->steps, MEASURE_ONLY));
    return width <= p->b.width - p->b.width / 3 ? width : 0;
}

static void draw_mark(const picture *p, uint8_t mark, int y)
{
    if (box_reaches(&p->b, y, y + glcd_font_height(p->font))) {
        write_mark(p, mark, y);
    }
}

/* The labels of the time axis. Where they would meet, the oldest is left out. */
static void draw_times(const picture *p, int y)
{
    glcd_string label = glcd_translate(p->options->newest);
    int spare = p->b.width - glcd_string_width(p->font, label);
    if (spare >= 0) {
        box_write(&p->b, p->font, p->b.x + spare, y, label);
    }
    label = glcd_translate(p->options->oldest);
    if (spare > glcd_string_width(p->font, label)) {
        box_write(&p->b, p->font, p->b.x, y, label);
    }
}

/* The scale's ends stand in the first row and the last. A single row has no slot for an axis. */
static void draw_axes_in_cells(picture *p)
{
    box *b = &p->b;
    if (p->label_width == 0) {
        return;
    }
    box_cut_left(b, p->label_width);
    draw_mark(p, 0, 0);
    if (b->height > GLCD_CELL_HEIGHT) {
        draw_mark(p, p->scale->steps, b->height - GLCD_CELL_HEIGHT);
        box_fill(b, CELL_DOTS - 2, 0, CELL_DOTS - 1, 0);
        box_cut_left(b, GLCD_CELL_WIDTH);
    }
}

/*
 * A dotted line, a tick and a label for each step. Where the labels would touch, every second step
 * has one, or only the ends.
 */
static void draw_steps(const picture *p, uint8_t line)
{
    const box *b = &p->b;
    uint8_t steps = p->scale->steps;
    int rows = b->height - 1;
    ratio pitch = glcd_private_ratio((uint16_t)rows, steps);
    for (uint8_t mark = 0; mark <= steps; mark++) {
        int y = (int)glcd_private_times(mark, pitch);
        bool has_label = mark == 0 || y >= line;
        if (mark == steps) {
            y++; /* its tick goes on from the time axis, which lies just under the samples */
        } else if (mark > 0) {
            for (int x = 0; x < b->width && rows >= steps * LEAST_GRID_PITCH; x += DOT_PITCH) {
                box_column(b, b->x + x, b->y + y, b->y + y);
            }
            has_label = rows >= (line + 1) * (steps == 4 && mark == 2 ? 2 : steps);
        }
        if (has_label && p->label_width > 0) {
            box_rect(b, p->label_width, b->y + y, TICK_LENGTH, 1);
            draw_mark(p, mark, y);
        }
    }
}

static void draw_axes_in_pixels(picture *p, uint8_t line, bool has_times)
{
    box *b = &p->b;
    uint8_t below = has_times ? 2 : 0;
    if (p->label_width > 0) {
        /* The labels at the ends reach past their ticks. */
        uint8_t above = glcd_font_ascent(p->font) / 2;
        below = has_times ? below : (uint8_t)(line - above - 1);
        box_cut_top(b, above);
        box_cut_left(b, p->label_width + TICK_LENGTH);
    }
    b->height -= below;
    box_fill(b, 0, 0, 1, -1);
    box_fill(b, 0, -1, 0, 0);
    b->height--;
    box_cut_left(b, 1);
    if (b->height > 0) {
        draw_steps(p, line);
    }
}

void glcd_private_chart_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                             const glcd_chart *chart, const glcd_chart_options *options,
                             glcd_private_chart_look *look)
{
    picture p;
    p.font = font;
    p.scale = &chart->scale;
    p.options = options;
    box *b = &p.b;
    if (!box_open(b, s, area)) {
        return;
    }
    uint8_t line = glcd_has_cells(s) ? GLCD_CELL_HEIGHT : line_height(font);

    /* The labels of the time axis take a row, if that leaves three more. */
    bool has_times =
        (options->oldest.bytes != NULL || options->newest.bytes != NULL) && b->height >= 4 * line;
    b->height -= has_times ? line : 0;
    int times_y = b->height;
    p.label_width = width_of_marks(&p, line);
    if (glcd_has_cells(s)) {
        draw_axes_in_cells(&p);
    } else {
        draw_axes_in_pixels(&p, line, has_times);
    }
    if (has_times) {
        draw_times(&p, times_y);
    }
    if (box_enter(b)) {
        look(b, chart);
    }
    box_close(b);
}
