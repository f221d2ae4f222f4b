/* Finds the way to every screen. Each place is surveyed once in each language, the nearest first.
 */
#include <desktop/check_explore.h>

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    LONGEST_TRAIL = CHECK_MOST_STEPS - 8 /* which leaves room for a survey */
};

check_position glcd_check_here;

static struct {
    glcd_play_on_fn *play_on;
    void *run;
} player;

void glcd_check_press(const char *key, unsigned times)
{
    check_trail *trail = &glcd_check_trail;
    if (glcd_check_book->has_stopped) {
        _exit(EXIT_SUCCESS);
    }
    if (times == 0) {
        return;
    }
    if (trail->count == 0 || strcmp(trail->steps[trail->count - 1].key, key) != 0) {
        if (!glcd_check_has_room(trail->count, CHECK_MOST_STEPS)) {
            _exit(EXIT_SUCCESS);
        }
        trail->steps[trail->count++] = (struct check_step){key, 0};
    }
    trail->steps[trail->count - 1].times += times;
    trail->presses += strcmp(key, CHECK_WAIT) == 0 ? 0 : times;
    glcd_check_book->latest.trail = *trail;
    char script[CHECK_QUOTE_SIZE];
    snprintf(script, sizeof script, "%s*%u", key, times);
    if (!player.play_on(player.run, script)) {
        _exit(EXIT_FAILURE);
    }
}

/* A place is called after the row that opens it, or else after its title. */
static const char *name_of(const check_spot *spot)
{
    const char *names[] = {glcd_check_here.place == NULL ? glcd_check_trail.screen->name : NULL,
                           spot->is_home ? "Home" : NULL, glcd_check_here.spot.label, spot->title,
                           glcd_check_sight.heading};
    for (size_t i = 0; i < GLCD_COUNT(names); i++) {
        if (names[i] != NULL && names[i][0] != '\0') {
            return names[i];
        }
    }
    return "Screen";
}

static check_place *find_place(const check_spot *spot)
{
    check_book *book = glcd_check_book;
    const check_position *here = &glcd_check_here;
    for (check_place *known = book->places; known != book->places + book->place_count; known++) {
        if (known->identity == spot->identity) {
            return known;
        }
    }
    if (spot->is_home && here->spot.is_home && here->place == book->places) {
        snprintf(here->place->name, sizeof here->place->name, "Start"); /* a splash screen */
    }
    check_place *place = &book->places[book->place_count++];
    *place =
        (check_place){spot->identity, spot->is_home ? NULL : here->place,
                      here->spot.sort == CHECK_MENU ? here->spot.variant : 0, .all = spot->all};
    snprintf(place->name, sizeof place->name, "%s", name_of(spot));
    return place;
}

/* A menu is worth another visit if a condition has a new answer, as it then has other rows. */
check_place *glcd_check_plan_visit(const check_spot *spot)
{
    check_book *book = glcd_check_book;
    if (!glcd_check_has_room(book->visit_count, CHECK_MOST_VISITS) ||
        !glcd_check_has_room(glcd_check_trail.count, LONGEST_TRAIL)) {
        return NULL;
    }
    check_visit visit = {find_place(spot), glcd_check_language(), spot->held, false,
                         glcd_check_trail};
    bool is_known = false;
    uint32_t news = spot->held;
    for (check_visit *known = book->visits; known != book->visits + book->visit_count; known++) {
        if (known->place != visit.place || known->language != visit.language) {
            continue;
        }
        is_known = true;
        news &= ~known->held;
        if (!known->is_done && known->held == visit.held &&
            visit.trail.presses < known->trail.presses) {
            *known = visit;
        }
    }
    if (!is_known || news != 0) {
        book->visits[book->visit_count++] = visit;
    }
    return visit.place;
}

/* The way there has been looked at before. */
static void go_to(const check_trail *trail)
{
    for (unsigned i = 0; i < trail->count; i++) {
        glcd_check_set_looks(i + 1 == trail->count ? CHECK_LAST_FRAME : CHECK_NO_FRAME);
        glcd_check_press(trail->steps[i].key, trail->steps[i].times);
    }
    glcd_check_here.spot = glcd_check_spot(glcd_check_command());
}

static check_visit *next_visit(void)
{
    check_book *book = glcd_check_book;
    check_visit *next = NULL;
    for (check_visit *visit = book->visits; visit != book->visits + book->visit_count; visit++) {
        if (!visit->is_done && visit->trail.screen == glcd_check_trail.screen &&
            (next == NULL || visit->trail.presses < next->trail.presses)) {
            next = visit;
        }
    }
    return next;
}

