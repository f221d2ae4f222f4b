/*
 * Prints on a surface as LiquidCrystal prints on a panel, so that such lines can move into a draw
 * function as they are. Make one inside that function:
 *
 *     GlcdCellPrinter out(s);
 *     out.createChar(0, bell);
 *     out.setCursor(3, 1);
 *     out.write(0);
 *
 * Text is UTF-8 in the 5x7 font. Of the panel's own codes it knows the glyphs 0 to 7, the arrows
 * 126 and 127, the degree sign 223 and the block 255. For any other, print the character itself,
 * after setFont(&glcd_font_5x7_latin) if the 5x7 font lacks it. Each frame starts blank, so nothing
 * needs to be erased.
 */
#ifndef GLCDKIT_ARDUINO_CELL_PRINTER_H
#define GLCDKIT_ARDUINO_CELL_PRINTER_H

#include <glcdkit/arduino_print.h>
#include <glcdkit/fonts.h>
#include <glcdkit/shapes.h>

class GlcdCellPrinter : public glcd_printer
{
  public:
    explicit GlcdCellPrinter(glcd_surface *s) : glcd_printer(s, 0, 0, &glcd_font_5x7)
    {
    }

    /* In cells. A new line starts in column 0. */
    void setCursor(uint8_t column, uint8_t row)
    {
        go_to((int16_t)(column * GLCD_CELL_WIDTH), (int16_t)(row * GLCD_CELL_HEIGHT));
        left = 0;
    }

    /* The rows lie in RAM, and are not copied. A glyph that was not made is blank. */
    void createChar(uint8_t slot, const uint8_t rows[8])
    {
        glyphs[slot % SLOTS] = rows;
    }

    using Print::write;
    size_t write(uint8_t code) override
    {
        static const uint8_t arrows[][8] = {{0, 4, 2, 31, 2, 4}, {0, 4, 8, 31, 8, 4}};
        bool is_arrow = code == RIGHT_ARROW || code == LEFT_ARROW;
        if (code > SLOTS && !is_arrow && code != DEGREE && code != BLOCK) {
            return glcd_printer::write(code);
        }
        if (code == DEGREE) {
            put(u'°');
            return 1;
        }
        if (code == BLOCK) {
            glcd_fill_rect(surface, pen_x, pen_y, GLYPH_WIDTH, GLCD_CELL_HEIGHT);
        } else {
            draw_glyph(is_arrow ? arrows[code - RIGHT_ARROW] : glyphs[code % SLOTS]);
        }
        pen_x = glcd_private_advance(pen_x, GLCD_CELL_WIDTH);
        return 1;
    }

    size_t write(int code)
    {
        return write((uint8_t)code);
    }

  private:
    enum : uint8_t {
        SLOTS = 8, /* and code 8 is slot 0, for use in a string */
        GLYPH_WIDTH = 5,
        RIGHT_ARROW = 126,
        LEFT_ARROW = 127,
        DEGREE = 223,
        BLOCK = 255
    };
    const uint8_t *glyphs[SLOTS] = {};

    void draw_glyph(const uint8_t *rows)
    {
        for (uint8_t dot = 0; rows && dot < GLYPH_WIDTH * GLCD_CELL_HEIGHT; dot++) {
            if (rows[dot % 8] & 0x10 >> dot / 8) {
                glcd_fill_rect(surface, (int16_t)(pen_x + dot / 8), (int16_t)(pen_y + dot % 8), 1,
                               1);
            }
        }
    }
};

#endif
