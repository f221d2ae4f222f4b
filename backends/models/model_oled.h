/* What the files of the OLED model share. */
#ifndef MODELS_MODEL_OLED_H
#define MODELS_MODEL_OLED_H

#include <glcdkit/ssd1306.h>
#include <models/private.h>

typedef enum glcd_oled_type {
    GLCD_OLED_SSD1306,
    GLCD_OLED_SSD1309,
    GLCD_OLED_SH1106,
    GLCD_OLED_SH1107
} glcd_oled_type;

/* How a module's glass is joined to its chip. */
typedef struct glcd_oled_glass {
    glcd_oled_type type;
    uint8_t left;               /* the segment at its left edge; on an SH1107, the common */
    bool from_both_sides;       /* it takes its rows from the chip's two sides in turn */
    bool lacks_outer_reference; /* it has no resistor to set its current, so is dim without 0xAD */
    bool has_supply;            /* the module makes the voltage for the glass */
    glcd_ssd1306_options options; /* for the driver, on the desktop */
} glcd_oled_glass;

static inline const glcd_oled_glass *glcd_private_oled_glass(const glcd_model *model)
{
    return model->panel.module;
}

/* model_oled.c */
glcd_byte_fn glcd_private_oled_write;
uint8_t glcd_private_oled_read(glcd_model *model, bool is_data);
void glcd_private_oled_power_on(glcd_model *model, glcd_time time);
void glcd_private_oled_reset(glcd_model *model, glcd_time time);

/* model_oled_glass.c */
void glcd_private_oled_draw(const glcd_model *model, glcd_time time, glcd_glass *glass);
const char *glcd_private_oled_trouble(const glcd_model *model, int chip);
/* Moves RAM as far as a running scroll has come, and returns the steps that it made. */
uint64_t glcd_private_oled_scroll(glcd_oled_chip *chip, glcd_time time);

#endif
