/* The splash screen and the three pages of the home screen, for pixels and for character cells. */
#include "greenhouse.h"

#include "axis_font.h"
#include "icons.h"
#include "logo.h"
#include "reading_font.h"

/* Draws the icon at the left of `row`, and the two texts in the rest. */
static void draw_line(glcd_surface *s, glcd_area row, const glcd_bitmap *icon, glcd_string label,
                      glcd_string value)
{
    glcd_blit(s, row.x, (int16_t)(row.y + !glcd_has_cells(s)), icon);
    glcd_cut_left(&row, glcd_has_cells(s) ? GLCD_CELL_WIDTH : 8);
    glcd_label_value(s, row, font, label, value);
}

/* The value stands below its name, or in its place if there is only one row. */
static void draw_reading(glcd_surface *s, glcd_area area, const glcd_bitmap *icon, glcd_string name,
                         glcd_string value)
{
    glcd_area row = glcd_cut_row(s, &area, font);
    draw_line(s, row, icon, area.height > 0 ? name : value, GLCD_STR(""));
    glcd_label(s, area, glcd_has_cells(s) ? font : &reading_font, GLCD_ALIGN_START, value);
}

static void draw_readings(glcd_surface *s, glcd_area area)
{
    glcd_digits digits;
    if (area.height > 2 * GLCD_CELL_HEIGHT) {
        glcd_label_value(s, glcd_cut_bottom(&area, glcd_has_cells(s) ? GLCD_CELL_HEIGHT : 14), font,
                         open_valves != 0 ? GLCD_TR("Watering") : GLCD_TR("Idle"),
                         glcd_fields_string(&digits, GLCD_STR("%d.%m.%y"), today));
    }
    draw_reading(s, glcd_cut_right(&area, 42), &drop, GLCD_TR("Soil"),
                 glcd_quantity_string(&digits, soil, 0, GLCD_STR("%")));
    draw_reading(s, area, &thermometer, GLCD_TR("Air"),
                 glcd_quantity_string(&digits, air, 1, GLCD_STR("°C")));
}

static void draw_trend(glcd_surface *s, glcd_area area)
{
    glcd_chart_options options = {
        .unit = GLCD_STR("°"), .oldest = GLCD_STR("-48s"), .newest = GLCD_STR("0"), .decimals = 1};
    glcd_chart_draw(s, area, glcd_has_cells(s) ? font : &axis_font, &trend, &options);
}

/* Each zone has its valve and its first start. Where rows are few, zones share them. */
static void draw_zones(glcd_surface *s, glcd_area area)
{
    int16_t height = glcd_row_height(s, font);
    uint8_t columns = area.height >= 4 * height ? 1 : area.height >= 2 * height ? 2 : 4;
    for (uint8_t zone = 0; zone < ZONES; zone++) {
        const watering_slot *slot = &settings.slots[zone * SLOTS_PER_ZONE];
        glcd_area place = glcd_column(s, area, zone % columns, columns);
        place.y = (int16_t)(place.y + zone / columns * height);
        place.height = height;
        glcd_digits name, start;
        char number[] = {(char)('1' + zone), 0};
        draw_line(s, place, open_valves >> zone & 1 ? &drop : &valve,
                  glcd_join(&name, columns == 1 ? GLCD_TR("Zone ") : GLCD_STR(""),
                            glcd_ram_string(number)),
                  columns == 4 ? GLCD_STR("")
                  : slot->days == 0
                      ? GLCD_STR("--:--")
                      : glcd_fields_string(&start, GLCD_STR(GLCD_FIELDS_TIME), slot->start));
    }
}

static void draw_page(glcd_surface *s, glcd_area area, uint8_t page, GLCD_UNUSED void *state)
{
    glcd_digits digits;
    glcd_area top = glcd_cut_row(s, &area, font);
    glcd_label_value(s, top, font,
                     page == 0   ? GLCD_TR("Greenhouse")
                     : page == 1 ? GLCD_TR("Trend")
                                 : GLCD_TR("Zones"),
                     glcd_fields_string(&digits, GLCD_STR(GLCD_FIELDS_TIME), second_of_day / 60));
    if (settings.pin_lock) {
        glcd_blit(s, (int16_t)(top.width - 36), !glcd_has_cells(s), &padlock);
    }
    if (!glcd_has_cells(s)) {
        glcd_fill_rect(s, 0, top.height, top.width, 1);
        glcd_cut_top(&area, 4);
    }
    (page == 0 ? draw_readings : page == 1 ? draw_trend : draw_zones)(s, area);
}

static void update_home(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        menus_open();
    }
}

static glcd_pages pages = {.count = 3, .draw = draw_page, .update = update_home};
static const glcd_screen home = {
    .draw = glcd_pages_draw, .update = glcd_pages_update, .state = &pages};

static void draw_splash(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_area rest = glcd_frame_area(s);
    if (!glcd_has_cells(s) && rest.height >= 64) {
        glcd_blit(s, (int16_t)(rest.width / 2 - 20), 4, &logo);
        glcd_cut_top(&rest, 46);
    }
    glcd_label(s, rest, font, GLCD_ALIGN_CENTER, GLCD_STR("GreenMind 2.0"));
}

static void update_splash(GLCD_UNUSED void *state, glcd_event event)
{
    static glcd_timer shown;
    if (glcd_timer_update(&shown, event.elapsed_ms, 1200) > 0 || event.button != GLCD_BUTTON_NONE) {
        glcd_app_replace(&app, &home);
    }
}

const glcd_screen splash = {.draw = draw_splash, .update = update_splash};
