/* Recognises the characters of a ROM by their pixels. */
#include <glcdkit/text.h>
#include <hd44780/letters.h>
#include <tuning/compiler.h>

enum {
    KEY = 1, /* the column that tells most glyphs apart */
    CURSOR_ROW = 0x80,
    BLOCK_CODE = 0xFF,
    FEW_DOTS = 2, /* a pattern that differs from a letter in no more is meant as that */
    PLAIN_COUNT = 'z' - ' ' + 1
};

/*
 * What ROMs have besides plain ASCII, as in glcd_font_5x7_all, which is too large to link for it.
 * A00 is the usual ROM, and has its codes here so that its table need not be linked.
 */
static const glcd_char known_chars[] GLCD_FLASH = u"█°µΩäöüßñ¢£¥÷π←→{|}±ÄÖÜ↑↓\\~";
static const uint8_t a00_codes[] GLCD_FLASH = {0xFF, 0xDF, 0xE4, 0xF4, 0xE1, 0xEF, 0xF5,
                                               0xE2, 0xEE, 0xEC, 0xED, 0x5C, 0xFD, 0xF7,
                                               0x7F, 0x7E, 0x7B, 0x7C, 0x7D};
static const uint8_t a00_glyphs[] GLCD_FLASH = {
    0xFF, 0xFF, 0xFF, 0xFF, 0xFF, /* █ */
    0x06, 0x09, 0x09, 0x06, 0x00, /* ° */
    0x7C, 0x20, 0x20, 0x1C, 0x20, /* µ */
    0x4E, 0x71, 0x01, 0x71, 0x4E, /* Ω */
    0x20, 0x55, 0x54, 0x55, 0x78, /* ä */
    0x38, 0x45, 0x44, 0x45, 0x38, /* ö */
    0x3C, 0x41, 0x40, 0x41, 0x7C, /* ü */
    0x7E, 0x01, 0x49, 0x4E, 0x30, /* ß */
    0x7A, 0x09, 0x09, 0x0A, 0x71, /* ñ */
    0x1C, 0x22, 0x7F, 0x22, 0x22, /* ¢ */
    0x48, 0x7E, 0x49, 0x41, 0x42, /* £ */
    0x29, 0x2A, 0x7C, 0x2A, 0x29, /* ¥ */
    0x08, 0x08, 0x2A, 0x08, 0x08, /* ÷ */
    0x04, 0x7C, 0x04, 0x3C, 0x44, /* π */
    0x08, 0x1C, 0x2A, 0x08, 0x08, /* ← */
    0x08, 0x08, 0x2A, 0x1C, 0x08, /* → */
    0x00, 0x08, 0x36, 0x41, 0x41, /* { */
    0x00, 0x00, 0x7F, 0x00, 0x00, /* | */
    0x41, 0x41, 0x36, 0x08, 0x00, /* } */
};
static const uint8_t other_glyphs[] GLCD_FLASH = {
    0x44, 0x44, 0x5F, 0x44, 0x44, /* ± */
    0x7D, 0x12, 0x12, 0x12, 0x7D, /* Ä */
    0x3D, 0x42, 0x42, 0x42, 0x3D, /* Ö */
    0x3D, 0x40, 0x40, 0x40, 0x3D, /* Ü */
    0x04, 0x02, 0x7F, 0x02, 0x04, /* ↑ */
    0x10, 0x20, 0x7F, 0x20, 0x10, /* ↓ */
    0x03, 0x04, 0x08, 0x10, 0x60, /* backslash */
    0x08, 0x04, 0x08, 0x10, 0x08, /* ~ */
};

enum {
    A00_COUNT = sizeof a00_glyphs / GLYPH_COLUMNS,
    OTHER_COUNT = sizeof other_glyphs / GLYPH_COLUMNS
};

