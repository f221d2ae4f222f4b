#include <models/fault.h>

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define DROPPED "access dropped"

typedef enum {
    NO_FIGURE,
    DURATION,
    BYTE,
    CLOCK
} figure;

/* The measured figure goes between `before` and `after`. */
static const struct {
    const char *name;
    figure figure;
    const char *before, *after;
} wording[GLCD_FAULT_KINDS] = {
    [GLCD_FAULT_E_HIGH] = {"e-high", DURATION, "E high for ", ""},
    [GLCD_FAULT_E_LOW] = {"e-low", DURATION, "E low for ", ""},
    [GLCD_FAULT_E_CYCLE] = {"e-cycle", DURATION, "E cycle of ", ""},
    [GLCD_FAULT_ADDRESS_SETUP] = {"address-setup", DURATION, "RS, RW or a select set ",
                                  " before E rose"},
    [GLCD_FAULT_ADDRESS_HOLD] = {"address-hold", DURATION, "RS, RW or a select held for ",
                                 " after E fell"},
    [GLCD_FAULT_ADDRESS_CHANGE] = {"address-change", NO_FIGURE,
                                   "RS, RW or a select changed while E was high", ""},
    [GLCD_FAULT_DATA_SETUP] = {"data-setup", DURATION, "data set ", " before E fell"},
    [GLCD_FAULT_DATA_HOLD] = {"data-hold", DURATION, "data held for ", " after E fell"},
    [GLCD_FAULT_READ_DELAY] = {"read-delay", DURATION, "data read ", " after E rose"},
    [GLCD_FAULT_RESET_PULSE] = {"reset-pulse", DURATION, "RST low for ", ""},
    [GLCD_FAULT_BUSY] = {"busy", DURATION, DROPPED " while busy: ", " after the one before"},
    [GLCD_FAULT_NOT_READY] = {"not-ready", DURATION, DROPPED ": ", " after power-on or reset"},
    [GLCD_FAULT_IN_RESET] = {"in-reset", NO_FIGURE, DROPPED ": RST is low", ""},
    [GLCD_FAULT_CONTENTION] = {"contention", NO_FIGURE,
                               "the host drives the data lines during a read", ""},
    [GLCD_FAULT_SHARED_READ] = {"shared-read", NO_FIGURE, "several chips read at once", ""},
    [GLCD_FAULT_UNKNOWN_COMMAND] = {"unknown-command", BYTE, "command ",
                                    " is not one of this controller's"},
    [GLCD_FAULT_BAD_ADDRESS] = {"bad-address", BYTE, "data written to address ",
                                ", where there is no RAM"},
    [GLCD_FAULT_I2C_CLOCK] = {"i2c-clock", CLOCK, "I2C clock of ", ""},
    [GLCD_FAULT_SPI_CLOCK] = {"spi-clock", CLOCK, "SPI clock of ", ""},
    [GLCD_FAULT_NO_RESET] = {"no-reset", NO_FIGURE,
                             DROPPED ": the panel needs a pulse on RST after power-on", ""},
    [GLCD_FAULT_SHARED_CLOCK] = {"shared-clock", NO_FIGURE,
                                 "SCLK runs while CS is low, which this panel does not allow", ""},
    [GLCD_FAULT_PUMP_WHILE_LIT] = {"pump-while-lit", NO_FIGURE,
                                   "command 0xAD came while the glass was on: send 0xAE first", ""},
};

const char *glcd_fault_name(glcd_fault_kind kind)
{
    return wording[kind].name;
}

/* Cuts off rather than rounds, so that a near miss never reads as a hit. */
static double in_units(uint64_t ns, uint64_t unit)
{
    uint64_t hundredths = ns * 100 / unit;
    return (double)hundredths / 100;
}

static uint64_t khz_of(uint64_t period)
{
    return GLCD_MS(1) / (period > 0 ? period : 1);
}

const char *glcd_fault_describe(const glcd_fault *fault, char text[GLCD_MESSAGE_SIZE])
{
    const char *before = wording[fault->kind].before;
    char reworded[GLCD_MESSAGE_SIZE / 4];
    if (fault->is_taken) {
        snprintf(reworded, sizeof reworded, "access taken%s", before + strlen(DROPPED));
        before = reworded;
    }
    const char *after = wording[fault->kind].after;
    bool in_ms = fault->needed >= GLCD_MS(1);
    bool in_us = fault->needed >= GLCD_US(4);
    uint64_t unit = in_ms ? GLCD_MS(1) : in_us ? GLCD_US(1) : 1;
    const char *unit_name = in_ms ? "ms" : in_us ? "us" : "ns";

    switch (wording[fault->kind].figure) {
    case DURATION:
        snprintf(text, GLCD_MESSAGE_SIZE, "%s%g %s%s, needs %g", before,
                 in_units(fault->measured, unit), unit_name, after, in_units(fault->needed, unit));
        break;
    case BYTE:
        snprintf(text, GLCD_MESSAGE_SIZE, "%s0x%02" PRIX64 "%s", before, fault->measured, after);
        break;
    case CLOCK:
        snprintf(text, GLCD_MESSAGE_SIZE, "%s%" PRIu64 " kHz, takes %" PRIu64 " at most", before,
                 khz_of(fault->measured), khz_of(fault->needed));
        break;
    case NO_FIGURE:
        snprintf(text, GLCD_MESSAGE_SIZE, "%s", before);
        break;
    }
    return text;
}
