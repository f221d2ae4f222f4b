/* What the drivers of <glcdkit/st7565.h> and <glcdkit/pcd8544.h> both keep, after their display. */
#ifndef GLCDKIT_PRIVATE_SPI_LCD_H
#define GLCDKIT_PRIVATE_SPI_LCD_H

#include <glcdkit/display.h>
#include <glcdkit/spi_bus.h>

typedef struct glcd_private_spi_lcd {
    const glcd_spi_bus *bus; /* NULL after a wrong set-up */
    bool inverted, asleep;
    bool has_picture; /* until it has, its RAM holds noise and it stays blank */
} glcd_private_spi_lcd;

#endif