typedef struct glcd_private_rom_search {
    const rom_sight *sight;
    const uint8_t *columns;
    const glcd_private_pattern *patterns; /* NULL in a search for an equal glyph */
    glcd_char found;                      /* for glcd_private_recognise */
    uint8_t limit;  /* a better glyph differs in fewer dots than this; 0 if there can be none */
    uint8_t code;   /* of the best so far */
    glcd_char past; /* the character, or the index in known_chars, that follows those scanned */
} search;

/* `limit` less the dots that differ, or 0 if that is no more. */
static uint8_t room_left(const uint8_t *a, const uint8_t *b, uint8_t limit)
{
    for (uint8_t left = GLYPH_COLUMNS; left > 0; left--) {
        for (uint8_t dots = next_byte(&a) ^ *b++; dots != 0; dots &= (uint8_t)(dots - 1)) {
            if (--limit == 0) {
                return 0;
            }
        }
    }
    return limit;
}

typedef struct {
    const uint8_t *next; /* the glyph after this one */
    uint8_t left;        /* glyphs, with this one; 0 if there is none */
    uint8_t room;        /* as room_left gives it */
} candidate;

/*
 * The first of `count` glyphs in flash, 1 or more, that differs in fewer than `limit` dots. Most
 * are out after a column, and in a search for an equal one the KEY column is tried alone first.
 */
GLCD_INLINE candidate skip_far(const uint8_t *columns, const uint8_t *glyph, uint8_t count,
                               uint8_t limit)
{
    uint8_t room;
#if defined(WITH_ASSEMBLY) && defined(__AVR_HAVE_LPMX__)
    uint8_t dots;
    uint8_t left;
    __asm__(".Lglyph%=:\n"
            "    movw r26, %[columns]\n"
            "    cpi  %[limit], 1\n"
            "    brne .Lcompare%=\n"
            /* For an equal glyph, run along the KEY column until that matches. */
            "    adiw r26, %[key]\n"
            "    ld   %[dots], X\n"
            "    movw r26, %[columns]\n"
            "    adiw r30, %[key]\n"
            ".Lkey%=:\n"
            "    lpm  r0, Z\n"
            "    cp   r0, %[dots]\n"
            "    breq .Lkeyed%=\n"
            "    adiw r30, %[width]\n"
            "    dec  %[count]\n"
            "    brne .Lkey%=\n"
            "    rjmp .Ldone%=\n"
            /* Too far: step over the rest of this glyph. */
            ".Lfar%=:\n"
            "    add  r30, %[left]\n"
            "    adc  r31, __zero_reg__\n"
            "    dec  %[count]\n"
            "    brne .Lglyph%=\n"
            "    rjmp .Ldone%=\n"
            ".Lkeyed%=:\n"
            "    sbiw r30, %[key]\n"
            /* Compare the glyph at Z with the columns at X. */
            ".Lcompare%=:\n"
            "    mov  %[room], %[limit]\n"
            "    ldi  %[left], %[width] - 1\n"
            ".Lcolumn%=:\n"
            "    lpm  %[dots], Z+\n"
            "    ld   r0, X+\n"
            "    eor  %[dots], r0\n"
            "    breq .Lcounted%=\n"
            /* Each dot that differs takes one off the room. */
            ".Ldot%=:\n"
            "    dec  %[room]\n"
            "    breq .Lfar%=\n"
            "    mov  r0, %[dots]\n"
            "    dec  r0\n"
            "    and  %[dots], r0\n"
            "    brne .Ldot%=\n"
            ".Lcounted%=:\n"
            "    subi %[left], 1\n"
            "    brcc .Lcolumn%=\n"
            ".Ldone%=:"
            : "+z"(glyph), [count] "+&r"(count), [room] "=&r"(room), [dots] "=&r"(dots),
              [left] "=&d"(left)
            : [columns] "r"(columns), [limit] "d"(limit), [key] "I"(KEY), [width] "I"(GLYPH_COLUMNS)
            : "r26", "r27", "memory");
#else
    do {
        uint8_t copy[GLYPH_COLUMNS];
        room = 0;
        if (limit != 1 || glcd_flash_byte(&glyph[KEY]) == columns[KEY]) {
            glcd_flash_copy(copy, glyph, sizeof copy);
            room = room_left(columns, copy, limit);
        }
        glyph += GLYPH_COLUMNS;
    } while (room == 0 && --count != 0);
#endif
    return (candidate){glyph, count, room};
}

