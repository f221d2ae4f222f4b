#include "rig.h"

#include <glcdkit/fonts.h>
#include <glcdkit/pcf8574.h>
#include <glcdkit/ssd1306.h>
#include <glcdkit/st7920.h>
#include <stdio.h>
#include <string.h>

const rig_kind rig_kinds[] = {
    {"ks0108", RIG_USUAL},       {"ssd1306", RIG_USUAL},         {"ssd1306", RIG_OLED_ON_SPI},
    {"ssd1309", RIG_USUAL},      {"sh1106", RIG_USUAL},          {"sh1107", RIG_USUAL},
    {"st7565", RIG_USUAL},       {"st7567", RIG_USUAL},          {"uc1701", RIG_USUAL},
    {"pcd8544", RIG_USUAL},      {"st7920", RIG_USUAL},          {"st7920", RIG_ST7920_PARALLEL},
    {"hd44780-16x2", RIG_USUAL}, {"hd44780-16x2", RIG_BACKPACK}, {"hd44780-40x4", RIG_USUAL},
    {NULL, RIG_USUAL},
};

test_rig rig;

static uint8_t buffer[GLCD_HD44780_STRIP_BYTES(40, 4)];
static glcd_time reported;

/* In the large digits at this place, 39.9 and 40.0 leave the checksum of one tile as it was. */
static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    char text[24];
    snprintf(text, sizeof text, "%d.%d°C", rig.tenths / 10, rig.tenths % 10);
    if (rig.panel.columns != 0) {
        glcd_text(s, 6, 8, &glcd_font_5x7, text);
        glcd_line(s, 0, 0, 4, 7);
    } else {
        glcd_text(s, 8, 2, &glcd_font_digits, text);
    }
}

static glcd_status init_driver(void)
{
    static union {
        glcd_display display;
        glcd_ssd1306 oled;
        glcd_st7920 st7920;
        glcd_hd44780 hd44780;
        uint8_t hooked_up[1024];
    } driver;
    static glcd_spi_bus spi;
    static glcd_i2c_bus i2c;
    static glcd_hd44780_bus parallel;
    static glcd_pcf8574 backpack;
    size_t page = (size_t)rig.panel.width;
    rig.display = &driver.display;
    switch (rig.kind->bus) {
    case RIG_BACKPACK:
        i2c = glcd_wires_i2c(&rig.wires);
        glcd_pcf8574_init(&backpack, &i2c, NULL);
        return glcd_hd44780_init(&driver.hd44780, &backpack.bus, NULL, buffer, sizeof buffer);
    case RIG_OLED_ON_SPI:
        spi = glcd_wires_spi(&rig.wires);
        return glcd_ssd1306_init_spi(&driver.oled, &spi, NULL, buffer, page);
    case RIG_ST7920_PARALLEL:
        parallel = glcd_wires_hd44780(&rig.wires);
        return glcd_st7920_init_parallel(&driver.st7920, &parallel, NULL, buffer, page);
    case RIG_USUAL:
        break;
    }
    const glcd_hookup *hookup = rig.panel.controller->hookup;
    cr_assert_leq(hookup->size, sizeof driver);
    return hookup->init(
        &driver, &(glcd_hookup_setup){
                     .panel = &rig.panel, .wires = &rig.wires, .buffer = buffer, .size = page});
}

void rig_start(const rig_kind *kind, uint16_t period_ms)
{
    glcd_model_free(rig.wires.model);
    rig = (test_rig){.kind = kind, .tenths = 399};
    char error[GLCD_MESSAGE_SIZE];
    glcd_model_options options = {.i2c_khz = 400};
    if (kind->bus == RIG_BACKPACK) {
        options.backpack = GLCD_MODEL_BACKPACK_COMMON;
    }
    cr_assert(glcd_panel_parse(kind->panel, &rig.panel, error), "%s", error);
    rig.wires.model = glcd_model_new(&rig.panel, &options, error);
    cr_assert_not_null(rig.wires.model, "%s", error);
    expect(init_driver() == GLCD_OK);
    reported = rig.wires.now;
    glcd_app_init(&rig.app, rig.display, &glcd_font_5x7,
                  &(glcd_screen){.draw = draw, .period_ms = period_ms});
    rig_run(200);
    expect(rig_is_true());
}

uint16_t rig_press(glcd_button button, uint8_t repeats)
{
    rig.wires.now += GLCD_MS(1);
    glcd_time before = rig.wires.now;
    uint16_t elapsed_ms = (uint16_t)((before - reported) / GLCD_MS(1));
    reported += GLCD_MS(elapsed_ms);
    rig.status = glcd_app_run(&rig.app, (glcd_event){elapsed_ms, button, repeats});
    if (rig.wires.now - before > rig.longest_call) {
        rig.longest_call = rig.wires.now - before;
    }
    return elapsed_ms;
}

void rig_step(void)
{
    rig_press(GLCD_BUTTON_NONE, 0);
}

void rig_run(int ms)
{
    for (glcd_time end = rig.wires.now + GLCD_MS(ms); rig.wires.now < end;) {
        rig_step();
    }
}

void rig_show(int tenths)
{
    rig.tenths = tenths;
    glcd_app_redraw(&rig.app);
}

void rig_unplug(bool absent)
{
    glcd_model_set_damage(rig.wires.model, rig.wires.now, &(glcd_model_damage){.absent = absent});
}

const glcd_glass *rig_glass(void)
{
    static glcd_glass glass;
    glcd_model_glass(rig.wires.model, rig.wires.now, &glass);
    return &glass;
}

static glcd_surface *blank(canvas *c)
{
    return rig.panel.columns != 0 ? canvas_of_cells(c, rig.panel.columns, rig.panel.height / 8)
                                  : canvas_of_pixels(c, rig.panel.width, rig.panel.height);
}

void rig_look(canvas *shown)
{
    blank(shown);
    glcd_glass_to_pages(rig_glass(), shown->bytes);
}

void rig_render(canvas *fresh)
{
    glcd_app_draw(blank(fresh), &rig.app);
    if (rig.panel.columns != 0) { /* the gaps between cells have no dots */
        for (size_t i = GLCD_CELL_WIDTH - 1; i < sizeof fresh->bytes; i += GLCD_CELL_WIDTH) {
            fresh->bytes[i] = 0;
        }
    }
}

bool rig_is_true(void)
{
    static canvas fresh, shown;
    rig_render(&fresh);
    rig_look(&shown);
    return canvas_equal(&fresh, &shown);
}

unsigned long rig_writes(void)
{
    glcd_model_counts counts = glcd_model_count(rig.wires.model);
    return counts.commands + counts.data_writes;
}
