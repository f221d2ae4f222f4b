// Text and shapes on the Nokia 5110's LCD. It runs on 3.3 V, so a 5 V board needs level shifters.
#include <GlcdPcd8544.h>

// CLK, DIN, CE, DC, RST
GlcdPcd8544 lcd(7, 6, 4, 5, 3);

void setup()
{
    lcd.begin(); // or begin(contrast), from 1 to 127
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
