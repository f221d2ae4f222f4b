#include "saved.h"

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/utf8.h>
#include <iconv.h>
#include <regex.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define MAX_BYTES ((size_t)SAVED_MAX_MIB << 20)
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"
#define CONTENT_TYPE "\"Content-Type: text/plain; charset=UTF-8\\n\""
#define CHARSET_LETTERS "-_.0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

/* Not through glcd_host_read_file, which has no limit and keeps the file from being updated. */
static char *read_bytes(const char *path, size_t *size)
{
    FILE *file = fopen(path, "rb");
    char *bytes = glcd_host_alloc(MAX_BYTES + 2, 1);
    *size = file ? fread(bytes, 1, MAX_BYTES + 1, file) : 0;
    bool good = true;
    if (!file || ferror(file)) {
        good = glcd_host_error("cannot read %s: %s", path, strerror(errno));
    } else if (*size == 0) {
        good = glcd_host_error("%s: the file is empty", path);
    } else if (*size > MAX_BYTES) {
        good = glcd_host_error("%s: the file is larger than %d MiB", path, SAVED_MAX_MIB);
    }
    if (file) {
        fclose(file);
    }
    if (!good) {
        free(bytes);
    }
    return good ? bytes : NULL;
}

char *saved_recode(const char *bytes, size_t *size, const char *charset)
{
    /* Windows saves the second under the name of the first, and has a backslash in the fourth. */
    charset = strcasecmp(charset, "ISO-8859-1") == 0  ? "CP1252"
              : strcasecmp(charset, "SHIFT_JIS") == 0 ? "CP932"
                                                      : charset;
    iconv_t converter = iconv_open("UTF-8", charset);
    if ((intptr_t)converter == -1) {
        converter = iconv_open("UTF-8", "UTF-8");
    }
    size_t left = *size;
    size_t room = 4 * left;
    char *text = glcd_host_alloc(room + 1, 1);
    char *from = (char *)bytes;
    char *to = text;
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    if (left > 0) {
        *size -= left;
        free(text);
        return NULL;
    }
    *size = (size_t)(to - text);
    return text;
}

/* The first part of the text that matches. Its start is -1 if there is none. */
static regmatch_t find(const char *text, const char *pattern)
{
    regex_t compiled;
    regmatch_t match;
    if (regcomp(&compiled, pattern, REG_EXTENDED | REG_NEWLINE) != 0) {
        glcd_host_out_of_memory();
    }
    if (regexec(&compiled, text, 1, &match, 0) != 0) {
        match.rm_so = match.rm_eo = -1;
    }
    regfree(&compiled);
    return match;
}

static regmatch_t find_header(const char *text)
{
    return find(text, "^[ \t]*msgid([[:space:]]*\"\")+[[:space:]]*msgstr");
}

/* An editor may wrap the header anywhere, so quotes and line ends are passed over. */
static char *named_charset(const char *text)
{
    regmatch_t header = find_header(text);
    char *joined = glcd_host_format("%s", header.rm_so < 0 ? "" : text + header.rm_eo);
    char *end = joined;
    for (const char *c = joined; *c; c++) {
        if (!strchr("\" \t\r\n", *c)) {
            *end++ = *c;
        }
    }
    *end = '\0';
    const char *name = strstr(joined, "charset=");
    name = name ? name + strlen("charset=") : "UTF-8";
    char *charset = glcd_host_format("%.*s", (int)strspn(name, CHARSET_LETTERS), name);
    free(joined);
    return charset;
}

static void unify_line_ends(char *text)
{
    char *end = text;
    for (const char *c = text; *c; c++) {
        if (*c != '\r') {
            *end++ = *c;
        } else if (c[strspn(c, "\r")] != '\n') {
            *end++ = '\n';
        }
    }
    *end = '\0';
}

static long line_at(const char *text, size_t offset)
{
    long line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += text[i] == '\n';
    }
    return line;
}

