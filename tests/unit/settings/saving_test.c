#include "memory.h"

#include <support/random.h>

typedef struct sample {
    uint8_t bytes[40];
} sample;

static const sample defaults GLCD_FLASH = {{1, 2, 3}};
static sample values;
GLCD_SETTINGS(store, values, defaults);

static uint32_t seed = 1;

TestSuite(saving, .init = make_blank);

static glcd_settings_found restart(void)
{
    power_on();
    memset(&values, 0x55, sizeof values);
    return glcd_settings_load(&store, &storage, NULL);
}

static bool holds(const sample *wanted)
{
    return memcmp(&values, wanted, sizeof values) == 0;
}

static sample change_all(void)
{
    for (size_t i = 0; i < sizeof values; i++) {
        values.bytes[i] = (uint8_t)random_next(&seed);
    }
    return values;
}

static sample save_others(void)
{
    change_all();
    save_and_wait(&store);
    return values;
}

Test(saving, blank_storage_gives_the_defaults_and_stays_blank)
{
    cr_expect_eq(restart(), GLCD_SETTINGS_BLANK);
    cr_expect(holds(&defaults));
    cr_expect_eq(glcd_settings_step(&store), GLCD_OK);
    cr_expect_eq(chip.writes, 0);
    save_and_wait(&store);
    cr_expect_eq(restart(), GLCD_SETTINGS_LOADED);
}

Test(saving, the_last_save_is_loaded_while_the_serial_number_wraps)
{
    restart();
    for (int i = 0; i < 600; i++) {
        if (i % 3 == 0) {
            save_others();
        }
        sample last = save_others();
        cr_assert_eq(restart(), GLCD_SETTINGS_LOADED);
        cr_assert(holds(&last), "save %d", i);
    }
}

/* From the storage as it is: the cut write leaves each value that a byte can have. */
static void cut_at_every_write(void)
{
    memory before = chip;
    restart();
    sample old = values;
    sample new = save_others();
    int writes = chip.writes;
    cr_assert_gt(writes, (int)sizeof values / 2);
    for (int i = 0; i < writes * 256; i++) {
        chip = before;
        restart();
        chip.cut_at = i / 256;
        chip.torn = (uint8_t)i;
        values = new;
        glcd_settings_save(&store);
        while (glcd_settings_step(&store) == GLCD_MORE && chip.writes <= chip.cut_at) {
        }
        restart();
        if (!holds(&old) && !(holds(&new) && i / 256 == writes - 1)) {
            cr_assert_fail("write %d left 0x%02X", i / 256, i % 256);
        }
        if (i % 61 == 0) {
            sample next = save_others();
            restart();
            cr_assert(holds(&next), "after write %d", i / 256);
        }
    }
    chip = before;
    restart();
    save_others();
}

Test(saving, a_cut_at_any_byte_leaves_the_old_settings_or_the_new)
{
    for (int earlier_saves = 0; earlier_saves < 4; earlier_saves++) {
        cut_at_every_write();
    }
    chip.bytes[SECOND_COPY + HEAD] ^= 1;
    cut_at_every_write();
}

Test(saving, a_change_during_a_save_is_kept_only_if_it_is_saved_too)
{
    restart();
    for (int steps = 0; steps < 200; steps++) {
        sample first = change_all();
        glcd_settings_save(&store);
        for (int i = 0; i < steps; i++) {
            glcd_settings_step(&store);
        }
        sample second = change_all();
        if (steps % 2) {
            glcd_settings_save(&store);
        }
        cr_assert_eq(glcd_settings_wait(&store), GLCD_OK);
        restart();
        cr_assert(holds(steps % 2 ? &second : &first), "after %d steps", steps);
    }
}

Test(saving, saves_that_overtake_each_other_never_leave_a_mixture)
{
    restart();
    sample completed = save_others();
    for (int round = 0; round < 3000; round++) {
        sample started[3];
        for (int i = 0; i < 3; i++) {
            started[i] = change_all();
            glcd_settings_save(&store);
            for (int steps = random_between(&seed, 0, 160); steps > 0; steps--) {
                completed = glcd_settings_step(&store) == GLCD_OK ? started[i] : completed;
            }
        }
        restart();
        cr_assert(holds(&completed) || holds(&started[2]) || holds(&started[1]) ||
                  holds(&started[0]));
        completed = values;
    }
}

Test(saving, a_step_writes_one_byte_at_most_and_reads_few)
{
    restart();
    change_all();
    for (int i = 0; i < 3; i++) {
        values.bytes[0]++;
        glcd_settings_save(&store);
        for (glcd_status status = GLCD_MORE; status == GLCD_MORE;) {
            chip.reads = chip.writes = 0;
            status = glcd_settings_step(&store);
            cr_assert(chip.writes <= 1 && chip.reads <= 16);
        }
    }
}

Test(saving, only_what_changed_is_written)
{
    restart();
    save_others();
    values.bytes[7]++;
    save_and_wait(&store);

    restart();
    save_and_wait(&store);
    cr_expect_eq(chip.writes, 0);
    values.bytes[7]++;
    glcd_settings_save(&store);
    do {
        glcd_settings_save(&store); /* must not start over */
    } while (glcd_settings_step(&store) == GLCD_MORE);
    cr_expect_eq(chip.writes, 5, "the byte, the CRC, and the serial number twice");
}

