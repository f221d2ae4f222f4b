#include "options.h"

#include "art.h"
#include "encoding.h"

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <glcd_host/source.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* From FORMAT_HEADER on. */
static const char *const format_names[] = {"header", "source", "art", NULL};
_Static_assert(sizeof(format) == sizeof(int), "a choice is stored as an int");

static bool set_name(void *values, const char *text)
{
    options *o = values;
    o->name = text;
    return glcd_host_is_identifier(text);
}

static bool add_ranges(void *values, const char *text)
{
    options *o = values;
    o->chooses = true;
    return charset_add_ranges(o->wanted, text);
}

static bool add_chars(void *values, const char *text)
{
    options *o = values;
    o->chooses = true;
    return charset_add_text(o->wanted, text);
}

static bool add_text(void *values, const char *text)
{
    options *o = values;
    o->chooses = true;
    o->texts[o->text_count++] = text;
    return *text;
}

static bool set_encoding(void *values, const char *text)
{
    options *o = values;
    free(o->encoding);
    o->encoding = encoding_name(text);
    return o->encoding != NULL;
}

static bool add_map(void *values, const char *text)
{
    options *o = values;
    return map_add(&o->map, text);
}

static bool set_base(void *values, const char *text)
{
    options *o = values;
    o->base = art_builtin(text);
    return o->base != NULL;
}

static bool set_compress(void *values, const char *text)
{
    options *o = values;
    o->compress = *text ? COMPRESS_ALWAYS : COMPRESS_IF_SMALLER;
    return !*text || strcmp(text, "always") == 0;
}

static bool set_cell(void *values, const char *text)
{
    options *o = values;
    return glcd_host_parse_size(text, MAX_SIDE - 1, &o->cell_width, &o->cell_height);
}

/* A digit is a number here, since tables start at code 0 more often than at the character. */
static bool set_first(void *values, const char *text)
{
    options *o = values;
    char *item = glcd_host_format("%s", text);
    long number = 0;
    uint32_t code = 0;
    uint32_t last = 0;
    bool good = glcd_host_parse_number(text, 0, CODE_END - 1, &number) ||
                (charset_parse_range(item, &code, &last) && code == last && code < CODE_END);
    o->first = (int)(number + code);
    free(item);
    return good;
}

static bool set_letter_spacing(void *values, const char *text)
{
    options *o = values;
    long pixels = 0;
    o->has_letter_spacing = glcd_host_parse_number(text, 0, MAX_SIDE - 1, &pixels);
    o->letter_spacing = (int)pixels;
    return o->has_letter_spacing;
}

static bool set_sample(void *values, const char *text)
{
    options *o = values;
    o->sample = text;
    return glcd_host_utf8_is_valid(text);
}

