/* The keys that --check tries where it is given none. They are the same each time. */
#include <desktop/check_private.h>

#include <glcd_host/memory.h>

static const char *const buttons[] = {"down", "up", "right", "left", "select", "back"};

enum {
    DIRECTIONS = 4,
    MENU_ROWS = 10,
    WALKS = 5,
    WALK_STEPS = 40
};

/* Each step is written out, so that a report can cut the script after any of them. */
static void press(FILE *out, const char *step, unsigned times)
{
    while (times--) {
        fprintf(out, "%s%s", ftell(out) > 0 ? "," : "", step);
    }
}

static unsigned random_below(uint32_t *seed, unsigned limit)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (*seed >> 16) % limit;
}

/* Takes a value to the end of its range, or a list to its last row. */
static void insist(FILE *out, unsigned button)
{
    char held[sizeof "select:5000"];
    snprintf(held, sizeof held, "%s:5000", buttons[button]);
    press(out, buttons[button], 24);
    press(out, held, 1);
}

/* Opens a row, whether the menu is the first screen or the second, and works what it finds. */
static void open_row(FILE *out, unsigned row)
{
    for (int level = 0; level < 2; level++) {
        press(out, "down", row);
        press(out, "select", 1);
    }
    press(out, "wait:2000", 1);
    press(out, buttons[row % DIRECTIONS], 6);
    press(out, "select", 2);
    press(out, "back", 2);
}

/* Mostly as one goes through menus: a few steps one way, and then SELECT. */
static void walk(FILE *out, uint32_t seed)
{
    for (unsigned step = 0; step < WALK_STEPS; step++) {
        unsigned way = random_below(&seed, 2 * DIRECTIONS);
        press(out, buttons[way < DIRECTIONS ? way : 0], random_below(&seed, 5));
        press(out, random_below(&seed, 4) ? "select" : "back", 1);
    }
}

char *glcd_check_script(unsigned run)
{
    const unsigned first_row = 1 + DIRECTIONS + 1; /* BACK has its turn in the others */
    const unsigned first_walk = first_row + MENU_ROWS;
    if (run >= first_walk + WALKS) {
        return NULL;
    }
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    if (run == 0) {
        press(out, "wait:65000", 1);
    } else if (run < first_row) {
        insist(out, run - 1);
    } else if (run < first_walk) {
        open_row(out, run - first_row);
    } else {
        walk(out, run * 2654435761U);
    }
    return glcd_host_output_text(&output);
}
