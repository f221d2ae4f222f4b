/*
 * Sample i of demos/samples is scene 60 + i in a whole frame, 80 + i in eight bands of one page,
 * and 100 + i in a band that it does not reach. Scene 77 is a long marquee, and 78 the longest step
 * of a frame.
 */
#include "board.h"
#include "long_marquee.h"
#include "samples/samples.h"

#include <bench/mark.h>

#define WIDTH 128
#define HEIGHT 64
#define PAGES (HEIGHT / 8)
#define STEP_BUDGET 32

#define SAMPLE_FUNCTION(name, summary) draw_##name,
static glcd_draw_fn *const samples[] = {ALL_SAMPLES(SAMPLE_FUNCTION)};

static uint8_t pixels[GLCD_FRAME_BYTES(WIDTH, HEIGHT)];

/* Draws the frame in bands of this many pages, with its top at row `top`, and shows it. */
static void measure(uint8_t scene, glcd_draw_fn *draw, uint8_t first_page, uint8_t pages,
                    int16_t top)
{
    glcd_surface frame;
    glcd_surface_init(&frame, pixels, WIDTH, HEIGHT);
    glcd_clear(&frame);
    for (uint8_t page = first_page; page < PAGES; page = (uint8_t)(page + pages)) {
        glcd_surface band;
        glcd_surface_init(&band, &pixels[page * WIDTH], WIDTH, HEIGHT);
        glcd_set_band(&band, page, pages);
        glcd_set_origin(&band, 0, top);
        mark_start(scene);
        draw(&band, NULL);
        mark_end();
    }
    glcd_show(board_display(), &frame);
    mark_end();
}

/* Sends the menu in steps, and marks one of them. Returns the one that took longest. */
static uint16_t step_through(uint16_t marked)
{
    uint16_t longest = 0;
    uint16_t most_ticks = 0;
    TCCR1B = _BV(CS11);
    glcd_status status = GLCD_MORE;
    for (uint16_t step = 0; status == GLCD_MORE; step++) {
        TCNT1 = 0;
        if (step == marked) {
            mark_start(78);
        }
        status = glcd_render_step(board_display(), draw_menu, NULL, STEP_BUDGET);
        if (step == marked) {
            mark_end();
        }
        uint16_t ticks = TCNT1;
        if (ticks > most_ticks) {
            most_ticks = ticks;
            longest = step;
        }
    }
    return longest;
}

int main(void)
{
    board_start();
    samples_start();
    for (size_t i = 0; i < GLCD_COUNT(samples); i++) {
        measure((uint8_t)(60 + i), samples[i], 0, PAGES, 0);
        measure((uint8_t)(80 + i), samples[i], 0, 1, 0);
        measure((uint8_t)(100 + i), samples[i], PAGES - 1, 1, -HEIGHT);
    }
    long_marquee_start();
    measure(77, draw_long_marquee, 0, PAGES, 0);
    step_through(step_through(UINT16_MAX));
    mark_end();
    mark_done();
    return 0;
}
