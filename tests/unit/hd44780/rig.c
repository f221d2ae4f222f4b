#include "rig.h"

#include <glcdkit/fonts.h>
#include <glcdkit/text.h>
#include <stdio.h>

test_rig rig;

static void on_fault(GLCD_UNUSED void *context, const glcd_fault *fault)
{
    char text[GLCD_MESSAGE_SIZE];
    cr_assert(rig.expects_faults, "%s, at %llu ns", glcd_fault_describe(fault, text),
              (unsigned long long)fault->time);
}

static void on_write(GLCD_UNUSED void *context)
{
    if (rig.on_write) {
        rig.on_write();
    }
}

/* ---- The parallel bus ---- */

static uint8_t pulse(uint8_t access, bool read, uint8_t byte)
{
    if (rig.silent) {
        return 0;
    }
    glcd_lines lines = GLCD_LINE_RST | byte | (read ? GLCD_LINE_RW : 0U) |
                       (access & GLCD_HD44780_RS ? GLCD_LINE_RS : 0U);
    glcd_lines strobes = (access & GLCD_HD44780_E ? GLCD_LINE_E : 0U) |
                         (access & GLCD_HD44780_E2 ? GLCD_LINE_E2 : 0U);
    uint8_t wired = rig.features & GLCD_HD44780_HAS_8_BITS ? 0xFF : 0xF0;
    uint8_t driven = read ? 0 : wired;
    glcd_model_set_lines(rig.model, rig.now, lines, driven);
    glcd_model_set_lines(rig.model, rig.now += 140, lines | strobes, driven);
    rig.now += 460;
    if (read) {
        byte = glcd_model_read(rig.model, rig.now) | (uint8_t)~glcd_model_driven(rig.model);
    }
    glcd_model_set_lines(rig.model, rig.now, lines, driven);
    rig.now += 600;
    rig.silent = rig.pulses_left > 0 && --rig.pulses_left == 0;
    return byte & wired;
}

static glcd_status start(GLCD_UNUSED void *context, uint8_t *features)
{
    *features = rig.features;
    return GLCD_OK;
}

static glcd_status write_byte(GLCD_UNUSED void *context, uint8_t access, uint8_t byte,
                              uint16_t busy_us)
{
    if (access & (GLCD_HD44780_E | GLCD_HD44780_E2)) {
        pulse(access, false, byte);
        if (!(rig.features & GLCD_HD44780_HAS_8_BITS) && !(access & GLCD_HD44780_SINGLE)) {
            pulse(access, false, (uint8_t)(byte << 4));
        }
    }
    rig.now += GLCD_US(busy_us);
    return GLCD_OK;
}

static uint8_t read_byte(GLCD_UNUSED void *context, uint8_t access)
{
    cr_assert(rig.features & GLCD_HD44780_HAS_RW);
    uint8_t byte = pulse(access, true, 0);
    return rig.features & GLCD_HD44780_HAS_8_BITS ? byte
                                                  : (uint8_t)(byte | pulse(access, true, 0) >> 4);
}

static glcd_status set_backlight(GLCD_UNUSED void *context, uint8_t level)
{
    glcd_model_set_backlight(rig.model, level);
    return GLCD_OK;
}

/* ---- The I2C bus ---- */

static glcd_time after_byte(void)
{
    return rig.now += 9 * GLCD_MS(1) / rig.i2c.khz;
}

static glcd_status i2c_start(GLCD_UNUSED void *context, uint8_t address)
{
    cr_assert_not(rig.is_open);
    rig.transactions++;
    rig.in_transaction = 0;
    rig.is_open = rig.expander || glcd_model_i2c_start(rig.model, after_byte(), address, false);
    return rig.is_open ? GLCD_OK : GLCD_NO_ANSWER;
}

static bool write_port(uint8_t port)
{
    const glcd_pcf8574_pins *pins = rig.expander;
    if (!pins) {
        return glcd_model_i2c_write(rig.model, after_byte(), port);
    }
    glcd_lines lines = GLCD_LINE_RST | (port & pins->rs ? GLCD_LINE_RS : 0U) |
                       (port & pins->e ? GLCD_LINE_E : 0U) | (port & pins->e2 ? GLCD_LINE_E2 : 0U);
    for (int i = 0; i < 4; i++) {
        lines |= port & pins->data[i] ? 0x10U << i : 0;
    }
    glcd_model_set_lines(rig.model, after_byte(), lines, 0xF0);
    return true;
}

