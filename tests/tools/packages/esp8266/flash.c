/* Makes the flash data of a program on the host unreadable, but for the calls of pgmspace.h. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier) */
#include "pgmspace.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

extern char flash_start[], flash_end[];
static char copy[1 << 18] __attribute__((aligned(64)));

static size_t flash_size(void)
{
    return (uintptr_t)flash_end - (uintptr_t)flash_start;
}

const void *test_readable(const void *address)
{
    uintptr_t offset = (uintptr_t)address - (uintptr_t)flash_start;
    return offset < flash_size() ? copy + offset : address;
}

static void on_fault(int number)
{
    static const char message[] = "flash data was read without pgm_read\n";
    _exit(write(STDERR_FILENO, message, sizeof message - 1) < 0 ? number : 1);
}

__attribute__((constructor)) static void lock_flash(void)
{
    if (flash_size() > sizeof copy) {
        abort();
    }
    memcpy(copy, flash_start, flash_size());
    if (mprotect(flash_start, flash_size(), PROT_NONE) != 0) {
        abort();
    }
    signal(SIGSEGV, on_fault);
}
