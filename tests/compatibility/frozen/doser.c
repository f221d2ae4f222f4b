/* A dosing pump's settings. doser.eeprom holds two saves; this prints what it loads from them. */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <stdio.h>

typedef struct doser_settings {
    int32_t total_ml;
    int16_t dose_ml;
    char name[6];
} doser_settings;

static const doser_settings defaults GLCD_FLASH = {0, 50, "Pump"};
static doser_settings settings;
GLCD_SETTINGS(store, settings, defaults);

static void start(GLCD_UNUSED glcd_desktop *desktop, GLCD_UNUSED const glcd_desktop_screen *screen)
{
    glcd_settings_found found =
        glcd_settings_load(&store, &glcd_eeprom, &(glcd_settings_options){.version = 3});
    printf("%s %ld %d %s\n",
           found == GLCD_SETTINGS_LOADED      ? "loaded"
           : found == GLCD_SETTINGS_RECOVERED ? "recovered"
                                              : "defaults",
           (long)settings.total_ml, settings.dose_ml, settings.name);
    settings.total_ml += settings.dose_ml;
    glcd_settings_save(&store);
    glcd_settings_wait(&store);
}

int main(int argc, char **argv)
{
    glcd_desktop_screen screen = {.name = "doser"};
    return glcd_desktop_run(argc, argv, &screen, 1, &(glcd_desktop_options){.start = start});
}
