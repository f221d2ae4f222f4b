#include "buttons.h"

#include "scan.h"

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <glcdkit/ladder.h>
#include <stdlib.h>
#include <string.h>

enum {
    TOP_LEVEL = 1023,
    NO_LEVEL = -1
};

static bool wire(buttons *self, const char *option, pin *line, const char *user, const char *name)
{
    if (line->port) {
        return glcd_host_error("%s: %s is given twice", option, user);
    }
    return ports_find(self->io, option, name, line) && pin_claim(*line, user);
}

static bool take_button(void *context, const char *name, const char *value)
{
    static const char *const names[] = {"up", "down", "left", "right", "select", "back", NULL};
    buttons *self = context;
    int index = scan_option_choice("--buttons", name, names);
    return index >= 0 &&
           wire(self, "--buttons", &self->pins[GLCD_BUTTON_UP + index], names[index], value);
}

static const char *const knob_parts[] = {"a", "b", "click", NULL};
static const char *const knob_users[] = {"the knob's a", "the knob's b", "the knob's click"};

static pin *knob_part(buttons *self, int index)
{
    return GLCD_KNOB_A + index < GLCD_CONTACTS ? &self->pins[GLCD_KNOB_A + index] : &self->click;
}

static bool take_knob(void *context, const char *name, const char *value)
{
    int index = scan_option_choice("--knob", name, knob_parts);
    return index >= 0 &&
           wire(context, "--knob", knob_part(context, index), knob_users[index], value);
}

/* A pin that the user has not asked for is taken only if the chip has it, and it is free. */
static void offer(buttons *self, pin *line, const char *name)
{
    pin found = {0};
    if (ports_find(self->io, NULL, name, &found) && pin_is_free(found)) {
        *line = found;
    }
}

static bool take_usual_knob(void *context, const char *name, const char *value)
{
    offer(context, knob_part(context, glcd_host_find_choice(knob_parts, name)), value);
    return true;
}

static bool take_level(void *context, const char *name, const char *value)
{
    static const char *const names[] = {"rest",  "up",     "down", "left",
                                        "right", "select", "back", NULL};
    ladder *keys = context;
    int button = scan_option_choice("--ladder", name, names);
    return button >= 0 && (glcd_host_parse_number(value, 0, TOP_LEVEL, &keys->levels[button]) ||
                           glcd_host_error("--ladder: %s takes a reading from 0 to %d, not '%s'",
                                           name, TOP_LEVEL, value));
}

/* The levels follow the input's name. Without any, they are the shield's. */
static bool choose_levels(ladder *keys, const char *text)
{
    for (int i = 0; i < GLCD_CONTACTS; i++) {
        keys->levels[i] = NO_LEVEL;
    }
    if (!text) {
        return true;
    }
    const glcd_ladder_levels *shield = &glcd_keypad_shield;
    keys->levels[GLCD_BUTTON_NONE] = shield->rest;
    const char *comma = strchr(text, ',');
    if (comma) {
        return scan_pairs("--ladder", comma + 1, take_level, keys);
    }
    for (const struct glcd_ladder_key *key = shield->keys; key->button != GLCD_BUTTON_NONE; key++) {
        keys->levels[key->button] = key->level;
    }
    return true;
}

/* Of several keys, the one that is furthest from the rest shorts the others out. */
static void show_level(const ladder *keys)
{
    long rest = keys->levels[GLCD_BUTTON_NONE];
    long level = rest;
    for (int i = 0; i < GLCD_CONTACTS; i++) {
        if (keys->is_down[i] && labs(keys->levels[i] - rest) > labs(level - rest)) {
            level = keys->levels[i];
        }
    }
    /* The middle of the voltages that give this reading. */
    analogue_set(keys->voltages, keys->input,
                 (uint32_t)((2 * level + 1) * MCU_MILLIVOLTS / (2L * (TOP_LEVEL + 1))));
}

bool buttons_connect_ladder(buttons *self, analogue *voltages, const options *given)
{
    const char *at = given->ladder;
    if (!at) {
        return true;
    }
    if (!voltages->converter.unit ||
        !analogue_scan_input(voltages, &at, given->labels, &self->keys.input) ||
        (*at && *at != ',')) {
        return glcd_host_error("--ladder: '%s' does not start with an analogue input of the %s",
                               given->ladder, self->io->chip->name);
    }
    self->keys.voltages = voltages;
    show_level(&self->keys);
    return true;
}

