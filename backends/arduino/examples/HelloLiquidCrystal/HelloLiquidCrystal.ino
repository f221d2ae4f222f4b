// Text on a 16x2 character LCD, wired as in the LiquidCrystal examples, with RW to ground.
#include <GlcdLiquidCrystal.h>

// RS, E, D4, D5, D6, D7
GlcdLiquidCrystal lcd(12, 11, 5, 4, 3, 2);

const uint8_t bell[8] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};

void setup()
{
    lcd.begin(16, 2);
    lcd.createChar(0, bell);
    lcd.print(F("Boiler "));
    lcd.print(21.5, 1);
    lcd.print(F("°C "));
    lcd.write(0);
}

void loop()
{
    lcd.setCursor(0, 1);
    lcd.print(F("Up "));
    lcd.print(millis() / 1000);
    lcd.print(F(" s"));
    delay(200);
}
