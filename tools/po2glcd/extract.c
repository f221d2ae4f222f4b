/*
 * xgettext takes one argument of a call in a run, and does not split choices. So units, choices
 * and titles each get a run of their own, whose finds are written as C for the last run to merge.
 */
#include "extract.h"

#include "catalogue.h"
#include "gettext.h"
#include "library.h"
#include "saved.h"

#include <glcd_host/memory.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A flag that msgmerge would drop stands behind this comment meanwhile. */
#define HIDDEN_FLAG "# po2glcd flag: "

static const char template_header[] = "msgid \"\"\n"
                                      "msgstr \"\"\n"
                                      "\"Project-Id-Version: PACKAGE VERSION\\n\"\n"
                                      "\"Language: \\n\"\n"
                                      "\"MIME-Version: 1.0\\n\"\n"
                                      "\"Content-Type: text/plain; charset=UTF-8\\n\"\n"
                                      "\"Content-Transfer-Encoding: 8bit\\n\"\n";

static bool starts(const char *line, const char *start)
{
    return strncmp(line, start, strlen(start)) == 0;
}

/* Cuts the first line off the text, or returns NULL at its end. */
static char *take_line(char **text)
{
    char *line = *text;
    if (*line == '\0') {
        return NULL;
    }
    *text += strcspn(line, "\n");
    if (**text != '\0') {
        *(*text)++ = '\0';
    }
    return line;
}

/* Runs xgettext on the sources and then on `more`, with two lists of options. */
static char *scan(const char *const *sources, const char *more, const char *const *options,
                  const char *const *keywords)
{
    const char *const *parts[] = {GETTEXT_COMMAND("xgettext", "--language=C++", "--from-code=UTF-8",
                                                  "--add-comments=TRANSLATORS", "--force-po",
                                                  "--no-wrap", "--output=-", "--keyword"),
                                  options,
                                  keywords,
                                  GETTEXT_COMMAND("--"),
                                  sources,
                                  GETTEXT_COMMAND("-")};
    const char **command = NULL;
    size_t count = 0;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        for (const char *const *word = parts[i]; word && *word; word++) {
            command = glcd_host_resize(command, count + 2, sizeof *command);
            command[count++] = *word;
            command[count] = NULL;
        }
    }
    char *found = gettext_run(&(gettext_job){command, .input = more, .name = "the sources"});
    free(command);
    return found;
}

/* Of "main.c:12 main.c:40", the first. */
static void put_place(FILE *out, const char *places)
{
    for (const char *colon = places; (colon = strchr(colon, ':')) != NULL; colon++) {
        char *end;
        long line = strtol(colon + 1, &end, 10);
        if (line > 0 && (*end == ' ' || *end == '\0')) {
            fprintf(out, "#line %ld \"%.*s\"\n", line, (int)(colon - places), places);
            return;
        }
    }
}

/* A way in which xgettext finds text that the last run cannot. */
typedef struct side_scan {
    const char *const *options, *const *keywords;
    const char *marker; /* the call that stands for it in the last run */
    const char *flag;   /* that a message must have, or NULL */
    bool splits;        /* at each '|' */
} side_scan;

static void put_strings(FILE *out, const char *strings, const side_scan *how)
{
    for (; *strings; strings++) {
        if (*strings == '|' && how->splits) {
            fprintf(out, "\") %s(\"", how->marker);
        } else {
            putc(*strings, out);
        }
    }
}

/* The strings of a PO file are C already, and xgettext gives each keyword a line of its own. */
static void put_as_calls(FILE *out, char *found, const side_scan *how)
{
    const char *places = NULL;
    const char *comment = NULL;
    bool is_wanted = !how->flag;
    for (char *line; (line = take_line(&found)) != NULL;) {
        if (starts(line, "#. ") && !comment && !strstr(line, "*/")) {
            comment = line + strlen("#. ");
        } else if (starts(line, "#: ") && !places) {
            places = line + strlen("#: ");
        } else if (starts(line, "#, ")) {
            is_wanted = is_wanted || strstr(line, how->flag);
        } else if (starts(line, "msgid ") && is_wanted && places) {
            put_place(out, places);
            fprintf(out, "/* %s */ %s(", comment ? comment : "", how->marker);
            put_strings(out, line + strlen("msgid "), how);
            while (*found == '"') {
                put_strings(out, take_line(&found), how);
            }
            fputs(")\n", out);
        } else if (*line == '\0') {
            places = comment = NULL;
            is_wanted = !how->flag;
        }
    }
}

/* Without xgettext's header, whose date would change every file, and its guesses at printf. */
static char *tidy_template(char *found)
{
    glcd_host_output tidy;
    FILE *out = glcd_host_output_begin(&tidy);
    fputs(template_header, out);
    bool is_in_header = true;
    for (char *line; (line = take_line(&found)) != NULL;) {
        is_in_header = is_in_header && *line != '\0';
        if (!is_in_header && !starts(line, "#, ")) {
            fprintf(out, "%s\n", line);
        }
    }
    return glcd_host_output_text(&tidy);
}

