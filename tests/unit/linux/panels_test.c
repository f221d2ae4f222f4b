#include "rig.h"

#include <linux/i2c.h>
#include <models/controller.h>

static void check_frames(void)
{
    static uint8_t shadow[GLCD_FRAME_BYTES(256, 128)];
    cr_assert_eq(set_up(), GLCD_OK, "%s", device.error.text);
    picture = 1;
    cr_assert_eq(glcd_render(display, draw, NULL), GLCD_OK);
    expect_picture();
    glcd_set_shadow(display, shadow, sizeof shadow);
    picture = 2;
    cr_assert_eq(glcd_linux_render(&device, display, draw, NULL), GLCD_OK);
    expect_picture();
    cr_assert_eq(show(3), GLCD_OK);
    glcd_linux_close(&device);
    expect_picture();
    cr_assert_eq(kernel.open_files, 0);
    cr_assert_eq(kernel.levels & (GLCD_LINES_DATA | GLCD_LINE_RS | GLCD_LINE_E | GLCD_LINE_E2), 0);
    cr_assert(kernel.levels & GLCD_LINE_RST);
}

static int for_each_bus(const char *name, const glcd_controller *controller,
                        void (*check)(const rig_kind *kind))
{
    rig_kind kinds[6];
    int count = 0;
    if (controller->i2c != NULL) {
        kinds[count++] = (rig_kind){name, I2C, NULL};
    }
    glcd_panel panel;
    cr_assert(glcd_panel_parse(name, &panel, (char[GLCD_MESSAGE_SIZE]){0}));
    if (controller->takes_backpack && panel.chips == 1) {
        kinds[count++] = (rig_kind){name, BACKPACK, NULL};
    }
    if (controller->spi != NULL && controller->spi->lacks_dc) {
        kinds[count++] = (rig_kind){name, SERIAL_ST7920, "cs=22,reset=25"};
    } else if (controller->spi != NULL) {
        kinds[count++] = (rig_kind){name, SPI, SPI_PINS};
        kinds[count++] = (rig_kind){name, SPI, SPI_PINS ",cs=22"};
    }
    if (controller->hookup == &glcd_ks0108_hookup) {
        kinds[count++] = (rig_kind){name, KS0108, EIGHT_BITS ",cs1=20,cs2=21,cs3=16,reset=26"};
    } else if (controller->parallel != NULL) {
        kinds[count++] =
            (rig_kind){name, PARALLEL, panel.chips > 1 ? FOUR_BITS ",e2=27" : FOUR_BITS};
        kinds[count++] = (rig_kind){name, PARALLEL, EIGHT_BITS ",e2=27,reset=26"};
    }
    for (int i = 0; i < count; i++) {
        check(&kinds[i]);
    }
    return count;
}

static void for_each_panel(void (*check)(const rig_kind *kind))
{
    for (const glcd_controller *const *c = glcd_controllers; *c != NULL; c++) {
        for (const glcd_named_panel *named = (*c)->panels; named->name != NULL; named++) {
            cr_assert_gt(for_each_bus(named->name, *c, check), 0, "%s has no bus", named->name);
        }
    }
}

static void shows_its_pixels(const rig_kind *kind)
{
    power_on(kind);
    check_frames();
    power_on(kind);
    kernel.is_unruly = kernel.lacks_no_cs = true;
    check_frames();
}

Test(panels, each_shows_its_pixels_on_each_bus_however_the_process_is_treated)
{
    for_each_panel(shows_its_pixels);
}

static void comes_back(const rig_kind *kind)
{
    power_on(kind);
    kernel_unplug(true);
    cr_assert_eq(set_up(), GLCD_NO_ANSWER);
    for (unsigned round = 0; round < 2; round++) {
        kernel_unplug(false);
        cr_assert_eq(run_for(1100), GLCD_OK, "%s on bus %d: %s", kind->panel, kind->bus,
                     device.error.text);
        expect_picture();
        cr_assert_eq(device.error.cause, GLCD_LINUX_FINE);
        kernel_unplug(true);
        cr_assert_eq(show(10 + round), GLCD_NO_ANSWER, "%s on bus %d", kind->panel, kind->bus);
        cr_assert_eq(run_for(2000), GLCD_NO_ANSWER);
        cr_assert_eq(device.error.cause, GLCD_LINUX_MISSING);
        cr_assert_eq(kernel.open_files, 0);
    }
}

Test(panels, each_comes_back_with_its_adapter)
{
    for_each_panel(comes_back);
}

static void heals(const rig_kind *kind)
{
    if (kind->bus != I2C && kind->bus != BACKPACK) {
        return;
    }
    power_on(kind);
    cr_assert_eq(set_up(), GLCD_OK);
    cr_assert_eq(show(1), GLCD_OK);
    glcd_model_set_damage(kernel.model, kernel.now, &(glcd_model_damage){.absent = true});
    cr_assert_eq(show(2), GLCD_NO_ANSWER);
    kernel.calls = 0;
    cr_assert_eq(run_for(5000), GLCD_NO_ANSWER);
    cr_assert_leq(kernel.calls, 6 * 5, "%s: %lu calls in five tries", kind->panel, kernel.calls);
    expect_error(&device.error, GLCD_LINUX_SILENT, "no panel answers on /dev/i2c-1");
    glcd_model_set_damage(kernel.model, kernel.now, &(glcd_model_damage){0});
    cr_assert_eq(run_for(1100), GLCD_OK);
    expect_picture();
}

