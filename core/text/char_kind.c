#include <glcdkit/private/char_kind.h>
#include <tuning/compiler.h>

/* A run of characters with one high byte. */
#define RUN(first, last) (first) >> 8, (first)&0xFF, (last) - (first)

/* The first run that holds a character decides. A kind ends with a byte that starts no run. */
#define END_OF_KIND 0xFF

static const uint8_t runs[] GLCD_PRIVATE_FLASH_IN(".char_kinds") = {
    RUN('\r', '\r'),     RUN(0x00AD, 0x00AD), /* soft hyphen */
    RUN(0x0300, 0x036F),                      /* combining accents */
    RUN(0x0483, 0x0489),                      /* the same for Cyrillic */
    RUN(0x1AB0, 0x1AFF),                      /* more accents */
    RUN(0x1DC0, 0x1DFF), RUN(0x200B, 0x200F), /* zero-width space, joiners, marks of direction */
    RUN(0x202A, 0x202E),                      /* embeddings of direction */
    RUN(0x2060, 0x206F),                      /* word joiner, invisible operators, isolates */
    RUN(0x20D0, 0x20FF),                      /* combining marks for symbols */
    RUN(0xFE00, 0xFE0F),                      /* variation selectors */
    RUN(0xFE20, 0xFE2F),                      /* combining half marks */
    RUN(0xFEFF, 0xFEFF),                      /* byte-order mark */
    END_OF_KIND,         RUN(0x00A0, 0x00A0), RUN(0x2007, 0x2007), /* figure space */
    RUN(0x202F, 0x202F),                                           /* narrow no-break space */
    END_OF_KIND,         RUN('\t', '\n'),     RUN(' ', ' '),
    RUN(0x1680, 0x1680), /* Ogham space */
    RUN(0x2000, 0x200A), /* from the en quad to the hair space */
    RUN(0x2028, 0x2029), /* line and paragraph separators */
    RUN(0x205F, 0x205F), /* mathematical space */
    RUN(0x3000, 0x3000), /* ideographic space */
    END_OF_KIND,
};

GLCD_INLINE uint8_t take_byte(const uint8_t **next)
{
#ifdef WITH_ASSEMBLY
    uint8_t byte;
    __asm__("lpm %[byte], Z+" : [byte] "=&r"(byte), [next] "+z"(*next));
    return byte;
#else
    return glcd_flash_byte((*next)++);
#endif
}

glcd_private_char_kind glcd_private_kind_of(glcd_char c)
{
    const uint8_t *next = runs;
    for (uint8_t kind = GLCD_PRIVATE_NO_WIDTH; kind <= GLCD_PRIVATE_SPACE;) {
        uint8_t high = take_byte(&next);
        if (high == END_OF_KIND) {
            kind++;
            continue;
        }
        uint8_t offset = (uint8_t)(c - take_byte(&next));
        if (offset <= take_byte(&next) && high == (uint8_t)(c >> 8)) {
            return (glcd_private_char_kind)kind;
        }
    }
    return GLCD_PRIVATE_INKED;
}
