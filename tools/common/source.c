#include <glcd_host/memory.h>
#include <glcd_host/source.h>
#include <glcd_host/utf8.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#define LOWER "abcdefghijklmnopqrstuvwxyz"
#define UPPER "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
#define DIGITS "0123456789"

/* Each word of these lists has a space on both sides. */
static const char keywords[] =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t"
    " char32_t char8_t class co_await co_return co_yield compl concept const const_cast consteval"
    " constexpr constinit continue decltype default delete do double dynamic_cast else enum"
    " explicit export extern false float for friend goto if inline int long main mutable namespace"
    " new noexcept not not_eq nullptr operator or or_eq private protected public register"
    " reinterpret_cast requires restrict return short signed sizeof static static_assert"
    " static_cast struct switch template this thread_local throw true try typedef typeid typename"
    " typeof typeof_unqual union unsigned using virtual void volatile wchar_t while xor xor_eq"
    " NULL linux unix ";

/* Names in the C library, POSIX and Arduino that a file might well have. */
static const char library_names[] =
    " abort abs accept access acos alarm asin assert atan atexit bind bit boolean byte ceil cli"
    " clock close connect constrain cos cosh degrees delay div dup erf errno exit exp floor fork"
    " free gamma getc getchar gets index interrupts j0 j1 jn kill link listen log log10 log2 loop"
    " malloc map max micros millis min nan nice open pause pipe poll pow printf putc putchar puts"
    " radians raise rand random read remainder remove rename rewind round scanf sei select send"
    " setup shutdown signal sin sinh sleep socket sq sqrt square stat std stderr stdin stdout swab"
    " sync system tan tanh time times timezone tone trunc truncate unlink wait word write y0 y1"
    " yield yn Print Serial SPI Stream String Wire ";

static bool is_listed(const char *list, const char *name)
{
    char *word = glcd_host_format(" %s ", name);
    bool found = strstr(list, word) != NULL;
    free(word);
    return found;
}

static bool is_one_of(const char *set, char c)
{
    return c && strchr(set, c);
}

bool glcd_host_is_identifier(const char *name)
{
    bool reserved = name[0] == '_' && is_one_of(UPPER "_", name[1]);
    return is_one_of(LOWER UPPER "_", name[0]) && !name[strspn(name, LOWER UPPER DIGITS "_")] &&
           !reserved && !is_listed(keywords, name);
}

/* The letters and digits of a file's name, with one underscore for each gap. */
static char *words_of(const char *path)
{
    const char *slash = strrchr(path, '/');
    const char *start = slash ? slash + 1 : path;
    const char *dot = strrchr(start, '.');
    const char *end = dot && dot > start ? dot : start + strlen(start);
    char *words = glcd_host_alloc((size_t)(end - start) + 1, 1);
    size_t length = 0;
    for (const char *c = start; c < end; c++) {
        if (!is_one_of(LOWER UPPER DIGITS, *c)) {
            continue;
        }
        if (length > 0 && !is_one_of(LOWER UPPER DIGITS, c[-1])) {
            words[length++] = '_';
        }
        words[length++] = *c;
    }
    return words;
}

char *glcd_host_identifier(const char *path, const char *noun)
{
    char *words = words_of(path);
    if (!strpbrk(words, LOWER)) { /* capitals alone may be a macro: SP, PORTA, HIGH */
        for (char *c = words; (c = strpbrk(c, UPPER)); c++) {
            *c = LOWER[*c - 'A'];
        }
    }
    size_t length = strlen(words);
    bool like_a_type = length > 2 && strcmp(words + length - 2, "_t") == 0;
    char *name;
    if (length == 0) {
        name = glcd_host_format("%s", noun);
    } else if (is_one_of(DIGITS, words[0]) || strncmp(words, "glcd_", 5) == 0) {
        name = glcd_host_format("%s_%s", noun, words);
    } else if (like_a_type || is_listed(keywords, words) || is_listed(library_names, words)) {
        name = glcd_host_format("%s_%s", words, noun);
    } else {
        return words;
    }
    free(words);
    return name;
}

/* The bytes in the character at `text`; 0 if it is ill-formed, a control or a direction mark. */
static size_t printable_length(const char *text)
{
    const char *end = text;
    uint32_t code = glcd_host_utf8_next(&end);
    bool steers = (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return glcd_host_is_control(code) || steers ? 0 : (size_t)(end - text);
}

/* True if this character and the next open or close a comment, or start a trigraph. */
static bool starts_risky_pair(const char *text)
{
    return strncmp(text, "*/", 2) == 0 || strncmp(text, "/*", 2) == 0 ||
           strncmp(text, "??", 2) == 0;
}

static void put_escaped(FILE *out, const char *text, char quote)
{
    while (*text) {
        size_t length = printable_length(text);
        if (length == 0 || starts_risky_pair(text) || *text == '\\' || *text == quote) {
            fprintf(out, "\\%03o", (uint8_t)*text++);
        } else {
            fwrite(text, 1, length, out);
            text += length;
        }
    }
}

void glcd_host_put_c_text(FILE *out, const char *text)
{
    put_escaped(out, text, '"');
}

static bool is_printable(const char *text)
{
    for (size_t length; (length = printable_length(text)) > 0;) {
        text += length;
    }
    return !*text;
}

void glcd_host_put_shell_word(FILE *out, const char *word)
{
    if (*word && !word[strspn(word, LOWER UPPER DIGITS "_-+=.,:/@%")]) {
        fputs(word, out);
        return;
    }
    if (!is_printable(word)) {
        fputs("$'", out);
        put_escaped(out, word, '\'');
        putc('\'', out);
        return;
    }
    putc('\'', out);
    for (const char *c = word; *c; c++) {
        if (*c == '\'') {
            fputs("'\\''", out);
        } else {
            fprintf(out, "%c%s", *c, starts_risky_pair(c) ? "''" : "");
        }
    }
    putc('\'', out);
}

void glcd_host_put_bytes(FILE *out, const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        bool ends_line = i % 16 == 15 || i + 1 == count;
        fprintf(out, "%s0x%02x,%s", i % 16 ? " " : "    ", bytes[i], ends_line ? "\n" : "");
    }
}

uint32_t glcd_host_hash(const char *text)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (; *text; text++) {
        hash = (hash ^ (uint8_t)*text) * 16777619U;
    }
    return hash;
}

void glcd_host_put_guarded(FILE *out, const char *prefix, const char *text)
{
    char *guard = glcd_host_format("%s_%08" PRIX32 "_H", prefix, glcd_host_hash(text));
    fprintf(out, "#ifndef %s\n#define %s\n\n%s\n#endif\n", guard, guard, text);
    free(guard);
}
