/* The driver, wired to a model over a bus that counts its bytes and can be made to fail. */
#ifndef SSD1306_RIG_H
#define SSD1306_RIG_H

#include <glcdkit/ssd1306.h>
#include <models/chips.h>

enum {
    FRAME = 2048
};

typedef struct rig_kind {
    const char *panel;
    size_t buffer_size;
    bool on_spi;
    uint8_t max_write;
    bool shadow;
} rig_kind;

typedef struct rig {
    rig_kind kind;
    glcd_ssd1306 oled;
    glcd_ssd1306_options options;
    glcd_i2c_bus i2c;
    glcd_spi_bus spi;
    glcd_model *model;
    int width, height;
    glcd_time now;
    bool has_reset_line, open;
    unsigned in_transfer;
    unsigned long bytes;   /* on the wires, with addresses and control bytes */
    unsigned long failing; /* the one byte, counted from 1, that does not get through */
    uint8_t picture[FRAME], buffer[FRAME], shadow[FRAME];
} rig;

/* Powers the model on, and fills `picture` with noise. `model_options` may be NULL. */
void rig_wire(rig *r, rig_kind kind, const glcd_model_options *model_options);
glcd_status rig_init(rig *r);

/* Both of those, and a first frame. */
void rig_start(rig *r, rig_kind kind);

/* Asserts that the model saw no fault. */
void rig_end(rig *r);

void rig_draw(glcd_surface *s, void *picture);
glcd_status rig_render(rig *r);
bool rig_pixel(const rig *r, int x, int y);

/* Lasts until the next call. */
const glcd_glass *rig_glass(const rig *r);
bool rig_shows_picture(const rig *r);

#endif
