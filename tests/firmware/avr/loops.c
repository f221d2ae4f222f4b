/* The drivers' assembly against plain references, on seeded input. It prints what differs. */
#include <firmware/ks0108/serial.h>
#include <glcdkit/driver.h>
#include <hd44780/patterns.h>
#include <ks0108/ks0108_turns.h>
#include <string.h>
#include <support/random.h>

static uint32_t seed = 1306;

static uint8_t random_byte(uint8_t most)
{
    return (uint8_t)random_between(&seed, 0, most);
}

/* The run that starts at the first change from `column` on; none if its count is 0. */
static glcd_run plain_run(const uint8_t *pixels, const uint8_t *shadow, uint16_t column,
                          uint16_t end, uint8_t gap)
{
    glcd_run run = {NULL, 0, 0};
    for (; column < end && (!run.count || column - run.column - run.count <= gap); column++) {
        if (pixels[column] != shadow[column]) {
            run.column = (uint8_t)(run.count ? run.column : column);
            run.count = column - run.column + 1U;
        }
    }
    return run;
}

static bool runs_are_right(uint16_t round)
{
    static uint8_t pixels[GLCD_MAX_SIZE];
    static uint8_t shadow[GLCD_MAX_SIZE + 1];
    static uint8_t before[GLCD_MAX_SIZE + 1];
    uint8_t rarity = round % 3 ? random_byte(12) : 255;
    for (uint16_t i = 0; i < GLCD_MAX_SIZE; i++) {
        pixels[i] = random_byte(255);
        shadow[i] = (uint8_t)(random_byte(rarity) ? pixels[i] : pixels[i] ^ 1 << i % 8);
    }
    memcpy(before, shadow, sizeof before);
    uint16_t column = round % 2 ? random_byte(255) : 0;
    uint16_t end = round % 4 ? (uint16_t)random_between(&seed, (int16_t)column, 256) : 256;
    uint8_t gap = round % 5 ? random_byte(8) : (uint8_t)(255 - random_byte(1));

    glcd_span span = {pixels, shadow, column, end, 0};
    for (glcd_run run;;) {
        glcd_run expected = plain_run(pixels, before, span.column, end, gap);
        if (!glcd_next_run(&span, gap, &run)) {
            return expected.count == 0 && memcmp(shadow, before, sizeof before) == 0;
        }
        if (run.column != expected.column || run.count != expected.count) {
            return false;
        }
        memcpy(before + run.column, run.pixels, run.count);
    }
}

/* A KS0108 bus that sums up what it is sent, and fails at one write. */
typedef struct {
    uint16_t digest, writes, failing;
} recorder;

static glcd_status record(void *context, uint8_t lines, uint8_t byte)
{
    recorder *r = context;
    r->digest = (uint16_t)((r->digest * 31U + lines) * 257U + byte);
    return ++r->writes == r->failing ? GLCD_TIMEOUT : GLCD_OK;
}

