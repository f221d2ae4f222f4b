#include "extract.h"
#include "header.h"
#include "saved.h"

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/parse.h>
#include <glcd_host/program.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char help[] =
    "Usage: po2glcd [OPTION]... FILE.po...\n"
    "  or:  po2glcd --extract [OPTION]... SOURCE... [FILE.po]...\n"
    "Makes one header for glcdkit from PO files: de.po defines language_de.\n"
    "With --extract it finds the texts in C and C++ sources instead, and brings each\n"
    "PO file up to date with them, or starts it. It needs GNU gettext.\n"
    "\n"
    "  -o, --output FILE  where to write the header, or with --extract the template\n"
    "                     (default: standard output, unless PO files are updated)\n"
    "  -x, --extract      find the texts, and update the PO files\n"
    "      --strict       fail if a message is untranslated\n"
    "  -q, --quiet        do not report the sizes and what is untranslated\n"
    "  -h, --help         print this help\n"
    "  -V, --version      print the version\n"
    "\n"
    "Examples:\n"
    "  po2glcd --extract main.c menus.c de.po ru.po\n"
    "  po2glcd de.po ru.po -o languages.h\n"
    "\n"
    "An input may have up to 4 MiB.\n"
    "Exit status: 0 done, 1 bad input or failed output, 2 bad command line.\n";

typedef struct options {
    const char *output;
    bool extract, strict, quiet;

    /* The operands. Both lists end with NULL. */
    const char **sources, **languages;
    size_t source_count, language_count;
} options;

static const glcd_host_option table[] = {
    {"output", GLCD_HOST_PATH(options, output), .letter = 'o', .leaves_output_alone = true},
    {"extract", GLCD_HOST_FLAG(options, extract), .letter = 'x'},
    {"strict", GLCD_HOST_FLAG(options, strict), .leaves_output_alone = true},
    {"quiet", GLCD_HOST_FLAG(options, quiet), .letter = 'q', .leaves_output_alone = true},
};

static bool read_languages(catalogue *languages, const options *o)
{
    for (size_t i = 0; i < o->language_count; i++) {
        glcd_host_protect(o->languages[i]);
        if (!catalogue_read(&languages[i], o->languages[i])) {
            return false;
        }
        for (size_t earlier = 0; earlier < i; earlier++) {
            if (strcmp(languages[earlier].name, languages[i].name) == 0) {
                return glcd_host_error("%s and %s would both define %s", languages[earlier].path,
                                       languages[i].path, languages[i].name);
            }
        }
    }
    return true;
}

static bool convert(const options *o, const char *recipe)
{
    catalogue *languages = glcd_host_alloc(o->language_count, sizeof *languages);
    bool good = read_languages(languages, o);
    if (good) {
        glcd_host_output header;
        glcd_host_output report;
        size_t missing =
            header_write(glcd_host_output_begin(&header), glcd_host_output_begin(&report),
                         languages, o->language_count, recipe);
        char *lines = glcd_host_output_text(&report);
        bool is_refused = o->strict && missing > 0;
        if (is_refused) {
            glcd_host_output_discard(&header);
        } else {
            good = glcd_host_output_save(&header, o->output ? o->output : "-");
        }
        fputs(good && !o->quiet ? lines : "", stderr);
        good = is_refused ? glcd_host_error("translations that are missing: %zu", missing) : good;
        free(lines);
    }
    for (size_t i = 0; i < o->language_count; i++) {
        catalogue_free(&languages[i]);
    }
    free(languages);
    return good;
}

static bool check_source(const char *path)
{
    FILE *file = glcd_host_open_input(path);
    if (!file) {
        return false;
    }
    struct stat facts;
    bool fits = fstat(fileno(file), &facts) == 0 && S_ISREG(facts.st_mode) &&
                facts.st_size <= SAVED_MAX_MIB << 20;
    fclose(file);
    return fits || glcd_host_error("%s: a source is a file of up to %d MiB", path, SAVED_MAX_MIB);
}

/* No file is written until all are known to be right. */
static bool extract(const options *o)
{
    const char *output = o->output || o->language_count > 0 ? o->output : "-";
    bool good = true;
    for (size_t i = 0; good && i < o->source_count; i++) {
        good = check_source(o->sources[i]);
    }
    good = good && (!output || glcd_host_claim_output(output));
    char *template = good ? extract_template(o->sources) : NULL;
    char **updated = glcd_host_alloc(o->language_count + 1, sizeof *updated);
    good = template != NULL;
    for (size_t i = 0; good && i < o->language_count; i++) {
        good = glcd_host_claim_output(o->languages[i]) &&
               (updated[i] = extract_update(o->languages[i], template)) != NULL;
    }
    good = good && (!output || glcd_host_write_file(output, template, strlen(template)));
    for (size_t i = 0; i < o->language_count; i++) {
        good = good && glcd_host_write_file(o->languages[i], updated[i], strlen(updated[i]));
        free(updated[i]);
    }
    free(updated);
    free(template);
    return good;
}

static bool sort_operands(options *o, const glcd_host_command *command)
{
    for (size_t i = 0; i < command->operand_count; i++) {
        const char *path = command->operands[i];
        if (glcd_host_is_standard(path)) {
            return glcd_host_error("standard input has no name to give a language or a place");
        }
        if (!o->extract || glcd_host_has_extension(path, ".po")) {
            o->languages[o->language_count++] = path;
        } else {
            o->sources[o->source_count++] = path;
        }
    }
    if ((o->extract ? o->source_count : o->language_count) == 0) {
        return glcd_host_error("no %s given; see po2glcd --help",
                               o->extract ? "source" : "PO file");
    }
    return true;
}

/* A slip of the hand must not put a header or a template in the place of someone's work. */
static bool check_output(const options *o)
{
    if (!o->output || glcd_host_is_standard(o->output)) {
        return true;
    }
    if (o->extract) {
        return glcd_host_has_extension(o->output, ".pot") ||
               glcd_host_error("%s: the name of a template ends in .pot", o->output);
    }
    if (glcd_host_has_extension(o->output, ".po") || glcd_host_has_extension(o->output, ".pot")) {
        return glcd_host_error("%s: the output is a C header; did you mean --extract?", o->output);
    }
    return glcd_host_check_output_name(o->output, NULL, "it is a C header");
}

int main(int argc, char **argv)
{
    glcd_host_start("po2glcd");
    options o = {.sources = glcd_host_alloc((size_t)argc, sizeof *o.sources),
                 .languages = glcd_host_alloc((size_t)argc, sizeof *o.languages)};
    glcd_host_output gathered;
    glcd_host_command command = {table, sizeof table / sizeof *table, &o,
                                 .recipe = glcd_host_output_begin(&gathered)};
    fputs("po2glcd", command.recipe);
    bool is_read = glcd_host_read_command(&command, argc, argv);
    glcd_host_put_operands(&command);
    char *recipe = glcd_host_output_text(&gathered);

    int status = EXIT_SUCCESS;
    if (is_read && command.wants_help) {
        fputs(help, stdout);
    } else if (is_read && command.wants_version) {
        glcd_host_print_version();
    } else if (!is_read || !sort_operands(&o, &command)) {
        status = GLCD_HOST_EXIT_USAGE;
    } else if (!check_output(&o) || !(o.extract ? extract(&o) : convert(&o, recipe))) {
        status = GLCD_HOST_EXIT_FAILURE;
    }
    free(recipe);
    free(o.sources);
    free(o.languages);
    free(command.operands);
    return glcd_host_finish(status);
}
