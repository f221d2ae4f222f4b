/* Each draw from the seed is a statement of its own, since compilers order arguments differently.
 */
#include "cases.h"

#include <glcdkit/fonts.h>
#include <support/random.h>

static int32_t any_value(uint32_t *seed)
{
    static const int32_t ends[] = {0, 0, 1, -1, 100, 30000, INT32_MIN, INT32_MAX};
    int16_t pick = random_between(seed, 0, 2 * GLCD_COUNT(ends));
    return (size_t)pick < GLCD_COUNT(ends) ? ends[pick] : random_between(seed, -50, 150);
}

static bool any_bool(uint32_t *seed)
{
    return random_between(seed, 0, 1);
}

static glcd_string any_string(uint32_t *seed)
{
    static const char *const texts[] = {
        NULL, "", "OK", "21.5°C", "\xC2", "Far too long a text for\r\nany one line"};
    return glcd_ram_string(texts[random_between(seed, 0, GLCD_COUNT(texts) - 1)]);
}

static const glcd_font *any_font(uint32_t *seed)
{
    static const glcd_font *const fonts[] = {&glcd_font_5x7, &glcd_font_tiny, &glcd_font_sans};
    return fonts[random_between(seed, 0, GLCD_COUNT(fonts) - 1)];
}

static const glcd_font *any_font_or_none(uint32_t *seed)
{
    return any_bool(seed) ? any_font(seed) : NULL;
}

static glcd_battery any_charge(uint32_t *seed)
{
    uint8_t percent = (uint8_t)any_value(seed);
    return (glcd_battery){percent, any_bool(seed)};
}

void any_progress(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_progress_options options;
    options.min = any_value(seed);
    options.max = any_value(seed);
    options.vertical = any_bool(seed);
    options.font = any_font_or_none(seed);
    options.label = any_string(seed);
    glcd_progress_draw(s, area, any_value(seed), &options);
}

void any_dial(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_dial_options options;
    options.min = any_value(seed);
    options.max = any_value(seed);
    options.divisions = (uint8_t)any_value(seed);
    options.font = any_font_or_none(seed);
    options.label = any_string(seed);
    glcd_dial_draw(s, area, any_value(seed), &options);
}

void any_battery(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_battery_draw(s, area, any_charge(seed));
}

void any_status_bar(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_battery battery = any_charge(seed);
    glcd_status_bar bar;
    bar.title = any_string(seed);
    bar.note = any_string(seed);
    bar.battery = any_bool(seed) ? &battery : NULL;
    bar.inverted = any_bool(seed);
    glcd_status_bar_draw(s, area, any_font(seed), &bar);
}

void any_big_number(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_big_number_options options;
    options.align = (glcd_align)random_between(seed, 0, 2);
    options.font = any_font_or_none(seed);
    glcd_big_number_draw(s, area, any_bool(seed) ? "-8:0.4" : any_string(seed).bytes, &options);
}

void any_marquee(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_marquee state = {.mode = any_bool(seed)};
    state.ms_per_pixel = (uint8_t)any_value(seed);
    glcd_marquee_update(&state, (uint16_t)random_next(seed));
    const glcd_font *font = any_font(seed);
    glcd_marquee_draw(s, area, font, any_string(seed), &state);
}

void any_message(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    glcd_message box;
    box.title = any_string(seed);
    box.text = any_string(seed);
    box.accept = any_string(seed);
    box.decline = any_string(seed);
    box.focus_on_decline = any_bool(seed);
    glcd_message_draw(s, area, any_font(seed), &box);
}

static void draw_samples(glcd_surface *s, glcd_area area, uint32_t *seed, size_t capacity,
                         glcd_waveform_mode mode)
{
    int16_t samples[200];
    glcd_waveform wave;
    glcd_waveform_init(&wave, samples, capacity);
    glcd_waveform_use_fast_plotter(&wave);
    glcd_waveform_set_trigger(&wave, &(glcd_trigger){.edge = any_bool(seed)});
    int16_t sample = 0;
    int16_t stride = any_bool(seed) ? 9 : 2000;
    for (int count = random_between(seed, 0, 300); count > 0; count--) {
        int32_t step = random_between(seed, (int16_t)-stride, stride);
        sample = (int16_t)(count % 16 ? sample + step : any_value(seed));
        glcd_waveform_add(&wave, sample);
    }
    glcd_waveform_options options = {.mode = mode};
    options.min = (int16_t)any_value(seed);
    options.max = (int16_t)any_value(seed);
    options.grid_columns = (uint8_t)(any_value(seed) % 9);
    options.grid_rows = (uint8_t)(any_value(seed) % 9);
    glcd_waveform_draw(s, area, &wave, &options);
}

