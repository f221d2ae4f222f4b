/*
 * Languages. The text in your source is the key, and po2glcd makes the catalogues from PO files:
 *
 *     #include "languages.h"
 *
 *     glcd_set_language(&language_de);
 *     glcd_draw_string(s, 0, 0, font, GLCD_TR("Tank is empty"));
 *
 * Menus and the ready-made screens translate their labels, units, choices and titles themselves.
 * Text without a translation shows as the source has it. With -flto, a program that never sets a
 * language pays nothing for any of this.
 */
#ifndef GLCDKIT_LANGUAGE_H
#define GLCDKIT_LANGUAGE_H

#include <glcdkit/language_format.h>
#include <glcdkit/private/language.h>
#include <glcdkit/string.h>

GLCD_BEGIN_DECLS

/* NULL is the language of the source, in which a program starts. */
GLCD_INLINE void glcd_set_language(const glcd_language *language)
{
    glcd_private_languages = 0;
    glcd_private_language = language;
}

GLCD_INLINE const glcd_language *glcd_get_language(void)
{
    return glcd_private_language;
}

/* As GLCD_STR, but translated. The result is UTF-8 in flash, and stays valid for ever. */
#define GLCD_TR(literal) glcd_translate(GLCD_STR(literal))

/* For a word with two meanings: GLCD_TR_CONTEXT("valve", "Open"). Only translators see "valve". */
#define GLCD_TR_CONTEXT(context, literal)                                                          \
    glcd_private_or_else(GLCD_PRIVATE_FIND(GLCD_STR(context GLCD_PRIVATE_CONTEXT_END literal)),    \
                         GLCD_STR(literal))

/* The form that goes with a count: GLCD_TR_PLURAL("day", "days", 21) is "день" in Russian. */
#define GLCD_TR_PLURAL(singular, plural, count)                                                    \
    glcd_private_plural(GLCD_STR(singular), GLCD_STR(plural), count)

/*
 * Marks a literal for po2glcd and leaves it as it is, for an array that is translated later:
 *
 *     static const char states[][8] GLCD_FLASH = {GLCD_TR_NOOP("Idle"), GLCD_TR_NOOP("Busy")};
 *     glcd_string text = glcd_translate(glcd_flash_string(states[busy]));
 */
#define GLCD_TR_NOOP(literal) literal

/* A string in RAM is the program's data, and comes back as it is. So does a translation. */
GLCD_INLINE glcd_string glcd_translate(glcd_string text)
{
    if (glcd_private_has_languages() && text.in_flash) {
        text.bytes = glcd_private_translate(text.bytes);
    }
    return text;
}

/*
 * The way back from GLCD_TR, for a screen that keeps a text and translates it each time it draws.
 * It reads the whole catalogue, so call it once, as the screen opens. Any other text comes back as
 * it is, and so does one with a context or with plural forms.
 */
GLCD_INLINE glcd_string glcd_source_text(glcd_string text)
{
    if (glcd_private_has_languages() && text.in_flash) {
        text.bytes = glcd_private_source_text(text.bytes);
    }
    return text;
}

GLCD_END_DECLS

#endif
