#include "scan.h"

#include <ctype.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct scanner {
    const char *at, *end;
    int line;
    listing *found;
    item token; /* of length 0 at the end */
} scanner;

static bool is_sign(item i, const char *signs)
{
    return i.length == 1 && strchr(signs, *i.text);
}

static bool is_in_word(char c)
{
    return isalnum((uint8_t)c) || c == '_';
}

static bool is_name(item i)
{
    return i.length > 0 && is_in_word(*i.text) && !isdigit((uint8_t)*i.text);
}

/* C's integers, and Arduino's B0101. */
static int32_t value_of(item i)
{
    char digits[40];
    if ((size_t)i.length >= sizeof digits || !is_in_word(*i.text)) {
        return NOT_A_NUMBER;
    }
    memcpy(digits, i.text, (size_t)i.length);
    digits[i.length] = 0;
    size_t prefix = digits[0] == 'B' ? 1 : strncasecmp(digits, "0b", 2) == 0 ? 2 : 0;
    char *rest;
    unsigned long value = strtoul(digits + prefix, &rest, prefix ? 2 : 0);
    bool is_number = rest > digits + prefix && !rest[strspn(rest, "uUlL")] && value <= INT32_MAX;
    return is_number ? (int32_t)value : NOT_A_NUMBER;
}

static bool comes_next(const scanner *s, const char *text)
{
    return (size_t)(s->end - s->at) >= strlen(text) && memcmp(s->at, text, strlen(text)) == 0;
}

static bool is_at_line_end(const scanner *s)
{
    return s->at == s->end || *s->at == '\n' || *s->at == '\r';
}

static void advance(scanner *s)
{
    s->line += is_at_line_end(s) && !comes_next(s, "\r\n");
    s->at++;
}

static int read_side(scanner *s)
{
    int side = 0;
    for (; s->at < s->end && isdigit((uint8_t)*s->at); s->at++) {
        side = side > INT16_MAX ? side : side * 10 + *s->at - '0';
    }
    return side > INT16_MAX ? 0 : side;
}

/* Makes room for one more element, by doubling. */
static void *grown(void *list, size_t count, size_t size)
{
    return count & (count - 1) ? list : glcd_host_resize(list, count ? 2 * count : 1, size);
}

static void add_note(listing *l, note n)
{
    l->notes = grown(l->notes, l->note_count, sizeof *l->notes);
    l->notes[l->note_count++] = n;
}

/* Converters note the size in a comment: "'logo', 16x8px". */
static void skip_comment(scanner *s)
{
    bool is_block = s->at[1] == '*';
    s->at += 2;
    while (is_block ? s->at < s->end && !comes_next(s, "*/") : !is_at_line_end(s)) {
        if (!isdigit((uint8_t)*s->at)) {
            advance(s);
            continue;
        }
        extent size = {read_side(s), 0};
        if (comes_next(s, "x")) {
            s->at++;
            size.height = read_side(s);
        }
        if (size.width && size.height) {
            add_note(s->found, (note){.size = size});
        }
    }
    s->at += is_block && s->at < s->end ? 2 : 0;
}

/* What lies outside ASCII counts as blank: web pages bring no-break spaces. */
static void skip_blanks(scanner *s)
{
    while (s->at < s->end) {
        if (comes_next(s, "/*") || comes_next(s, "//")) {
            skip_comment(s);
        } else if ((uint8_t)*s->at <= ' ' || (uint8_t)*s->at >= 0x7F || *s->at == '\\') {
            advance(s);
        } else {
            break;
        }
    }
}

static void skip_quoted(scanner *s, char quote)
{
    for (bool is_escaped = false; !is_at_line_end(s);) {
        char c = *s->at++;
        if (c == quote && !is_escaped) {
            break;
        }
        is_escaped = c == '\\' && !is_escaped;
    }
}

static item read_token(scanner *s)
{
    skip_blanks(s);
    item token = {s->at, 0, s->line, NOT_A_NUMBER};
    if (s->at == s->end) {
        return token;
    }
    char first = *s->at++;
    if (first == '"' || first == '\'') {
        skip_quoted(s, first);
    }
    while (is_in_word(first) && s->at < s->end && is_in_word(*s->at)) {
        s->at++;
    }
    token.length = (int)(s->at - token.text);
    token.value = value_of(token);
    return token;
}

static bool ends_in(item i, const char *text)
{
    size_t length = strlen(text);
    return (size_t)i.length >= length && strncasecmp(i.text + i.length - length, text, length) == 0;
}

