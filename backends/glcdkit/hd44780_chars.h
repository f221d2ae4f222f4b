/*
 * An HD44780 as a text display. It needs no surface and no buffer.
 *
 *     glcd_chars lcd;
 *     glcd_chars_init(&lcd, &bus, NULL, NULL, 0);
 *     glcd_chars_print(&lcd, "Boiler\n30°C");
 *
 * When the bus fails, the call returns the cause. Later calls leave the bus alone and return the
 * same, until glcd_chars_recover succeeds; so it is enough to check the last call of a series. A
 * wrong argument gives GLCD_BAD_SETUP and changes nothing.
 */
#ifndef GLCDKIT_HD44780_CHARS_H
#define GLCDKIT_HD44780_CHARS_H

#include <glcdkit/font_format.h>
#include <glcdkit/hd44780_bus.h>
#include <glcdkit/number.h>
#include <glcdkit/string.h>

GLCD_BEGIN_DECLS

/* ---- Setting up ---- */

/*
 * A character ROM is an array of these in flash that ends with a count of 0.
 * ASCII from the space to 'z', but for the backslash, is taken to be in its place.
 */
typedef struct glcd_hd44780_rom {
    glcd_char first;
    uint8_t code; /* of `first`; 16 or more */
    uint8_t count;
} glcd_hd44780_rom;

extern const glcd_hd44780_rom glcd_hd44780_rom_a00[] GLCD_FLASH;      /* Japanese: most panels */
extern const glcd_hd44780_rom glcd_hd44780_rom_a02[] GLCD_FLASH;      /* European */
extern const glcd_hd44780_rom glcd_hd44780_rom_cyrillic[] GLCD_FLASH; /* English and Russian */

/* All zeros, or NULL in its place, is a 16x2 panel with ROM A00. It is read only during init. */
typedef struct glcd_hd44780_options {
    uint8_t columns, rows; /* up to 40x4 */
    bool linear; /* a 16x1 that is not 8x2 inside: set this if its right half stays blank */
    /* DDRAM addresses; if all are 0, they are 0, 0x40, columns and 0x40 + columns. */
    uint8_t row_starts[4];
    /* These two are for glcd_chars alone. */
    bool tall_font; /* 5x10 dots, on a panel with one linear row */
    bool long_rows; /* rows go on beyond the glass, to 40 cells (80 on one line), for shifting */
    /* The waits where the busy flag is not used: 65 and 2300 if 0. A WS0010 clears in 6200. */
    uint16_t command_us, clear_us;
    const glcd_hd44780_rom *rom; /* in flash */
    const glcd_font *rom_font;   /* for a surface alone: see <glcdkit/hd44780.h> */
} glcd_hd44780_options;

/* The members are private. */
typedef struct glcd_chars {
    uint8_t columns, rows;
    bool written; /* the text layer has changed DDRAM or CGRAM */
    const glcd_hd44780_bus *bus;
    const glcd_hd44780_rom *rom; /* NULL for A00, which is then linked only where it is read */
    const glcd_hd44780_rom *look_alikes;
    uint8_t *copy;
    const glcd_font *font;
    /* Set by the calls that need them, so that a program without those links none. */
    uint8_t (*borrow)(struct glcd_chars *lcd, glcd_char c);
    void (*track)(struct glcd_chars *lcd, uint8_t code);
    void (*place_cursor)(struct glcd_chars *lcd);
    uint16_t command_us, clear_us;
    glcd_status status;
    uint8_t features;
    uint8_t row_starts[4];
    bool split;                       /* a 16x1 that is 8x2 inside */
    uint8_t column, row;              /* the cursor; its column is off the row when that is full */
    uint8_t all_chips, chips;         /* E lines: of the panel, and those that `counter` is about */
    uint8_t cursor, cursor_chip;      /* its look, and the E line of the controller that shows it */
    uint8_t counter;                  /* where the next byte would go */
    uint8_t function, control, entry; /* the modes, as commands */
    uint8_t shift;                    /* cells to the left */
    uint8_t defined;                  /* a bit for each slot that the caller has filled */
    uint8_t backlight;
    uint8_t cut_off; /* while a stream is within a character, the code to show if that never ends */
    bool asleep;
    bool display_sleeps; /* as its glcd_display has it, on a surface */
    uint8_t dimming;     /* likewise */
} glcd_chars;

