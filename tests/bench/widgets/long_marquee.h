/* A marquee of 1,000 characters that has moved by 970 of them. */
#ifndef BENCH_LONG_MARQUEE_H
#define BENCH_LONG_MARQUEE_H

#include <glcdkit.h>
#include <glcdkit/fonts.h>

#define TEN_TIMES(text) text text text text text text text text text text
#define PASSED 970

static const char long_text[] GLCD_FLASH =
    TEN_TIMES("The quick brown fox jumps over the lazy dog, and then it runs off to the woods for "
              "the whole night. ");
_Static_assert(sizeof long_text == 1001, "1,000 characters");

static glcd_marquee long_marquee;

static inline void long_marquee_start(void)
{
    /* It rests for 24 steps, and then moves by a pixel in each. */
    for (int step = 0; step < 24 + PASSED * GLCD_CELL_WIDTH; step++) {
        glcd_marquee_update(&long_marquee, 40);
    }
}

static inline void draw_long_marquee(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_marquee_draw(s, glcd_area_of(0, 0, 128, 8), &glcd_font_5x7, glcd_flash_string(long_text),
                      &long_marquee);
}

#endif
