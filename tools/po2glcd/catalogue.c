#include "catalogue.h"

#include "gettext.h"
#include "saved.h"

#include <ctype.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/utf8.h>
#include <glcdkit/language_format.h>
#include <stdlib.h>
#include <string.h>

/* Where the head of a compiled catalogue, an MO file, has these numbers. */
enum {
    MO_COUNT = 8,
    MO_KEYS = 12,
    MO_TRANSLATIONS = 16,
    MO_ENTRY_BYTES = 8
};

typedef struct reading {
    catalogue *c;
    saved_file file;
} reading;

static size_t number_at(const char *mo, size_t offset)
{
    uint32_t number;
    memcpy(&number, mo + offset, sizeof number);
    return number;
}

static bool is_utf8(const char *strings, size_t size)
{
    for (const char *next = strings; next < strings + size; next += strlen(next) + 1) {
        if (!glcd_host_utf8_is_valid(next)) {
            return false;
        }
    }
    return true;
}

/* An entry of one of the two tables, which has `*count` strings. NULL if it is not text. */
static char *strings_at(const reading *r, const char *mo, size_t table, size_t index, size_t *count)
{
    size_t entry = number_at(mo, table) + index * MO_ENTRY_BYTES;
    size_t size = number_at(mo, entry);
    const char *bytes = mo + number_at(mo, entry + 4);
    *count = 1;
    for (size_t i = 0; i < size; i++) {
        *count += bytes[i] == '\0';
    }
    return saved_recode(bytes, &size, is_utf8(bytes, size) ? "UTF-8" : r->file.charset);
}

static bool fault(const reading *r, const char *key, const char *what)
{
    return glcd_host_error("%s:%ld: %s", r->c->path, gettext_line_of(r->file.text, key), what);
}

/* The messages that have a translation, with the header. */
static bool compile(const reading *r, const char *text, catalogue *into)
{
    gettext_job job = {GETTEXT_COMMAND("msgfmt", "--no-hash", "-o", "-", "-"), .input = text,
                       .name = r->c->path};
    char *mo = gettext_run(&job);
    size_t count = mo && job.size > 0 ? number_at(mo, MO_COUNT) : 0;
    into->messages = glcd_host_alloc(count + 1, sizeof *into->messages);
    bool good = mo != NULL;
    for (size_t i = 0; good && i < count; i++) {
        message *m = &into->messages[into->count++];
        size_t key_count;
        m->key = strings_at(r, mo, MO_KEYS, i, &key_count);
        m->forms = strings_at(r, mo, MO_TRANSLATIONS, i, &m->form_count);
        if (!m->key || !m->forms) {
            const char *key = mo + number_at(mo, number_at(mo, MO_KEYS) + i * MO_ENTRY_BYTES + 4);
            good = fault(r, key, "an escape here gives bytes that are not UTF-8");
        } else if (key_count > 1) {
            m->plural = m->key + strlen(m->key) + 1;
        }
    }
    free(mo);
    if (good) {
        qsort(into->messages, into->count, sizeof *into->messages, catalogue_compare);
    }
    return good;
}

/* msgfmt leaves out what has no translation, so here each entry first gets its own source text. */
static bool compile_all(const reading *r, catalogue *into)
{
    /* A header that is marked fuzzy would be emptied too, and lose its charset. */
    char *text = glcd_host_format("%s", r->file.text);
    for (char *flag; (flag = strstr(text, "fuzzy")) && flag < text + r->file.header;) {
        flag[0] = ' ';
    }
    gettext_job clear = {
        GETTEXT_COMMAND("msgattrib", "--clear-fuzzy", "--empty", "--no-obsolete", "-"),
        .input = text, .name = r->c->path};
    char *cleared = gettext_run(&clear);
    gettext_job fill = {GETTEXT_COMMAND("msgen", "-"), .input = cleared, .name = r->c->path};
    char *filled = cleared ? gettext_run(&fill) : NULL;
    bool good = filled && compile(r, filled, into);
    free(text);
    free(cleared);
    free(filled);
    return good;
}

