/*
 * The calls of Adafruit GFX, on any of our pixel panels. The constructor and begin() are the
 * panel's own. For a sketch that was written for an OLED, see <GlcdAdafruit_SSD1306.h>.
 *
 *     GlcdGfx<GlcdSt7920> display(clock, data, cs);
 *
 *     display.begin();
 *     display.fillCircle(64, 32, 20, 1);
 *     display.display();
 *
 * A colour is 0 for a clear pixel, 1 for a set one and 2 to flip it. Any other draws nothing, and
 * so does text until setTextColor(). The object is still a GlcdPanel, for the C calls and GlcdApp.
 */
#ifndef GLCDKIT_ARDUINO_ADAFRUIT_GFX_H
#define GLCDKIT_ARDUINO_ADAFRUIT_GFX_H

#include <GlcdPanel.h>
#include <glcdkit/private/arduino_gfx_text.h>
#include <math.h>

template <class Panel> class GlcdGfx : public Panel
{
  public:
    using Panel::Panel;

    /* ---- The frame ---- */

    void clearDisplay()
    {
        glcd_clear(*this);
    }

    void display()
    {
        flip_if_inverted();
        this->show_frame();
        flip_if_inverted();
    }

    /* It sends the frame, as these panels cannot all invert by themselves. */
    void invertDisplay(bool inverted)
    {
        is_inverted = inverted;
        display();
    }

    void dim(bool dimmed)
    {
        glcd_display_set_brightness(*this, dimmed ? 64 : 255);
    }

    /* Pages of 8 rows, with a byte for each column, whatever the rotation. */
    uint8_t *getBuffer()
    {
        return this->frame.buffer;
    }

    bool getPixel(int16_t x, int16_t y)
    {
        const glcd_area at = with(0).place(x, y, 1, 1);
        return glcd_get_pixel(*this, at.x, at.y);
    }

    /* Quarter turns for the calls of this class. What has been drawn stays as it is. */
    /* clang-format off */
    void setRotation(uint8_t quarters) { turns = quarters % 4; }
    uint8_t getRotation() const        { return turns; }
    int16_t width() const              { return turns & 1 ? this->frame.height : this->frame.width; }
    int16_t height() const             { return turns & 1 ? this->frame.width : this->frame.height; }

    /* ---- Shapes ---- */

    void drawPixel(int16_t x, int16_t y, uint16_t colour)                { with(colour).fill(x, y, 1, 1); }
    void drawFastHLine(int16_t x, int16_t y, int16_t w, uint16_t colour) { with(colour).fill(x, y, w, 1); }
    void drawFastVLine(int16_t x, int16_t y, int16_t h, uint16_t colour) { with(colour).fill(x, y, 1, h); }
    void fillScreen(uint16_t colour)                                     { fillRect(0, 0, width(), height(), colour); }

    /* The same under the names that colour panels need. */
    void startWrite() {}
    void endWrite()   {}
    template <class... Rest> void writePixel(Rest... rest)     { drawPixel(rest...); }
    template <class... Rest> void writeFastHLine(Rest... rest) { drawFastHLine(rest...); }
    template <class... Rest> void writeFastVLine(Rest... rest) { drawFastVLine(rest...); }
    template <class... Rest> void writeFillRect(Rest... rest)  { fillRect(rest...); }
    template <class... Rest> void writeLine(Rest... rest)      { drawLine(rest...); }
    /* clang-format on */

    void drawLine(int16_t x0, int16_t y0, int16_t x1, int16_t y1, uint16_t colour)
    {
        with(colour).line({x0, y0}, {x1, y1});
    }

    void fillRect(int16_t x, int16_t y, int16_t w, int16_t h, uint16_t colour)
    {
        with(colour).fill(x, y, w, h);
    }

    void drawRect(int16_t x, int16_t y, int16_t w, int16_t h, uint16_t colour)
    {
        edges(with(colour), x, y, w, h, 0);
    }

    void drawCircle(int16_t x, int16_t y, int16_t r, uint16_t colour)
    {
        const pen tip = with(colour);
        tip.quarters(x, y, r, 15);
        for (int sign = -1; sign <= 1; sign += 2) {
            tip.fill(x + sign * r, y, 1, 1);
            tip.fill(x, y + sign * r, 1, 1);
        }
    }

    void fillCircle(int16_t x, int16_t y, int16_t r, uint16_t colour)
    {
        with(colour).fill(x, y - r, 1, 2 * r + 1);
        fillCircleHelper(x, y, r, 3, 0, colour);
    }

    void drawRoundRect(int16_t x, int16_t y, int16_t w, int16_t h, int16_t radius, uint16_t colour)
    {
        const pen tip = with(colour);
        const int r = fit(radius, w, h);
        edges(tip, x, y, w, h, r);
        for (uint8_t bit = 1; bit <= 8; bit = (uint8_t)(bit << 1)) {
            tip.quarters(bit & 9 ? x + r : x + w - 1 - r, bit & 3 ? y + r : y + h - 1 - r, r, bit);
        }
    }

    void fillRoundRect(int16_t x, int16_t y, int16_t w, int16_t h, int16_t radius, uint16_t colour)
    {
        const pen tip = with(colour);
        const int r = fit(radius, w, h);
        tip.side(x + r, y + r, r, h - 1 - 2 * r, false);
        tip.fill(x + r, y, w - 2 * r, h);
        tip.side(x + w - 1 - r, y + r, r, h - 1 - 2 * r, true);
    }

    /* Bits 0 to 3 choose quarters, clockwise from the top left. */
    void drawCircleHelper(int16_t x, int16_t y, int16_t r, uint8_t quarters, uint16_t colour)
    {
        with(colour).quarters(x, y, r, quarters);
    }

    /* Bit 0 chooses the right half, and bit 1 the left. */
    void fillCircleHelper(int16_t x, int16_t y, int16_t r, uint8_t halves, int16_t stretch,
                          uint16_t colour)
    {
        for (uint8_t bit = 1; bit <= 2; bit++) {
            if (halves & bit) {
                with(colour).side(x, y, r, stretch, bit == 1);
            }
        }
    }

    void drawEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry, uint16_t colour)
    {
        with(colour).ellipse(x, y, rx, ry, false);
    }

    void fillEllipse(int16_t x, int16_t y, int16_t rx, int16_t ry, uint16_t colour)
    {
        with(colour).ellipse(x, y, rx, ry, true);
    }

    void drawTriangle(int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2, int16_t y2,
                      uint16_t colour)
    {
        const glcd_point corners[] = {{x0, y0}, {x1, y1}, {x2, y2}};
        outline(corners, 3, colour);
    }

    void fillTriangle(int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2, int16_t y2,
                      uint16_t colour)
    {
        with(colour).triangle({{x0, y0}, {x1, y1}, {x2, y2}});
    }

    /* (x, y) is the middle. */
    void drawRotatedRect(int16_t x, int16_t y, int16_t w, int16_t h, int16_t degrees,
                         uint16_t colour)
    {
        glcd_point corners[4];
        if (turn_corners({x, y, w, h}, degrees, corners)) {
            outline(corners, 4, colour);
        }
    }

    void fillRotatedRect(int16_t x, int16_t y, int16_t w, int16_t h, int16_t degrees,
                         uint16_t colour)
    {
        glcd_point corners[4];
        if (turn_corners({x, y, w, h}, degrees, corners)) {
            with(colour).triangle({corners[0], corners[1], corners[2]});
            with(colour).triangle({corners[0], corners[3], corners[2]});
        }
    }

    /* About (0, 0), clockwise. */
    void rotatePoint(int16_t &x, int16_t &y, int16_t degrees)
    {
        const float angle = (float)(degrees * (M_PI / 180)), across = x, down = y;
        const float sine = (float)sin(angle), cosine = (float)cos(angle);
        x = (int16_t)(across * cosine - down * sine);
        y = (int16_t)(across * sine + down * cosine);
    }

    /* ---- Bitmaps. Rows are whole bytes. Const ones lie in PROGMEM, and the others in RAM. ---- */

    void drawBitmap(int16_t x, int16_t y, const uint8_t *rows, int16_t w, int16_t h,
                    uint16_t colour, uint16_t paper = pen::NO_COLOUR)
    {
        bitmap({x, y, w, h}, colour, paper,
               [=](size_t i, uint8_t bit) { return glcd_flash_byte(&rows[i]) & 0x80 >> bit; });
    }

    void drawBitmap(int16_t x, int16_t y, uint8_t *rows, int16_t w, int16_t h, uint16_t colour,
                    uint16_t paper = pen::NO_COLOUR)
    {
        bitmap({x, y, w, h}, colour, paper,
               [=](size_t i, uint8_t bit) { return rows[i] & 0x80 >> bit; });
    }

    void drawXBitmap(int16_t x, int16_t y, const uint8_t *rows, int16_t w, int16_t h,
                     uint16_t colour)
    {
        bitmap({x, y, w, h}, colour, pen::NO_COLOUR,
               [=](size_t i, uint8_t bit) { return glcd_flash_byte(&rows[i]) & 1 << bit; });
    }

    /* ---- Text. The cursor is the top left of a cell, and on the baseline of a GFX font. ---- */

    /* clang-format off */
    int16_t getCursorX() const         { return this->x(); }
    int16_t getCursorY() const         { return this->y(); }
    void setTextSize(uint8_t scale)    { setTextSize(scale, scale); }
    void setTextColor(uint16_t colour) { setTextColor(colour, colour); }
    void setTextWrap(bool wraps)       { text.wraps = wraps; }
    void cp437(bool is_exact = true)   { text.is_cp437 = is_exact; }
    /* clang-format on */

    void setCursor(int16_t x, int16_t y)
    {
        this->pen_x = x;
        this->pen_y = y;
    }

    void setTextSize(uint8_t across, uint8_t down)
    {
        text.scale_x = across > 0 ? across : 1;
        text.scale_y = down > 0 ? down : 1;
    }

    void setTextColor(uint16_t colour, uint16_t paper)
    {
        text.colour = pen::colour_of(colour);
        text.paper = pen::colour_of(paper);
    }

    /* NULL is the built-in font. Between the two kinds the cursor moves by 6 rows. */
    void setFont(const GFXfont *font = nullptr)
    {
        this->pen_y = (int16_t)(this->pen_y + (font ? 6 : 0) - (text.font ? 6 : 0));
        text.font = font;
    }

    using Print::write;
    size_t write(uint8_t code) override
    {
        glcd_point cursor = {this->x(), this->y()};
        text.set(code, cursor, width(), false,
                 [this](const character &c, glcd_point at) { text.draw(with(0), c, at); });
        setCursor(cursor.x, cursor.y);
        return 1;
    }

    /* Without a scale for the rows, they take that of the columns. */
    void drawChar(int16_t x, int16_t y, uint8_t code, uint16_t colour, uint16_t paper,
                  uint8_t across, uint8_t down = 0)
    {
        const glcd_private::gfx_text kept = text;
        setTextColor(colour, paper);
        setTextSize(across, down > 0 ? down : across);
        character c;
        if (text.find(code, c)) {
            text.draw(with(0), c, {x, y});
        }
        text = kept;
    }

    /* The rectangle that a string, an F() string or a String would take from a cursor at (x, y). */
    template <class Text>
    void getTextBounds(const Text &string, int16_t x, int16_t y, int16_t *start, int16_t *top,
                       uint16_t *w, uint16_t *h)
    {
        const glcd_area taken = measure(glcd_string_of(string), {x, y});
        *start = taken.x;
        *top = taken.y;
        *w = (uint16_t)taken.width;
        *h = (uint16_t)taken.height;
    }

  private:
    typedef glcd_private::pen pen;
    typedef glcd_private::gfx_text::character character;
    glcd_private::gfx_text text;
    uint8_t turns = 0;
    bool is_inverted = false;

    pen with(uint16_t colour)
    {
        return {*this, turns, pen::colour_of(colour)};
    }

    void flip_if_inverted()
    {
        if (is_inverted) {
            fillScreen(2);
        }
    }

    static int fit(int radius, int w, int h)
    {
        const int most = (w < h ? w : h) / 2;
        return radius < most ? radius : most;
    }

    static void edges(const pen &tip, int x, int y, int w, int h, int inset)
    {
        tip.fill(x + inset, y, w - 2 * inset, 1);
        tip.fill(x + inset, y + h - 1, w - 2 * inset, 1);
        tip.fill(x, y + inset, 1, h - 2 * inset);
        tip.fill(x + w - 1, y + inset, 1, h - 2 * inset);
    }

    void outline(const glcd_point *corners, uint8_t count, uint16_t colour)
    {
        for (uint8_t i = 0; i < count; i++) {
            with(colour).line(corners[i], corners[i + 1 < count ? i + 1 : 0]);
        }
    }

    /* Clockwise from the top left. False if the rectangle is empty. */
    bool turn_corners(glcd_area rect, int16_t degrees, glcd_point corners[4])
    {
        for (uint8_t i = 0; i < 4; i++) {
            int16_t x = (int16_t)(i == 1 || i == 2 ? rect.width / 2 : (1 - rect.width) / 2);
            int16_t y = (int16_t)(i >= 2 ? rect.height / 2 : (1 - rect.height) / 2);
            rotatePoint(x, y, degrees);
            corners[i] = {(int16_t)(rect.x + x), (int16_t)(rect.y + y)};
        }
        return rect.width > 0 && rect.height > 0;
    }

    template <class Read> void bitmap(glcd_area at, uint16_t colour, uint16_t paper, Read is_ink)
    {
        const pen ink = with(colour), back = with(paper);
        size_t row = 0;
        for (int y = 0; y < at.height; y++, row += (size_t)(at.width + 7) / 8) {
            for (int x = 0; x < at.width; x++) {
                const pen &tip = is_ink(row + (size_t)x / 8, (uint8_t)(x & 7)) ? ink : back;
                if (tip.colour != pen::NO_COLOUR) {
                    tip.fill(at.x + x, at.y + y, 1, 1);
                }
            }
        }
    }

    /* The far corner counts as (0, 0) at least. */
    glcd_area measure(glcd_string string, glcd_point cursor)
    {
        glcd_area taken = {cursor.x, cursor.y, 0, 0};
        int start = INT16_MAX, top = INT16_MAX, right = 0, foot = 0;
        for (const char *next = string.bytes;; next++) {
            const uint8_t code = string.in_flash ? glcd_flash_byte(next) : (uint8_t)*next;
            if (code == 0) {
                break;
            }
            text.set(code, cursor, width(), true, [&](const character &c, glcd_point at) {
                widen(start, right, at.x + c.box.xOffset * text.scale_x,
                      c.box.width * text.scale_x);
                widen(top, foot, at.y + c.box.yOffset * text.scale_y, c.box.height * text.scale_y);
            });
        }
        if (right > start) {
            taken.x = (int16_t)start;
            taken.width = (int16_t)(right - start);
        }
        if (foot > top) {
            taken.y = (int16_t)top;
            taken.height = (int16_t)(foot - top);
        }
        return taken;
    }

    static void widen(int &low, int &high, int start, int size)
    {
        low = start < low ? start : low;
        high = start + size > high ? start + size : high;
    }
};

#endif
