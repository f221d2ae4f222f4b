/* Starts the runs of --check, gathers what they find, and prints each fault once. */
#include <desktop/check_private.h>

#include <errno.h>
#include <fcntl.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/program.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

const char *const glcd_finding_names[] = {"bands", "glyph", "edge", "memory", "slots", NULL};

enum {
    MOST_OF_A_KIND = 10 /* that are printed for a screen */
};

typedef struct entry {
    check_finding found;
    const glcd_desktop_screen *screen;
    char *keys; /* the option that leads there; empty if the user gave the keys */
    size_t steps;
} entry;

typedef struct report {
    const glcd_command *command;
    int (*play)(const glcd_command *command);
    entry *entries;
    size_t count;
    bool has_stopped; /* the screen has crashed or takes no keys, so it needs no more runs */
} report;

static bool is_same_fault(const check_finding *a, const check_finding *b)
{
    return a->kind == b->kind && a->identity == b->identity;
}

/* Prints the script up to this many presses, with repeated steps as STEP*N. */
static void put_steps(FILE *out, const char *script, size_t presses)
{
    for (const char *step = script; presses > 0;) {
        int length = (int)strcspn(step, ",");
        const char *next = step;
        size_t times = 0;
        do {
            presses -= strncmp(step, "wait", strlen("wait")) != 0;
            next += length + (next[length] == ',');
            times++;
        } while (presses > 0 && strncmp(step, next, (size_t)length) == 0 &&
                 (int)strcspn(next, ",") == length);
        fprintf(out, "%s%.*s", step == script ? "" : ",", length, step);
        if (times > 1) {
            fprintf(out, "*%zu", times);
        }
        step = next;
    }
}

static entry entry_of(const check_finding *found, const glcd_command *run, const char *script)
{
    entry e = {*found, run->screen, NULL, 0};
    for (size_t i = 0; script != NULL && i < run->keys.count; i++) {
        const glcd_key_change *change = &run->keys.changes[i];
        e.steps += change->ms < found->ms && change->change.down;
    }
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    if (e.steps != 0) {
        fputs(" --keys '", out);
        put_steps(out, script, e.steps);
        fputc('\'', out);
    }
    e.keys = glcd_host_output_text(&output);
    return e;
}

/* Of two sightings on one screen it keeps the one that takes fewer keys. */
static void keep(report *r, entry e)
{
    for (entry *known = r->entries; known != r->entries + r->count; known++) {
        if (known->screen == e.screen && is_same_fault(&known->found, &e.found)) {
            bool is_better =
                !known->found.is_dismissal && (e.found.is_dismissal || e.steps < known->steps);
            free(is_better ? known->keys : e.keys);
            *known = is_better ? e : *known;
            return;
        }
    }
    r->entries = glcd_host_resize(r->entries, r->count + 1, sizeof *r->entries);
    r->entries[r->count++] = e;
}

static __attribute__((noreturn)) void play_as_child(const report *r, const glcd_command *run,
                                                    int out, bool sees_every_frame)
{
    /* What the program prints would come once for each run. */
    int nowhere = open("/dev/null", O_RDWR);
    if (nowhere >= 0) {
        dup2(nowhere, STDOUT_FILENO);
    }
    glcd_check_begin_run(run, out, sees_every_frame);
    _exit(r->play(run));
}

/* `script` is NULL for the user's keys. False if the run could not be started. */
static bool try_run(report *r, const glcd_command *run, const char *script)
{
    int ends[2];
    fflush(NULL);
    pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0) {
        return glcd_host_error("cannot start a run of the check: %s", strerror(errno));
    }
    if (child == 0) {
        close(ends[0]);
        play_as_child(r, run, ends[1], script == NULL);
    }
    close(ends[1]);
    FILE *in = fdopen(ends[0], "rb");
    if (in == NULL) {
        glcd_host_out_of_memory();
    }
    for (check_finding found; fread(&found, sizeof found, 1, in) == 1;) {
        keep(r, entry_of(&found, run, script));
    }
    fclose(in);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    if (WIFSIGNALED(status) || WEXITSTATUS(status) != EXIT_SUCCESS) {
        check_finding crash = {.kind = CHECK_CRASH,
                               .ms = run->ms >= 0 ? (uint64_t)run->ms : run->keys.end_ms,
                               .cure = "Run it with these options in a debugger."};
        if (WIFSIGNALED(status)) {
            snprintf(crash.what, sizeof crash.what, "the program ends with the signal \"%s\"",
                     strsignal(WTERMSIG(status)));
        } else {
            snprintf(crash.what, sizeof crash.what, "the program ends with the status %d",
                     WEXITSTATUS(status));
        }
        keep(r, entry_of(&crash, run, script));
        r->has_stopped = true;
    }
    return true;
}

