/* What lies above all screens: the language, the beep, dimming and the lock. */
#include "greenhouse.h"

#ifdef ENGLISH_ONLY
#include "generated/english_font.h"
const glcd_font *font = &english_font, *const cell_font = &glcd_font_5x7;
#else
#include "generated/cell_letters.h"
#include "generated/languages.h"
#include "generated/letters.h"
const glcd_font *font = &letters, *const cell_font = &cell_letters;
#endif

glcd_app app;
bool is_unlocked;

void apply_settings(void)
{
#ifndef ENGLISH_ONLY
    static const glcd_language *const languages[] = {NULL, &language_de, &language_ru};
    glcd_set_language(languages[settings.language]);
#endif
    glcd_app_set_idle(&app, settings.dim_seconds, 2U * settings.dim_seconds);
    if (EXTRAS) {
        glcd_app_set_home_timeout(&app, 2U * settings.dim_seconds);
    }
}

static void beep(GLCD_UNUSED void *state, glcd_event *event)
{
    static uint8_t ms_left;
    ms_left = ms_left > event->elapsed_ms ? (uint8_t)(ms_left - event->elapsed_ms) : 0;
    if (event->button != GLCD_BUTTON_NONE && settings.beep) {
        ms_left = 10;
    }
    board_beep(ms_left > 0);
}

void greenhouse_work(uint16_t elapsed_ms)
{
    static glcd_timer second;
    for (uint16_t due = glcd_timer_update(&second, elapsed_ms, 1000); due > 0; due--) {
        model_pass_second();
        glcd_app_redraw(&app);
    }
    is_unlocked = is_unlocked && !glcd_display_is_asleep(glcd_app_display(&app));
}

void greenhouse_start(glcd_display *display)
{
    font = glcd_display_has_cells(display) ? cell_font : font;
    glcd_set_healing(display, true);
    glcd_app_init(&app, display, font, &splash);
    glcd_app_set_hook(&app, beep, NULL);
    glcd_app_on_accept(&app, apply_settings);
    model_start();
    glcd_app_keep_settings(&app, &store, first_menu);
    apply_settings();
}
