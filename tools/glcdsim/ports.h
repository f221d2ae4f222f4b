/*
 * The chip's I/O ports, in place of libsimavr's, which let a PORT write overrule the outside.
 * A pin that nothing drives or pulls keeps its last level, and starts low.
 */
#ifndef GLCDSIM_PORTS_H
#define GLCDSIM_PORTS_H

#include "boards.h"
#include "mcu.h"

#include <avr_ioport.h>

enum {
    PORT_COUNT = 'L' - 'A' + 1
};

/* Returns the port's levels as the chip reads them. */
typedef uint8_t port_sampler_fn(void *context, uint8_t levels);

typedef struct port {
    mcu *chip;
    avr_ioport_t *unit; /* NULL if the chip lacks this port */
    uint8_t levels, outputs;
    uint8_t pulled_up, held_low; /* from outside */
    uint8_t lent;                /* to the TWI unit, so that DDR does not count */
    uint8_t silent;              /* pins that raise no interrupt, which saves time */
    const char *users[8];
    mcu_hooks on_change;
    port_sampler_fn *sampler;
    void *sampler_context;
} port;

typedef struct ports {
    mcu *chip;
    const arduino *labels; /* may be NULL */
    port list[PORT_COUNT];
} ports;

/* All zeros is a pin that is not wired. */
typedef struct pin {
    port *port;
    uint8_t mask;
} pin;

void ports_attach(ports *self, mcu *chip, const arduino *labels);

/*
 * Reads a name such as C2 or PC2. On an Arduino, 12, D12 and A0 are the numbers on the board.
 * `what` starts the message of a failure; NULL prints none.
 */
bool ports_find(ports *self, const char *what, const char *name, pin *found);

/* Prints one line and returns false if the pin has a user already. `user` is not copied. */
bool pin_claim(pin self, const char *user);
bool pin_is_free(pin self);

/* After a change to what the outside does. */
void port_update(port *self);
void pin_pull_up(pin self);
void pin_hold_low(pin self, bool held);

static inline bool pin_is_high(pin self)
{
    return self.port && (self.port->levels & self.mask);
}

static inline bool pin_is_output(pin self)
{
    return self.port && (self.port->outputs & self.mask);
}

static inline bool pin_is_same(pin a, pin b)
{
    return a.port == b.port && a.mask == b.mask;
}

static inline uint8_t with_bits(uint8_t byte, uint8_t mask, bool set)
{
    return (uint8_t)(set ? byte | mask : byte & ~mask);
}

#endif
