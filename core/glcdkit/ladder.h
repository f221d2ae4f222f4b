/*
 * Makes events from keys on one analogue pin, where a ladder of resistors gives each key a level.
 * GLCD_AVR_CONTROLS and a sketch's GlcdLadder read the pin for you; elsewhere:
 *
 *     glcd_ladder_init(&keys, &glcd_keypad_shield);
 *     glcd_event event = glcd_ladder_update(&keys, reading, elapsed_ms);
 *
 * A key is down once the reading has stood still near its level for 20 ms. So a reading that passes
 * a level on its way to another presses nothing, and neither does one half way between two levels.
 */
#ifndef GLCDKIT_LADDER_H
#define GLCDKIT_LADDER_H

#include <glcdkit/controls.h>

GLCD_BEGIN_DECLS

/*
 * The readings of a board, from 0 to 1023, in any order. Declare yours `static const` with
 * GLCD_FLASH. Keep the levels 50 or more apart.
 */
typedef struct glcd_ladder_levels {
    uint16_t rest; /* with no key down */
    struct glcd_ladder_key {
        glcd_button button; /* GLCD_BUTTON_NONE ends the list */
        uint16_t level;
    } keys[6];
} glcd_ladder_levels;

/* The LCD Keypad Shield: right 0, up 133, down 308, left 481, select 722, and 1023 at rest. */
extern const glcd_ladder_levels glcd_keypad_shield GLCD_FLASH;

typedef struct glcd_ladder {
    glcd_controls controls; /* for its options, which you may set after glcd_ladder_init */
    /* Private: */
    const glcd_ladder_levels *levels;
    uint16_t anchor;     /* the reading has stayed close to this, */
    uint8_t still_ms;    /* for so long */
    glcd_button settled; /* the key at the last reading that stood still */
} glcd_ladder;

/* If the levels have no BACK key, a long press of SELECT is BACK. */
void glcd_ladder_init(glcd_ladder *ladder, const glcd_ladder_levels *levels);

/* Call it at least every 30 ms: a key that goes down and up between two calls is not seen. */
glcd_event glcd_ladder_update(glcd_ladder *ladder, uint16_t reading, uint16_t elapsed_ms);

GLCD_END_DECLS

#endif
