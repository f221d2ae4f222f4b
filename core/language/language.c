/* The current language. A program that never sets one links no more than this file. */
#include <glcdkit/language.h>

uint8_t glcd_private_languages = GLCD_PRIVATE_NO_LANGUAGES;
const glcd_language *glcd_private_language;

const char *glcd_private_find(const char *key, char end)
{
    const glcd_language *language = glcd_private_language;
    return language && key ? GLCD_FLASH_POINTER(&language->find)(key, end) : NULL;
}

const char *glcd_private_translate(const char *text)
{
    const char *translation = glcd_private_find(text, '\0');
    return translation ? translation : text;
}

const char *glcd_private_source_text(const char *text)
{
    const glcd_language *language = glcd_private_language;
    return language ? GLCD_FLASH_POINTER(&language->find_source)(text) : text;
}
