/* Buttons and a knob on a board without the AVR's timer, and the application that they work. */
#include "board.h"

#include <GlcdApp.h>
#include <GlcdBacklight.h>
#include <GlcdControls.h>
#include <GlcdHd44780.h>
#include <GlcdKs0108.h>
#include <GlcdSsd1306.h>
#include <Wire.h>
#include <string>
#include <support/random.h>

TestSuite(controls, .fini = board_stop);

enum {
    PIN_A = PIN_INPUTS,
    PIN_B,
    PIN_SELECT,
    PIN_UP,
    PIN_DOWN,
    PIN_LIGHT
};

static GlcdKnob knob(PIN_A, PIN_B, PIN_SELECT);
static double clock_ms; /* of the hand, from the start of its script */

static void move(uint8_t pin, bool closed, double then_ms)
{
    board_schedule(clock_ms, pin, closed);
    board_schedule(clock_ms + 0.05, pin, !closed); /* a bounce */
    board_schedule(clock_ms + 0.1, pin, closed);
    clock_ms += then_ms;
}

static void turn(int clicks, double click_ms)
{
    uint8_t first = clicks > 0 ? PIN_A : PIN_B, second = clicks > 0 ? PIN_B : PIN_A;
    for (int edge = 0; edge < 4 * abs(clicks); edge++) {
        move(edge % 2 ? second : first, edge % 4 < 2, click_ms / 4);
    }
}

static void press(uint8_t pin, double held_ms = 60)
{
    move(pin, true, held_ms);
    move(pin, false, 60);
}

/* A letter for each event, which is a capital for a repeat. `work` is the rest of the loop. */
template <class Work> static std::string events_of(GlcdControls &controls, Work work)
{
    std::string letters;
    unsigned long start_ms = millis(), told_ms = 0;
    while (millis() < start_ms + (unsigned long)clock_ms + 100) {
        work();
        for (glcd_event event; told_ms += (event = controls.read()).elapsed_ms, event.button;) {
            letters += (event.repeats ? "-UDLRSB" : "-udlrsb")[event.button];
        }
    }
    cr_assert(told_ms == millis() - start_ms, "the events tell of %lu ms", told_ms);
    clock_ms = 0;
    return letters;
}

static void start(const char *panel, bool has_pin_interrupts, glcd_model_options options = {})
{
    board_start(panel, options);
    board.has_pin_interrupts = has_pin_interrupts;
}

#define expect_events(expected, controls, ...)                                                     \
    do {                                                                                           \
        std::string letters = events_of(controls, [&] { __VA_ARGS__; });                           \
        cr_assert(letters == expected, "the events: %s", letters.c_str());                         \
    } while (0)

Test(controls, interrupts_lose_nothing_while_the_loop_stands_still)
{
    start("ssd1306", true);
    knob.read();
    for (unsigned long stall_ms : {1, 37, 4000}) {
        turn(6, 120);
        press(PIN_SELECT);
        turn(-2, 200);
        press(PIN_SELECT);
        press(PIN_SELECT, 700);
        expect_events("rrrrrrsllsb", knob, delay(stall_ms));
        for (int count = 0; count < 6; count++) {
            press(PIN_SELECT);
        }
        expect_events("ssssss", knob, delay(stall_ms));
        turn(30, 100);
        expect_events(std::string(30, 'r'), knob, delay(stall_ms));
    }
}

Test(controls, seeded_turns_and_presses_keep_their_order_through_a_stall)
{
    start("ssd1306", true);
    knob.read();
    uint32_t seed = 1;
    for (int round = 0; round < 20; round++) {
        std::string made;
        for (int step = 0; step < 6; step++) {
            char letter = "rlsb"[random_between(&seed, 0, 3)];
            bool is_turn = letter == 'r' || letter == 'l';
            int count = is_turn ? random_between(&seed, 1, 20) : 1;
            if (is_turn) {
                turn(letter == 'r' ? count : -count, 120);
            } else {
                press(PIN_SELECT, letter == 'b' ? 700 : 60);
            }
            made.append((size_t)count, letter);
        }
        expect_events(made, knob, delay(round % 2 ? 20000 : 700));
    }
}

Test(controls, a_fast_turn_repeats_in_a_slow_loop)
{
    start("ssd1306", true);
    knob.read();
    turn(8, 8);
    expect_events("rRRRRRRR", knob, delay(50));
}

static void draw_noise(glcd_surface *s, void *)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, millis() / 8 % 2 ? "abcdefghijklmnop" : "0123456789012345");
}

static void expect_no_loss(GlcdPanel &panel)
{
    knob.read();
    turn(-6, 16);
    press(PIN_SELECT, 30);
    expect_events("lLLLLLs", knob, cr_assert(panel.render(draw_noise)); delay(1));
}

