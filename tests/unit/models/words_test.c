/* Panel names, refusals, and input that no driver would send. */
#include "host.h"

#include <string.h>
#include <support/random.h>

TestSuite(words, .fini = unplug);

Test(words, panel_names_give_sizes)
{
    static const struct {
        const char *name;
        int width, height, chips;
    } cases[] = {
        {"ks0108", 128, 64, 2},         {"KS0108-128x64", 128, 64, 2},
        {"ks0108-192x64", 192, 64, 3},  {"hd44780-16x2", 96, 16, 1},
        {"hd44780-20x4", 120, 32, 1},   {"hd44780-40x4", 240, 32, 2},
        {"ssd1306-128x32", 128, 32, 1}, {"sh1106", 128, 64, 1},
        {"1x256", 1, 256, 1},
    };
    for (size_t i = 0; i < GLCD_COUNT(cases); i++) {
        char error[GLCD_MESSAGE_SIZE];
        glcd_panel panel;
        cr_assert(glcd_panel_parse(cases[i].name, &panel, error), "%s", error);
        cr_assert(panel.width == cases[i].width && panel.height == cases[i].height &&
                      panel.chips == cases[i].chips,
                  "%s", cases[i].name);
    }
}

Test(words, a_bad_name_gets_the_valid_ones)
{
    static const char *const names[] = {
        "",     "st9999", "ks0108-", "ks0108-64x64", "hd44780-",    "hd44780-41x2", "hd44780-16x5",
        "0x8",  "8x",     "x8",      "8x8x8",        "hd44780-0x2", "257x8",        "4294967304x64",
        "-8x8",
    };
    for (size_t i = 0; i < GLCD_COUNT(names); i++) {
        char error[GLCD_MESSAGE_SIZE];
        glcd_panel panel;
        cr_assert_not(glcd_panel_parse(names[i], &panel, error), "%s", names[i]);
        char known[GLCD_MESSAGE_SIZE];
        cr_assert(strstr(error, names[i]) && strstr(error, glcd_panel_names(", ", known)), "%s",
                  error);
    }
}

Test(words, modules_that_cannot_exist_are_refused)
{
    static const struct {
        const char *name;
        glcd_model_options options;
        const char *cause;
    } cases[] = {
        {"84x48", {0}, "no controller"},
        {"ks0108-192x64", {.selects = GLCD_MODEL_SELECTS_ONE_LINE}, "three chips"},
        {"hd44780-40x4", {.backpack = GLCD_MODEL_BACKPACK_COMMON}, "one E line"},
    };
    for (size_t i = 0; i < GLCD_COUNT(cases); i++) {
        char error[GLCD_MESSAGE_SIZE];
        glcd_panel panel;
        cr_assert(glcd_panel_parse(cases[i].name, &panel, error));
        cr_assert_null(glcd_model_new(&panel, &cases[i].options, error));
        cr_assert(strstr(error, cases[i].cause), "%s", error);
    }
}

/* glcdsim runs anyone's firmware, so the sanitizers must find nothing whatever it sends. */
Test(words, any_traffic_leaves_a_picture_and_a_fault)
{
    static const char *const panels[] = {
        "ks0108-192x64", "hd44780-8x1", "hd44780-16x1",   "hd44780-20x4",
        "hd44780-40x4",  "ssd1306",     "ssd1306-128x32", "sh1106",
    };
    uint32_t seed = 1;
    for (size_t i = 0; i < GLCD_COUNT(panels); i++) {
        plug(panels[i], (glcd_model_options){0});
        int width = glass()->width;
        for (int step = 1; step <= 10000; step++) {
            uint32_t bits = random_next(&seed);
            now += bits >> 16;
            slowly(bits & 0xFFFF);
            set(random_next(&seed) & 0xFFFF);
            glcd_model_spi_write(model, now, (uint8_t)(bits >> 24));
            if (step % 100 == 0) {
                cr_assert_eq(glass()->width, width);
            }
        }
        cr_assert_neq(*faults(), '\0', "%s", panels[i]);
    }
}
