/*
 * A board of 240 MHz whose pins, Wire and SPI lead into models of panels. It is as quick as the API
 * allows: digitalWrite takes a cycle, and delayMicroseconds a microsecond less than it is asked
 * for.
 */
#ifndef TEST_ARDUINO_BOARD_H
#define TEST_ARDUINO_BOARD_H

#include <Arduino.h>
#include <criterion/criterion.h>
#include <glcdkit.h>

extern "C" {
#include <models/chips.h>
}

/* Pins 0 to 7 are D0 to D7. Up to RST, a pin's number is its bit in a glcd_lines. */
enum {
    PIN_RS = 8,
    PIN_RW,
    PIN_E,
    PIN_E2,
    PIN_CS1,
    PIN_CS2,
    PIN_CS3,
    PIN_RST,
    PIN_CLOCK,
    PIN_DATA,
    PIN_INPUTS = 20, /* and the next seven */
    PIN_COUNT = 40
};

struct test_board {
    glcd_model *model;
    glcd_model *second; /* on the same SPI, D/C and RST, with PIN_CS2 for its CS */
    glcd_time now;
    glcd_time longest_stretch; /* without a yield */
    bool has_pin_interrupts;
    bool is_in_ticker;
    int analog_levels[PIN_COUNT]; /* as analogWrite() has set them */
};

/* Criterion gives each test a process of its own. A fault of the bus fails the test. */
extern test_board board;

glcd_model *board_make_panel(const char *name, glcd_model_options options = {});
void board_start(const char *panel, glcd_model_options options = {});
void board_start_backpack(uint8_t address); /* on a 16x2 */
void board_stop();

/* Closes or opens the contact on an input, so many ms from now. Give these in the order of time. */
void board_schedule(double after_ms, uint8_t pin, bool closed);

/* The glass shows just what `draw` puts on a plain surface of its size, and that is not blank. */
void expect_picture(glcd_draw_fn *draw, const glcd_model *model = board.model);

/* The codes on the glass, a '|' between rows, with trailing blanks cut and slots as '0' to '7'. */
const char *board_text();

#define expect_text(expected)                                                                      \
    cr_assert(strcmp(board_text(), expected) == 0, "the glass: %s", board_text())

#endif
