/* The releases of one product take turns on the same storage. */
#include "memory.h"

typedef struct first_settings {
    int16_t target;
} first_settings;

typedef struct second_settings {
    int16_t target, offset;
} second_settings;

typedef struct third_settings {
    int16_t target, offset;
    char name[300];
} third_settings;

/* It holds the target in hundredths, so it has a version of its own. */
typedef struct finer_settings {
    int32_t target, offset;
} finer_settings;

static const first_settings first_defaults GLCD_FLASH = {100};
static const second_settings second_defaults GLCD_FLASH = {200, 20};
static const third_settings third_defaults GLCD_FLASH = {300, 30, "Hall"};
static const finer_settings finer_defaults GLCD_FLASH = {4000, 400};
static first_settings first;
static second_settings second;
static third_settings third;
static finer_settings finer;
GLCD_SETTINGS(first_store, first, first_defaults);
GLCD_SETTINGS(second_store, second, second_defaults);
GLCD_SETTINGS(third_store, third, third_defaults);
GLCD_SETTINGS(finer_store, finer, finer_defaults);

TestSuite(versions, .init = make_blank);

static glcd_settings_found install(glcd_settings *store)
{
    return glcd_settings_load(store, &storage, &(glcd_settings_options){.room = 1024});
}

Test(versions, members_at_the_end_come_and_go)
{
    install(&first_store);
    first.target = 111;
    save_and_wait(&first_store);

    cr_expect_eq(install(&second_store), GLCD_SETTINGS_LOADED);
    cr_expect(second.target == 111 && second.offset == 20);
    second.offset = 22;
    save_and_wait(&second_store);

    cr_expect_eq(install(&third_store), GLCD_SETTINGS_LOADED);
    cr_expect(third.target == 111 && third.offset == 22);
    cr_expect_str_eq(third.name, "Hall");
    third = (third_settings){333, 33, "Shed"};
    third.name[299] = 'z';
    save_and_wait(&third_store);

    cr_expect_eq(install(&second_store), GLCD_SETTINGS_LOADED);
    cr_expect(second.target == 333 && second.offset == 33);
    second.offset = 23;
    save_and_wait(&second_store);

    cr_expect_eq(install(&first_store), GLCD_SETTINGS_LOADED);
    cr_expect_eq(first.target, 333);
    for (int i = 0; i < 3; i++) {
        first.target++;
        save_and_wait(&first_store);
    }

    cr_expect_eq(install(&third_store), GLCD_SETTINGS_LOADED);
    cr_expect(third.target == 336 && third.offset == 23 && third.name[299] == 'z');
    cr_expect_str_eq(third.name, "Shed");
}

Test(versions, a_factory_reset_also_drops_what_later_firmware_added)
{
    install(&second_store);
    second = (second_settings){first_defaults.target, 22};
    save_and_wait(&second_store);
    install(&first_store);
    glcd_settings_reset(&first_store);
    cr_expect_eq(glcd_settings_wait(&first_store), GLCD_OK);
    install(&second_store);
    cr_expect(second.target == 100 && second.offset == 20);
}

static bool migrate(const glcd_settings *store, uint8_t stored_version, void *context)
{
    second_settings old = {0, 7};
    cr_expect_eq(stored_version, 0);
    cr_expect_eq(finer.target, 4000, "it starts from the defaults");
    cr_expect_eq(glcd_settings_read_stored(store, &old, sizeof old), sizeof first);
    finer = (finer_settings){old.target * 10, old.offset * 10};
    return *(bool *)context;
}

Test(versions, another_version_is_used_only_through_the_hook)
{
    install(&first_store);
    first.target = 111;
    save_and_wait(&first_store);

    bool accepts = false;
    glcd_settings_options options = {.version = 1, .context = &accepts, .room = 1024};
    for (int i = 0; i < 2; i++) {
        cr_expect_eq(glcd_settings_load(&finer_store, &storage, &options),
                     GLCD_SETTINGS_OTHER_VERSION);
        cr_expect(finer.target == 4000 && finer.offset == 400);
        cr_expect_eq(glcd_settings_step(&finer_store), GLCD_OK);
        options.migrate = migrate;
    }

    accepts = true;
    glcd_status status = GLCD_MORE;
    for (int steps = 1; status == GLCD_MORE; steps++) { /* the power fails ever later */
        power_on();
        glcd_settings_found found = glcd_settings_load(&finer_store, &storage, &options);
        cr_assert(found == GLCD_SETTINGS_MIGRATED || (steps > 1 && found == GLCD_SETTINGS_LOADED));
        cr_assert(finer.target == 1110 && finer.offset == 70);
        for (int i = 0; i < steps; i++) {
            status = glcd_settings_step(&finer_store);
        }
    }
    cr_expect_eq(glcd_settings_load(&finer_store, &storage, &options), GLCD_SETTINGS_LOADED);
    cr_expect_eq(finer.target, 1110);
    cr_expect_eq(install(&first_store), GLCD_SETTINGS_OTHER_VERSION);
    cr_expect_eq(first.target, 100);
}

#if __GNUC__ >= 11 && !defined(__clang__)
typedef struct padded_settings {
    int32_t count;
    bool beep;
} padded_settings;

typedef struct filled_settings {
    int32_t count;
    bool beep, light;
} filled_settings;

static const padded_settings padded_defaults GLCD_FLASH = {1, false};
static const filled_settings filled_defaults GLCD_FLASH = {2, true, true};
static padded_settings padded;
static filled_settings filled;
GLCD_SETTINGS(padded_store, padded, padded_defaults);
GLCD_SETTINGS(filled_store, filled, filled_defaults);

Test(versions, a_member_in_place_of_padding_gets_its_default)
{
    install(&padded_store);
    save_and_wait(&padded_store);
    install(&filled_store);
    cr_expect(filled.count == 1 && !filled.beep && filled.light);
}
#endif
