/* The rules of <glcdkit/widgets.h>, for every widget, on seeded random and degenerate input. */
#include "canvas.h"

#include <string.h>
#include <support/random.h>

#define WIDTH 126
#define HEIGHT 64
#define ROUNDS 400

/* Draws a widget whose content follows from the seed alone. */
typedef void widget_fn(glcd_surface *s, glcd_area area, uint32_t *seed);

static int32_t any_value(uint32_t *seed)
{
    static const int32_t ends[] = {0, 0, 1, -1, 100, INT32_MIN, INT32_MAX};
    int16_t pick = random_between(seed, 0, 2 * GLCD_COUNT(ends));
    return (size_t)pick < GLCD_COUNT(ends) ? ends[pick] : random_between(seed, -50, 150);
}

static bool any_bool(uint32_t *seed)
{
    return random_between(seed, 0, 1);
}

static glcd_string any_string(uint32_t *seed)
{
    static const char *const texts[] = {NULL,     "",     "OK",
                                        "21.5°C", "\xC2", "Far too long a text for\nany one line"};
    return glcd_ram_string(texts[random_between(seed, 0, GLCD_COUNT(texts) - 1)]);
}

static const glcd_font *any_font(uint32_t *seed)
{
    static const glcd_font *const fonts[] = {&glcd_font_5x7, &glcd_font_tiny, &glcd_font_sans};
    return fonts[random_between(seed, 0, GLCD_COUNT(fonts) - 1)];
}

static void progress(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_progress_options options = {any_value(seed), any_value(seed), any_bool(seed),
                                     any_bool(seed) ? any_font(seed) : NULL, any_string(seed)};
    glcd_progress_draw(s, area, any_value(seed), &options);
}

static void dial(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_dial_options options = {any_value(seed), any_value(seed), (uint8_t)any_value(seed),
                                 any_bool(seed) ? any_font(seed) : NULL, any_string(seed)};
    glcd_dial_draw(s, area, any_value(seed), &options);
}

static void battery(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_battery_draw(s, area, (glcd_battery){(uint8_t)any_value(seed), any_bool(seed)});
}

static void status_bar(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_battery level = {(uint8_t)any_value(seed), any_bool(seed)};
    glcd_status_bar bar = {any_string(seed), any_string(seed), any_bool(seed) ? &level : NULL,
                           any_bool(seed)};
    glcd_status_bar_draw(s, area, any_font(seed), &bar);
}

static void big_number(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_big_number_options options = {(glcd_align)random_between(seed, 0, 2),
                                       any_bool(seed) ? any_font(seed) : NULL};
    glcd_big_number_draw(s, area, any_bool(seed) ? "-8:0.4" : any_string(seed).bytes, &options);
}

static void marquee(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_marquee state = {.mode = any_bool(seed), .ms_per_pixel = (uint8_t)any_value(seed)};
    glcd_marquee_update(&state, (uint16_t)random_next(seed));
    glcd_marquee_draw(s, area, any_font(seed), any_string(seed), &state);
}

static void message(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_message box = {any_string(seed), any_string(seed), any_string(seed), any_string(seed),
                        any_bool(seed)};
    glcd_message_draw(s, area, any_font(seed), &box);
}

static void waveform(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    int16_t samples[200];
    glcd_waveform wave;
    glcd_waveform_init(&wave, samples,
                       (size_t)random_between(seed, 0, 200) >> random_between(seed, 0, 5));
    glcd_waveform_set_trigger(&wave, &(glcd_trigger){.edge = any_bool(seed)});
    int16_t sample = 0;
    for (int count = random_between(seed, 0, 300); count > 0; count--) {
        sample = (int16_t)(count % 16 ? sample + random_between(seed, -9, 9) : any_value(seed));
        glcd_waveform_add(&wave, sample);
    }
    glcd_waveform_options options = {(int16_t)any_value(seed), (int16_t)any_value(seed),
                                     any_bool(seed), (uint8_t)(any_value(seed) % 9),
                                     (uint8_t)(any_value(seed) % 9)};
    glcd_waveform_draw(s, area, &wave, &options);
}

static void menu(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    static int32_t number;
    static uint8_t choice;
    GLCD_MENU_CHOICES(names, "|A name that is longer than there is room for|");
    static glcd_menu_table table;
    GLCD_MENU_TABLE(items,
                    GLCD_MENU_QUANTITY("", &number, INT32_MIN, INT32_MAX, 9, 30,
                                       "the longest unit, of 32 bytes..."),
                    GLCD_MENU_CHOICE("Choice", &choice, &names),
                    GLCD_MENU_TOGGLE("The longest label, of 32 bytes..", &choice),
                    GLCD_MENU_SUBMENU("Again", &table),
                    GLCD_MENU_ACTION("", NULL),
                    GLCD_MENU_BACK("Back"));
    number = any_value(seed);
    choice = (uint8_t)any_value(seed);
    glcd_menu state;
    table = (glcd_menu_table){items.items, (uint8_t)random_between(seed, 1, items.item_count)};
    glcd_menu_init(&state, any_string(seed), &table);
    for (int presses = random_between(seed, 0, 20); presses > 0; presses--) {
        glcd_button button = (glcd_button)random_between(seed, 0, GLCD_BUTTON_BACK);
        glcd_menu_update(&state, (glcd_event){(uint16_t)random_next(seed), button, 0});
    }
    glcd_menu_draw(s, area, any_font(seed), &state);
}

