/* What the inline calls of <glcdkit/language.h> are made of. Every text here lies in flash. */
#ifndef GLCDKIT_PRIVATE_LANGUAGE_H
#define GLCDKIT_PRIVATE_LANGUAGE_H

#include <glcdkit/language_format.h>
#include <glcdkit/string.h>

GLCD_BEGIN_DECLS

extern const glcd_language *glcd_private_language;

/* It keeps this value until a language is set. <glcdkit/surface.h> says why it is a rare one. */
extern uint8_t glcd_private_languages;
#define GLCD_PRIVATE_NO_LANGUAGES 0xD9

/* False where the compiler can see that no language is set. It never becomes code. */
GLCD_INLINE bool glcd_private_has_languages(void)
{
    return !(__builtin_constant_p(glcd_private_languages) &&
             glcd_private_languages == GLCD_PRIVATE_NO_LANGUAGES);
}

/* These give their argument back if they find nothing. */
GLCD_PURE const char *glcd_private_translate(const char *text);
GLCD_PURE const char *glcd_private_source_text(const char *text);

/* These give NULL. The key stops at `end` or at a zero. */
GLCD_PURE const char *glcd_private_find(const char *key, char end);
GLCD_PURE const char *glcd_private_find_form(const char *singular, uint32_t count);

/* The translation of the name that starts here in a literal such as "Off|Low|High", or NULL. */
GLCD_INLINE const char *glcd_private_translate_name(const char *name)
{
    return glcd_private_has_languages() ? glcd_private_find(name, '|') : NULL;
}

#define GLCD_PRIVATE_FIND(key)                                                                     \
    (glcd_private_has_languages() ? glcd_private_find((key).bytes, '\0') : NULL)

GLCD_INLINE glcd_string glcd_private_or_else(const char *translation, glcd_string source)
{
    return translation ? glcd_flash_string(translation) : source;
}

GLCD_INLINE glcd_string glcd_private_plural(glcd_string singular, glcd_string plural,
                                            uint32_t count)
{
    return glcd_private_or_else(
        glcd_private_has_languages() ? glcd_private_find_form(singular.bytes, count) : NULL,
        count == 1 ? singular : plural);
}

GLCD_END_DECLS

#endif
