#include "options.h"

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <glcd_host/source.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct choice {
    const char *word;
    unsigned value;
} choice;

static bool choose(const choice *choices, const char *word, unsigned *value)
{
    for (; choices->word; choices++) {
        if (strcasecmp(choices->word, word) == 0) {
            *value = choices->value;
            return true;
        }
    }
    return false;
}

static bool add_name(void *values, const char *text)
{
    options *o = values;
    o->names[o->name_count++] = text;
    return glcd_host_is_identifier(text);
}

static bool set_format(void *values, const char *text)
{
    options *o = values;
    o->format = format_named(text);
    return o->format != NULL;
}

static bool set_from(void *values, const char *text)
{
    options *o = values;
    o->from = format_named(text);
    return o->from && o->from->container != CONTAINER_PBM;
}

static bool set_threshold(void *values, const char *text)
{
    options *o = values;
    long level = 0;
    o->ink.has_threshold = glcd_host_parse_number(text, 0, 255, &level);
    o->ink.threshold = (int)level;
    return o->ink.has_threshold || strcmp(text, "auto") == 0;
}

static bool parse_colour(const char *text, unsigned *rgb)
{
    static const choice colours[] = {
        {"white", 0xFFFFFF}, {"black", 0},         {"grey", 0x808080},
        {"gray", 0x808080},  {"red", 0xFF0000},    {"green", 0x008000},
        {"blue", 0x0000FF},  {"yellow", 0xFFFF00}, {NULL, 0},
    };
    const char *hex = text + (*text == '#');
    size_t digits = strspn(hex, "0123456789abcdefABCDEF");
    long level;
    if (!hex[digits] && (digits == 6 || (digits == 3 && hex > text))) {
        unsigned n = (unsigned)strtoul(hex, NULL, 16);
        *rgb = digits == 6 ? n : ((n & 0xF00) << 8 | (n & 0xF0) << 4 | (n & 0xF)) * 0x11;
        return true;
    }
    if (glcd_host_parse_number(text, 0, 255, &level)) {
        *rgb = (unsigned)level * 0x010101;
        return true;
    }
    return choose(colours, text, rgb);
}

static bool set_background(void *values, const char *text)
{
    options *o = values;
    unsigned rgb = 0;
    o->ink.has_background = parse_colour(text, &rgb);
    o->ink.background = pixel_of(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, 255).grey;
    return o->ink.has_background;
}

static bool set_dither(void *values, const char *text)
{
    options *o = values;
    static const choice kinds[] = {
        {"none", DITHER_NONE},          {"floyd-steinberg", DITHER_FLOYD_STEINBERG},
        {"fs", DITHER_FLOYD_STEINBERG}, {"atkinson", DITHER_ATKINSON},
        {"ordered", DITHER_ORDERED},    {NULL, 0},
    };
    unsigned kind = 0;
    bool known = choose(kinds, text, &kind);
    o->ink.dither = (dither_kind)kind;
    return known;
}

static bool set_rotation(void *values, const char *text)
{
    options *o = values;
    static const choice angles[] = {
        {"0", 0},
        {"90", TURN_TRANSPOSE | TURN_MIRROR},
        {"180", TURN_MIRROR | TURN_FLIP},
        {"270", TURN_TRANSPOSE | TURN_FLIP},
        {"-90", TURN_TRANSPOSE | TURN_FLIP},
        {NULL, 0},
    };
    return choose(angles, text, &o->rotation);
}

static bool add_flip(void *values, const char *text)
{
    options *o = values;
    static const choice ways[] = {
        {"horizontal", TURN_MIRROR},
        {"h", TURN_MIRROR},
        {"vertical", TURN_FLIP},
        {"v", TURN_FLIP},
        {NULL, 0},
    };
    unsigned flip = 0;
    bool known = choose(ways, text, &flip);
    o->flips |= flip;
    return known;
}

static bool read_extent(void *field, const char *text)
{
    extent *size = field;
    return glcd_host_parse_size(text, MAX_SIDE, &size->width, &size->height);
}

/* A side that is left out sets no limit. */
static bool set_fit(void *values, const char *text)
{
    options *o = values;
    size_t length = strlen(text);
    bool lacks_width = length > 1 && *text == 'x';
    bool lacks_height = length > 1 && text[length - 1] == 'x';
    char *size =
        glcd_host_format("%s%s%s", lacks_width ? "32767" : "", text, lacks_height ? "32767" : "");
    bool good = read_extent(&o->fit, size);
    free(size);
    return good;
}

