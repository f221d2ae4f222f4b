#include <sdl2/palette.h>

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* Colours are 0xRRGGBB. */
typedef struct {
    uint32_t paper, ink;
} colours;

struct glcd_tint {
    const char *name;
    colours lit, unlit;
    uint32_t oled;
};

/* Blue and red are negative panels, which are hard to read with the light off. */
static const struct glcd_tint tints[] = {
    {"green", {0xB4D63C, 0x14260E}, {0x748252, 0x161E16}, 0x50FF78},
    {"blue", {0x1C46E6, 0xECF4FF}, {0x0C1444, 0x34406C}, 0x48D0FF},
    {"white", {0xE2ECF0, 0x141A2C}, {0x8C9490, 0x181C22}, 0xF0F8FF},
    {"amber", {0xFFAE2A, 0x2E1604}, {0x8A7E58, 0x201A12}, 0xFFC832},
    {"red", {0x2A0808, 0xFF4630}, {0x141010, 0x382422}, 0xFF4834},
    {"none", {0xAEB8A2, 0x1C2422}, {0xAEB8A2, 0x1C2422}, 0xF0F8FF},
};

const char glcd_backlight_names[] = "green, blue, white, amber, red, none";

static const struct glcd_tint *find_tint(const char *name)
{
    for (size_t i = 0; name != NULL && i < GLCD_COUNT(tints); i++) {
        if (strcasecmp(name, tints[i].name) == 0) {
            return &tints[i];
        }
    }
    return NULL;
}

bool glcd_look_parse_backlight(glcd_look *look, const char *name, char error[GLCD_MESSAGE_SIZE])
{
    look->backlight = find_tint(name);
    if (look->backlight == NULL) {
        snprintf(error, GLCD_MESSAGE_SIZE, "unknown backlight '%.60s'; the backlights are %s", name,
                 glcd_backlight_names);
    }
    return look->backlight != NULL;
}

static const struct glcd_tint *tint_of(const glcd_look *look, const glcd_glass *glass)
{
    const struct glcd_tint *tint =
        look->backlight != NULL ? look->backlight : find_tint(glass->backlight);
    return tint != NULL ? tint : find_tint(glass->kind == GLCD_GLASS_OLED ? "white" : "green");
}

static uint32_t mix(uint32_t from, uint32_t to, int part, int whole)
{
    uint32_t colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        int start = (int)(from >> shift & 0xFF);
        int end = (int)(to >> shift & 0xFF);
        colour |= (uint32_t)(start + (end - start) * part / whole) << shift;
    }
    return colour;
}

static colours colours_of(const glcd_look *look, const glcd_glass *glass)
{
    const struct glcd_tint *tint = tint_of(look, glass);
    /* The eye sees half of the light as three quarters. */
    int lack = UINT8_MAX - glass->brightness;
    int seen = UINT8_MAX - lack * lack / UINT8_MAX;

    if (glass->kind == GLCD_GLASS_OLED) {
        const uint32_t black = 0x040508;
        uint32_t full = tint->oled;
        /* Contrast 0 is dim, not dark. */
        return (colours){black, mix(mix(black, full, 2, 5), full, seen, UINT8_MAX)};
    }
    return (colours){mix(tint->unlit.paper, tint->lit.paper, seen, UINT8_MAX),
                     mix(tint->unlit.ink, tint->lit.ink, seen, UINT8_MAX)};
}

static void put(glcd_picture *picture, int index, uint32_t colour)
{
    picture->palette[index][0] = (uint8_t)(colour >> 16);
    picture->palette[index][1] = (uint8_t)(colour >> 8);
    picture->palette[index][2] = (uint8_t)colour;
}

void glcd_palette_fill(const glcd_look *look, const glcd_glass *glass, glcd_picture *picture)
{
    memset(picture->palette, 0, sizeof picture->palette);
    put(picture, GLCD_SHADE_FACE, 0x23262B);
    put(picture, GLCD_SHADE_HIGHLIGHT, 0x444952);
    put(picture, GLCD_SHADE_SHADOW, 0x0E0F12);

    colours pair = colours_of(look, glass);
    for (int light = 0; light < GLCD_LIGHTS; light++) {
        int dark = GLCD_LIGHTS - 1 - light;
        uint32_t paper = mix(pair.paper, 0, dark * dark + 2 * dark, 400);
        for (int ink = 0; ink < GLCD_INKS; ink++) {
            put(picture, glcd_palette_index(light, ink), mix(paper, pair.ink, ink, GLCD_INKS - 1));
        }
    }
}