/* Editors change the bytes and leave the header, so what is valid as UTF-8 is taken as that. */
static char *decode(const char *path, char *bytes, size_t size, char **charset)
{
    bool is_wide = memcmp(bytes, "\xFF\xFE", 2) == 0 || memcmp(bytes, "\xFE\xFF", 2) == 0;
    if (!is_wide && strlen(bytes) == size) {
        unify_line_ends(bytes);
        size = strlen(bytes);
    }
    bool has_mark = strncmp(bytes, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)) == 0;
    *charset = named_charset(bytes + (has_mark ? strlen(BYTE_ORDER_MARK) : 0));
    bool is_utf8 = has_mark || glcd_host_utf8_is_valid(bytes);
    const char *actual = is_wide ? "UTF-16" : is_utf8 ? "UTF-8" : *charset;
    char *text = saved_recode(bytes, &size, actual);
    if (text ? strlen(text) != size : strlen(bytes) < size && !is_wide) {
        glcd_host_error("%s: this is not a text file", path);
        free(text);
        return NULL;
    }
    if (!text) {
        glcd_host_error("%s:%ld: this is not %s; save the file as UTF-8", path,
                        line_at(bytes, size), actual);
        return NULL;
    }
    if (has_mark) {
        memmove(text, text + strlen(BYTE_ORDER_MARK), size + 1 - strlen(BYTE_ORDER_MARK));
    }
    unify_line_ends(text);
    return text;
}

/* Of two lines of flags gettext heeds only the second, and would use a fuzzy translation. */
static void join_flags(char *text)
{
    for (char *line = text, *end; (end = strchr(line, '\n')) != NULL;) {
        if (strncmp(line, "#,", 2) == 0 && strncmp(end + 1, "#,", 2) == 0) {
            memmove(line + 1, line, (size_t)(end - line));
            end[1] = ' ';
            *line++ = '\n';
        } else {
            line = end + 1;
        }
    }
}

/* True for a file in ASCII that spells the letters of an older charset as escapes. */
static bool has_old_escapes(const char *text, const char *charset)
{
    return strcasecmp(charset, "UTF-8") != 0 && strcmp(charset, "CHARSET") != 0 &&
           find(text, "[\x80-\xFF]").rm_so < 0 && find(text, "\\\\([23][0-7]{2}|x)").rm_so >= 0;
}

/* Without a charset, gettext drops every byte beyond ASCII from what it writes. */
static void declare_utf8(saved_file *file, const char *text)
{
    regmatch_t header = find_header(text);
    if (header.rm_so < 0) {
        file->text = glcd_host_format("msgid \"\" msgstr " CONTENT_TYPE " %s", text);
        return;
    }
    file->header = (size_t)header.rm_so;
    if (has_old_escapes(text, file->charset)) {
        file->text = glcd_host_format("%s", text);
        return;
    }
    const char *rest = text + header.rm_eo;
    regmatch_t name = find(rest, "charset=[-_.[:alnum:]]*\\\\n");
    regmatch_t next = find(rest, "^[ \t]*msgid");
    if (name.rm_so >= 0 && (next.rm_so < 0 || name.rm_so < next.rm_so)) {
        file->text = glcd_host_format("%.*scharset=UTF-8\\n%s", (int)(header.rm_eo + name.rm_so),
                                      text, rest + name.rm_eo);
    } else {
        file->text = glcd_host_format("%.*s " CONTENT_TYPE "%s", (int)header.rm_eo, text, rest);
    }
}

saved_file saved_read(const char *path)
{
    saved_file file = {0};
    size_t size;
    char *bytes = read_bytes(path, &size);
    char *text = bytes ? decode(path, bytes, size, &file.charset) : NULL;
    if (text) {
        join_flags(text);
        declare_utf8(&file, text);
    }
    free(text);
    free(bytes);
    return file;
}

void saved_free(saved_file *file)
{
    free(file->text);
    free(file->charset);
}
