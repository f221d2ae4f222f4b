/* What a panel shows at one moment. Every model fills the same picture type. */
#ifndef MODELS_GLASS_H
#define MODELS_GLASS_H

#include <glcdkit/surface.h>
#include <models/panel.h>

typedef enum glcd_glass_kind {
    GLCD_GLASS_GRAPHIC,
    GLCD_GLASS_CHARACTER, /* every sixth column is a gap, and blank */
    GLCD_GLASS_OLED
} glcd_glass_kind;

typedef struct glcd_glass {
    glcd_glass_kind kind;
    const char *backlight; /* the usual colour of such a module, or NULL */
    int width, height;     /* one pixel for each of the surface */
    int cell_height;       /* 8; 11 on a one-row character panel with the 5x10 font */
    uint8_t brightness;    /* of the backlight, or of an OLED's pixels: 0 to 255 */
    uint8_t shaded_rows;   /* a bit for each character row that shows as faint blocks */
    bool pixels[GLCD_MAX_SIZE][GLCD_MAX_SIZE]; /* [y][x]; true is dark on an LCD, lit on an OLED */
} glcd_glass;

/* Makes `glass` a blank picture of the panel, at full brightness. */
void glcd_glass_init(glcd_glass *glass, const glcd_panel *panel);

/* True if both would look the same. */
bool glcd_glass_equal(const glcd_glass *a, const glcd_glass *b);

/* True if no pixel is set. */
bool glcd_glass_is_blank(const glcd_glass *glass);

/* Copies the pixels to GLCD_FRAME_BYTES(width, height) bytes, laid out as in a surface. */
void glcd_glass_to_pages(const glcd_glass *glass, uint8_t *pages);

#endif
