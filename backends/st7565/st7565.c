/* The ST7565, and the ST7567 and UC1701, which take its commands. */
#include <display/watchdog.h>
#include <glcdkit/st7565.h>
#include <paged/paged.h>

enum {
    COLUMNS = 132,
    LINES = 64,
    MAX_RATIO = 7,
    MAX_KHZ = 10000
};

enum {
    POWER_UP_MS = 50, /* of the module, and of each stage of the supply for the glass */
    RESET_MS = 6
};

/* When each part of a full set-up begins, in steps of a millisecond. */
enum {
    AT_RESET_PIN = 0,
    AT_RESET_COMMAND = AT_RESET_PIN + RESET_MS,
    AT_BOOSTER = AT_RESET_COMMAND + RESET_MS,
    AT_REGULATOR = AT_BOOSTER + POWER_UP_MS,
    AT_FOLLOWER = AT_REGULATOR + POWER_UP_MS,
    AT_END = AT_FOLLOWER + POWER_UP_MS
};

enum {
    COLUMN_LOW = 0x00,
    COLUMN_HIGH = 0x10,
    RATIO = 0x20,
    BOOSTER_ON = 0x2C, /* the three stages of the supply */
    REGULATOR_ON = 0x2E,
    FOLLOWER_ON = 0x2F,
    START_LINE = 0x40,
    CONTRAST = 0x81,
    COLUMNS_REVERSED = 0xA0,
    BIAS = 0xA2,
    ALL_ON = 0xA4, /* while the glass is off, this is sleep */
    INVERTED = 0xA6,
    OFF = 0xAE,
    ON = 0xAF,
    PAGE = 0xB0,
    ROWS_FORWARD = 0xC0,
    ROWS_REVERSED = 0xC8,
    RESET = 0xE2,
    NOP = 0xE3
};

/* Each list starts with a NOP, as the argument that a command cut short may still wait for. */
static glcd_status send_settings(const glcd_display *display)
{
    const glcd_st7565 *lcd = (const glcd_st7565 *)display;
    const glcd_st7565_module *module = &lcd->module;
    const bool asleep = is_asleep(display, &lcd->spi);
    const bool shown = lcd->spi.has_picture && !asleep;
    const uint8_t commands[] = {
        NOP,
        shown ? NOP : OFF,
        (uint8_t)(ALL_ON | asleep),
        (uint8_t)(START_LINE | (uint8_t)(module->first_line + lcd->start_line) % LINES),
        (uint8_t)(COLUMNS_REVERSED | (module->columns_reversed ^ lcd->flipped)),
        module->rows_reversed != lcd->flipped ? ROWS_REVERSED : ROWS_FORWARD,
        (uint8_t)(INVERTED | lcd->spi.inverted),
        (uint8_t)(BIAS | module->bias_7),
        module->extra[0],
        module->extra[1],
        (uint8_t)(RATIO | module->ratio),
        CONTRAST,
        dimmed_contrast(display, module->contrast),
        shown ? ON : OFF,
    };
    return send_commands(&lcd->spi, commands, sizeof commands);
}

static glcd_status send_command(const glcd_st7565 *lcd, uint8_t command)
{
    const uint8_t commands[] = {NOP, command};
    return send_commands(&lcd->spi, commands, sizeof commands);
}

/* The voltage is set before the supply starts. */
static glcd_status start_supply(const glcd_st7565 *lcd, uint8_t stages)
{
    glcd_status status = send_settings(&lcd->display);
    return status == GLCD_OK ? send_command(lcd, stages) : status;
}

/* A fresh supply starts one stage at a time. */
static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_st7565 *lcd = (glcd_st7565 *)display;
    const glcd_spi_bus *bus = lcd->spi.bus;
    if (how == GLCD_SETUP_MODES) {
        return start_supply(lcd, FOLLOWER_ON);
    }
    glcd_status status = GLCD_OK;
    switch (glcd_display_set_up_step(display)) {
    case AT_RESET_PIN:
        lcd->spi.has_picture = false;
        bus->reset(bus->context);
        break;
    case AT_RESET_COMMAND:
        status = send_command(lcd, RESET);
        break;
    case AT_BOOSTER:
        status = start_supply(lcd, BOOSTER_ON);
        break;
    case AT_REGULATOR:
        status = send_command(lcd, REGULATOR_ON);
        break;
    case AT_FOLLOWER:
        status = send_command(lcd, FOLLOWER_ON);
        break;
    case AT_END:
        return GLCD_OK;
    default:
        break;
    }
    bus->wait_us(bus->context, 1000);
    return status == GLCD_OK ? GLCD_MORE : status;
}

