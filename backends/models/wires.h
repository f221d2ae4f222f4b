/* Buses that lead from the drivers into a model, on a clock of their own. */
#ifndef MODELS_WIRES_H
#define MODELS_WIRES_H

#include <glcdkit/hd44780_bus.h>
#include <glcdkit/i2c_bus.h>
#include <glcdkit/ks0108_bus.h>
#include <glcdkit/spi_bus.h>
#include <glcdkit/st7920_bus.h>
#include <models/model.h>

typedef struct glcd_wires {
    glcd_model *model;
    glcd_time now;
} glcd_wires;

/* Eight data lines, with RW, RST and every select or E line wired. */
glcd_ks0108_bus glcd_wires_ks0108(glcd_wires *wires);
glcd_hd44780_bus glcd_wires_hd44780(glcd_wires *wires);

/* At 400 kHz. */
glcd_i2c_bus glcd_wires_i2c(glcd_wires *wires);

/* At 1 MHz, with D/C and RST, and a CS that is active low. */
glcd_spi_bus glcd_wires_spi(glcd_wires *wires);

/* At 1 MHz, with CS and RST. It waits no longer than the pace asks. */
glcd_st7920_bus glcd_wires_st7920(glcd_wires *wires);

#endif
