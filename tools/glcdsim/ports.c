#include "ports.h"

#include "pinout.h"

#include <ctype.h>
#include <glcd_host/error.h>
#include <glcd_host/parse.h>
#include <string.h>

void port_update(port *self)
{
    const uint8_t *data = self->chip->avr->data;
    uint8_t written = data[self->unit->r_port];
    uint8_t outputs = data[self->unit->r_ddr] & (uint8_t)~self->lent;
    uint8_t inputs = (written | self->pulled_up | self->levels) & (uint8_t)~self->held_low;
    uint8_t levels = (uint8_t)((written & outputs) | (inputs & ~outputs));
    if (levels == self->levels && outputs == self->outputs) {
        return;
    }
    unsigned audible = (unsigned)(levels ^ self->levels) & ~(unsigned)self->silent;
    self->levels = levels;
    self->outputs = outputs;
    for (; audible != 0; audible &= audible - 1) {
        int bit = __builtin_ctz(audible);
        avr_raise_irq(self->unit->io.irq + bit, (unsigned)levels >> bit & 1U);
    }
    mcu_call_hooks(&self->on_change);
}

static void write_register(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    avr->data[address] = value;
    port_update(context);
}

static void write_pins(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)address;
    port *self = context;
    avr->data[self->unit->r_port] ^= value & mcu_written_bits(self->chip);
    port_update(self);
}

static void ignore_write(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    (void)avr;
    (void)address;
    (void)value;
    (void)context;
}

static uint8_t read_pins(avr_t *avr, avr_io_addr_t address, void *context)
{
    (void)avr;
    (void)address;
    const port *self = context;
    return self->sampler ? self->sampler(self->sampler_context, self->levels) : self->levels;
}

/* A timer toggles its output by a write to PORT that passes the handlers by. */
static void after_toggle(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    (void)value;
    port_update(context);
}

static void after_reset(void *context)
{
    ports *self = context;
    for (port *each = self->list; each < self->list + PORT_COUNT; each++) {
        if (each->unit) {
            port_update(each);
        }
    }
}

void ports_attach(ports *self, mcu *chip, const arduino *labels)
{
    self->labels = labels;
    self->chip = chip;
    avr_io_write_t on_pin_write = pinout_of(chip)->pin_writes_toggle ? write_pins : ignore_write;
    for (avr_ioport_t *unit = mcu_unit(chip, "port", NULL); unit;
         unit = mcu_unit(chip, "port", unit)) {
        if (unit->name < 'A' || unit->name >= 'A' + PORT_COUNT || !unit->r_port) {
            continue;
        }
        port *found = &self->list[unit->name - 'A'];
        *found = (port){.chip = chip, .unit = unit};
        mcu_take_write(chip, unit->r_port, write_register, found);
        mcu_take_write(chip, unit->r_ddr, write_register, found);
        mcu_take_write(chip, unit->r_pin, on_pin_write, found);
        mcu_take_read(chip, unit->r_pin, read_pins, found);
        avr_irq_register_notify(unit->io.irq + IOPORT_IRQ_REG_PORT, after_toggle, found);
    }
    mcu_add_hook(&chip->on_reset, after_reset, self);
}

static bool find_by_port(ports *self, const char *what, const char *name, pin *found)
{
    const char *at = name + (strlen(name) == 3 && toupper((unsigned char)name[0]) == 'P');
    if (strlen(at) != 2 || !isalpha((unsigned char)at[0]) || at[1] < '0' || at[1] > '7') {
        return what && glcd_host_error("%s: '%s' is not a pin, such as %s", what, name,
                                       self->labels ? "12, A0 or PC2"
                                       : isdigit((unsigned char)*name)
                                           ? "C2; numbers need an Arduino's --board"
                                           : "C2");
    }
    int index = toupper((unsigned char)at[0]) - 'A';
    if (index >= PORT_COUNT || !self->list[index].unit) {
        return what &&
               glcd_host_error("%s: the %s has no port %c", what, self->chip->name, 'A' + index);
    }
    *found = (pin){&self->list[index], (uint8_t)(1U << (at[1] - '0'))};
    return true;
}

bool ports_find(ports *self, const char *what, const char *name, pin *found)
{
    const arduino *labels = self->labels;
    int letter = toupper((unsigned char)*name);
    const char *digits = name + (letter == 'A' || letter == 'D');
    long number = 0;
    if (!labels || !glcd_host_scan_decimal(&digits, INT16_MAX, &number) || *digits) {
        return find_by_port(self, what, name, found);
    }
    size_t at = 2 * (size_t)(number + (letter == 'A' ? labels->first_analogue : 0));
    if (at >= strlen(labels->map)) {
        return what &&
               glcd_host_error("%s: the %s has no digital pin %s", what, labels->preset.name, name);
    }
    return find_by_port(self, what, (char[]){labels->map[at], labels->map[at + 1], '\0'}, found);
}

bool pin_is_free(pin self)
{
    return !self.port->users[__builtin_ctz(self.mask)];
}

bool pin_claim(pin self, const char *user)
{
    int bit = __builtin_ctz(self.mask);
    if (!pin_is_free(self)) {
        return glcd_host_error("pin %c%d is used twice: for %s and for %s", self.port->unit->name,
                               bit, self.port->users[bit], user);
    }
    self.port->users[bit] = user;
    return true;
}

void pin_pull_up(pin self)
{
    if (self.port) {
        self.port->pulled_up |= self.mask;
        port_update(self.port);
    }
}

void pin_hold_low(pin self, bool held)
{
    if (!self.port) {
        return;
    }
    self.port->held_low = with_bits(self.port->held_low, self.mask, held);
    /* A timer's output makes libsimavr set every input of the port again, from these two. */
    self.port->unit->external.pull_mask = self.port->held_low;
    self.port->unit->external.pull_value = 0;
    port_update(self.port);
}
