/* What libsimavr's timers lack for PWM. */
#ifndef GLCDSIM_TIMERS_H
#define GLCDSIM_TIMERS_H

#include "ports.h"

/* Adds the missing modes. In those a timer would overflow at every tick, which is also slow. */
void timers_complete(const mcu *chip);

/* The share of time that a timer holds the pin high, of 255; -1 if all leave it to PORT. */
int timers_duty(pin line);

#endif
