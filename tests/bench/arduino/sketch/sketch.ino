// One panel and one bus, by the macros that measure.sh defines. Scene 1 draws, and 2 sends.
#include <glcdkit.h>

#include <glcdkit/arduino_pins.h>
#define PIN GLCD_ARDUINO_PIN

#if defined(TEXT)
#include <GlcdLiquidCrystal.h>
#include <glcdkit/hd44780_avr.h>
#ifdef FAST
GLCD_HD44780_AVR_BUS(bus, .data = GLCD_ARDUINO_PINS(5, 4, 3, 2), .rs = PIN(12), .rw = GLCD_NO_PIN,
                     .e = PIN(11));
GlcdLiquidCrystal lcd(bus);
#else
GlcdLiquidCrystal lcd(12, 11, 5, 4, 3, 2);
#endif

#elif defined(OLED)
#include <GlcdSsd1306.h>
#ifdef FAST
#include <glcdkit/avr_i2c.h>
GLCD_AVR_I2C_BUS(bus, 400);
GlcdSsd1306 lcd(bus);
#else
#include <Wire.h>
GlcdSsd1306 lcd(Wire);
#endif

#elif defined(KS0108)
#include <GlcdKs0108.h>
#include <glcdkit/ks0108_avr.h>
#ifdef FAST
GLCD_KS0108_AVR_BUS(bus, .data = GLCD_ARDUINO_PINS(8, 9, 10, 11, 4, 5, 6, 7), .rs = PIN(A3),
                    .rw = GLCD_NO_PIN, .e = PIN(A4), .cs1 = PIN(A0), .cs2 = PIN(A1));
GlcdKs0108 lcd(bus);
#else
GlcdKs0108 lcd({8, 9, 10, 11, 4, 5, 6, 7}, A3, A4, A0, A1);
#endif
#endif

void setup()
{
#ifdef TEXT
    lcd.begin(16, 2);
    EEDR = 1;
    lcd.print("ABCDEFGHIJKLMNOP");
    lcd.setCursor(0, 1);
    lcd.print("abcdefghijklmnop");
#else
    lcd.begin();
    lcd.show();
    EEDR = 1;
    lcd.clear();
    glcd_round_rect(lcd, 0, 0, lcd.width(), lcd.height(), 5);
    lcd.setCursor(6, 6);
    lcd.println(F("Hello,"));
    lcd.print(F("Arduino"));
    glcd_fill_circle(lcd, lcd.width() - 14, lcd.height() - 14, 8);
    EEDR = 2;
    lcd.show();
#endif
    EEDR = 0;
    EEDR = 255;
}

void loop()
{
}
