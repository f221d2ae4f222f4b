// For an Uno, a Mega or a Leonardo: the same objects on a bus that the compiler turns into port
// accesses, which is smaller and faster than digitalWrite. The panel is a 128x64 KS0108.
#include <GlcdKs0108.h>

#include <glcdkit/arduino_pins.h>
#include <glcdkit/ks0108_avr.h>

GLCD_KS0108_AVR_BUS(bus, .data = GLCD_ARDUINO_PINS(8, 9, 10, 11, 4, 5, 6, 7),
                    .rs = GLCD_ARDUINO_PIN(A3), .rw = GLCD_ARDUINO_PIN(A2),
                    .e = GLCD_ARDUINO_PIN(A4), .cs1 = GLCD_ARDUINO_PIN(A0),
                    .cs2 = GLCD_ARDUINO_PIN(A1));

GlcdKs0108 lcd(bus);

void setup()
{
    lcd.begin();
    glcd_round_rect(lcd, 0, 0, lcd.width(), lcd.height(), 5);
    lcd.setCursor(6, 6);
    lcd.println(F("Hello,"));
    lcd.print(F("Arduino"));
    glcd_fill_circle(lcd, lcd.width() - 14, lcd.height() - 14, 8);
    lcd.show();
}

void loop()
{
}