/* The size of a copy of the text and the glyphs. With long rows, give their length as `columns`. */
#define GLCD_CHARS_COPY_BYTES(columns, rows) (64U + (size_t)(columns) * (size_t)(rows))

/*
 * Sets the panel up from any state, blank and with the backlight on, in about 60 ms. The bus must
 * outlive `lcd`. `copy` may be NULL; with one, glcd_chars_recover brings back text and glyphs too.
 */
glcd_status glcd_chars_init(glcd_chars *lcd, const glcd_hd44780_bus *bus,
                            const glcd_hd44780_options *options, uint8_t *copy, size_t size);

/* ---- Text ---- */

/* Both put the cursor at (0, 0) and undo any shift. They take about 2 ms. */
glcd_status glcd_chars_clear(glcd_chars *lcd);
glcd_status glcd_chars_home(glcd_chars *lcd);

glcd_status glcd_chars_go_to(glcd_chars *lcd, uint8_t column, uint8_t row);

/*
 * Prints UTF-8 at the cursor. After the end of a row comes the next, and after the last the first.
 * '\n' goes to the start of the next row, and '\r' to the start of this one. "\1" to "\7" are the
 * glyphs in those slots, and "\10" is slot 0. A tab and any Unicode space take one blank cell, and
 * a character without width, such as a combining accent, takes none. A character that the ROM lacks
 * shows as '?'.
 */
glcd_status glcd_chars_print(glcd_chars *lcd, const char *text);

/* The same from RAM or flash: glcd_chars_print_string(&lcd, GLCD_STR("Boiler")). */
glcd_status glcd_chars_print_string(glcd_chars *lcd, glcd_string string);

/* The same for one character, where 0 is slot 0 too. */
glcd_status glcd_chars_put(glcd_chars *lcd, glcd_char c);

/* Puts one of the controller's own codes at the cursor, as it is. */
glcd_status glcd_chars_put_code(glcd_chars *lcd, uint8_t code);

/* These print what the calls of <glcdkit/number.h> give. `format` may be NULL. */
glcd_status glcd_chars_print_int(glcd_chars *lcd, int32_t value, const glcd_number_format *format);
glcd_status glcd_chars_print_uint(glcd_chars *lcd, uint32_t value,
                                  const glcd_number_format *format);
glcd_status glcd_chars_print_fixed(glcd_chars *lcd, int32_t value, uint8_t decimals);
glcd_status glcd_chars_print_hex(glcd_chars *lcd, uint32_t value, uint8_t width);

/* Blanks the row from the cursor on, and leaves the cursor where it was. */
glcd_status glcd_chars_clear_to_end(glcd_chars *lcd);

/*
 * While this is on, a Cyrillic or Greek letter that the ROM lacks shows as the Latin letter of the
 * same shape, if there is one: "СТАРТ" as "CTAPT". It needs no font, no copy and no slot.
 */
void glcd_chars_set_look_alikes(glcd_chars *lcd, bool on);

/* ---- Glyphs ---- */

/*
 * Fills a slot, 0 to 7, from 8 rows of dots: top first, bit 4 on the left. The tall font has 4
 * slots of 11 rows. Text goes on at the cursor afterwards. The first call takes the rows from RAM,
 * and the second from an array that was declared with GLCD_FLASH.
 */
glcd_status glcd_chars_define_glyph(glcd_chars *lcd, uint8_t slot, const uint8_t *rows);
glcd_status glcd_chars_define_flash_glyph(glcd_chars *lcd, uint8_t slot, const uint8_t *rows);

/*
 * From now on a character that the ROM lacks is taken from this font, such as
 * &glcd_font_5x7_latin, into a slot that you have not defined and that no other cell shows. It is
 * '?' only when there is none. This needs the copy, and a font of at most 5x8. NULL ends it.
 */