char *extract_template(const char *const *sources)
{
    const side_scan sides[] = {
        {NULL, library_units, .marker = "PO2GLCD_UNIT"},
        {NULL, GETTEXT_COMMAND("-kGLCD_MENU_CHOICES:2"), "PO2GLCD_CHOICE", .splits = true},
        /* Only a flag follows an argument into the GLCD_STR that it stands in. */
        {GETTEXT_COMMAND("--qt", "-kGLCD_STR", "--flag=GLCD_STR:1:pass-qt-format",
                         /* The same for a sketch's GlcdApp. */
                         "-kF", "--flag=F:1:pass-qt-format", "--flag=openMenu:1:qt-format",
                         "--flag=ask:1:qt-format", "--flag=tell:1:qt-format",
                         "--flag=notify:1:qt-format"),
         library_titles, "GLCD_TR", .flag = " qt-format"},
    };
    glcd_host_output calls;
    FILE *out = glcd_host_output_begin(&calls);
    bool good = true;
    for (size_t i = 0; good && i < sizeof sides / sizeof *sides; i++) {
        char *found = scan(sources, "", sides[i].options, sides[i].keywords);
        good = found != NULL;
        if (good) {
            put_as_calls(out, found, &sides[i]);
        }
        free(found);
    }
    fputs((const char *)library_sources, out);
    char *more = glcd_host_output_text(&calls);
    const char *const *markers = GETTEXT_COMMAND(
        "-kGLCD_TR", "-kGLCD_TR_F", "-kGLCD_TR_NOOP", "-kGLCD_TR_CONTEXT:1c,2",
        "-kGLCD_TR_PLURAL:1,2", "-kPO2GLCD_UNIT:1,\"A unit, which follows a number\"",
        "-kPO2GLCD_CHOICE:1,\"A choice\"");
    char *found = good ? scan(sources, more, markers, library_labels) : NULL;
    char *template = found ? tidy_template(found) : NULL;
    free(found);
    free(more);
    return template;
}

static bool gettext_keeps(const char *flag)
{
    return strcmp(flag, "fuzzy") == 0 || strcmp(flag, "no-wrap") == 0 || strstr(flag, "-format") ||
           starts(flag, "range:");
}

/* msgmerge drops the flags that it does not know, such as Weblate's max-length:16. */
static char *hide_flags(char *text)
{
    glcd_host_output hidden;
    FILE *out = glcd_host_output_begin(&hidden);
    for (char *line; (line = take_line(&text)) != NULL;) {
        fprintf(out, "%s\n", line);
        for (char *flag = starts(line, "#,") ? strtok(line + 2, ",") : NULL; flag;
             flag = strtok(NULL, ",")) {
            flag += strspn(flag, " ");
            if (*flag && !gettext_keeps(flag)) {
                fprintf(out, HIDDEN_FLAG "%s\n", flag);
            }
        }
    }
    return glcd_host_output_text(&hidden);
}

static char *restore_flags(char *text)
{
    glcd_host_output restored;
    FILE *out = glcd_host_output_begin(&restored);
    char *flags = NULL;
    for (char *line; (line = take_line(&text)) != NULL;) {
        if (starts(line, HIDDEN_FLAG)) {
            char *more = glcd_host_format("%s, %s", flags ? flags : "", line + strlen(HIDDEN_FLAG));
            free(flags);
            flags = more;
        } else if (!flags || (line[0] == '#' && strchr(" .:", line[1]))) {
            fprintf(out, "%s\n", line);
        } else {
            fprintf(out, starts(line, "#,") ? "%2$s%1$s\n" : "#%1$s\n%2$s\n", flags, line);
            free(flags);
            flags = NULL;
        }
    }
    free(flags);
    return glcd_host_output_text(&restored);
}

static char *start_language(const char *path, const char *template)
{
    char *language = catalogue_language_of(path);
    char *locale = glcd_host_format("--locale=%s", language);
    char *text = gettext_run(&(gettext_job){
        GETTEXT_COMMAND("msginit", "--no-translator", locale, "--input=-", "--output-file=-"),
        .input = template, .name = path});
    free(locale);
    free(language);
    return text;
}

char *extract_update(const char *path, const char *template)
{
    if (access(path, F_OK) != 0) {
        return start_language(path, template);
    }
    saved_file file = saved_read(path);
    gettext_job check = {GETTEXT_COMMAND("msgcat", "-"), .input = file.text, .name = path};
    char *checked =
        file.text ? gettext_run(&check) : NULL; /* while the lines are where they were */
    char *hidden = checked ? hide_flags(file.text) : NULL;
    gettext_job merge = {
        GETTEXT_COMMAND("msgmerge", "--quiet", "--previous", "--force-po", "-", GETTEXT_SECOND),
        hidden, template, .name = path};
    char *merged = hidden ? gettext_run(&merge) : NULL;
    char *text = merged ? restore_flags(merged) : NULL;
    free(merged);
    free(hidden);
    free(checked);
    saved_free(&file);
    return text;
}
