/* The OLED modules by name, and the driver that the desktop runs on them. */
#include <models/model_oled.h>

typedef struct {
    glcd_ssd1306 oled;
    glcd_i2c_bus bus;
} hooked_up;

static glcd_status init_driver(void *driver, const glcd_hookup_setup *setup)
{
    hooked_up *self = driver;
    const glcd_oled_glass *glass = setup->panel->module;
    glcd_ssd1306_options options = glass->options;
    options.address = setup->address;
    if (setup->spi != NULL) {
        return glcd_ssd1306_init_spi(driver, setup->spi, &options, setup->buffer, setup->size);
    }
    self->bus = setup->i2c != NULL ? *setup->i2c : glcd_wires_i2c(setup->wires);
    return glcd_ssd1306_init(&self->oled, &self->bus, &options, setup->buffer, setup->size);
}

static void set_contrast(void *driver, uint8_t level)
{
    glcd_ssd1306_set_contrast(driver, level);
}

static glcd_status set_start_line(void *driver, uint8_t line)
{
    return glcd_ssd1306_set_start_line(driver, line);
}

const glcd_hookup glcd_oled_hookup = {
    .size = sizeof(hooked_up),
    .init = init_driver,
    .set_backlight = set_contrast,
    .set_start_line = set_start_line,
};

static const glcd_i2c_port i2c = {.write = glcd_private_oled_write, .read = glcd_private_oled_read};

/* clang-format off */
#define PANEL(name, across, down, chip, ...) {name, {.width = (across), .height = (down),          \
    .module = &(const glcd_oled_glass){.type = GLCD_OLED_##chip, __VA_ARGS__}}}

#define CONTROLLER(list, spi_period_ns, reset_us) {                                                \
    .panels = (list), .glass = GLCD_GLASS_OLED, .i2c = &i2c, .address = 0x3C, .i2c_khz = 400,      \
    .spi = &(const glcd_spi_port){.shortest_period = (spi_period_ns),                              \
                                  .write = glcd_private_oled_write},                               \
    .chip_size = sizeof(glcd_oled_chip), .power_on = glcd_private_oled_power_on,                   \
    .reset = glcd_private_oled_reset, .reset_pulse = GLCD_US(reset_us),                            \
    .draw = glcd_private_oled_draw, .trouble = glcd_private_oled_trouble,                          \
    .hookup = &glcd_oled_hookup}

static const glcd_named_panel ssd1306[] = {
    PANEL("ssd1306", 128, 64, SSD1306, .left = 127, .from_both_sides = true),
    PANEL("ssd1306-128x32", 128, 32, SSD1306, .left = 127, .options.height = 32),
    PANEL("ssd1306-72x40", 72, 40, SSD1306, .left = 99, .from_both_sides = true,
          .lacks_outer_reference = true, .options.module = &glcd_ssd1306_72x40),
    PANEL("ssd1306-64x48", 64, 48, SSD1306, .left = 95, .from_both_sides = true,
          .options.module = &glcd_ssd1306_64x48),
    PANEL("ssd1306-64x32", 64, 32, SSD1306, .left = 95, .from_both_sides = true,
          .options.module = &glcd_ssd1306_64x32),
    PANEL("ssd1306-96x16", 96, 16, SSD1306, .left = 127, .options.module = &glcd_ssd1306_96x16),
    {0},
};

static const glcd_named_panel ssd1309[] = {
    PANEL("ssd1309", 128, 64, SSD1309, .left = 127, .from_both_sides = true, .has_supply = true,
          .options.module = &glcd_ssd1309_128x64),
    {0},
};

static const glcd_named_panel sh1106[] = {
    PANEL("sh1106", 128, 64, SH1106, .left = 129, .from_both_sides = true, .options.sh1106 = true),
    PANEL("sh1106-128x32", 128, 32, SH1106, .left = 129, .options = {.sh1106 = true, .height = 32}),
    {0},
};

static const glcd_named_panel sh1107[] = {
    PANEL("sh1107", 128, 128, SH1107, .has_supply = true, .options.module = &glcd_sh1107_128x128),
    PANEL("sh1107-64x128", 64, 128, SH1107, .left = 32, .has_supply = true,
          .options.module = &glcd_sh1107_64x128),
    {0},
};
/* clang-format on */

/* The SH1106 and SH1107 take a clock of 4 MHz from a supply of 2.4 V up. */
const glcd_controller glcd_ssd1306_controller = CONTROLLER(ssd1306, 100, 3);
const glcd_controller glcd_ssd1309_controller = CONTROLLER(ssd1309, 100, 3);
const glcd_controller glcd_sh1106_controller = CONTROLLER(sh1106, 250, 10);
const glcd_controller glcd_sh1107_controller = CONTROLLER(sh1107, 250, 10);