static glcd_status send(glcd_display *display, glcd_span *span)
{
    const glcd_st7565 *lcd = (const glcd_st7565 *)display;
    const uint8_t column = (uint8_t)(span->column + lcd->module.first_column);
    const uint8_t address[] = {(uint8_t)(PAGE | span->page), (uint8_t)(COLUMN_HIGH | column >> 4),
                               (uint8_t)(COLUMN_LOW | (column & 0x0F))};
    return send_span(&lcd->spi, address, sizeof address, span);
}

static glcd_status finish(glcd_display *display, GLCD_UNUSED uint16_t budget)
{
    return show_first_picture(display, &((glcd_st7565 *)display)->spi, send_settings);
}

static glcd_status set_light(glcd_display *display)
{
    return send_light(display, &((glcd_st7565 *)display)->spi, send_settings);
}

static const glcd_driver driver = {set_up, send, finish};

static bool is_valid(const glcd_st7565_module *module)
{
    return module->first_column + module->width <= COLUMNS && module->height <= LINES &&
           module->first_line < LINES && module->ratio <= MAX_RATIO &&
           module->contrast <= GLCD_ST7565_MAX_CONTRAST;
}

glcd_status glcd_st7565_init(glcd_st7565 *lcd, const glcd_spi_bus *bus,
                             const glcd_st7565_module *module, uint8_t *buffer, size_t size)
{
    /* A module that is left at zeros makes the display refuse this and every frame. */
    *lcd = (glcd_st7565){.flipped = false};
    if (module && is_valid(module) && bus->khz <= MAX_KHZ) {
        lcd->module = *module;
    }
    glcd_status status = glcd_display_init(&lcd->display, &driver, lcd->module.width,
                                           lcd->module.height, buffer, size);
    if (status != GLCD_OK) {
        return status;
    }
    glcd_display_use_runs(&lcd->display, ADDRESS_COST);
    glcd_display_use_light(&lcd->display, set_light);
    lcd->spi.bus = bus;
    wait_ms(bus->wait_us, bus->context, POWER_UP_MS);
    return glcd_display_start(&lcd->display);
}

static glcd_status apply(glcd_st7565 *lcd)
{
    return apply_settings(&lcd->display, &lcd->spi, send_settings);
}

glcd_status glcd_st7565_set_contrast(glcd_st7565 *lcd, uint8_t contrast)
{
    if (contrast > GLCD_ST7565_MAX_CONTRAST) {
        return GLCD_BAD_SETUP;
    }
    lcd->module.contrast = contrast;
    return apply(lcd);
}

glcd_status glcd_st7565_sleep(glcd_st7565 *lcd)
{
    lcd->spi.asleep = true;
    return apply(lcd);
}

glcd_status glcd_st7565_wake(glcd_st7565 *lcd)
{
    lcd->spi.asleep = false;
    return apply(lcd);
}

glcd_status glcd_st7565_set_flipped(glcd_st7565 *lcd, bool flipped)
{
    /* The columns are counted from the chip's other end, and turn only as they are written. */
    if (flipped != lcd->flipped) {
        lcd->flipped = flipped;
        lcd->module.first_column =
            (uint8_t)(COLUMNS - lcd->module.width - lcd->module.first_column);
        lcd->spi.has_picture = false;
        glcd_display_forget(&lcd->display);
    }
    return apply(lcd);
}

glcd_status glcd_st7565_set_inverted(glcd_st7565 *lcd, bool inverted)
{
    lcd->spi.inverted = inverted;
    return apply(lcd);
}

glcd_status glcd_st7565_set_start_line(glcd_st7565 *lcd, uint8_t line)
{
    if (line != 0 && lcd->module.height != LINES) {
        return GLCD_BAD_SETUP;
    }
    lcd->start_line = line;
    return apply(lcd);
}
