/* Paints a glass as the module looks, with no display: dots with gaps, a backlight and a bezel. */
#ifndef SDL2_LOOK_H
#define SDL2_LOOK_H

#include <models/glass.h>

enum {
    GLCD_LOOK_DEFAULT_SCALE = 4,
    GLCD_LOOK_MAX_SCALE = 16,
    GLCD_PICTURE_COLOURS = 256,
    GLCD_PICTURE_BEZEL = 0,  /* the colour that may fill the room around a picture */
    GLCD_PICTURE_UNUSED = 15 /* a colour that no pixel has */
};

/* All zeros is a good default. */
typedef struct glcd_look {
    int scale;                         /* picture pixels to a dot, up to GLCD_LOOK_MAX_SCALE */
    const struct glcd_tint *backlight; /* NULL: the usual one of the glass */
} glcd_look;

/* The valid names, on one line. */
extern const char glcd_backlight_names[];

/* For --backlight. On failure `error` gets one line with the valid values. */
bool glcd_look_parse_backlight(glcd_look *look, const char *name, char error[GLCD_MESSAGE_SIZE]);

/* It has a palette, so that a GIF holds exactly what the window shows. */
typedef struct glcd_picture {
    int width, height;
    uint8_t *pixels;
    uint8_t palette[GLCD_PICTURE_COLOURS][3]; /* red, green, blue */
} glcd_picture;

/* The size of the picture at scale 1. */
void glcd_look_size(const glcd_glass *glass, int *width, int *height);

/* `picture` is all zeros at first, and can be painted again and again. False without memory. */
bool glcd_look_paint(const glcd_look *look, const glcd_glass *glass, glcd_picture *picture);
void glcd_picture_free(glcd_picture *picture);

#endif
