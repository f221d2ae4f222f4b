#include "canvas.h"

#include <string.h>
#include <support/random.h>

static canvas c;
static glcd_chart chart;
static int16_t samples[40];

static void start(void)
{
    cr_assert_eq(glcd_chart_init(&chart, samples, GLCD_COUNT(samples)), GLCD_OK);
}

TestSuite(chart, .init = start);

static void add(int sample, int times)
{
    for (; times > 0; times--) {
        glcd_chart_add(&chart, (int16_t)sample);
    }
}

static void expect_scale(int min, int max, int steps)
{
    glcd_chart_scale scale = chart.scale;
    cr_expect(scale.min == min && scale.max == max && scale.steps == steps,
              "%d to %d in %d steps, and not %d to %d in %d", scale.min, scale.max, scale.steps,
              min, max, steps);
}

static bool is_plain(int step)
{
    while (step % 10 == 0) {
        step /= 10;
    }
    return step == 1 || step == 2 || step == 5;
}

Test(chart, the_scale_is_plain_and_holds_every_sample)
{
    uint32_t seed = 1;
    for (int round = 0; round < 200; round++) {
        start();
        int16_t middle = random_between(&seed, -9000, 9000);
        int16_t swing = (int16_t)(10000 >> random_between(&seed, 0, 13));
        for (int i = 0; i < 200; i++) {
            add(middle + random_between(&seed, (int16_t)-swing, swing) / (1 + i / 50), 1);
            glcd_chart_scale scale = chart.scale;
            glcd_waveform_range seen = glcd_waveform_measure(&chart.wave);
            cr_assert(scale.min <= seen.min && seen.max <= scale.max);
            cr_assert(scale.steps >= 2 && scale.steps <= 4);
            int step = (scale.max - scale.min) / scale.steps;
            cr_assert(is_plain(step) && scale.min % step == 0 && scale.max % step == 0);
        }
    }
}

Test(chart, noise_around_any_value_stops_moving_the_scale)
{
    uint32_t seed = 1;
    for (int middle = -30; middle < 300; middle++) {
        start();
        int changes = 0;
        for (int i = 0; i < 1000; i++) {
            glcd_chart_scale before = chart.scale;
            add(middle + random_between(&seed, -3, 3), 1);
            changes += before.min != chart.scale.min || before.max != chart.scale.max;
        }
        cr_assert_leq(changes, 3, "%d changes around %d", changes, middle);
    }
}

Test(chart, it_grows_at_once_and_shrinks_when_a_peak_has_rolled_out)
{
    add(212, 1);
    add(238, 1);
    expect_scale(200, 240, 4);
    add(900, 1);
    expect_scale(200, 1000, 4);
    add(212, 38);
    add(238, 1);
    expect_scale(200, 1000, 4);
    add(220, 1);
    expect_scale(210, 240, 3);
}

Test(chart, a_flat_signal_has_room_and_zero_stays_the_bottom)
{
    add(0, 100);
    expect_scale(0, 10, 2);
    start();
    add(215, 100);
    expect_scale(210, 220, 2);
}

Test(chart, included_values_stay_on_the_scale)
{
    glcd_chart_include(&chart, 95, 0);
    expect_scale(0, 100, 2);
    add(40, 200);
    expect_scale(0, 100, 2);
    add(120, 1);
    expect_scale(0, 150, 3);
}

Test(chart, the_scale_ends_at_the_limits_of_a_sample)
{
    add(INT16_MIN, 1);
    add(INT16_MAX, 1);
    expect_scale(INT16_MIN, INT16_MAX, 1);
    cr_expect_eq(glcd_chart_init(&chart, NULL, 8), GLCD_BAD_SETUP);
    add(5, 3);
    expect_scale(0, 0, 0);
}

