/* What the ST7920's serial and parallel faces share. */
#ifndef GLCDKIT_ST7920_CHIP_H
#define GLCDKIT_ST7920_CHIP_H

#include <glcdkit/driver.h>
#include <glcdkit/st7920.h>

enum {
    FUNCTION = 0x20,
    EIGHT_BITS = 0x10
};

/* The wait after power-on is two of these, since it does not fit 16 bits. */
#define HALF_POWER_UP_US 50000U
#define CLEAR_US 10000U

/* Touches no hardware. */
glcd_status glcd_private_st7920_prepare(glcd_st7920 *lcd, const glcd_driver *driver,
                                        const glcd_st7920_options *options, uint8_t *buffer,
                                        size_t size);

/* The two halves of a set-up. The first ends by clearing the text, which takes CLEAR_US. */
glcd_status glcd_private_st7920_set_up_text(const glcd_st7920 *lcd);
glcd_status glcd_private_st7920_set_up_graphics(const glcd_st7920 *lcd);

glcd_status glcd_private_st7920_send(glcd_display *display, glcd_span *span);
glcd_status glcd_private_st7920_finish(glcd_display *display, uint16_t budget);

#endif