static bool choose_pins(buttons *self, const options *given)
{
    if ((given->buttons && !scan_pairs("--buttons", given->buttons, take_button, self)) ||
        (given->knob && !scan_pairs("--knob", given->knob, take_knob, self))) {
        return false;
    }
    if (given->knob && !(self->pins[GLCD_KNOB_A].port && self->pins[GLCD_KNOB_B].port)) {
        return glcd_host_error("--knob needs both pins, as in a=C0,b=C1");
    }
    for (int button = GLCD_BUTTON_UP; !given->buttons && button <= GLCD_BUTTON_BACK; button++) {
        if (self->keys.levels[button] == NO_LEVEL) {
            offer(self, &self->pins[button],
                  (char[]){'D', (char)('2' + button - GLCD_BUTTON_UP), '\0'});
        }
    }
    /* A board's knob may lie on the ladder's pin. */
    return given->knob || !given->usual_knob || given->ladder ||
           scan_pairs("--board", given->usual_knob, take_usual_knob, self);
}

static bool check_wired(const buttons *self, int contact)
{
    if (self->pins[contact].port || self->keys.levels[contact] != NO_LEVEL ||
        (contact == GLCD_BUTTON_SELECT && self->click.port)) {
        return true;
    }
    return glcd_is_knob(contact)
               ? glcd_host_error("--keys: the knob has no pins; give them with --knob")
               : glcd_host_error("--keys: %s has no pin; give it one with --buttons",
                                 glcd_key_names[contact]);
}

static uint64_t time_of(const buttons *self, uint32_t script_ms)
{
    return self->start_ns + script_ms * NS_PER_MS;
}

/* keyN is the moment of the press or click after the Nth, or the end of the run. */
static bool read_script(buttons *self, schedule *agenda, const char *text)
{
    if (!glcd_keys_parse(&self->script, text)) {
        return false;
    }
    self->end_ns = time_of(self, self->script.end_ms) + BUTTONS_SETTLE_MS * NS_PER_MS;
    agenda->key_ns = glcd_host_alloc(self->script.count + 1, sizeof *agenda->key_ns);
    for (size_t i = 0; i < self->script.count; i++) {
        glcd_key_change next = self->script.changes[i];
        if (!check_wired(self, next.change.contact)) {
            return false;
        }
        if (next.begins_step && agenda->key_count > 0) {
            agenda->key_ns[agenda->key_count - 1] = time_of(self, next.ms);
        }
        if (next.begins_step) {
            agenda->key_ns[agenda->key_count++] = self->end_ns;
        }
    }
    return true;
}

bool buttons_attach(buttons *self, ports *io, schedule *agenda, const options *given)
{
    *self = (buttons){.io = io, .start_ns = BUTTONS_START_MS * NS_PER_MS};
    if (!choose_levels(&self->keys, given->ladder) || !choose_pins(self, given)) {
        return false;
    }
    for (int i = 0; i < GLCD_CONTACTS; i++) {
        pin_pull_up(self->pins[i]);
    }
    pin_pull_up(self->click);
    return !given->keys || read_script(self, agenda, given->keys);
}

void buttons_free(buttons *self)
{
    glcd_keys_free(&self->script);
}

void buttons_postpone(buttons *self, schedule *agenda, uint64_t ns)
{
    self->start_ns += ns;
    self->end_ns += ns;
    schedule_postpone_keys(agenda, ns);
}

void buttons_set(buttons *self, glcd_contact_change change)
{
    pin_hold_low(self->pins[change.contact], change.down);
    if (change.contact == GLCD_BUTTON_SELECT) {
        pin_hold_low(self->click, change.down);
    }
    if (self->keys.levels[change.contact] != NO_LEVEL) {
        self->keys.is_down[change.contact] = change.down;
        show_level(&self->keys);
    }
}

uint64_t buttons_play(buttons *self)
{
    for (; self->played < self->script.count; self->played++) {
        glcd_key_change next = self->script.changes[self->played];
        if (time_of(self, next.ms) > mcu_now(self->io->chip)) {
            return time_of(self, next.ms);
        }
        buttons_set(self, next.change);
    }
    return NEVER;
}
