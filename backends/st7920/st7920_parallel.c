/* The ST7920 on an HD44780's bus, which waits after each byte and not before it. */
#include <display/watchdog.h>
#include <st7920/st7920_chip.h>

enum {
    WAKE = GLCD_HD44780_E | GLCD_HD44780_SINGLE | GLCD_HD44780_BLIND,
    WAKE_US = 200
};

enum {
    AT_FIRST_PULSE = HALF_POWER_UP_MS,
    AT_PULSES = AT_FIRST_PULSE + CLEAR_MS,
    AT_TEXT,
    AT_GRAPHICS = AT_TEXT + CLEAR_MS
};

static glcd_status stop(const glcd_hd44780_bus *bus, glcd_status status)
{
    return status == GLCD_OK && bus->stop ? bus->stop(bus->context) : status;
}

static glcd_status wait_a_millisecond(const glcd_hd44780_bus *bus)
{
    return stop(bus, bus->write(bus->context, GLCD_HD44780_BLIND, 0, 1000));
}

static glcd_status write_run(void *context, const glcd_st7920_run *run)
{
    const glcd_hd44780_bus *bus = ((const glcd_st7920 *)context)->bus;
    uint8_t access = run->row ? GLCD_HD44780_E | GLCD_HD44780_RS : GLCD_HD44780_E;
    glcd_status status = GLCD_OK;
    for (uint8_t i = 0; i < run->count && status == GLCD_OK; i++) {
        status = bus->write(bus->context, access, glcd_st7920_take(run, i),
                            i + 1 == run->count ? run->first_us : run->next_us);
    }
    return stop(bus, status);
}

static glcd_status pulse(const glcd_hd44780_bus *bus, uint8_t function)
{
    return bus->write(bus->context, WAKE, function, WAKE_US);
}

/*
 * Three pulses reach the 8-bit mode from any state, even between two nibbles; the first may
 * complete a command that takes long. Those that follow a change of instruction set count for
 * nothing, so there are five. These are the four after the first.
 */
static glcd_status regain_step(const glcd_st7920 *lcd)
{
    const glcd_hd44780_bus *bus = lcd->bus;
    glcd_status status = GLCD_OK;
    for (uint8_t left = 4; left > 0 && status == GLCD_OK; left--) {
        status = pulse(bus, FUNCTION | EIGHT_BITS);
    }
    return status == GLCD_OK ? pulse(bus, lcd->function) : status;
}

static glcd_status start(glcd_st7920 *lcd)
{
    const glcd_hd44780_bus *bus = lcd->bus;
    uint8_t features = 0;
    lcd->has_picture = false;
    glcd_status status = bus->start ? bus->start(bus->context, &features) : GLCD_OK;
    lcd->function = features & GLCD_HD44780_HAS_8_BITS ? FUNCTION | EIGHT_BITS : FUNCTION;
    if (status == GLCD_OK && bus->set_backlight) {
        status = bus->set_backlight(bus->context, UINT8_MAX);
    }
    return status;
}

static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_st7920 *lcd = (glcd_st7920 *)display;
    const uint8_t step = step_of(display, how);
    glcd_status status = GLCD_OK;
    if (step == 0) {
        status = start(lcd);
    } else if (step == AT_FIRST_PULSE) {
        status = pulse(lcd->bus, FUNCTION | EIGHT_BITS);
    } else if (step == AT_PULSES) {
        status = regain_step(lcd);
    } else if (step == AT_TEXT) {
        status = glcd_private_st7920_set_up_text(lcd);
    } else if (step == AT_GRAPHICS) {
        return glcd_private_st7920_set_up_graphics(lcd);
    }
    if (status == GLCD_OK) {
        status = wait_a_millisecond(lcd->bus);
    }
    return status == GLCD_OK ? GLCD_MORE : status;
}

static const glcd_driver driver = {set_up, glcd_private_st7920_send, glcd_private_st7920_finish};

glcd_status glcd_st7920_init_parallel(glcd_st7920 *lcd, const glcd_hd44780_bus *bus,
                                      const glcd_st7920_options *options, uint8_t *buffer,
                                      size_t size)
{
    glcd_status status = glcd_private_st7920_prepare(lcd, &driver, options, buffer, size);
    if (status != GLCD_OK) {
        return status;
    }
    lcd->bus = bus;
    lcd->write = write_run;
    lcd->context = lcd;
    status = start(lcd); /* a failure shows again in the set-up */
    for (uint8_t ms = HALF_POWER_UP_MS; ms > 0 && status == GLCD_OK; ms--) {
        feed_watchdog();
        status = wait_a_millisecond(bus);
    }
    return glcd_display_start(&lcd->display);
}