static bool read_rule(const reading *r, const char *header)
{
    const char *wrong = plural_read(&r->c->rule, header);
    if (!wrong && !r->c->rule.is_exact) {
        glcd_host_warning("%s: plural forms may be wrong for counts from 1,000 on", r->c->path);
    }
    return !wrong || fault(r, "", wrong);
}

static bool has_loose_accent(const char *text)
{
    for (uint32_t code; (code = glcd_host_utf8_next(&text)) != 0;) {
        if (code >= 0x300 && code < 0x370) {
            return true;
        }
    }
    return false;
}

static bool check(const reading *r)
{
    const message *header = catalogue_translation(r->c, "");
    bool has_warned = false;
    for (size_t i = 0; i < r->c->count; i++) {
        const message *m = &r->c->messages[i];
        if (m->forms[0] == GLCD_PRIVATE_NEXT_FORM[0]) {
            return fault(r, m->key, "a translation cannot start with the byte 5");
        }
        if (m->plural && r->c->rule.form_count == 0 && !read_rule(r, header ? header->forms : "")) {
            return false;
        }
        if (m->plural && m->form_count != r->c->rule.form_count) {
            return fault(r, m->key, "the header's Plural-Forms asks for another number of forms");
        }
        if (m != header && !has_warned && has_loose_accent(m->forms)) {
            glcd_host_warning("%s:%ld: an accent that is typed apart from its letter is not drawn",
                              r->c->path, gettext_line_of(r->file.text, m->key));
            has_warned = true;
        }
    }
    return true;
}

/* Moves in from `all` the messages that have no translation. */
static void add_untranslated(catalogue *c, catalogue *all)
{
    size_t count = c->count;
    c->messages = glcd_host_resize(c->messages, count + all->count + 1, sizeof *c->messages);
    for (message *m = all->messages; m < all->messages + all->count; m++) {
        if (!catalogue_translation(c, m->key)) {
            c->messages[count++] = (message){m->key, m->plural, .form_count = 0};
            m->key = NULL;
        }
    }
    c->count = count;
    qsort(c->messages, c->count, sizeof *c->messages, catalogue_compare);
}

bool catalogue_read(catalogue *c, const char *path)
{
    char *language = catalogue_language_of(path);
    *c = (catalogue){.path = path, .name = glcd_host_format("language_%s", language)};
    free(language);
    for (char *letter = c->name; *letter; letter++) {
        *letter = isalnum((unsigned char)*letter) ? *letter : '_';
    }

    reading r = {c, saved_read(path)};
    catalogue all = {0};
    bool good = r.file.text && compile(&r, r.file.text, c) && check(&r) && compile_all(&r, &all);
    if (good) {
        add_untranslated(c, &all);
    }
    catalogue_free(&all);
    saved_free(&r.file);
    return good;
}

void catalogue_free(catalogue *c)
{
    for (size_t i = 0; i < c->count; i++) {
        free(c->messages[i].key);
        free(c->messages[i].forms);
    }
    free(c->messages);
    free(c->name);
}

int catalogue_compare(const void *a, const void *b)
{
    return strcmp(((const message *)a)->key, ((const message *)b)->key);
}

const message *catalogue_translation(const catalogue *c, const char *key)
{
    const message sought = {.key = (char *)key};
    const message *m = bsearch(&sought, c->messages, c->count, sizeof sought, catalogue_compare);
    return m && m->form_count > 0 ? m : NULL;
}

/* The file's name, or the folder's in gettext's own layout: de/LC_MESSAGES/oven.po. */
char *catalogue_language_of(const char *path)
{
    const char *end = strstr(path, "/LC_MESSAGES/");
    const char *start = end ? end : path + strlen(path);
    while (start > path && start[-1] != '/') {
        start--;
    }
    end = end ? end : strrchr(start, '.');
    return glcd_host_format("%.*s", (int)(end ? (size_t)(end - start) : strlen(start)), start);
}
