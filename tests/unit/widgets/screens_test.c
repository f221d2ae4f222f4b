/* The tour's screens, on a board whose panel is a byte array. */
#include "board.h"
#include "canvas.h"
#include "tour.h"

#include <glcdkit/driver.h>
#include <string.h>
#include <support/random.h>

static glcd_display display;
static canvas glass;
static uint8_t backlight_percent, start_line;
static uint32_t seed = 1;

glcd_display *board_display(void)
{
    return &display;
}

void board_set_backlight(uint8_t percent)
{
    backlight_percent = percent;
}

bool board_set_start_line(uint8_t line)
{
    start_line = line;
    return glcd_display_height(&display) == 64;
}

int16_t board_sample(void)
{
    return random_between(&seed, 0, BOARD_SAMPLE_MAX);
}

static glcd_status set_up(GLCD_UNUSED glcd_display *to, GLCD_UNUSED glcd_setup how)
{
    return GLCD_OK;
}

static glcd_status send(glcd_display *to, glcd_span *span)
{
    for (glcd_run run; glcd_next_run(span, 0, &run);) {
        memcpy(&glass.bytes[span->page * glcd_display_width(to) + run.column], run.pixels,
               run.count);
    }
    return GLCD_OK;
}

typedef struct panel {
    int16_t width, height;
    bool cells;
} panel;

static glcd_surface *blank(canvas *c, panel p)
{
    return p.cells ? canvas_of_cells(c, p.width / GLCD_CELL_WIDTH, p.height / GLCD_CELL_HEIGHT)
                   : canvas_of_pixels(c, p.width, p.height);
}

/* The display has one page of buffer. */
static void plug_in(panel p)
{
    static const glcd_driver driver = {set_up, send, NULL};
    static uint8_t strip[GLCD_MAX_SIZE];
    glcd_display_init(&display, &driver, p.width, p.height, strip, (size_t)p.width);
    if (p.cells) {
        glcd_display_use_cells(&display);
    }
    glcd_display_start(&display);
    blank(&glass, p);
}

static void play(const char *keys, uint16_t ms_each)
{
    static const char names[] = ".udlrsb";
    for (; *keys != '\0'; keys++) {
        glcd_event event = {ms_each, (glcd_button)(strchr(names, *keys) - names), 0};
        tour_work(event);
        glcd_app_update(&tour, event);
    }
}

static void expect_sound_frames(const char *name, const screen *first)
{
    /* The screens are laid out for the first five, and must do no harm on the others. */
    static const panel panels[] = {{128, 64, false}, {192, 64, false}, {128, 32, false},
                                   {96, 16, true},   {120, 32, true},  {48, 8, true},
                                   {240, 32, true},  {1, 1, false},    {84, 48, false}};
    for (size_t i = 0; i < GLCD_COUNT(panels); i++) {
        plug_in(panels[i]);
        tour_start(&display, first);
        play(".", 0);
        for (int frame = 0; frame < (i < 5 ? 40 : 5); frame++) {
            canvas whole;
            glcd_app_draw(blank(&whole, panels[i]), &tour);
            glcd_render(&display, glcd_app_draw, &tour);
            cr_assert(canvas_equal(&whole, &glass), "%s tears on panel %zu", name, i);
            cr_assert(!panels[i].cells || i >= 5 || canvas_slots(&whole) <= 8,
                      "%s takes %d slots on panel %zu", name, canvas_slots(&whole), i);
            const char *keys = first != NULL ? "..udlrs" : "..ud";
            char key = keys[random_between(&seed, 0, (int16_t)(strlen(keys) - 1))];
            play((char[]){key, '\0'}, (uint16_t)random_between(&seed, 0, 700));
        }
    }
}

Test(screens, none_tears_in_bands_or_runs_out_of_cgram)
{
#define CHECK_SCREEN(name) expect_sound_frames(#name, &name##_screen);
    ALL_SCREENS(CHECK_SCREEN)
    expect_sound_frames("menu", NULL);
}

Test(screens, settings_set_the_backlight_and_it_dims_until_a_press)
{
    plug_in((panel){128, 64, false});
    tour_start(&display, &settings_screen);
    play("sdddds", 100);
    cr_expect_eq(backlight_percent, 80);
    play("..............", 2000);
    cr_expect_eq(backlight_percent, 80);
    play("..", 2000);
    cr_expect_eq(backlight_percent, 10);
    play("ds", 100);
    play("..", 60000);
    cr_expect_eq(backlight_percent, 80);
    play("uusls.", 100);
    cr_expect_eq(backlight_percent, 100);
}

Test(screens, scrolling_moves_the_start_line_alone_and_puts_it_back)
{
    plug_in((panel){128, 64, false});
    tour_start(&display, &scroll_screen);
    glcd_render(&display, glcd_app_draw, &tour);
    canvas before = glass;
    play("...", 200);
    glcd_render(&display, glcd_app_draw, &tour);
    cr_expect(start_line > 0 && canvas_equal(&before, &glass));
    play("b", 0);
    cr_expect_eq(start_line, 0);
}
