#include "charset.h"

#include "font.h"
#include "lines.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <glcdkit/private/char_kind.h>
#include <stdlib.h>
#include <string.h>

static const char *const named_ranges[][2] = {
    {"ascii", "0x20-0x7E"},
    {"digits", "0-9,0x20,0x2B-0x2E,:"},
    {"latin1", "0x20-0x7E,0xA0-0xAC,0xAE-0xFF"},
    {"greek", "0x384-0x386,0x388-0x38A,0x38C,0x38E-0x3A1,0x3A3-0x3CE"},
    {"cyrillic", "0x401-0x40C,0x40E-0x44F,0x451-0x45C,0x45E-0x45F,0x490-0x491"},
};

charset *charset_new(void)
{
    return glcd_host_alloc(1, sizeof(charset));
}

void charset_add(charset *set, uint32_t code)
{
    set->count += !set->has[code];
    set->has[code] = true;
}

void charset_remove(charset *set, uint32_t code)
{
    set->count -= set->has[code];
    set->has[code] = false;
}

bool charset_takes(const charset *set, uint32_t code)
{
    return font_can_hold(code) &&
           (set->has[code] || (set->everything && !glcd_host_is_control(code)));
}

static bool parse_character(const char *text, uint32_t *code)
{
    *code = glcd_host_utf8_next(&text);
    return *code && !*text;
}

static bool parse_code(const char *text, uint32_t *code)
{
    long number = 0;
    if (label_scan_code(&text, code)) {
        return !*text && *code < GLCD_HOST_UNICODE_END;
    }
    bool good = glcd_host_parse_number(text, 0, GLCD_HOST_UNICODE_END - 1, &number);
    *code = (uint32_t)number;
    return good;
}

/* Both ends are characters or both are codes, so 0-9 is the digits and 0-255 is not. */
bool charset_parse_range(char *item, uint32_t *first, uint32_t *last)
{
    char *dash = *item ? strchr(item + 1, '-') : NULL;
    const char *end = dash ? dash + 1 : item;
    if (dash) {
        *dash = 0;
    }
    return ((parse_character(item, first) && parse_character(end, last)) ||
            (parse_code(item, first) && parse_code(end, last))) &&
           *first <= *last;
}

static bool add_range(void *set, char *item)
{
    uint32_t first = 0;
    uint32_t last = 0;
    bool good = charset_parse_range(item, &first, &last);
    for (uint32_t code = first ? first : 1; good && code <= last; code++) {
        charset_add(set, code);
    }
    return good;
}

bool for_each_item(void *set, const char *list, bool (*add)(void *, char *))
{
    bool good = true;
    for (bool more = true; good && more;) {
        list += strspn(list, " ");
        size_t length = strcspn(list, ",");
        char *item = glcd_host_format("%.*s", (int)length, list);
        good = add(set, item);
        free(item);
        more = list[length] != 0;
        list += length + more;
    }
    return good;
}

static bool add_name_or_range(void *to, char *item)
{
    charset *set = to;
    if (strcmp(item, "all") == 0) {
        set->everything = true;
        return true;
    }
    for (size_t i = 0; i < sizeof named_ranges / sizeof *named_ranges; i++) {
        if (strcmp(item, named_ranges[i][0]) == 0) {
            return for_each_item(set, named_ranges[i][1], add_range);
        }
    }
    return add_range(set, item);
}

bool charset_add_ranges(charset *set, const char *list)
{
    return for_each_item(set, list, add_name_or_range);
}

bool charset_add_text(charset *set, const char *text)
{
    for (uint32_t code; (code = glcd_host_utf8_next(&text));) {
        glcd_private_char_kind kind =
            code <= UINT16_MAX ? glcd_private_kind_of((glcd_char)code) : GLCD_PRIVATE_INKED;
        if (kind == GLCD_PRIVATE_INKED && !glcd_host_is_control(code)) {
            charset_add(set, code);
        } else if (kind >= GLCD_PRIVATE_NO_BREAK_SPACE && code != '\n') {
            charset_add(set, ' ');
            if (code > ' ') {
                charset_add(set, code);
            }
        }
    }
    return !*text;
}

static uint32_t combining_accent_in(const char *text)
{
    uint32_t code = glcd_host_utf8_next(&text);
    while (code && (code < 0x300 || code > 0x36F)) {
        code = glcd_host_utf8_next(&text);
    }
    return code;
}

bool charset_add_file(charset *set, const char *path, const char *encoding)
{
    size_t size = 0;
    uint8_t *data = glcd_host_read_file(path, &size);
    if (!data) {
        return false;
    }
    lines l;
    bool good = lines_open(&l, (contents){glcd_host_input_name(path), data, size}, encoding);
    bool warned = false;
    for (const char *line; good && (line = lines_next(&l));) {
        uint32_t accent = combining_accent_in(line);
        if (accent && !warned) {
            glcd_host_warning("%s:%zu: the combining accent U+%04X is not drawn; save the text in "
                              "composed form (NFC)",
                              l.name, l.number, (unsigned)accent);
            warned = true;
        }
        charset_add_text(set, line);
    }
    lines_close(&l);
    free(data);
    return good;
}

static void put_character(FILE *out, uint32_t code)
{
    fputs(label_of(code).text, out);
    if (label_is_visible(code)) {
        fprintf(out, " (U+%04X)", (unsigned)code);
    }
}

/* Like "2 characters: é (U+00E9), U+00A0"; free it. */
static char *describe(const charset *set)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    fprintf(out, "%zu character%s", set->count, set->count == 1 ? "" : "s");
    const char *separator = ": ";
    for (uint32_t code = 0; code < GLCD_HOST_UNICODE_END; code++) {
        if (!set->has[code]) {
            continue;
        }
        fputs(separator, out);
        separator = ", ";
        put_character(out, code);
        uint32_t last = code;
        while (last + 1 < GLCD_HOST_UNICODE_END && set->has[last + 1]) {
            last++;
        }
        if (last > code + 2) {
            fputs(" to ", out);
            put_character(out, last);
            code = last;
        }
    }
    return glcd_host_output_text(&output);
}

bool charset_complain(const charset *set, const char *complaint, bool strict)
{
    if (set->count == 0) {
        return true;
    }
    char *names = describe(set);
    if (strict) {
        glcd_host_error("%s %s", complaint, names);
    } else {
        glcd_host_warning("%s %s", complaint, names);
    }
    free(names);
    return !strict;
}
