/*
 * glcd_pixel remembers shortcuts between calls, so this draws many pixels between changes of the
 * view, and the same as rectangles of 1x1 on a second surface. It is built for the host and an AVR.
 */
#include "output.h"

#include <glcdkit.h>
#include <string.h>
#include <support/random.h>

static uint8_t buffers[2][512];
static glcd_surface surfaces[2];
static glcd_view saved;

static void change_view(glcd_surface *s, uint8_t how, glcd_area a)
{
    switch (how) {
    case 0:
        glcd_enter(s, a);
        break;
    case 1:
        glcd_set_origin(s, (int16_t)(a.x % 2 ? a.x : a.x * 64), (int16_t)(a.y % 2 ? a.y : 0));
        break;
    case 2:
        glcd_set_clip(s, (int16_t)(a.x % 2 ? a.x : 0), 0, a.width, a.height);
        break;
    case 3:
        glcd_set_ink(s, (glcd_ink)(a.width % 3));
        break;
    case 4:
        glcd_set_band(s, (uint8_t)(a.width % 2), 1);
        break;
    default:
        glcd_restore(s, &saved);
    }
}

/* Here the compiler knows that the coordinates are bytes. */
static __attribute__((noinline)) void draw_bytes(uint8_t x, uint8_t y)
{
    glcd_pixel(&surfaces[0], x, y);
    glcd_fill_rect(&surfaces[1], x, y, 1, 1);
}

static void scatter(glcd_point size, uint32_t *seed)
{
    for (unsigned i = 0; i < 60; i++) {
        int16_t x = random_between(seed, -10, (int16_t)(i < 30 ? size.x + 2 : 30));
        int16_t y = random_between(seed, -10, (int16_t)(i < 30 ? size.y + 2 : 30));
        x = (int16_t)(i % 16 == 2 ? x + 256 : x);
        y = (int16_t)(i % 16 == 4 ? y - 256 : y);
        if (i % 2) {
            draw_bytes((uint8_t)x, (uint8_t)y);
        } else {
            glcd_pixel(&surfaces[0], x, y);
            glcd_fill_rect(&surfaces[1], x, y, 1, 1);
        }
    }
}

int main(void)
{
    static const glcd_point sizes[] = {{32, 24}, {21, 13}, {256, 16}, {8, 256}, {128, 16}};
    uint32_t seed = 99;
    open_output();
    for (unsigned round = 0; round < 300; round++) {
        glcd_point size = sizes[round / 6 % GLCD_COUNT(sizes)];
        glcd_area area;
        area.x = random_between(&seed, -9, 9);
        area.y = random_between(&seed, -9, 9);
        area.width = random_between(&seed, 0, 40);
        area.height = random_between(&seed, 0, 30);
        uint8_t how = (uint8_t)random_between(&seed, 0, 6);
        for (unsigned i = 0; i < 2; i++) {
            if (round % 6 == 0) {
                glcd_surface_init(&surfaces[i], buffers[i], size.x, size.y);
                saved = glcd_save(&surfaces[i]);
            } else {
                change_view(&surfaces[i], how, area);
            }
            memset(buffers[i], 0x10, sizeof buffers[i]);
        }
        scatter(size, &seed);
        puts(memcmp(buffers[0], buffers[1], sizeof buffers[0]) ? "differs" : "same");
    }
    return 0;
}
