/*
 * Prints a checksum for each of many seeded widgets. It is built for the host and for an AVR. With
 * -DHAS_CELLS=0 or -DHAS_PIXELS=0 it sets up one kind of panel, so that the other look is not
 * linked.
 */
#include <firmware/core/output.h>
#include <glcdkit/driver.h>
#include <support/random.h>
#include <unit/widgets/cases.h>

#define WIDTH 126
#define HEIGHT 64
#ifndef ROUNDS
#define ROUNDS 60
#endif
#ifndef HAS_PIXELS
#define HAS_PIXELS 1
#endif
#ifndef HAS_CELLS
#define HAS_CELLS 1
#endif

typedef struct trial {
    widget_fn *widget;
    glcd_area area;
    uint32_t seed;
} trial;

static uint8_t buffer[GLCD_FRAME_BYTES(WIDTH, HEIGHT)];
static uint16_t sum;

static glcd_status set_up(GLCD_UNUSED glcd_display *display, GLCD_UNUSED glcd_setup how)
{
    return GLCD_OK;
}

static glcd_status add_up(GLCD_UNUSED glcd_display *display, glcd_span *span)
{
    for (uint16_t column = span->column; column < span->end; column++) {
        sum = (uint16_t)(sum * 33U + span->pixels[column]);
    }
    return GLCD_OK;
}

static void draw(glcd_surface *s, void *state)
{
    const trial *t = state;
    uint32_t seed = t->seed;
    if (seed & 4) {
        glcd_fill_rect(s, 0, 0, WIDTH, HEIGHT);
        glcd_set_ink(s, GLCD_INK_CLEAR);
    }
    t->widget(s, t->area, &seed);
}

static void print_digests(bool cells, const char *name, widget_fn *widget)
{
    static const glcd_driver driver = {set_up, add_up, NULL};
    uint32_t seed = 0x2545F491UL;
    /* Few areas suit the assembly for a scope. */
    unsigned rounds = widget == any_scope && !cells ? 4 * ROUNDS : ROUNDS;
    for (unsigned round = 0; round < rounds; round++) {
        glcd_display display;
        size_t size = round % 4 ? sizeof buffer : 3 * WIDTH;
        if (HAS_CELLS && (cells || !HAS_PIXELS)) {
            glcd_private_display_init(&display, &driver, WIDTH, HEIGHT, buffer, size);
            glcd_display_use_cells(&display);
        } else {
            glcd_display_init(&display, &driver, WIDTH, HEIGHT, buffer, size);
        }
        trial t;
        t.widget = widget;
        t.area = any_area(&seed);
        t.seed = random_next(&seed);
        sum = 0;
        glcd_render(&display, draw, &t);
        printf("%s %s %u %x\n", cells ? "cells" : "pixels", name, round, (unsigned)sum);
    }
}

#define IN_PIXELS(name) print_digests(false, #name, any_##name);
#define IN_CELLS(name) print_digests(true, #name, any_##name);

int main(void)
{
    open_output();
#if HAS_PIXELS
    ALL_WIDGETS(IN_PIXELS)
#endif
#if HAS_CELLS
    ALL_WIDGETS(IN_CELLS)
#endif
    return 0;
}
