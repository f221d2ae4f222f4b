#include <st7920/st7920_chip.h>

static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_st7920 *lcd = (glcd_st7920 *)display;
    const glcd_st7920_bus *bus = lcd->bus;
    if (how == GLCD_SETUP_ALL) {
        lcd->has_picture = false;
        bus->reset(bus->context);
        bus->wait_us(bus->context, HALF_POWER_UP_US);
    }
    glcd_status status = glcd_private_st7920_set_up_text(lcd);
    bus->wait_us(bus->context, CLEAR_US);
    return status == GLCD_OK ? glcd_private_st7920_set_up_graphics(lcd) : status;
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
    bus->wait_us(bus->context, HALF_POWER_UP_US);
    return glcd_display_start(&lcd->display);
}
