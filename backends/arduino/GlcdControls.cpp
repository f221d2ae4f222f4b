/* A file of its own, so that only a sketch with controls links their interrupt handler. */
#include <GlcdControls.h>

#ifndef IRAM_ATTR
#define IRAM_ATTR
#endif

/* For what a handler uses: an ESP8266 needs all of that in RAM. */
#define IN_HANDLER static inline __attribute__((always_inline))

namespace glcd_private
{

struct listener {
    static GlcdControls *first;

    IN_HANDLER uint8_t read_closed(const GlcdControls *self)
    {
        uint8_t closed = 0;
        for (uint8_t pin : self->pins) {
            closed >>= 1;
            if (pin != GLCD_NOT_WIRED && digitalRead(pin) == LOW) {
                closed |= 0x80;
            }
        }
        return closed;
    }

#ifdef GLCD_PRIVATE_HAS_TICK
    IN_HANDLER void listen()
    {
        for (GlcdControls *self = first; self; self = self->next) {
            uint8_t elapsed_ms = (uint8_t)((uint8_t)millis() - self->log.sampled_ms);
            self->log.sampled_ms = (uint8_t)(self->log.sampled_ms + elapsed_ms);
            glcd_controls_sample(&self->controls, read_closed(self), elapsed_ms);
        }
    }

    /* The core runs timer 0 already, and its count passes the compare value once each round. */
    static void start(GlcdControls *self)
    {
        self->log.sampled_ms = (uint8_t)millis();
        TIMSK0 |= _BV(OCIE0A);
    }

    static void catch_up()
    {
    }
#else
    enum : uint8_t {
        KNOB = GLCD_KNOB_A_BIT | GLCD_KNOB_B_BIT,
        BOUNCE_MS = 4,
        STEP_MS = 5, /* the most between two samples */
        ROOM = GLCD_COUNT(contact_log::past)
    };

    /* The knob's contacts after one more edge. */
    IN_HANDLER uint8_t after_edge(uint8_t closed, bool clockwise)
    {
        bool are_alike = (closed & KNOB) == 0 || (closed & KNOB) == KNOB;
        return (closed & KNOB) ^ (are_alike == clockwise ? GLCD_KNOB_A_BIT : GLCD_KNOB_B_BIT);
    }

    IN_HANDLER period end_period(contact_log &log, unsigned long now_ms)
    {
        unsigned long ms = now_ms - log.since_ms;
        period ended = {log.now.closed, log.now.edges, (uint16_t)(ms < 60000 ? ms : 60000)};
        log.since_ms = now_ms;
        log.now.edges = 0;
        return ended;
    }

    /* A bounce, and what the log has no room for, join the period that follows. */
    IN_HANDLER void look(GlcdControls *self)
    {
        contact_log &log = self->log;
        uint8_t closed = read_closed(self);
        unsigned long now_ms = millis();
        int turn = ((closed & KNOB) == after_edge(log.now.closed, true)) -
                   ((closed & KNOB) == after_edge(log.now.closed, false));
        bool has_pressed =
            ((closed ^ log.now.closed) & ~KNOB) && now_ms - log.since_ms >= BOUNCE_MS;
        bool has_turned_back = turn * log.now.edges < 0 && now_ms - log.edge_ms >= BOUNCE_MS;
        uint8_t used = (uint8_t)(log.written - log.played);
        /* Half of the log is kept for presses. Beyond that, a turn back cancels clicks. */
        if ((has_pressed && used < ROOM) || (has_turned_back && used < ROOM / 2)) {
            period ended = end_period(log, now_ms);
            period &entry = log.past[log.written++ % ROOM];
            entry.closed = ended.closed, entry.edges = ended.edges, entry.ms = ended.ms;
        }
        if (turn != 0) {
            log.edge_ms = now_ms;
        }
        log.now.edges = (int16_t)(log.now.edges + turn);
        log.now.closed = closed;
    }

    static void listen();

    /* An STM32's ports share 16 lines, and mbed halts if two pins ask for the same. */
    static bool claim_interrupt(uint8_t pin)
    {
#if defined(ARDUINO_ARCH_MBED) && defined(TARGET_STM)
        static unsigned taken;
        unsigned line = 1U << (digitalPinToPinName(pin) & 15);
        bool is_free = !(taken & line);
        taken |= line;
        return is_free;
#else
        int interrupt = (int)digitalPinToInterrupt(pin);
        return interrupt >= 0;
#endif
    }

    static void start(GlcdControls *self)
    {
        self->log.now.closed = read_closed(self);
        self->log.knob = self->log.now.closed & KNOB;
        self->log.since_ms = millis();
        on_pause() = catch_up;
        /* The knob's pins are the last, and have most need of an interrupt. */
        for (size_t i = sizeof self->pins; i-- > 0;) {
            uint8_t pin = self->pins[i];
            if (pin != GLCD_NOT_WIRED && claim_interrupt(pin)) {
                attachInterrupt(digitalPinToInterrupt(pin), listen, CHANGE);
#ifdef ARDUINO_ARCH_MBED
                pinMode(pin, INPUT_PULLUP); /* attachInterrupt has taken it away */
#endif
            }
        }
    }

    static void hold(GlcdControls *self, uint8_t buttons, uint16_t ms)
    {
        do {
            uint8_t part = (uint8_t)(ms < STEP_MS ? ms : (uint16_t)STEP_MS);
            glcd_controls_sample(&self->controls, buttons | self->log.knob, part);
            ms = (uint16_t)(ms - part);
        } while (ms != 0);
    }

    /* The edges are spread over the period, so that slow clicks do not pass for a fast turn. */
    static void play(GlcdControls *self, period past)
    {
        uint8_t buttons = past.closed & (uint8_t)~KNOB;
        hold(self, buttons, 0);
        for (uint16_t left = (uint16_t)(past.edges < 0 ? -past.edges : past.edges); left > 0;
             left--) {
            uint16_t share = past.ms / left;
            past.ms = (uint16_t)(past.ms - share);
            self->log.knob = after_edge(self->log.knob, past.edges > 0);
            hold(self, buttons, share);
        }
        self->log.knob = past.closed & KNOB;
        hold(self, buttons, past.ms);
    }

    static void catch_up()
    {
        for (GlcdControls *self = first; self; self = self->next) {
            contact_log &log = self->log;
            for (bool is_now = false; !is_now;) {
                noInterrupts();
                look(self);
                is_now = log.played == log.written;
                period next = is_now ? end_period(log, millis()) : log.past[log.played++ % ROOM];
                interrupts();
                play(self, next);
            }
        }
    }
#endif
};

GlcdControls *listener::first;

#ifndef GLCD_PRIVATE_HAS_TICK
void IRAM_ATTR listener::listen()
{
    for (GlcdControls *self = first; self; self = self->next) {
        look(self);
    }
}
#endif

} // namespace glcd_private

using glcd_private::listener;

#ifdef GLCD_PRIVATE_HAS_TICK
ISR(TIMER0_COMPA_vect)
{
    listener::listen();
}
#endif

void GlcdControls::begin()
{
    if (is_started) {
        return;
    }
    is_started = true;
    for (uint8_t pin : pins) {
        if (pin != GLCD_NOT_WIRED) {
            pinMode(pin, INPUT_PULLUP);
        }
    }
    /* The first levels count as the knob's rest, so the pull-ups must have raised the lines. */
    delayMicroseconds(1000);
    listener::start(this);
    next = listener::first;
    noInterrupts();
    listener::first = this;
    interrupts();
}

glcd_event GlcdControls::read()
{
    begin();
    listener::catch_up();
    return glcd_controls_read(&controls);
}
