#include "lines.h"

#include "label.h"

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <iconv.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#define NO_BREAK_SPACE "\xC2\xA0"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

enum {
    DOS_END_OF_FILE = 0x1A,
    MOST_GROWTH = 4 /* bytes of UTF-8 for one byte of any encoding */
};

static const char *marked_encoding(contents file)
{
    static const struct {
        const char *mark;
        size_t size;
        const char *encoding;
    } marks[] = {
        {BYTE_ORDER_MARK, 3, "UTF-8"},   {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (file.size >= marks[i].size && memcmp(file.data, marks[i].mark, marks[i].size) == 0) {
            return marks[i].encoding;
        }
    }
    return NULL;
}

/* Without a mark, the high bytes of its ASCII characters give UTF-16 away. */
static const char *unmarked_utf16(contents file)
{
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i + 1 < file.size; i += 2) {
        little += file.data[i] && !file.data[i + 1];
        big += !file.data[i] && file.data[i + 1];
    }
    size_t most = little > big ? little : big;
    if (file.size % 2 || little == big || most < file.size / 32) {
        return NULL;
    }
    return little > big ? "UTF-16LE" : "UTF-16BE";
}

/* Makes every line end a '\n', and counts the lines up to the end or to a control character. */
static bool tidy(lines *l, const char *end)
{
    char *to = l->text;
    for (const char *from = l->text; from < end;) {
        const char *start = from;
        uint32_t c = glcd_host_utf8_next(&from);
        if (c == '\r' || c == '\n') {
            from += c == '\r' && *from == '\n';
            *to++ = '\n';
            l->number++;
        } else if (c == '\f' || c == '\v') {
            *to++ = ' ';
        } else if (c < ' ' && c != '\t' && (c != DOS_END_OF_FILE || from < end)) {
            return lines_error(l, "control character U+%04X; if this is text, name its --encoding",
                               (unsigned)c);
        } else if (c != 0xFEFF && c != DOS_END_OF_FILE) {
            memmove(to, start, (size_t)(from - start));
            to += from - start;
        }
    }
    *to = 0;
    return true;
}

bool lines_open(lines *l, contents file, const char *encoding)
{
    const char *found = marked_encoding(file);
    if (!found && !(encoding && strncmp(encoding, "UTF-", 4) == 0)) {
        found = unmarked_utf16(file);
    }
    encoding = found ? found : encoding ? encoding : "UTF-8";

    size_t room = file.size * MOST_GROWTH;
    *l = (lines){.name = file.name, .number = 1, .text = glcd_host_alloc(room + 1, 1)};
    l->next = l->text;
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return glcd_host_error("%s: cannot decode %s: %s", file.name, encoding, strerror(errno));
    }
    char *from = (char *)file.data;
    char *to = l->text;
    bool decoded = iconv(converter, &from, &file.size, &to, &room) != (size_t)-1 &&
                   iconv(converter, NULL, NULL, &to, &room) != (size_t)-1;
    iconv_close(converter);
    if (!tidy(l, to)) {
        return false;
    }
    if (!decoded) {
        return lines_error(l, "byte 0x%02X is not %s; %s", file.size ? (uint8_t)*from : 0, encoding,
                           found
                               ? "the file is damaged"
                               : "save the file as UTF-8, or name its --encoding, such as CP1252");
    }
    l->number = 0;
    return true;
}

void lines_close(lines *l)
{
    free(l->text);
}

static size_t blank_length(const char *text)
{
    return strncmp(text, NO_BREAK_SPACE, 2) == 0 ? 2 : *text == ' ' || *text == '\t';
}

char *lines_next(lines *l)
{
    char *line = l->next;
    if (!*line) {
        return NULL;
    }
    char *end = line;
    while (*l->next && *l->next != '\n') {
        size_t blank = blank_length(l->next);
        l->next += blank ? blank : 1;
        end = blank ? end : l->next;
    }
    l->next += *l->next == '\n';
    *end = 0;
    l->number++;
    return line;
}

char *lines_word(char **line)
{
    while (blank_length(*line)) {
        *line += blank_length(*line);
    }
    char *word = *line;
    char *end = word;
    while (*end && !blank_length(end)) {
        end++;
    }
    *line = end + blank_length(end);
    *end = 0;
    return *word ? word : NULL;
}

bool lines_error(const lines *l, const char *format, ...)
{
    va_list list;
    va_start(list, format);
    char *message = glcd_host_format_list(format, list);
    va_end(list);
    glcd_host_error("%s:%zu: %s", l->name, l->number ? l->number : 1, message);
    free(message);
    return false;
}

bool lines_have(contents file, const char *word)
{
    const char *wanted = word; /* NULL once this line cannot match */
    for (size_t i = 0; i < file.size; i++) {
        uint8_t byte = file.data[i];
        bool leads = wanted == word && (byte == ' ' || byte == '\t' || byte >= 0x80);
        if (byte == '\n' || byte == '\r') {
            wanted = word;
        } else if (wanted && byte && !leads) {
            wanted = byte == (uint8_t)*wanted ? wanted + 1 : NULL;
        }
        if (wanted && !*wanted) {
            return true;
        }
    }
    return false;
}
