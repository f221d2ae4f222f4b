#include "art.h"
#include "builtin.h"
#include "fit.h"
#include "gather.h"
#include "preview.h"
#include "source.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <glcd_host/preview.h>
#include <glcd_host/program.h>
#include <glcd_host/source.h>
#include <stdlib.h>
#include <string.h>

enum {
    DECODER_BYTES = 1100 /* on an AVR; tests/bench/fonts measures it */
};

static char *name_of(const options *o)
{
    const char *first = o->pick ? o->pick : o->inputs[0];
    if (o->name) {
        return glcd_host_format("%s", o->name);
    }
    char *path = glcd_host_format("%s", art_builtin(first) ? first + strlen("glcd_") : first);
    if (glcd_host_has_extension(path, ".gz")) {
        *strrchr(path, '.') = 0;
    }
    char *name = glcd_host_identifier(path, "font");
    free(path);
    return name;
}

static bool save(const font *f, const char *name, const options *o)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    if (o->format == FORMAT_ART) {
        art_write(out, f, o->recipe);
    } else {
        source_write(out, f, name, o);
    }
    return glcd_host_output_save(&output, o->output);
}

static void report(FILE *out, const font *f, const char *name)
{
    char *summary = source_summary(f);
    fprintf(out, "%s: %s\n", name, summary);
    free(summary);
}

static void compress(font *f, const options *o)
{
    size_t plain = source_bytes(f);
    f->compressed = true;
    size_t compressed = source_bytes(f);
    f->compressed = compressed < plain || o->compress == COMPRESS_ALWAYS;
    if (f->compressed) {
        font_flatten(f);
    } else if (!o->quiet) {
        glcd_host_warning("compressed, this font would take %zu bytes, so it is stored plain",
                          compressed);
    }
    if (compressed < plain && plain - compressed < DECODER_BYTES && !o->quiet) {
        glcd_host_warning(
            "--compress saves %zu bytes, and the decoder takes about %d, once in a program",
            plain - compressed, DECODER_BYTES);
    }
}

static bool run(const options *o)
{
    char *name = name_of(o);
    font *f = gather(o);
    bool good = f && fit(f, o);
    if (good && o->compress) {
        compress(f, o);
    }
    good = good && (o->format == FORMAT_ART || source_check_size(f)) &&
           glcd_host_claim_with_preview(o->output, o->preview_png) &&
           (!o->preview_png || preview_as_png(o->preview_png, f, o->sample)) && save(f, name, o);
    if (good && o->preview) {
        preview_as_text(stderr, f, o->sample);
    }
    if (good && !o->quiet) {
        report(stderr, f, name);
    }
    font_free(f);
    free(name);
    return good;
}

static bool list_builtins(void)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    for (const contents *art = builtin_art; art->name; art++) {
        font *f = art_read(*art, NULL);
        if (!f) {
            glcd_host_output_discard(&output);
            return false;
        }
        report(out, f, art->name);
        font_free(f);
    }
    return glcd_host_output_save(&output, "-");
}

static bool obey(const options *o)
{
    if (o->help) {
        fputs(options_help, stdout);
    } else if (o->version) {
        glcd_host_print_version();
    }
    return o->help || o->version || (o->list ? list_builtins() : run(o));
}

int main(int argc, char **argv)
{
    glcd_host_start("font2glcd");
    options o;
    int status = GLCD_HOST_EXIT_USAGE;
    if (options_parse(&o, argc, argv)) {
        status = obey(&o) ? EXIT_SUCCESS : GLCD_HOST_EXIT_FAILURE;
    }
    options_free(&o);
    return glcd_host_finish(status);
}
