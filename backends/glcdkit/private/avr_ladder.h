/* The `.ladder` of <glcdkit/avr_controls.h>. Without one, all of this is no code. */
#ifndef GLCDKIT_PRIVATE_AVR_LADDER_H
#define GLCDKIT_PRIVATE_AVR_LADDER_H

#include <avr/io.h>
#include <glcdkit/avr_bus.h>

#if defined(ADMUX) && defined(ADCSRA) && defined(ADC)
#define GLCD_PRIVATE_HAS_ADC 1

/* The supply is the reference. An ATtiny, which has no multiplier, chooses it with zeros. */
#ifdef __AVR_HAVE_MUL__
#define GLCD_PRIVATE_ADC_SUPPLY _BV(REFS0)
#else
#define GLCD_PRIVATE_ADC_SUPPLY 0
#endif

/* Takes 25 of the ADC's clocks at most, which have 64 cycles each. False if the ADC is at work. */
GLCD_INLINE bool glcd_private_measure(uint8_t input, uint16_t *reading)
{
    uint8_t control = ADCSRA;
    uint8_t chosen = ADMUX;
    if (control & _BV(ADSC)) {
        return false;
    }
#ifdef ADCSRB
    uint8_t more = ADCSRB;
    ADCSRB = 0; /* some chips keep a bit of the input's number here */
#endif
    ADMUX = (uint8_t)(GLCD_PRIVATE_ADC_SUPPLY | input);
    ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADPS2) | _BV(ADPS1);
    loop_until_bit_is_clear(ADCSRA, ADSC);
    *reading = ADC;
    ADMUX = chosen;
#ifdef ADCSRB
    ADCSRB = more;
#endif
    ADCSRA = (uint8_t)(control | _BV(ADIF)); /* a 1 clears the flag */
    return true;
}

#else
#define GLCD_PRIVATE_HAS_ADC 0

GLCD_INLINE bool glcd_private_measure(GLCD_UNUSED uint8_t input, uint16_t *reading)
{
    *reading = 0;
    return false;
}

#endif

GLCD_INLINE void glcd_private_start_ladder(glcd_ladder *ladder, glcd_avr_controls_wiring wiring)
{
    GLCD_AVR_REQUIRE(ladder_input, wiring.ladder_input <= 7, ".ladder_input is from 0 to 7");
    GLCD_AVR_REQUIRE(ladder_adc, GLCD_PRIVATE_HAS_ADC || !wiring.ladder,
                     "glcdkit cannot drive the ADC of this MCU: call glcd_ladder_update yourself");
    if (wiring.ladder) {
        glcd_ladder_init(ladder, wiring.ladder);
        if (wiring.long_press != GLCD_LONG_PRESS_NONE || glcd_avr_pin_is_wired(wiring.back)) {
            ladder->controls.long_press = wiring.long_press;
        }
    }
}

/* The ladder gets the events that the pins have left empty, once for each millisecond. */
GLCD_INLINE glcd_event glcd_private_add_ladder(glcd_ladder *ladder, glcd_avr_controls_wiring wiring,
                                               glcd_event event)
{
    uint16_t reading;
    if (wiring.ladder && event.button == GLCD_BUTTON_NONE && event.elapsed_ms > 0 &&
        glcd_private_measure(wiring.ladder_input, &reading)) {
        return glcd_ladder_update(ladder, reading, event.elapsed_ms);
    }
    return event;
}

#endif