void any_waveform(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    size_t most = (size_t)random_between(seed, 0, 200);
    size_t capacity = most >> random_between(seed, 0, 5);
    draw_samples(s, area, seed, capacity, any_bool(seed));
}

/* A line with a sample to each column, where the area is wide enough. */
void any_scope(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    int16_t capacity = random_between(seed, 65, 72);
    if (area.width > capacity) {
        area.width = capacity;
    }
    draw_samples(s, area, seed, (size_t)capacity, GLCD_WAVEFORM_LINE);
}

void any_chart(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    int16_t samples[40];
    glcd_chart chart;
    glcd_chart_init(&chart, samples, (size_t)random_between(seed, 0, GLCD_COUNT(samples)));
    int16_t sample = (int16_t)any_value(seed);
    int16_t stride = any_bool(seed) ? 9 : 2000;
    if (any_bool(seed)) {
        glcd_chart_include(&chart, sample, (int16_t)any_value(seed));
    }
    for (int left = random_between(seed, 0, 60); left > 0; left--) {
        sample = (int16_t)((int32_t)sample + random_between(seed, (int16_t)-stride, stride));
        glcd_chart_add(&chart, sample);
    }
    glcd_chart_options options = {.mode = any_bool(seed)};
    options.decimals = (uint8_t)random_between(seed, 0, 3);
    options.unit = any_bool(seed) ? GLCD_STR("°C") : any_string(seed);
    options.oldest = any_string(seed);
    options.newest = any_string(seed);
    glcd_chart_draw(s, area, any_font(seed), &chart, &options);
}

static int32_t number;
static int16_t tenths;
static uint16_t count;
static int8_t trim;
static uint8_t choice;

static int32_t read_sum(void)
{
    return (int32_t)tenths + count;
}

GLCD_MENU_CHOICES(names, "|A name that is longer than the room for it|Eco");
static const glcd_menu_table table GLCD_FLASH;
GLCD_MENU_TABLE(table,
                GLCD_MENU_QUANTITY("", &number, INT32_MIN, INT32_MAX, 90000, 30,
                                   "the longest unit, of 32 bytes..."),
                GLCD_MENU_CHOICE("Choice", &choice, &names),
                GLCD_MENU_TOGGLE("The longest label, of 32 bytes..", &choice),
                GLCD_MENU_SUBMENU("Again", &table),
                GLCD_MENU_QUANTITY("Heat", &tenths, -400, 12500, 5, 1, "°C"),
                GLCD_MENU_NUMBER("Count", &count, 7, 65000),
                GLCD_MENU_QUANTITY("Trim", &trim, -100, 100, 3, 2, "%"),
                GLCD_MENU_LIVE("Sum", read_sum, 0, ""),
                GLCD_MENU_ACTION("", NULL),
                GLCD_MENU_BACK("Back"));

void any_menu(glcd_surface *s, glcd_area area, uint32_t *seed)
{
    number = any_value(seed);
    tenths = (int16_t)any_value(seed);
    count = (uint16_t)any_value(seed);
    trim = (int8_t)any_value(seed);
    choice = (uint8_t)random_between(seed, 0, 3);
    glcd_menu state;
    glcd_string title = any_string(seed);
    glcd_menu_init(&state, title, random_between(seed, 0, 9) ? &table : NULL);
    for (int presses = random_between(seed, 0, 30); presses > 0; presses--) {
        glcd_event event;
        event.elapsed_ms = (uint16_t)random_next(seed);
        event.button = (glcd_button)random_between(seed, 0, GLCD_BUTTON_BACK);
        event.repeats = any_bool(seed) ? 0 : (uint8_t)any_value(seed);
        glcd_menu_update(&state, event);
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

glcd_area any_area(uint32_t *seed)
{
    glcd_area area;
    area.x = any_coordinate(seed, -20, 40);
    area.y = any_coordinate(seed, -10, 20);
    area.width = any_coordinate(seed, 0, 140);
    area.height = any_coordinate(seed, 0, 70);
    return area;
}
