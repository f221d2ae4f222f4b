// A sketch for Adafruit_SSD1306, with its two renamings. That library draws the same picture.
#include <GlcdAdafruit_SSD1306.h>
#include <Wire.h>

GlcdAdafruit_SSD1306 display = GlcdAdafruit_SSD1306(128, 64, &Wire, -1);

const uint8_t digitBitmaps[] PROGMEM = {0xF6, 0xDE, 0x59, 0x2E, 0xE7, 0xCE};
const GFXglyph digitGlyphs[] PROGMEM = {
    {0, 3, 5, 4, 0, -5}, {2, 3, 5, 4, 0, -5}, {4, 3, 5, 4, 0, -5}};
const GFXfont digits PROGMEM = {(uint8_t *)digitBitmaps, (GFXglyph *)digitGlyphs, '0', '2', 7};
const uint8_t flag[] PROGMEM = {0xFF, 0xC0, 0x80, 0x80, 0x81, 0x00, 0xFF, 0xC0, 0x80, 0x00};

void setup()
{
    if (!display.begin(SSD1306_SWITCHCAPVCC, 0x3C)) {
        return;
    }
    display.clearDisplay();
    display.drawCircle(31, 31, 30, WHITE);
    display.drawEllipse(31, 31, 24, 9, WHITE);
    display.fillTriangle(50, 12, 26, 28, 35, 37, SSD1306_INVERSE);
    display.fillRoundRect(68, 2, 58, 22, 11, WHITE);
    display.drawRoundRect(68, 28, 40, 17, 5, WHITE);
    display.drawBitmap(74, 34, flag, 10, 5, WHITE);

    int16_t x, y;
    uint16_t width, height;
    display.setFont(&digits);
    display.setTextSize(3);
    display.getTextBounds(F("120"), 0, 0, &x, &y, &width, &height);
    display.setCursor(97 - width / 2, 13 + height / 2);
    display.setTextColor(BLACK);
    display.print(120);

    display.setRotation(3);
    display.setTextSize(2);
    display.setTextColor(WHITE);
    display.setCursor(2, 125);
    display.print(String(2101));
    display.drawLine(1, 66, 15, 110, WHITE);
    display.display();
}

void loop()
{
}
