/* The SSD1306 and its kin, in the page addressing that they all have. */
#include <display/watchdog.h>
#include <glcdkit/driver.h>
#include <ssd1306/ssd1306_module.h>

_Static_assert(sizeof((glcd_ssd1306 *)0)->settings == SETTINGS_SIZE, "a place for each setting");

#define ADDRESS_COST 7 /* in bytes on an I2C bus */
#define POWER_UP_MS 300

/* The bytes of an application's step on I2C, which take 3 ms at 400 kHz and at 100. */
enum {
    FAST_KHZ = 400,
    FAST_STEP_BYTES = 128,
    SLOW_STEP_BYTES = 32
};

/* Where the compiler knows the module, as with -flto, it need not be read from flash. */
#define FACT(module, member)                                                                       \
    ((uint8_t)(__builtin_constant_p((module)->member) ? (module)->member                           \
                                                      : glcd_flash_byte(&(module)->member)))

/* ---- Buses ---- */

static glcd_status write_i2c(const glcd_ssd1306 *oled, glcd_spi_kind kind, const uint8_t *bytes,
                             uint8_t count)
{
    static const uint8_t controls[] = {[GLCD_SPI_COMMANDS] = 0x00, [GLCD_SPI_DATA] = 0x40};
    const glcd_i2c_bus *bus = oled->bus;
    glcd_status status = bus->start(bus->context, oled->address);
    if (status == GLCD_OK) {
        status = bus->write(bus->context, &controls[kind], 1);
    }
    if (status == GLCD_OK) {
        status = bus->write(bus->context, bytes, count);
    }
    return status == GLCD_OK ? bus->stop(bus->context) : status;
}

/* For a bus that limits the length of a transfer. */
static glcd_status write_i2c_in_parts(const glcd_ssd1306 *oled, glcd_spi_kind kind,
                                      const uint8_t *bytes, uint8_t count)
{
    const uint8_t room = (uint8_t)(((const glcd_i2c_bus *)oled->bus)->max_write - 1);
    for (; count > room; bytes += room, count = (uint8_t)(count - room)) {
        glcd_status status = write_i2c(oled, kind, bytes, room);
        if (status != GLCD_OK) {
            return status;
        }
    }
    return write_i2c(oled, kind, bytes, count);
}

static glcd_status write_spi(const glcd_ssd1306 *oled, glcd_spi_kind kind, const uint8_t *bytes,
                             uint8_t count)
{
    const glcd_spi_bus *bus = oled->bus;
    return bus->write(bus->context, kind, bytes, count);
}

/* ---- The driver ---- */

/* Glass that stays lit is spared the OFF, and on an SH1106 or SH1107 the pump's command too. */
static glcd_status send_settings(glcd_ssd1306 *oled)
{
    const bool asleep = oled->asleep || glcd_display_is_asleep(&oled->display);
    oled->settings[AT_PUMP_VALUE] =
        asleep ? oled->pump & (uint8_t)~FACT(oled->module, pump_bit) : oled->pump;
    oled->settings[AT_CONTRAST_VALUE] =
        glcd_private_dimmed(oled->contrast, glcd_display_brightness(&oled->display));
    uint8_t first = 0;
    uint8_t end = SETTINGS_SIZE - 1;
    if (asleep || !oled->has_picture) {
        oled->first_setting = 0;
    } else {
        first = oled->first_setting;
        end++;
        oled->first_setting = FACT(oled->module, first_while_lit);
    }
    return oled->write(oled, GLCD_SPI_COMMANDS, &oled->settings[first], (uint8_t)(end - first));
}

static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_ssd1306 *oled = (glcd_ssd1306 *)display;
    if (how == GLCD_SETUP_ALL) {
        oled->has_picture = false;
    }
    uint8_t modes[MODES_SIZE];
    glcd_flash_copy(modes, oled->module->modes, sizeof modes);
    glcd_status status = oled->write(oled, GLCD_SPI_COMMANDS, modes, sizeof modes);
    return status == GLCD_OK ? send_settings(oled) : status;
}

static glcd_status set_up_on_spi(glcd_display *display, glcd_setup how)
{
    if (how == GLCD_SETUP_ALL) {
        const glcd_spi_bus *bus = ((glcd_ssd1306 *)display)->bus;
        bus->reset(bus->context);
    }
    return set_up(display, how);
}

