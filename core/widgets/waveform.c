#include <glcdkit/waveform.h>
#include <surface/assembly.h>

/* The largest array of samples that an AVR can hold. */
#define MAX_CAPACITY 16383U

glcd_status glcd_private_waveform_init(glcd_waveform *wave, int16_t *samples, size_t capacity,
                                       glcd_private_quick_plot_fn *plot_quickly)
{
    *wave = (glcd_waveform){0};
    if (samples == NULL || capacity == 0 || capacity > MAX_CAPACITY) {
        return GLCD_BAD_SETUP;
    }
    wave->samples = samples;
    wave->capacity = (uint16_t)capacity;
    wave->plot_quickly = plot_quickly;
    return GLCD_OK;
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
    glcd_private_waveform_init(wave, wave->samples, wave->capacity, wave->plot_quickly);
    if (trigger != NULL && trigger->edge != GLCD_TRIGGER_NONE) {
        wave->trigger = *trigger;
        wave->starts_sweep = starts_sweep;
    }
}

bool glcd_waveform_add(glcd_waveform *wave, int16_t sample)
{
    HOLD_IN_BASE(wave);
    if (wave->next == 0) {
        if (wave->capacity == 0 ||
            (wave->starts_sweep != NULL && !wave->starts_sweep(wave, sample))) {
            return false;
        }
    }
    uint16_t next = wave->next;
    wave->samples[next++] = sample;
    if (wave->count < next) {
        wave->count = next;
    }
    bool is_last = next == wave->capacity;
    wave->next = is_last ? 0 : next;
    return is_last;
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