Test(saving, damage_to_any_bit_gives_the_other_copy)
{
    restart();
    sample copies[2];
    copies[0] = save_others();
    copies[1] = save_others();
    memory whole = chip;
    for (unsigned bit = 0; bit < 2 * 8 * (sizeof values + HEAD + 2); bit++) {
        chip = whole;
        chip.bytes[bit % 2 * SECOND_COPY + bit / 16] ^= (uint8_t)(1U << bit / 2 % 8);
        cr_assert_eq(restart(), GLCD_SETTINGS_RECOVERED, "bit %u", bit);
        cr_assert(holds(&copies[1 - bit % 2]));
        save_and_wait(&store);
        cr_assert_eq(restart(), GLCD_SETTINGS_LOADED, "a save repairs it");
    }
}

Test(saving, foreign_bytes_give_the_defaults)
{
    for (int i = 0; i < 300; i++) {
        for (size_t at = 0; at < sizeof chip.bytes; at++) {
            chip.bytes[at] = (uint8_t)(i == 0 ? 0 : random_next(&seed));
        }
        cr_assert_eq(restart(), GLCD_SETTINGS_DAMAGED);
        cr_assert(holds(&defaults));
        sample saved = save_others();
        restart();
        cr_assert(holds(&saved));
    }
}

Test(saving, a_worn_byte_is_an_error_and_the_earlier_save_stands)
{
    restart();
    sample old = save_others();
    sample new = change_all();
    chip.worn_at = SECOND_COPY + HEAD + 3;
    glcd_settings_save(&store);
    cr_expect_eq(glcd_settings_wait(&store), GLCD_BUS_ERROR);
    memory worn = chip;
    cr_expect_eq(glcd_settings_step(&store), GLCD_BUS_ERROR);
    cr_expect_eq(chip.writes, worn.writes);

    power_on();
    save_and_wait(&store);
    restart();
    cr_expect(holds(&new), "the next save tries again");
    chip = worn;
    restart();
    cr_expect(holds(&old));
}

Test(saving, an_error_of_the_storage_ends_the_wait)
{
    restart();
    chip.failure = GLCD_TIMEOUT;
    glcd_settings_save(&store);
    cr_expect_eq(glcd_settings_wait(&store), GLCD_TIMEOUT);
}

static int commits;

static glcd_status commit(GLCD_UNUSED void *context)
{
    return ++commits == 2 ? GLCD_BUS_ERROR : GLCD_OK;
}

static void write_at_once(GLCD_UNUSED void *context, uint16_t address, uint8_t byte)
{
    chip.bytes[address] = byte;
}

Test(saving, a_buffered_storage_is_saved_and_committed_in_one_step)
{
    const glcd_storage buffered = {storage.read, write_at_once, .commit = commit, .context = &chip};
    glcd_settings_load(&store, &buffered, NULL);
    sample saved = change_all();
    glcd_settings_save(&store);
    cr_expect_eq(glcd_settings_step(&store), GLCD_OK);
    cr_expect_eq(commits, 1);

    saved = change_all();
    glcd_settings_save(&store);
    cr_expect_eq(glcd_settings_step(&store), GLCD_BUS_ERROR);
    save_and_wait(&store);
    cr_expect_eq(commits, 3);
    restart();
    cr_expect(holds(&saved));
}

Test(saving, a_store_keeps_to_its_room)
{
    const glcd_settings_options tight = {.address = 301, .room = 2 * (sizeof values + 7)};
    memset(chip.bytes, 0x11, sizeof chip.bytes);
    glcd_settings_load(&store, &storage, &tight);
    save_others();
    sample saved = save_others();
    for (int at = 0; at < MEMORY_SIZE; at++) {
        cr_assert(chip.bytes[at] == 0x11 || (at >= 301 && at < 301 + tight.room), "%d", at);
    }
    cr_expect_eq(glcd_settings_load(&store, &storage, &tight), GLCD_SETTINGS_LOADED);
    cr_expect(holds(&saved));
}

Test(saving, nothing_is_written_before_the_load_or_without_room)
{
    glcd_settings_save(&store);
    cr_expect_eq(glcd_settings_wait(&store), GLCD_BAD_SETUP);
    const glcd_settings_options wrong[] = {
        {.room = 2 * (sizeof values + 7) - 1}, {.address = MEMORY_SIZE - 511}, {.address = 65500}};
    for (size_t i = 0; i < GLCD_COUNT(wrong); i++) {
        change_all();
        cr_expect_eq(glcd_settings_load(&store, &storage, &wrong[i]), GLCD_SETTINGS_NO_ROOM);
        cr_expect(holds(&defaults));
        change_all();
        glcd_settings_save(&store);
        cr_expect_eq(glcd_settings_wait(&store), GLCD_BAD_SETUP);
    }
    cr_expect_eq(chip.reads + chip.writes, 0);
}

Test(saving, a_reset_gives_the_defaults)
{
    restart();
    save_others();
    glcd_settings_reset(&store);
    cr_expect_eq(glcd_settings_wait(&store), GLCD_OK);
    restart();
    cr_expect(holds(&defaults));
}
