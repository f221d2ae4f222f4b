#include "analogue.h"

#include "scan.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    USUAL_INPUTS = 8 /* which are taken on any chip */
};

typedef struct change {
    waveform *input, wave;
} change;

static uint32_t millivolts_at(void *context, unsigned input)
{
    const analogue *self = context;
    const waveform *wave = &self->inputs[input];
    double phase = fmod((double)wave->value * (double)mcu_now(self->converter.chip) / 1e12, 1);
    switch (wave->shape) {
    case WAVEFORM_SINE:
        return (uint32_t)lround(MCU_MILLIVOLTS * (1 + sin(2 * M_PI * phase)) / 2);
    case WAVEFORM_TRIANGLE:
        return (uint32_t)lround(MCU_MILLIVOLTS * (1 - fabs(1 - 2 * phase)));
    case WAVEFORM_SQUARE:
        return phase < 0.5 ? MCU_MILLIVOLTS : 0;
    default:
        return (uint32_t)wave->value;
    }
}

static void apply(void *context)
{
    const change *due = context;
    *due->input = due->wave;
}

void analogue_set(analogue *self, long input, uint32_t millivolts)
{
    self->inputs[input] = (waveform){WAVEFORM_STEADY, millivolts};
}

bool analogue_scan_input(const analogue *self, const char **text, const arduino *labels,
                         long *input)
{
    const char *at = *text;
    bool is_label = labels && scan_word(&at, "A");
    if (!glcd_host_scan_decimal(&at, (is_label ? (long)strlen(labels->channels) : ADC_INPUTS) - 1,
                                input)) {
        return false;
    }
    if (is_label) {
        *input = strtol((char[]){labels->channels[*input], '\0'}, NULL, 16);
    }
    bool is_there = *input < USUAL_INPUTS || adc_has_input(&self->converter, (unsigned)*input);
    *text = is_there ? at : *text;
    return is_there;
}

static bool scan_waveform(const char **text, waveform *wave)
{
    wave->shape = scan_word(text, "sine:")       ? WAVEFORM_SINE
                  : scan_word(text, "triangle:") ? WAVEFORM_TRIANGLE
                  : scan_word(text, "square:")   ? WAVEFORM_SQUARE
                                                 : WAVEFORM_STEADY;
    bool is_steady = wave->shape == WAVEFORM_STEADY;
    return scan_scaled(text, is_steady ? 1 : 1000, &wave->value) &&
           (!is_steady || wave->value <= MCU_MILLIVOLTS);
}

bool analogue_attach(analogue *self, schedule *agenda, const options *given)
{
    option_list texts = given->analogue;
    *self = (analogue){0};
    adc_attach(&self->converter, agenda->chip, millivolts_at, self);
    if (texts.count == 0) {
        return true;
    }
    if (!self->converter.unit) {
        return glcd_host_error("--adc: the %s has no ADC", agenda->chip->name);
    }
    self->changes = glcd_host_alloc(texts.count, sizeof *self->changes);
    for (size_t i = 0; i < texts.count; i++) {
        const char *at = texts.items[i];
        moment when = {.kind = MOMENT_NS};
        long input = 0;
        if (!analogue_scan_input(self, &at, given->labels, &input) || !scan_word(&at, "=") ||
            !scan_waveform(&at, &self->changes[i].wave) || (*at && *at != '@')) {
            return glcd_host_error("--adc: '%s' is not N=SIGNAL, with an input N of the %s, and 0 "
                                   "to 5000 millivolts, sine:HZ, triangle:HZ or square:HZ",
                                   texts.items[i], agenda->chip->name);
        }
        if (*at && !schedule_read_moment(agenda, "--adc", at + 1, &when)) {
            return false;
        }
        self->changes[i].input = &self->inputs[input];
        schedule_add(agenda, when, apply, &self->changes[i], NULL);
    }
    return true;
}

void analogue_free(analogue *self)
{
    free(self->changes);
}
