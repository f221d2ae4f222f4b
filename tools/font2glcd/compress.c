/*
 * Each column is cut into runs of ink. A run is linked to one in the column before where that takes
 * fewer bits than a new stroke, and the chains are the strokes.
 */
#include "compress.h"

#include <glcd_host/memory.h>
#include <stdlib.h>

typedef struct run {
    int x, top, bottom; /* both included */
    struct run *next;   /* in its stroke */
    bool follows;       /* another in its stroke */
} run;

typedef struct writer {
    FILE *out;
    unsigned byte;
    int filled;
} writer;

static int bits_in(int value)
{
    int count = 0;
    while (value >> count) {
        count++;
    }
    return count;
}

static void put_bits(writer *w, int value, int count)
{
    while (count--) {
        w->byte = w->byte << 1 | ((unsigned)value >> count & 1);
        if (++w->filled % 8 == 0) {
            putc((uint8_t)w->byte, w->out);
        }
    }
}

/* From 1 on. Each bit after the leading 1 comes after a 1, and a 0 ends them. */
static void put_number(writer *w, int value)
{
    for (int bit = bits_in(value) - 2; bit >= 0; bit--) {
        put_bits(w, 2 | (value >> bit & 1), 2);
    }
    put_bits(w, 0, 1);
}

/* 0, 1, -1, 2, -2 and so on become 1, 2, 3, 4, 5. */
static int number_for(int change)
{
    return change > 0 ? 2 * change : 1 - 2 * change;
}

/* What it takes to go on from one run to the next, or -1 if a byte cannot hold the changes. */
static int step_bits(const run *from, const run *to)
{
    int top = number_for(to->top - from->top);
    int bottom = number_for(to->bottom - from->bottom);
    if (top > UINT8_MAX || bottom > UINT8_MAX) {
        return -1;
    }
    return top == 1 && bottom == 1 ? 0 : 2 * (bits_in(top) + bits_in(bottom));
}

/* Links the runs of two columns, the cheapest pairs first. */
static void link_columns(run *before, run *first, const run *end, int most_bits)
{
    for (int bits = 0; bits <= most_bits; bits += 2) {
        for (run *to = first; to < end; to++) {
            for (run *from = before; from < first && !to->follows; from++) {
                if (!from->next && step_bits(from, to) == bits) {
                    from->next = to;
                    to->follows = true;
                }
            }
        }
    }
}

/* Returns the end of the runs. */
static run *find_strokes(const glyph *g, box cell, run *end, int new_stroke_bits)
{
    run *before = end;
    for (int x = 0; x < cell.right - cell.left; x++) {
        run *first = end;
        for (int y = 0; y < cell.bottom - cell.top; y++) {
            if (!glyph_get(g, cell.left + x, cell.top + y)) {
                continue;
            }
            if (end == first || end[-1].bottom != y - 1) {
                *end++ = (run){.x = x, .top = y};
            }
            end[-1].bottom = y;
        }
        link_columns(before, first, end, new_stroke_bits);
        before = first;
    }
    return end;
}

static void put_stroke(writer *w, const run *r)
{
    for (;;) {
        int columns = 1;
        for (; r->next && step_bits(r, r->next) == 0; r = r->next) {
            columns++;
        }
        put_number(w, columns);
        put_bits(w, r->next != NULL, 1);
        if (!r->next) {
            return;
        }
        put_number(w, number_for(r->next->top - r->top));
        put_number(w, number_for(r->next->bottom - r->bottom));
        r = r->next;
    }
}

compressed_glyph compress_cell(const glyph *g, box cell)
{
    int columns = cell.right - cell.left;
    int rows = larger(1, cell.bottom - cell.top);
    int row_bits = bits_in(rows - 1);
    run *runs = glcd_host_alloc((size_t)columns * (size_t)(rows + 1) / 2 + 1, sizeof *runs);
    const run *end = find_strokes(g, cell, runs, 2 * row_bits + 6);

    glcd_host_output output;
    writer w = {.out = glcd_host_output_begin(&output)};
    put_bits(&w, columns, 8);
    int x = 0;
    for (const run *r = runs; r < end; r++) {
        if (!r->follows) {
            put_bits(&w, 1, 1);
            put_number(&w, r->x - x + 1);
            put_bits(&w, r->top, row_bits);
            put_bits(&w, r->bottom, row_bits);
            put_stroke(&w, r);
            x = r->x;
        }
    }
    put_bits(&w, 0, 8 - w.filled % 8); /* no more strokes */
    free(runs);
    return (compressed_glyph){(uint8_t *)glcd_host_output_text(&output), (size_t)w.filled / 8};
}

compressed_glyph compress_glyph(const font *f, uint32_t code)
{
    return compress_cell(f->glyphs[code], (box){0, -f->ascent, font_columns(f, code), f->descent});
}
