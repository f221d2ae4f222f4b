#include "header.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/source.h>
#include <glcd_host/utf8.h>
#include <glcdkit/language_format.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    MESSAGES_PER_BUCKET = 4, /* fewer are found sooner, and take more flash */
    /* On an AVR. */
    POINTER_BYTES = 2,
    LANGUAGE_BYTES = 11,
    MAX_ARRAY_BYTES = 32767
};

typedef struct entry {
    const char *key;
    uint8_t bucket;
} entry;

typedef struct book {
    const catalogue *languages;
    size_t language_count;
    message *messages; /* of all the languages, each once; they own the text */
    size_t message_count;
    entry *entries; /* those that are stored, in their order */
    size_t entry_count;
    uint8_t bucket_count;
} book;

static void gather_messages(book *b)
{
    size_t total = 0;
    b->messages = glcd_host_alloc(1, sizeof *b->messages);
    for (const catalogue *c = b->languages; c < b->languages + b->language_count; c++) {
        b->messages = glcd_host_resize(b->messages, total + c->count + 1, sizeof *b->messages);
        memcpy(b->messages + total, c->messages, c->count * sizeof *b->messages);
        total += c->count;
    }
    qsort(b->messages, total, sizeof *b->messages, catalogue_compare);
    for (size_t i = 0; i < total; i++) {
        bool is_last =
            i + 1 == total || catalogue_compare(&b->messages[i], &b->messages[i + 1]) != 0;
        if (is_last && b->messages[i].key[0] != '\0') {
            b->messages[b->message_count++] = b->messages[i];
        }
    }
}

static const char *source_of(const char *key)
{
    const char *mark = strstr(key, GLCD_PRIVATE_CONTEXT_END);
    return mark ? mark + 1 : key;
}

/* The translation, unless the source text does as well. */
static const message *stored(const catalogue *c, const char *key)
{
    const message *m = catalogue_translation(c, key);
    return m && (m->plural || strcmp(m->forms, source_of(key)) != 0) ? m : NULL;
}

/* A search passes over what comes earlier in the bucket, so the short ones go first. */
static int compare_entries(const void *first, const void *second)
{
    const entry *a = first;
    const entry *b = second;
    int longer = (int)strlen(a->key) - (int)strlen(b->key);
    return a->bucket != b->bucket ? a->bucket - b->bucket
           : longer != 0          ? longer
                                  : strcmp(a->key, b->key);
}

static void deal_entries(book *b)
{
    b->entries = glcd_host_alloc(b->message_count + 1, sizeof *b->entries);
    for (size_t i = 0; i < b->message_count; i++) {
        bool is_stored = false;
        for (size_t language = 0; language < b->language_count; language++) {
            is_stored = is_stored || stored(&b->languages[language], b->messages[i].key);
        }
        if (is_stored) {
            b->entries[b->entry_count++].key = b->messages[i].key;
        }
    }
    size_t buckets = b->entry_count / MESSAGES_PER_BUCKET + 1;
    b->bucket_count = (uint8_t)(buckets < UINT8_MAX ? buckets : UINT8_MAX);
    for (entry *e = b->entries; e < b->entries + b->entry_count; e++) {
        uint8_t hash = 0;
        for (const char *c = e->key; *c; c++) {
            hash = glcd_hash_v1(hash, (uint8_t)*c);
        }
        e->bucket = glcd_bucket_v1(hash, b->bucket_count);
    }
    qsort(b->entries, b->entry_count, sizeof *b->entries, compare_entries);
}

/* Writes one line of an array of texts, and returns its bytes. */
static size_t put_entry(FILE *out, const catalogue *c, const char *key)
{
    const message *m = c ? stored(c, key) : NULL;
    const char *text = m ? m->forms : c ? "" : key;
    size_t bytes = 0;
    fputs("    \"", out);
    for (size_t form = 0; form < (m ? m->form_count : 1); form++, text += strlen(text) + 1) {
        if (form > 0) {
            fputs("\" \"", out);
            glcd_host_put_c_text(out, GLCD_PRIVATE_NEXT_FORM);
        }
        glcd_host_put_c_text(out, text);
        fputs("\\0", out);
        bytes += (form > 0) + strlen(text) + 1;
    }
    fputs("\"\n", out);
    return bytes;
}

/* Writes the translations of `c`, or the keys if that is NULL. Returns their bytes on an AVR. */
static size_t put_texts(FILE *out, const book *b, const catalogue *c, const char *name)
{
    size_t starts[UINT8_MAX + 1];
    size_t bytes = 0;
    const entry *e = b->entries;
    fprintf(out, "GLCD_TEXTS_V1(%s) =\n", name);
    for (unsigned bucket = 0; bucket <= b->bucket_count; bucket++) {
        starts[bucket] = bytes;
        for (; e < b->entries + b->entry_count && e->bucket == bucket; e++) {
            bytes += put_entry(out, c, e->key);
        }
    }
    fprintf(out, "    \"\";\nGLCD_BUCKETS_V1(%s_buckets) = {", name);
    for (unsigned bucket = 0; bucket <= b->bucket_count; bucket++) {
        fprintf(out, "%s%s + %zu,", bucket % 2 == 0 ? "\n    " : " ", name, starts[bucket]);
    }
    fputs("\n};\n", out);
    if (++bytes > MAX_ARRAY_BYTES) {
        glcd_host_warning("%s: the text is too long for an AVR, where an array holds %d bytes",
                          c ? c->path : "the source texts", MAX_ARRAY_BYTES);
    }
    return bytes + (size_t)(b->bucket_count + 1) * POINTER_BYTES;
}