static void show_in_cells(int columns, int rows, uint8_t decimals)
{
    glcd_chart_options options = {GLCD_WAVEFORM_LINE, decimals, GLCD_STR("V"), GLCD_STR("-1h"),
                                  GLCD_STR("now")};
    glcd_surface *s = canvas_of_cells(&c, columns, rows);
    glcd_chart_draw(s, canvas_area(&c), &glcd_font_5x7, &chart, &options);
}

Test(chart, labels_have_the_unit_and_only_the_decimals_that_they_need)
{
    glcd_chart_include(&chart, -500, 1000);
    show_in_cells(16, 2, 2);
    cr_expect(strncmp(canvas_row(&c, 0), "10V", 3) == 0, "%s", canvas_row(&c, 0));
    cr_expect(strncmp(canvas_row(&c, 1), "-5V", 3) == 0, "%s", canvas_row(&c, 1));
    show_in_cells(20, 4, 3);
    cr_expect(strncmp(canvas_row(&c, 0), " 1.0V", 5) == 0, "%s", canvas_row(&c, 0));
    cr_expect(strncmp(canvas_row(&c, 2), "-0.5V", 5) == 0, "%s", canvas_row(&c, 2));
    expect_row(&c, 3, "      -1h        now");
}

Test(chart, it_keeps_to_its_slots)
{
    uint32_t seed = 1;
    for (int round = 0; round < 200; round++) {
        add(random_between(&seed, 0, 100), 1);
        int rows = random_between(&seed, 1, 4);
        show_in_cells(random_between(&seed, 1, 20), rows, 0);
        cr_assert_leq(canvas_slots(&c), rows == 1 ? 8 : 5);
    }
}

/* The rows that are set in a column above the time axis, which must lie in one run. */
static glcd_waveform_range run_in_column(int16_t x, int16_t rows)
{
    glcd_waveform_range run = {rows, -1};
    for (int16_t y = 0; y < rows; y++) {
        if (glcd_get_pixel(&c.s, x, y)) {
            cr_assert(run.max < 0 || run.max == y - 1, "column %d has a gap", x);
            run = (glcd_waveform_range){(int16_t)(run.max < 0 ? y : run.min), y};
        }
    }
    return run;
}

/* The area is too low for a grid, and the unit too long for labels. */
Test(chart, the_line_is_unbroken_and_meets_every_sample_also_in_xor)
{
    enum {
        ROWS = 11,
        SCALE = 10
    };
    glcd_chart_options options = {.unit = GLCD_STR("a unit that is too long")};
    uint32_t seed = 1;
    for (int round = 0; round < 300; round++) {
        int capacity = random_between(&seed, 2, GLCD_COUNT(samples));
        int count = random_between(&seed, 1, 60);
        int16_t columns = random_between(&seed, 2, 100);
        int16_t added[60];
        glcd_chart_init(&chart, samples, (size_t)capacity);
        glcd_chart_include(&chart, 0, SCALE);
        for (int i = 0; i < count; i++) {
            add(added[i] = random_between(&seed, 0, SCALE), 1);
        }
        glcd_surface *s = canvas_of_pixels(&c, columns + 1, ROWS + 1);
        glcd_set_ink(s, round % 2 ? GLCD_INK_XOR : GLCD_INK_SET);
        glcd_chart_draw(s, canvas_area(&c), &glcd_font_5x7, &chart, &options);

        int16_t x = columns;
        for (int age = 0; age < count && age < capacity; age++) {
            double place = columns - (double)age * (columns - 1) / (capacity - 1);
            int row = SCALE - added[count - 1 - age];
            glcd_waveform_range left = run_in_column((int16_t)(place + 0.499), ROWS);
            glcd_waveform_range right = run_in_column((int16_t)(place + 0.501), ROWS);
            cr_assert((left.min <= row && row <= left.max) ||
                      (right.min <= row && row <= right.max));
            for (; x > place + 0.501; x--) {
                left = run_in_column((int16_t)(x - 1), ROWS);
                right = run_in_column(x, ROWS);
                cr_assert(left.min <= right.max + 1 && right.min <= left.max + 1);
            }
        }
    }
}
