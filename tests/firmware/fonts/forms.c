/*
 * Draws seeded text in a plain font and in another form of it, and prints a checksum of each
 * picture. It is built for the host and for an AVR.
 */
#include <firmware/core/output.h>
#include <string.h>
#include <support/random.h>
#include <unit/core/cases.h>
#include <unit/fonts/forms.h>

#define ROUNDS 100
#define WIDTH 56
#define PAGES 5
#define MOST_CHARS 14

/* After the kinds of text that a `call` has. */
#define CONSOLE (TEXT_BOX + 1)

static const struct {
    const glcd_font *plain, *other;
} pairs[] = {
    {&digits_plain, &digits_compressed}, {&accents_plain, &accents_compressed},
    {&huge_plain, &huge_compressed},     {&ragged_plain, &ragged_compressed},
    {&ragged_plain, &ragged_unindexed},  {&scattered_plain, &scattered_unindexed},
};

/* Mostly one that the font has. */
static glcd_char choose_char(uint32_t *seed, const glcd_font *font)
{
    static const glcd_char others[] = {' ', ' ', '\n', '\r', 0xA0, 0x301, 0x2603, '0', '1'};
    if (random_next(seed) % 5 == 0) {
        return others[random_next(seed) % GLCD_COUNT(others)];
    }
    for (;;) {
        uint8_t shift = (uint8_t)random_between(seed, 0, 8);
        glcd_char c = (glcd_char)(random_between(seed, 0, 0x6000) >> shift);
        if (glcd_find_glyph(font, c).found) {
            return c;
        }
    }
}

static char *put_utf8(char *to, glcd_char c)
{
    if (c >= 0x800) {
        *to++ = (char)(0xE0 | c >> 12);
    }
    if (c >= 0x80) {
        *to++ = (char)((c < 0x800 ? 0xC0 : 0x80) | (c >> 6 & 0x3F));
    }
    *to++ = (char)(c < 0x80 ? c : 0x80 | (c & 0x3F));
    return to;
}

static void draw(glcd_surface *s, call *c)
{
    run_call(s, c);
    if (c->kind == CALL_KINDS) {
        glcd_char cells[4 * 3];
        glcd_console console;
        glcd_console_init(&console, cells, 4, 3);
        glcd_console_print_string(&console, c->string);
        glcd_console_draw(s, c->p[0].x, c->p[0].y, c->style.font, &console);
    }
}

static uint16_t digest(call *c, const glcd_font *font, uint8_t band_pages)
{
    static uint8_t buffer[WIDTH * PAGES];
    c->style.font = font;
    uint16_t sum =
        (uint16_t)(glcd_string_width(font, c->string) + glcd_char_width(font, c->character));
    for (uint8_t page = 0; page < PAGES; page = (uint8_t)(page + band_pages)) {
        glcd_surface s;
        glcd_surface_init(&s, buffer, WIDTH, PAGES * 8);
        glcd_set_band(&s, page, band_pages);
        memset(buffer, 0x5A, sizeof buffer);
        draw(&s, c);
        for (size_t i = 0; i < (size_t)WIDTH * band_pages; i++) {
            sum = (uint16_t)(sum * 33U + buffer[i]);
        }
    }
    return sum;
}

int main(void)
{
    open_output();
    uint32_t seed = 0x2545F491UL;
    for (unsigned pair = 0; pair < GLCD_COUNT(pairs); pair++) {
        for (unsigned round = 0; round < ROUNDS; round++) {
            const glcd_font *plain = pairs[pair].plain;
            char text[3 * MOST_CHARS + 1];
            char *end = text;
            for (int16_t left = random_between(&seed, 1, MOST_CHARS); left; left--) {
                end = put_utf8(end, choose_char(&seed, plain));
            }
            *end = 0;

            call c;
            unsigned kind = CHARACTER + round % (CONSOLE + 1 - CHARACTER);
            make_call(&c, kind == CONSOLE ? CALL_KINDS : (call_kind)kind, &seed, WIDTH, PAGES * 8);
            if (round % 3) { /* in sight, which a call often is not */
                c.origin = (glcd_point){0, 0};
                c.p[0].x = random_between(&seed, -12, WIDTH / 2);
                c.p[0].y = random_between(&seed, (int16_t)-glcd_font_height(plain), PAGES * 8 - 8);
            }
            c.string = glcd_ram_string(text);
            c.character = choose_char(&seed, plain);
            printf("%u %u %x ", pair, round, (unsigned)digest(&c, plain, PAGES));
            printf("%x\n", (unsigned)digest(&c, pairs[pair].other, round % 2 ? 1 : PAGES));
        }
    }
    return 0;
}
