#include <criterion/criterion.h>
#include <glcdkit.h>
#include <support/random.h>

#define UP ((uint8_t)GLCD_BUTTON_BIT(GLCD_BUTTON_UP))
#define SELECT GLCD_BUTTON_BIT(GLCD_BUTTON_SELECT)

/* Holds the contacts for `ms`, and returns how many events that gave. */
static int hold(glcd_buttons *buttons, uint8_t pressed, int ms, glcd_event *last)
{
    int count = 0;
    for (; ms > 0; ms--) {
        glcd_event event = glcd_buttons_update(buttons, pressed, 1);
        if (event.button != GLCD_BUTTON_NONE) {
            *last = event;
            count++;
        }
    }
    return count;
}

Test(buttons, each_bit_is_its_button)
{
    for (unsigned bit = 0; bit < 8; bit++) {
        glcd_buttons buttons = {0};
        glcd_event last = {0};
        cr_expect_eq(hold(&buttons, (uint8_t)(1U << bit), 50, &last), bit < 6);
        cr_expect_eq(last.button, bit < 6 ? bit + 1 : 0);
    }
}

Test(buttons, contacts_that_bounce_give_one_press)
{
    uint32_t seed = 1;
    glcd_buttons buttons = {0};
    glcd_event last;
    for (int press = 0; press < 100; press++) {
        int count = 0;
        for (int edge = 0; edge < 2; edge++) {
            for (int bounce = 0; bounce < 8; bounce++) {
                count += hold(&buttons, bounce & 1 ? 0 : UP, random_between(&seed, 1, 8), &last);
            }
            count += hold(&buttons, edge == 0 ? UP : 0, 40, &last);
        }
        cr_assert_eq(count, 1);
    }
}

Test(buttons, an_arrow_repeats_and_select_does_not)
{
    glcd_buttons buttons = {0};
    glcd_event last;
    cr_expect_eq(hold(&buttons, UP, 400, &last), 1);
    cr_expect_eq(hold(&buttons, UP, 800, &last), 10);
    cr_expect_eq(last.repeats, 10);
    hold(&buttons, UP, 30000, &last);
    cr_expect_eq(last.repeats, 255);
    cr_expect_eq(hold(&buttons, 0, 1000, &last), 0);
    cr_expect_eq(hold(&buttons, SELECT, 3000, &last), 1);
    cr_expect_eq(last.repeats, 0);
}

Test(buttons, the_times_can_be_chosen)
{
    glcd_buttons buttons = {.debounce_ms = 50, .delay_ms = 100, .repeat_ms = 10};
    glcd_event last;
    cr_expect_eq(hold(&buttons, UP, 50, &last), 0);
    cr_expect_eq(hold(&buttons, UP, 100, &last), 1);
    cr_expect_eq(hold(&buttons, UP, 100, &last), 10);
}

Test(buttons, two_at_once_are_both_reported)
{
    glcd_buttons buttons = {0};
    glcd_event last;
    cr_expect_eq(hold(&buttons, UP | SELECT, 50, &last), 2);
    cr_expect_eq(last.button, GLCD_BUTTON_SELECT);
}

/* A shaft whose position counts edges; at 0 it rests with both pins high. */
typedef struct knob {
    glcd_encoder encoder;
    int position;
} knob;

static void turn(knob *k, int edges)
{
    for (int end = k->position + edges;; k->position += edges > 0 ? 1 : -1) {
        int phase = k->position & 3;
        glcd_encoder_sample(&k->encoder, phase == 0 || phase == 3, phase <= 1);
        if (k->position == end) {
            return;
        }
    }
}

static int take_clicks(knob *k)
{
    int clicks = 0;
    for (glcd_event event; (event = glcd_encoder_update(&k->encoder, 1)).button;) {
        clicks += event.button == GLCD_BUTTON_RIGHT ? 1 : -1;
    }
    return clicks;
}

Test(encoder, counts_clicks_both_ways_for_each_kind)
{
    for (uint8_t edges = 1; edges <= 4; edges = (uint8_t)(edges * 2)) {
        knob k = {.encoder = {.edges_per_click = edges}};
        turn(&k, 100 * edges);
        cr_expect_eq(take_clicks(&k), 100);
        turn(&k, -7 * edges);
        cr_expect_eq(take_clicks(&k), -7);
    }
}

Test(encoder, a_shaft_that_trembles_loses_no_click_and_adds_none)
{
    uint32_t seed = 2;
    knob k = {0};
    int clicks = 0;
    for (int i = 0; i < 5000; i++) {
        turn(&k, random_between(&seed, -3, 3));
        clicks += take_clicks(&k);
        if ((k.position & 3) == 0) {
            cr_assert_eq(clicks, k.position / 4);
        }
    }
}

