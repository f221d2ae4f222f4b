/* The processes of --check, and the memory that they share. */
#define _DEFAULT_SOURCE  // NOLINT(bugprone-reserved-identifier): for MAP_ANONYMOUS
#define _DARWIN_C_SOURCE // NOLINT(bugprone-reserved-identifier)
#include <desktop/check_private.h>

#include <errno.h>
#include <glcd_host/error.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

/* What one frame may take: of the processor's time, so that a busy machine raises no alarm, and of
 * real time. */
enum {
    BUSY_SECONDS = 2,
    BLOCKED_SECONDS = 30,
    MOST_PROBES = 64
};

check_book *glcd_check_book;
check_trail glcd_check_trail;

bool glcd_check_open_book(void)
{
    /* Only the pages that are written take memory. */
    glcd_check_book = mmap(NULL, sizeof *glcd_check_book, PROT_READ | PROT_WRITE,
                           MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    return glcd_check_book != MAP_FAILED ||
           glcd_host_error("cannot start the check: %s", strerror(errno));
}

bool glcd_check_has_room(size_t count, size_t most)
{
    glcd_check_book->is_full |= count >= most;
    return count < most;
}

void glcd_check_keep(const check_finding *found)
{
    check_book *book = glcd_check_book;
    for (check_finding *known = book->findings; known != book->findings + book->finding_count;
         known++) {
        if (known->kind == found->kind && known->identity == found->identity &&
            known->trail.screen == found->trail.screen) {
            if (found->severity != known->severity ? found->severity > known->severity
                                                   : found->trail.presses < known->trail.presses) {
                *known = *found;
            }
            return;
        }
    }
    if (glcd_check_has_room(book->finding_count, CHECK_MOST_FINDINGS)) {
        book->findings[book->finding_count++] = *found;
    }
}

/* Where the mark is or would be. A set that is nearly full forgets an older one. */
static uint64_t *slot_of(uint64_t mark)
{
    uint64_t *slot = NULL;
    for (size_t i = 0; i < MOST_PROBES && (slot == NULL || (*slot != 0 && *slot != mark)); i++) {
        slot = &glcd_check_book->marks[(mark + i) % CHECK_MARKS];
    }
    return slot;
}

void glcd_check_mark(uint64_t mark)
{
    *slot_of(mark) = mark;
}

bool glcd_check_is_marked(uint64_t mark)
{
    return mark != 0 && *slot_of(mark) == mark;
}

size_t glcd_check_language(void)
{
    check_book *book = glcd_check_book;
    size_t i = 0;
    while (i < book->language_count && book->languages[i] != glcd_get_language()) {
        i++;
    }
    if (i == book->language_count && glcd_check_has_room(i, CHECK_MOST_LANGUAGES)) {
        book->languages[book->language_count++] = glcd_get_language();
    }
    return i < book->language_count ? i : 0;
}

void glcd_check_feed_watchdog(void)
{
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = BUSY_SECONDS}, NULL);
    alarm(BLOCKED_SECONDS);
}

static void note_end(int status)
{
    check_finding end = glcd_check_book->latest;
    end.kind = CHECK_CRASH;
    end.cure = "Run it with these options in a debugger.";
    if (!WIFSIGNALED(status)) {
        snprintf(end.what, sizeof end.what, "the program ends with the status %d",
                 WEXITSTATUS(status));
    } else if (WTERMSIG(status) == SIGVTALRM || WTERMSIG(status) == SIGALRM) {
        end.kind = CHECK_HANG;
        snprintf(end.what, sizeof end.what, "%s never returns",
                 glcd_check_book->is_drawing ? "the draw function" : "an update");
    } else {
        snprintf(end.what, sizeof end.what, "the program ends with the signal \"%s\"",
                 strsignal(WTERMSIG(status)));
    }
    glcd_check_keep(&end);
    glcd_check_book->has_stopped = true;
}

bool glcd_check_fork(void)
{
    if (glcd_check_book->has_stopped) {
        return false;
    }
    alarm(0);
    fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        glcd_check_feed_watchdog();
        return true;
    }
    if (child < 0) {
        glcd_host_error("cannot start a run of the check: %s", strerror(errno));
        _exit(EXIT_FAILURE);
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    if (status != 0) {
        note_end(status);
    }
    return false;
}
