/* Reads the current language, in version 1 of <glcdkit/language_format.h>. */
#include <glcdkit/language.h>

#define MEMBER(name) GLCD_FLASH_POINTER(&glcd_private_language->name)

GLCD_INLINE uint8_t bucket_count(void)
{
    return glcd_flash_byte(&glcd_private_language->bucket_count);
}

GLCD_INLINE char char_at(const char *text)
{
    return (char)glcd_flash_byte(text);
}

static const char *after_string(const char *text)
{
#ifdef GLCD_PRIVATE_FLASH_IS_APART
    return text + strlen_P(text) + 1;
#else
    return text + __builtin_strlen(text) + 1;
#endif
}

static bool is_further_form(const char *text)
{
    return char_at(text) == GLCD_PRIVATE_NEXT_FORM[0];
}

static const char *after_message(const char *text)
{
    do {
        text = after_string(text);
    } while (is_further_form(text));
    return text;
}

static bool is_translation(const char *text)
{
    const glcd_private_bucket *texts = MEMBER(texts);
    return (uintptr_t)text >= (uintptr_t)GLCD_FLASH_POINTER(texts) &&
           (uintptr_t)text < (uintptr_t)GLCD_FLASH_POINTER(texts + bucket_count());
}

/* Whether `key` is the text from `text` up to `stop`. */
static bool is_key_of(const char *key, const char *text, const char *stop)
{
    for (; text != stop; text++, key++) {
        if (char_at(key) != char_at(text)) {
            return false;
        }
    }
    return char_at(key) == '\0';
}

const char *glcd_private_find_v1(const char *key, char end)
{
    uint8_t hash = 0;
    const char *stop = key;
    for (char c; (c = char_at(stop)) != '\0' && c != end; stop++) {
        hash = glcd_hash_v1(hash, (uint8_t)c);
    }
    /* The German for "poison" is not to be taken for the English "Gift". */
    if (stop == key || is_translation(key)) {
        return NULL;
    }

    uint8_t bucket = glcd_bucket_v1(hash, bucket_count());
    const glcd_private_bucket *keys = MEMBER(keys) + bucket;
    const char *text = GLCD_FLASH_POINTER(MEMBER(texts) + bucket);
    const char *last = GLCD_FLASH_POINTER(keys + 1);
    for (const char *next = GLCD_FLASH_POINTER(keys); next != last; next = after_string(next)) {
        if (is_key_of(next, key, stop)) {
            return char_at(text) != '\0' ? text : NULL;
        }
        text = after_message(text);
    }
    return NULL;
}

const char *glcd_private_find_source_v1(const char *text)
{
    if (!is_translation(text) || is_further_form(after_string(text))) {
        return text;
    }
    const char *key = GLCD_FLASH_POINTER(MEMBER(keys));
    const char *message = GLCD_FLASH_POINTER(MEMBER(texts));
    for (; message < text; message = after_message(message)) {
        key = after_string(key);
    }
    if (message != text) {
        return text;
    }
    for (const char *rest = key; char_at(rest) != '\0'; rest++) {
        if (char_at(rest) == GLCD_PRIVATE_CONTEXT_END[0]) {
            return text;
        }
    }
    return key;
}

static uint8_t form_for(const uint8_t *forms, uint32_t count)
{
    uint8_t start = glcd_flash_byte(forms);
    uint8_t period = glcd_flash_byte(forms + 1);
    uint8_t place = (uint8_t)(count < start ? count : start + (count - start) % period);
    return glcd_flash_byte(forms + 2 + place);
}

const char *glcd_private_find_form(const char *singular, uint32_t count)
{
    const char *text = glcd_private_find(singular, '\0');
    if (!text || !MEMBER(forms)) {
        return text;
    }
    for (uint8_t form = form_for(MEMBER(forms), count);
         form > 0 && is_further_form(after_string(text)); form--) {
        text = after_string(text) + 1;
    }
    return char_at(text) != '\0' ? text : NULL;
}