Test(encoder, a_missed_edge_does_not_shift_the_count)
{
    knob k = {0};
    turn(&k, 1);
    k.position += 2;
    turn(&k, 1);
    cr_expect_eq(take_clicks(&k), 1);
    turn(&k, 3);
    cr_expect_eq(take_clicks(&k), 0);
    turn(&k, 1);
    cr_expect_eq(take_clicks(&k), 1);
}

Test(encoder, quick_clicks_are_repeats)
{
    knob k = {0};
    for (int click = 0; click < 5; click++) {
        turn(&k, 4);
        cr_expect_eq(glcd_encoder_update(&k.encoder, 30).repeats, click);
    }
    turn(&k, -4);
    cr_expect_eq(glcd_encoder_update(&k.encoder, 30).repeats, 0);
    turn(&k, -4);
    cr_expect_eq(glcd_encoder_update(&k.encoder, 300).repeats, 0);
}

Test(encoder, every_click_counts_wherever_the_pins_rest)
{
    uint32_t seed = 4;
    for (uint8_t edges = 1; edges <= 4; edges = (uint8_t)(edges * 2)) {
        for (int rest = 0; rest < 4; rest++) {
            knob k = {.encoder = {.edges_per_click = edges}, .position = rest};
            for (int click = 0; click < 200; click++) {
                int way = random_next(&seed) & 16 ? 1 : -1;
                turn(&k, way * edges);
                cr_assert_eq(take_clicks(&k), way, "%d edges, rest %d", edges, rest);
            }
        }
    }
}

Test(encoder, a_knob_that_started_between_clicks_finds_its_rest)
{
    knob k = {.position = 2};
    turn(&k, 2);
    for (int ms = 0; ms < 3000; ms += 10) {
        cr_assert_eq(glcd_encoder_update(&k.encoder, 10).button, GLCD_BUTTON_NONE);
    }
    for (int way = 1, click = 0; click < 6; click++, way = -way) {
        turn(&k, 4 * way);
        cr_expect_eq(take_clicks(&k), way);
    }
}

Test(encoder, a_pause_half_way_through_a_click_loses_nothing)
{
    knob k = {0};
    turn(&k, 2);
    for (int ms = 0; ms < 1500; ms += 10) {
        cr_assert_eq(glcd_encoder_update(&k.encoder, 10).button, GLCD_BUTTON_NONE);
    }
    turn(&k, 2);
    cr_expect_eq(take_clicks(&k), 1);
}

/* The most repeats in a turn of 40 clicks, which a loop takes one to a pass. */
static int most_repeats(int click_ms, int loop_ms)
{
    knob k = {0};
    int made = 0;
    int taken = 0;
    int most = 0;
    for (int ms = 1; taken < 40; ms++) {
        cr_assert_lt(ms, 1000000, "a click was lost");
        if (ms % click_ms == 0 && made++ < 40) {
            turn(&k, 4);
        }
        if (ms % loop_ms == 0) {
            glcd_event event = glcd_encoder_update(&k.encoder, (uint16_t)loop_ms);
            taken += event.button == GLCD_BUTTON_RIGHT;
            most = event.repeats > most ? event.repeats : most;
        }
    }
    return most;
}

Test(encoder, repeats_follow_the_hand_and_not_the_loop)
{
    for (int loop_ms = 1; loop_ms < 1500; loop_ms = loop_ms * 3 / 2 + 1) {
        cr_expect_geq(most_repeats(25, loop_ms), 30, "a loop of %d ms", loop_ms);
        cr_expect_eq(most_repeats(200, loop_ms), 0, "a loop of %d ms", loop_ms);
    }
}

static int16_t degrees = 100;
GLCD_MENU_TABLE(nozzle, GLCD_MENU_NUMBER("Nozzle", &degrees, 0, 275));

Test(encoder, slow_clicks_during_a_stall_are_single_steps)
{
    knob k = {0};
    glcd_menu menu;
    glcd_menu_init(&menu, GLCD_STR(""), &nozzle);
    glcd_menu_update(&menu, (glcd_event){0, GLCD_BUTTON_SELECT, 0});
    turn(&k, 15 * 4);
    glcd_menu_update(&menu, glcd_encoder_update(&k.encoder, 3000));
    for (int pass = 0; pass < 30; pass++) {
        glcd_menu_update(&menu, glcd_encoder_update(&k.encoder, 10));
    }
    cr_expect_eq(degrees, 115);
}

Test(timer, does_not_drift)
{
    uint32_t seed = 3;
    for (uint16_t period = 1; period < 40000; period = (uint16_t)(period * 3 / 2 + 1)) {
        glcd_timer timer = {0};
        uint32_t ms = 0;
        uint32_t beats = 0;
        for (int i = 0; i < 200; i++) {
            uint16_t elapsed = (uint16_t)(random_next(&seed) >> (16 + i % 16));
            ms += elapsed;
            beats += glcd_timer_update(&timer, elapsed, period);
        }
        cr_expect_eq(beats, ms / period);
    }
    cr_expect_eq(glcd_timer_update(&(glcd_timer){0}, UINT16_MAX, 0), 0);
}
