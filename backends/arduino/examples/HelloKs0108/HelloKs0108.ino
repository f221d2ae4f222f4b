// Text and shapes on a 128x64 KS0108, with RW to ground and RST to 5 V.
#include <GlcdKs0108.h>

// D0 to D7, RS, E, CS1, CS2. On an Uno, 14 to 18 are the pins A0 to A4.
GlcdKs0108 lcd({8, 9, 10, 11, 4, 5, 6, 7}, 17, 18, 14, 15);

void setup()
{
    lcd.begin(); // or begin(GLCD_KS0108_ACTIVE_LOW), if the two halves are swapped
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
