/* A timer's PWM output, for the `.pwm` of a bus that dims a backlight. */
#ifndef GLCDKIT_AVR_PWM_H
#define GLCDKIT_AVR_PWM_H

#include <glcdkit/avr_pins.h>

/* The output OC2, of a timer that has only one, is GLCD_PWM(2). */
#define GLCD_PWM(timer)                                                                            \
    glcd_private_pwm(&TCCR##timer, &TCCR##timer, &OCR##timer, 1, COM##timer##1, WGM##timer##0)

/* The output OC1A is GLCD_PWM_CHANNEL(1, A). */
#define GLCD_PWM_CHANNEL(timer, channel)                                                           \
    glcd_private_pwm(&TCCR##timer##A, &TCCR##timer##B, &OCR##timer##channel,                       \
                     sizeof(OCR##timer##channel), COM##timer##channel##1, WGM##timer##0)

/* The members are private. The zero value is no PWM. */
typedef struct glcd_avr_pwm {
    volatile uint8_t *control, *clock;
    volatile void *compare;
    uint8_t compare_size, connect, mode;
} glcd_avr_pwm;

/* The 10-bit timer of the ATmega32U4 and the ATtiny861 has its bits in other places. */
#if defined(OCR4D)
#define GLCD_PRIVATE_FAST_TIMER(before, after) before##4##after
#elif defined(OCR1D)
#define GLCD_PRIVATE_FAST_TIMER(before, after) before##1##after
#endif

GLCD_INLINE glcd_avr_pwm glcd_private_pwm(volatile uint8_t *control, volatile uint8_t *clock,
                                          volatile void *compare, uint8_t compare_size,
                                          uint8_t connect_bit, uint8_t mode_bit)
{
    glcd_avr_pwm pwm;
    pwm.control = control;
    pwm.clock = clock;
    pwm.compare = compare;
    pwm.compare_size = compare_size;
    pwm.connect = (uint8_t)(1U << connect_bit);
    pwm.mode = (uint8_t)(1U << mode_bit);
#ifdef GLCD_PRIVATE_FAST_TIMER
    if (compare == &GLCD_PRIVATE_FAST_TIMER(OCR, D)) {
        pwm.control = &GLCD_PRIVATE_FAST_TIMER(TCCR, C);
    }
#endif
    return pwm;
}

/* Starts a timer that stands still, in 8-bit phase-correct mode with a prescaler of 8. */
GLCD_INLINE void glcd_private_pwm_start(glcd_avr_pwm pwm)
{
#ifdef GLCD_PRIVATE_FAST_TIMER
    if (pwm.clock == &GLCD_PRIVATE_FAST_TIMER(TCCR, B)) {
        if ((*pwm.clock & 0x0F) == 0) {
            GLCD_PRIVATE_FAST_TIMER(TCCR, D) |= pwm.mode;
            *pwm.clock |= 4;
        }
        /* Each output has a bit of its own that allows PWM, and all share bits 8 and 9. */
        const uint8_t allow = pwm.compare == &GLCD_PRIVATE_FAST_TIMER(OCR, A) ? 2 : 1;
        *pwm.control |= allow;
        GLCD_PRIVATE_FAST_TIMER(TC, H) = 0;
        return;
    }
#endif
    if ((*pwm.clock & 0x07) == 0) {
        *pwm.control |= pwm.mode;
        *pwm.clock |= 2;
    }
}

#endif
