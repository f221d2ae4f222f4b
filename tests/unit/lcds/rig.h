/* The drivers of the ST7920, ST7565 and PCD8544, each on a bus that leads into its model. */
#ifndef UNIT_LCDS_RIG_H
#define UNIT_LCDS_RIG_H

#include <criterion/criterion.h>
#include <glcdkit/pcd8544.h>
#include <glcdkit/st7565.h>
#include <glcdkit/st7920.h>
#include <models/chips.h>
#include <models/wires.h>

#define FRAME GLCD_FRAME_BYTES(132, 64)

typedef enum rig_bus {
    RIG_SERIAL,
    RIG_8_BITS,
    RIG_4_BITS
} rig_bus;

typedef struct rig_kind {
    const char *panel;
    const glcd_st7565_module *module;
    rig_bus bus; /* of an ST7920 */
} rig_kind;

typedef struct rig {
    glcd_wires wires; /* first, since it is the context of the buses */
    rig_kind kind;
    glcd_panel panel;
    glcd_spi_bus spi;
    glcd_st7920_bus serial;
    glcd_hd44780_bus parallel;
    union {
        glcd_display display;
        glcd_st7920 st7920;
        glcd_st7565 st7565;
        glcd_pcd8544 pcd8544;
    };
    glcd_st7920_options st7920_options;
    uint8_t buffer[FRAME], shadow[FRAME], picture[FRAME];
    uint32_t seed;
    unsigned writes, failing; /* the call of the bus with that number sends one byte, and fails */
    bool is_watched;          /* the glass must stay blank until it shows the picture */
} rig;

/* Powers the panel on, and makes a picture of noise. `options` may be NULL. */
void rig_wire(rig *r, rig_kind kind, const glcd_model_options *options);
glcd_status rig_init(rig *r, size_t buffer_size);

/* All that, with a frame and a shadow, and the first frame. */
void rig_start(rig *r, rig_kind kind);

/* The model must have found no fault. */
void rig_end(rig *r);

/* Draws `picture`; the state is the rig. */
glcd_draw_fn rig_draw;
glcd_status rig_render(rig *r);
void rig_flip_pixel(rig *r, int x, int y);

typedef enum rig_view {
    RIG_UPRIGHT,
    RIG_TURNED,
    RIG_INVERTED,
    RIG_BLANK
} rig_view;

/* Whether the glass shows the picture so, scrolled up by `lines`. */
bool rig_shows(const rig *r, rig_view view, int lines);

/* The bytes of pixels that have reached the panel since the last call. */
unsigned long rig_sent(const rig *r);

#define assert_ok(call) cr_assert_eq(call, GLCD_OK)

#endif
