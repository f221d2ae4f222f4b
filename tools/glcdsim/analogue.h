/* Voltages on the ADC's inputs, from --adc. */
#ifndef GLCDSIM_ANALOGUE_H
#define GLCDSIM_ANALOGUE_H

#include "adc.h"
#include "options.h"
#include "schedule.h"

typedef enum waveform_shape {
    WAVEFORM_STEADY,
    WAVEFORM_SINE,
    WAVEFORM_TRIANGLE,
    WAVEFORM_SQUARE
} waveform_shape;

typedef struct waveform {
    waveform_shape shape;
    uint64_t value; /* millivolts if steady; otherwise millihertz */
} waveform;

typedef struct analogue {
    adc converter;
    waveform inputs[ADC_INPUTS];
    struct change *changes;
} analogue;

/* Prints one line if it returns false. Free it either way. */
bool analogue_attach(analogue *self, schedule *agenda, const options *given);
void analogue_free(analogue *self);

/* Reads one of the chip's inputs, as scan.h reads: its number, or A0 and so on on an Arduino. */
bool analogue_scan_input(const analogue *self, const char **text, const arduino *labels,
                         long *input);
void analogue_set(analogue *self, long input, uint32_t millivolts);

#endif