/* The code of the glyph that lies `left` before the end of those scanned, or 0 if it has none. */
typedef uint8_t code_fn(search *self, uint8_t left);

/* Apart from its callers, so that there is one copy of the loop. */
static NO_INLINE void scan(search *self, const uint8_t *glyphs, uint8_t count, code_fn *code_of)
{
    for (; count != 0 && self->limit != 0; count--) {
        candidate near = skip_far(self->columns, glyphs, count, self->limit);
        glyphs = near.next;
        count = near.left;
        if (count == 0) {
            return;
        }
        uint8_t code = code_of(self, count);
        if (code != 0) {
            self->code = code;
            self->limit = (uint8_t)(self->limit - near.room);
        }
    }
}

static uint8_t code_of_plain(GLCD_UNUSED search *self, uint8_t left)
{
    uint8_t code = (uint8_t)(' ' + PLAIN_COUNT - left);
    return code != '\\' ? code : 0;
}

static uint8_t code_in_a00(GLCD_UNUSED search *self, uint8_t left)
{
    return glcd_flash_byte(a00_codes + A00_COUNT - left);
}

static uint8_t code_of_known(search *self, uint8_t left)
{
    return glcd_private_rom_code(self->sight->rom,
                                 glcd_flash_word(&known_chars[self->past - left]));
}

static uint8_t code_in_rom(search *self, uint8_t left)
{
    return glcd_private_rom_code(self->sight->rom, (glcd_char)(self->past - left));
}

void glcd_private_scan_a00(search *self)
{
    scan(self, a00_glyphs, A00_COUNT, code_in_a00);
}

void glcd_private_scan_any_rom(search *self)
{
    self->past = A00_COUNT;
    scan(self, a00_glyphs, A00_COUNT, code_of_known);
    self->past = A00_COUNT + OTHER_COUNT;
    scan(self, other_glyphs, OTHER_COUNT, code_of_known);
}

static void scan_font(search *self, const glcd_font *font, code_fn *code_of)
{
    if (glcd_flash_byte(&font->width) != GLYPH_COLUMNS || GLCD_FLASH_POINTER(&font->starts) ||
        glcd_font_height(font) > GLYPH_ROWS) {
        return;
    }
    const uint8_t *glyphs = GLCD_FLASH_POINTER(&font->columns) + GLYPH_COLUMNS;
    const glcd_font_range *range = GLCD_FLASH_POINTER(&font->ranges);
    for (uint8_t count; (count = glcd_flash_byte(&range->count)) != 0; range++) {
        self->past = (glcd_char)(glcd_flash_word(&range->first) + count);
        if (self->past > '~' + 1) { /* the ROM's ASCII has a scan of its own */
            scan(self, glyphs, count, code_of);
        }
        glyphs += count * GLYPH_COLUMNS;
    }
}

void glcd_private_scan_fonts(search *self)
{
    glcd_private_scan_any_rom(self);
    const glcd_font *font = self->sight->font;
    while (font && font != &glcd_font_5x7 && self->limit != 0) {
        scan_font(self, font, code_in_rom);
        font = GLCD_FLASH_POINTER(&font->base);
    }
}

static void scan_plain(search *self, uint8_t index, uint8_t count)
{
    scan(self, ascii_patterns() + index * GLYPH_COLUMNS, count, code_of_plain);
}

