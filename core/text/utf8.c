#include <glcdkit/private/watch.h>
#include <glcdkit/string.h>
#include <tuning/compiler.h>

static bool continues(uint8_t byte)
{
    return (byte & 0xC0) == 0x80;
}

/* How many bytes follow this one in its sequence. */
static uint8_t tail_length(uint8_t lead)
{
    if (lead < 0xC0 || lead >= 0xF8) {
        return 0;
    }
    if (lead < 0xE0) {
        return 1;
    }
    return lead < 0xF0 ? 2 : 3;
}

/* Hidden from the compiler, which would shift in a loop rather than multiply. */
GLCD_INLINE uint8_t sixty_four(void)
{
    uint8_t factor = 64;
#ifdef WITH_ASSEMBLY
    __asm__("" : "+r"(factor));
#endif
    return factor;
}

static uint8_t peek(const glcd_string *string)
{
    return string->in_flash ? glcd_flash_byte(string->bytes) : (uint8_t)*string->bytes;
}

NO_INLINE glcd_char glcd_next_char(glcd_string *string)
{
    GLCD_PRIVATE_WATCH(read, *string);
    uint8_t lead = string->bytes ? peek(string) : 0;
    if (lead == 0) {
        return 0;
    }
    string->bytes++;
    if (lead < 0x80) {
        return lead;
    }

    /* Each 1 after the lead's top bit asks for a byte. */
    glcd_char c = lead & 0x1F;
    for (uint8_t wanted = lead; wanted & 0x40 && lead < 0xF8; wanted = (uint8_t)(wanted << 1)) {
        uint8_t bits = peek(string) ^ 0x80;
        if (bits >= 0x40) {
            return GLCD_BAD_CHAR;
        }
        string->bytes++;
        c = (glcd_char)(c * sixty_four() | bits);
    }

    /* Overlong forms and surrogates are malformed. */
    uint8_t high = (uint8_t)(c >> 8 & 0xF8);
    if (lead < 0xC2 || lead >= 0xF0) {
        return GLCD_BAD_CHAR;
    }
    return lead >= 0xE0 && (high == 0 || high == 0xD8) ? GLCD_BAD_CHAR : c;
}

static glcd_char take_pending(glcd_utf8_decoder *decoder)
{
    glcd_string pending = glcd_ram_string(decoder->pending);
    decoder->pending[decoder->count] = 0;
    decoder->count = 0;
    return glcd_next_char(&pending);
}

uint8_t glcd_utf8_decode(glcd_utf8_decoder *decoder, char byte, glcd_char decoded[2])
{
    uint8_t count = 0;
    if (decoder->count && !continues((uint8_t)byte)) {
        decoded[count++] = take_pending(decoder);
    }
    decoder->pending[decoder->count++] = byte;
    if (decoder->count > tail_length((uint8_t)decoder->pending[0])) {
        decoded[count++] = take_pending(decoder);
    }
    return count;
}
