/* The chip and all that is attached to it. */
#ifndef GLCDSIM_RIG_H
#define GLCDSIM_RIG_H

#include "analogue.h"
#include "eeprom.h"
#include "inject.h"
#include "lines.h"
#include "live.h"
#include "pictures.h"
#include "probes.h"
#include "profile.h"
#include "spi.h"
#include "twi.h"
#include "uart.h"
#include "xmem.h"

typedef struct rig {
    const options *given;
    image firmware;
    mcu chip;
    faults log;
    schedule agenda;
    ports io;
    module display;
    lines parallel;
    i2c two_wire;
    twi two_wire_unit;
    spi serial;
    xmem memory_bus;
    injections mishaps;
    buttons keys;
    analogue voltages;
    uart terminal;
    eeprom cells;
    probes traced;
    stack watch;
    marks scenes;
    profile counts;
    pictures album;
    live show;
} rig;

#endif