static bool turns_are_right(uint16_t round)
{
    static uint8_t pixels[GLCD_KS0108_MAX_CHIPS * CHIP_COLUMNS];
    static struct {
        recorder sent;
        glcd_ks0108_bus bus;
        glcd_ks0108 lcd;
        uint8_t shadow[sizeof pixels];
    } fast, plain;
    uint8_t rarity = random_byte(6);
    for (uint8_t i = 0; i != sizeof pixels; i++) {
        pixels[i] = random_byte(255);
        fast.shadow[i] = (uint8_t)(pixels[i] + (random_byte(rarity) == 0));
    }
    fast.sent = (recorder){.failing = round % 7 ? 0 : random_byte(60)};
    fast.lcd.chip_count = (uint8_t)(2 + random_byte(1));
    for (uint8_t i = 0; i != GLCD_KS0108_MAX_CHIPS; i++) {
        uint8_t column = (uint8_t)(i * CHIP_COLUMNS + random_byte(CHIP_COLUMNS));
        uint8_t end = (uint8_t)(column + random_byte((uint8_t)((i + 1) * CHIP_COLUMNS - column)));
        uint8_t lines = (uint8_t)(1 << i | (round % 3 ? GLCD_KS0108_POLL : 0));
        fast.lcd.chips[i] = (ks0108_chip){lines, column, end, SET_PAGE};
    }
    plain = fast;
    fast.bus = (glcd_ks0108_bus){.write = record, .context = &fast.sent};
    plain.bus = (glcd_ks0108_bus){.write = record, .context = &plain.sent};
    fast.lcd.bus = &fast.bus;
    plain.lcd.bus = &plain.bus;
    glcd_status status;
    do {
        status = take_turns(&fast.lcd, pixels, round % 4 ? fast.shadow : NULL);
        if (status != take_turns_in_c(&plain.lcd, pixels, round % 4 ? plain.shadow : NULL) ||
            fast.sent.digest != plain.sent.digest) {
            return false;
        }
    } while (status == GLCD_MORE);
    return memcmp(fast.shadow, plain.shadow, sizeof pixels) == 0;
}

static uint8_t distance(const uint8_t *a, const uint8_t *b)
{
    uint8_t dots = 0;
    for (uint8_t i = 0; i != GLYPH_COLUMNS; i++) {
        dots = (uint8_t)(dots + __builtin_popcount(a[i] ^ b[i]));
    }
    return dots;
}

static void load_plain(uint8_t *columns, uint8_t code)
{
    glcd_flash_copy(columns, ascii_patterns() + (code - ' ') * GLYPH_COLUMNS, GLYPH_COLUMNS);
}

static void smudge(uint8_t *columns, uint8_t dots)
{
    for (; dots > 0; dots--) {
        columns[random_byte(GLYPH_COLUMNS - 1)] ^= (uint8_t)(1 << random_byte(7));
    }
}

/* With a ROM of plain ASCII alone. Of two that are as near, the lower code wins. */
static bool search_is_right(uint16_t round)
{
    static const glcd_hd44780_rom plain_rom[] GLCD_FLASH = {{0, 0, 0}};
    const rom_sight sight = sight_of(plain_rom, NULL);
    uint8_t source = (uint8_t)(' ' + random_byte('z' - ' '));
    uint8_t columns[GLYPH_COLUMNS];
    load_plain(columns, source);
    glcd_private_pattern patterns[SLOTS];
    for (uint8_t slot = 0; slot != SLOTS; slot++) {
        memcpy(patterns[slot].columns, columns, GLYPH_COLUMNS);
        smudge(patterns[slot].columns, (uint8_t)(1 + random_byte(20)));
    }
    smudge(columns, random_byte(round % 2 ? 2 : 16));

    uint8_t best = 0;
    uint8_t least = ANY_DISTANCE;
    uint8_t equal = 0;
    for (uint8_t code = 0; code != 'z' + 1; code++) {
        uint8_t glyph[GLYPH_COLUMNS];
        if (code < SLOTS) {
            memcpy(glyph, patterns[code].columns, GLYPH_COLUMNS);
        } else if (is_plain(code)) {
            load_plain(glyph, code);
        } else {
            continue;
        }
        uint8_t dots = distance(columns, glyph);
        equal = (uint8_t)(dots == 0 && code >= SLOTS ? code : equal);
        best = dots < least ? code : best;
        least = dots < least ? dots : least;
    }
    uint8_t hint = round % 3 ? source : random_byte(255);
    return glcd_private_match(&sight, columns, NULL, 0) == equal &&
           (least == 0 || glcd_private_match(&sight, columns, patterns, hint) == best);
}

int main(void)
{
    serial_start();
    for (uint16_t round = 0; round < 240; round++) {
        serial_put(runs_are_right(round) ? "" : "wrong runs\n");
        serial_put(turns_are_right(round) ? "" : "wrong turns\n");
        serial_put(search_is_right(round) ? "" : "wrong search\n");
    }
    serial_put("done\n");
}
