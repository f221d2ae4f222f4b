// A smooth bar on a 16x2 character LCD with an I2C backpack. SDA and SCL are A4 and A5 on an Uno.
#include <GlcdHd44780.h>
#include <Wire.h>

// On pins it is lcd(rs, e, d4, d5, d6, d7).
GlcdHd44780 lcd(Wire);

void setup()
{
    lcd.begin(16, 2);
}

// The panel is a surface of 96x16 pixels, and the driver makes the glyphs that the bar takes.
void loop()
{
    long percent = map(analogRead(A0), 0, 1023, 0, 100);
    lcd.render([&] {
        lcd.print(F("Input A0: "));
        lcd.print(percent);
        lcd.print('%');
        glcd_progress_draw(lcd, glcd_area_of(0, 8, 96, 8), percent, NULL);
    });
}
