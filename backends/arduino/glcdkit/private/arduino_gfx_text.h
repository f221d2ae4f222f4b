/* Text as Adafruit GFX sets it: a byte is a character, in cells of 6x8 or in a GFX font. */
#ifndef GLCDKIT_PRIVATE_ARDUINO_GFX_TEXT_H
#define GLCDKIT_PRIVATE_ARDUINO_GFX_TEXT_H

#include <glcdkit/private/arduino_cp437.h>
#include <glcdkit/private/arduino_pen.h>
#include <glcdkit/text.h>

/* The layout of a GFX font header. With Adafruit's guard, either library may be included first. */
#ifndef _GFXFONT_H_
#define _GFXFONT_H_ /* NOLINT(bugprone-reserved-identifier) */
struct GFXglyph {
    uint16_t bitmapOffset;
    uint8_t width, height, xAdvance;
    int8_t xOffset, yOffset;
};

struct GFXfont {
    uint8_t *bitmap;
    GFXglyph *glyph;
    uint16_t first, last;
    uint8_t yAdvance;
};
#endif

namespace glcd_private
{

struct gfx_text {
    const GFXfont *font = nullptr;
    uint8_t scale_x = 1, scale_y = 1;
    uint8_t colour = pen::NO_COLOUR, paper = pen::NO_COLOUR;
    bool wraps = true, is_cp437 = false;

    struct character {
        GFXglyph box;
        const uint8_t *rows; /* in flash; NULL in the built-in font */
        uint8_t line_height;
        uint8_t code;
    };

    /* False if the font has nothing to show for it. `line_height` is right even then. */
    bool find(uint8_t code, character &found) const
    {
        found = {{0, GLCD_CELL_WIDTH, GLCD_CELL_HEIGHT, GLCD_CELL_WIDTH, 0, 0},
                 nullptr,
                 GLCD_CELL_HEIGHT,
                 code};
        if (font) {
            GFXfont facts;
            glcd_flash_copy(&facts, font, sizeof facts);
            found.line_height = facts.yAdvance;
            if (code < facts.first || code > facts.last) {
                return false;
            }
            glcd_flash_copy(&found.box, &facts.glyph[code - facts.first], sizeof found.box);
            found.rows = facts.bitmap + found.box.bitmapOffset;
        }
        return true;
    }

    /*
     * Moves the cursor over a byte, and calls visit(character, cursor) where that goes. A glyph
     * without pixels wraps only when it is measured.
     */
    template <class Visit>
    void set(uint8_t code, glcd_point &cursor, int width, bool measures, Visit visit) const
    {
        character c;
        const bool shows = find(code, c) && code != '\r' && code != '\n';
        const bool may_wrap = shows && wraps && (measures || (c.box.width && c.box.height));
        if (code == '\n' ||
            (may_wrap && cursor.x + (c.box.xOffset + c.box.width) * scale_x > width)) {
            cursor = {0, (int16_t)(cursor.y + c.line_height * scale_y)};
        }
        if (shows) {
            visit(c, cursor);
            cursor.x = (int16_t)(cursor.x + c.box.xAdvance * scale_x);
        }
    }

    /* Only the built-in font has paper. */
    void draw(pen tip, const character &c, glcd_point at) const
    {
        const uint8_t *columns = c.rows ? nullptr : built_in(c.code);
        const uint8_t back = c.rows || paper == colour ? (uint8_t)pen::NO_COLOUR : paper;
        unsigned bit = 0;
        for (uint8_t y = 0; y < c.box.height; y++) {
            for (uint8_t x = 0; x < c.box.width; x++, bit++) {
                bool is_ink = c.rows ? glcd_flash_byte(&c.rows[bit / 8]) & 0x80 >> bit % 8
                                     : x < 5 && glcd_flash_byte(&columns[x]) & 1 << y;
                tip.colour = is_ink ? colour : back;
                if (tip.colour != pen::NO_COLOUR) {
                    tip.fill(at.x + (c.box.xOffset + x) * scale_x,
                             at.y + (c.box.yOffset + y) * scale_y, scale_x, scale_y);
                }
            }
        }
    }

    /* Without cp437(), codes from 176 on stand for the next sign, as old sketches expect. */
    const uint8_t *built_in(uint8_t code) const
    {
        code = (uint8_t)(code + (!is_cp437 && code >= 176));
        const glcd_char c = code >= ' ' && code <= '~' ? code : (glcd_char)(0xE000 + code);
        return glcd_find_glyph(&glcd_private_cp437, c).columns;
    }
};

} // namespace glcd_private

#endif
