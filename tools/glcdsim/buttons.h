/* Buttons and a knob from pins to ground, keys on an analogue input, and the script of --keys that
 * works them. */
#ifndef GLCDSIM_BUTTONS_H
#define GLCDSIM_BUTTONS_H

#include "analogue.h"
#include "options.h"
#include "ports.h"
#include "schedule.h"

#include <desktop/keys.h>

enum {
    BUTTONS_START_MS = 300, /* of the script, so that the firmware is up */
    BUTTONS_SETTLE_MS = 100 /* from its end to that of the run */
};

/* Keys that share an input of the ADC. */
typedef struct ladder {
    analogue *voltages;
    long input;
    /* Readings from 0 to 1023, or -1 for a key that it lacks. That of no button is the rest. */
    long levels[GLCD_CONTACTS];
    bool is_down[GLCD_CONTACTS];
} ladder;

typedef struct buttons {
    ports *io;
    pin pins[GLCD_CONTACTS];
    pin click; /* the knob's own button, which select presses too */
    ladder keys;
    glcd_keys script;
    size_t played;
    uint64_t start_ns;
    uint64_t end_ns; /* 0 without a script */
} buttons;

/* After the panel has its pins. Prints one line if it returns false. Free it either way. */
bool buttons_attach(buttons *self, ports *io, schedule *agenda, const options *given);
void buttons_free(buttons *self);

/* Wires --ladder to its input, once the ADC is attached. Prints one line if it returns false. */
bool buttons_connect_ladder(buttons *self, analogue *voltages, const options *given);

/* Before the script has begun: it starts this much later. */
void buttons_postpone(buttons *self, schedule *agenda, uint64_t ns);

void buttons_set(buttons *self, glcd_contact_change change);

/* Plays the script up to now. Returns the time of its next change, or NEVER. */
uint64_t buttons_play(buttons *self);

#endif
