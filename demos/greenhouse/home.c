/* The splash screen and the three pages of the home screen, for 128x64 pixels, 20x4 and 16x2. */
#include "greenhouse.h"

#include "generated/axis_font.h"
#include "generated/icons.h"
#include "generated/logo.h"
#include "generated/reading_font.h"

/* A place on a panel of pixels, and the column or the row that it has on one of characters. */
#define X(pixels, column) (int16_t)(glcd_has_cells(s) ? (column)*GLCD_CELL_WIDTH : (pixels))
#define Y(pixels, row) (int16_t)(glcd_has_cells(s) ? (row)*GLCD_CELL_HEIGHT : (pixels))

static void draw_label(glcd_surface *s, int16_t x, int16_t y, const glcd_bitmap *icon,
                       glcd_string text)
{
    if (icon != NULL) {
        glcd_blit(s, x, y, icon);
        x = (int16_t)(x + X(8, 1));
    }
    glcd_draw_string(s, x, y, font, text);
}

/* Draws a time or a date so that it ends at `right`. */
static void draw_fields(glcd_surface *s, int16_t right, int16_t y, glcd_string pattern,
                        uint32_t value)
{
    glcd_digits digits;
    glcd_string text = glcd_fields_string(&digits, pattern, value);
    glcd_draw_string(s, (int16_t)(right - glcd_string_width(font, text)), y, font, text);
}

static void draw_climate(glcd_surface *s, int16_t width, bool is_low)
{
    glcd_digits air_room, soil_room;
    glcd_string degrees = glcd_quantity_string(&air_room, air, 1, GLCD_STR("°C"));
    glcd_string percent = glcd_quantity_string(&soil_room, soil, 0, GLCD_STR("%"));
    int16_t x = (int16_t)(width - X(42, 5));
    if (is_low) {
        draw_label(s, 0, GLCD_CELL_HEIGHT, &thermometer, degrees);
        draw_label(s, x, GLCD_CELL_HEIGHT, &drop, percent);
    } else { /* four rows of Russian leave a character panel no slot for icons */
        const glcd_font *large = EXTRAS && !glcd_has_cells(s) ? &reading_font : font;
        draw_label(s, 0, Y(14, 1), glcd_has_cells(s) ? NULL : &thermometer, GLCD_TR("Air"));
        draw_label(s, x, Y(14, 1), glcd_has_cells(s) ? NULL : &drop, GLCD_TR("Soil"));
        glcd_draw_string(s, 0, Y(27, 2), large, degrees);
        glcd_draw_string(s, x, Y(27, 2), large, percent);
        glcd_draw_string(s, 0, Y(48, 3), font,
                         open_valves != 0 ? GLCD_TR("Watering") : GLCD_TR("Idle"));
        draw_fields(s, width, Y(48, 3), GLCD_STR("%d.%m.%y"), today);
    }
}

/* Each zone has its valve and its first start. On a character panel, zones share the rows. */
static void draw_zones(glcd_surface *s, int16_t width, bool is_low)
{
    for (uint8_t zone = 0; zone < ZONES; zone++) {
        const watering_slot *slot = &settings.slots[zone * SLOTS_PER_ZONE];
        int16_t x = X(0, is_low ? zone * 4 : zone % 2 * 10);
        int16_t y = Y(15 + zone * 11, is_low ? 1 : 1 + zone / 2);
        glcd_digits room;
        draw_label(s, x, y, open_valves >> zone & 1 ? &drop : &valve,
                   glcd_has_cells(s) ? glcd_quantity_string(&room, zone + 1, 0, GLCD_STR(""))
                                     : zone_name(&room, zone, '\0'));
        if (!is_low) {
            draw_fields(s, (int16_t)(x + X(width, 8)), y,
                        slot->days != 0 ? GLCD_STR(GLCD_FIELDS_TIME) : GLCD_STR("--:--"),
                        slot->start);
        }
    }
}

static void draw_page(glcd_surface *s, glcd_area area, uint8_t page, GLCD_UNUSED void *state)
{
    static const char titles[][8] GLCD_FLASH = {GLCD_TR_NOOP("Climate"), GLCD_TR_NOOP("Trend"),
                                                GLCD_TR_NOOP("Zones")};
    page = !EXTRAS && page == 1 ? 2 : page;
    bool is_low = glcd_has_cells(s) && area.height < 4 * GLCD_CELL_HEIGHT;
    glcd_draw_string(s, 0, 0, font, glcd_translate(glcd_flash_string(titles[page])));
    draw_fields(s, area.width, 0, GLCD_STR(GLCD_FIELDS_TIME), minute_of_day);
    if (settings.pin_lock) {
        glcd_blit(s, (int16_t)(area.width - X(33, 7)), 0, &padlock);
    }
    glcd_fill_rect(s, 0, 9, X(area.width, 0), 1);
    if (page == 0) {
        draw_climate(s, area.width, is_low);
    } else if (EXTRAS && page == 1) {
        glcd_chart_options axes = {
            .unit = GLCD_STR("°"), .oldest = GLCD_STR("-48s"), .decimals = 1};
        glcd_cut_top(&area, Y(13, 1));
        glcd_chart_draw(s, area, glcd_has_cells(s) ? font : &axis_font, &trend, &axes);
    } else {
        draw_zones(s, area.width, is_low);
    }
}

static void check_pin(GLCD_UNUSED void *state, uint32_t pin)
{
    is_unlocked = pin == settings.pin;
    if (is_unlocked) {
        glcd_app_open_menu(&app, GLCD_TR("Menu"), first_menu);
    } else {
        glcd_app_notify(&app, GLCD_TR("Wrong PIN"), 1500);
    }
}

static void update_home(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT && settings.pin_lock && !is_unlocked) {
        glcd_app_ask_pin(&app, GLCD_TR("PIN"), 4, check_pin, NULL);
    } else if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&app, GLCD_TR("Menu"), first_menu);
    }
}

static glcd_pages pages = {.count = 2 + EXTRAS, .draw = draw_page, .update = update_home};
static const glcd_screen home = {
    .draw = glcd_pages_draw, .update = glcd_pages_update, .state = &pages};

static void draw_splash(glcd_surface *s, GLCD_UNUSED void *state)
{
    if (EXTRAS && !glcd_has_cells(s)) {
        glcd_blit(s, 44, 4, &logo);
    }
    glcd_draw_string(s, X(36, glcd_frame_area(s).width / GLCD_CELL_WIDTH / 2 - 6),
                     Y(EXTRAS ? 51 : 28, 1), font, GLCD_STR("GreenMind 2.0"));
}

static void update_splash(GLCD_UNUSED void *state, glcd_event event)
{
    static glcd_timer shown;
    if (glcd_timer_update(&shown, event.elapsed_ms, 1200) > 0 || event.button != GLCD_BUTTON_NONE) {
        glcd_app_replace(&app, &home);
    }
}

const glcd_screen splash = {.draw = draw_splash, .update = update_splash};
