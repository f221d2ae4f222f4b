#include "rig.h"

#include <errno.h>
#include <string.h>

#define FAILS(call, status, cause, words)                                                          \
    do {                                                                                           \
        cr_assert_eq(call, status, "%s", device.error.text);                                       \
        expect_error(&device.error, cause, words);                                                 \
        cr_assert_eq(kernel.open_files, 0);                                                        \
    } while (0)

Test(errors, a_missing_device)
{
    power_on(&oled);
    FAILS(glcd_linux_open_i2c(&device, "/dev/i2c-7", NULL), GLCD_NO_ANSWER, GLCD_LINUX_MISSING,
          "/dev/i2c-7 does not exist: see `ls /dev/i2c*`");
    FAILS(glcd_linux_open_spi(&device, "/dev/spidev3.0", SPI_PINS), GLCD_NO_ANSWER,
          GLCD_LINUX_MISSING, "raspi-config");
    FAILS(glcd_linux_open_hd44780(&device, "/dev/gpiochip0", FOUR_BITS), GLCD_NO_ANSWER,
          GLCD_LINUX_MISSING, "/dev/gpiochip0 does not exist");
    FAILS(glcd_linux_open_hd44780(&device, "ftdi-cbus", FOUR_BITS), GLCD_NO_ANSWER,
          GLCD_LINUX_MISSING, "no GPIO chip has the label ftdi-cbus");
    kernel.label = "no-pi";
    FAILS(glcd_linux_open_spi(&device, KERNEL_SPI, SPI_PINS), GLCD_NO_ANSWER, GLCD_LINUX_MISSING,
          "of a Pi's header: name one that `gpiodetect` lists");
}

Test(errors, a_missing_permission)
{
    const rig_kind *const kinds[] = {&oled, &oled_on_spi, &four_bits};
    const char *const advice[] = {"usermod -aG i2c", "usermod -aG spi", "usermod -aG gpio"};
    for (size_t i = 0; i < GLCD_COUNT(kinds); i++) {
        power_on(kinds[i]);
        kernel.open_error = EACCES;
        FAILS(set_up(), GLCD_BUS_ERROR, GLCD_LINUX_DENIED, advice[i]);
        kernel.open_error = 0; /* as when udev has seen to a new device */
        cr_assert_eq(run_for(1100), GLCD_OK);
        expect_picture();
    }
}

Test(errors, the_wrong_kind_of_device)
{
    power_on(&oled);
    FAILS(glcd_linux_open_i2c(&device, KERNEL_SPI, NULL), GLCD_BAD_SETUP, GLCD_LINUX_BAD_SETUP,
          "is no i2c device");
    FAILS(glcd_linux_open_spi(&device, KERNEL_I2C, SPI_PINS), GLCD_BAD_SETUP, GLCD_LINUX_BAD_SETUP,
          "is no spi device");
    FAILS(glcd_linux_open_hd44780(&device, KERNEL_I2C, FOUR_BITS), GLCD_BAD_SETUP,
          GLCD_LINUX_BAD_SETUP, "is no gpio device");
}

Test(errors, a_line_in_use)
{
    power_on(&oled_on_spi);
    kernel.held_line = 25;
    FAILS(set_up(), GLCD_BUS_ERROR, GLCD_LINUX_IN_USE,
          "line 25 (reset) of pinctrl-rp1 is in use by onewire");
    power_on(&four_bits);
    cr_assert_eq(set_up(), GLCD_OK);
    glcd_linux_controls controls;
    cr_assert_eq(glcd_linux_open_controls(&controls, "up=4,select=17"), GLCD_BUS_ERROR);
    expect_error(&controls.error, GLCD_LINUX_IN_USE,
                 "line 17 (select) of pinctrl-rp1 is in use by glcdkit");
}

Test(errors, an_address_in_use)
{
    power_on(&oled);
    kernel.held_address = 0x3C;
    cr_assert_eq(set_up(), GLCD_BUS_ERROR);
    expect_error(&device.error, GLCD_LINUX_IN_USE, "a kernel driver holds 0x3C on /dev/i2c-1");
}

Test(errors, a_panel_that_does_not_answer_by_each_adapter_s_code)
{
    const int codes[] = {ENXIO, EREMOTEIO, EIO, ENODEV};
    for (size_t i = 0; i < 2 * GLCD_COUNT(codes); i++) {
        power_on(i % 2 ? &oled : &lcd_on_backpack);
        kernel.nack = codes[i / 2];
        glcd_model_set_damage(kernel.model, 0, &(glcd_model_damage){.nack = true});
        FAILS(set_up(), GLCD_NO_ANSWER, GLCD_LINUX_SILENT, "at 0x3C): check its power");
    }
}

