#include <models/controller.h>

#include <string.h>

void glcd_glass_init(glcd_glass *glass, const glcd_panel *panel)
{
    memset(glass, 0, sizeof *glass);
    if (panel->controller != NULL) {
        glass->kind = panel->controller->glass;
        glass->backlight = panel->controller->backlight;
    }
    glass->width = panel->width;
    glass->height = panel->height;
    glass->cell_height = GLCD_CELL_HEIGHT;
    glass->brightness = UINT8_MAX;
}

bool glcd_glass_equal(const glcd_glass *a, const glcd_glass *b)
{
    return a->kind == b->kind && a->width == b->width && a->height == b->height &&
           a->cell_height == b->cell_height && a->brightness == b->brightness &&
           a->shaded_rows == b->shaded_rows &&
           memcmp(a->pixels, b->pixels, (size_t)a->height * sizeof a->pixels[0]) == 0;
}

bool glcd_glass_is_blank(const glcd_glass *glass)
{
    return memchr(glass->pixels, true, (size_t)glass->height * sizeof glass->pixels[0]) == NULL;
}

void glcd_glass_to_pages(const glcd_glass *glass, uint8_t *pages)
{
    memset(pages, 0, GLCD_FRAME_BYTES(glass->width, glass->height));
    for (int y = 0; y < glass->height; y++) {
        for (int x = 0; x < glass->width; x++) {
            pages[y / 8 * glass->width + x] |= (uint8_t)(glass->pixels[y][x] << (y % 8));
        }
    }
}
