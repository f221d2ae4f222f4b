#include "eeprom.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/parse.h>

enum {
    ERASED = 0xFF,
    ARMED_CYCLES = 4,
    /* The EEPM bits. Chips without them always erase and write, and take longer. */
    ERASE_ONLY = 1,
    WRITE_ONLY = 2,
    HALF_US = 1800,
    WHOLE_US = 3400,
    OLD_CHIP_US = 8500
};

/* The interrupt has no flag: it is due for as long as no write is under way. */
static void offer_interrupt(eeprom *self)
{
    avr_t *avr = self->chip->avr;
    if (self->done_at != 0) {
        avr_clear_interrupt(avr, &self->unit->ready);
    } else {
        avr_raise_interrupt(avr, &self->unit->ready);
    }
}

static void after_handler(avr_irq_t *irq, uint32_t is_running, void *context)
{
    (void)irq;
    if (!is_running) {
        offer_interrupt(context);
    }
}

static avr_cycle_count_t finish_write(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)when;
    eeprom *self = context;
    self->unit->eeprom[self->address] = self->result;
    self->done_at = 0;
    avr_regbit_clear(avr, self->unit->eepe);
    offer_interrupt(self);
    return 0;
}

/* It is also called after a reset, which does not stop a write. */
static void await_write(void *context)
{
    eeprom *self = context;
    avr_t *avr = self->chip->avr;
    self->armed_until = 0;
    if (self->done_at > avr->cycle) {
        avr_regbit_set(avr, self->unit->eepe);
        avr_cycle_timer_register(avr, self->done_at - avr->cycle, finish_write, self);
    } else if (self->done_at != 0) {
        finish_write(avr, 0, self);
    }
}

static uint16_t address_of(const avr_t *avr, const avr_eeprom_t *unit)
{
    unsigned high = unit->r_eearh ? avr->data[unit->r_eearh] : 0;
    return (uint16_t)((high << 8 | avr->data[unit->r_eearl]) % unit->size);
}

/* The byte is erased first, so a cut of power leaves neither its old value nor its new one. */
static void start_write(eeprom *self)
{
    avr_t *avr = self->chip->avr;
    avr_eeprom_t *unit = self->unit;
    unsigned mode = avr_regbit_get_array(avr, unit->eepm, 2);
    uint64_t us = !unit->eepm[0].reg ? OLD_CHIP_US : mode != 0 ? HALF_US : WHOLE_US;
    self->address = address_of(avr, unit);
    uint8_t *cell = &unit->eeprom[self->address];
    *cell = mode == WRITE_ONLY ? *cell : ERASED;
    self->result = mode == ERASE_ONLY ? ERASED : *cell & avr->data[unit->r_eedr];
    self->done_at = avr->cycle + us * self->chip->hz / 1000000;
    await_write(self);
}

static uint8_t read_control(avr_t *avr, avr_io_addr_t address, void *context)
{
    const eeprom *self = context;
    avr_regbit_setto(avr, self->unit->eempe, avr->cycle < self->armed_until);
    return avr->data[address];
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    eeprom *self = context;
    avr_eeprom_t *unit = self->unit;
    bool is_armed = avr->cycle < self->armed_until;
    bool is_busy = self->done_at != 0;
    avr->data[address] = value;
    if (!is_armed && avr_regbit_get(avr, unit->eempe)) {
        self->armed_until = mcu_access_end(self->chip) + ARMED_CYCLES;
    }
    if (!is_busy && is_armed && avr_regbit_get(avr, unit->eepe)) {
        start_write(self);
    } else if (!is_busy && avr_regbit_get(avr, unit->eere)) {
        avr->data[unit->r_eedr] = unit->eeprom[address_of(avr, unit)];
    }
    avr_regbit_setto(avr, unit->eepe, self->done_at != 0);
    avr_regbit_clear(avr, unit->eere);
    offer_interrupt(self);
}

void eeprom_attach(eeprom *self, mcu *chip)
{
    *self = (eeprom){.chip = chip, .unit = mcu_unit(chip, "eeprom", NULL)};
    if (self->unit) {
        mcu_take_write(chip, self->unit->r_eecr, write_control, self);
        mcu_take_read(chip, self->unit->r_eecr, read_control, self);
        mcu_add_hook(&chip->on_reset, await_write, self);
        avr_irq_register_notify(self->unit->ready.irq + AVR_INT_IRQ_RUNNING, after_handler, self);
    }
}

bool eeprom_claim_output(const eeprom *self, const char *path)
{
    if (!path) {
        return true;
    }
    if (!self->unit) {
        return glcd_host_error("--eeprom-out: the %s has no EEPROM", self->chip->name);
    }
    if (glcd_host_has_extension(path, ".eep")) {
        return glcd_host_error("%s: that name is for Intel HEX, but the output is a raw image",
                               path);
    }
    return glcd_host_check_output_name(path, NULL, "it is a raw image") &&
           glcd_host_claim_output(path);
}

/* Firmware that has ended still has power, so its last write is completed. */
bool eeprom_save(eeprom *self, const char *path)
{
    if (!path) {
        return true;
    }
    if (self->done_at != 0 && self->chip->ended) {
        finish_write(self->chip->avr, 0, self);
    }
    return glcd_host_write_file(path, self->unit->eeprom, self->unit->size);
}