Test(panels, one_that_was_off_the_i2c_bus_comes_back)
{
    for_each_panel(heals);
}

static void takes_few_calls(const rig_kind *kind)
{
    static uint8_t shadow[GLCD_FRAME_BYTES(256, 128)];
    if (kind->bus != I2C && kind->bus != BACKPACK) {
        return;
    }
    power_on(kind);
    cr_assert_eq(set_up(), GLCD_OK);
    for (unsigned frame = 0; frame < 6; frame++) {
        if (frame == 3) {
            glcd_set_shadow(display, shadow, sizeof shadow);
        }
        kernel.calls = 0;
        cr_assert_eq(show(frame), GLCD_OK);
        cr_assert_leq(kernel.calls, frame < 3 ? 2 : 8, "%s: %lu calls", kind->panel, kernel.calls);
        expect_picture();
    }
}

Test(panels, a_frame_on_i2c_takes_few_system_calls)
{
    for_each_panel(takes_few_calls);

    power_on(&oled);
    set_up();
    show(1);
    kernel.calls = 0;
    cr_assert_eq(glcd_render(display, draw, NULL), GLCD_OK);
    cr_assert_eq(kernel.calls, 16);
}

Test(panels, adapters_with_smbus_alone)
{
    const unsigned long bytes = I2C_FUNC_SMBUS_BYTE;
    const unsigned long pairs = bytes | I2C_FUNC_SMBUS_BYTE_DATA | I2C_FUNC_SMBUS_QUICK;
    const struct {
        const rig_kind *kind;
        unsigned long functions;
    } cases[] = {{&oled, pairs | I2C_FUNC_SMBUS_I2C_BLOCK},
                 {&lcd_on_backpack, pairs | I2C_FUNC_SMBUS_I2C_BLOCK},
                 {&oled, pairs},
                 {&lcd_on_backpack, pairs},
                 {&lcd_on_backpack, bytes}};
    for (size_t i = 0; i < GLCD_COUNT(cases); i++) {
        power_on(cases[i].kind);
        kernel.functions = cases[i].functions;
        check_frames();
    }
}

Test(panels, adapters_with_limits)
{
    const rig_kind kinds[] = {{"ssd1306", I2C, "max_write=61"},
                              {"hd44780-16x2", BACKPACK, "max_write=61,khz=100"}};
    for (size_t i = 0; i < GLCD_COUNT(kinds); i++) {
        power_on(&kinds[i]);
        kernel.i2c_khz = 100;
        kernel.most_messages = 1;
        kernel.longest_write = 61;
        kernel.refuses_empty_writes = true;
        check_frames();
    }
}

Test(panels, a_write_may_be_longer_than_the_kernel_takes)
{
    power_on(&lcd_on_backpack);
    set_up();
    const glcd_i2c_bus *bus = &device.bus.i2c;
    const uint8_t idle[200] = {0};
    glcd_time before = kernel.now;
    cr_assert_eq(bus->start(bus->context, 0x3F), GLCD_OK);
    for (int i = 0; i < 50; i++) {
        cr_assert_eq(bus->write(bus->context, idle, sizeof idle), GLCD_OK);
    }
    cr_assert_eq(bus->stop(bus->context), GLCD_OK);
    cr_assert_eq((kernel.now - before) / (9 * 2500), 50 * sizeof idle + 3,
                 "each byte, in 3 writes");
}

Test(panels, a_backlight_line_may_be_active_low)
{
    power_on(&(rig_kind){"st7565", SPI, SPI_PINS ",backlight=12:low"});
    cr_assert_eq(set_up(), GLCD_OK);
    glcd_display_set_backlight(display, &device.backlight);
    cr_assert_eq(kernel_glass()->brightness, 0, "the line is low");
    glcd_display_sleep(display);
    cr_assert_eq(kernel_glass()->brightness, UINT8_MAX, "the line is high");
}

Test(panels, the_chip_is_found_by_its_label_or_its_path)
{
    const char *const labels[] = {"pinctrl-bcm2835", "pinctrl-bcm2711", "pinctrl-rp1"};
    for (size_t i = 0; i < GLCD_COUNT(labels); i++) {
        power_on(&four_bits);
        kernel.label = labels[i];
        check_frames();
    }
    const char *const wirings[] = {SPI_PINS ",chip=ftdi-cbus", SPI_PINS ",chip=" KERNEL_CHIP};
    for (size_t i = 0; i < GLCD_COUNT(wirings); i++) {
        power_on(&(rig_kind){"ssd1306", SPI, wirings[i]});
        kernel.label = "ftdi-cbus";
        check_frames();
    }
}