Test(errors, a_transfer_that_fails)
{
    const struct {
        const rig_kind *kind;
        int number;
        glcd_status status;
        glcd_linux_cause cause;
        const char *words;
    } cases[] = {
        {&oled, ETIMEDOUT, GLCD_TIMEOUT, GLCD_LINUX_STUCK, "short on SDA or SCL"},
        {&oled, EAGAIN, GLCD_TIMEOUT, GLCD_LINUX_STUCK, "stays busy"},
        {&lcd_on_backpack, EBUSY, GLCD_TIMEOUT, GLCD_LINUX_STUCK, "stays busy"},
        {&lcd_on_backpack, EINTR, GLCD_BUS_ERROR, GLCD_LINUX_BROKEN, "see `dmesg`"},
        {&oled_on_spi, EIO, GLCD_BUS_ERROR, GLCD_LINUX_BROKEN,
         "/dev/spidev0.0 failed (Input/output error)"},
        {&oled_on_spi, ESHUTDOWN, GLCD_NO_ANSWER, GLCD_LINUX_MISSING, "is gone: plug"},
    };
    for (size_t i = 0; i < GLCD_COUNT(cases); i++) {
        power_on(cases[i].kind);
        cr_assert_eq(set_up(), GLCD_OK);
        kernel.io_error = cases[i].number;
        FAILS(show(1), cases[i].status, cases[i].cause, cases[i].words);
        kernel.io_error = 0;
        cr_assert_eq(run_for(1100), GLCD_OK);
        expect_picture();
    }
}

Test(errors, an_adapter_that_refuses_long_writes_is_tried_once_a_second)
{
    power_on(&oled);
    kernel.longest_write = 61;
    cr_assert_eq(set_up(), GLCD_OK);
    FAILS(show(1), GLCD_BUS_ERROR, GLCD_LINUX_BROKEN, "max_write=32");
    kernel.calls = 0;
    FAILS(run_for(5000), GLCD_BUS_ERROR, GLCD_LINUX_BROKEN, "max_write=32");
    cr_assert_leq(kernel.calls, 6 * 10);
}

Test(errors, an_old_kernel)
{
    power_on(&four_bits);
    kernel.lacks_version_2 = true;
    FAILS(set_up(), GLCD_BUS_ERROR, GLCD_LINUX_BROKEN, "Linux 5.10");
}

Test(errors, a_wrong_wiring_is_final_and_reaches_no_panel)
{
    const struct {
        rig_kind kind;
        const char *words;
    } cases[] = {
        {{"ssd1306", SPI, NULL}, "lacks dc"},
        {{"ssd1306", SPI, "24"}, "'24' in the wiring has no value"},
        {{"ssd1306", SPI, "dc="}, "dc=: give a number from 0 to 65535"},
        {{"ssd1306", SPI, "dc=-1"}, "give a number"},
        {{"ssd1306", SPI, "dc=GPIO24"}, "give a number"},
        {{"ssd1306", SPI, "dc=24:high"}, "give a number"},
        {{"ssd1306", SPI, "dc=65560"}, "give a number"},
        {{"ssd1306", SPI, "dc=24,khz=0"}, "khz=0: give a number from 1"},
        {{"ssd1306", SPI, "dc=24,dc=25"}, "gives dc twice"},
        {{"ssd1306", SPI, "dc=24,reset=24"}, "line 24 is both dc and reset"},
        {{"ssd1306", SPI, "dc=24,rst=25"},
         "no 'rst': it takes dc, cs, reset, backlight, khz, chip"},
        {{"ssd1306", SPI, "dc=54"}, "dc=54: pinctrl-rp1 has only the lines 0 to 53"},
        {{"ssd1306", SPI, "chip=" EIGHT_BITS}, "it takes"},
        {{"ssd1306", I2C, "address=0x78"}, "give 7 bits"},
        {{"ssd1306", I2C, "dc=24"}, "it takes khz, address, max_write"},
        {{"st7920", SERIAL_ST7920, "reset=25"}, "lacks cs"},
        {{"hd44780-16x2", PARALLEL, FOUR_BITS ",rw=4"}, "tie it to ground"},
        {{"hd44780-16x2", PARALLEL, FOUR_BITS ",d1=4"}, "lacks d0, d2, d3"},
        {{"ks0108", KS0108, FOUR_BITS ",cs1=4,cs2=5"}, "lacks d0, d1, d2, d3"},
    };
    for (size_t i = 0; i < GLCD_COUNT(cases); i++) {
        power_on(&cases[i].kind);
        FAILS(set_up(), GLCD_BAD_SETUP, GLCD_LINUX_BAD_SETUP, cases[i].words);
        FAILS(run_for(2000), GLCD_BAD_SETUP, GLCD_LINUX_BAD_SETUP, cases[i].words);
        cr_assert_eq(glcd_model_count(kernel.model).commands, 0);
    }
    char long_item[200] = "chip=";
    memset(long_item + 5, 'x', 150);
    FAILS(glcd_linux_open_spi(&device, KERNEL_SPI, long_item), GLCD_BAD_SETUP, GLCD_LINUX_BAD_SETUP,
          "too long");
}