glcd_status glcd_chars_set_font(glcd_chars *lcd, const glcd_font *font);

/* ---- Cursor and shifting ---- */

typedef enum glcd_cursor {
    GLCD_CURSOR_NONE,
    GLCD_CURSOR_BLINK, /* the whole cell */
    GLCD_CURSOR_LINE,
    GLCD_CURSOR_LINE_AND_BLINK
} GLCD_ONE_BYTE glcd_cursor;

glcd_status glcd_chars_set_cursor(glcd_chars *lcd, glcd_cursor cursor);

/* Moves the cursor right, or left if negative, through the rows as text would. */
glcd_status glcd_chars_move_cursor(glcd_chars *lcd, int8_t cells);

/* Moves all rows right on the glass, or left if negative. Columns go on counting from the text. */
glcd_status glcd_chars_shift(glcd_chars *lcd, int8_t cells);

/* Where the next character goes. Under SHIFT the text moves and the cursor seems to stand still. */
typedef enum glcd_entry {
    GLCD_ENTRY_RIGHTWARD,
    GLCD_ENTRY_RIGHTWARD_SHIFT,
    GLCD_ENTRY_LEFTWARD,
    GLCD_ENTRY_LEFTWARD_SHIFT
} GLCD_ONE_BYTE glcd_entry;

/* A panel with two controllers cannot SHIFT as one: GLCD_BAD_SETUP. */
glcd_status glcd_chars_set_entry(glcd_chars *lcd, glcd_entry entry);

/* ---- Backlight and sleep ---- */

/* From 0 (off) to 255. A backlight without PWM is on from 1. */
glcd_status glcd_chars_set_backlight(glcd_chars *lcd, uint8_t level);

/* Hides the text or shows it again, and leaves the backlight alone. */
glcd_status glcd_chars_set_visible(glcd_chars *lcd, bool visible);

/* Switches off the glass and the backlight. All can still be changed, and shows on waking. */
glcd_status glcd_chars_sleep(glcd_chars *lcd);
glcd_status glcd_chars_wake(glcd_chars *lcd);

typedef struct glcd_dimmer {
    uint32_t after_ms;   /* of idleness */
    uint8_t bright, dim; /* levels of the backlight */
    /* Private; leave it out of the initialiser. */
    uint32_t idle_ms;
} glcd_dimmer;

/*
 * Call it from the main loop, with the time since the last call and whether the user did anything.
 * Activity brings the backlight to `bright` at once; after the idle time it fades to `dim`, a level
 * every 4 ms.
 */
glcd_status glcd_chars_auto_dim(glcd_chars *lcd, glcd_dimmer *dimmer, uint16_t elapsed_ms,
                                bool active);

/* ---- Reading: GLCD_BAD_SETUP on a bus that cannot ---- */

/* The controller's address counter, which stands at the cursor. */
glcd_status glcd_chars_read_address(glcd_chars *lcd, uint8_t *address);

/* The codes in `count` cells of one row. */
glcd_status glcd_chars_read_codes(glcd_chars *lcd, uint8_t column, uint8_t row, uint8_t *codes,
                                  uint8_t count);

/* As glcd_chars_define_glyph takes them. */
glcd_status glcd_chars_read_glyph(glcd_chars *lcd, uint8_t slot, uint8_t *rows);

/*
 * Sees whether the controllers answer and are in step, in about 0.2 ms each. If they are not, that
 * counts as a failure of the bus.
 */
glcd_status glcd_chars_check(glcd_chars *lcd);

/* ---- Recovery ---- */

/*
 * Sets the panel up again after a lost nibble, a power dip or a loose cable. Modes, shift, cursor
 * and backlight come back. So do text and glyphs if there is a copy, with all that was printed
 * while the bus was down; without one the panel is blank, and glyphs must be defined again.
 */
glcd_status glcd_chars_recover(glcd_chars *lcd);

GLCD_END_DECLS

#include <glcdkit/private/hd44780_chars.h>

#endif