static int16_t any_coordinate(uint32_t *seed, int16_t low, int16_t high)
{
    static const int16_t ends[] = {INT16_MIN, -32000, -300, -1, 0, 1, 2, 5, 300, 32700, INT16_MAX};
    if (random_between(seed, 0, 4) == 0) {
        return ends[random_between(seed, 0, GLCD_COUNT(ends) - 1)];
    }
    return random_between(seed, low, high);
}

typedef struct trial {
    widget_fn *widget;
    glcd_area area;
    bool cells;
    uint32_t seed;
} trial;

static glcd_surface *blank(const trial *t, canvas *c)
{
    return t->cells ? canvas_of_cells(c, WIDTH / 6, HEIGHT / 8)
                    : canvas_of_pixels(c, WIDTH, HEIGHT);
}

static void draw(const trial *t, glcd_surface *s)
{
    uint32_t seed = t->seed;
    t->widget(s, t->area, &seed);
}

static bool keeps_the_view(const trial *t, canvas *whole)
{
    glcd_surface *s = blank(t, whole);
    glcd_view before = glcd_save(s);
    draw(t, s);
    glcd_view after = glcd_save(s);
    return before.origin_x == after.origin_x && before.origin_y == after.origin_y &&
           before.ink == after.ink &&
           memcmp(before.margin_x, after.margin_x, sizeof before.margin_x) == 0 &&
           memcmp(before.margin_y, after.margin_y, sizeof before.margin_y) == 0;
}

static bool stays_in_its_area(const trial *t, const canvas *whole)
{
    canvas c = *whole;
    c.s.buffer = c.bytes;
    glcd_set_ink(&c.s, GLCD_INK_CLEAR);
    glcd_fill_rect(&c.s, t->area.x, t->area.y, t->area.width, t->area.height);
    return canvas_equal(&c, &(canvas){0});
}

static bool is_the_same_in_bands(const trial *t, const canvas *whole)
{
    canvas c;
    glcd_surface *s = blank(t, &c);
    uint8_t pages = (uint8_t)(1U << (t->seed & 1));
    for (uint8_t page = 0; page < HEIGHT / 8; page = (uint8_t)(page + pages)) {
        glcd_set_band(s, page, pages);
        glcd_clear(s);
        draw(t, s);
        if (memcmp(c.bytes, whole->bytes + page * WIDTH, pages * (size_t)WIDTH) != 0) {
            return false;
        }
    }
    return true;
}

static bool is_the_negative_on_a_solid_ground(const trial *t, const canvas *whole)
{
    canvas c;
    glcd_surface *s = blank(t, &c);
    glcd_invert_rect(s, 0, 0, WIDTH, HEIGHT);
    glcd_set_ink(s, GLCD_INK_CLEAR);
    draw(t, s);
    glcd_invert_rect(s, 0, 0, WIDTH, HEIGHT);
    return canvas_equal(&c, whole);
}

static const char *broken_rule(const trial *t, canvas *whole)
{
    return !keeps_the_view(t, whole)                      ? "changes the view"
           : !stays_in_its_area(t, whole)                 ? "leaves its area"
           : !is_the_same_in_bands(t, whole)              ? "differs in bands"
           : !is_the_negative_on_a_solid_ground(t, whole) ? "differs on a solid ground"
                                                          : NULL;
}

static void expect_rules(widget_fn *widget)
{
    uint32_t seed = 1;
    int drawn = 0;
    for (int round = 0; round < ROUNDS; round++) {
        trial t = {widget, .cells = round % 3 == 0};
        t.area.x = any_coordinate(&seed, -20, 40);
        t.area.y = any_coordinate(&seed, -10, 20);
        t.area.width = any_coordinate(&seed, 0, 140);
        t.area.height = any_coordinate(&seed, 0, 70);
        t.seed = random_next(&seed) ^ 0x5EED;
        canvas whole;
        const char *fault = broken_rule(&t, &whole);
        cr_assert_null(fault, "round %d, in (%d, %d, %d, %d): it %s", round, t.area.x, t.area.y,
                       t.area.width, t.area.height, fault);
        drawn += !canvas_equal(&whole, &(canvas){0});
    }
    cr_expect_gt(drawn, ROUNDS / 5);
}

#define KEEPS_THE_RULES(widget)                                                                    \
    Test(rules, widget)                                                                            \
    {                                                                                              \
        expect_rules(widget);                                                                      \
    }

KEEPS_THE_RULES(progress)
KEEPS_THE_RULES(dial)
KEEPS_THE_RULES(battery)
KEEPS_THE_RULES(status_bar)
KEEPS_THE_RULES(big_number)
KEEPS_THE_RULES(marquee)
KEEPS_THE_RULES(message)
KEEPS_THE_RULES(waveform)
KEEPS_THE_RULES(menu)
