/* Starts the runs of --check, gathers what they find, and prints each fault once. */
#include <desktop/check_private.h>

#include <desktop/languages.h>
#include <fcntl.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/program.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MOST_OF_A_KIND = 10 /* that are printed for a screen */
};

const char *glcd_check_kind_name(int kind)
{
    static const char *const others[] = {"crash", "hang", "stop"};
    return kind < CHECK_CRASH ? glcd_finding_names[kind] : others[kind - CHECK_CRASH];
}

bool glcd_check_is_note(int kind)
{
    return kind >= GLCD_FINDING_CUT && kind < CHECK_CRASH;
}

char *glcd_check_options(const glcd_command *command, const check_trail *trail)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    if (command->screen_count > 1 && trail->screen->name != NULL) {
        fprintf(out, " %s", trail->screen->name);
    }
    if (trail->language != NULL) {
        fprintf(out, " --language %s", trail->language);
    }
    unsigned count = trail->count;
    while (count > 0 && strncmp(trail->steps[count - 1].key, "wait", strlen("wait")) == 0) {
        count--;
    }
    if (count > 0 || command->script != NULL) {
        fprintf(out, " --keys '%s", command->script != NULL ? command->script : "");
        for (unsigned i = 0; i < count; i++) {
            fprintf(out, "%s%s", i > 0 || command->script != NULL ? "," : "", trail->steps[i].key);
            if (trail->steps[i].times > 1) {
                fprintf(out, "*%u", trail->steps[i].times);
            }
        }
        fputc('\'', out);
    }
    if (trail->ms != 0) {
        fprintf(out, " --ms %" PRIu64, trail->ms);
    }
    return glcd_host_output_text(&output);
}

/* Where one screen leads to another, a fault belongs to the one that is nearer to it. */
bool glcd_check_is_reported(const check_finding *found)
{
    const check_book *book = glcd_check_book;
    for (const check_finding *other = book->findings; other != book->findings + book->finding_count;
         other++) {
        if (other->kind == found->kind && other->identity == found->identity &&
            other->trail.presses < found->trail.presses && found->kind != CHECK_CRASH &&
            strcmp(other->what, found->what) == 0) {
            return false;
        }
    }
    return !glcd_check_is_marked(found->pardons[0]) && !glcd_check_is_marked(found->pardons[1]);
}

static void print_finding(const glcd_command *command, const check_finding *found)
{
    const char *name = found->heading[0] != '\0' ? found->heading : found->trail.screen->name;
    name = name != NULL ? name : command->program;
    if (found->kind == CHECK_STOP) {
        printf("%s: stopped here, as %s\n", name, found->what);
    } else {
        printf("%s: %s%s [%s]\n", name, glcd_check_is_note(found->kind) ? "note: " : "",
               found->what, glcd_check_kind_name(found->kind));
    }
    char *options = glcd_check_options(command, &found->trail);
    if (found->trail.ms != 0 || found->trail.language != NULL) {
        printf("    Seen with%s\n", options);
    }
    free(options);
    printf("    %s\n", found->cure);
}

static void put_count(FILE *out, const char *before, size_t count, const char *noun)
{
    fprintf(out, "%s%zu %s%s", before, count, noun, count == 1 ? "" : "s");
}

static size_t count_findings(bool of_notes)
{
    const check_book *book = glcd_check_book;
    size_t count = 0;
    for (const check_finding *found = book->findings; found != book->findings + book->finding_count;
         found++) {
        count += found->kind != CHECK_STOP && glcd_check_is_note(found->kind) == of_notes &&
                 glcd_check_is_reported(found);
    }
    return count;
}

char *glcd_check_summary(const glcd_command *command)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    put_count(out, "", glcd_check_book->place_count, "screen");
    if (glcd_check_book->language_count > 1) {
        put_count(out, " in ", glcd_check_book->language_count, "language");
    }
    fprintf(out, " on %s: ", command->options.panel);
    if (count_findings(false) == 0) {
        fputs("no findings", out);
    } else {
        put_count(out, "", count_findings(false), "finding");
    }
    if (count_findings(true) != 0) {
        put_count(out, ", ", count_findings(true), "note");
    }
    return glcd_host_output_text(&output);
}

/* The stops come last. */
static void print_report(const glcd_command *command)
{
    const check_book *book = glcd_check_book;
    const check_finding *end = book->findings + book->finding_count;
    size_t hidden = 0;
    size_t printed[CHECK_STOP];
    for (const check_finding *found = book->findings; found != end; found++) {
        if (found == book->findings || found->trail.screen != found[-1].trail.screen) {
            memset(printed, 0, sizeof printed);
        }
        if (found->kind == CHECK_STOP || !glcd_check_is_reported(found)) {
            continue;
        }
        if (printed[found->kind]++ < MOST_OF_A_KIND) {
            print_finding(command, found);
        } else {
            hidden++;
        }
    }
    for (const check_finding *found = book->findings; found != end; found++) {
        if (found->kind == CHECK_STOP) {
            print_finding(command, found);
        }
    }
    if (book->is_full) {
        puts("The check stopped at its limits, before it had seen everything.");
    }
    char *summary = glcd_check_summary(command);
    printf(hidden != 0 ? "%s, of which %zu are not shown\n" : "%s\n", summary, hidden);
    free(summary);
}

static void start_run(const glcd_command *run, int (*play)(const glcd_command *command))
{
    glcd_check_trail = (check_trail){.screen = run->screen, .language = run->language};
    glcd_check_book->latest = (check_finding){.trail = glcd_check_trail};
    if (glcd_check_fork()) {
        /* What the program prints would come many times over. */
        int nowhere = open("/dev/null", O_RDWR);
        if (nowhere >= 0) {
            dup2(nowhere, STDOUT_FILENO);
        }
        glcd_check_begin_run(run);
        _exit(play(run));
    }
}

static bool was_reached(const glcd_language *language)
{
    const check_book *book = glcd_check_book;
    for (const check_visit *visit = book->visits; visit != book->visits + book->visit_count;
         visit++) {
        if (book->languages[visit->language] == language &&
            (visit->trail.screen == glcd_check_trail.screen || visit->trail.language == NULL)) {
            return true;
        }
    }
    return false;
}

/* A language that no keys have led to is set at the start. */
static void try_screen(glcd_command run, int (*play)(const glcd_command *command))
{
    glcd_check_book->has_stopped = false;
    start_run(&run, play);
    bool tries_all = run.language == NULL && run.ms < 0;
    const glcd_language *language;
    for (size_t i = 0; tries_all && (run.language = glcd_language_at(i, &language)) != NULL; i++) {
        if (!was_reached(language)) {
            start_run(&run, play);
        }
    }
}

int glcd_check(const glcd_command *command, int (*play)(const glcd_command *command))
{
    if (!glcd_check_open_book()) {
        return GLCD_HOST_EXIT_FAILURE;
    }
    glcd_command run = *command;
    for (size_t i = 0; i < (command->has_chosen ? 1 : command->screen_count); i++) {
        run.screen = &command->screen[i];
        try_screen(run, play);
    }
    print_report(command);
    bool is_good = !command->judges ||
                   (count_findings(false) == 0 && (!command->strict || count_findings(true) == 0));
    is_good &= glcd_atlas_finish(command);
    return glcd_host_finish(is_good ? EXIT_SUCCESS : GLCD_HOST_EXIT_FAILURE);
}
