// Counts how often the board has started, and keeps the count through any cut of power.
#include <GlcdEeprom.h>
#include <GlcdLiquidCrystal.h>

GlcdLiquidCrystal lcd(12, 11, 5, 4, 3, 2);

// An update may add members at the end. They get their defaults, and the others stay.
struct Settings {
    uint16_t starts;
};

static const Settings defaults GLCD_FLASH = {0};
Settings settings;
GLCD_SETTINGS(store, settings, defaults);

void setup()
{
    glcd_settings_load(&store, &glcd_eeprom, nullptr);
    settings.starts++;
    glcd_settings_save(&store);

    lcd.begin(16, 2);
    lcd.print(F("Start number "));
    lcd.print(settings.starts);
}

void loop()
{
    glcd_settings_step(&store); // writes a byte whenever the EEPROM is ready for one
}
