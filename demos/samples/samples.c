#include "samples.h"

#include "robot.h"

#include <glcdkit/fonts.h>

static bool beep = true;
static uint8_t mode = 1;
static int16_t tenths = 655;

static int32_t read_supply(void)
{
    return 498;
}

GLCD_MENU_CHOICES(modes, "Off|Eco|Boost");
GLCD_MENU_TABLE(more_items, GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(items,
                GLCD_MENU_QUANTITY("Heat", &tenths, -400, 12500, 5, 1, "°C"),
                GLCD_MENU_TOGGLE("Beep", &beep),
                GLCD_MENU_CHOICE("Mode", &mode, &modes),
                GLCD_MENU_SUBMENU("More", &more_items),
                GLCD_MENU_LIVE("Supply", read_supply, 2, "V"),
                GLCD_MENU_ACTION("Start", NULL));

static glcd_menu menu;
static int16_t wave_samples[128], bar_samples[16];
static glcd_waveform wave, bars;
static int16_t chart_samples[96];
static glcd_chart chart;
static glcd_marquee marquee;
static glcd_sprite sprite;
static glcd_message message;

void samples_start(void)
{
    glcd_menu_init(&menu, GLCD_STR("Oven"), &items);
    glcd_waveform_init(&wave, wave_samples, GLCD_COUNT(wave_samples));
    glcd_waveform_use_fast_plotter(&wave);
    for (int16_t i = 0; i < (int16_t)GLCD_COUNT(wave_samples); i++) {
        glcd_waveform_add(&wave, glcd_sine((int16_t)(1000 - 6 * i), (int16_t)(9 * i)));
    }
    glcd_waveform_init(&bars, bar_samples, GLCD_COUNT(bar_samples));
    for (int16_t i = 0; i < (int16_t)GLCD_COUNT(bar_samples); i++) {
        glcd_waveform_add(&bars, (int16_t)(30 + 2 * i + glcd_sine(25, (int16_t)(36 * i))));
    }
    glcd_chart_init(&chart, chart_samples, GLCD_COUNT(chart_samples));
    for (int16_t i = 0; i < (int16_t)GLCD_COUNT(chart_samples); i++) {
        glcd_chart_add(&chart, (int16_t)(190 - glcd_sine(62, (int16_t)(30 + 4 * i)) +
                                         glcd_sine(9, (int16_t)(17 * i))));
    }
    glcd_sprite_play(&sprite, &robot, GLCD_SPRITE_LOOP);
    message = (glcd_message){GLCD_STR("Logger"), GLCD_STR("Erase all 312 readings?"),
                             GLCD_STR("Erase"), GLCD_STR("Keep"), true};
}

void samples_update(GLCD_UNUSED void *state, glcd_event event)
{
    glcd_menu_update(&menu, event);
    glcd_marquee_update(&marquee, event.elapsed_ms);
    glcd_sprite_update(&sprite, event.elapsed_ms);
    glcd_message_update(&message, event);
}

/* In the middle of the panel, as far as that has room; in whole cells on a character panel. */
static glcd_area middle(const glcd_surface *s, int16_t width, int16_t height)
{
    glcd_area area = glcd_frame_area(s);
    if (width < area.width) {
        area.x = (int16_t)((area.width - width) >> 1);
        area.width = width;
    }
    if (height < area.height) {
        area.y = (int16_t)((area.height - height) >> 1);
        area.height = height;
    }
    if (glcd_has_cells(s)) {
        area.x = (int16_t)(area.x - area.x % GLCD_CELL_WIDTH);
        area.y = (int16_t)(area.y - area.y % GLCD_CELL_HEIGHT);
    }
    return area;
}

void draw_progress(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_progress_options options = {.font = &glcd_font_5x7, .label = GLCD_STR("67%")};
    glcd_progress_draw(s, middle(s, 120, 15), 67, &options);
}

void draw_level(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_progress_options options = {.min = -20, .max = 40, .vertical = true};
    glcd_progress_draw(s, middle(s, 12, 56), 21, &options);
}

void draw_menu(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_menu_draw(s, glcd_frame_area(s), &glcd_font_5x7, &menu);
}

void draw_waveform(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_waveform_options options = {.min = -1000, .max = 1000, .grid_columns = 4, .grid_rows = 2};
    glcd_waveform_draw(s, glcd_has_cells(s) ? middle(s, 48, 8) : glcd_frame_area(s), &wave,
                       &options);
}

void draw_bars(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_waveform_options options = {.max = 90, .mode = GLCD_WAVEFORM_BARS};
    glcd_waveform_draw(s, middle(s, glcd_has_cells(s) ? 96 : 112, 56), &bars, &options);
}

void draw_marquee(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_marquee_draw(s, middle(s, 120, 8), &glcd_font_5x7, GLCD_STR("Next stop: Central Station"),
                      &marquee);
}

void draw_dial(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_dial_options options = {
        .max = 6000, .divisions = 6, .font = &glcd_font_5x7, .label = GLCD_STR("4200")};
    glcd_dial_draw(s, middle(s, 96, glcd_has_cells(s) ? 8 : 56), 4200, &options);
}

void draw_battery(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_battery battery = {.percent = 70, .charging = !glcd_has_cells(s)};
    glcd_battery_draw(s, middle(s, 60, glcd_has_cells(s) ? 8 : 30), battery);
}

void draw_status(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_battery battery = {.percent = 70};
    glcd_status_bar bar = {GLCD_STR("Logger"), GLCD_STR("09:41"), &battery, false};
    glcd_status_bar_draw(s, glcd_area_of(0, 0, glcd_width(s), 10), &glcd_font_5x7, &bar);
}

void draw_message(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_message_draw(s, glcd_frame_area(s), &glcd_font_5x7, &message);
}

void draw_number(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_big_number_options options = {.align = GLCD_ALIGN_CENTER};
    glcd_big_number_draw(s, middle(s, 120, 41), "23:59", &options);
}

void draw_sprite(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_area place = middle(s, 12, 16);
    glcd_sprite placed = sprite;
    placed.x = place.x;
    placed.y = place.y;
    glcd_sprite_draw(s, &placed);
}

void draw_chart(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_chart_options options = {.decimals = 1,
                                  .unit = GLCD_STR("°C"),
                                  .oldest = GLCD_STR("-24h"),
                                  .newest = GLCD_STR("now")};
    const glcd_font *font = glcd_has_cells(s) ? &glcd_font_5x7 : &glcd_font_tiny;
    glcd_chart_draw(s, glcd_frame_area(s), font, &chart, &options);
}
