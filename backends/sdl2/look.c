#include <sdl2/palette.h>

#include <stdlib.h>
#include <string.h>

/* Lengths in dots, and strengths of ink. */
enum {
    BEZEL = 4,
    MARGIN = 4,
    BORDER = BEZEL + MARGIN,
    CORNER = 2,

    INK_FULL = GLCD_INKS - 1,
    INK_SHADED = 15,
    INK_IDLE = 1,
    INK_IDLE_CELL = 2,
    INK_HALO = 3
};

typedef struct {
    const glcd_glass *glass;
    glcd_picture *picture;
    int scale;
} painter;

static int least(int a, int b)
{
    return a < b ? a : b;
}

/* The rows of a character panel lie a dot apart. */
static int dot_row(const glcd_glass *glass, int y)
{
    return glass->kind == GLCD_GLASS_CHARACTER ? y + y / glass->cell_height : y;
}

void glcd_look_size(const glcd_glass *glass, int *width, int *height)
{
    *width = glass->width - (glass->kind == GLCD_GLASS_CHARACTER) + 2 * BORDER;
    *height = dot_row(glass, glass->height - 1) + 1 + 2 * BORDER;
}

/* How far inside the bezel's rounded opening a pixel lies, given its distances from the sides. */
static int depth_in_opening(int across, int down, int radius)
{
    if (across >= radius || down >= radius) {
        return least(across, down);
    }
    int squared = (radius - across) * (radius - across) + (radius - down) * (radius - down);
    int distance = 0;
    while (distance * (distance + 1) < squared) {
        distance++;
    }
    return radius - distance;
}

/* Light falls on the bezel from the top left, and the backlight fades towards it. */
static uint8_t ground_at(const painter *p, int x, int y)
{
    int from_right = p->picture->width - 1 - x;
    int from_bottom = p->picture->height - 1 - y;
    int across = least(x, from_right);
    int down = least(y, from_bottom);
    int bezel = BEZEL * p->scale;
    int depth = depth_in_opening(across - bezel, down - bezel, CORNER * p->scale);
    if (depth >= 0) {
        int light = least(depth * GLCD_LIGHTS / (MARGIN * p->scale), GLCD_LIGHTS - 1);
        return glcd_palette_index(light, 0);
    }

    int bevel = (p->scale + 1) / 2;
    bool is_top_left = least(x, y) <= least(from_right, from_bottom);
    if (depth >= -bevel) {
        return is_top_left ? GLCD_SHADE_SHADOW : GLCD_SHADE_HIGHLIGHT;
    }
    if (least(across, down) < bevel) {
        return is_top_left ? GLCD_SHADE_HIGHLIGHT : GLCD_SHADE_SHADOW;
    }
    return GLCD_SHADE_FACE;
}

static void paint_ground(const painter *p)
{
    int width = p->picture->width;
    int height = p->picture->height;
    int border = BORDER * p->scale;
    memset(p->picture->pixels, glcd_palette_index(GLCD_LIGHTS - 1, 0),
           (size_t)width * (size_t)height);
    for (int y = 0; y < height; y++) {
        bool is_beside_dots = y >= border && y < height - border;
        for (int x = 0; x < width; x++) {
            if (is_beside_dots && x == border) {
                x = width - border;
            }
            p->picture->pixels[y * width + x] = ground_at(p, x, y);
        }
    }
}

/* Raises the ink in a square to at least `ink`. */
static void stain(const painter *p, int left, int top, int size, int ink)
{
    uint8_t colour = glcd_palette_index(GLCD_LIGHTS - 1, ink);
    for (int y = top; y < top + size; y++) {
        uint8_t *row = &p->picture->pixels[y * p->picture->width + left];
        for (int x = 0; x < size; x++) {
            row[x] = row[x] > colour ? row[x] : colour;
        }
    }
}

/* A gap is a twelfth of the pitch. Where that is less than a pixel, it is a paler pixel. */
static void paint_dot(const painter *p, int left, int top, int ink)
{
    int gap = p->scale == 1 ? 0 : (p->scale + 11) / 12;
    stain(p, left, top, p->scale, ink * (gap * 12 - p->scale) / 12);
    stain(p, left, top, p->scale - gap, ink);
}

/* Dark ink casts a shadow on the reflector; an OLED's pixel glows all round. */
static void paint_halo(const painter *p, int left, int top)
{
    int reach = p->scale / 3;
    if (p->glass->kind == GLCD_GLASS_OLED) {
        stain(p, left - reach, top - reach, p->scale + 2 * reach - (reach > 0), INK_HALO);
    } else {
        stain(p, left + reach, top + reach, p->scale, INK_HALO);
    }
}

static int idle_ink(const glcd_glass *glass, int x, int y)
{
    if (glass->kind != GLCD_GLASS_CHARACTER) {
        return INK_IDLE;
    }
    if (x % GLCD_CELL_WIDTH == GLCD_CELL_WIDTH - 1) {
        return 0;
    }
    return glass->shaded_rows >> (y / glass->cell_height) & 1 ? INK_SHADED : INK_IDLE_CELL;
}

bool glcd_look_paint(const glcd_look *look, const glcd_glass *glass, glcd_picture *picture)
{
    painter p = {glass, picture, look->scale != 0 ? look->scale : GLCD_LOOK_DEFAULT_SCALE};
    glcd_look_size(glass, &picture->width, &picture->height);
    picture->width *= p.scale;
    picture->height *= p.scale;
    uint8_t *pixels = realloc(picture->pixels, (size_t)picture->width * (size_t)picture->height);
    if (pixels == NULL) {
        return false;
    }
    picture->pixels = pixels;
    glcd_palette_fill(look, glass, picture);
    paint_ground(&p);

    for (int y = 0; y < glass->height; y++) {
        int top = (BORDER + dot_row(glass, y)) * p.scale;
        for (int x = 0; x < glass->width; x++) {
            int left = (BORDER + x) * p.scale;
            if (glass->pixels[y][x]) {
                paint_halo(&p, left, top);
                paint_dot(&p, left, top, INK_FULL);
            } else if (idle_ink(glass, x, y) > 0) {
                paint_dot(&p, left, top, idle_ink(glass, x, y));
            }
        }
    }
    return true;
}

void glcd_picture_free(glcd_picture *picture)
{
    free(picture->pixels);
    picture->pixels = NULL;
}
