/* Surveys one place for --check: short walks go through its rows or values, and try SELECT and
 * BACK. */
#include <desktop/check_explore.h>

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MOST_CHOICES = 255,
    MOST_SPINS = 40,
    MOST_PRESSES = 40, /* of one button, on a screen that keeps changing */
    NEAR_PRESSES = 3,  /* after which SELECT is tried even if only numbers have changed */
    WAIT_MS = 500,
    WALK_VARIANTS = 1000,
    MENU_ROWS = 10,
    RAMBLES = 5,
    RAMBLE_STEPS = 40
};

static const char *const arrows[] = {"down", "up", "right", "left"};
static const char *const held_arrows[] = {"down:5000", "up:5000", "right:5000", "left:5000"};

/* With `must_differ`, only if no view of the place has the same words. True if it is kept. */
bool glcd_check_add_view(int32_t variant, bool must_differ)
{
    check_book *book = glcd_check_book;
    size_t language = glcd_check_language();
    uint64_t wording = glcd_check_identity(glcd_check_sight.text, 0);
    for (const check_view *known = book->views; known != book->views + book->view_count; known++) {
        if (known->place == glcd_check_here.place && known->language == language &&
            (known->variant == variant || (must_differ && known->wording == wording))) {
            return false;
        }
    }
    if (!glcd_check_has_room(book->view_count, CHECK_MOST_VIEWS)) {
        return false;
    }
    check_view *view = &book->views[book->view_count++];
    view->place = glcd_check_here.place;
    view->language = language;
    view->variant = variant;
    view->wording = wording;
    view->trail = glcd_check_trail;
    snprintf(view->text, sizeof view->text, "%s", glcd_check_sight.text);
    glcd_glass_to_pages(&glcd_check_sight.glass, view->pixels);
    return true;
}

void glcd_check_note_stop(const char *what)
{
    glcd_check_note(CHECK_STOP, glcd_check_identity(what, glcd_check_here.place->identity),
                    "Give --keys that lead past it, and the check explores from there.", "%s",
                    what);
    glcd_check_send_findings();
}

/* Takes a step, and plans a visit to where that leads. False if it leaves the place. */
static bool step(const char *key, unsigned times)
{
    glcd_check_press(key, times);
    check_spot spot = glcd_check_spot(glcd_check_command());
    glcd_check_plan_visit(&spot);
    glcd_check_here.spot = spot;
    return spot.identity == glcd_check_here.place->identity;
}

/* The same in a process of its own, so that this one stays where it is. */
static void try_key(const char *key)
{
    check_book *book = glcd_check_book;
    if (glcd_check_fork()) {
        check_sort sort = glcd_check_here.spot.sort;
        bool stays = step(key, 1);
        bool has_set = sort == CHECK_MENU ? stays : sort == CHECK_CHOICE || sort == CHECK_NUMBER;
        if (has_set && strcmp(key, "select") == 0 &&
            glcd_check_has_room(book->change_count, CHECK_MOST_VISITS)) {
            book->changes[book->change_count++] = (check_visit){.place = glcd_check_here.place,
                                                                .language = glcd_check_language(),
                                                                .trail = glcd_check_trail};
        }
        _exit(EXIT_SUCCESS);
    }
}

/* ---- Walks. Each has a process of its own, and `way` is an index of `arrows`. ---- */

static void walk_rows(unsigned way)
{
    for (unsigned left = glcd_check_here.spot.rows > 0 ? (glcd_check_here.spot.rows - way) / 2 : 0;
         left > 0; left--) {
        if (!step(arrows[way], 1)) {
            glcd_check_note_stop("another screen came up before all rows were seen");
            return;
        }
        glcd_check_add_view(glcd_check_here.spot.variant, false);
        try_key("select");
    }
}

static void walk_choices(unsigned way)
{
    int32_t first = glcd_check_here.spot.variant;
    for (unsigned left = MOST_CHOICES; left > 0; left--) {
        int32_t before = glcd_check_here.spot.variant;
        if (!step(arrows[way], 1) || glcd_check_here.spot.variant == first ||
            glcd_check_here.spot.variant == before) {
            return;
        }
        glcd_check_add_view(glcd_check_here.spot.variant, false);
        try_key("select");
    }
}

