#include "schedule.h"

#include "scan.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdlib.h>

void schedule_init(schedule *self, mcu *chip)
{
    *self = (schedule){.chip = chip, .next_ns = NEVER, .next_pulse = NEVER};
}

void schedule_free(schedule *self)
{
    free(self->list);
    free(self->key_ns);
}

static bool scan_moment(const schedule *self, const char **text, moment *when)
{
    long number = 0;
    *when = (moment){.kind = MOMENT_NS};
    if (scan_word(text, "key")) {
        bool known = glcd_host_scan_decimal(text, (long)self->key_count, &number) && number > 0;
        when->value = known ? self->key_ns[number - 1] : 0;
        when->is_key = true;
        return known;
    }
    when->kind = scan_word(text, "mark")    ? MOMENT_MARK
                 : scan_word(text, "pulse") ? MOMENT_PULSE
                                            : MOMENT_NS;
    if (when->kind == MOMENT_NS) {
        return scan_scaled(text, NS_PER_MS, &when->value);
    }
    bool is_mark = when->kind == MOMENT_MARK;
    bool good = glcd_host_scan_decimal(text, is_mark ? UINT8_MAX : INT32_MAX, &number);
    when->value = (uint64_t)number;
    return good && (is_mark || number > 0);
}

bool schedule_read_moment(const schedule *self, const char *option, const char *text, moment *when)
{
    const char *at = text;
    return (scan_moment(self, &at, when) && !*at) ||
           glcd_host_error("%s: '%s' is not a time in ms, markN, pulseN, or keyN of --keys", option,
                           text);
}

bool schedule_read_span(const schedule *self, const char *option, const char *text, span *during)
{
    const char *at = text;
    bool good = scan_moment(self, &at, &during->start);
    during->end = during->start;
    during->ends = good && *at;
    if (good && scan_word(&at, "+")) {
        good = scan_scaled(&at, NS_PER_MS, &during->end.delay_ns);
    } else if (good && scan_word(&at, "-")) {
        good = scan_moment(self, &at, &during->end);
    }
    if (!good || *at) {
        return glcd_host_error("%s: '%s' is not WHEN, WHEN+MS or WHEN-WHEN, where WHEN is a time "
                               "in ms, markN, pulseN, or keyN of --keys",
                               option, text);
    }
    if (during->start.kind == during->end.kind && during->start.kind != MOMENT_MARK &&
        during->end.value < during->start.value) {
        return glcd_host_error("%s: '%s' ends before it starts", option, text);
    }
    return true;
}

static void look_ahead(schedule *self)
{
    self->next_ns = self->next_pulse = NEVER;
    for (size_t i = 0; i < self->count; i++) {
        const appointment *each = &self->list[i];
        uint64_t *next = each->when.kind == MOMENT_NS ? &self->next_ns : &self->next_pulse;
        if (!each->done && each->when.kind != MOMENT_MARK && each->when.value < *next) {
            *next = each->when.value;
        }
    }
}

void schedule_add(schedule *self, moment when, mcu_hook_fn *call, void *context, const char *label)
{
    when.value += when.kind == MOMENT_NS ? when.delay_ns : 0;
    self->list = glcd_host_resize(self->list, self->count + 1, sizeof *self->list);
    self->list[self->count++] = (appointment){when, call, context, label, false};
    self->uses_marks |= when.kind == MOMENT_MARK;
    look_ahead(self);
}

void schedule_notice(schedule *self, moment_kind kind, uint64_t value)
{
    for (size_t i = 0; i < self->count; i++) {
        moment *when = &self->list[i].when;
        if (when->kind == kind && when->value == value) {
            *when = (moment){.kind = MOMENT_NS, .value = mcu_now(self->chip) + when->delay_ns};
            mcu_pause(self->chip);
        }
    }
    look_ahead(self);
}

void schedule_postpone_keys(schedule *self, uint64_t ns)
{
    for (size_t i = 0; i < self->count; i++) {
        self->list[i].when.value += self->list[i].when.is_key ? ns : 0;
    }
    look_ahead(self);
}

void schedule_run(schedule *self)
{
    uint64_t now = mcu_now(self->chip);
    if (now < self->next_ns) {
        return;
    }
    for (size_t i = 0; i < self->count; i++) {
        appointment *each = &self->list[i];
        if (!each->done && each->when.kind == MOMENT_NS && each->when.value <= now) {
            each->done = true;
            each->call(each->context);
        }
    }
    look_ahead(self);
}

const char *schedule_missed(const schedule *self, size_t *index)
{
    while (*index < self->count) {
        const appointment *each = &self->list[(*index)++];
        if (!each->done && each->label) {
            return each->label;
        }
    }
    return NULL;
}