/* Reads `mark`, then a number. */
static bool scan_after(const char **text, char mark, long *value)
{
    return *(*text)++ == mark && glcd_host_scan_decimal(text, INT_MAX / 2, value);
}

static bool set_crop(void *values, const char *text)
{
    options *o = values;
    long width = 0;
    long height = 0;
    long x = 0;
    long y = 0;
    bool good = glcd_host_scan_decimal(&text, INT_MAX / 2, &width) &&
                scan_after(&text, 'x', &height) &&
                (!*text || (scan_after(&text, '+', &x) && scan_after(&text, '+', &y) && !*text));
    o->crop = (area){(int)x, (int)y, {(int)width, (int)height}};
    return good && width > 0 && height > 0;
}

static bool set_frames(void *values, const char *text)
{
    options *o = values;
    long first = 0;
    bool good = glcd_host_scan_decimal(&text, INT_MAX / 2, &first);
    long last = first;
    good = good && (!*text || (scan_after(&text, '-', &last) && !*text));
    o->first_frame = (size_t)first;
    o->frame_limit = (size_t)last + 1;
    return good && last >= first;
}

static bool set_delay(void *values, const char *text)
{
    options *o = values;
    long milliseconds = 0;
    o->has_delay = glcd_host_parse_number(text, 0, UINT16_MAX, &milliseconds);
    o->delay = (unsigned)milliseconds;
    return o->has_delay;
}

static const char a_size[] = "a size such as 128x64, up to 32767 each way";

static const glcd_host_option table[] = {
    {"output", GLCD_HOST_PATH(options, output), .letter = 'o', .leaves_output_alone = true},
    {"name", GLCD_HOST_SET(add_name, "a C identifier that is not a keyword"), .letter = 'n'},
    {"format",
     GLCD_HOST_SET(set_format,
                   "glcd, pages, gfx, xbm, hd44780, pbm, raw, raw-gfx, raw-xbm or raw-hd44780"),
     .letter = 'f'},
    {"plus", GLCD_HOST_FIELD(GLCD_HOST_TAKES_NOTHING, options, next), .ends_part = true},
    {"from", GLCD_HOST_SET(set_from, "gfx, xbm, pages, hd44780, glcd, or raw and the like")},
    {"size", GLCD_HOST_READ(options, size, read_extent, a_size)},
    {"pick", GLCD_HOST_TEXT(options, pick)},
    {"rle", GLCD_HOST_FLAG(options, rle)},
    {"mask", GLCD_HOST_FLAG(options, ink.mask)},
    {"threshold", GLCD_HOST_SET(set_threshold, "a number from 0 to 255, or auto"), .letter = 't'},
    {"background", GLCD_HOST_SET(set_background, "white, black, #RRGGBB or a grey from 0 to 255"),
     .letter = 'b'},
    {"light-is-ink", GLCD_HOST_FLAG(options, ink.light_is_ink)},
    {"invert", GLCD_HOST_FLAG(options, ink.invert), .letter = 'i'},
    {"dither", GLCD_HOST_SET(set_dither, "floyd-steinberg, atkinson, ordered or none"),
     .letter = 'd'},
    {"crop", GLCD_HOST_SET(set_crop, "WxH+X+Y, such as 32x16+8+0")},
    {"rotate", GLCD_HOST_SET(set_rotation, "0, 90, 180 or 270")},
    {"flip", GLCD_HOST_SET(add_flip, "horizontal or vertical")},
    {"trim", GLCD_HOST_FLAG(options, trim)},
    {"fit", GLCD_HOST_SET(set_fit, "a size such as 128x64, 128x or x64, up to 32767 each way")},
    {"pad", GLCD_HOST_READ(options, pad, read_extent, a_size)},
    {"animate", GLCD_HOST_FLAG(options, animate)},
    {"sheet", GLCD_HOST_READ(options, sheet, read_extent, a_size)},
    {"gap", GLCD_HOST_NUMBER(options, gap, 0, MAX_SIDE)},
    {"frames", GLCD_HOST_SET(set_frames, "a frame or a range, counted from 0, such as 2-5")},
    {"delay", GLCD_HOST_SET(set_delay, "milliseconds, from 0 to 65535")},
    {"preview", GLCD_HOST_FLAG(options, preview), .letter = 'p', .leaves_output_alone = true},
    {"preview-png", GLCD_HOST_PATH(options, preview_png), .leaves_output_alone = true},
    {"verbose", GLCD_HOST_FLAG(options, verbose), .letter = 'v', .leaves_output_alone = true},
    {"quiet", GLCD_HOST_FLAG(options, quiet), .letter = 'q', .leaves_output_alone = true},
};

