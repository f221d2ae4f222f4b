/* The rules of <glcdkit/widgets.h>, for every widget, on seeded random and degenerate input. */
#include "canvas.h"
#include "cases.h"

#include <string.h>
#include <support/random.h>

#define WIDTH 126
#define HEIGHT 64
#define ROUNDS 400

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
        t.area = any_area(&seed);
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
        expect_rules(any_##widget);                                                                \
    }

ALL_WIDGETS(KEEPS_THE_RULES)
