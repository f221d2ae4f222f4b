#include <oven/oven.h>
#include <string.h>
#include <support/random.h>
#include <unit/widgets/canvas.h>

static uint8_t stored[GLCD_SETTINGS_DEFAULT_ROOM];

static uint8_t read_byte(GLCD_UNUSED void *context, uint16_t address)
{
    return stored[address];
}

static void write_byte(GLCD_UNUSED void *context, uint16_t address, uint8_t byte)
{
    stored[address] = byte;
}

const glcd_storage glcd_eeprom = {.read = read_byte, .write = write_byte};

static bool is_within(int value, int min, int max)
{
    return value >= min && value <= max;
}

Test(oven, random_use_keeps_the_settings_sound_and_has_a_way_back)
{
    static canvas c;
    uint32_t seed = 11;
    uint8_t deepest = 0;
    oven_start(NULL);
    for (int step = 1; step <= 60000; step++) {
        glcd_event event = {(uint16_t)random_between(&seed, 0, 400),
                            (glcd_button)random_between(&seed, 0, step % 30 ? 5 : 6),
                            (uint8_t)(step % 3 ? 0 : random_next(&seed) >> 8)};
        oven_control(event.elapsed_ms);
        glcd_app_update(&app, event);
        deepest = glcd_app_depth(&app) > deepest ? glcd_app_depth(&app) : deepest;
        cr_assert(is_within(settings.peak, 1000, 2800) && is_within(settings.soak, 500, 2000) &&
                  is_within(settings.soak_seconds, 10, 600) && is_within(settings.fan, 0, 2) &&
                  is_within(settings.kp, 0, 999) && is_within(settings.ki, 0, 999) &&
                  is_within(settings.offset, -100, 100));
        cr_assert_not_null(memchr(settings.name, 0, sizeof settings.name));
        if (step % 50 == 0) {
            glcd_app_draw(step % 100 ? canvas_of_cells(&c, 16, 2) : canvas_of_pixels(&c, 128, 64),
                          &app);
        }
        if (step % 199 == 0) {
            for (int press = 0; press < 3; press++) {
                glcd_app_update(&app, (glcd_event){.button = GLCD_BUTTON_BACK});
            }
            cr_assert_eq(glcd_app_depth(&app), 1);
        }
    }
    cr_expect(deepest == 3 && strcmp(settings.name, "SAC305") != 0 && settings.kp != 120,
              "the events reached every screen");
}
