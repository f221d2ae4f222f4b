/* How wide text is. */
#include <text/glyphs.h>
#include <tuning/compiler.h>

/* Passes over the ASCII of a run whose glyphs have one width, while they fit. Returns the room
 * left. */
GLCD_INLINE uint16_t pass_run(glyph_finder *finder, uint16_t room)
{
    const char *bytes = finder->rest.bytes;
    uint8_t first = (uint8_t)finder->first;
    uint8_t advance = finder->advance;
#ifdef WITH_ASSEMBLY
    /* clang-format off */
    /* Goes on at `again` after a character that is in the run and fits. */
#define PASS_ONE(again) \
        "sub  r0, %[first]\n" \
        "cp   r0, %[count]\n" \
        "brsh .Loutside%=\n" \
        "sub  %A[room], %[advance]\n" \
        "sbc  %B[room], __zero_reg__\n" \
        "brcc " again "\n"
    __asm__(
        "sbrc %[in_flash], 0\n"
        "rjmp .Lflash%=\n"
        ".Lram%=:\n"
        "ld   r0, Z+\n"
        PASS_ONE(".Lram%=")
        "rjmp .Lfull%=\n"
        ".Lflash%=:\n"
        "lpm  r0, Z+\n"
        PASS_ONE(".Lflash%=")

        /* Put back the character that was not passed. */
        ".Lfull%=:\n"
        "add  %A[room], %[advance]\n"
        "adc  %B[room], __zero_reg__\n"
        ".Loutside%=:\n"
        "sbiw %[bytes], 1\n"
        : [bytes] "+&z"(bytes), [room] "+&r"(room)
        : [first] "r"(first), [count] "r"(finder->ascii_count), [advance] "r"(advance),
          [in_flash] "r"(finder->rest.in_flash)
        : "memory");
    /* clang-format on */
#else
    while ((uint8_t)(first_byte(bytes, finder->rest.in_flash) - first) < finder->ascii_count &&
           advance <= room) {
        room = (uint16_t)(room - advance);
        bytes++;
    }
#endif
    finder->rest.bytes = bytes;
    return room;
}

glcd_private_span glcd_private_fit(const glcd_font *font, glcd_string string, uint16_t limit)
{
    glyph_finder finder;
    start_finder(&finder, string);
    for (uint16_t room = limit;;) {
        const char *end = finder.rest.bytes;
        if (!glcd_private_next_glyph(&finder, font) || finder.advance > room) {
            return (glcd_private_span){end, (uint16_t)(limit - room)};
        }
        room = (uint16_t)(room - finder.advance);
        if (has_one_width(&finder, font)) {
            room = pass_run(&finder, room);
        }
    }
}

int16_t glcd_string_width(const glcd_font *font, glcd_string string)
{
    /* What does not fit this limit is wider than INT16_MAX without its last glyph too. */
    uint16_t width = glcd_private_fit(font, string, UINT16_MAX).width;
    return (int16_t)(width < INT16_MAX ? width : INT16_MAX);
}

uint8_t glcd_char_width(const glcd_font *font, glcd_char c)
{
    glyph_finder finder;
    start_finder(&finder, (glcd_string){0});
    glcd_private_find_glyph(&finder, font, c);
    return finder.advance;
}
