#include "board.h"

#include <SPI.h>
#include <Wire.h>
#include <deque>

test_board board;
TwoWire Wire;
SecondWire Wire1;
twi_unit twi_units[2];
SPIClass SPI, SPI1;

namespace
{

const glcd_time CYCLE_NS = 4;
const glcd_time CLOCK_PHASE_NS = 300;

struct change {
    glcd_time time;
    uint8_t pin;
    bool closed;
};

struct pin_state {
    PinMode mode;
    bool is_high, is_closed;
    void (*handler)();
};

glcd_panel panel;
pin_state pins[PIN_COUNT];
std::deque<change> changes;
glcd_time yielded, clock_moved, clock_rose;
unsigned shifted = 1; /* the bits so far, after a 1 */
bool interrupts_are_off;

void on_fault(void *, const glcd_fault *fault)
{
    char text[GLCD_MESSAGE_SIZE];
    cr_assert_fail("%s, at %llu ns", glcd_fault_describe(fault, text),
                   (unsigned long long)fault->time);
}

void pass(glcd_time ns)
{
    glcd_time end = board.now + ns;
    while (!interrupts_are_off && !changes.empty() && changes.front().time <= end) {
        change next = changes.front();
        changes.pop_front();
        board.now = next.time > board.now ? next.time : board.now;
        pins[next.pin].is_closed = next.closed;
        if (pins[next.pin].handler) {
            pins[next.pin].handler();
        }
    }
    board.now = end;
    if (board.now - yielded > board.longest_stretch) {
        board.longest_stretch = board.now - yielded;
    }
}

/* RST has a pull-up, and so has the CS of a second panel. */
void drive_lines()
{
    glcd_lines lines = 0;
    for (int pin = 0; pin <= PIN_RST; pin++) {
        bool is_pulled_up = pin == PIN_RST || (board.second && pin == PIN_CS2);
        lines |= (pins[pin].mode == OUTPUT ? pins[pin].is_high : is_pulled_up) ? 1U << pin : 0;
    }
    glcd_model_set_lines(board.model, board.now, lines, pins[0].mode == OUTPUT ? 0xFF : 0xF0);
    if (board.second) {
        lines = (lines & ~(glcd_lines)GLCD_LINE_CS1) | (lines >> 1 & GLCD_LINE_CS1);
        glcd_model_set_lines(board.second, board.now, lines, 0);
    }
}

void deliver(uint8_t byte, glcd_time period)
{
    for (glcd_model *model : {board.model, board.second}) {
        if (model) {
            glcd_model_check_spi_clock(model, board.now, period);
            glcd_model_spi_write(model, board.now, byte);
        }
    }
}

void move_clock(bool rises)
{
    cr_assert(board.now - clock_moved >= CLOCK_PHASE_NS, "a phase of the clock is too short");
    clock_moved = board.now;
    if (rises) {
        shifted = shifted << 1 | pins[PIN_DATA].is_high;
        if (shifted > UINT8_MAX) {
            deliver((uint8_t)shifted, board.now - clock_rose);
            shifted = 1;
        }
        clock_rose = board.now;
    }
}

} // namespace

/* ---- Arduino.h ---- */

void analogWrite(uint8_t pin, int level)
{
    cr_assert(pin < PIN_COUNT);
    board.analog_levels[pin] = level;
}

void pinMode(uint8_t pin, PinMode mode)
{
    cr_assert(pin < PIN_COUNT);
    pins[pin].mode = mode;
    pass(CYCLE_NS);
    if (pin <= PIN_RST) {
        drive_lines();
    }
}

void digitalWrite(uint8_t pin, PinStatus level)
{
    if (pin >= PIN_COUNT || pins[pin].mode != OUTPUT) {
        cr_assert_fail("pin %d is no output", pin);
    }
    pass(CYCLE_NS);
    bool has_changed = pins[pin].is_high != (level == HIGH);
    pins[pin].is_high = level == HIGH;
    if (pin == PIN_CLOCK && has_changed) {
        move_clock(level == HIGH);
    } else if (pin <= PIN_RST) {
        drive_lines();
    }
}

PinStatus digitalRead(uint8_t pin)
{
    return pins[pin].mode == INPUT_PULLUP && !pins[pin].is_closed ? HIGH : LOW;
}

unsigned long millis()
{
    return (unsigned long)(board.now / GLCD_MS(1));
}

void delay(unsigned long ms)
{
    pass(GLCD_MS(ms));
}

void delayMicroseconds(unsigned microseconds)
{
    pass(GLCD_US(microseconds - 1) + CYCLE_NS);
}

void yield()
{
    cr_assert(!board.is_in_ticker, "an ESP8266 panics");
    if (SPI.clock != 0 || SPI1.clock != 0 || interrupts_are_off) {
        cr_assert_fail("another task would find the SPI bus or the interrupts taken");
    }
    yielded = board.now;
}

void optimistic_yield(uint32_t)
{
    if (!board.is_in_ticker) {
        yield();
    }
}

int digitalPinToPinName(uint8_t pin)
{
    return pin;
}

int digitalPinToInterrupt(uint8_t pin)
{
    return board.has_pin_interrupts ? pin + 100 : -1;
}

void attachInterrupt(int interrupt, void (*handler)(), PinStatus when)
{
    cr_assert(interrupt >= 100 && when == CHANGE);
#ifdef ARDUINO_ARCH_MBED
    for (int pin = (interrupt - 100) % 16; pin < PIN_COUNT; pin += 16) {
        cr_assert(!pins[pin].handler, "two pins on one line halt a Giga");
    }
    pins[interrupt - 100].mode = INPUT;
#endif
    pins[interrupt - 100].handler = handler;
}

