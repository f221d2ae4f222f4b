/* The display module as the buses see it: a model, its wires, and one clock for all that it hears.
 */
#ifndef GLCDSIM_MODULE_H
#define GLCDSIM_MODULE_H

#include "backlight.h"
#include "faults.h"
#include "schedule.h"
#include "vcd.h"

typedef struct module {
    mcu *chip;
    faults *log;
    schedule *agenda;
    glcd_model *model; /* NULL without a panel */
    glcd_panel panel;
    uint8_t address;
    wiring wires;
    backlight light;
    vcd trace;
    glcd_model_damage damage;
    glcd_lines levels;
    uint8_t driven;
    uint64_t ns;
    uint64_t pulses;
    bool blameless; /* the firmware is not the cause of what happens now */
} module;

/* `chip`, `log` and `agenda` are set already. Prints one line if it returns false. */
bool module_open(module *self, ports *io, const options *given);
void module_close(module *self);

/* The time for the model, which must not go back: `ns`, or the latest so far. */
static inline uint64_t module_time(module *self, uint64_t ns)
{
    self->ns = ns > self->ns ? ns : self->ns;
    return self->ns;
}

/* For a panel on SPI. */
static inline bool module_is_selected(const module *self)
{
    return !!(self->levels & GLCD_LINE_CS1) == self->panel.controller->spi->is_cs_high;
}

uint64_t module_now(module *self);

void module_set_lines(module *self, uint64_t ns, glcd_lines levels, uint8_t driven);

/* The data lines at the host's pins; `floating` gives those that the panel leaves alone. */
uint8_t module_read(module *self, uint64_t ns, uint8_t floating);

/* A pulse on E, or a byte on a serial bus, is over. */
void module_count_pulse(module *self);

void module_glass(module *self, glcd_glass *glass);

#endif
