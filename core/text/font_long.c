/*
 * Fonts with many ranges. Halving finds a character's range. The number of its glyph is the sum of
 * the counts before it, which is taken from the nearest range for which it is known.
 */
#include <surface/assembly.h>
#include <text/ranges.h>

/* Sets `entry`, and for a hit `first` and `count`. */
GLCD_INLINE found_range halve_ranges(const glcd_font *font, glcd_char c, uint16_t *number)
{
    const glcd_font_range *entry = GLCD_FLASH_POINTER(&font->ranges);
    uint16_t left =
        glcd_flash_word(&font->range_count); /* the range is one of these, from `entry` on */
    *number = 0;
#ifdef WITH_ASSEMBLY
    uint16_t half;
    /* clang-format off */
    __asm__(
        "rjmp .Lhalve%=\n"

        /* Go to the middle range, unless that starts after c. */
        ".Lprobe%=:\n"
        SUB("left", "half")
        "movw r30, %[entry]\n"
        ".rept 3\n"
        "add  r30, %A[half]\n"
        "adc  r31, %B[half]\n"
        ".endr\n"
        "lpm  r0, Z+\n"
        "cp   %A[c], r0\n"
        "lpm  r0, Z\n"
        "cpc  %B[c], r0\n"
        "brlo .Lhalve%=\n"
        "sbiw r30, 1\n"
        "movw %[entry], r30\n"
        ADD("number", "half")

        ".Lhalve%=:\n"
        MOVE("half", "left")
        "lsr  %B[half]\n"
        "ror  %A[half]\n"
        "brne .Lprobe%=\n"
        "tst  %B[half]\n"
        "brne .Lprobe%=\n"
        : [entry] "+&r"(entry), [number] "+&r"(*number), [left] "+&r"(left), [half] "=&r"(half)
        : [c] "r"(c)
        : "r30", "r31");
    /* clang-format on */
#else
    for (uint16_t half; (half = left / 2) != 0; left = (uint16_t)(left - half)) {
        if (glcd_flash_word(&entry[half].first) <= c) {
            entry += half;
            *number = (uint16_t)(*number + half);
        }
    }
#endif
    glcd_char first = glcd_flash_word(&entry->first);
    uint8_t count = glcd_flash_byte(&entry->count);
    if ((glcd_char)(c - first) < count) {
        return (found_range){first, count, 0, entry};
    }
    return (found_range){c, 0, 0, c < first ? entry : entry + 1};
}

/* The glyphs in `length` ranges from `entry` on. */
static uint16_t count_glyphs(const glcd_font_range *entry, uint16_t length)
{
    uint16_t sum = 0;
#ifdef WITH_ASSEMBLY
    /* clang-format off */
#define ADD_COUNT \
        "lpm  r0, Z\n" \
        "adiw %[count], 3\n" \
        "add  %A[sum], r0\n" \
        "adc  %B[sum], __zero_reg__\n"
    const uint8_t *count = &entry->count;
    __asm__(
        "rjmp .Lfours%=\n"

        /* Four ranges a turn, while there are that many. */
        ".Lfour%=:\n"
        ADD_COUNT
        ADD_COUNT
        ADD_COUNT
        ADD_COUNT
        ".Lfours%=:\n"
        "sbiw %[length], 4\n"
        "brcc .Lfour%=\n"

        /* The length is now the remainder less 4. */
        "rjmp .Lones%=\n"
        ".Lone%=:\n"
        ADD_COUNT
        "dec  %A[length]\n"
        ".Lones%=:\n"
        "cpi  %A[length], -4\n"
        "brne .Lone%=\n"
        : [sum] "+r"(sum), [count] "+z"(count), [length] "+w"(length));
    /* clang-format on */
#else
    for (; length; length--, entry++) {
        sum = (uint16_t)(sum + glcd_flash_byte(&entry->count));
    }
#endif
    return sum;
}

found_range glcd_private_search_indexed(const glcd_font *font, glcd_char c)
{
    uint16_t number;
    found_range found = halve_ranges(font, c, &number);
    if (found.count) {
        const glcd_font_range *ranges = GLCD_FLASH_POINTER(&font->ranges);
        const glcd_font_range *marks = ranges + glcd_flash_word(&font->range_count) + 1;
        uint8_t after_mark = number % GLCD_RANGES_PER_MARK_V1;
        found.glyph = (uint16_t)(glcd_flash_word(&marks[number / GLCD_RANGES_PER_MARK_V1].first) +
                                 count_glyphs(found.entry - after_mark, after_mark));
    }
    return found;
}

static void find_indexed(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    take_range(finder, font, glcd_private_search_indexed(font, c));
}

const font_reader glcd_private_indexed_reader GLCD_PRIVATE_FLASH_IN(".indexed") = {
    .find_run = find_indexed};

/* A range whose first glyph is known. */
typedef struct landmark {
    uint16_t range, glyph;
} landmark;

/* The first glyph of a range that lies from one landmark up to another. */
static uint16_t glyph_between(const glcd_font_range *ranges, uint16_t range, landmark low,
                              landmark high)
{
    uint16_t after = (uint16_t)(range - low.range);
    uint16_t before = (uint16_t)(high.range - range);
    if ((uint16_t)(high.glyph - low.glyph) == after + before) {
        return (uint16_t)(low.glyph + after); /* each range has one glyph */
    }
    return (uint16_t)(after < before ? low.glyph + count_glyphs(ranges + low.range, after)
                                     : high.glyph - count_glyphs(ranges + range, before));
}

/* Without marks there are the two ends, and the range of the character before. */
static void find_long(glyph_finder *finder, const glcd_font *font, glcd_char c)
{
    const glcd_font_range *ranges = GLCD_FLASH_POINTER(&font->ranges);
    /* The first range is passed over, since it is mostly ASCII, and unlike the rest. */
    landmark low = {1, (uint16_t)(1 + glcd_flash_byte(&ranges->count))};
    landmark high = {glcd_flash_word(&font->range_count), glcd_flash_word(&font->glyph_count)};
    landmark last = finder->count ? (landmark){finder->range, finder->range_glyph} : low;

    uint16_t range;
    found_range found = halve_ranges(font, c, &range);
    if (found.count && range == 0) {
        found.glyph = 1;
    } else if (found.count) {
        found.glyph = range < last.range ? glyph_between(ranges, range, low, last)
                                         : glyph_between(ranges, range, last, high);
        last = (landmark){range, found.glyph};
    }
    take_range(finder, font, found);
    finder->range = last.range;
    finder->range_glyph = last.glyph;
}

const font_reader glcd_private_long_reader GLCD_PRIVATE_FLASH_IN(".long") = {.find_run = find_long};
