#include "gettext.h"

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcdkit/language_format.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#define STANDARD_INPUT "<stdin>"

extern char **environ;

/* By their descriptors in the program. They are files, so that neither side can wait for ever. */
enum {
    INPUT,
    OUTPUT,
    ERRORS,
    SECOND,
    STREAMS
};

static char *contents_of(FILE *file, size_t *size)
{
    fseek(file, 0, SEEK_END);
    long length = ftell(file);
    rewind(file);
    char *text = glcd_host_alloc((size_t)length + 1, 1);
    *size = fread(text, 1, (size_t)length, file);
    return text;
}

static FILE *file_with(const char *text)
{
    FILE *file = tmpfile();
    if (file && (fputs(text ? text : "", file) < 0 || fseek(file, 0, SEEK_SET) != 0)) {
        fclose(file);
        return NULL;
    }
    return file;
}

static int spawn(const gettext_job *job, FILE *const streams[STREAMS], int *status)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < STREAMS; i++) {
        posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    }
    setenv("LC_ALL", "C", 1);
    pid_t child;
    int cause =
        posix_spawnp(&child, job->command[0], &actions, NULL, (char *const *)job->command, environ);
    posix_spawn_file_actions_destroy(&actions);
    return cause == 0 && waitpid(child, status, 0) < 0 ? errno : cause;
}

/* The output, or else NULL and `errors`, which is NULL too if the program could not be run. */
static char *run(gettext_job *job, char **errors)
{
    FILE *streams[STREAMS] = {file_with(job->input), tmpfile(), tmpfile(), file_with(job->second)};
    bool has_files = streams[INPUT] && streams[OUTPUT] && streams[ERRORS] && streams[SECOND];
    int status = 0;
    int cause = has_files ? spawn(job, streams, &status) : errno;
    char *output = NULL;
    *errors = NULL;
    if (!has_files || cause != 0) {
        glcd_host_error("cannot run %s: %s%s", job->command[0], strerror(cause),
                        has_files && cause == ENOENT ? "; install GNU gettext" : "");
    } else if (status != 0) {
        *errors = contents_of(streams[ERRORS], &job->size);
    } else {
        output = contents_of(streams[OUTPUT], &job->size);
    }
    for (int i = 0; i < STREAMS; i++) {
        if (streams[i]) {
            fclose(streams[i]);
        }
    }
    return output;
}

static void report(const gettext_job *job, char *errors)
{
    const char *line = strtok(errors, "\n");
    while (line && (line[0] == ' ' || strstr(line, "warning: "))) {
        line = strtok(NULL, "\n");
    }
    const char *place = line ? strstr(line, STANDARD_INPUT) : NULL;
    if (place) {
        const char *fault = place + strlen(STANDARD_INPUT);
        size_t length = strlen(fault);
        glcd_host_error("%s%.*s", job->name, (int)(strstr(fault, "...") ? length - 3 : length),
                        fault);
    } else if (line) {
        glcd_host_error("%s: %s", job->name, line);
    } else {
        glcd_host_error("%s: %s failed", job->name, job->command[0]);
    }
}

char *gettext_run(gettext_job *job)
{
    char *errors;
    char *output = run(job, &errors);
    if (errors) {
        report(job, errors);
    }
    free(errors);
    return output;
}

/* A compiled catalogue has no lines, but msgfmt names that of an entry which comes a second time.
 */
long gettext_line_of(const char *text, const char *key)
{
    glcd_host_output twice;
    FILE *out = glcd_host_output_begin(&twice);
    fprintf(out, "%s\n%s \"", text, strstr(key, GLCD_PRIVATE_CONTEXT_END) ? "msgctxt" : "msgid");
    for (; *key; key++) {
        if (*key == GLCD_PRIVATE_CONTEXT_END[0]) {
            fputs("\" msgid \"", out);
        } else {
            fprintf(out, "\\%03o", (uint8_t)*key);
        }
    }
    fputs("\" msgstr \"\"\n", out);
    char *input = glcd_host_output_text(&twice);
    gettext_job job = {GETTEXT_COMMAND("msgfmt", "-o", "-", "-"), .input = input};
    char *errors;
    free(run(&job, &errors));
    const char *first = errors ? strstr(errors, "...\n" STANDARD_INPUT ":") : NULL;
    long line = first ? strtol(strchr(first, ':') + 1, NULL, 10) : 1;
    free(errors);
    free(input);
    return line;
}
