/*
 * A program in two languages, for the desktop, an ATmega128 and a sketch. With WRITTEN it
 * never sets a language, and the test has put the Russian in its source.
 */
#include <glcdkit.h>
#include <glcdkit/fonts.h>

#if !defined(WRITTEN) && __has_include("languages.h")
#include "languages.h"
#elif !defined(WRITTEN)
#define WRITTEN /* for the linter */
#endif

#define FONT (&glcd_font_5x7_cyrillic)

static glcd_app app;
static uint8_t language, fan = 1, minutes = 5;

static void ask(void)
{
    glcd_app_ask(&app, GLCD_STR("Erase all settings?"), NULL);
}

GLCD_MENU_CHOICES(languages, "English|Русский");
GLCD_MENU_CHOICES(fans, "Off|Low|High");
GLCD_MENU_TABLE(timer_rows, GLCD_MENU_QUANTITY("Duration", &minutes, 0, 9, 1, 0, " min"),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(rows, GLCD_MENU_CHOICE("Language", &language, &languages),
                GLCD_MENU_CHOICE("Fan", &fan, &fans), GLCD_MENU_SUBMENU("Timer", &timer_rows),
                GLCD_MENU_ACTION("Reset", ask), GLCD_MENU_ACTION("DHCP", NULL));

static void draw_home(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_draw_string(s, 0, 0, FONT, GLCD_TR("Ready"));
    glcd_draw_string(s, 0, 8, FONT, GLCD_TR_CONTEXT("valve", "Open"));
    glcd_draw_string(s, 0, 16, FONT, GLCD_TR_PLURAL("day", "days", 70000UL + minutes + 17));
}

static void update_home(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&app, GLCD_TR("Settings"), &rows);
    }
}

static void apply_language(void)
{
#ifdef WRITTEN
    static const glcd_app_words words GLCD_FLASH = {"Да", "Нет", "", "", ""};
    glcd_app_set_words(&app, &words);
#else
    glcd_set_language(language == 1 ? &language_ru : NULL);
#endif
}

static void start(glcd_display *display)
{
    static const glcd_screen home = {draw_home, update_home, NULL, 0, NULL};
    glcd_app_init(&app, display, FONT, &home);
    glcd_app_on_accept(&app, apply_language);
}

#if defined(ARDUINO)
/* The sketch follows. */
#elif defined(__AVR__)
#include <glcdkit/avr_controls.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/hd44780_avr.h>
#include <glcdkit/ks0108_avr.h>

GLCD_AVR_CONTROLS(next_event, .up = GLCD_PIN(D, 2), .down = GLCD_PIN(D, 3),
                  .select = GLCD_PIN(D, 6), .back = GLCD_PIN(D, 7));

#ifdef CELLS
GLCD_HD44780_AVR_BUS(bus, .data = GLCD_HIGH_NIBBLE(A), .rs = GLCD_PIN(A, 0), .rw = GLCD_PIN(A, 1),
                     .e = GLCD_PIN(A, 2));
#else
GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                    .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1),
                    .rst = GLCD_PIN(B, 2));
#endif

int main(void)
{
    static uint8_t buffer[GLCD_HD44780_STRIP_BYTES(20, 4)];
#ifdef CELLS
    static glcd_hd44780 lcd;
    static const glcd_hd44780_options options = {.columns = 20, .rows = 4, .rom_font = FONT};
    glcd_hd44780_init(&lcd, &bus, &options, buffer, sizeof buffer);
#else
    static glcd_ks0108 lcd;
    glcd_ks0108_init(&lcd, &bus, NULL, buffer, sizeof buffer);
#endif
    start(&lcd.display);
    for (;;) {
        glcd_app_run(&app, next_event());
    }
}
#else
#include <glcdkit/desktop.h>

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, start, NULL,
                                &(glcd_desktop_options){.rom_font = FONT});
}
#endif
