#include "adc.h"

#include "pinout.h"

#include <glcdkit/base.h>

/* ADCSRA is the same on every chip. */
enum {
    ENABLED = 0x80,
    CONVERTING = 0x40,
    TRIGGERED = 0x20,
    DONE = 0x10,
    PRESCALER = 0x07
};

enum {
    FULL_SCALE = 1023,
    CLOCKS = 13,
    FIRST_CLOCKS = 25
};

static long input_level(const adc *self, unsigned input)
{
    return input < ADC_INPUTS ? (long)self->millivolts(self->context, input) : 0;
}

static uint16_t convert(const adc *self)
{
    avr_t *avr = self->chip->avr;
    avr_adc_t *unit = self->unit;
    avr_adc_mux_t mux = unit->muxmode[avr_regbit_get_array(avr, unit->mux, GLCD_COUNT(unit->mux))];
    unsigned choice = avr_regbit_get_array(avr, unit->ref, GLCD_COUNT(unit->ref));
    long reference = choice < GLCD_COUNT(unit->ref_values) ? unit->ref_values[choice] : 0;
    reference = reference > ADC_VREF_AVCC ? reference : MCU_MILLIVOLTS;
    long level = 0;
    if (mux.kind == ADC_MUX_SINGLE) {
        level = input_level(self, mux.src);
    } else if (mux.kind == ADC_MUX_DIFF) {
        level =
            (input_level(self, mux.src) - input_level(self, mux.diff)) * (mux.gain ? mux.gain : 1);
    } else if (mux.kind == ADC_MUX_REF) {
        level = (long)mux.src;
    } else if (mux.kind == ADC_MUX_VCC4) {
        level = MCU_MILLIVOLTS / 4;
    }
    return (uint16_t)(level < 0           ? 0
                      : level > reference ? FULL_SCALE
                                          : level * FULL_SCALE / reference);
}

/* Takes the sample, and returns the cycles until the result is there. */
static avr_cycle_count_t begin_conversion(adc *self)
{
    unsigned shift = self->chip->avr->data[self->unit->r_adcsra] & PRESCALER;
    unsigned clocks = self->is_warm ? CLOCKS : FIRST_CLOCKS;
    self->is_warm = true;
    self->sample = convert(self);
    return clocks << (shift != 0 ? shift : 1);
}

static avr_cycle_count_t end_conversion(avr_t *avr, avr_cycle_count_t when, void *context)
{
    adc *self = context;
    avr_adc_t *unit = self->unit;
    self->result = self->is_locked ? self->result : self->sample;
    avr_raise_interrupt(avr, &unit->adc);
    bool runs_free = avr->data[unit->r_adcsra] & TRIGGERED &&
                     avr_regbit_get_array(avr, unit->adts, GLCD_COUNT(unit->adts)) == 0;
    if (runs_free) {
        return when + begin_conversion(self);
    }
    avr->data[unit->r_adcsra] &= (uint8_t)~CONVERTING;
    return 0;
}

static void write_control(avr_t *avr, avr_io_addr_t address, uint8_t value, void *context)
{
    adc *self = context;
    uint8_t before = avr->data[address];
    avr->data[address] = (uint8_t)((value & ~DONE) | (before & (DONE | CONVERTING)));
    if (value & DONE) {
        avr_clear_interrupt(avr, &self->unit->adc);
    } else if (before & DONE) {
        avr_raise_interrupt(avr, &self->unit->adc); /* it may just have been enabled */
    }
    if (!(value & ENABLED)) {
        avr_cycle_timer_cancel(avr, end_conversion, self);
        avr->data[address] &= (uint8_t)~CONVERTING;
        self->is_warm = false;
    } else if (value & ~before & CONVERTING) {
        avr_cycle_timer_register(avr, begin_conversion(self), end_conversion, self);
    }
}

static uint8_t read_result(avr_t *avr, avr_io_addr_t address, void *context)
{
    adc *self = context;
    unsigned word = (unsigned)self->result << (avr_regbit_get(avr, self->unit->adlar) ? 6 : 0);
    self->is_locked = address == self->unit->r_adcl;
    return (uint8_t)(self->is_locked ? word : word >> 8);
}

/* The datasheets' noise canceller: it works in idle mode too, with the ADC's interrupt on. */
static void convert_in_sleep(void *context)
{
    adc *self = context;
    avr_t *avr = self->chip->avr;
    sleep_modes modes = pinout_of(self->chip)->sleep;
    uint8_t mode = avr->data[modes.address] & modes.mask;
    if (mode == modes.quiet_adc || (mode == 0 && avr_regbit_get(avr, self->unit->adc.enable))) {
        uint8_t control = avr->data[self->unit->r_adcsra];
        write_control(avr, self->unit->r_adcsra, (uint8_t)((control & ~DONE) | CONVERTING), self);
    }
}

static void after_reset(void *context)
{
    adc *self = context;
    self->result = 0;
    self->is_warm = self->is_locked = false;
}

void adc_attach(adc *self, mcu *chip, adc_millivolts_fn *millivolts, void *context)
{
    *self = (adc){chip, mcu_unit(chip, "adc", NULL), millivolts, .context = context};
    if (self->unit) {
        mcu_take_write(chip, self->unit->r_adcsra, write_control, self);
        mcu_take_read(chip, self->unit->r_adcl, read_result, self);
        mcu_take_read(chip, self->unit->r_adch, read_result, self);
        mcu_add_hook(&chip->on_sleep, convert_in_sleep, self);
        mcu_add_hook(&chip->on_reset, after_reset, self);
    }
}

bool adc_has_input(const adc *self, unsigned input)
{
    for (size_t i = 0; self->unit && i < GLCD_COUNT(self->unit->muxmode); i++) {
        if (self->unit->muxmode[i].kind == ADC_MUX_SINGLE && self->unit->muxmode[i].src == input) {
            return true;
        }
    }
    return false;
}
