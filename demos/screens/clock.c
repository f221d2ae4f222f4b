/* A clock. UP and DOWN set the hour, LEFT and RIGHT the minute. */
#include "screen.h"
#include "uptime.h"

#define HOUR INT32_C(3600)
#define DAY (24 * HOUR)

typedef struct wall_clock {
    int32_t at_start, seconds; /* since midnight */
} wall_clock;

static void update(void *state, glcd_event event)
{
    wall_clock *self = state;
    if (event.button == GLCD_BUTTON_UP || event.button == GLCD_BUTTON_DOWN) {
        self->at_start += event.button == GLCD_BUTTON_UP ? HOUR : DAY - HOUR;
    } else if (event.button == GLCD_BUTTON_RIGHT || event.button == GLCD_BUTTON_LEFT) {
        self->at_start += event.button == GLCD_BUTTON_RIGHT ? 60 : DAY - 60;
    }
    self->at_start %= DAY;
    self->seconds = (self->at_start + uptime_seconds()) % DAY;
}

static glcd_point around(glcd_point hub, int radius, int degrees)
{
    return (glcd_point){(int16_t)(hub.x + glcd_sine((int16_t)radius, (int16_t)degrees)),
                        (int16_t)(hub.y - glcd_cosine((int16_t)radius, (int16_t)degrees))};
}

static void draw_ray(glcd_surface *s, glcd_point hub, int from, int to, int degrees)
{
    glcd_point start = around(hub, from, degrees);
    glcd_point end = around(hub, to, degrees);
    glcd_line(s, start.x, start.y, end.x, end.y);
}

static void draw_hand(glcd_surface *s, glcd_point hub, int length, int degrees)
{
    glcd_point tip = around(hub, length, degrees);
    for (int side = -90; side <= 90; side += 90) {
        glcd_point root = around(hub, side != 0, degrees + side);
        glcd_line(s, root.x, root.y, tip.x, tip.y);
    }
}

static void draw_face(glcd_surface *s, glcd_area area, int minutes, int second)
{
    glcd_point hub = middle_of(area);
    int16_t radius = (int16_t)(area.width / 2 - 1);
    glcd_circle(s, hub.x, hub.y, radius);
    for (int hour = 0; hour < 12; hour++) {
        draw_ray(s, hub, radius - (hour % 3 == 0 ? 4 : 3), radius - (hour % 3 == 0 ? 1 : 3),
                 hour * 30);
    }
    draw_hand(s, hub, radius / 2 + 1, minutes / 2);
    draw_hand(s, hub, radius - 5, minutes % 60 * 6);
    draw_ray(s, hub, -radius / 4, radius - 4, second * 6);
}

static void draw(glcd_surface *s, void *state)
{
    const wall_clock *self = state;
    glcd_digits time;
    format_time(&time, self->seconds);
    int second = (int)(self->seconds % 60);
    glcd_area body = draw_heading(s, GLCD_STR("Clock"), glcd_ram_string(time.chars));

    if (!glcd_has_cells(s)) {
        int size = is_square(s) ? at_most(body.height - 41, body.width)
                                : at_most(body.height - 1, body.width / 2 - 1);
        glcd_area face = is_square(s) ? glcd_cut_top(&body, size + 2) : glcd_cut_left(&body, size);
        draw_face(s, glcd_center_in(face, size, size), (int)(self->seconds / 60), second);
        body = glcd_center_in(body, body.width - (is_narrow(s) ? 2 : 8),
                              at_most(body.height - 4, is_tall(s) ? 38 : 28));
    }
    if (is_tall(s)) {
        glcd_progress_options minute = {.max = 59};
        glcd_progress_draw(s, glcd_cut_bottom(&body, glcd_has_cells(s) ? GLCD_CELL_HEIGHT : 5),
                           second, &minute);
        glcd_cut_bottom(&body, glcd_has_cells(s) ? 0 : 3);
    }
    time.chars[2] = second % 2 == 0 ? ':' : ';';
    time.chars[5] = '\0';
    glcd_big_number_options options = {.align = GLCD_ALIGN_CENTER, .font = &glcd_font_5x7};
    glcd_big_number_draw(s, body, time.chars, &options);
}

static wall_clock state = {.at_start = 10 * HOUR + 8 * 60 + 24};
const screen clock_screen GLCD_FLASH = {.calls = {.draw = draw, .update = update, .state = &state}};