Test(controls, without_interrupts_no_click_is_lost_in_a_frame_on_wire)
{
    start("ssd1306", false);
    static GlcdSsd1306 oled(Wire);
    cr_assert(oled.begin());
    expect_no_loss(oled);
}

Test(controls, without_interrupts_no_click_is_lost_in_a_frame_on_pins)
{
    start("ks0108", false);
    static GlcdKs0108 lcd({0, 1, 2, 3, 4, 5, 6, 7}, PIN_RS, PIN_E, PIN_CS1, PIN_CS2);
    cr_assert(lcd.begin());
    expect_no_loss(lcd);
}

Test(controls, without_interrupts_no_click_is_lost_in_a_frame_on_a_backpack)
{
    glcd_model_options options = {};
    options.backpack = GLCD_MODEL_BACKPACK_COMMON;
    start("hd44780-16x2", false, options);
    static GlcdHd44780 lcd(Wire);
    cr_assert(lcd.begin());
    expect_no_loss(lcd);
}

Test(controls, buttons_beside_a_knob)
{
    start("ssd1306", true);
    static GlcdButtons buttons(PIN_UP, PIN_DOWN, GLCD_NOT_WIRED);
    knob.settings().knob.edges_per_click = 2;
    knob.begin();
    buttons.read();
    press(PIN_DOWN);
    turn(1, 400);
    press(PIN_UP, 530);
    expect_events("duUU", buttons, delay(3));
    cr_assert(knob.read().button == GLCD_BUTTON_RIGHT && knob.read().button == GLCD_BUTTON_RIGHT);
    cr_assert(knob.read().button == GLCD_BUTTON_NONE);
}

static GlcdApp app;
static int count;

static void draw_count(glcd_surface *s, void *)
{
    glcd_printer out(s, 0, 0, &glcd_font_5x7);
    out.print(count);
}

static void update_count(void *, glcd_event event)
{
    count += event.button == GLCD_BUTTON_RIGHT;
}

static void draw_home(glcd_surface *s, void *)
{
    glcd_draw_string(s, 0, 0, &glcd_font_5x7, glcd_string_of(F("Home")));
    glcd_draw_string(s, 0, 8, &glcd_font_5x7, glcd_string_of(String("page")));
}

static void update_home(void *, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        app.open(draw_count, update_count);
    }
}

static void run_app()
{
    for (int ms = (int)clock_ms + 100; ms > 0; ms--) {
        cr_assert(app.run(knob.read()));
        delay(1);
    }
    clock_ms = 0;
}

Test(controls, an_application)
{
    start("hd44780-16x2", true);
    static GlcdHd44780 lcd(PIN_RS, PIN_E, 4, 5, 6, 7);
    cr_assert(lcd.begin());
    app.begin(lcd, draw_home, update_home);
    run_app();
    expect_text("Home|page");
    press(PIN_SELECT);
    turn(3, 100);
    run_app();
    expect_text("3|");
    count = 40;
    app.redraw();
    run_app();
    expect_text("40|");
    press(PIN_SELECT, 700);
    run_app();
    cr_assert(glcd_app_depth(app) == 1);

    static bool beep;
    GLCD_MENU_TABLE(rows, GLCD_MENU_TOGGLE("Beep", &beep));
    cr_assert(app.openMenu(F("Settings"), rows) && app.notify("Saved", 300));
    run_app();
    cr_assert(strstr(board_text(), "Saved"), "%s", board_text());
    clock_ms = 300;
    press(PIN_SELECT);
    run_app();
    cr_assert(beep && app.tell(F("Done")));
    press(PIN_SELECT);
    run_app();
    cr_assert(app.ask(F("Reset?"), [] { count = 0; }));
    turn(-1, 100);
    press(PIN_SELECT);
    run_app();
    cr_assert(count == 0 && glcd_app_depth(app) == 2);
}

Test(controls, an_application_heals_and_works_a_backlight)
{
    start("hd44780-16x2", true);
    static GlcdHd44780 lcd(PIN_RS, PIN_E, 4, 5, 6, 7);
    static GlcdBacklight light(PIN_LIGHT, LOW);
    cr_assert(lcd.begin());
    light.begin(lcd);
    app.begin(lcd, draw_home, update_home);
    run_app();
    glcd_model_power_dip(board.model, board.now);
    expect_text("|");
    clock_ms = 2000;
    run_app();
    expect_text("Home|page");

    glcd_display_set_brightness(lcd, 55);
    cr_assert(board.analog_levels[PIN_LIGHT] == 200);
    glcd_display_sleep(lcd);
    cr_assert(board.analog_levels[PIN_LIGHT] == 255);
}
