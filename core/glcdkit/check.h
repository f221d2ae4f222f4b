/* What `--check` finds in a desktop program, and how a screen excuses what it means to do. */
#ifndef GLCDKIT_CHECK_H
#define GLCDKIT_CHECK_H

#include <glcdkit/private/watch.h>

GLCD_BEGIN_DECLS

/* Each has its name in the report, and for --allow, beside it. */
typedef enum glcd_finding {
    GLCD_FINDING_BANDS,  /* bands: the picture differs from one call of `draw` to the next */
    GLCD_FINDING_GLYPH,  /* glyph: the font or the panel lacks a character */
    GLCD_FINDING_EDGE,   /* edge: text runs off the panel */
    GLCD_FINDING_MEMORY, /* memory: a string in flash is read as one in RAM, or the reverse */
    GLCD_FINDING_SLOTS,  /* slots: a character panel needs more than its 8 custom glyphs */

    /* These are notes, which fail only with --strict. */
    GLCD_FINDING_CUT,     /* cut: a text can never be read whole */
    GLCD_FINDING_OVERLAP, /* overlap: text is drawn over other text */
    GLCD_FINDING_FOCUS,   /* focus: the focus is off the glass */
    GLCD_FINDING_FALLBACK /* fallback: a character panel shows a letter by a stand-in */
} GLCD_ONE_BYTE glcd_finding;

/*
 * Keeps this kind of finding out of the report, for the frame that is being drawn. Call it anywhere
 * in the draw function, or in the update function of a screen that has none. In firmware it is no
 * code at all.
 */
GLCD_INLINE void glcd_excuse(GLCD_UNUSED glcd_finding finding)
{
    GLCD_PRIVATE_WATCH(excuse, finding);
}

GLCD_END_DECLS

#endif
