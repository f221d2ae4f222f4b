/*
 * XBM: C source that defines a width, a height, and an array of bytes (X11) or shorts (X10).
 * stb_image lacks it, and Xlib is too much to depend on for it.
 */
#include "decoder.h"

#include <ctype.h>
#include <glcd_host/parse.h>
#include <limits.h>
#include <string.h>
#include <strings.h>

typedef struct xbm_reader {
    decoder *d;
    const uint8_t *at, *end;
    char token[256]; /* a word, a number or one other character */
    int word_bits;
    bool has_bits; /* the array is named NAME_bits */
} xbm_reader;

bool looks_like_xbm(const uint8_t *data, size_t size)
{
    return occurs_early(data, size, "#define") &&
           (occurs_early(data, size, "width") || occurs_early(data, size, "WIDTH"));
}

static bool comes_next(const xbm_reader *r, const char *text)
{
    return (size_t)(r->end - r->at) >= strlen(text) && memcmp(r->at, text, strlen(text)) == 0;
}

static void skip_past(xbm_reader *r, const char *text)
{
    while (r->at < r->end && !comes_next(r, text)) {
        r->at++;
    }
    r->at += r->at < r->end ? strlen(text) : 0;
}

static void skip_blanks(xbm_reader *r)
{
    while (r->at < r->end) {
        if (comes_next(r, "/*")) {
            r->at += 2;
            skip_past(r, "*/");
        } else if (comes_next(r, "//")) {
            while (r->at < r->end && *r->at != '\n' && *r->at != '\r') {
                r->at++;
            }
        } else if (isspace(*r->at)) {
            r->at++;
        } else {
            break;
        }
    }
}

static bool is_in_word(int c)
{
    return isalnum(c) || c == '_' || c == '-' || c == '.' || c > 0x7F; /* names come from files */
}

/* The closing brace is the last token, so any other that the file's end follows is cut off. */
static bool next_token(xbm_reader *r)
{
    skip_blanks(r);
    size_t length = 0;
    while (r->at < r->end && length < sizeof r->token - 1) {
        r->token[length++] = (char)*r->at++;
        if (!is_in_word(r->at[-1]) || r->at == r->end || !is_in_word(*r->at)) {
            break;
        }
    }
    r->token[length] = 0;
    return r->at < r->end || r->token[0] == '}' || decoder_cut_off(r->d);
}

static bool token_is(const xbm_reader *r, const char *text)
{
    return strcmp(r->token, text) == 0;
}

static bool token_ends_in(const xbm_reader *r, const char *text)
{
    size_t length = strlen(r->token);
    return length >= strlen(text) && strcasecmp(r->token + length - strlen(text), text) == 0;
}

static bool read_header(xbm_reader *r)
{
    long width = 0;
    long height = 0;
    long *awaited = NULL;
    r->word_bits = 8;
    while (!token_is(r, "{")) {
        if (!next_token(r)) {
            return false;
        }
        if (awaited && !*awaited) {
            glcd_host_parse_number(r->token, 0, LONG_MAX, awaited);
        }
        awaited = token_ends_in(r, "width") ? &width : NULL;
        awaited = token_ends_in(r, "height") ? &height : awaited;
        r->has_bits = r->has_bits || token_ends_in(r, "bits");
        if (token_is(r, "short")) {
            r->word_bits = 16;
        }
    }
    if (!r->has_bits) { /* other libraries' arrays look much the same */
        r->d->warning = "its array is not named NAME_bits, but is read as XBM, with bit 0 on the "
                        "left; for another layout, use --from gfx or --from pages, and --size WxH";
    }
    if (width == 0 || height == 0) {
        return refuse_array(r->d);
    }
    return decoder_set_size(r->d, width, height, 1);
}

static bool next_value(xbm_reader *r)
{
    return next_token(r) && (!token_is(r, ",") || next_token(r));
}

static bool read_word(xbm_reader *r, long *word)
{
    if (!next_value(r)) {
        return false;
    }
    if (token_is(r, "}")) {
        return decoder_damaged(r->d, "it has fewer pixels than its size says");
    }
    if (r->token[0] == 'B' || strncasecmp(r->token, "0b", 2) == 0) {
        return refuse_array(r->d);
    }
    return glcd_host_parse_number(r->token, 0, (1L << r->word_bits) - 1, word) ||
           decoder_damaged(r->d, "its array holds something other than pixels");
}

static bool read_pixels(xbm_reader *r, const picture *still)
{
    long word = 0;
    for (int y = 0; y < still->size.height; y++) {
        for (int x = 0; x < still->size.width; x++, word >>= 1) {
            if (x % r->word_bits == 0 && !read_word(r, &word)) {
                return false;
            }
            *picture_at(still, x, y) = (pixel){word & 1 ? 0 : LEVEL_FULL, LEVEL_FULL};
        }
    }
    return next_value(r) &&
           (token_is(r, "}") || decoder_damaged(r->d, "it has more pixels than its size says"));
}

bool read_xbm(decoder *d)
{
    xbm_reader r = {.d = d, .at = d->data, .end = d->data + d->size};
    if (!read_header(&r)) {
        return false;
    }
    if (!d->take) {
        return true;
    }
    picture still = picture_new(d->frame_size);
    return decoder_finish(d, &still, 0,
                          read_pixels(&r, &still) || (!r.has_bits && refuse_array(d)));
}