uint8_t glcd_private_match(const rom_sight *sight, const uint8_t *columns,
                           const glcd_private_pattern *patterns, uint8_t hint)
{
    search self = {.sight = sight, .columns = columns, .patterns = patterns, .limit = 1};
    if (patterns) {
        /* The nearest is no farther than the hint, and a low limit ends most comparisons early. */
        self.limit = ANY_DISTANCE;
        if (is_plain(hint)) {
            scan_plain(&self, (uint8_t)(hint - ' '), 1);
        }
        self.limit++;
        for (uint8_t i = 0; i != SLOTS; i++, patterns++) {
            uint8_t room = room_left(self.columns, patterns->columns, self.limit);
            if (room != 0) {
                self.code = i;
                self.limit = (uint8_t)(self.limit - room);
            }
        }
    } else if ((columns[0] | columns[1] | columns[2] | columns[3] | columns[4]) & CURSOR_ROW) {
        /* No character but the block reaches into the cursor's row, so most drawings end here. */
        if (columns[0] != 0xFF) {
            return 0;
        }
        self.sight->scan(&self);
        return self.code;
    }
    scan_plain(&self, 0, PLAIN_COUNT);
    self.sight->scan(&self);
    return self.code;
}

/* Lets the search go on. Of equal glyphs the last is kept, which is Cyrillic rather than Greek. */
static uint8_t note_character(search *self, uint8_t left)
{
    glcd_char c = (glcd_char)(self->past - left);
    if (c > self->found && glcd_private_is_letter(c)) {
        self->found = c;
    }
    if (self->code == 0) {
        self->code = code_in_rom(self, left);
    }
    return 0;
}

sighting glcd_private_recognise(const rom_sight *sight, const uint8_t *columns)
{
    search self = {.sight = sight, .columns = columns, .limit = 1};
    scan_plain(&self, 0, PLAIN_COUNT);
    if (self.code != 0) {
        return (sighting){self.code, self.code};
    }
    for (const glcd_font *font = sight->font; font; font = GLCD_FLASH_POINTER(&font->base)) {
        scan_font(&self, font, note_character);
    }
    return (sighting){self.found, self.code};
}

/* The signs that read best for a menu's cursor, an empty check box and a tick. */
static const char mark_signs[] GLCD_FLASH = ">-*";
static const uint8_t mark_glyphs[] GLCD_FLASH = {
    0x7F, 0x3E, 0x1C, 0x08, 0x00, /* > */
    0x3E, 0x22, 0x22, 0x22, 0x3E, /* - */
    0x18, 0x30, 0x18, 0x0C, 0x06, /* * */
};

static uint8_t code_of_mark(GLCD_UNUSED search *self, uint8_t left)
{
    return glcd_flash_byte(&mark_signs[sizeof mark_signs - 1 - left]);
}

/* False for what would be read as a part of the text beside it. */
static bool is_sign(uint8_t code)
{
    bool is_digit = code >= '0' && code <= '9';
    return code == BLOCK_CODE || (code < 0x80 && !is_digit && !glcd_private_is_letter(code));
}

static uint8_t code_of_sign(search *self, uint8_t left)
{
    uint8_t code = code_of_plain(self, left);
    return is_sign(code) ? code : 0;
}

static glcd_char letter_in(const search *self, const uint8_t *columns)
{
    return glcd_private_recognise(self->sight, columns).c;
}

void glcd_private_scan_letters(search *self)
{
    glcd_private_scan_fonts(self);
    if (!self->patterns) {
        return;
    }
    glcd_char c = letter_in(self, self->columns);
    if (c != 0) {
        uint8_t code = glcd_private_stand_in(self->sight->rom, c);
        self->code = code != 0 ? code : '?';
        return;
    }
    if (self->code < SLOTS ? letter_in(self, self->patterns[self->code].columns) != 0
                           : self->limit > FEW_DOTS && !is_sign(self->code)) {
        self->limit = ANY_DISTANCE;
        scan(self, ascii_patterns(), PLAIN_COUNT, code_of_sign);
    }
    scan(self, mark_glyphs, sizeof mark_signs - 1, code_of_mark);
}
