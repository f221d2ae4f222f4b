/*
 * The chip's ADC, in place of libsimavr's. That has room for eight inputs, and converts only as the
 * result is read, when firmware may have chosen the next input already.
 */
#ifndef GLCDSIM_ADC_H
#define GLCDSIM_ADC_H

#include "mcu.h"

#include <avr_adc.h>

enum {
    ADC_INPUTS = 16
};

typedef uint32_t adc_millivolts_fn(void *context, unsigned input);

typedef struct adc {
    mcu *chip;
    avr_adc_t *unit; /* NULL if the chip has none */
    adc_millivolts_fn *millivolts;
    void *context;
    uint16_t sample, result; /* of the conversion under way; of the last one */
    bool is_warm;            /* it has converted since it was switched on */
    bool is_locked;          /* ADCL has been read, and ADCH not yet */
} adc;

void adc_attach(adc *self, mcu *chip, adc_millivolts_fn *millivolts, void *context);
bool adc_has_input(const adc *self, unsigned input);

#endif
