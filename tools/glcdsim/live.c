#include "live.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <time.h>

enum {
    SHORTEST_PRESS_MS = 60, /* so that firmware that debounces sees every tap */
    KNOB_EDGE_MS = 3,
    MOST_LAG_MS = 200 /* beyond this it does not try to catch up */
};

static uint64_t real_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * NS_PER_S + (uint64_t)now.tv_nsec;
}

bool live_open(live *self, module *display, buttons *keys, const options *given)
{
    self->display = display;
    self->keys = keys;
    if (given->window) {
        module_glass(display, &self->glass);
        char *title = glcd_host_format("%s - glcdsim", display->chip->firmware->path);
        self->window = glcd_window_open(title, &given->look, &self->glass);
        free(title);
        if (!self->window) {
            return glcd_host_error("--window: there is no display; --screenshot needs none");
        }
    }
    self->origin_ns = real_ns();
    return true;
}

void live_close(live *self)
{
    glcd_window_close(self->window);
}

/* A change waits until the one before has lasted long enough to be seen. */
void live_take_key(live *self)
{
    glcd_contact_change change;
    if (self->window && mcu_now(self->display->chip) >= self->next_key_ns &&
        glcd_window_next_key(self->window, &change)) {
        buttons_set(self->keys, change);
        uint64_t ms = glcd_is_knob(change.contact) ? KNOB_EDGE_MS : SHORTEST_PRESS_MS;
        self->next_key_ns = mcu_now(self->display->chip) + ms * NS_PER_MS;
    }
}

static void keep_pace(live *self)
{
    uint64_t due = self->origin_ns + mcu_now(self->display->chip);
    uint64_t now = real_ns();
    if (now < due) {
        struct timespec rest = {(time_t)((due - now) / NS_PER_S), (long)((due - now) % NS_PER_S)};
        nanosleep(&rest, NULL);
    } else if (now - due > MOST_LAG_MS * NS_PER_MS) {
        self->origin_ns += now - due;
    }
}

bool live_frame(live *self)
{
    fflush(stdout);
    if (self->window) {
        module_glass(self->display, &self->glass);
        glcd_window_show(self->window, &self->glass);
        glcd_window_set_note(self->window, faults_latest(self->display->log));
    }
    keep_pace(self);
    return !self->window || !glcd_window_is_closing(self->window);
}