void noInterrupts()
{
    interrupts_are_off = true;
}

void interrupts()
{
    interrupts_are_off = false;
}

/* ---- Wire.h ---- */

void TestI2c::begin()
{
    is_begun = true;
#ifdef TWBR
    twi_units[this != &Wire].control = 1 << TWEN;
    twi_units[this != &Wire].rate = 72;
#endif
}

void TestI2c::setClock(uint32_t hertz)
{
    cr_assert(is_begun);
    clock = !has_two_clocks ? hertz : hertz < 200000 ? 100000 : 400000;
    clock_changes++;
}

void TestI2c::beginTransmission(uint8_t address)
{
    target = address;
    length = 0;
}

size_t TestI2c::write(const uint8_t *bytes, size_t count)
{
    count = count < room - length ? count : room - length;
    memcpy(buffer + length, bytes, count);
    length += count;
    return count;
}

uint8_t TestI2c::endTransmission()
{
    transfers++;
    if (is_stuck) {
        cr_assert(timeout_us != 0, "Wire would hang");
        pass(GLCD_US(timeout_us));
        return 5;
    }
#ifdef TWBR
    const twi_unit &unit = twi_units[this != &Wire];
    cr_assert(unit.control != 0, "the unit was not begun");
    clock = (uint32_t)(F_CPU / (16U + 2U * unit.rate));
#endif
    glcd_time period = GLCD_MS(1000) / clock;
    pass(9 * period);
    if (!has_panel || !glcd_model_i2c_start(board.model, board.now, target, false)) {
        return no_answer;
    }
    glcd_model_check_i2c_clock(board.model, board.now, period);
    for (size_t i = 0; i < length; i++) {
        pass(9 * period);
        if (!glcd_model_i2c_write(board.model, board.now, buffer[i])) {
            return 3;
        }
    }
    glcd_model_i2c_stop(board.model, board.now);
    return 0;
}

/* ---- SPI.h ---- */

void SPIClass::begin()
{
    is_begun = true;
}

void SPIClass::beginTransaction(SPISettings settings)
{
    cr_assert(is_begun && clock == 0 && settings.order == MSBFIRST && settings.mode == SPI_MODE0);
    clock = settings.clock;
}

uint8_t SPIClass::transfer(uint8_t byte)
{
    if (clock == 0) {
        cr_assert_fail("a transfer outside a transaction");
    }
    pass(8 * GLCD_MS(1000) / clock);
    deliver(byte, GLCD_MS(1000) / clock);
    return 0;
}

void SPIClass::endTransaction()
{
    clock = 0;
}

/* ---- For the tests ---- */

glcd_model *board_make_panel(const char *name, glcd_model_options options)
{
    char error[GLCD_MESSAGE_SIZE];
    cr_assert(glcd_panel_parse(name, &panel, error), "%s", error);
    options.on_fault = on_fault;
    options.clone_timing = true;
    options.clock_khz = strstr(name, "hd44780") ? 190 : 0;
    glcd_model *model = glcd_model_new(&panel, &options, error);
    cr_assert(model, "%s", error);
    return model;
}

void board_start(const char *name, glcd_model_options options)
{
    board_stop();
    board.model = board_make_panel(name, options);
}

void board_start_backpack(uint8_t address)
{
    glcd_model_options options = {};
    options.backpack = GLCD_MODEL_BACKPACK_COMMON;
    options.address = address;
    board_start("hd44780-16x2", options);
}

void board_stop()
{
    for (glcd_model *model : {board.model, board.second}) {
        if (model) {
            glcd_model_free(model);
        }
    }
    board = test_board();
    memset(pins, 0, sizeof pins);
    yielded = clock_moved = clock_rose = 0;
}

void board_schedule(double after_ms, uint8_t pin, bool closed)
{
    changes.push_back({board.now + (glcd_time)(after_ms * 1e6), pin, closed});
}

void expect_picture(glcd_draw_fn *draw, const glcd_model *model)
{
    static glcd_glass glass;
    static uint8_t frame[GLCD_FRAME_BYTES(256, 256)];
    glcd_model_glass(model, board.now, &glass);
    glcd_surface s;
    glcd_surface_init(&s, frame, (int16_t)glass.width, (int16_t)glass.height);
    glcd_clear(&s);
    draw(&s, nullptr);
    int wrong = 0, inked = 0;
    for (int16_t y = 0; y < glass.height; y++) {
        for (int16_t x = 0; x < glass.width; x++) {
            inked += glcd_get_pixel(&s, x, y);
            wrong += glcd_get_pixel(&s, x, y) != (glass.pixels[y][x] != 0);
        }
    }
    cr_assert(wrong == 0 && inked > 20, "%d pixels are wrong, and %d should be set", wrong, inked);
}

const char *board_text()
{
    static char text[4 * 41];
    char *end = text;
    for (int row = 0; row < panel.rows; row++) {
        for (int column = 0; column < panel.columns; column++) {
            int code = glcd_model_code_at(board.model, column, row);
            *end++ = (char)(code < 0 ? ' ' : code < 8 ? '0' + code : code);
        }
        while (end > text && end[-1] == ' ') {
            end--;
        }
        *end++ = row + 1 < panel.rows ? '|' : '\0';
    }
    return text;
}
