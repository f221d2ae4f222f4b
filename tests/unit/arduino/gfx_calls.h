/* Seeded calls that any object with the calls of Adafruit GFX takes. */
#ifndef TEST_ARDUINO_GFX_CALLS_H
#define TEST_ARDUINO_GFX_CALLS_H

#include <support/random.h>

enum {
    KINDS_OF_CALL = 20
};

static uint8_t noise[] = {0x9C, 0x35, 0xE1, 0x6B, 0xD2, 0x47, 0xA8, 0x1F, 0x73, 0xC6, 0x5A, 0xB4};
static GFXglyph glyphs[] = {{0, 0, 0, 3, 0, 1}, {0, 5, 7, 6, 1, -6}, {5, 9, 3, 7, -2, 0}};
static const GFXfont small_font = {noise, glyphs, ' ', '"', 9};

/* Returns what the call tells its caller. Only filled shapes are drawn in the colour that flips. */
template <class Gfx> static int random_call(Gfx &gfx, int kind, uint32_t *seed)
{
    int16_t n[6], left, top;
    uint16_t width, height;
    for (int16_t &each : n) {
        each = random_between(seed, -20, 140);
    }
    const int16_t x = n[0], y = n[1], w = random_between(seed, -1, 70),
                  h = random_between(seed, -1, 50);
    const int16_t r = random_between(seed, 2, 40), any = random_between(seed, 0, 999);
    const uint16_t solid = any % 5 != 0, colour = (uint16_t)(any / 5 % 4);
    const uint8_t across = (uint8_t)(1 + any % 3), down = (uint8_t)(1 + any % 2);
    const char *text = any % 7 ? "!\" !x\r\n\"\" !!\"!" : " ";
    gfx.setRotation((uint8_t)random_between(seed, 0, 4));
    gfx.setTextSize(across, down);
    gfx.setTextWrap(any % 11 != 0);
    gfx.setCursor(x, y);
    gfx.setFont(kind == 19 ? nullptr : &small_font);
    /* clang-format off */
    switch (kind) {
    case 0:  gfx.drawLine(x, y, n[2], n[3], colour); break;
    case 1:  gfx.drawRect(x, y, w, h, colour); break;
    case 2:  gfx.fillRect(x, y, w, h, colour); break;
    case 3:  gfx.drawCircle(x, y, r - 2, solid); break;
    case 4:  gfx.fillCircle(x, y, r - 2, colour); break;
    case 5:  gfx.drawRoundRect(x, y, w + 5, h + 5, r - 2, solid); break;
    case 6:  gfx.fillRoundRect(x, y, w + 5, h + 5, r - 2, colour); break;
    case 7:  gfx.drawTriangle(x, y, n[2], n[3], n[4], n[5], colour); break;
    case 8:  gfx.fillTriangle(x, y / 8, n[2], n[3] / 8, n[4], any % 2 ? n[5] : y / 8, colour); break;
    case 9:  gfx.drawEllipse(x, y, w + 1, h + 1, solid); break;
    case 10: gfx.fillEllipse(x, y, w + 1, h + 1, solid); break;
    case 11: gfx.drawCircleHelper(x, y, r, (uint8_t)(any % 16), solid); break;
    case 12: gfx.fillCircleHelper(x, y, r, (uint8_t)(any % 4), h, colour); break;
    case 13: gfx.drawRotatedRect(x, y, w, h, any, colour); break;
    case 14: gfx.fillRotatedRect(x, y, w, h, any, colour); break;
    case 15: gfx.drawBitmap(x, y, noise, 11, 6, colour, solid); break;
    case 16: gfx.drawXBitmap(x, y, noise, 17, 4, colour); break;
    case 17: gfx.setTextColor(colour, solid); gfx.print(text); break;
    default:
        gfx.getTextBounds(text, x, y, &left, &top, &width, &height);
        return left + 7 * top + 101 * width + 1009 * height;
    }
    /* clang-format on */
    return gfx.getCursorX() + 1000 * gfx.getCursorY();
}

/* Of the frame and the result after each of 200 calls. */
template <class Gfx> static uint32_t digest_of(Gfx &gfx, int kind)
{
    uint32_t seed = 1306, digest = 0;
    gfx.setFont();
    for (int call = 0; call < 200; call++) {
        if (call % 4 == 0) {
            gfx.clearDisplay();
        }
        digest = digest * 31 + (uint32_t)random_call(gfx, kind, &seed);
        const uint8_t *frame = gfx.getBuffer();
        for (int i = 0; i < 1024; i++) {
            digest = digest * 31 + frame[i];
        }
    }
    return digest;
}

#endif
