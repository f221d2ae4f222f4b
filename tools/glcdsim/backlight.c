#include "backlight.h"

#include "timers.h"

enum {
    SLOWEST_PWM_HZ = 50 /* anything slower blinks */
};

static void follow(void *context)
{
    backlight *self = context;
    bool lit = pin_is_output(self->line) && pin_is_high(self->line) != self->low_is_on;
    uint64_t now = self->line.port->chip->avr->cycle;
    if (lit && !self->lit) {
        self->period = self->lit_at ? now - self->lit_at : 0;
        self->lit_for = self->dark_at - self->lit_at;
        self->lit_at = now;
    } else if (!lit && self->lit) {
        self->dark_at = now;
    }
    self->lit = lit;
}

void backlight_attach(backlight *self, pin line, bool low_is_on)
{
    *self = (backlight){.line = line, .low_is_on = low_is_on};
    mcu_add_hook(&line.port->on_change, follow, self);
}

uint8_t backlight_level(const backlight *self)
{
    int duty = pin_is_output(self->line) ? timers_duty(self->line) : -1;
    if (duty >= 0) {
        return (uint8_t)(self->low_is_on ? 255 - duty : duty);
    }
    const mcu *chip = self->line.port->chip;
    bool is_pulsing = self->period != 0 && self->period <= chip->hz / SLOWEST_PWM_HZ &&
                      chip->avr->cycle - self->lit_at <= 2 * self->period;
    if (is_pulsing) {
        return (uint8_t)((self->lit_for * 255 + self->period / 2) / self->period);
    }
    return self->lit ? 255 : 0;
}
