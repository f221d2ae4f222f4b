/* The ST7920's commands. */
#include <st7920/st7920_chip.h>

enum {
    DEFAULT_NEXT_US = 20,
    LEAST_FIRST_US = 45
};

enum {
    CLEAR_TEXT = 0x01,
    COUNT_UP = 0x06,
    ON = 0x0C,
    EXTENDED = 0x04, /* two bits of the function command */
    GRAPHICS = 0x02,
    /* Extended instructions: */
    SCROLL_MODE = 0x02,
    SCROLL = 0x40
};

/* Modes go out at the datasheet's pace, since a lost one would spoil every frame. */
static glcd_status send_modes(const glcd_st7920 *lcd, const uint8_t *commands, uint8_t count)
{
    uint8_t us = lcd->next_us > GLCD_ST7920_SLOWEST_US ? lcd->next_us : GLCD_ST7920_SLOWEST_US;
    const glcd_st7920_run run = {commands, count, 0, us, us};
    return lcd->write(lcd->context, &run);
}

static uint8_t extended_function(const glcd_st7920 *lcd)
{
    const uint8_t function = lcd->function | EXTENDED;
    const bool hidden = lcd->hidden || glcd_display_is_asleep(&lcd->display);
    return lcd->has_picture && !hidden ? (uint8_t)(function | GRAPHICS) : function;
}

/*
 * One function command changes either the instruction set or GRAPHICS, so that one goes twice.
 * Noise is hidden or cleared here, before the second half switches the glass on.
 */
glcd_status glcd_private_st7920_set_up_text(const glcd_st7920 *lcd)
{
    const uint8_t extended = extended_function(lcd);
    const uint8_t commands[] = {extended, extended, lcd->function, COUNT_UP, CLEAR_TEXT};
    return send_modes(lcd, commands, sizeof commands);
}

glcd_status glcd_private_st7920_set_up_graphics(const glcd_st7920 *lcd)
{
    const uint8_t extended = extended_function(lcd);
    const uint8_t commands[] = {lcd->function,   ON,     extended,   extended,
                                SCROLL_MODE | 1, SCROLL, SCROLL_MODE};
    return send_modes(lcd, commands, sizeof commands);
}

glcd_status glcd_private_st7920_finish(glcd_display *display, GLCD_UNUSED uint16_t budget)
{
    glcd_st7920 *lcd = (glcd_st7920 *)display;
    if (lcd->has_picture) {
        return GLCD_OK;
    }
    lcd->has_picture = true;
    return glcd_private_st7920_set_up_graphics(lcd);
}

static glcd_status set_light(glcd_display *display)
{
    glcd_st7920 *lcd = (glcd_st7920 *)display;
    if (!glcd_display_is_asleep(display)) {
        return GLCD_OK;
    }
    lcd->has_picture = false;
    return glcd_private_st7920_set_up_graphics(lcd);
}

glcd_status glcd_private_st7920_prepare(glcd_st7920 *lcd, const glcd_driver *driver,
                                        const glcd_st7920_options *options, uint8_t *buffer,
                                        size_t size)
{
    uint8_t us = options && options->wait_us ? options->wait_us : DEFAULT_NEXT_US;
    *lcd = (glcd_st7920){.first_us = us > LEAST_FIRST_US ? us : LEAST_FIRST_US,
                         .next_us = us,
                         .function = FUNCTION | EIGHT_BITS};
    glcd_status status = glcd_display_init(&lcd->display, driver, WIDTH, HEIGHT, buffer, size);
    glcd_display_use_light(&lcd->display, set_light);
    return status;
}

glcd_status glcd_st7920_set_visible(glcd_st7920 *lcd, bool visible)
{
    if (!lcd->write) {
        return GLCD_BAD_SETUP;
    }
    lcd->hidden = !visible;
    if (glcd_display_set_up_step(&lcd->display) != 0) {
        return GLCD_OK; /* the set-up ends by sending it */
    }
    glcd_status status = glcd_private_st7920_set_up_graphics(lcd);
    if (status != GLCD_OK) {
        glcd_display_lose(&lcd->display);
    }
    return status;
}