/* A knob that spins gets to a limit soonest. A number that goes round ends at a jump instead. */
static void walk_to_limit(unsigned way)
{
    for (unsigned left = MOST_SPINS; left > 0; left--) {
        int32_t before = glcd_check_here.spot.variant;
        if (!step(way ? "cw:8" : "ccw:8", 10)) {
            return;
        }
        if (way ? glcd_check_here.spot.variant <= before : glcd_check_here.spot.variant >= before) {
            break;
        }
    }
    glcd_check_add_view(way ? INT32_MAX : INT32_MIN, false);
    try_key("select");
}

/* Presses an arrow until the picture stands still or has come round, and then holds it. */
static void walk_arrow(unsigned way)
{
    uint64_t first = glcd_check_sight.picture;
    for (unsigned count = 1; count <= MOST_PRESSES; count++) {
        uint64_t before = glcd_check_sight.picture;
        if (!step(arrows[way], 1) || glcd_check_sight.picture == before ||
            glcd_check_sight.picture == first) {
            return;
        }
        if (glcd_check_add_view((int32_t)(way * WALK_VARIANTS + count), true) ||
            count <= NEAR_PRESSES) {
            try_key("select");
        }
    }
    if (glcd_check_here.spot.sort == CHECK_OWN) {
        step(held_arrows[way], 1);
    }
}

static void walk_select(GLCD_UNUSED unsigned way)
{
    for (int count = 1; count <= MENU_ROWS && step("select", 1); count++) {
        glcd_check_add_view((int)GLCD_COUNT(arrows) * WALK_VARIANTS + count, true);
    }
}

static void walk_time(GLCD_UNUSED unsigned way)
{
    int waits = (int)(glcd_check_here.spot.wait_ms / WAIT_MS);
    for (int count = 1; count <= waits && step(CHECK_WAIT, 1); count++) {
        glcd_check_add_view(((int)GLCD_COUNT(arrows) + 1) * WALK_VARIANTS + count, true);
    }
}

static unsigned random_below(uint32_t *seed, unsigned limit)
{
    *seed = *seed * 1664525U + 1013904223U;
    return (*seed >> 16) % limit;
}

/* For what a screen keeps to itself, such as a menu of its own: fixed keys that plan no visit. */
static void ramble(unsigned number)
{
    uint32_t seed = number * 2654435761U;
    for (unsigned i = 0; i < (number < MENU_ROWS ? 3 : RAMBLE_STEPS); i++) {
        unsigned way = random_below(&seed, 2 * GLCD_COUNT(arrows));
        bool opens_row = number < MENU_ROWS && i < 2;
        for (unsigned left = opens_row ? number : random_below(&seed, 5); left > 0; left--) {
            glcd_check_press(arrows[way < GLCD_COUNT(arrows) && !opens_row ? way : 0], 1);
        }
        glcd_check_press(opens_row || random_below(&seed, 4) ? "select" : "back", 1);
    }
}

static void walk(void (*how)(unsigned way), unsigned ways)
{
    for (unsigned way = 0; way < ways; way++) {
        if (glcd_check_fork()) {
            how(way);
            _exit(EXIT_SUCCESS);
        }
    }
}

void glcd_check_survey(void)
{
    check_sort sort = glcd_check_here.spot.sort;
    bool has_variants = sort == CHECK_MENU || sort == CHECK_CHOICE;
    glcd_check_add_view(has_variants ? glcd_check_here.spot.variant : 0, false);
    if (glcd_check_here.spot.is_guarded && !step(CHECK_WAIT, 2)) {
        return;
    }
    try_key("back");
    if (has_variants || sort == CHECK_NUMBER) {
        try_key("select");
        walk(sort == CHECK_MENU ? walk_rows : has_variants ? walk_choices : walk_to_limit, 2);
        return;
    }
    if (sort == CHECK_PIN) {
        glcd_check_note_stop("it asks for a PIN");
    }
    if (glcd_check_command()->options.long_press == GLCD_LONG_PRESS_EVENT) {
        try_key("select:1000");
    }
    walk(walk_select, 1);
    walk(walk_arrow, sort == CHECK_OWN ? GLCD_COUNT(arrows) : 2);
    walk(walk_time, 1);
}

void glcd_check_ramble(void)
{
    walk(ramble, MENU_ROWS + RAMBLES);
}
