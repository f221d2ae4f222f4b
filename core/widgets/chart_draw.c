/* A chart's axes and labels, around its waveform. */
#include <glcdkit/chart.h>
#include <glcdkit/language.h>
#include <glcdkit/number.h>
#include <widgets/box.h>
#include <widgets/ratio.h>

#define TICK_LENGTH 2
#define LEAST_GRID_PITCH 6

typedef struct picture {
    box b; /* its part is what the labels and the axes have left for the samples */
    const glcd_font *font;
    glcd_chart_scale scale;
    glcd_chart_options options;
    int line;        /* the height of a label */
    int label_width; /* of the scale's; 0 if they are left out */
} picture;

/* The label of a mark, from 0 at the top. It leaves out the decimals that are 0 at every mark. */
static glcd_string label_of(const picture *p, uint8_t mark, glcd_digits *room)
{
    int top = p->scale.max;
    unsigned step = ((unsigned)top - (unsigned)p->scale.min) / p->scale.steps;
    uint8_t decimals = p->options.decimals;
    for (; decimals > 0 && top % 10 == 0 && step % 10 == 0; decimals--) {
        top /= 10;
        step /= 10;
    }
    return glcd_quantity_string(room, top - (int32_t)step * mark, decimals, p->options.unit);
}

static int width_of_label(const picture *p, uint8_t mark)
{
    glcd_digits room;
    return glcd_string_width(p->font, label_of(p, mark, &room));
}

/* 0 if the labels would leave the samples less than a third. */
static int width_of_labels(const picture *p)
{
    if (p->scale.steps == 0 || p->b.height < p->line) {
        return 0;
    }
    int width = larger(width_of_label(p, 0), width_of_label(p, p->scale.steps));
    return width <= p->b.width - p->b.width / 3 ? width : 0;
}

static void draw_label(const picture *p, uint8_t mark, int y)
{
    if (box_reaches(&p->b, y, y + glcd_font_height(p->font))) {
        glcd_digits room;
        glcd_string label = label_of(p, mark, &room);
        box_write(&p->b, p->font, p->label_width - glcd_string_width(p->font, label), y, label);
    }
}

/* The labels of the time axis. Where they would meet, the oldest is left out. */
static void draw_times(const picture *p, int y)
{
    int spare = p->b.width - glcd_string_width(p->font, p->options.newest);
    if (spare >= 0) {
        box_write(&p->b, p->font, p->b.x + spare, y, p->options.newest);
    }
    if (spare > glcd_string_width(p->font, p->options.oldest)) {
        box_write(&p->b, p->font, p->b.x, y, p->options.oldest);
    }
}

static void cut_left(box *b, int width)
{
    b->x += width;
    b->width -= width;
}

/* The scale's ends stand in the first row and the last. A single row has no slot for an axis. */
static void draw_axes_in_cells(picture *p)
{
    box *b = &p->b;
    if (p->label_width == 0) {
        return;
    }
    cut_left(b, p->label_width);
    draw_label(p, 0, 0);
    if (b->height > p->line) {
        draw_label(p, p->scale.steps, b->height - p->line);
        box_rect(b, b->x + CELL_DOTS - 2, 0, 1, b->height);
        cut_left(b, GLCD_CELL_WIDTH);
    }
}

/* A tick and a label for each step; where the labels would touch, for every second, or the ends. */
static void draw_marks(const picture *p)
{
    uint8_t steps = p->scale.steps;
    int rows = p->b.height - 1;
    uint8_t every = 1;
    if (rows / steps <= p->line) {
        every = steps == 4 && rows / 2 > p->line ? 2 : steps;
    }
    ratio pitch = glcd_private_ratio((uint16_t)rows, steps);
    for (uint8_t mark = 0; mark <= steps; mark = (uint8_t)(mark + every)) {
        /* The lowest tick goes on from the time axis, which lies just under the samples. */
        int y = (int)glcd_private_times(mark, pitch) + (mark == steps);
        box_rect(&p->b, p->label_width, p->b.y + y, TICK_LENGTH, 1);
        if (mark == 0 || y >= p->line) {
            draw_label(p, mark, y);
        }
    }
}

static void draw_axes_in_pixels(picture *p, bool has_times)
{
    box *b = &p->b;
    int below = has_times ? 2 : 0;
    if (p->label_width > 0) {
        /* The labels at the ends reach past their ticks. */
        b->y = glcd_font_ascent(p->font) / 2;
        below = has_times ? below : p->line - b->y - 1;
        cut_left(b, p->label_width + TICK_LENGTH);
    }
    b->height -= b->y + below + 1;
    box_rect(b, b->x, b->y, 1, b->height);
    box_rect(b, b->x, b->y + b->height, b->width, 1);
    cut_left(b, 1);
    if (p->label_width > 0 && b->height > 0) {
        draw_marks(p);
    }
}

void glcd_chart_draw(glcd_surface *s, glcd_area area, const glcd_font *font,
                     const glcd_chart *chart, const glcd_chart_options *options)
{
    picture p = {.font = font, .scale = chart->scale};
    box *b = &p.b;
    if (!box_open(b, s, area)) {
        return;
    }
    if (options != NULL) {
        p.options = *options;
    }
    p.options.unit = glcd_translate(p.options.unit);
    p.options.oldest = glcd_translate(p.options.oldest);
    p.options.newest = glcd_translate(p.options.newest);
    p.line = glcd_has_cells(s) ? GLCD_CELL_HEIGHT : glcd_font_height(font);

    /* The labels of the time axis take a row, if that leaves three more. */
    bool has_times = (p.options.oldest.bytes != NULL || p.options.newest.bytes != NULL) &&
                     b->height / 4 >= p.line;
    b->height -= has_times ? p.line : 0;
    int times_y = b->height;
    p.label_width = width_of_labels(&p);

    glcd_waveform_options graph = {.min = p.scale.min, .max = p.scale.max, .mode = p.options.mode};
    if (glcd_has_cells(s)) {
        draw_axes_in_cells(&p);
        graph.mode = GLCD_WAVEFORM_BARS;
    } else {
        draw_axes_in_pixels(&p, has_times);
        graph.grid_rows = b->height > p.scale.steps * LEAST_GRID_PITCH ? p.scale.steps : 0;
    }
    if (has_times) {
        draw_times(&p, times_y);
    }
    glcd_area plot =
        glcd_area_of((int16_t)b->x, (int16_t)b->y, (int16_t)b->width, (int16_t)b->height);
    glcd_waveform_draw(s, plot, &chart->wave, &graph);
    box_close(b);
}
