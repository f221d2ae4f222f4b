/*
 * A backlight on a pin, which glcd_display_set_brightness and glcd_display_sleep then work.
 *
 *     GlcdBacklight light(9);        // or light(9, LOW), where low is on
 *
 *     light.begin(lcd);              // in setup(), after lcd.begin()
 *
 * It uses analogWrite(). On an AVR's pin without PWM, the light is off below a brightness of 128.
 */
#ifndef GLCDKIT_ARDUINO_BACKLIGHT_H
#define GLCDKIT_ARDUINO_BACKLIGHT_H

#include <Arduino.h>
#include <glcdkit/display.h>

class GlcdBacklight
{
  public:
    explicit GlcdBacklight(uint8_t number, uint8_t on = HIGH) : pin(number), low_is_on(on == LOW)
    {
    }

    /* The object must not move afterwards, so declare it outside any function. */
    void begin(glcd_display *display)
    {
        light.set = write;
        light.context = this;
        pinMode(pin, OUTPUT);
        glcd_display_set_backlight(display, &light);
    }

  private:
    glcd_backlight light = {};
    uint8_t pin;
    bool low_is_on;

    static void write(void *context, uint8_t level)
    {
        const GlcdBacklight *self = static_cast<const GlcdBacklight *>(context);
        analogWrite(self->pin, self->low_is_on ? UINT8_MAX - level : level);
    }
};

#endif
