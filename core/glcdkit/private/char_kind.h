/* Characters that have no ink, and so need no glyph. */
#ifndef GLCDKIT_PRIVATE_CHAR_KIND_H
#define GLCDKIT_PRIVATE_CHAR_KIND_H

#include <glcdkit/string.h>

GLCD_BEGIN_DECLS

typedef enum glcd_private_char_kind {
    GLCD_PRIVATE_INKED,          /* all the others, control codes and U+0000 among them */
    GLCD_PRIVATE_NO_WIDTH,       /* CR, soft hyphen, U+200B, U+FEFF, combining marks and the like */
    GLCD_PRIVATE_NO_BREAK_SPACE, /* blank, and part of its word */
    GLCD_PRIVATE_SPACE           /* blank, and a line may break at it; tab and LF too */
} GLCD_ONE_BYTE glcd_private_char_kind;

/* It searches a table, so ask only about a character that the font or the ROM lacks. */
__attribute__((const)) glcd_private_char_kind glcd_private_kind_of(glcd_char c);

GLCD_END_DECLS

#endif
