/* One run of --check: it draws each frame several ways, and hands on what is found. */
#include <desktop/check_private.h>

#include <glcd_host/memory.h>
#include <hd44780/cells.h>
#include <hd44780/letters.h>
#include <string.h>

check_sight glcd_check_sight;

static struct {
    const glcd_command *command;
    glcd_desktop *rig; /* from the first frame on */
    check_looks looks;
    glcd_private_watcher watcher;

    check_finding *findings; /* of this frame */
    size_t count;
    unsigned excused; /* a bit for each kind */

    uint64_t drawn;                       /* the place that an application drew last */
    uint8_t last_good[CHECK_FRAME_BYTES]; /* the last picture that was the same in bands */
} run;

check_finding *glcd_check_note(int kind, uint64_t identity, const char *cure, const char *format,
                               ...)
{
    for (size_t i = 0; i < run.count; i++) {
        if (run.findings[i].kind == kind && run.findings[i].identity == identity) {
            return &run.findings[i];
        }
    }
    run.findings = glcd_host_resize(run.findings, run.count + 1, sizeof *run.findings);
    check_finding *found = &run.findings[run.count++];
    *found = (check_finding){.kind = kind, .identity = identity, .cure = cure};
    va_list list;
    va_start(list, format);
    vsnprintf(found->what, sizeof found->what, format, list);
    va_end(list);
    return found;
}

static void excuse(int kind)
{
    run.excused |= 1U << kind;
}

static void locate(check_finding *found, const check_spot *spot)
{
    found->trail = glcd_check_trail;
    found->language = glcd_check_language();
    found->place = spot->identity;
    found->heading[0] = '\0';
    if (run.command->app != NULL && spot->is_home) {
        snprintf(found->heading, sizeof found->heading, "home");
    } else if (glcd_check_app_of(run.command) != NULL && glcd_check_sight.heading[0] != '\0') {
        glcd_check_quote(glcd_check_sight.heading, found->heading);
    }
}

void glcd_check_send_findings(void)
{
    check_spot spot = glcd_check_spot(run.command);
    locate(&glcd_check_book->latest, &spot);
    for (check_finding *found = run.findings; found != run.findings + run.count; found++) {
        if (!((run.excused | run.command->allowed) >> found->kind & 1)) {
            locate(found, &spot);
            found->identity = found->identity != 0 ? found->identity : spot.identity;
            glcd_check_keep(found);
        }
    }
    run.count = run.excused = 0;
}

/* Puts a blank surface on the whole of `pixels`, or on one page of them. */
static void open_surface(glcd_surface *s, uint8_t *pixels, int page)
{
    const glcd_display *display = glcd_desktop_display(run.rig);
    int16_t width = glcd_display_width(display);
    glcd_surface_init(s, pixels + (page > 0 ? page * width : 0), width,
                      glcd_display_height(display));
    s->has_cells = glcd_desktop_has_cells(run.rig);
    if (page >= 0) {
        glcd_set_band(s, (uint8_t)page, 1);
    }
    glcd_clear(s);
}

static void draw(glcd_surface *s)
{
    glcd_check_book->is_drawing = true;
    run.command->screen->draw(s, run.command->screen->state);
}

/* Notes where two pictures differ, if they do. */
static bool differs(const glcd_surface *first, const uint8_t *second, const char *what,
                    const char *cure)
{
    int low[2] = {GLCD_MAX_SIZE, GLCD_MAX_SIZE};
    int high[2] = {-1, -1};
    for (int i = 0; i < (int)GLCD_FRAME_BYTES(first->width, first->height); i++) {
        unsigned bits = first->buffer[i] ^ second[i];
        for (int row = 0; bits >> row != 0; row++) {
            const int at[2] = {i % first->width, i / first->width * 8 + row};
            for (int axis = 0; bits >> row & 1 && axis < 2; axis++) {
                low[axis] = at[axis] < low[axis] ? at[axis] : low[axis];
                high[axis] = at[axis] > high[axis] ? at[axis] : high[axis];
            }
        }
    }
    if (high[0] >= 0) {
        glcd_check_note(GLCD_FINDING_BANDS, (uintptr_t)what, cure,
                        "%s, between (%d, %d) and (%d, %d)", what, low[0], low[1], high[0],
                        high[1]);
    }
    return high[0] >= 0;
}

static bool has_changed(const glcd_surface *first)
{
    static uint8_t again[CHECK_FRAME_BYTES];
    glcd_surface s;
    open_surface(&s, again, -1);
    draw(&s);
    return differs(first, again, "the draw function draws another picture when it is called again",
                   "It runs once for each band. Change state, and read clocks and sensors, in the "
                   "update function.");
}

static void check_bands(const glcd_surface *first)
{
    static uint8_t in_bands[CHECK_FRAME_BYTES];
    size_t size = GLCD_FRAME_BYTES(first->width, first->height);
    if (has_changed(first) || memcmp(run.last_good, first->buffer, size) == 0) {
        return;
    }
    for (int page = 0; page * 8 < first->height; page++) {
        glcd_surface s;
        open_surface(&s, in_bands, page);
        draw(&s);
    }
    if (!has_changed(first) &&
        !differs(first, in_bands, "the picture differs when it is drawn band by band",
                 "Change no state while drawing, and read no pixels back: glcd_get_pixel and "
                 "glcd_scroll reach only the band.")) {
        memcpy(run.last_good, first->buffer, size);
    }
}