static bool try_screen(report *r, const glcd_desktop_screen *screen)
{
    glcd_command run = *r->command;
    run.screen = screen;
    r->has_stopped = false;
    if (run.keys.end_ms != 0 || run.ms >= 0) {
        return try_run(r, &run, NULL);
    }
    bool is_good = true;
    char *script;
    for (unsigned i = 0; is_good && !r->has_stopped && (script = glcd_check_script(i)) != NULL;
         i++) {
        is_good = glcd_keys_parse(&run.keys, script) && try_run(r, &run, script);
        glcd_keys_free(&run.keys);
        free(script);
        r->has_stopped |= screen->update == NULL;
    }
    return is_good;
}

/* Where one screen leads to another, a fault belongs to the one that is nearer to it. */
static bool is_reported(const report *r, const entry *e)
{
    for (const entry *other = r->entries; other != r->entries + r->count; other++) {
        if (is_same_fault(&other->found, &e->found) && !other->found.is_dismissal &&
            other->steps < e->steps && e->found.kind != CHECK_CRASH &&
            strcmp(other->found.what, e->found.what) == 0) {
            return false;
        }
    }
    return !e->found.is_dismissal;
}

static const char *name_of(const report *r, const entry *e)
{
    if (e->found.heading[0] != '\0') {
        return e->found.heading;
    }
    return e->screen->name != NULL ? e->screen->name : r->command->program;
}

static void print_entry(const report *r, const entry *e)
{
    const check_finding *found = &e->found;
    printf("%s: %s [%s]\n", name_of(r, e), found->what,
           found->kind == CHECK_CRASH ? "crash" : glcd_finding_names[found->kind]);
    if (found->ms != 0) {
        printf("    Seen with%s --ms %" PRIu64 "\n", e->keys, found->ms);
    }
    printf("    %s\n", found->cure);
}

/* Returns how many findings there are. */
static size_t print_report(const report *r, size_t screens)
{
    size_t total = 0;
    size_t hidden = 0;
    size_t printed[CHECK_CRASH + 1];
    for (const entry *e = r->entries; e != r->entries + r->count; e++) {
        if (e == r->entries || e->screen != e[-1].screen) {
            memset(printed, 0, sizeof printed);
        }
        if (!is_reported(r, e)) {
            continue;
        }
        total++;
        if (printed[e->found.kind]++ < MOST_OF_A_KIND) {
            print_entry(r, e);
        } else {
            hidden++;
        }
    }
    if (r->command->app != NULL) {
        printf("every screen that the keys reached");
    } else {
        printf("%zu screen%s", screens, screens == 1 ? "" : "s");
    }
    printf(" on %s: ", r->command->options.panel);
    if (total == 0) {
        puts("no findings");
    } else if (hidden == 0) {
        printf("%zu finding%s\n", total, total == 1 ? "" : "s");
    } else {
        printf("%zu findings, of which %zu are not shown\n", total, hidden);
    }
    return total;
}

int glcd_check(const glcd_command *command, int (*play)(const glcd_command *command))
{
    report r = {.command = command, .play = play};
    size_t count = command->has_chosen ? 1 : command->screen_count;
    bool is_good = true;
    for (size_t i = 0; is_good && i < count; i++) {
        is_good = try_screen(&r, &command->screen[i]);
    }
    is_good = is_good && print_report(&r, count) == 0;
    for (size_t i = 0; i < r.count; i++) {
        free(r.entries[i].keys);
    }
    free(r.entries);
    return glcd_host_finish(is_good ? EXIT_SUCCESS : GLCD_HOST_EXIT_FAILURE);
}
