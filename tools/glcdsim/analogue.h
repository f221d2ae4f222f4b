/* Voltages on the ADC's inputs, from --adc, and the conversion that sleep starts. */
#ifndef GLCDSIM_ANALOGUE_H
#define GLCDSIM_ANALOGUE_H

#include "options.h"
#include "schedule.h"

#include <avr_adc.h>

enum {
    ANALOGUE_INPUTS = 8
};

typedef struct analogue {
    mcu *chip;
    avr_adc_t *unit;
    struct waveform *list;
    const struct waveform *inputs[ANALOGUE_INPUTS];
} analogue;

/* Prints one line if it returns false. Free it either way. */
bool analogue_attach(analogue *self, schedule *agenda, const options *given);
void analogue_free(analogue *self);

#endif
