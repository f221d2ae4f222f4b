/* Arduino's print() and println(), in UTF-8, for a surface, a console and a character panel. */
#ifndef GLCDKIT_ARDUINO_PRINT_H
#define GLCDKIT_ARDUINO_PRINT_H

#include <Arduino.h>
#include <glcdkit/console.h>
#include <glcdkit/hd44780_chars.h>
#include <glcdkit/language.h>
#include <glcdkit/text.h>

/* As F(), but translated: print(GLCD_TR_F("Ready")). See <glcdkit/language.h>. */
#define GLCD_TR_F(literal) (reinterpret_cast<const __FlashStringHelper *>(GLCD_TR(literal).bytes))

/* For the calls that take a glcd_string. A String must last, unchanged, while that is in use. */
inline glcd_string glcd_string_of(const __FlashStringHelper *text)
{
    return glcd_flash_string(reinterpret_cast<const char *>(text));
}

inline glcd_string glcd_string_of(const String &text)
{
    return glcd_ram_string(text.c_str());
}

/* On some cores F() gives an ordinary string. */
inline glcd_string glcd_string_of(const char *text)
{
    return glcd_ram_string(text);
}

/*
 * Draws text in the surface's ink. Make one inside your draw function:
 *
 *     glcd_printer out(s, 0, 0, &glcd_font_5x7);
 *     out.print(celsius, 1);
 *     out.println("°C");
 *
 * A new line starts below the first x.
 */
class glcd_printer : public Print
{
  public:
    glcd_printer(glcd_surface *s, int16_t x, int16_t y, const glcd_font *font)
        : surface(s), face(font), left(x), pen_x(x), pen_y(y)
    {
        start_printing();
    }

    /* Later lines start at this x too. */
    void go_to(int16_t x, int16_t y)
    {
        if (decoder.count != 0) { /* half a character stays behind */
            decoder.count = 0;
            put(GLCD_BAD_CHAR);
        }
        left = pen_x = x;
        pen_y = y;
    }

    void set_font(const glcd_font *font)
    {
        face = font;
    }

    /* The same two under the names that sketches know. (x, y) is the top left of the text. */
    void setCursor(int16_t x, int16_t y)
    {
        go_to(x, y);
    }

    void setFont(const glcd_font *font)
    {
        set_font(font);
    }

    /* Each pixel of the font becomes `scale` x `scale`. */
    void setTextSize(uint8_t scale)
    {
        restyle().scale = scale > 0 ? scale : 1;
    }

    /* GLCD_TEXT_OPAQUE and GLCD_TEXT_INVERTED paint the background of each character too. */
    void setTextMode(glcd_text_mode mode)
    {
        restyle().mode = mode;
    }

    /* A character that would pass the right edge of the frame starts a new line. */
    void setTextWrap(bool wraps)
    {
        restyle().wraps = wraps;
    }

    /* Where the next character goes. */
    int16_t x() const
    {
        return pen_x;
    }

    int16_t y() const
    {
        return pen_y;
    }

    using Print::write;
    size_t write(uint8_t byte) override
    {
        glcd_char decoded[2];
        uint8_t count = glcd_utf8_decode(&decoder, (char)byte, decoded);
        for (uint8_t i = 0; i < count; i++) {
            put(decoded[i]);
        }
        return 1;
    }

  private:
    friend class GlcdCellPrinter;
    friend class GlcdPanel;
    template <class Panel> friend class GlcdGfx;
    glcd_surface *surface;
    const glcd_font *face = nullptr;
    int16_t left, pen_x, pen_y;
    glcd_utf8_decoder decoder = {};

    /* Only the `put` that is installed is linked. A panel has none until its begin(). */
    struct text_look {
        void (*put)(glcd_printer &, glcd_char);
        uint8_t scale;
        glcd_text_mode mode;
        bool wraps;
    } look = {nullptr, 1, GLCD_TEXT_TRANSPARENT, false};

    explicit glcd_printer(glcd_surface *s) : surface(s), left(0), pen_x(0), pen_y(0)
    {
    }

    void start_printing()
    {
        if (!look.put) {
            look.put = put_plain;
        }
    }

    text_look &restyle()
    {
        look.put = put_styled;
        return look;
    }

    void start_line()
    {
        pen_x = left;
        pen_y = glcd_private_advance(pen_y, (int16_t)(glcd_font_height(face) * look.scale));
    }

    void put(glcd_char c)
    {
        if (c == '\n') {
            start_line();
        } else if (c == '\r') {
            pen_x = left;
        } else if (look.put) {
            look.put(*this, c);
        }
    }

    static void put_plain(glcd_printer &out, glcd_char c)
    {
        out.pen_x = glcd_draw_char(out.surface, out.pen_x, out.pen_y, out.face, c);
    }

    static void put_styled(glcd_printer &out, glcd_char c)
    {
        const int32_t end = out.pen_x + (int32_t)glcd_char_width(out.face, c) * out.look.scale;
        if (out.look.wraps && out.pen_x > out.left &&
            end + out.surface->view.origin_x > glcd_width(out.surface)) {
            out.start_line();
        }
        const char bytes[] = {(char)(0xE0 | c >> 12),
                              (char)(c < 0x800 ? 0xC0 | c >> 6 : 0x80 | (c >> 6 & 0x3F)),
                              (char)(c < 0x80 ? c : 0x80 | (c & 0x3F)), 0};
        const char *utf8 = &bytes[c < 0x80 ? 2 : c < 0x800 ? 1 : 0];
        glcd_text_style style = {};
        style.font = out.face;
        style.mode = out.look.mode;
        style.scale = out.look.scale;
        out.pen_x =
            glcd_styled_text(out.surface, out.pen_x, out.pen_y, &style, glcd_ram_string(utf8));
    }
};

/* Writes to a console, at any time. Draw that with glcd_console_draw. */
class glcd_console_printer : public Print
{
  public:
    explicit glcd_console_printer(glcd_console *console) : target(console)
    {
    }

    using Print::write;
    size_t write(uint8_t byte) override
    {
        glcd_console_put_byte(target, (char)byte);
        return 1;
    }

  private:
    glcd_console *target;
};

/*
 * Prints at the cursor of a character panel, as glcd_chars_put does: write(0) to write(7) are the
 * glyph slots. A byte that starts a character which never ends shows as '?', before any move of the
 * cursor. When the bus fails it writes nothing, and getWriteError() gives the glcd_status.
 */
class glcd_chars_printer : public Print
{
  public:
    explicit glcd_chars_printer(glcd_chars *lcd) : target(lcd)
    {
    }

    using Print::write;
    size_t write(uint8_t byte) override
    {
        glcd_status status = glcd_private_chars_put_byte(target, &decoder, (char)byte);
        if (status != GLCD_OK) {
            setWriteError(status);
        }
        return status == GLCD_OK;
    }

  private:
    glcd_chars *target;
    glcd_utf8_decoder decoder = {};
};

#endif
