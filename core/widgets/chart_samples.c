/* A chart's samples, in the part that its axes leave. */
#include <glcdkit/chart.h>
#include <widgets/box.h>
#include <widgets/ratio.h>

DROPPABLE(chart_bars) void glcd_private_chart_bars(box *b, const glcd_chart *chart)
{
    glcd_waveform_options bars = {chart->scale.min, chart->scale.max, GLCD_WAVEFORM_BARS, 0, 0};
    if (bars.min < bars.max) {
        glcd_waveform_draw(b->s, glcd_area_of(0, 0, (int16_t)b->width, (int16_t)b->height),
                           &chart->wave, &bars);
    }
}

/* Where the line has come to, and the rows that it has in that column, which is not drawn yet. */
typedef struct pen {
    int x, y;
    int top, bottom;
} pen;

/* Leads the line to the left, or up or down its column. */
static DROPPABLE(chart_line) void draw_to(const box *b, pen *p, int x, int y)
{
    unsigned across = (unsigned)(p->x - x);
    unsigned rise = (unsigned)(y < p->y ? p->y - y : y - p->y);
    for (unsigned error = across / 2; p->x > x; p->x--) {
        box_column(b, p->x, p->top, p->bottom);
        int before = p->y;
        for (error += rise; error >= across; error -= across) {
            p->y += y < before ? -1 : 1;
        }
        p->top = smaller(p->y, before + 1);
        p->bottom = larger(p->y, before - 1);
    }
    p->y = y;
    p->top = smaller(p->top, y);
    p->bottom = larger(p->bottom, y);
}

/*
 * It runs back in time from the right. A chart always rolls and its scale holds every sample, so
 * this takes far less flash than the waveform's line, which is built for speed.
 */
DROPPABLE(chart_line) void glcd_private_chart_line(box *b, const glcd_chart *chart)
{
    const glcd_waveform *wave = &chart->wave;
    uint16_t max = (uint16_t)chart->scale.max;
    uint16_t units = (uint16_t)(max - (uint16_t)chart->scale.min);
    ratio rows = glcd_private_ratio((uint16_t)(b->height - 1), units);
    ratio columns = glcd_private_ratio((uint16_t)(b->width - 1), (uint16_t)(wave->capacity - 1));
    pen p = {b->width - 1, 0, INT16_MAX, 0};
    uint16_t at = wave->next;
    for (uint16_t age = 0; age < wave->count; age++) {
        at = (uint16_t)((at > 0 ? at : wave->capacity) - 1);
        int y = (int)glcd_private_times((uint16_t)(max - (uint16_t)wave->samples[at]), rows);
        draw_to(b, &p, b->width - 1 - (int)glcd_private_times(age, columns), y);
    }
    box_column(b, p.x, p.top, p.bottom);
}
