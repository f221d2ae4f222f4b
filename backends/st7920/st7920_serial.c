#include <display/watchdog.h>
#include <st7920/st7920_chip.h>

enum {
    AT_TEXT = HALF_POWER_UP_MS,
    AT_GRAPHICS = AT_TEXT + CLEAR_MS
};

static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_st7920 *lcd = (glcd_st7920 *)display;
    const glcd_st7920_bus *bus = lcd->bus;
    const uint8_t step = step_of(display, how);
    glcd_status status = GLCD_OK;
    if (step == 0) {
        lcd->has_picture = false;
        bus->reset(bus->context);
    } else if (step == AT_TEXT) {
        status = glcd_private_st7920_set_up_text(lcd);
    } else if (step == AT_GRAPHICS) {
        return glcd_private_st7920_set_up_graphics(lcd);
    }
    bus->wait_us(bus->context, 1000);
    return status == GLCD_OK ? GLCD_MORE : status;
}

static const glcd_driver driver = {set_up, glcd_private_st7920_send, glcd_private_st7920_finish};

glcd_status glcd_st7920_init(glcd_st7920 *lcd, const glcd_st7920_bus *bus,
                             const glcd_st7920_options *options, uint8_t *buffer, size_t size)
{
    glcd_status status = glcd_private_st7920_prepare(lcd, &driver, options, buffer, size);
    if (status != GLCD_OK) {
        return status;
    }
    lcd->bus = bus;
    lcd->write = bus->write;
    lcd->context = bus->context;
    wait_ms(bus->wait_us, bus->context, HALF_POWER_UP_MS);
    return glcd_display_start(&lcd->display);
}
