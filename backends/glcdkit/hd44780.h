/*
 * An HD44780 as a display for glcd_render. A 16x2 panel is a surface of 96x16.
 *
 *     static uint8_t buffer[GLCD_HD44780_FRAME_BYTES(16, 2)];
 *     glcd_hd44780 lcd;
 *     glcd_hd44780_init(&lcd, &bus, NULL, buffer, sizeof buffer);
 *     glcd_render(&lcd.display, draw, state);
 *
 * A cell that equals a character of the 5x7 font that the ROM has too goes as that code. The first
 * 8 other patterns, in reading order, share the CGRAM slots and are exact. Any more get the nearest
 * pattern at hand. Only changes are sent, with no need for a shadow.
 *
 * The ROM characters that it knows by sight are ASCII and ° µ ± Ω ä ö ü Ä Ö Ü ß ñ ¢ £ ¥ ÷ π ← → ↑ ↓
 * █. To add the others, give the 5x7 font that you draw with as the option `rom_font`.
 * The letters of that font get slots before other patterns do, and one that gets none is shown in
 * the other case, without its accent or in a Latin spelling: see docs/languages.md.
 */
#ifndef GLCDKIT_HD44780_H
#define GLCDKIT_HD44780_H

#include <glcdkit/display.h>
#include <glcdkit/hd44780_chars.h>
#include <glcdkit/language.h>
#include <glcdkit/private/hd44780_sight.h>

GLCD_BEGIN_DECLS

/*
 * Buffer sizes for a panel of this many cells: the least, with which a frame is drawn once for each
 * row, and that with which it is drawn once. Pixels come first, and then 2 bytes for each cell.
 */
#define GLCD_HD44780_STRIP_BYTES(columns, rows) ((size_t)(columns) * (6U + 2U * (size_t)(rows)))
#define GLCD_HD44780_FRAME_BYTES(columns, rows) ((size_t)(columns)*8U * (size_t)(rows))

typedef struct glcd_private_pattern {
    uint8_t columns[5];
} glcd_private_pattern;

typedef struct glcd_hd44780 {
    glcd_display display;

    /* Private, and up here where an AVR reaches it best. */
    struct glcd_private_cell *cells;
    glcd_private_rom_sight sight;
    uint8_t cell_count;
    uint8_t next_cell; /* a span that starts before it starts a frame */
    uint8_t wish_count;
    uint8_t slot_count;    /* those that hold a pattern */
    uint8_t taken;         /* a bit for each slot whose pattern this frame needs */
    uint8_t pending;       /* the kinds of work that may be left */
    uint8_t budget;        /* the bytes that this step may still send */
    uint8_t stale_rows[8]; /* for each slot, a bit for each row that is yet to be sent */

    /*
     * For the backlight, sleep, the cursor and glcd_chars_check. What you print through it stays
     * until the next frame. Leave the shift and the entry mode alone, and recover by glcd_recover.
     */
    glcd_chars chars;

    glcd_private_pattern slots[8], wishes[8]; /* private */
} glcd_hd44780;

/* Sets the panel up from any state, in about 60 ms. The bus and the buffer must outlive `lcd`. */
glcd_status glcd_hd44780_init(glcd_hd44780 *lcd, const glcd_hd44780_bus *bus,
                              const glcd_hd44780_options *options, uint8_t *buffer, size_t size);

/*
 * Keeps the letters of `rom_font` readable, for about 5 KB of an AVR's flash. The init call does
 * this itself, but on an AVR only if the compiler can see that there is such a font, or if the
 * program sets a language, and never in a sketch. Otherwise call it right after init.
 */
void glcd_hd44780_use_letters(glcd_display *display);

/* How many cells show a pattern that is only near to what was drawn. */
GLCD_PURE uint8_t glcd_hd44780_approximated(const glcd_hd44780 *lcd);

/* Private: the init call picks its `scan` in your own file, where the options are constants. */
glcd_status glcd_private_hd44780_init(glcd_hd44780 *lcd, const glcd_hd44780_bus *bus,
                                      const glcd_hd44780_options *options, uint8_t *buffer,
                                      size_t size, glcd_private_scan_fn *scan);

/* Options that the compiler cannot read seldom have a font, and must not cost an AVR 5 KB. */
GLCD_INLINE bool glcd_private_hd44780_has_letters(const glcd_font *font)
{
#if defined(__AVR__) && defined(ARDUINO)
    /* The IDE's link keeps code that turns out to be unused only after inlining. */
    (void)font;
    return false;
#elif defined(__AVR__)
    return __builtin_constant_p(font != NULL) ? font != NULL : glcd_private_has_languages();
#else
    return font;
#endif
}

GLCD_INLINE glcd_status glcd_private_hd44780_pick(glcd_hd44780 *lcd, const glcd_hd44780_bus *bus,
                                                  const glcd_hd44780_options *options,
                                                  uint8_t *buffer, size_t size)
{
    const glcd_font *font = options ? options->rom_font : NULL;
    bool has_letters = glcd_private_hd44780_has_letters(font);
    glcd_status status =
        glcd_private_hd44780_init(lcd, bus, options, buffer, size,
                                  glcd_private_scan_for(options ? options->rom : NULL, font));
    if (has_letters) {
        glcd_hd44780_use_letters(&lcd->display);
    }
    return status;
}

#define glcd_hd44780_init(...) glcd_private_hd44780_pick(__VA_ARGS__)

GLCD_END_DECLS

#endif
