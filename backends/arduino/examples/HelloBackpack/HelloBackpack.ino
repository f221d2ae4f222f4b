// Text on a 16x2 character LCD with an I2C backpack. SDA and SCL are A4 and A5 on an Uno.
#include <GlcdLiquidCrystal_I2C.h>

// The address, the columns and the rows. With an address of 0, the backpack is searched for.
GlcdLiquidCrystal_I2C lcd(0x27, 16, 2);

void setup()
{
    lcd.init();
    lcd.println(F("Hello, Arduino"));
    lcd.print(F("5 µs at 21°C"));
}

void loop()
{
}
