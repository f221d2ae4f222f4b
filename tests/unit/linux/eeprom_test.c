#include "rig.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static const int32_t defaults = 7;
static int32_t value;
GLCD_SETTINGS(store, value, defaults);

static char folder[] = "/tmp/glcd-eeprom-XXXXXX";

static void enter_folder(void)
{
    cr_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
}

static void leave_folder(void)
{
    unlink("settings");
    unlink("link");
    cr_assert_eq(rmdir(folder), 0, "a temporary file was left");
}

TestSuite(eeprom, .init = enter_folder, .fini = leave_folder);

static glcd_settings_found load(const char *path)
{
    cr_assert_eq(glcd_linux_open_eeprom(path), GLCD_OK);
    return glcd_settings_load(&store, &glcd_eeprom, NULL);
}

static glcd_status save(int32_t fresh)
{
    value = fresh;
    glcd_settings_save(&store);
    return glcd_settings_wait(&store);
}

Test(eeprom, a_save_keeps_the_link_and_the_mode)
{
    cr_assert_eq(symlink("settings", "link"), 0);
    cr_assert_eq(load("link"), GLCD_SETTINGS_BLANK);
    cr_assert_eq(save(1), GLCD_OK);
    chmod("settings", 0600);
    cr_assert_eq(save(2), GLCD_OK);
    value = 0;
    cr_assert(load("settings") == GLCD_SETTINGS_LOADED && value == 2);
    struct stat about;
    cr_assert(stat("settings", &about) == 0 && (about.st_mode & 0777) == 0600);
}

Test(eeprom, a_save_that_breaks_off_leaves_the_old_file)
{
    load("settings");
    cr_assert_eq(save(1), GLCD_OK);
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){600, usual.rlim_max});
    glcd_status status = save(2);
    setrlimit(RLIMIT_FSIZE, &usual);
    cr_assert_eq(status, GLCD_BUS_ERROR);
    expect_error(glcd_linux_eeprom_error(), GLCD_LINUX_BROKEN,
                 "cannot write settings (File too large)");
    cr_assert(load("settings") == GLCD_SETTINGS_LOADED && value == 1);
}

Test(eeprom, a_missing_folder_shows_at_the_save_until_it_is_there)
{
    load("new/settings");
    cr_assert_eq(save(1), GLCD_BUS_ERROR);
    expect_error(glcd_linux_eeprom_error(), GLCD_LINUX_MISSING, "the settings need a folder");
    cr_assert_eq(symlink(".", "new"), 0);
    cr_assert_eq(save(1), GLCD_OK);
    cr_assert_eq(glcd_linux_eeprom_error()->cause, GLCD_LINUX_FINE);
    unlink("new");
    cr_assert(load("settings") == GLCD_SETTINGS_LOADED && value == 1);
}

Test(eeprom, a_file_that_is_refused_is_never_written)
{
    fclose(fopen("settings", "w"));
    cr_assert_eq(truncate("settings", 70000), 0);
    cr_assert_eq(glcd_linux_open_eeprom("settings"), GLCD_BAD_SETUP);
    expect_error(glcd_linux_eeprom_error(), GLCD_LINUX_BAD_SETUP, "not an image of an EEPROM");
    cr_assert_eq(glcd_settings_load(&store, &glcd_eeprom, NULL), GLCD_SETTINGS_BLANK);
    save(1);
    struct stat about;
    cr_assert(stat("settings", &about) == 0 && about.st_size == 70000);
}
