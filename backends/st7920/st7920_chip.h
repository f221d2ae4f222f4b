/* What the ST7920's serial and parallel faces share. */
#ifndef GLCDKIT_ST7920_CHIP_H
#define GLCDKIT_ST7920_CHIP_H

#include <glcdkit/driver.h>
#include <glcdkit/st7920.h>

enum {
    WIDTH = 128,
    HEIGHT = 64,
    FUNCTION = 0x20,
    EIGHT_BITS = 0x10
};

/* An init call waits this long, and then the set-up as long again. */
#define HALF_POWER_UP_MS 50
#define CLEAR_MS 10

/* Touches no hardware. */
glcd_status glcd_private_st7920_prepare(glcd_st7920 *lcd, const glcd_driver *driver,
                                        const glcd_st7920_options *options, uint8_t *buffer,
                                        size_t size);

/* The two halves of a set-up. The first ends by clearing the text, which takes CLEAR_MS. */
glcd_status glcd_private_st7920_set_up_text(const glcd_st7920 *lcd);
glcd_status glcd_private_st7920_set_up_graphics(const glcd_st7920 *lcd);

/* The step of a set-up, each a millisecond long. The modes alone skip the wait for power. */
GLCD_INLINE uint8_t step_of(const glcd_display *display, glcd_setup how)
{
    return (uint8_t)(glcd_display_set_up_step(display) +
                     (how == GLCD_SETUP_MODES ? HALF_POWER_UP_MS : 0));
}

glcd_status glcd_private_st7920_send(glcd_display *display, glcd_span *span);
glcd_status glcd_private_st7920_finish(glcd_display *display, uint16_t budget);

#endif
