/*
 * A German menu on a KS0108, in eight bands: from a catalogue of 200 messages with -DTRANSLATED,
 * and otherwise with the words in its source. Each row has a label, and a unit or a choice.
 */
#include <bench/mark.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <glcdkit/ks0108_avr.h>

#ifdef TRANSLATED
#include <bench_languages.h>
#define WORDS(english, german) english
#else
#define WORDS(english, german) german
#endif

GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                    .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1),
                    .rst = GLCD_PIN(B, 2));

static uint8_t speed = 1, amount = 5;

GLCD_MENU_CHOICES(speeds, WORDS("Off|Low|High", "Aus|Leise|Laut"));

#define CHOICE(label) GLCD_MENU_CHOICE(label, &speed, &speeds)
#define AMOUNT(label, unit) GLCD_MENU_QUANTITY(label, &amount, 0, 99, 1, 0, unit)

GLCD_MENU_TABLE(rows, CHOICE(WORDS("Fan mode", "Lüfter Art")),
                AMOUNT(WORDS("Pump time", "Pumpe Zeit"), WORDS("min", "Min")),
                AMOUNT(WORDS("Valve delay", "Ventil Pause"), WORDS("sec", "Sek")),
                CHOICE(WORDS("Door alarm", "Tür Alarm")),
                AMOUNT(WORDS("Feed limit", "Dünger Ende"), WORDS("days", "Tage")),
                CHOICE(WORDS("Mist rate", "Nebel Rate")),
                AMOUNT(WORDS("Heater test", "Heizer Test"), WORDS("min", "Min")),
                GLCD_MENU_BACK(WORDS("Back", "Zurück")));

static void draw(glcd_surface *s, void *menu)
{
    glcd_menu_draw(s, glcd_area_of(0, 0, 128, 64), &glcd_font_5x7_latin, menu);
}

int main(void)
{
    static glcd_ks0108 lcd;
    static uint8_t strip[128];
    static glcd_menu menu;
    glcd_ks0108_init(&lcd, &bus, NULL, strip, sizeof strip);
#ifdef TRANSLATED
    glcd_set_language(&language_de);
#endif
    glcd_menu_init(&menu, GLCD_STR(WORDS("Settings", "Einstellungen")), &rows);
    glcd_menu_update(&menu, (glcd_event){0});
    mark_start(1);
    glcd_render(&lcd.display, draw, &menu);
    mark_end();
    mark_done();
    return 0;
}