/* Skips the preprocessor's line, but notes "#define LOGO_WIDTH 16". */
static void skip_directive(scanner *s, int line)
{
    item last = {0};
    for (skip_blanks(s); s->at < s->end && s->line == line; skip_blanks(s)) {
        item token = read_token(s);
        bool is_width = ends_in(last, "width");
        if (token.value > 0 && token.value <= INT16_MAX && (is_width || ends_in(last, "height"))) {
            last.length -= (int)strlen(is_width ? "width" : "height");
            add_note(s->found,
                     (note){last, is_width ? (extent){token.value, 0} : (extent){0, token.value}});
        }
        last = token;
    }
}

static bool next(scanner *s)
{
    for (s->token = read_token(s); is_sign(s->token, "#"); s->token = read_token(s)) {
        skip_directive(s, s->token.line);
    }
    return s->token.length > 0;
}

static const char *const casts[] = {"uint8_t", "byte", "unsigned", "char", NULL};
static const char *const qualifiers[] = {"const", "constexpr", "PROGMEM", "U8X8_PROGMEM", NULL};

static void add_item(initialiser *list, item token)
{
    item *last = list->count ? &list->items[list->count - 1] : NULL;
    if (last && is_sign(*last, "-") && last->text + 1 == token.text && token.value >= 0 &&
        !is_in_word(last->text[-1])) {
        last->value = -token.value;
        last->length += token.length;
    } else if (!item_is_among(token, casts)) {
        list->items = grown(list->items, list->count, sizeof *list->items);
        list->items[list->count++] = token;
    }
}

/* From the current token to a semicolon, or to the brace that closes the first. */
static void read_items(scanner *s, initialiser *list)
{
    size_t depth = 0;
    list->notes = s->found->note_count;
    list->name.line = s->token.line;
    do {
        if (is_sign(s->token, "{")) {
            list->groups += depth++ == 1;
        } else if (is_sign(s->token, ";") || (is_sign(s->token, "}") && depth <= 1)) {
            list->is_open = depth > 0 && is_sign(s->token, ";");
            return;
        } else if (is_sign(s->token, "}")) {
            depth--;
        } else if (!is_sign(s->token, ",()")) {
            list->notes = list->count ? list->notes : s->found->note_count;
            add_item(list, s->token);
        }
    } while (next(s));
    list->is_open = depth > 0 || initialiser_is_text(list);
}

static void add(listing *l, scanner *s, initialiser list)
{
    read_items(s, &list);
    l->all = grown(l->all, l->count, sizeof *l->all);
    l->all[l->count++] = list;
}

/* Takes UTF-16, which Windows programs save, down to its ASCII. Free the result. */
static char *plain_text(const uint8_t *data, size_t *size)
{
    bool is_wide = *size >= 2 && data[0] + data[1] == 0xFF + 0xFE;
    size_t high = is_wide && data[0] == 0xFF;
    *size /= is_wide ? 2 : 1;
    char *text = glcd_host_alloc(*size, 1);
    for (size_t i = 0; i < *size; i++) {
        text[i] = (char)(!is_wide ? data[i] : data[2 * i + high] ? ' ' : data[2 * i + !high]);
    }
    return text;
}

/* After an equals sign. A string counts only for an array, and not in a comparison. */
static bool starts_value(item token, item equals, const initialiser *coming, int brackets)
{
    return is_sign(token, "{") || item_starts_with(token, "GLCD_") ||
           (*token.text == '"' && brackets && coming->type.length &&
            !strchr("=!", equals.text[-1]));
}

listing scan_source(const uint8_t *data, size_t size)
{
    listing l = {.text = plain_text(data, &size)};
    scanner s = {l.text, l.text + size, .line = 1, .found = &l};
    if (next(&s) && (s.token.value != NOT_A_NUMBER || is_sign(s.token, "{"))) {
        add(&l, &s, (initialiser){0});
    }
    initialiser coming = {0};
    int brackets = 0;
    for (item last = {0}; s.token.length > 0; last = s.token, next(&s)) {
        if (is_sign(s.token, "[")) {
            brackets++;
            coming.declared = 0;
        } else if (is_sign(s.token, "]") && brackets == 1 && last.value > 0) {
            coming.declared = (size_t)last.value;
        } else if (is_name(s.token) && brackets == 0 && !item_starts_with(s.token, "GLCD_") &&
                   !item_is_among(s.token, qualifiers)) {
            coming.type = coming.name;
            coming.name = s.token;
        } else if (is_sign(last, "=") && starts_value(s.token, last, &coming, brackets)) {
            add(&l, &s, coming);
        }
        if (is_sign(s.token, ";{}")) {
            coming = (initialiser){0};
            brackets = 0;
        }
    }
    return l;
}

void listing_free(listing *l)
{
    for (size_t i = 0; i < l->count; i++) {
        free(l->all[i].items);
    }
    free(l->all);
    free(l->notes);
    free(l->text);
}