static glcd_status send(glcd_display *display, glcd_span *span)
{
    const glcd_ssd1306 *oled = (const glcd_ssd1306 *)display;
    const uint8_t *pixels = &span->pixels[span->column];
    const uint8_t count = (uint8_t)(span->end - span->column);
    const uint8_t column = (uint8_t)(span->column + oled->column);
    const uint8_t address[] = {(uint8_t)(COLUMN_LOW | (column & 0x0F)),
                               (uint8_t)(COLUMN_HIGH | column >> 4), (uint8_t)(PAGE | span->page)};
    glcd_status status = oled->write(oled, GLCD_SPI_COMMANDS, address, sizeof address);
    return status == GLCD_OK ? oled->write(oled, GLCD_SPI_DATA, pixels, count) : status;
}

/*
 * On SPI, an address for each page would add a tenth to a frame. In a window that is as wide as the
 * RAM, the pages follow each other without one.
 */
static glcd_status send_frame_on_spi(glcd_display *display, const uint8_t *pixels)
{
    static const uint8_t open[] = {ADDRESSING, BY_WINDOW, COLUMN_WINDOW, 0, 127, PAGE_WINDOW, 0, 7};
    static const uint8_t close[] = {ADDRESSING, BY_PAGE};
    const glcd_spi_bus *bus = ((const glcd_ssd1306 *)display)->bus;
    uint8_t pages = display->pages;
    glcd_status status = bus->write(bus->context, GLCD_SPI_COMMANDS, open, sizeof open);
    for (; status == GLCD_OK && pages != 0; pages--, pixels += 128) {
        status = bus->write(bus->context, GLCD_SPI_DATA, pixels, 128);
    }
    return status == GLCD_OK ? bus->write(bus->context, GLCD_SPI_COMMANDS, close, sizeof close)
                             : status;
}

static glcd_status finish(glcd_display *display, GLCD_UNUSED uint16_t budget)
{
    glcd_ssd1306 *oled = (glcd_ssd1306 *)display;
    if (oled->has_picture) {
        return GLCD_OK;
    }
    oled->has_picture = true;
    return send_settings(oled);
}

static glcd_status set_light(glcd_display *display)
{
    glcd_ssd1306 *oled = (glcd_ssd1306 *)display;
    if (glcd_display_is_asleep(display)) {
        oled->has_picture = false;
    }
    return send_settings(oled);
}

/* ---- Starting. It is inline, so that constant options cost nothing and name one module. ---- */

/* NULL if the options ask for what no module is. */
GLCD_INLINE const glcd_ssd1306_module *choose_module(const glcd_ssd1306_options *options)
{
    if (options->module != NULL) {
        return options->sh1106 || options->height != 0 ? NULL : options->module;
    }
    if (options->height == 32) {
        return options->sh1106 ? &glcd_private_sh1106_128x32 : &glcd_private_ssd1306_128x32;
    }
    if (options->height == 0 || options->height == 64) {
        return options->sh1106 ? &glcd_private_sh1106_128x64 : &glcd_private_ssd1306_128x64;
    }
    return NULL;
}

/* Touches no hardware. Without a module, the display refuses this and every frame. */
GLCD_INLINE glcd_status prepare(glcd_ssd1306 *oled, const glcd_driver *driver,
                                const glcd_ssd1306_module *module,
                                const glcd_ssd1306_options *options, uint8_t *buffer, size_t size)
{
    *oled = (glcd_ssd1306){.module = module};
    if (module == NULL || options->address > 0x77) {
        glcd_display_init(&oled->display, driver, 0, 0, buffer, size);
        return GLCD_BAD_SETUP;
    }
    oled->address = options->address != 0 ? options->address : 0x3C;
    oled->column = FACT(module, column);
    glcd_flash_copy(oled->settings, module->settings, SETTINGS_SIZE);
    oled->contrast = FACT(module, settings[AT_CONTRAST_VALUE]);
    oled->pump = FACT(module, settings[AT_PUMP_VALUE]);
    if (options->external_vcc) {
        oled->pump ^= FACT(module, pump_bit);
    }
    glcd_status status = glcd_display_init(&oled->display, driver, FACT(module, width),
                                           FACT(module, height), buffer, size);
    glcd_display_use_runs(&oled->display, ADDRESS_COST);
    glcd_display_use_light(&oled->display, set_light);
    return status;
}

GLCD_INLINE glcd_status start(glcd_ssd1306 *oled, const glcd_ssd1306_options *options,
                              void (*wait_us)(void *, uint16_t), void *context)
{
    wait_ms(wait_us, context, options->power_up_ms != 0 ? options->power_up_ms : POWER_UP_MS);
    return glcd_display_start(&oled->display);
}

