#include "faults.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

_Static_assert(FAULT_KINDS <= 8 * sizeof(fault_kinds), "each kind has a bit");

typedef struct fault {
    int kind;
    bool excused;
    char *words;
    char *place; /* of the first; NULL for a fault of the whole run */
    uint64_t ns, count;
} fault;

static const char *name_of(int kind)
{
    static const char *const own[FAULT_KINDS] = {
        [FAULT_SPI_PINS] = "spi-pins",
        [FAULT_SPI_MODE] = "spi-mode",
        [FAULT_SPI_COLLISION] = "spi-collision",
        [FAULT_SPI_SELECT] = "spi-select",
        [FAULT_XMEM_OFF] = "xmem-off",
        [FAULT_CRASH] = "crash",
        [FAULT_RESTART] = "restart",
        [FAULT_NO_HANDLER] = "no-handler",
        [FAULT_STACK] = "stack",
        [FAULT_NOT_SET_UP] = "not-set-up",
        [FAULT_NOT_ENDED] = "not-ended",
        [FAULT_MISSED_MOMENT] = "missed-moment",
    };
    return kind < GLCD_FAULT_KINDS ? glcd_fault_name((glcd_fault_kind)kind) : own[kind];
}

bool faults_read_kinds(fault_kinds *kinds, const char *list)
{
    do {
        size_t length = strcspn(list, ",");
        int kind = 0;
        while (kind < FAULT_KINDS &&
               (strlen(name_of(kind)) != length || strncasecmp(name_of(kind), list, length) != 0)) {
            kind++;
        }
        if (kind == FAULT_KINDS) {
            return glcd_host_error("--allow: '%.*s' is no kind of fault; --list faults names them",
                                   (int)length, list);
        }
        *kinds |= FAULT_BIT(kind);
        list += length;
    } while (*list++ == ',');
    return true;
}

void faults_print_kinds(void)
{
    for (int kind = 0; kind < FAULT_KINDS; kind++) {
        puts(name_of(kind));
    }
}

static bool is_excused(const faults *self, int kind)
{
    return self->excusing || (self->allowed & FAULT_BIT(kind));
}

bool faults_repeat(faults *self, int kind)
{
    for (size_t i = 0; i < self->count; i++) {
        if (self->list[i].kind == kind && self->list[i].excused == is_excused(self, kind)) {
            self->list[i].count++;
            return true;
        }
    }
    return false;
}

__attribute__((format(printf, 4, 0))) static void append(faults *self, int kind, bool has_place,
                                                         const char *format, va_list arguments)
{
    self->seen |= FAULT_BIT(kind);
    self->list = glcd_host_resize(self->list, self->count + 1, sizeof *self->list);
    self->list[self->count++] = (fault){
        .kind = kind,
        .excused = is_excused(self, kind),
        .words = glcd_host_format_list(format, arguments),
        .place = has_place ? callers_describe(self->calls) : NULL,
        .ns = mcu_now(self->calls->chip),
        .count = 1,
    };
}

void faults_add(faults *self, int kind, const char *format, ...)
{
    if (faults_repeat(self, kind)) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    append(self, kind, true, format, arguments);
    va_end(arguments);
}

void faults_conclude(faults *self, int kind, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append(self, kind, false, format, arguments);
    va_end(arguments);
}

const char *faults_latest(const faults *self)
{
    return self->count > 0 ? self->list[self->count - 1].words : NULL;
}

static void print(const fault *found)
{
    const char *label = found->excused ? "excused fault" : "fault";
    const char *kind = name_of(found->kind);
    double ms = (double)found->ns / NS_PER_MS;
    if (!found->place) {
        glcd_host_error("%s: %s [%s]", label, found->words, kind);
    } else if (found->count == 1) {
        glcd_host_error("%s: %s; once, at %.3f ms %s [%s]", label, found->words, ms, found->place,
                        kind);
    } else {
        glcd_host_error("%s: %s; %" PRIu64 " times, first at %.3f ms %s [%s]", label, found->words,
                        found->count, ms, found->place, kind);
    }
}

bool faults_report(faults *self)
{
    bool passed = true;
    fflush(stdout);
    for (size_t i = 0; i < self->count; i++) {
        print(&self->list[i]);
        passed = passed && self->list[i].excused;
        free(self->list[i].words);
        free(self->list[i].place);
    }
    free(self->list);
    self->list = NULL;
    self->count = 0;
    return passed;
}
