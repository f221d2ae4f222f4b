#include <models/wires.h>

/* A cycle that is slow enough for every parallel controller, in ns. */
enum {
    SETUP = 200,
    E_HIGH = 500,
    HOLD = 500
};

enum {
    I2C_KHZ = 400,
    I2C_BYTE_NS = 9 * 1000000 / I2C_KHZ,
    SPI_KHZ = 1000,
    SPI_BYTE_NS = 8 * 1000000 / SPI_KHZ
};

static void wait_us(void *context, uint16_t microseconds)
{
    glcd_wires *wires = context;
    wires->now += GLCD_US(microseconds);
}

static void hold(glcd_wires *wires, glcd_lines lines, glcd_time ns)
{
    glcd_model_set_lines(wires->model, wires->now, lines, lines & GLCD_LINE_RW ? 0 : 0xFF);
    wires->now += ns;
}

/* Returns what the panel put on the data lines, which are pulled up. */
static uint8_t cycle(glcd_wires *wires, glcd_lines lines, glcd_lines strobes)
{
    hold(wires, GLCD_LINE_RST | lines, SETUP);
    hold(wires, GLCD_LINE_RST | lines | strobes, E_HIGH);
    uint8_t byte = glcd_model_read(wires->model, wires->now);
    byte |= (uint8_t)~glcd_model_driven(wires->model);
    hold(wires, GLCD_LINE_RST | lines, HOLD);
    return byte;
}

static glcd_lines ks0108_lines(uint8_t lines)
{
    return (lines & GLCD_KS0108_CS1 ? GLCD_LINE_CS1 : 0U) |
           (lines & GLCD_KS0108_CS2 ? GLCD_LINE_CS2 : 0U) |
           (lines & GLCD_KS0108_CS3 ? GLCD_LINE_CS3 : 0U) |
           (lines & GLCD_KS0108_RS ? GLCD_LINE_RS : 0U);
}

static uint8_t ks0108_start(void *context)
{
    hold(context, 0, GLCD_US(1));
    hold(context, GLCD_LINE_RST, HOLD);
    return GLCD_KS0108_CS1 | GLCD_KS0108_CS2 | GLCD_KS0108_CS3 | GLCD_KS0108_POLL;
}

static uint8_t ks0108_read(void *context, uint8_t lines)
{
    return cycle(context, ks0108_lines(lines) | GLCD_LINE_RW, GLCD_LINE_E);
}

static glcd_status ks0108_write(void *context, uint8_t lines, uint8_t byte)
{
    glcd_status status =
        lines & GLCD_KS0108_POLL ? glcd_ks0108_poll(ks0108_read, context, lines) : GLCD_OK;
    if (status == GLCD_OK) {
        cycle(context, ks0108_lines(lines) | byte, GLCD_LINE_E);
    }
    return status;
}

glcd_ks0108_bus glcd_wires_ks0108(glcd_wires *wires)
{
    return (glcd_ks0108_bus){.start = ks0108_start,
                             .write = ks0108_write,
                             .read = ks0108_read,
                             .wait_us = wait_us,
                             .context = wires};
}

static glcd_status hd44780_start(GLCD_UNUSED void *context, uint8_t *features)
{
    *features = GLCD_HD44780_HAS_8_BITS | GLCD_HD44780_HAS_RW | GLCD_HD44780_HAS_E2;
    return GLCD_OK;
}

static uint8_t hd44780_cycle(glcd_wires *wires, uint8_t access, glcd_lines lines)
{
    return cycle(wires, lines | (access & GLCD_HD44780_RS ? GLCD_LINE_RS : 0U),
                 (access & GLCD_HD44780_E ? GLCD_LINE_E : 0U) |
                     (access & GLCD_HD44780_E2 ? GLCD_LINE_E2 : 0U));
}

static glcd_status hd44780_write(void *context, uint8_t access, uint8_t byte, uint16_t busy_us)
{
    hd44780_cycle(context, access, byte);
    wait_us(context, busy_us);
    return GLCD_OK;
}

static uint8_t hd44780_read(void *context, uint8_t access)
{
    return hd44780_cycle(context, access, GLCD_LINE_RW);
}

