// Text and shapes on a 128x64 ST7920, with PSB to ground.
#include <GlcdSt7920.h>

// The pins that are marked E (clock), RW (data) and RS (select).
GlcdSt7920 lcd(13, 11, 10);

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
