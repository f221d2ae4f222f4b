/*
 * Buttons and a knob. The kernel notes each edge with its time, and this file plays them to a
 * glcd_controls as a timer's interrupt would have seen them, however late it comes to that.
 */
#include <linux/linux_private.h>

#ifdef __linux__
#include <errno.h>
#include <linux/gpio.h>
#include <poll.h>
#include <unistd.h>

enum {
    BUTTONS = 0x3F,
    PRESSED_MS = 5, /* between looks at a button that is down, which may settle or repeat */
    RETRY_MS = 1000
};

static void give_up(glcd_linux_controls *self, int number)
{
    glcd_linux_close_controls(self);
    glcd_private_linux_explain(&self->error, number, glcd_private_linux_chip_name(&self->lines),
                               "gpio");
    self->replay.closed = 0;
}

static void read_levels(glcd_linux_controls *self)
{
    uint32_t levels = 0;
    int number = glcd_private_linux_get(&self->lines, &levels);
    self->replay.closed = (uint8_t)((~levels & self->lines.given) >> LINE_UP);
    self->replay.has_gap = false;
    if (number != 0) {
        give_up(self, number);
    }
}

static void connect_lines(glcd_linux_controls *self, uint64_t now_ms)
{
    if (self->lines.fd >= 0 || !(self->lines.given & CONTACTS) || now_ms < self->replay.retry_ms) {
        return;
    }
    self->replay.retry_ms = now_ms + RETRY_MS;
    if (glcd_private_linux_claim(&self->lines, &self->error) == GLCD_OK) {
        glcd_private_linux_wait_us(NULL, 1000); /* for the pull-ups */
        self->replay.serial = 0;
        read_levels(self);
    }
}

glcd_status glcd_linux_open_controls(glcd_linux_controls *controls, const char *wiring)
{
    *controls = (glcd_linux_controls){.replay.ms = glcd_private_linux_ms()};
    glcd_private_linux_parse(&controls->lines, wiring, 0, CONTACTS | BIT(OPTION_CHIP),
                             &controls->error);
    if (!(controls->lines.given & BIT(LINE_BACK))) {
        controls->controls.long_press = GLCD_LONG_PRESS_BACK;
    }
    connect_lines(controls, controls->replay.ms);
    glcd_controls_sample(&controls->controls, controls->replay.closed, 0); /* the knob's rest */
    return glcd_private_linux_status(&controls->error);
}

void glcd_linux_close_controls(glcd_linux_controls *controls)
{
    glcd_private_linux_release(&controls->lines.fd);
}

/* True if there is something to read. Without lines it only sleeps. */
static bool await(const glcd_linux_controls *self, int ms)
{
    return poll(&(struct pollfd){.fd = self->lines.fd, .events = POLLIN}, 1, ms) > 0;
}

static bool fetch_edge(glcd_linux_controls *self)
{
    glcd_private_linux_replay *replay = &self->replay;
    struct gpio_v2_line_event edge;
    if (self->lines.fd < 0 || !await(self, 0)) {
        return false;
    }
    if (read(self->lines.fd, &edge, sizeof edge) != (ssize_t)sizeof edge) {
        give_up(self, errno);
        return false;
    }
    replay->has_gap |= edge.seqno != replay->serial + 1;
    replay->serial = edge.seqno;
    replay->edge_ms = edge.timestamp_ns / 1000000;
    for (int name = LINE_UP; name < LINE_COUNT; name++) {
        if (self->lines.given & BIT(name) && self->lines.numbers[name] == edge.offset) {
            bool is_low = edge.id == GPIO_V2_LINE_EVENT_FALLING_EDGE;
            bool is_closed = is_low != (bool)(self->lines.inverted & BIT(name));
            uint32_t bit = BIT(name - LINE_UP);
            replay->closed_after_edge =
                (uint8_t)(is_closed ? replay->closed | bit : replay->closed & ~bit);
        }
    }
    return true;
}

/* Plays up to the first press or click, so that the queue of the glcd_controls never fills. */
static void play(glcd_linux_controls *self, uint64_t now_ms, glcd_event *event)
{
    glcd_private_linux_replay *replay = &self->replay;
    bool may_have_more = true;
    for (;;) {
        glcd_event next = glcd_controls_read(&self->controls);
        next.elapsed_ms += event->elapsed_ms;
        *event = next;
        if (event->button != GLCD_BUTTON_NONE || event->elapsed_ms == UINT16_MAX) {
            return;
        }
        if (!replay->has_edge && may_have_more) {
            may_have_more = replay->has_edge = fetch_edge(self);
        }
        if (replay->ms < (replay->has_edge ? replay->edge_ms : now_ms)) {
            replay->ms++;
            glcd_controls_sample(&self->controls, replay->closed, 1);
        } else if (replay->has_edge) {
            replay->has_edge = false;
            replay->closed = replay->closed_after_edge;
            glcd_controls_sample(&self->controls, replay->closed, 0);
        } else {
            break;
        }
    }
    if (replay->has_gap && self->lines.fd >= 0) { /* the kernel has dropped edges */
        read_levels(self);
    }
}

glcd_event glcd_linux_wait(glcd_linux_controls *controls, uint16_t most_ms)
{
    glcd_event event = {0};
    uint64_t now_ms = glcd_private_linux_ms();
    for (uint64_t end_ms = now_ms + most_ms;; now_ms = glcd_private_linux_ms()) {
        connect_lines(controls, now_ms);
        play(controls, now_ms, &event);
        if (event.button != GLCD_BUTTON_NONE || event.elapsed_ms == UINT16_MAX ||
            now_ms >= end_ms || glcd_linux_is_stopping()) {
            return event;
        }
        bool is_pressed = (controls->replay.closed | controls->controls.buttons.stable) & BUTTONS;
        int left_ms = (int)(end_ms - now_ms);
        await(controls, is_pressed && left_ms > PRESSED_MS ? PRESSED_MS : left_ms);
    }
}
#endif
