/* One run of --check: it draws each frame several ways, and hands on what is found. */
#include <desktop/check_private.h>

#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    FRAME_BYTES = GLCD_MAX_SIZE * GLCD_MAX_SIZE / 8,
    /* Between the frames that are looked at without a button: early in a run, and later. */
    EARLY_MS = 1000,
    EARLY_PERIOD_MS = 100,
    LATE_PERIOD_MS = 500
};

static struct {
    const glcd_command *command;
    int out;
    bool sees_every_frame;
    uint64_t next_ms;
    glcd_private_watcher watcher;

    /* The first `sent` have gone out, and the others are of this frame. */
    check_finding *findings;
    size_t count, sent;
    unsigned excused; /* a bit for each kind */

    uint8_t last_sound[FRAME_BYTES]; /* the last picture that was the same in bands */
} run;

/* NULL if the run has it already. */
static check_finding *add(int kind, uint64_t identity, bool is_dismissal)
{
    for (size_t i = 0; i < run.count; i++) {
        const check_finding *known = &run.findings[i];
        if (known->kind == kind && known->identity == identity &&
            known->is_dismissal == is_dismissal) {
            return NULL;
        }
    }
    run.findings = glcd_host_resize(run.findings, run.count + 1, sizeof *run.findings);
    check_finding *found = memset(&run.findings[run.count++], 0, sizeof *found);
    found->kind = kind;
    found->identity = identity;
    found->is_dismissal = is_dismissal;
    return found;
}

void glcd_check_note(glcd_finding kind, uint64_t identity, const char *cure, const char *format,
                     ...)
{
    check_finding *found = add(kind, identity, false);
    if (found != NULL) {
        va_list list;
        va_start(list, format);
        vsnprintf(found->what, sizeof found->what, format, list);
        va_end(list);
        found->cure = cure;
    }
}

void glcd_check_dismiss(glcd_finding kind, uint64_t identity)
{
    add(kind, identity, true);
}

static void excuse(int kind)
{
    run.excused |= 1U << kind;
}

static void send_findings(uint64_t ms, const char *heading)
{
    size_t count = run.count;
    for (size_t i = run.count = run.sent; i < count; i++) {
        check_finding *found = &run.findings[i];
        if (found->is_dismissal || !((run.excused | run.command->allowed) >> found->kind & 1)) {
            found->ms = ms;
            snprintf(found->heading, sizeof found->heading, "%s", heading);
            if (write(run.out, found, sizeof *found) != sizeof *found) {
                _exit(EXIT_FAILURE);
            }
            run.findings[run.count++] = *found;
        }
    }
    run.sent = run.count;
    run.excused = 0;
}

void glcd_check_begin_run(const glcd_command *command, int out, bool sees_every_frame)
{
    run.command = command;
    run.out = out;
    run.sees_every_frame = sees_every_frame;
    run.watcher = (glcd_private_watcher){.read = glcd_check_string_memory, .excuse = excuse};
    glcd_check_watch_text(&run.watcher);
    glcd_private_watching = &run.watcher;
}

/* Puts a blank surface on the whole of `pixels`, or on one page of them. */
static void open_surface(glcd_surface *s, glcd_desktop *rig, uint8_t *pixels, int page)
{
    const glcd_display *display = glcd_desktop_display(rig);
    int16_t width = glcd_display_width(display);
    glcd_surface_init(s, pixels + (page > 0 ? page * width : 0), width,
                      glcd_display_height(display));
    s->has_cells = glcd_desktop_has_cells(rig);
    if (page >= 0) {
        glcd_set_band(s, (uint8_t)page, 1);
    }
    glcd_clear(s);
}

static void draw(glcd_surface *s)
{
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

static bool has_changed(glcd_desktop *rig, const glcd_surface *first)
{
    static uint8_t again[FRAME_BYTES];
    glcd_surface s;
    open_surface(&s, rig, again, -1);
    draw(&s);
    return differs(first, again, "the draw function draws another picture when it is called again",
                   "It runs once for each band. Change state, and read clocks and sensors, in the "
                   "update function.");
}

static void check_bands(glcd_desktop *rig, const glcd_surface *first)
{
    static uint8_t in_bands[FRAME_BYTES];
    size_t size = GLCD_FRAME_BYTES(first->width, first->height);
    if (has_changed(rig, first) || memcmp(run.last_sound, first->buffer, size) == 0) {
        return;
    }
    for (int page = 0; page * 8 < first->height; page++) {
        glcd_surface s;
        open_surface(&s, rig, in_bands, page);
        draw(&s);
    }
    if (!has_changed(rig, first) &&
        !differs(first, in_bands, "the picture differs when it is drawn band by band",
                 "Change no state while drawing, and read no pixels back: glcd_get_pixel and "
                 "glcd_scroll reach only the band.")) {
        memcpy(run.last_sound, first->buffer, size);
    }
}

static void check_drawing(glcd_desktop *rig, char heading[CHECK_QUOTE_SIZE])
{
    static uint8_t pixels[FRAME_BYTES];
    glcd_surface s;
    open_surface(&s, rig, pixels, -1);
    glcd_check_begin_text(&s);
    draw(&s);
    glcd_check_end_text(heading);

    glcd_private_watching = NULL;
    check_bands(rig, &s);
    glcd_private_watching = &run.watcher;
}

bool glcd_check_frame(glcd_desktop *rig, uint64_t ms, bool has_event)
{
    const glcd_command *command = run.command;
    const glcd_desktop_screen *screen = command->screen;
    if (!run.sees_every_frame && !has_event && ms < run.next_ms && screen->draw != NULL) {
        return true;
    }
    run.next_ms = ms + (ms < EARLY_MS ? EARLY_PERIOD_MS : LATE_PERIOD_MS);
    char heading[CHECK_QUOTE_SIZE] = "";
    if (screen->draw != NULL) {
        check_drawing(rig, heading);
    }

    /* Only the real driver can tell how a character panel's slots are shared out. */
    bool renders = command->app == NULL && glcd_desktop_has_cells(rig);
    glcd_private_watching = NULL;
    bool is_sound = glcd_rig_render(rig, renders ? screen->draw : NULL, screen->state);
    glcd_private_watching = &run.watcher;
    unsigned cells = glcd_desktop_approximated(rig);
    if (cells != 0) {
        glcd_check_note(GLCD_FINDING_SLOTS, command->app ? glcd_check_identity(heading, 0) : 0,
                        "Keep text on the cell grid and in the 5x7 font, and draw fewer different "
                        "shapes; glcd_has_cells tells when to.",
                        "the frame needs more than the panel's 8 custom glyphs, so %u cell%s "
                        "approximated",
                        cells, cells == 1 ? " is" : "s are");
    }
    bool is_home = command->app != NULL && glcd_app_depth(command->app) == 1;
    send_findings(ms, command->app == NULL ? "" : is_home ? "home" : heading);
    return is_sound;
}
