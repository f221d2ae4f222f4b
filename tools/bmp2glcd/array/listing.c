/* What can be asked of the scanner's result. */
#include "scan.h"

#include <ctype.h>
#include <glcd_host/memory.h>
#include <string.h>

enum {
    LONGEST_QUOTE = 40
};

bool item_starts_with(item i, const char *text)
{
    return (size_t)i.length >= strlen(text) && memcmp(i.text, text, strlen(text)) == 0;
}

bool item_is(item i, const char *text)
{
    return (size_t)i.length == strlen(text) && item_starts_with(i, text);
}

int item_quoted_length(item i)
{
    return i.length < LONGEST_QUOTE ? i.length : LONGEST_QUOTE;
}

bool item_is_among(item i, const char *const words[])
{
    while (*words && !item_is(i, *words)) {
        words++;
    }
    return *words != NULL;
}

const initialiser *listing_find(const listing *l, item name, const char *ending)
{
    for (const initialiser *i = l->all; name.length > 0 && i < l->all + l->count; i++) {
        if (i->name.length >= name.length &&
            memcmp(i->name.text, name.text, (size_t)name.length) == 0 &&
            item_is((item){i->name.text + name.length, .length = i->name.length - name.length},
                    ending)) {
            return i;
        }
    }
    return NULL;
}

const item *initialiser_stray(const initialiser *array)
{
    for (size_t i = 0; i < array->count; i++) {
        if (array->items[i].value < INT8_MIN || array->items[i].value > UINT8_MAX) {
            return &array->items[i];
        }
    }
    return NULL;
}

bool initialiser_may_be_bytes(const initialiser *array)
{
    static const char *const wide[] = {"int",     "short",    "long",     "float",
                                       "int16_t", "uint16_t", "uint32_t", NULL};
    return !item_is_among(array->type, wide);
}

bool initialiser_is_text(const initialiser *array)
{
    return array->count > 0 && *array->items->text == '"';
}

/* Reads what follows a backslash. */
static unsigned escaped(const char **at, const char *end)
{
    static const char letters[] = "abtnvfr";
    static const char digits[] = "0123456789abcdef";
    bool is_hex = **at == 'x';
    unsigned base = is_hex ? 16 : 8;
    const char *start = *at += is_hex;
    unsigned value = 0;
    for (const char *digit; *at < end && (is_hex || *at < start + 3) && value <= UINT8_MAX &&
                            (digit = memchr(digits, tolower((uint8_t) * *at), base));
         ++*at) {
        value = value * base + (unsigned)(digit - digits);
    }
    if (*at > start || is_hex) {
        return value;
    }
    const char *letter = memchr(letters, **at, sizeof letters - 1);
    ++*at;
    return letter ? '\a' + (unsigned)(letter - letters) : (uint8_t)*start;
}

static bool add_string(item string, uint8_t *bytes, size_t *size)
{
    const char *end = string.text + string.length - 1;
    const char *at = string.text + 1;
    while (at < end) {
        unsigned value = (uint8_t)*at++;
        value = value == '\\' ? escaped(&at, end) : value;
        if (value > UINT8_MAX) {
            return false;
        }
        bytes[(*size)++] = (uint8_t)value;
    }
    return *string.text == '"' && at == end && *end == '"';
}

const item *initialiser_bytes(const initialiser *array, uint8_t **bytes, size_t *size)
{
    bool is_text = initialiser_is_text(array);
    size_t room = 1;
    for (size_t i = 0; i < array->count; i++) {
        room += is_text ? (size_t)array->items[i].length : 1;
    }
    *bytes = glcd_host_alloc(room, 1);
    *size = 0;
    const item *stray = is_text ? NULL : initialiser_stray(array);
    for (size_t i = 0; i < array->count && &array->items[i] != stray; i++) {
        if (!is_text) {
            (*bytes)[(*size)++] = (uint8_t)array->items[i].value;
        } else if (!add_string(array->items[i], *bytes, size)) {
            return &array->items[i];
        }
    }
    return stray;
}