static void infer_format(options *o, FILE *recipe)
{
    static const char *const by_extension[][2] = {
        {".pbm", "pbm"}, {".xbm", "xbm"}, {".bin", "raw"}, {".raw", "raw"}};
    o->format = format_named("glcd");
    for (size_t i = 0; i < COUNT(by_extension); i++) {
        if (glcd_host_has_extension(o->output, by_extension[i][0])) {
            o->format = format_named(by_extension[i][1]);
            fprintf(recipe, " --format %s", o->format->name);
        }
    }
}

bool options_check_names(const options *o, size_t bitmaps)
{
    return o->name_count == 0 || o->name_count == bitmaps ||
           glcd_host_error("give one --name for each bitmap (%zu here), or none%s", bitmaps,
                           bitmaps > 1 ? "; --animate makes one of them all" : "");
}

static bool check_together(const options *o)
{
    size_t from_standard_input = 0;
    for (const options *part = o; part; part = part->next) {
        for (size_t i = 0; i < part->input_count; i++) {
            from_standard_input += glcd_host_is_standard(part->inputs[i]);
        }
    }
    if (o->input_count == 0) {
        return glcd_host_error("no image given (- is standard input); see bmp2glcd --help");
    }
    if (from_standard_input > 1) {
        return glcd_host_error("standard input can be read only once");
    }
    if (o->size.width && !o->from) {
        return glcd_host_error("--size goes with --from; to scale an image, use --fit");
    }
    if (o->pick && !o->from) {
        return glcd_host_error("--pick goes with --from, which reads arrays");
    }
    if (o->gap && !o->sheet.width) {
        return glcd_host_error("--gap goes with --sheet, which gives the size of a frame");
    }
    if (o->rle && o->format->container != CONTAINER_GLCD) {
        return glcd_host_error("--rle needs --format glcd: other libraries cannot draw it");
    }
    return o->from || options_check_names(o, o->animate ? 1 : o->input_count);
}

static bool share_output(options *o, const options *first)
{
    if (o->output || o->format || o->rle || o->preview || o->preview_png || o->verbose ||
        o->quiet) {
        return glcd_host_error(
            "--output, --format, --rle and the options for messages hold for all images; "
            "give them before the first --plus");
    }
    o->format = first->format;
    o->rle = first->rle;
    o->quiet = first->quiet;
    return true;
}

bool options_parse(options *first, int argc, char **argv)
{
    *first = (options){.output = "-"};
    glcd_host_output gathered;
    FILE *recipe = glcd_host_output_begin(&gathered);
    bool good = true;
    for (options *o = first; o && good; o = o->next) {
        fputs(o == first ? "bmp2glcd" : " --plus", recipe);
        o->names = glcd_host_alloc((size_t)argc, sizeof *o->names);
        glcd_host_command command = {table, COUNT(table), o, .recipe = recipe};
        good = glcd_host_read_command(&command, argc, argv);
        o->inputs = command.operands;
        o->input_count = command.operand_count;
        first->help = first->help || command.wants_help;
        first->version = first->version || command.wants_version;
        if (!first->format) {
            infer_format(first, recipe);
        }
        glcd_host_put_operands(&command);
        good = good && (o == first || share_output(o, first));
        o->next = command.next_part ? glcd_host_alloc(1, sizeof *o) : NULL;
        argc -= command.next_part;
        argv += command.next_part;
    }
    first->recipe = glcd_host_output_text(&gathered);
    for (const options *o = first; o && good && !first->help && !first->version; o = o->next) {
        good = check_together(o);
    }
    return good;
}

void options_free(options *first)
{
    free(first->recipe);
    for (options *o = first, *next; o; o = next) {
        next = o->next;
        free((void *)o->names);
        free((void *)o->inputs);
        if (o != first) {
            free(o);
        }
    }
}