static glcd_status hd44780_set_backlight(void *context, uint8_t level)
{
    glcd_wires *wires = context;
    glcd_model_set_backlight(wires->model, level);
    return GLCD_OK;
}

glcd_hd44780_bus glcd_wires_hd44780(glcd_wires *wires)
{
    return (glcd_hd44780_bus){
        .start = hd44780_start,
        .write = hd44780_write,
        .read = hd44780_read,
        .set_backlight = hd44780_set_backlight,
        .context = wires,
    };
}

static glcd_status i2c_start(void *context, uint8_t address)
{
    glcd_wires *wires = context;
    wires->now += I2C_BYTE_NS;
    return glcd_model_i2c_start(wires->model, wires->now, address, false) ? GLCD_OK
                                                                          : GLCD_NO_ANSWER;
}

static glcd_status i2c_write(void *context, const uint8_t *bytes, uint8_t count)
{
    glcd_wires *wires = context;
    for (int i = 0; i < count; i++) {
        wires->now += I2C_BYTE_NS;
        if (!glcd_model_i2c_write(wires->model, wires->now, bytes[i])) {
            return GLCD_BUS_ERROR;
        }
    }
    return GLCD_OK;
}

static glcd_status i2c_stop(void *context)
{
    glcd_wires *wires = context;
    glcd_model_i2c_stop(wires->model, wires->now);
    return GLCD_OK;
}

glcd_i2c_bus glcd_wires_i2c(glcd_wires *wires)
{
    return (glcd_i2c_bus){.start = i2c_start,
                          .write = i2c_write,
                          .stop = i2c_stop,
                          .wait_us = wait_us,
                          .context = wires,
                          .khz = I2C_KHZ};
}

static void shift(glcd_wires *wires, uint8_t byte)
{
    wires->now += SPI_BYTE_NS;
    glcd_model_spi_write(wires->model, wires->now, byte);
}

static void spi_reset(void *context)
{
    hold(context, GLCD_LINE_RST | GLCD_LINE_CS1, HOLD);
    hold(context, GLCD_LINE_CS1, GLCD_US(10));
    hold(context, GLCD_LINE_RST | GLCD_LINE_CS1, GLCD_US(10));
}

static glcd_status spi_write(void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count)
{
    glcd_lines lines = GLCD_LINE_RST | (kind == GLCD_SPI_DATA ? GLCD_LINE_RS : 0U);
    hold(context, lines, SETUP);
    for (int i = 0; i < count; i++) {
        shift(context, bytes[i]);
    }
    hold(context, lines | GLCD_LINE_CS1, HOLD);
    return GLCD_OK;
}

glcd_spi_bus glcd_wires_spi(glcd_wires *wires)
{
    return (glcd_spi_bus){.reset = spi_reset,
                          .write = spi_write,
                          .wait_us = wait_us,
                          .context = wires,
                          .khz = SPI_KHZ};
}

static void st7920_reset(void *context)
{
    hold(context, GLCD_LINE_RST, HOLD);
    hold(context, 0, GLCD_US(10));
    hold(context, GLCD_LINE_RST, HOLD);
}

static glcd_status st7920_write(void *context, const glcd_st7920_run *run)
{
    glcd_wires *wires = context;
    glcd_time due = wires->now + GLCD_US(run->first_us);
    hold(wires, GLCD_LINE_RST | GLCD_LINE_CS1, SETUP);
    shift(wires, glcd_st7920_opener(run));
    for (uint8_t i = 0; i < run->count; i++) {
        uint8_t byte = glcd_st7920_take(run, i);
        shift(wires, byte & 0xF0);
        wires->now = wires->now + SPI_BYTE_NS < due ? due - SPI_BYTE_NS : wires->now;
        shift(wires, (uint8_t)(byte << 4));
        due = wires->now + GLCD_US(run->next_us);
    }
    hold(wires, GLCD_LINE_RST, 0);
    return GLCD_OK;
}

glcd_st7920_bus glcd_wires_st7920(glcd_wires *wires)
{
    return (glcd_st7920_bus){st7920_reset, st7920_write, wait_us, wires};
}
