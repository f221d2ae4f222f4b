#include "convert.h"

#include "decode/svg.h"
#include "plan.h"
#include "review.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* A decoder that shrinks must leave this many pixels, each way, to average into one. */
    OVERSAMPLING = 4,
    SURVEY_PIXELS = 1 << 20 /* over all frames, to find the margins of a drawing */
};

typedef struct job {
    const options *o;
    bitmap *b;
    plan plan;
    size_t cells_seen;
    window part; /* of each cell of a drawing, from 0 to 1 */
} job;

static bool is_next_cell_wanted(job *j)
{
    size_t index = j->cells_seen++;
    return index >= j->o->first_frame && (!j->o->frame_limit || index < j->o->frame_limit);
}

static void take_cell(job *j, picture cell, unsigned milliseconds)
{
    const options *o = j->o;
    cell = picture_turn(picture_turn(cell, o->rotation), o->flips);
    milliseconds = milliseconds < UINT16_MAX ? milliseconds : UINT16_MAX;
    picture tones = picture_resized(&cell, j->plan.kept);
    j->b->frames[j->b->frame_count++] = (frame){
        .tones = tones,
        .milliseconds = o->has_delay ? o->delay : milliseconds,
        .has_colour = !picture_is_opaque(&tones) && picture_has_colour(&cell),
    };
}

static void take_frame(decoder *d, const picture *whole, unsigned milliseconds)
{
    job *j = d->context;
    int n = d->shrunk;
    for (size_t i = 0; i < extent_pixels(j->plan.grid); i++) {
        area cell = plan_cell(&j->plan, i, j->o);
        extent size = {(cell.size.width + n - 1) / n, (cell.size.height + n - 1) / n};
        if (is_next_cell_wanted(j)) {
            take_cell(j, picture_crop(*whole, (area){cell.x / n, cell.y / n, size}), milliseconds);
        }
    }
}

/* Whoever sets a threshold or dithers wants the greys of the edges. */
static bool draw_cells(job *j, decoder *d)
{
    const options *o = j->o;
    bool is_crisp = !o->ink.has_threshold && !o->ink.dither;
    bool good = true;
    for (size_t i = 0; good && i < extent_pixels(j->plan.grid); i++) {
        if (!is_next_cell_wanted(j)) {
            continue;
        }
        area cell = plan_cell(&j->plan, i, o);
        window part = {cell.x + j->part.x * cell.size.width, cell.y + j->part.y * cell.size.height,
                       j->part.width * cell.size.width, j->part.height * cell.size.height};
        picture drawn;
        good = svg_draw(d, part, extent_turn(j->plan.kept, o->rotation), is_crisp, &drawn);
        if (good) {
            take_cell(j, drawn, 0);
        }
        free(drawn.corner);
    }
    return good;
}

/* Adds an input's frames, each of the size `kept`, or as the options say if that is 0x0. */
static bool load(job *j, const input *in, extent kept)
{
    plan_make(&j->plan, in, j->o);
    j->plan.kept = kept.width ? kept : j->plan.kept;
    extent cell = extent_turn(j->plan.cell, j->o->rotation);
    int across = cell.width / j->plan.kept.width;
    int down = cell.height / j->plan.kept.height;
    decoder d = {
        .data = in->data,
        .size = in->size,
        .take = take_frame,
        .context = j,
        .may_shrink = (across < down ? across : down) / OVERSAMPLING,
        .light_is_ink = j->o->ink.light_is_ink,
        .shrunk = 1,
    };
    if (in->frames) {
        for (const frame *f = in->frames; f < in->frames + in->frame_count; f++) {
            take_frame(&d, &f->tones, f->milliseconds);
        }
        return true;
    }
    if (in->is_drawing) {
        d.kind = in->kind;
        d.frame_size = in->frame_size;
    }
    return (in->is_drawing ? draw_cells(j, &d) : decode(&d)) ||
           glcd_host_error("%s: %s", in->name, d.error);
}

static void apply_to_all(const ink_rule *rule, bitmap *b)
{
    for (size_t i = 0; i < b->frame_count; i++) {
        ink_apply(rule, &b->frames[i]);
    }
}

static void widen(int *low, int *high, int value)
{
    *low = value < *low ? value : *low;
    *high = value > *high ? value : *high;
}

/* The least area that holds every frame's mask or, with none, its ink. All of a blank bitmap. */
static area used_area(const bitmap *b)
{
    extent size = b->frames->tones.size;
    int left = size.width;
    int top = size.height;
    int right = -1;
    int bottom = -1;
    for (const frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        const uint8_t *used = f->mask ? f->mask : f->ink;
        for (int y = 0; y < size.height; y++) {
            for (int x = 0; x < size.width; x++) {
                if (*used++) {
                    widen(&left, &right, x);
                    widen(&top, &bottom, y);
                }
            }
        }
    }
    return right < 0 ? (area){0, 0, size} : (area){left, top, {right - left + 1, bottom - top + 1}};
}

