/*
 * What controllers with pages of RAM behind a D/C line have in common. It is all inline, so that
 * a driver's own function is called directly.
 */
#ifndef GLCDKIT_PAGED_H
#define GLCDKIT_PAGED_H

#include <glcdkit/driver.h>
#include <glcdkit/private/spi_lcd.h>

/* A run bridges this many unchanged bytes: an address and two calls of the bus take as long. */
#define ADDRESS_COST 8

/* Sends all that the user can set, and shows the RAM if it has a picture. */
typedef glcd_status settings_fn(const glcd_display *display);

GLCD_INLINE glcd_status send_commands(const glcd_private_spi_lcd *spi, const uint8_t *commands,
                                      uint8_t count)
{
    return spi->bus->write(spi->bus->context, GLCD_SPI_COMMANDS, commands, count);
}

/* Sends a span, after the commands that give its address. */
GLCD_INLINE glcd_status send_span(const glcd_private_spi_lcd *spi, const uint8_t *address,
                                  uint8_t count, const glcd_span *span)
{
    glcd_status status = send_commands(spi, address, count);
    if (status != GLCD_OK) {
        return status;
    }
    return spi->bus->write(spi->bus->context, GLCD_SPI_DATA, span->pixels + span->column,
                           (uint8_t)(span->end - span->column));
}

GLCD_INLINE bool is_asleep(const glcd_display *display, const glcd_private_spi_lcd *spi)
{
    return spi->asleep || glcd_display_is_asleep(display);
}

/* Without a backlight, dimming takes up to 7 steps off the contrast, which leaves it legible. */
GLCD_INLINE uint8_t dimmed_contrast(const glcd_display *display, uint8_t contrast)
{
    uint8_t steps =
        display->backlight ? 0 : (uint8_t)(UINT8_MAX - glcd_display_brightness(display)) / 32;
    return contrast > steps ? (uint8_t)(contrast - steps) : 0;
}

/* For glcd_display_use_light. What the RAM holds is old by the time that the panel wakes. */
GLCD_INLINE glcd_status send_light(const glcd_display *display, glcd_private_spi_lcd *spi,
                                   settings_fn *send_settings)
{
    if (glcd_display_is_asleep(display)) {
        spi->has_picture = false;
    }
    return send_settings(display);
}

/* For the end of a frame. */
GLCD_INLINE glcd_status show_first_picture(const glcd_display *display, glcd_private_spi_lcd *spi,
                                           settings_fn *send_settings)
{
    if (spi->has_picture) {
        return GLCD_OK;
    }
    spi->has_picture = true;
    return send_settings(display);
}

/* For a change between frames. If it fails, the next frame sets the panel up again. */
GLCD_INLINE glcd_status apply_settings(glcd_display *display, const glcd_private_spi_lcd *spi,
                                       settings_fn *send_settings)
{
    if (!spi->bus) {
        return GLCD_BAD_SETUP;
    }
    if (glcd_display_set_up_step(display) != 0) {
        return GLCD_OK; /* they go out with the first picture */
    }
    glcd_status status = send_settings(display);
    if (status != GLCD_OK) {
        glcd_display_lose(display);
    }
    return status;
}

#endif
