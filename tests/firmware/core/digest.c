/* Prints a checksum for each of many seeded calls. It is built for the host and for an AVR. */
#include "output.h"

#include <support/random.h>
#include <unit/core/cases.h>
#include <unit/core/fake_panel.h>

#ifndef ROUNDS
#define ROUNDS 100
#endif

static uint8_t buffer[1024];
static uint8_t glass[1024];
static uint8_t shadow[1024];

static void draw_over_noise(glcd_surface *s, void *state)
{
    const call *c = state;
    glcd_fill_pattern(s, glcd_area_of(0, 0, 256, 256), c->pattern);
    run_call(s, state);
}

static uint16_t digest(call_kind kind, uint32_t *seed, uint16_t round)
{
    static const glcd_point sizes[] = {{128, 64}, {256, 16}, {16, 256}};
    glcd_point size;
    size.x = random_between(seed, 16, 44);
    size.y = random_between(seed, 8, 34);
    if (round % 8 == 0) {
        size = sizes[round / 8 % GLCD_COUNT(sizes)];
    }
    size_t bytes = GLCD_FRAME_BYTES(size.x, size.y);
    fake_panel panel = {.glass = glass, .gap = (uint8_t)(round % 3)};
    glcd_display_init(&panel.display, &fake_driver, size.x, size.y, buffer,
                      round % 3 || kind == SCROLL ? sizeof buffer : (size_t)size.x + 7);
    if (round % 5 == 0) {
        glcd_set_orientation(&panel.display, (glcd_rotation)(round / 5 % 4),
                             (glcd_mirror)(round / 20 % 3));
    }
    if (round % 14 == 0) {
        glcd_set_shadow(&panel.display, shadow, sizeof shadow);
    } else if (round % 7 == 0) {
        glcd_set_checksums(&panel.display, shadow, sizeof shadow);
    }

    uint16_t sum = 0;
    for (int frame = 0; frame < (round % 7 ? 1 : 2); frame++) {
        call c;
        make_call(&c, kind, seed, glcd_display_width(&panel.display),
                  glcd_display_height(&panel.display));
        glcd_render(&panel.display, draw_over_noise, &c);
        for (size_t i = 0; i < bytes; i++) {
            sum = (uint16_t)(sum * 33U + glass[i]);
        }
    }
    return (uint16_t)(sum + panel.bytes);
}

int main(void)
{
    open_output();
    for (unsigned kind = 0; kind < CALL_KINDS; kind++) {
        uint32_t seed = 0x2545F491UL + kind;
        for (uint16_t round = 0; round < ROUNDS; round++) {
            printf("%u %u %x\n", kind, (unsigned)round,
                   (unsigned)digest((call_kind)kind, &seed, round));
        }
    }
    return 0;
}
