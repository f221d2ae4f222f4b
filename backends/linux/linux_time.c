/* The clock, waits that are never too short, and the signals that ask a program to stop. */
#include <linux/linux_private.h>

#ifdef __linux__
#include <signal.h>
#include <time.h>

enum {
    NS_PER_SECOND = 1000000000,
    CLOCK_STEP_US = 1,      /* the clock of the first Pis moves in such steps */
    SHORTEST_SLEEP_US = 100 /* the kernel would stretch a shorter one to about this */
};

static uint64_t now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * NS_PER_SECOND + (uint64_t)now.tv_nsec;
}

uint64_t glcd_private_linux_ms(void)
{
    return now_ns() / 1000000;
}

void glcd_private_linux_wait_us(GLCD_UNUSED void *context, uint16_t microseconds)
{
    uint64_t end = now_ns() + (microseconds + (uint64_t)CLOCK_STEP_US) * 1000;
    struct timespec until = {.tv_sec = (time_t)(end / NS_PER_SECOND),
                             .tv_nsec = (long)(end % NS_PER_SECOND)};
    while (now_ns() < end) {
        if (microseconds >= SHORTEST_SLEEP_US) {
            clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL);
        }
    }
}

static volatile sig_atomic_t is_stopping;

static void note_signal(GLCD_UNUSED int number)
{
    is_stopping = true;
}

void glcd_linux_catch_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    const struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    for (size_t i = 0; i < GLCD_COUNT(numbers); i++) {
        struct sigaction old;
        sigaction(numbers[i], NULL, &old);
        if (old.sa_handler != SIG_IGN) { /* as under nohup */
            sigaction(numbers[i], &action, NULL);
        }
    }
}

bool glcd_linux_is_stopping(void)
{
    return is_stopping;
}
#endif
