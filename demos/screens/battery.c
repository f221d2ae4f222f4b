/* A battery that runs down and charges again. SELECT plugs the charger in, or pulls it out. */
#include "screen.h"

typedef struct power {
    glcd_battery battery;
    glcd_timer timer;
} power;

static void update(void *state, glcd_event event)
{
    power *self = state;
    glcd_battery *battery = &self->battery;
    if (event.button == GLCD_BUTTON_SELECT) {
        battery->charging = !battery->charging;
    }
    if (glcd_timer_update(&self->timer, event.elapsed_ms, battery->charging ? 80 : 200)) {
        if (battery->percent == 0 || battery->percent == 100) {
            battery->charging = battery->percent == 0;
        }
        battery->percent = (uint8_t)(battery->percent + (battery->charging ? 1 : -1));
    }
}

static void draw(glcd_surface *s, void *state)
{
    const glcd_battery *battery = &((const power *)state)->battery;
    glcd_digits room;
    glcd_area body = whole_panel(s);
    int line = glcd_has_cells(s) ? GLCD_CELL_HEIGHT : TITLE_BAR_HEIGHT;
    if (is_tall(s)) {
        glcd_status_bar bar = {.title = GLCD_STR("Battery"), .battery = battery, .inverted = true};
        glcd_status_bar_draw(s, glcd_cut_top(&body, line), &glcd_font_5x7, &bar);
        glcd_cut_top(&body, glcd_has_cells(s) ? line : 0);
    }
    if (!glcd_has_cells(s)) {
        body = glcd_center_in(body, at_most(body.width - 2, 116), is_tall(s) ? 44 : 32);
    }

    glcd_area row = glcd_cut_bottom(&body, line);
    draw_left(s, row, battery->charging ? GLCD_STR("Charging") : GLCD_STR("In use"));
    draw_right(s, row,
               glcd_quantity_string(&room,
                                    (int16_t)(330 + glcd_scale(battery->percent, 0, 100, 90)), 2,
                                    is_narrow(s) ? GLCD_STR("V") : GLCD_STR(" V")));

    glcd_string percent = glcd_quantity_string(&room, battery->percent, 0, GLCD_STR("%"));
    if (glcd_has_cells(s)) {
        draw_right(s, body, percent);
        glcd_battery_draw(s, glcd_cut_left(&body, 8 * GLCD_CELL_WIDTH),
                          (glcd_battery){.percent = battery->percent});
    } else {
        glcd_cut_bottom(&body, is_tall(s) ? 5 : 1);
        glcd_label(s, body, &glcd_font_digits, GLCD_ALIGN_END, percent);
        glcd_battery_draw(s, glcd_cut_left(&body, is_narrow(s) ? body.width - 46 : 62), *battery);
    }
}

static power state = {.battery = {.percent = 76}};
const screen battery_screen GLCD_FLASH = {
    .calls = {.draw = draw, .update = update, .state = &state}};
