#include "inject.h"

#include "scan.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdlib.h>
#include <string.h>

typedef enum mishap {
    UNPLUG,
    NACK,
    SDA_LOW,
    DEAD,
    STUCK_LOW,
    STUCK_HIGH,
    BRIDGE,
    STRAY_E, /* this and the rest take one moment */
    POWER_DIP,
    RESET
} mishap;

static const char *const names[] = {"unplug",    "nack",       "sda-low", "dead",
                                    "stuck-low", "stuck-high", "bridge",  "stray-e",
                                    "power-dip", "reset",      NULL};

typedef struct injection {
    injections *owner;
    mishap kind;
    uint32_t value; /* lines, a chip's bit, or clocks */
    bool active, over;
} injection;

static void apply_damage(const injections *self)
{
    glcd_model_damage sum = {0};
    for (const injection *each = self->list; each < self->list + self->count; each++) {
        if (each->active) {
            sum.absent |= each->kind == UNPLUG;
            sum.nack |= each->kind == NACK;
            sum.dead_chips |= (uint8_t)(each->kind == DEAD ? each->value : 0);
            sum.stuck_low |= each->kind == STUCK_LOW ? each->value : 0;
            sum.stuck_high |= each->kind == STUCK_HIGH ? each->value : 0;
            sum.bridged |= each->kind == BRIDGE ? each->value : 0;
        }
    }
    self->display->damage = sum;
    glcd_model_set_damage(self->display->model, module_now(self->display), &sum);
}

static void apply(injection *self, bool active)
{
    self->active = active;
    if (self->kind == SDA_LOW) {
        i2c_jam(self->owner->bus, active, self->value);
    } else {
        apply_damage(self->owner);
    }
}

static void begin(void *context)
{
    injection *self = context;
    module *display = self->owner->display;
    if (self->kind == STRAY_E) {
        glcd_model_stray_pulse(display->model, module_now(display));
    } else if (self->kind == POWER_DIP) {
        glcd_model_power_dip(display->model, module_now(display));
    } else if (self->kind == RESET) {
        mcu_reset(display->chip);
    } else if (!self->over) {
        apply(self, true);
    }
}

static void end(void *context)
{
    injection *self = context;
    self->over = true;
    apply(self, false);
}

static bool read_line(injection *self, const char *name)
{
    wire which = wiring_find(name);
    if (which >= WIRE_MODEL_LINES) {
        return glcd_host_error("--inject: '%s' is not one of the lines d0-d7, rs, rw, e, e2, "
                               "cs1-cs3, rst, dc, cs",
                               name);
    }
    self->value |= WIRE_BIT(which);
    return true;
}

static bool read_bridge(injection *self, char *value)
{
    char *colon = strchr(value, ':');
    if (colon) {
        *colon = '\0';
        if (!read_line(self, value) || !read_line(self, colon + 1)) {
            return false;
        }
    }
    return __builtin_popcount(self->value) == 2 ||
           glcd_host_error("--inject: bridge takes two lines, as in bridge=d2:d3");
}

/* `value` is what follows the equals sign, or NULL. */
static bool read_value(injection *self, char *value)
{
    const char *name = names[self->kind];
    long most = self->kind == DEAD ? self->owner->display->panel.chips : 1000;
    long number = 0;
    if (!value) {
        return self->kind < DEAD || self->kind > BRIDGE ||
               glcd_host_error("--inject: %s needs a value; see --help", name);
    }
    switch (self->kind) {
    case SDA_LOW:
    case DEAD:
        if (!glcd_host_parse_number(value, 1, most, &number)) {
            return glcd_host_error("--inject: %s takes a number from 1 to %ld, not '%s'", name,
                                   most, value);
        }
        self->value = self->kind == DEAD ? 1U << (number - 1) : (uint32_t)number;
        return true;
    case STUCK_LOW:
    case STUCK_HIGH:
        return read_line(self, value);
    case BRIDGE:
        return read_bridge(self, value);
    default:
        return glcd_host_error("--inject: %s takes no value", name);
    }
}

/* What the mishap needs and the board lacks, or NULL. */
static const char *lack(const injection *self)
{
    const module *display = self->owner->display;
    if (self->kind != RESET && !display->model) {
        return "a panel";
    }
    if ((self->kind == NACK || self->kind == SDA_LOW) && display->wires.bus != BUS_I2C) {
        return "a panel on I2C";
    }
    return self->kind == STRAY_E && !display->panel.controller->parallel ? "a panel with an E line"
                                                                         : NULL;
}

/* Ends the text at a separator, and returns what follows, or NULL. */
static char *cut(char *text, char separator)
{
    char *found = strchr(text, separator);
    if (found) {
        *found++ = '\0';
    }
    return found;
}

static bool read_injection(injection *self, char *text, span *during)
{
    const char *when = cut(text, '@');
    char *value = cut(text, '=');
    int kind = scan_option_choice("--inject", text, names);
    if (kind < 0) {
        return false;
    }
    self->kind = (mishap)kind;
    if (lack(self)) {
        return glcd_host_error("--inject: %s needs %s", text, lack(self));
    }
    if (!read_value(self, value) ||
        !schedule_read_span(self->owner->display->agenda, "--inject", when ? when : "0", during)) {
        return false;
    }
    return self->kind < STRAY_E || (when && !during->ends) ||
           glcd_host_error("--inject: %s takes one moment, as in %s@200", text, text);
}

bool injections_schedule(injections *self, module *display, i2c *bus, option_list texts)
{
    *self = (injections){display, bus, glcd_host_alloc(texts.count + 1, sizeof(injection)), 0};
    for (; self->count < texts.count; self->count++) {
        injection *next = &self->list[self->count];
        next->owner = self;
        span during = {0};
        char *copy = glcd_host_format("%s", texts.items[self->count]);
        bool good = read_injection(next, copy, &during);
        free(copy);
        if (!good) {
            return false;
        }
        schedule_add(display->agenda, during.start, begin, next, texts.items[self->count]);
        if (during.ends) {
            schedule_add(display->agenda, during.end, end, next, NULL);
        }
    }
    return true;
}

void injections_free(injections *self)
{
    free(self->list);
}