static const glcd_host_option table[] = {
    {"output", GLCD_HOST_PATH(options, output), .letter = 'o', .leaves_output_alone = true},
    {"name", GLCD_HOST_SET(set_name, "a C identifier that is not a keyword"), .letter = 'n'},
    {"format", GLCD_HOST_CHOICE(options, format, format_names, FORMAT_HEADER), .letter = 'f'},
    {"range",
     GLCD_HOST_SET(
         add_ranges,
         "a list such as A-Z,0x20-0x3F,U+00B0 or ascii, digits, latin1, greek, cyrillic or all"),
     .letter = 'r'},
    {"chars", GLCD_HOST_SET(add_chars, "UTF-8 text"), .letter = 'c'},
    {"text", GLCD_HOST_SET(add_text, "a file name"), .letter = 't'},
    {"encoding",
     GLCD_HOST_SET(set_encoding, "the name of a character set, such as CP1252 or KOI8-R")},
    {"map", GLCD_HOST_SET(add_map, "FROM=TO, such as U+1F603=U+E001 or U+1F600-U+1F64F=U+E000, "
                                   "where each TO comes once and lies from U+0001 to U+FFFD")},
    {"base", GLCD_HOST_SET(set_base, "a built-in font (see --list)"), .letter = 'b'},
    {"strict", GLCD_HOST_FLAG(options, strict), .leaves_output_alone = true},
    {"pick", GLCD_HOST_TEXT(options, pick)},
    {"cell", GLCD_HOST_SET(set_cell, "a size such as 5x7, up to 254 each way")},
    {"first", GLCD_HOST_SET(set_first, "a code or a character, such as 32, 0x20, U+0020 or A")},
    {"gap", GLCD_HOST_NUMBER(options, gap, 0, MAX_SIDE)},
    {"ascent", GLCD_HOST_NUMBER(options, ascent, 1, MAX_SIDE)},
    {"tall-columns", GLCD_HOST_FLAG(options, tall_columns)},
    {"size", GLCD_HOST_NUMBER(options, size, 1, MAX_SIDE), .letter = 's'},
    {"face", GLCD_HOST_NUMBER(options, face, 0, UINT16_MAX)},
    {"trim", GLCD_HOST_FLAG(options, trim)},
    {"monospace", GLCD_HOST_FLAG(options, monospace)},
    {"letter-spacing", GLCD_HOST_SET(set_letter_spacing, "a number from 0 to 254")},
    {"compress", GLCD_HOST_SET(set_compress, "no value, or =always"), .implied = ""},
    {"preview", GLCD_HOST_FLAG(options, preview), .letter = 'p', .leaves_output_alone = true},
    {"preview-png", GLCD_HOST_PATH(options, preview_png), .leaves_output_alone = true},
    {"sample", GLCD_HOST_SET(set_sample, "UTF-8 text"), .leaves_output_alone = true},
    {"quiet", GLCD_HOST_FLAG(options, quiet), .letter = 'q', .leaves_output_alone = true},
    {"list", GLCD_HOST_FLAG(options, list)},
};

static void infer_format(options *o, FILE *recipe)
{
    o->format = FORMAT_HEADER;
    if (glcd_host_has_extension(o->output, ".c")) {
        o->format = FORMAT_SOURCE;
    } else if (glcd_host_has_extension(o->output, ".txt")) {
        o->format = FORMAT_ART;
    }
    if (o->format != FORMAT_HEADER) {
        fprintf(recipe, " --format %s", format_names[o->format - FORMAT_HEADER]);
    }
}

static bool check_together(const options *o)
{
    size_t from_standard_input = 0;
    for (size_t i = 0; i < o->input_count; i++) {
        from_standard_input += glcd_host_is_standard(o->inputs[i]);
    }
    for (size_t i = 0; i < o->text_count; i++) {
        from_standard_input += glcd_host_is_standard(o->texts[i]);
    }
    if (o->input_count == 0) {
        return glcd_host_error("no font given (- is standard input); see font2glcd --help");
    }
    if (from_standard_input > 1) {
        return glcd_host_error("standard input can be read only once");
    }
    if (o->compress && o->format == FORMAT_ART) {
        return glcd_host_error(
            "text art cannot be compressed; give --compress when you convert it");
    }
    if (o->name && o->format == FORMAT_HEADER && art_builtin(o->name)) {
        return glcd_host_error("--name %s is taken by a built-in font", o->name);
    }
    return true;
}

bool options_parse(options *o, int argc, char **argv)
{
    *o = (options){
        .output = "-",
        .first = -1,
        .wanted = charset_new(),
        .texts = glcd_host_alloc((size_t)argc, sizeof *o->texts),
    };
    glcd_host_output gathered;
    FILE *recipe = glcd_host_output_begin(&gathered);
    fputs("font2glcd", recipe);
    glcd_host_command command = {table, COUNT(table), o, .recipe = recipe};
    bool good = glcd_host_read_command(&command, argc, argv);
    o->inputs = command.operands;
    o->input_count = command.operand_count;
    o->help = command.wants_help;
    o->version = command.wants_version;
    if (o->format == FORMAT_UNSET) {
        infer_format(o, recipe);
    }
    glcd_host_put_operands(&command);
    o->recipe = glcd_host_output_text(&gathered);
    o->preview = o->preview || (o->sample && !o->preview_png);
    return good && (o->help || o->version || o->list || check_together(o));
}

void options_free(options *o)
{
    free(o->wanted);
    free(o->encoding);
    free(o->map.moves);
    free((void *)o->texts);
    free((void *)o->inputs);
    free(o->recipe);
}