static void free_frames(bitmap *b)
{
    for (size_t i = 0; i < b->frame_count; i++) {
        free(b->frames[i].tones.corner);
        free(b->frames[i].ink);
        free(b->frames[i].mask);
    }
    b->frame_count = 0;
}

static bool load_all(job j, const input *inputs, size_t count, extent kept, ink_rule *rule)
{
    for (size_t i = 0; i < count; i++) {
        if (!load(&j, &inputs[i], kept)) {
            return false;
        }
    }
    *rule = ink_choose(j.b->frames, j.b->frame_count, &j.o->ink);
    apply_to_all(rule, j.b);
    return true;
}

/* Drawings are drawn twice: large and upright to find their margins, and then without them. */
static bool load_trimmed(job j, const input *inputs, size_t count, size_t frames, ink_rule *rule)
{
    const options *o = j.o;
    options upright = *o;
    upright.rotation = upright.flips = 0;
    upright.ink.dither = DITHER_NONE;
    plan_make(&j.plan, inputs, o);
    int side = 16;
    while ((size_t)(4 * side * side) * frames <= SURVEY_PIXELS) {
        side *= 2;
    }
    extent whole = extent_fit(j.plan.cell, (extent){side, side});
    j.o = &upright;
    if (!load_all(j, inputs, count, whole, rule)) {
        return false;
    }
    area used = used_area(j.b);
    free_frames(j.b);
    j.o = o;
    j.part =
        (window){(double)used.x / whole.width, (double)used.y / whole.height,
                 (double)used.size.width / whole.width, (double)used.size.height / whole.height};
    extent kept = plan_fitted(extent_turn(used.size, o->rotation), o);
    return plan_check_result(j.b->source, kept, frames, o) &&
           load_all(j, inputs, count, kept, rule);
}

static bool trim_and_fit(bitmap *b, ink_rule *rule, const options *o)
{
    area used = used_area(b);
    extent size = plan_fitted(used.size, o);
    if (!plan_check_result(b->source, size, b->frame_count, o)) {
        return false;
    }
    for (frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        picture part = picture_crop(f->tones, used);
        picture resized = picture_resized(&part, size);
        free(f->tones.corner);
        f->tones = resized;
    }
    apply_to_all(rule, b);
    /* Shrinking pales thin lines, which calls for a new threshold, if any paper is left to tell. */
    if (!extent_holds(size, used.size) && bitmap_has(b, 0)) {
        *rule = ink_choose(b->frames, b->frame_count, &o->ink);
        apply_to_all(rule, b);
    }
    return true;
}

static void centre(uint8_t **plane, extent size, extent whole)
{
    if (!*plane || extent_equal(size, whole)) {
        return;
    }
    uint8_t *wider = glcd_host_alloc(extent_pixels(whole), 1);
    ptrdiff_t left = (whole.width - size.width) / 2;
    ptrdiff_t top = (whole.height - size.height) / 2;
    for (ptrdiff_t y = 0; y < size.height; y++) {
        memcpy(wider + (top + y) * whole.width + left, *plane + y * size.width, (size_t)size.width);
    }
    free(*plane);
    *plane = wider;
}

bool convert(bitmap *b, const input *inputs, size_t count, const options *o)
{
    size_t frames = 0;
    b->source = inputs->name;
    if (!plan_check_inputs(inputs, count, o, &frames)) {
        return false;
    }
    b->frames = glcd_host_alloc(frames, sizeof *b->frames);
    bool is_redrawn = o->trim && o->fit.width;
    for (const input *in = inputs; in < inputs + count; in++) {
        is_redrawn = is_redrawn && in->is_drawing;
    }
    job j = {.o = o, .b = b, .part = {0, 0, 1, 1}};
    ink_rule rule;
    if (is_redrawn ? !load_trimmed(j, inputs, count, frames, &rule)
                   : !load_all(j, inputs, count, (extent){0, 0}, &rule) ||
                         (o->trim && !trim_and_fit(b, &rule, o))) {
        return false;
    }
    for (const input *in = inputs; in < inputs + count && !o->quiet; in++) {
        if (in->warning) {
            glcd_host_warning("%s: %s", in->name, in->warning);
        }
    }
    if (!o->quiet) {
        review(b, &rule);
    }
    b->size = plan_padded(b->frames->tones.size, o);
    for (frame *f = b->frames; f < b->frames + b->frame_count; f++) {
        centre(&f->ink, f->tones.size, b->size);
        centre(&f->mask, f->tones.size, b->size);
        free(f->tones.corner);
        f->tones.corner = NULL;
    }
    return true;
}

void bitmap_free(bitmap *b)
{
    free_frames(b);
    free(b->frames);
    free(b->name);
}