static void check_drawing(void)
{
    static uint8_t pixels[CHECK_FRAME_BYTES];
    glcd_surface s;
    open_surface(&s, pixels, -1);
    glcd_check_begin_lines();
    glcd_check_set_frame(&s);
    draw(&s);
    glcd_check_set_frame(NULL);

    glcd_private_watching = NULL;
    glcd_check_end_lines();
    glcd_check_sight.picture = glcd_check_hash(pixels, GLCD_FRAME_BYTES(s.width, s.height), 0);
    check_bands(&s);
}

/* An application draws before the check looks, so a screen's first two calls are compared here. */
static void on_draw(GLCD_UNUSED const void *app)
{
    static uint8_t pixels[CHECK_FRAME_BYTES];
    glcd_check_book->is_drawing = true;
    glcd_private_watching = NULL;
    uint64_t place = glcd_check_spot(run.command).identity;
    if (place != run.drawn && run.rig != NULL) {
        run.drawn = place;
        glcd_surface s;
        open_surface(&s, pixels, -1);
        draw(&s);
        has_changed(&s);
    }
    glcd_private_watching = &run.watcher;
}

/* The text of the letter that has come off worst for want of slots; NULL if no letter wants one. */
static const char *needy_text(void)
{
    const glcd_hd44780 *lcd = (const glcd_hd44780 *)glcd_desktop_display(run.rig);
    const glcd_font *font = run.command->rig.rom_font;
    int columns = glcd_display_width(&lcd->display) / GLCD_CELL_WIDTH;
    const char *needy = NULL;
    for (int i = 0; font != NULL && i < lcd->cell_count; i++) {
        const char *text = NULL;
        glcd_char c = glcd_check_char_at(i % columns * GLCD_CELL_WIDTH,
                                         i / columns * GLCD_CELL_HEIGHT, &text);
        if (c < 0x80 || !glcd_private_is_letter(c)) {
            continue;
        }
        if (lcd->cells[i].marks & APPROXIMATED) {
            return glcd_find_glyph(font, c).found ? text : NULL;
        }
        needy = lcd->cells[i].code < SLOTS ? text : needy;
    }
    return needy;
}

static void check_slots(void)
{
    char quoted[CHECK_QUOTE_SIZE];
    unsigned cells = glcd_desktop_approximated(run.rig);
    const char *needy = cells != 0 ? needy_text() : NULL;
    const char *verb = cells == 1 ? " is" : "s are";
    if (needy != NULL) {
        glcd_check_note(
            GLCD_FINDING_FALLBACK, 0,
            "Choose words with fewer letters that the ROM lacks, or a ROM that has them.",
            "the letters of %s need too many custom glyphs, so %u cell%s shown by a fall-back",
            glcd_check_quote(needy, quoted), cells, verb)
            ->severity = cells;
    } else if (cells != 0) {
        glcd_check_note(GLCD_FINDING_SLOTS, 0,
                        "Keep text on the cell grid and in the 5x7 font, and draw fewer different "
                        "shapes; glcd_has_cells tells when to.",
                        "the frame needs more than the panel's 8 custom glyphs, so %u cell%s "
                        "approximated",
                        cells, verb)
            ->severity = cells;
    }
}

void glcd_check_begin_run(const glcd_command *command)
{
    run.command = command;
    run.watcher = (glcd_private_watcher){
        .read = glcd_check_string_memory, .draws = on_draw, .excuse = excuse};
    glcd_check_watch_text(&run.watcher);
    glcd_check_set_looks(CHECK_EVERY_FRAME);
}

const glcd_command *glcd_check_command(void)
{
    return run.command;
}

void glcd_check_set_looks(check_looks looks)
{
    run.looks = looks;
    glcd_private_watching = looks != CHECK_NO_FRAME ? &run.watcher : NULL;
}

void glcd_check_begin_frame(glcd_desktop *rig, uint64_t ms)
{
    run.rig = rig;
    glcd_check_book->latest.trail.ms = glcd_check_trail.ms = ms;
    glcd_check_book->is_drawing = false;
    glcd_check_feed_watchdog();
}

bool glcd_check_end_frame(bool is_last)
{
    const glcd_desktop_screen *screen = run.command->screen;
    if (run.looks < (is_last ? CHECK_LAST_FRAME : CHECK_EVERY_FRAME)) {
        return true;
    }
    if (screen->draw != NULL) {
        check_drawing();
    }
    glcd_private_watching = NULL;
    bool is_good =
        glcd_rig_render(run.rig, run.command->app == NULL ? screen->draw : NULL, screen->state);
    check_slots();
    if (run.command->atlas != NULL || run.command->compare != NULL) {
        glcd_rig_glass(run.rig, &glcd_check_sight.glass);
        if (glcd_check_book->glass.width == 0) {
            glcd_check_book->glass = glcd_check_sight.glass;
        }
    }
    glcd_check_send_findings();
    glcd_private_watching = &run.watcher;
    return is_good;
}