static glcd_status i2c_write(GLCD_UNUSED void *context, const uint8_t *bytes, uint8_t count)
{
    cr_assert(rig.is_open);
    rig.bytes += count;
    rig.in_transaction += count;
    cr_assert(rig.i2c.max_write == 0 || rig.in_transaction <= rig.i2c.max_write);
    for (; count > 0 && rig.is_open; count--) {
        rig.is_open = !rig.silent && write_port(*bytes++);
        rig.silent = rig.silent || (rig.pulses_left > 0 && --rig.pulses_left == 0);
    }
    return rig.is_open ? GLCD_OK : GLCD_BUS_ERROR;
}

static glcd_status i2c_stop(GLCD_UNUSED void *context)
{
    cr_assert(rig.is_open);
    rig.is_open = false;
    glcd_model_i2c_stop(rig.model, rig.now);
    return GLCD_OK;
}

static void i2c_wait_us(GLCD_UNUSED void *context, uint16_t microseconds)
{
    cr_assert_not(rig.is_open, "a bus that holds bytes back would lose this wait");
    rig.now += GLCD_US(microseconds);
}

/* ---- The rig ---- */

void rig_start(rig_setup setup)
{
    rig_stop();
    char name[40];
    char error[GLCD_MESSAGE_SIZE];
    snprintf(name, sizeof name, "hd44780-%s", setup.panel ? setup.panel : "16x2");
    cr_assert(glcd_panel_parse(name, &rig.panel, error), "%s", error);

    setup.model.on_fault = on_fault;
    setup.model.on_write = on_write;
    setup.model.clone_timing = true;
    setup.model.clock_khz = setup.model.clock_khz ? setup.model.clock_khz : 190;
    rig.model = glcd_model_new(&rig.panel, &setup.model, error);
    cr_assert_not_null(rig.model, "%s", error);

    rig.features = setup.features;
    if (rig.panel.chips > 1 && !setup.lacks_e2) {
        rig.features |= GLCD_HD44780_HAS_E2;
    }
    rig.options = (glcd_hd44780_options){
        .columns = (uint8_t)rig.panel.columns,
        .rows = (uint8_t)rig.panel.rows,
        .rom = setup.model.rom == GLCD_MODEL_ROM_A02        ? glcd_hd44780_rom_a02
               : setup.model.rom == GLCD_MODEL_ROM_CYRILLIC ? glcd_hd44780_rom_cyrillic
                                                            : NULL,
        .linear = !rig.panel.split,
    };
    rig.bus = (glcd_hd44780_bus){start, write_byte, read_byte, NULL, set_backlight, NULL};
    rig.i2c = (glcd_i2c_bus){i2c_start,      i2c_write, i2c_stop,
                             i2c_wait_us,    NULL,      setup.khz ? setup.khz : 100,
                             setup.max_write};
}

void rig_stop(void)
{
    if (rig.model) {
        glcd_model_free(rig.model);
    }
    rig = (test_rig){0};
}

const glcd_hd44780_chip *rig_chip(int index)
{
    return glcd_model_hd44780(rig.model, index);
}

unsigned long rig_writes(void)
{
    glcd_model_counts counts = glcd_model_count(rig.model);
    return counts.commands + counts.data_writes;
}

const glcd_glass *rig_glass(void)
{
    static glcd_glass glass;
    glcd_model_glass(rig.model, 0, &glass);
    return &glass;
}

const char *rig_text(void)
{
    static char text[4 * 41];
    char *end = text;
    for (int row = 0; row < rig.panel.rows; row++) {
        for (int column = 0; column < rig.panel.columns; column++) {
            int code = glcd_model_code_at(rig.model, column, row);
            *end++ = (char)(code < 0 ? ' ' : code < 8 ? '0' + code : code);
        }
        while (end > text && end[-1] == ' ') {
            end--;
        }
        *end++ = row + 1 < rig.panel.rows ? '|' : '\0';
    }
    return text;
}

bool rig_shows(int column, int row, const char *text)
{
    const glcd_glass *glass = rig_glass();
    glcd_string string = glcd_ram_string(text);
    for (glcd_char c; (c = glcd_next_char(&string)) != 0; column++) {
        glcd_glyph glyph = glcd_find_glyph(&glcd_font_5x7_all, c);
        for (int dot = 0; dot < 40; dot++) {
            int x = dot % 5;
            int y = dot / 5;
            if (glass->pixels[row * 8 + y][column * 6 + x] != (glyph.columns[x] >> y & 1)) {
                return false;
            }
        }
    }
    return true;
}
