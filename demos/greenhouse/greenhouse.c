/* What lies above all screens: the language, the beep, dimming, the alarm and the long job. */
#include "greenhouse.h"

#ifdef ENGLISH_ONLY
#include "english_font.h"
const glcd_font *font = &english_font, *const cell_font = &glcd_font_5x7;
#else
#include "cell_letters.h"
#include "languages.h"
#include "letters.h"
const glcd_font *font = &letters, *const cell_font = &cell_letters;
#endif

enum {
    BEEP_MS = 10,
    FLUSH_SECONDS = 20,
    TANK_SECONDS = 25
};

glcd_app app;
glcd_alarm tank_alarm;
static uint8_t flush_seconds_left;

void apply_settings(void)
{
#ifndef ENGLISH_ONLY
    static const glcd_language *const languages[] = {NULL, &language_de, &language_ru};
    glcd_set_language(languages[settings.language]);
#endif
    uint16_t sleep_seconds = (uint16_t)(2 * settings.dim_seconds);
    glcd_app_set_idle(&app, settings.dim_seconds, sleep_seconds);
    glcd_app_set_home_timeout(&app, sleep_seconds);
}

static void beep(GLCD_UNUSED void *state, glcd_event *event)
{
    static uint8_t ms_left;
    ms_left = ms_left > event->elapsed_ms ? (uint8_t)(ms_left - event->elapsed_ms) : 0;
    if (event->button != GLCD_BUTTON_NONE && settings.beep) {
        ms_left = BEEP_MS;
    }
    board_beep(ms_left > 0);
}

static void cancel_flush(GLCD_UNUSED void *state)
{
    flush_seconds_left = 0;
    glcd_app_notify(&app, GLCD_TR("Cancelled"), 1000);
}

void start_flush(void)
{
    flush_seconds_left = FLUSH_SECONDS;
    log_add(FLUSHED);
    glcd_app_open_job(&app, GLCD_TR("Flushing"), cancel_flush, NULL);
}

static void pass_second(void)
{
    static uint8_t tank = TANK_SECONDS; /* make-believe: it runs dry once */
    if (tank > 0 && --tank == 0) {
        log_add(TANK_EMPTY);
        glcd_app_raise(&app, &tank_alarm, GLCD_TR("Tank is empty"));
    }
    if (flush_seconds_left > 0 && --flush_seconds_left == 0) {
        glcd_app_end_job(&app);
        glcd_app_notify(&app, GLCD_TR("Done"), 1000);
    }
    model_pass_second();
    if (glcd_app_depth(&app) == 1) {
        glcd_app_redraw(&app);
    }
}

void greenhouse_work(uint16_t elapsed_ms)
{
    static glcd_timer second;
    for (uint16_t due = glcd_timer_update(&second, elapsed_ms, 1000); due > 0; due--) {
        pass_second();
    }
    glcd_app_set_progress(&app, (uint8_t)(FLUSH_SECONDS - flush_seconds_left), FLUSH_SECONDS);
    if (glcd_display_is_asleep(glcd_app_display(&app))) {
        is_unlocked = false;
    }
}

void greenhouse_start(glcd_display *display)
{
    if (glcd_display_has_cells(display)) {
        font = cell_font;
    }
    glcd_set_healing(display, true);
    glcd_app_init(&app, display, font, &splash);
    glcd_app_set_hook(&app, beep, NULL);
    glcd_app_on_accept(&app, apply_settings);
    model_start();
    menus_start();
    apply_settings();
}