GLCD_INLINE glcd_ssd1306_options options_or_none(const glcd_ssd1306_options *options)
{
    return options != NULL ? *options : (glcd_ssd1306_options){0};
}

glcd_status glcd_ssd1306_init(glcd_ssd1306 *oled, const glcd_i2c_bus *bus,
                              const glcd_ssd1306_options *options, uint8_t *buffer, size_t size)
{
    static const glcd_driver driver = {set_up, send, finish};
    const glcd_ssd1306_options chosen = options_or_none(options);
    const glcd_ssd1306_module *module = bus->max_write != 1 ? choose_module(&chosen) : NULL;
    glcd_status status = prepare(oled, &driver, module, &chosen, buffer, size);
    if (status != GLCD_OK) {
        return status;
    }
    oled->bus = bus;
    oled->write = bus->max_write != 0 ? write_i2c_in_parts : write_i2c;
    glcd_display_set_step_bytes(&oled->display,
                                bus->khz >= FAST_KHZ ? FAST_STEP_BYTES : SLOW_STEP_BYTES);
    return start(oled, &chosen, bus->wait_us, bus->context);
}

glcd_status glcd_ssd1306_init_spi(glcd_ssd1306 *oled, const glcd_spi_bus *bus,
                                  const glcd_ssd1306_options *options, uint8_t *buffer, size_t size)
{
    static const glcd_driver driver = {set_up_on_spi, send, finish};
    const glcd_ssd1306_options chosen = options_or_none(options);
    const glcd_ssd1306_module *module = choose_module(&chosen);
    if (module != NULL && bus->khz > FACT(module, spi_mhz) * 1000U) {
        module = NULL;
    }
    glcd_status status = prepare(oled, &driver, module, &chosen, buffer, size);
    if (status != GLCD_OK) {
        return status;
    }
    oled->bus = bus;
    oled->write = write_spi;
    if (FACT(module, fills_a_window)) {
        oled->display.send_frame = send_frame_on_spi;
    }
    return start(oled, &chosen, bus->wait_us, bus->context);
}

/* ---- Settings ---- */

/* For a change between frames. If it fails, the next frame sets the panel up again. */
static glcd_status apply(glcd_ssd1306 *oled)
{
    if (oled->write == NULL) {
        return GLCD_BAD_SETUP;
    }
    glcd_status status = send_settings(oled);
    if (status != GLCD_OK) {
        glcd_display_lose(&oled->display);
    }
    return status;
}

glcd_status glcd_ssd1306_set_contrast(glcd_ssd1306 *oled, uint8_t contrast)
{
    oled->contrast = contrast;
    return apply(oled);
}

glcd_status glcd_ssd1306_set_inverted(glcd_ssd1306 *oled, bool inverted)
{
    oled->settings[AT_INVERSION] = (uint8_t)(NOT_INVERTED | inverted);
    return apply(oled);
}

glcd_status glcd_ssd1306_sleep(glcd_ssd1306 *oled)
{
    oled->asleep = true;
    return apply(oled);
}

glcd_status glcd_ssd1306_wake(glcd_ssd1306 *oled)
{
    oled->asleep = false;
    return apply(oled);
}

glcd_status glcd_ssd1306_set_flipped(glcd_ssd1306 *oled, bool flipped)
{
    if (oled->write == NULL) {
        return GLCD_BAD_SETUP;
    }
    uint8_t columns = FACT(oled->module, settings[AT_COLUMN_ORDER]);
    uint8_t rows = FACT(oled->module, settings[AT_ROW_ORDER]);
    oled->column = FACT(oled->module, column);
    if (flipped) {
        columns ^= COLUMNS_FORWARD ^ COLUMNS_REVERSED;
        rows ^= ROWS_FORWARD ^ ROWS_REVERSED;
        oled->column = FACT(oled->module, flipped_column);
    }
    /* The controller turns the rows at once, but the columns only as they are written. */
    if (rows != oled->settings[AT_ROW_ORDER]) {
        oled->settings[AT_ROW_ORDER] = rows;
        oled->has_picture = false;
        glcd_display_forget(&oled->display);
    }
    oled->settings[AT_COLUMN_ORDER] = columns;
    return apply(oled);
}

glcd_status glcd_ssd1306_set_start_line(glcd_ssd1306 *oled, uint8_t line)
{
    if (oled->display.height != 64) {
        return line == 0 && oled->write != NULL ? GLCD_OK : GLCD_BAD_SETUP;
    }
    oled->settings[AT_START_LINE] = START_LINE | line % 64;
    return apply(oled);
}
