/* Timer 4 of an ATmega32U4. Scene 1 says that each output got its own bits, and scene 2 that not.
 */
#include <bench/mark.h>
#include <glcdkit/avr_bus.h>

static bool each_output_gets_its_bits(void)
{
    glcd_avr_pwm_write(GLCD_PWM_CHANNEL(4, D), GLCD_PIN(D, 7), 40);
    bool good = TCCR4A == 0 && TCCR4B == _BV(CS42) && TCCR4C == (_BV(COM4D1) | _BV(PWM4D)) &&
                TCCR4D == _BV(WGM40) && OCR4D == 40;
    glcd_avr_pwm_write(GLCD_PWM_CHANNEL(4, D), GLCD_PIN(D, 7), 0);
    good = good && !(TCCR4C & _BV(COM4D1));

    TCCR4B = _BV(CS43); /* a timer that runs keeps its clock */
    glcd_avr_pwm_write(GLCD_PWM_CHANNEL(4, B), GLCD_PIN(B, 6), 50);
    good = good && TCCR4A == (_BV(COM4B1) | _BV(PWM4B)) && TCCR4B == _BV(CS43) && OCR4B == 50;
    TCCR4A = 0;
    glcd_avr_pwm_write(GLCD_PWM_CHANNEL(4, A), GLCD_PIN(C, 7), 60);
    return good && TCCR4A == (_BV(COM4A1) | _BV(PWM4A)) && OCR4A == 60;
}

int main(void)
{
    mark_start(each_output_gets_its_bits() ? 1 : 2);
    mark_end();
    mark_done();
}
