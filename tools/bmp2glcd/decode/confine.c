#include "confine.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    MAX_SECONDS = 3, /* of CPU time, so that a busy machine refuses no more than an idle one */
    MAX_MEGABYTES = 1024,
    TICKS_A_SECOND = 20,
#ifdef __APPLE__
    MEGABYTE = 1024 * 1024, /* in the unit of ru_maxrss */
#else
    MEGABYTE = 1024,
#endif
    EXIT_TOO_SLOW = 70,
    EXIT_TOO_LARGE = 71,
    EXIT_NO_MEMORY = 72
};

static volatile sig_atomic_t ticks, most_megabytes;

static int peak_megabytes(void)
{
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) == 0 ? (int)(usage.ru_maxrss / MEGABYTE) : 0;
}

/* A limit on address space would be simpler, but the sanitizers and thread pools reserve more. */
static void on_tick(int signal_number)
{
    (void)signal_number;
    if (++ticks > MAX_SECONDS * TICKS_A_SECOND) {
        _exit(EXIT_TOO_SLOW);
    }
    if (peak_megabytes() > most_megabytes) {
        _exit(EXIT_TOO_LARGE);
    }
}

/* librsvg and GLib abort when they get no memory, or none for the stack of a thread. */
static void on_crash(int signal_number)
{
    (void)signal_number;
    _exit(errno == ENOMEM || errno == EAGAIN ? EXIT_NO_MEMORY : EXIT_FAILURE);
}

static void set_limits(size_t result_size)
{
    most_megabytes = peak_megabytes() + MAX_MEGABYTES + (int)(result_size >> 20);
    struct timeval tick = {0, 1000 * 1000 / TICKS_A_SECOND};
    sigaction(SIGPROF, &(struct sigaction){.sa_handler = on_tick, .sa_flags = SA_RESTART}, NULL);
    setitimer(ITIMER_PROF, &(struct itimerval){tick, tick}, NULL);
    sigaction(SIGABRT, &(struct sigaction){.sa_handler = on_crash}, NULL);
    sigaction(SIGTRAP, &(struct sigaction){.sa_handler = on_crash}, NULL);
    sigaction(SIGSEGV, &(struct sigaction){.sa_handler = on_crash}, NULL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO); /* the parent words the error */
}

static bool explain(decoder *d, int status)
{
    if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_TOO_SLOW) {
        return decoder_fail(d, "the %s takes more than the time limit of %d seconds to draw",
                            d->kind, MAX_SECONDS);
    }
    if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_TOO_LARGE) {
        return decoder_fail(d, "the %s takes more than the memory limit of %d MB to draw", d->kind,
                            MAX_MEGABYTES);
    }
    if (WIFEXITED(status) && WEXITSTATUS(status) == EXIT_NO_MEMORY) {
        return decoder_out_of_memory(d);
    }
    return decoder_fail(d, "the %s is nested too deeply, or too complex to draw", d->kind);
}

bool confine(decoder *d, confined_work *work, const void *request, void *result, size_t size)
{
    int ends[2];
    if (pipe(ends) != 0) {
        return decoder_fail(d, "cannot make a pipe: %s", strerror(errno));
    }
    pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        set_limits(size);
        errno = 0;
        bool good = work(d, request, result);
        FILE *out = fdopen(ends[1], "wb");
        _exit(!out || !fwrite(d->error, sizeof d->error, 1, out) ||
              (good && !fwrite(result, size, 1, out)) || fflush(out) != 0);
    }
    FILE *in = child > 0 ? fdopen(ends[0], "rb") : NULL;
    bool good = in || decoder_fail(d, "cannot start a process: %s", strerror(errno));
    close(ends[1]);
    if (in) {
        good = fread(d->error, sizeof d->error, 1, in) && fread(result, size, 1, in);
        fclose(in);
    } else {
        close(ends[0]);
    }
    int status = 0;
    if (child > 0) {
        waitpid(child, &status, 0);
    }
    return good || explain(d, status);
}
