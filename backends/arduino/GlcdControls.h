/*
 * Turns buttons and a knob into events, on any board. Each contact lies between its pin and ground.
 *
 *     GlcdKnob knob(a, b, select);                       // a `back` button may follow
 *     GlcdButtons buttons(up, down, select);             // likewise
 *     GlcdButtons buttons(up, down, left, right, select, back);
 *     GlcdControls both(up, down, left, right, select, back, a, b);
 *
 *     glcd_event event = knob.read();                    // in loop()
 *
 * Any pin may be GLCD_NOT_WIRED. Without a `back` button, a long press of SELECT is BACK. If the
 * knob counts the wrong way round, swap `a` and `b`.
 *
 * A classic AVR samples the pins each millisecond, from the compare interrupt A of timer 0, which
 * disturbs neither millis() nor analogWrite(). Other boards take an interrupt on each pin. A pin
 * that has none is looked at by read(), and by the panel's bus between its transfers.
 */
#ifndef GLCDKIT_ARDUINO_CONTROLS_H
#define GLCDKIT_ARDUINO_CONTROLS_H

#include <glcdkit/controls.h>
#include <glcdkit/private/arduino_controls.h>

/* Declare it outside any function. */
class GlcdControls
{
  public:
    GlcdControls(uint8_t up, uint8_t down, uint8_t left, uint8_t right, uint8_t select,
                 uint8_t back, uint8_t knob_a, uint8_t knob_b)
        : pins{up, down, left, right, select, back, knob_a, knob_b}
    {
        controls.long_press = back == GLCD_NOT_WIRED ? GLCD_LONG_PRESS_BACK : GLCD_LONG_PRESS_NONE;
    }

    GlcdControls(const GlcdControls &) = delete;
    GlcdControls &operator=(const GlcdControls &) = delete;

    /* Turns the pull-ups on and starts to listen. The first read() does so if you do not. */
    void begin();

    /* The next event. It never waits: with no press, only time has passed. */
    glcd_event read();

    /* For the options, before begin(): knob.settings().knob.edges_per_click = 2. */
    glcd_controls &settings()
    {
        return controls;
    }

  private:
    uint8_t pins[8]; /* in the order of the bits that glcd_controls_sample takes */
    bool is_started = false;
    GlcdControls *next = nullptr; /* of those that have started */
    glcd_private::contact_log log = {};
    glcd_controls controls = {};

    friend struct glcd_private::listener;
};

class GlcdKnob : public GlcdControls
{
  public:
    GlcdKnob(uint8_t a, uint8_t b, uint8_t select, uint8_t back = GLCD_NOT_WIRED)
        : GlcdControls(GLCD_NOT_WIRED, GLCD_NOT_WIRED, GLCD_NOT_WIRED, GLCD_NOT_WIRED, select, back,
                       a, b)
    {
    }
};

class GlcdButtons : public GlcdControls
{
  public:
    GlcdButtons(uint8_t up, uint8_t down, uint8_t select, uint8_t back = GLCD_NOT_WIRED)
        : GlcdButtons(up, down, GLCD_NOT_WIRED, GLCD_NOT_WIRED, select, back)
    {
    }

    GlcdButtons(uint8_t up, uint8_t down, uint8_t left, uint8_t right, uint8_t select,
                uint8_t back = GLCD_NOT_WIRED)
        : GlcdControls(up, down, left, right, select, back, GLCD_NOT_WIRED, GLCD_NOT_WIRED)
    {
    }
};

#endif
