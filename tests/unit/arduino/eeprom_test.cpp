#include <GlcdEeprom.h>
#include <criterion/criterion.h>

TestEeprom EEPROM;

struct counter {
    int16_t count;
};

static const counter defaults GLCD_FLASH = {5};
static counter values;
GLCD_SETTINGS(store, values, defaults);

Test(eeprom, a_save_is_committed)
{
    memset(EEPROM.flash, 0xFF, sizeof EEPROM.flash);
    cr_expect_eq(glcd_settings_load(&store, &glcd_eeprom, nullptr), GLCD_SETTINGS_BLANK);
    values.count = 6;
    glcd_settings_save(&store);
    cr_expect_eq(glcd_settings_step(&store), GLCD_OK);

    EEPROM.works = false;
    values.count = 7;
    glcd_settings_save(&store);
    cr_expect_eq(glcd_settings_step(&store), GLCD_BUS_ERROR);

    EEPROM.size = 0;
    cr_expect_eq(glcd_settings_load(&store, &glcd_eeprom, nullptr), GLCD_SETTINGS_LOADED);
    cr_expect_eq(values.count, 6);
}

Test(eeprom, a_larger_size_that_the_sketch_began_with_is_kept)
{
    EEPROM.begin(2000);
    glcd_settings_load(&store, &glcd_eeprom, nullptr);
    cr_expect_eq(EEPROM.length(), 2000);

    glcd_settings_options options = {};
    options.address = 4000;
    cr_expect_eq(glcd_settings_load(&store, &glcd_eeprom, &options), GLCD_SETTINGS_NO_ROOM);
}

/* As on a megaAVR or an STM32. */
struct PlainEeprom {
    static uint16_t length()
    {
        return 256;
    }
};

Test(eeprom, one_without_commit_is_only_asked_for_its_size)
{
    using calls = glcd_private_eeprom::calls<PlainEeprom>;
    PlainEeprom plain;
    static_assert(calls::commit == nullptr, "it has none");
    cr_expect(calls::open(&plain, 256));
    cr_expect_not(calls::open(&plain, 257));
}
