// Text and shapes on an ST7565, ST7567 or UC1701. Clock and data are 13 and 11 on an Uno.
#include <GlcdSt7565.h>

// CS, A0 (or D/C), RST
GlcdSt7565 lcd(SPI, 10, 9, 8);

void setup()
{
    lcd.begin(glcd_st7565_dogm128); // <glcdkit/st7565.h> lists the modules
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
