/* Each real driver on each of its Linux buses, over the fake kernel. */
#ifndef UNIT_LINUX_RIG_H
#define UNIT_LINUX_RIG_H

#include "kernel.h"

#include <criterion/criterion.h>
#include <glcdkit.h>
#include <glcdkit/linux.h>

#define SPI_PINS "dc=24,reset=25"
#define FOUR_BITS "rs=22,e=17,d4=25,d5=24,d6=23,d7=18"
#define EIGHT_BITS FOUR_BITS ",d0=0,d1=5,d2=6,d3=13"

typedef enum rig_bus {
    I2C,
    BACKPACK,
    SPI,
    SERIAL_ST7920,
    PARALLEL,
    KS0108
} rig_bus;

typedef struct rig_kind {
    const char *panel;
    rig_bus bus;
    const char *wiring;
} rig_kind;

extern const rig_kind oled, lcd_on_backpack, oled_on_spi, four_bits;
extern glcd_linux_device device;
extern glcd_display *display;
extern glcd_app app;
extern unsigned picture; /* the seed of what the application shows */

/* Powers the panel on, with the slowest chips. A test may then change `kernel`. */
void power_on(const rig_kind *kind);

/* Opens the bus, sets the driver up and starts the application. Returns the first failure. */
glcd_status set_up(void);

glcd_status run_for(int ms);
glcd_status show(unsigned seed);
void draw(glcd_surface *s, void *state);

/* The glass equals a fresh render, and there has been no fault. */
void expect_picture(void);
void expect_error(const glcd_linux_error *error, glcd_linux_cause cause, const char *words);

#endif
