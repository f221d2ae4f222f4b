// Text and shapes on a 128x64 OLED on I2C. SDA and SCL are A4 and A5 on an Uno.
#include <GlcdSsd1306.h>
#include <Wire.h>

// On SPI it is oled(SPI, cs, dc, rst).
GlcdSsd1306 oled(Wire);

void setup()
{
    oled.begin(); // or begin(GLCD_OLED_SH1106), or begin(GLCD_OLED_128X32)
    glcd_round_rect(oled, 0, 0, oled.width(), oled.height(), 5);
    oled.setCursor(6, 6);
    oled.println(F("Hello,"));
    oled.print(F("Arduino"));
    glcd_fill_circle(oled, oled.width() - 14, oled.height() - 14, 8);
    oled.show();
}

void loop()
{
}
