#include "timers.h"

#include <avr_timer.h>

/* libsimavr only counts up. So one more bit stands for the way back down, and marks the mode. */
#define UP_AND_DOWN(bits)                                                                          \
    {                                                                                              \
        .kind = avr_timer_wgm_none, .size = (bits) + 1                                             \
    }

static const avr_timer_wgm_t narrow_modes[16] = {
    [1] = UP_AND_DOWN(8),
    [3] = AVR_TIMER_WGM_FASTPWM8(),
    [5] = AVR_TIMER_WGM_OCPWM(),
    [7] = AVR_TIMER_WGM_OCPWM(),
};

static const avr_timer_wgm_t wide_modes[16] = {
    [1] = UP_AND_DOWN(8),           [2] = UP_AND_DOWN(9),           [3] = UP_AND_DOWN(10),
    [5] = AVR_TIMER_WGM_FASTPWM8(), [6] = AVR_TIMER_WGM_FASTPWM9(), [7] = AVR_TIMER_WGM_FASTPWM10(),
    [8] = AVR_TIMER_WGM_ICPWM(),    [9] = AVR_TIMER_WGM_OCPWM(),    [10] = AVR_TIMER_WGM_ICPWM(),
    [11] = AVR_TIMER_WGM_OCPWM(),   [14] = AVR_TIMER_WGM_ICPWM(),   [15] = AVR_TIMER_WGM_OCPWM(),
};

void timers_complete(const mcu *chip)
{
    for (avr_timer_t *timer = mcu_unit(chip, "timer", NULL); timer;
         timer = mcu_unit(chip, "timer", timer)) {
        const avr_timer_wgm_t *modes = timer->wgm[3].reg ? wide_modes : narrow_modes;
        for (int mode = 0; timer->wgm[1].reg && mode < 16; mode++) {
            if (timer->wgm_op[mode].kind == avr_timer_wgm_none) {
                timer->wgm_op[mode] = modes[mode];
            }
        }
    }
}

static unsigned top_of(const avr_timer_t *timer)
{
    if (timer->mode.kind != avr_timer_wgm_pwm && timer->mode.size != 0) {
        return (1U << (timer->mode.size - (timer->mode.kind == avr_timer_wgm_none))) - 1;
    }
    return timer->tov_top != 0 ? timer->tov_top : 255;
}

/* The share of time that the output is high, of 255; -1 if it leaves the pin to PORT. */
static int duty_of(avr_t *avr, avr_timer_t *timer, const avr_timer_comp_t *output)
{
    unsigned mode = avr_regbit_get(avr, output->com);
    if (mode == avr_timer_com_normal) {
        return -1;
    }
    if (avr_regbit_get_array(avr, timer->cs, 4) == 0) {
        return 0;
    }
    if (mode == avr_timer_com_toggle) {
        return 128;
    }
    unsigned match = avr->data[output->r_ocr];
    match |= output->r_ocrh ? (unsigned)avr->data[output->r_ocrh] << 8 : 0;
    unsigned top = top_of(timer);
    int duty = match >= top ? 255 : (int)((match * 255 + top / 2) / top);
    return mode == avr_timer_com_set ? 255 - duty : duty;
}

/* From the registers, since libsimavr's own waveforms are wrong in most PWM modes. */
int timers_duty(pin line)
{
    const mcu *chip = line.port->chip;
    for (avr_timer_t *timer = mcu_unit(chip, "timer", NULL); timer;
         timer = mcu_unit(chip, "timer", timer)) {
        for (int i = 0; i < AVR_TIMER_COMP_COUNT; i++) {
            avr_regbit_t at = timer->comp[i].com_pin;
            bool is_on_line = at.reg == line.port->unit->r_port && 1U << at.bit == line.mask;
            int duty = is_on_line ? duty_of(chip->avr, timer, &timer->comp[i]) : -1;
            if (duty >= 0) {
                return duty;
            }
        }
    }
    return -1;
}
