#include "analogue.h"

#include "pinout.h"
#include "scan.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum shape {
    STEADY,
    SINE,
    TRIANGLE,
    SQUARE
} shape;

typedef struct waveform {
    analogue *owner;
    long input;
    shape form;
    uint64_t value; /* millivolts if steady; otherwise millihertz */
} waveform;

static uint32_t millivolts(const waveform *wave, uint64_t ns)
{
    double phase = fmod((double)wave->value * (double)ns / 1e12, 1);
    switch (wave->form) {
    case SINE:
        return (uint32_t)lround(MCU_MILLIVOLTS * (1 + sin(2 * M_PI * phase)) / 2);
    case TRIANGLE:
        return (uint32_t)lround(MCU_MILLIVOLTS * (1 - fabs(1 - 2 * phase)));
    case SQUARE:
        return phase < 0.5 ? MCU_MILLIVOLTS : 0;
    default:
        return (uint32_t)wave->value;
    }
}

static void on_conversion(avr_irq_t *irq, uint32_t value, void *context)
{
    (void)irq;
    (void)value;
    const analogue *self = context;
    for (int i = 0; i < ANALOGUE_INPUTS; i++) {
        if (self->inputs[i]) {
            self->unit->adc_values[i] = (uint16_t)millivolts(self->inputs[i], mcu_now(self->chip));
        }
    }
}

static void begin(void *context)
{
    const waveform *wave = context;
    wave->owner->inputs[wave->input] = wave;
}

/* The datasheets' noise canceller: it works in idle mode too, with the ADC's interrupt on. */
static void convert_in_sleep(void *context)
{
    const analogue *self = context;
    avr_t *avr = self->chip->avr;
    sleep_modes modes = pinout_of(self->chip)->sleep;
    uint8_t mode = avr->data[modes.address] & modes.mask;
    bool is_asked =
        mode == modes.quiet_adc || (mode == 0 && avr_regbit_get(avr, self->unit->adc.enable));
    if (is_asked && avr_regbit_get(avr, self->unit->aden)) {
        avr_regbit_t start = self->unit->adsc;
        mcu_write(self->chip, start.reg, (uint8_t)(avr->data[start.reg] | 1U << start.bit));
    }
}

/* A number is the ADC's own; A0 and so on are an Arduino's names for them. */
static bool scan_input(const char **text, const arduino *labels, long *input)
{
    if (!labels || !scan_word(text, "A")) {
        return glcd_host_scan_decimal(text, ANALOGUE_INPUTS - 1, input);
    }
    if (!glcd_host_scan_decimal(text, (long)strlen(labels->channels) - 1, input)) {
        return false;
    }
    *input = labels->channels[*input] - '0';
    return true;
}

static bool scan_waveform(const char **text, const arduino *labels, waveform *wave)
{
    if (!scan_input(text, labels, &wave->input) || !scan_word(text, "=")) {
        return false;
    }
    wave->form = scan_word(text, "sine:")       ? SINE
                 : scan_word(text, "triangle:") ? TRIANGLE
                 : scan_word(text, "square:")   ? SQUARE
                                                : STEADY;
    return scan_scaled(text, wave->form == STEADY ? 1 : 1000, &wave->value) &&
           (wave->form != STEADY || wave->value <= MCU_MILLIVOLTS);
}

bool analogue_attach(analogue *self, schedule *agenda, const options *given)
{
    option_list texts = given->analogue;
    *self = (analogue){.chip = agenda->chip, .unit = mcu_unit(agenda->chip, "adc", NULL)};
    if (self->unit) {
        mcu_add_hook(&self->chip->on_sleep, convert_in_sleep, self);
    }
    if (texts.count == 0) {
        return true;
    }
    if (!self->unit) {
        return glcd_host_error("--adc: the %s has no ADC", self->chip->name);
    }
    self->list = glcd_host_alloc(texts.count, sizeof *self->list);
    for (size_t i = 0; i < texts.count; i++) {
        const char *at = texts.items[i];
        moment when = {.kind = MOMENT_NS};
        self->list[i].owner = self;
        if (!scan_waveform(&at, given->labels, &self->list[i]) || (*at && *at != '@')) {
            return glcd_host_error("--adc: '%s' is not N=SIGNAL, with N from 0 to 7, and 0 to 5000 "
                                   "millivolts, sine:HZ, triangle:HZ or square:HZ",
                                   texts.items[i]);
        }
        if (*at && !schedule_read_moment(agenda, "--adc", at + 1, &when)) {
            return false;
        }
        schedule_add(agenda, when, begin, &self->list[i], NULL);
    }
    avr_irq_register_notify(self->unit->io.irq + ADC_IRQ_OUT_TRIGGER, on_conversion, self);
    return true;
}

void analogue_free(analogue *self)
{
    free(self->list);
}
