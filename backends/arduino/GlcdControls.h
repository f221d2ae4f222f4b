/*
 * Turns buttons and a knob into events, on any board. Each contact lies between its pin and ground.
 *
 *     GlcdKnob knob(a, b, select);                       // a `back` button may follow
 *     GlcdButtons buttons(up, down, select);             // likewise
 *     GlcdButtons buttons(up, down, left, right, select, back);
 *     GlcdControls both(up, down, left, right, select, back, a, b);
 *     GlcdLadder keys(A0);                               // the LCD Keypad Shield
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

#include <glcdkit/ladder.h>
#include <glcdkit/private/arduino_controls.h>

/* Declare it outside any function. */
class GlcdControls : glcd_private::stays_put
{
  public:
    GlcdControls(uint8_t up, uint8_t down, uint8_t left, uint8_t right, uint8_t select,
                 uint8_t back, uint8_t knob_a, uint8_t knob_b)
        : pins{up, down, left, right, select, back, knob_a, knob_b}
    {
        controls.long_press = back == GLCD_NOT_WIRED ? GLCD_LONG_PRESS_BACK : GLCD_LONG_PRESS_NONE;
    }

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

/*
 * Keys on one analogue pin; see <glcdkit/ladder.h> for levels of your own. It takes no interrupt,
 * so analogRead() stays yours too, and read() must be called at least every 30 ms.
 */
class GlcdLadder
{
  public:
    explicit GlcdLadder(uint8_t analogue_pin, const glcd_ladder_levels &levels = glcd_keypad_shield)
        : pin(analogue_pin)
    {
        glcd_ladder_init(&ladder, &levels);
    }

    /* The time of the events counts from here. The first read() calls it if you do not. */
    void begin()
    {
        is_started = true;
        read_ms = (uint16_t)millis();
    }

    /* The next event. With no press, only time has passed. */
    glcd_event read()
    {
        if (!is_started) {
            begin();
        }
        glcd_event event = {(uint16_t)((uint16_t)millis() - read_ms), GLCD_BUTTON_NONE, 0};
        read_ms = (uint16_t)(read_ms + event.elapsed_ms);
        uint16_t unmeasured_ms = (uint16_t)(read_ms - measured_ms);
        if (unmeasured_ms >= MEASURE_MS) {
            measured_ms = read_ms;
            uint16_t reading = (uint16_t)(analogRead(pin) >> EXTRA_BITS);
            glcd_event key = glcd_ladder_update(&ladder, reading, unmeasured_ms);
            event.button = key.button;
            event.repeats = key.repeats;
        }
        return event;
    }

    /* For the options: keys.settings().buttons.repeat_ms = 150. */
    glcd_controls &settings()
    {
        return ladder.controls;
    }

  private:
    /* analogRead() is slow, and too many of them starve the radio of an ESP8266. */
    static constexpr uint8_t MEASURE_MS = 5;
#ifdef ARDUINO_ARCH_ESP32
    static constexpr uint8_t EXTRA_BITS = 2;
#else
    static constexpr uint8_t EXTRA_BITS = 0;
#endif

    uint8_t pin;
    bool is_started = false;
    uint16_t read_ms = 0, measured_ms = 0;
    glcd_ladder ladder;
};

#endif
