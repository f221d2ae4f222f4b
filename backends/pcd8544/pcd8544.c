#include <glcdkit/pcd8544.h>
#include <paged/paged.h>

enum {
    WIDTH = 84,
    HEIGHT = 48,
    DEFAULT_BIAS = 3,
    MAX_BIAS = 7,
    MAX_KHZ = 4000
};

#define RESET_US 2000U

enum {
    FUNCTION = 0x20,
    POWER_DOWN = 0x04, /* two bits of the function command */
    EXTENDED = 0x01,
    /* Basic instructions: */
    BLANK = 0x08,
    SHOWN = 0x0C,
    PAGE = 0x40,
    COLUMN = 0x80,
    /* Extended instructions: */
    TEMPERATURE_COEFFICIENT_2 = 0x06,
    BIAS = 0x10,
    VOLTAGE = 0x80
};

/* It leaves the basic instructions selected, which the addresses need. */
static glcd_status send_settings(const glcd_display *display)
{
    const glcd_pcd8544 *lcd = (const glcd_pcd8544 *)display;
    const uint8_t function = is_asleep(display, &lcd->spi) ? FUNCTION | POWER_DOWN : FUNCTION;
    const uint8_t commands[] = {
        function | EXTENDED,
        TEMPERATURE_COEFFICIENT_2,
        BIAS | lcd->options.bias,
        VOLTAGE | dimmed_contrast(display, lcd->options.contrast),
        function,
        lcd->spi.has_picture ? (uint8_t)(SHOWN | lcd->spi.inverted) : BLANK,
    };
    return send_commands(&lcd->spi, commands, sizeof commands);
}

/*
 * Only a reset starts the chip after a dip, so the modes need one too. They follow it within
 * microseconds, which the glass is too slow to show. The datasheet does not promise that the RAM
 * lasts through it.
 */
static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_private_spi_lcd *spi = &((glcd_pcd8544 *)display)->spi;
    spi->bus->reset(spi->bus->context);
    glcd_display_forget(display);
    if (how == GLCD_SETUP_ALL) {
        spi->has_picture = false;
        spi->bus->wait_us(spi->bus->context, RESET_US);
    }
    return send_settings(display);
}

static glcd_status send(glcd_display *display, glcd_span *span)
{
    const uint8_t address[] = {(uint8_t)(PAGE | span->page), (uint8_t)(COLUMN | span->column)};
    return send_span(&((glcd_pcd8544 *)display)->spi, address, sizeof address, span);
}

static glcd_status finish(glcd_display *display, GLCD_UNUSED uint16_t budget)
{
    return show_first_picture(display, &((glcd_pcd8544 *)display)->spi, send_settings);
}

static glcd_status set_light(glcd_display *display)
{
    return send_light(display, &((glcd_pcd8544 *)display)->spi, send_settings);
}

static const glcd_driver driver = {set_up, send, finish};

glcd_status glcd_pcd8544_init(glcd_pcd8544 *lcd, const glcd_spi_bus *bus,
                              const glcd_pcd8544_options *options, uint8_t *buffer, size_t size)
{
    *lcd = (glcd_pcd8544){.options = {GLCD_PCD8544_DEFAULT_CONTRAST, DEFAULT_BIAS}};
    glcd_pcd8544_options *own = &lcd->options;
    if (options && options->contrast) {
        own->contrast = options->contrast;
    }
    if (options && options->bias) {
        own->bias = options->bias;
    }
    /* A height of 0 makes the display refuse this and every frame. */
    bool valid =
        own->contrast <= GLCD_PCD8544_MAX_CONTRAST && own->bias <= MAX_BIAS && bus->khz <= MAX_KHZ;
    glcd_status status =
        glcd_display_init(&lcd->display, &driver, WIDTH, valid ? HEIGHT : 0, buffer, size);
    if (status != GLCD_OK) {
        return status;
    }
    glcd_display_use_runs(&lcd->display, ADDRESS_COST);
    glcd_display_use_light(&lcd->display, set_light);
    lcd->spi.bus = bus;
    return glcd_display_start(&lcd->display);
}

static glcd_status apply(glcd_pcd8544 *lcd)
{
    return apply_settings(&lcd->display, &lcd->spi, send_settings);
}

glcd_status glcd_pcd8544_set_contrast(glcd_pcd8544 *lcd, uint8_t contrast)
{
    if (contrast > GLCD_PCD8544_MAX_CONTRAST) {
        return GLCD_BAD_SETUP;
    }
    lcd->options.contrast = contrast;
    return apply(lcd);
}

glcd_status glcd_pcd8544_set_bias(glcd_pcd8544 *lcd, uint8_t bias)
{
    if (bias > MAX_BIAS) {
        return GLCD_BAD_SETUP;
    }
    lcd->options.bias = bias;
    return apply(lcd);
}

glcd_status glcd_pcd8544_sleep(glcd_pcd8544 *lcd)
{
    lcd->spi.asleep = true;
    return apply(lcd);
}

glcd_status glcd_pcd8544_wake(glcd_pcd8544 *lcd)
{
    lcd->spi.asleep = false;
    return apply(lcd);
}

glcd_status glcd_pcd8544_set_inverted(glcd_pcd8544 *lcd, bool inverted)
{
    lcd->spi.inverted = inverted;
    return apply(lcd);
}
