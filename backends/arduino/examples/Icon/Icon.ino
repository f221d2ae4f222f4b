// An icon beside a reading, on a 128x64 OLED on I2C, in 256 bytes of buffer.
// drop.h was made from an image by: bmp2glcd drop.pbm -o drop.h
#include <GlcdSsd1306.h>
#include <Wire.h>

#include "drop.h"

// 128 bytes to draw in, and 128 for the checksums that find what has changed.
GlcdWithBuffer<GlcdSsd1306, 128, 128> oled(Wire);

void setup()
{
    oled.begin();
}

void loop()
{
    // The drawing runs once for each eighth of the picture, so the measuring comes before it.
    long percent = map(analogRead(A0), 0, 1023, 0, 100);
    oled.render([&] {
        glcd_blit(oled, 8, 12, &drop);
        oled.setCursor(40, 16);
        oled.println(F("Humidity"));
        oled.print(percent);
        oled.print(F(" %"));
        glcd_progress_draw(oled, glcd_area_of(8, 42, 112, 10), percent, NULL);
    });
}
