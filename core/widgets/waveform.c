#include <widgets/waveform_private.h>

/* The largest array of samples that an AVR can hold. */
#define MAX_CAPACITY 16383U

glcd_status glcd_waveform_init(glcd_waveform *wave, int16_t *samples, size_t capacity)
{
    *wave = (glcd_waveform){0};
    if (samples == NULL || capacity == 0 || capacity > MAX_CAPACITY) {
        return GLCD_BAD_SETUP;
    }
    wave->samples = samples;
    wave->capacity = (uint16_t)capacity;
    return GLCD_OK;
}

void glcd_waveform_use_fast_plotter(GLCD_UNUSED glcd_waveform *wave)
{
#ifdef __AVR__
    wave->plot_quickly = glcd_private_plot_quickly;
#endif
}

static bool starts_sweep(glcd_waveform *wave, int16_t sample)
{
    const glcd_trigger *trigger = &wave->trigger;
    int32_t beyond = (int32_t)sample - trigger->level;
    if (trigger->edge == GLCD_TRIGGER_FALLING) {
        beyond = -beyond;
    }
    if ((wave->armed && beyond >= 0) || (!trigger->wait && wave->waited == wave->capacity)) {
        wave->armed = false;
        wave->waited = 0;
        return true;
    }
    if (-beyond > trigger->hysteresis) {
        wave->armed = true;
    }
    wave->waited++;
    return false;
}

void glcd_waveform_set_trigger(glcd_waveform *wave, const glcd_trigger *trigger)
{
    *wave = (glcd_waveform){
        .samples = wave->samples, .capacity = wave->capacity, .plot_quickly = wave->plot_quickly};
    if (trigger != NULL && trigger->edge != GLCD_TRIGGER_NONE) {
        wave->trigger = *trigger;
        wave->starts_sweep = starts_sweep;
    }
}

bool glcd_waveform_add(glcd_waveform *wave, int16_t sample)
{
    if (wave->capacity == 0) {
        return false;
    }
    if (wave->next == 0 && wave->starts_sweep != NULL && !wave->starts_sweep(wave, sample)) {
        return false;
    }
    wave->samples[wave->next++] = sample;
    if (wave->count < wave->next) {
        wave->count = wave->next;
    }
    if (wave->next < wave->capacity) {
        return false;
    }
    wave->next = 0;
    return true;
}

glcd_waveform_range glcd_waveform_measure(const glcd_waveform *wave)
{
    if (wave->count == 0) {
        return (glcd_waveform_range){0, 0};
    }
    const int16_t *sample = wave->samples;
    const int16_t *end = sample + wave->count;
    glcd_waveform_range range = {*sample, *sample};
    while (++sample != end) {
        if (*sample < range.min) {
            range.min = *sample;
        } else if (*sample > range.max) {
            range.max = *sample;
        }
    }
    return range;
}