static size_t put_language(FILE *out, const book *b, const catalogue *c, const char *stem)
{
    char *name = glcd_host_format("%s_%zu", stem, (size_t)(c - b->languages) + 1);
    fprintf(out, "\n/* %s */\n", c->name);
    size_t bytes = put_texts(out, b, c, name) + LANGUAGE_BYTES;
    const plural_rule *rule = &c->rule;
    if (rule->form_count > 0) {
        fprintf(out, "GLCD_ARRAY_V1(uint8_t, %s_forms) = {\n    %u, %u,\n", name, rule->start,
                rule->period);
        glcd_host_put_bytes(out, rule->forms, (size_t)rule->start + rule->period);
        fputs("};\n", out);
        bytes += 2U + rule->start + rule->period;
    }
    fprintf(out, "GLCD_DEFINE_LANGUAGE_V1(%s) = GLCD_LANGUAGE_V1(\n", c->name);
    fprintf(out, "    %u, %s_buckets, %s_buckets, %s%s);\n", b->bucket_count, stem, name,
            rule->form_count > 0 ? name : "NULL", rule->form_count > 0 ? "_forms" : "");
    free(name);
    return bytes;
}

/* Writes those beyond ASCII that have not been seen. */
static void put_new_letters(FILE *out, bool *seen, const char *text)
{
    for (const char *letter = text; *letter; letter = text) {
        uint32_t code = glcd_host_utf8_next(&text);
        if (code > 0x7F && !seen[code]) {
            char *alone = glcd_host_format("%.*s", (int)(text - letter), letter);
            glcd_host_put_c_text(out, alone);
            free(alone);
        }
        seen[code] = true;
    }
}

/* With these, the header has each letter that can show, also that of a text which is not stored. */
static void put_source_letters(FILE *out, const book *b)
{
    bool *seen = glcd_host_alloc(GLCD_HOST_UNICODE_END, sizeof *seen);
    fputs(" * For font2glcd --text, the source texts have ASCII and \"", out);
    for (const message *m = b->messages; m < b->messages + b->message_count; m++) {
        put_new_letters(out, seen, source_of(m->key));
        put_new_letters(out, seen, m->plural ? m->plural : "");
    }
    fputs("\".\n", out);
    free(seen);
}

static size_t report_missing(FILE *report, const book *b, const catalogue *c)
{
    size_t missing = 0;
    for (const message *m = b->messages; m < b->messages + b->message_count; m++) {
        if (!catalogue_translation(c, m->key)) {
            const char *source = source_of(m->key);
            fprintf(report, "%s: untranslated: \"", c->name);
            glcd_host_put_c_text(report, source);
            if (source != m->key) {
                char *context = glcd_host_format("%.*s", (int)(source - m->key - 1), m->key);
                fputs("\" in the context \"", report);
                glcd_host_put_c_text(report, context);
                free(context);
            }
            fputs("\"\n", report);
            missing++;
        }
    }
    return missing;
}

/* Arrays of one name are shared, so the names tell all that the arrays depend on. */
static char *stem_of(const book *b)
{
    glcd_host_output all;
    FILE *out = glcd_host_output_begin(&all);
    for (const entry *e = b->entries; e < b->entries + b->entry_count; e++) {
        put_entry(out, NULL, e->key);
        for (const catalogue *c = b->languages; c < b->languages + b->language_count; c++) {
            put_entry(out, c, e->key);
        }
    }
    for (const catalogue *c = b->languages; c < b->languages + b->language_count; c++) {
        glcd_host_put_bytes(out, c->rule.forms, (size_t)c->rule.start + c->rule.period);
    }
    char *text = glcd_host_output_text(&all);
    char *stem = glcd_host_format("po2glcd_%08" PRIx32, glcd_host_hash(text));
    free(text);
    return stem;
}

size_t header_write(FILE *out, FILE *report, const catalogue *languages, size_t count,
                    const char *recipe)
{
    book b = {.languages = languages, .language_count = count};
    gather_messages(&b);
    deal_entries(&b);
    char *stem = stem_of(&b);

    glcd_host_output output;
    FILE *body = glcd_host_output_begin(&output);
    fputs("#include <glcdkit/language.h>\n\n/* clang-format off */\n\n/* The source texts */\n",
          body);
    size_t key_bytes = put_texts(body, &b, NULL, stem);
    size_t missing = 0;
    for (const catalogue *c = languages; c < languages + count; c++) {
        size_t bytes = put_language(body, &b, c, stem);
        size_t own = report_missing(report, &b, c);
        fprintf(report, "%s: %zu of %zu messages translated, %zu bytes\n", c->name,
                b.message_count - own, b.message_count, bytes);
        missing += own;
    }
    fprintf(report, "the source texts, once for all languages: %zu bytes\n", key_bytes);
    fputs("\n/* clang-format on */\n", body);
    char *text = glcd_host_output_text(&output);

    fprintf(out, "/*\n * Languages for glcdkit. Do not edit this file; it is made by:\n");
    fprintf(out, " *     %s\n *\n", recipe);
    put_source_letters(out, &b);
    fputs(" */\n", out);
    glcd_host_put_guarded(out, "PO2GLCD", text);
    free(text);
    free(stem);
    free(b.entries);
    free(b.messages);
    return missing;
}