static void go_home_after(const check_visit *change)
{
    go_to(&change->trail);
    for (unsigned left = GLCD_APP_MAX_DEPTH * GLCD_MENU_MAX_DEPTH;
         left > 0 && !glcd_check_here.spot.is_home; left--) {
        glcd_check_press("back", 1);
        glcd_check_here.spot = glcd_check_spot(glcd_check_command());
    }
}

static bool is_of_this_run(const check_visit *visit)
{
    return visit->trail.screen == glcd_check_trail.screen &&
           visit->trail.language == glcd_check_trail.language;
}

/* True for the first visit to a menu in a language, if a condition has held in none of them. */
static bool has_closed_rows(const check_visit *menu)
{
    const check_book *book = glcd_check_book;
    uint32_t held = 0;
    for (const check_visit *visit = book->visits; visit != book->visits + book->visit_count;
         visit++) {
        if (visit->place == menu->place && visit->language == menu->language) {
            held |= visit < menu ? menu->place->all : visit->held;
        }
    }
    return held != menu->place->all && is_of_this_run(menu);
}

/* A value may change what the home screen opens, as a lock does. */
static void try_home_again(void)
{
    const check_book *book = glcd_check_book;
    for (const check_visit *change = book->changes; change != book->changes + book->change_count;
         change++) {
        if (is_of_this_run(change) && glcd_check_fork()) {
            glcd_check_here.place = change->place;
            go_home_after(change);
            check_place *home = glcd_check_plan_visit(&glcd_check_here.spot);
            glcd_check_here.place = home != NULL ? home : change->place;
            glcd_check_press("select", 1);
            check_spot opened = glcd_check_spot(glcd_check_command());
            glcd_check_plan_visit(&opened);
            _exit(EXIT_SUCCESS);
        }
    }
}

/* A row may depend on a value in another menu, so its menu is opened again after each change. */
static void seek_closed_rows(void)
{
    const check_book *book = glcd_check_book;
    for (const check_visit *menu = book->visits; menu != book->visits + book->visit_count; menu++) {
        for (size_t i = 0; i < book->change_count && has_closed_rows(menu); i++) {
            const check_visit *change = &book->changes[i];
            if (change->language == menu->language && is_of_this_run(change) && glcd_check_fork()) {
                glcd_check_here.place = menu->place;
                go_home_after(change);
                go_to(&menu->trail);
                if (glcd_check_here.spot.identity == menu->place->identity) {
                    glcd_check_plan_visit(&glcd_check_here.spot);
                }
                _exit(EXIT_SUCCESS);
            }
        }
    }
}

static void note_closed_rows(void)
{
    const check_book *book = glcd_check_book;
    for (const check_visit *menu = book->visits; menu != book->visits + book->visit_count; menu++) {
        if (has_closed_rows(menu) && glcd_check_fork()) {
            glcd_check_here.place = menu->place;
            go_to(&menu->trail);
            glcd_check_note_stop("a row stayed hidden or disabled");
            _exit(EXIT_SUCCESS);
        }
    }
}

static void make_visits(void)
{
    for (check_visit *visit; (visit = next_visit()) != NULL;) {
        visit->is_done = true;
        if (glcd_check_fork()) {
            glcd_check_here.place = visit->place;
            go_to(&visit->trail);
            glcd_check_survey();
            _exit(EXIT_SUCCESS);
        }
    }
}

void glcd_check_explore(glcd_play_on_fn *play_on, void *run)
{
    const glcd_command *command = glcd_check_command();
    bool is_app = glcd_check_app_of(command) != NULL;
    player.play_on = play_on;
    player.run = run;
    check_spot start = glcd_check_spot(command);
    glcd_check_here.place = glcd_check_plan_visit(&start);
    if (glcd_check_here.place == NULL) {
        return;
    }
    glcd_check_set_looks(CHECK_LAST_FRAME);
    bool is_first = glcd_check_book->view_count == 0;
    if (command->ms >= 0 || (!is_app && command->keys.end_ms != 0)) {
        glcd_check_add_view(0, false);
        return;
    }
    make_visits();
    try_home_again();
    seek_closed_rows();
    make_visits();
    note_closed_rows();
    if (command->screen->update != NULL && (is_first || !is_app)) {
        glcd_check_ramble();
    }
}
