/* The workings of <glcdkit/avr_controls.h>. */
#ifndef GLCDKIT_PRIVATE_AVR_CONTROLS_H
#define GLCDKIT_PRIVATE_AVR_CONTROLS_H

#include <avr/interrupt.h>
#include <glcdkit/avr_bus.h>
#include <glcdkit/private/avr_jtag.h>
#include <glcdkit/private/avr_ladder.h>

#if defined(TIMER0_COMPA_vect)
#define GLCD_PRIVATE_TICK_VECTOR TIMER0_COMPA_vect
#elif defined(TIM0_COMPA_vect)
#define GLCD_PRIVATE_TICK_VECTOR TIM0_COMPA_vect
#elif defined(TIMER0_COMP_vect)
#define GLCD_PRIVATE_TICK_VECTOR TIMER0_COMP_vect
#endif

#if !GLCD_PRIVATE_HAS_PORTS || !defined(GLCD_PRIVATE_TICK_VECTOR)
#define GLCD_PRIVATE_CONTROLS(name, ...)                                                           \
    static glcd_event (*const name)(void) = NULL;                                                  \
    GLCD_PRIVATE_STATIC_ASSERT(0, "glcdkit cannot drive timer 0 of this MCU: call "                \
                                  "glcd_controls_sample from a timer interrupt of your own")
#else
#define GLCD_PRIVATE_CONTROLS(name, ...)                                                           \
    static glcd_controls glcd_private_state_of_##name;                                             \
    GLCD_AVR_BEGIN_BUS                                                                             \
    GLCD_AVR_WIRING(glcd_avr_controls_wiring, glcd_private_wiring_of_##name, __VA_ARGS__)          \
    GLCD_AVR_BUS_FUNCTION glcd_event name(void)                                                    \
    {                                                                                              \
        static glcd_ladder glcd_private_ladder;                                                    \
        static bool has_started;                                                                   \
        if (!has_started) {                                                                        \
            has_started = true;                                                                    \
            glcd_private_start_controls(&glcd_private_state_of_##name,                             \
                                        glcd_private_wiring_of_##name());                          \
            glcd_private_start_ladder(&glcd_private_ladder, glcd_private_wiring_of_##name());      \
        }                                                                                          \
        return glcd_private_add_ladder(&glcd_private_ladder, glcd_private_wiring_of_##name(),      \
                                       glcd_controls_read(&glcd_private_state_of_##name));         \
    }                                                                                              \
    GLCD_AVR_BUS_FUNCTION uint8_t glcd_private_closed_of_##name(void)                              \
    {                                                                                              \
        return glcd_private_read_closed(glcd_private_contacts(glcd_private_wiring_of_##name()));   \
    }                                                                                              \
    ISR(GLCD_PRIVATE_TICK_VECTOR)                                                                  \
    {                                                                                              \
        glcd_controls_sample(&glcd_private_state_of_##name, glcd_private_closed_of_##name(),       \
                             glcd_private_tick_ms());                                              \
    }                                                                                              \
    GLCD_AVR_END_BUS                                                                               \
    struct glcd_private_semicolon

#ifdef TIMSK0
#define GLCD_PRIVATE_TICK_MASK TIMSK0
#else
#define GLCD_PRIVATE_TICK_MASK TIMSK
#endif

#ifdef OCIE0A
#define GLCD_PRIVATE_TICK_BIT OCIE0A
#else
#define GLCD_PRIVATE_TICK_BIT OCIE0
#endif

#ifdef ARDUINO

#include <Arduino.h>

/* The Arduino core runs timer 0 already, and its count passes the compare value once each round. */
GLCD_INLINE void glcd_private_start_timer(void)
{
}

GLCD_INLINE uint8_t glcd_private_tick_ms(void)
{
    static uint8_t before;
    uint8_t elapsed = (uint8_t)((uint8_t)millis() - before);
    before = (uint8_t)(before + elapsed);
    return elapsed;
}

#else

#define GLCD_PRIVATE_TICK_DIVISOR (F_CPU <= 2048000 ? 8UL : F_CPU <= 16384000 ? 64UL : 256UL)

GLCD_INLINE void glcd_private_start_timer(void)
{
#ifdef AS0 /* a timer that can run from a watch crystal has more divisors */
    uint8_t clock = GLCD_PRIVATE_TICK_DIVISOR == 8 ? 2 : GLCD_PRIVATE_TICK_DIVISOR == 64 ? 4 : 6;
#else
    uint8_t clock = GLCD_PRIVATE_TICK_DIVISOR == 8 ? 2 : GLCD_PRIVATE_TICK_DIVISOR == 64 ? 3 : 4;
#endif
    uint8_t top = (uint8_t)((F_CPU / GLCD_PRIVATE_TICK_DIVISOR + 500) / 1000 - 1);
#if defined(TCCR0B)
    TCCR0A = _BV(WGM01);
    TCCR0B = clock;
    OCR0A = top;
#elif defined(TCCR0A)
    TCCR0A = (uint8_t)(_BV(WGM01) | clock);
    OCR0A = top;
#else
    TCCR0 = (uint8_t)(_BV(WGM01) | clock);
    OCR0 = top;
#endif
}

GLCD_INLINE uint8_t glcd_private_tick_ms(void)
{
    return 1;
}

#endif

/* In the order of the bits that glcd_controls_sample takes. */
GLCD_INLINE glcd_avr_pins glcd_private_contacts(glcd_avr_controls_wiring wiring)
{
    return GLCD_PINS(wiring.up, wiring.down, wiring.left, wiring.right, wiring.select, wiring.back,
                     wiring.knob_a, wiring.knob_b);
}

GLCD_INLINE uint8_t glcd_private_read_closed(glcd_avr_pins contacts)
{
    uint8_t unwired = glcd_private_lines_on(contacts.codes, 0);
    return (uint8_t) ~(glcd_avr_pins_read(contacts) | unwired);
}

GLCD_INLINE void glcd_private_start_controls(glcd_controls *controls,
                                             glcd_avr_controls_wiring wiring)
{
    const glcd_avr_pins contacts = glcd_private_contacts(wiring);
    const glcd_avr_pins none = GLCD_PINS(GLCD_NO_PIN);
    GLCD_AVR_REQUIRE(controls_twice, glcd_avr_pins_are_distinct(contacts, none),
                     "the controls use a pin twice");
    GLCD_AVR_REQUIRE(controls_knob,
                     glcd_avr_pin_is_wired(wiring.knob_a) == glcd_avr_pin_is_wired(wiring.knob_b),
                     "a knob needs both .knob_a and .knob_b");
    GLCD_AVR_REQUIRE(controls_edges, wiring.edges_per_click <= 4 && wiring.edges_per_click != 3,
                     ".edges_per_click is 1, 2 or 4");

    bool needs_back =
        wiring.long_press == GLCD_LONG_PRESS_NONE && !glcd_avr_pin_is_wired(wiring.back);
    controls->long_press = needs_back ? GLCD_LONG_PRESS_BACK : wiring.long_press;
    controls->knob.edges_per_click = wiring.edges_per_click;
    glcd_private_take_from_jtag(contacts, none);
    glcd_avr_pins_input(contacts);
    glcd_avr_pins_write(contacts, 0xFF);
    glcd_avr_delay_us(2000); /* for the pull-ups to charge a module's filter capacitors */
    glcd_private_start_timer();
    GLCD_PRIVATE_TICK_MASK |= _BV(GLCD_PRIVATE_TICK_BIT);
    sei();
}

#endif

#endif
