/*
 * The text layer as sketches for LiquidCrystal expect it, for <GlcdLiquidCrystal.h>. They send the
 * controller's own codes and commands, and count on where its addresses lead.
 */
#ifndef GLCDKIT_PRIVATE_HD44780_LIQUID_H
#define GLCDKIT_PRIVATE_HD44780_LIQUID_H

#include <glcdkit/hd44780_chars.h>

GLCD_BEGIN_DECLS

typedef struct glcd_private_liquid {
    char held[4]; /* the start of what may be a character in UTF-8 */
    uint8_t held_count;
    bool codes_only;     /* nothing is taken for UTF-8 */
    uint8_t glyph_entry; /* after a command that addresses CGRAM, one for the next byte; else 0 */
    glcd_chars chars;
} glcd_private_liquid;

typedef enum glcd_private_liquid_bytes {
    GLCD_PRIVATE_CODES,     /* each goes to the panel as it is */
    GLCD_PRIVATE_TEXT,      /* UTF-8 that the panel can show is translated, and the rest is codes */
    GLCD_PRIVATE_SOME_TEXT, /* the same, where the next call may complete a character */
} GLCD_ONE_BYTE glcd_private_liquid_bytes;

glcd_status glcd_private_liquid_write(glcd_private_liquid *liquid, const uint8_t *bytes,
                                      size_t count, glcd_private_liquid_bytes kind);

/* A row past the last is the last, and a column past the end of a row follows the addresses. */
glcd_status glcd_private_liquid_go_to(glcd_private_liquid *liquid, uint8_t column, uint8_t row);

/* Does what the controller's command does, through the calls that keep the driver in step. */
glcd_status glcd_private_liquid_command(glcd_private_liquid *liquid, uint8_t command);

GLCD_END_DECLS

#endif
