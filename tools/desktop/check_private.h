/*
 * What the parts of --check share. The program's state is its process, so the check forks wherever
 * it must come back. One process runs at a time, and all write to one `check_book`.
 */
#ifndef DESKTOP_CHECK_PRIVATE_H
#define DESKTOP_CHECK_PRIVATE_H

#include <desktop/check.h>
#include <glcdkit/check.h>
#include <glcdkit/language.h>
#include <stdio.h>

enum {
    CHECK_QUOTE_SIZE = 200,
    CHECK_TEXT_SIZE = 2048,
    CHECK_FRAME_BYTES = GLCD_MAX_SIZE * GLCD_MAX_SIZE / 8,

    /* These bound the check. */
    CHECK_MOST_STEPS = 96,
    CHECK_MOST_VISITS = 2000,
    CHECK_MOST_VIEWS = 20000,
    CHECK_MOST_FINDINGS = 2000,
    CHECK_MOST_LANGUAGES = 32,
    CHECK_MARKS = 1 << 18,

    /* Kinds that cannot be excused. A stop is no fault, but tells what was not reached. */
    CHECK_CRASH = GLCD_FINDING_FALLBACK + 1,
    CHECK_HANG,
    CHECK_STOP
};

/* The way to a state of the program, after the user's own keys. */
typedef struct check_trail {
    const glcd_desktop_screen *screen;
    const char *language; /* for --language, or NULL */
    uint64_t ms;
    unsigned presses, count;
    struct check_step {
        const char *key; /* a literal, which has the same address in every process */
        unsigned times;
    } steps[CHECK_MOST_STEPS];
} check_trail;

/* A menu, a dialog, an edit or one of the program's own screens, in any language. */
typedef struct check_place {
    uint64_t identity;
    const struct check_place *parent; /* from which it was first reached, or NULL */
    int order;                        /* among those of that parent */
    char name[CHECK_QUOTE_SIZE];
    uint32_t all; /* a bit for each of a menu's conditions */
} check_place;

typedef struct check_visit {
    check_place *place;
    size_t language;
    uint32_t held; /* the conditions that hold */
    bool is_done;
    check_trail trail;
} check_visit;

/* A picture of a place, such as a menu with one row selected. */
typedef struct check_view {
    const check_place *place;
    size_t language;
    int32_t variant; /* the same in each language */
    uint64_t wording;
    check_trail trail;
    char text[CHECK_TEXT_SIZE];
    uint8_t pixels[CHECK_FRAME_BYTES]; /* of the glass */
} check_view;

typedef struct check_finding {
    int kind;
    uint64_t identity;   /* the same for each sighting of one fault */
    uint64_t pardons[2]; /* with either of these marks it is no fault after all */
    unsigned severity;
    const char *cure; /* a literal */
    char what[3 * CHECK_QUOTE_SIZE];

    char heading[CHECK_QUOTE_SIZE]; /* of an application's screen */
    uint64_t place;                 /* its identity */
    size_t language;
    check_trail trail;
} check_finding;

typedef struct check_book {
    size_t place_count, visit_count, change_count, view_count, finding_count, language_count;
    bool has_stopped, is_full;
    check_finding latest; /* where the process that runs is, in case it ends there */
    bool is_drawing;
    glcd_glass glass; /* any, for its size and its kind */
    const glcd_language *languages[CHECK_MOST_LANGUAGES];
    check_place places[CHECK_MOST_VISITS];
    check_visit visits[CHECK_MOST_VISITS];
    check_visit changes[CHECK_MOST_VISITS]; /* the ways to set a value */
    check_finding findings[CHECK_MOST_FINDINGS];
    uint64_t marks[CHECK_MARKS];
    check_view views[CHECK_MOST_VIEWS];
} check_book;

/* ---- check_book.c ---- */

extern check_book *glcd_check_book;
extern check_trail glcd_check_trail; /* of this process */

/* The book lasts as long as the program. False after one line on the cause. */
bool glcd_check_open_book(void);

/* Whether an array with `count` items has room for another. If not, the report will say so. */
bool glcd_check_has_room(size_t count, size_t most);

/* Of two sightings of a fault it keeps the worse, and then the one that takes fewer keys. */
void glcd_check_keep(const check_finding *found);

/* A set of hashes. */
void glcd_check_mark(uint64_t mark);
bool glcd_check_is_marked(uint64_t mark);

/* The index of the program's current language. */
size_t glcd_check_language(void);

/* True in a new process, which must end with _exit. This one waits for it, and notes a bad end. */
bool glcd_check_fork(void);

/* Starts anew the time after which this process counts as hung. */
void glcd_check_feed_watchdog(void);

/* ---- check.c ---- */

/* The options that lead there, with a blank before each. Free it. */
char *glcd_check_options(const glcd_command *command, const check_trail *trail);

/* How many screens there are, and how many findings. Free it. */
char *glcd_check_summary(const glcd_command *command);

bool glcd_check_is_reported(const check_finding *found);
bool glcd_check_is_note(int kind);
const char *glcd_check_kind_name(int kind);

/* ---- check_app.c: all that reads the private members of an application ---- */

typedef enum check_sort {
    CHECK_OWN,
    CHECK_READY_MADE,
    CHECK_PIN,
    CHECK_MENU,
    CHECK_CHOICE,
    CHECK_NUMBER
} check_sort;

/* Where the program is. */
typedef struct check_spot {
    check_sort sort;
    uint64_t identity;
    bool is_home;
    int32_t variant;              /* a menu's selected row, or the value that is being edited */
    unsigned rows;                /* that a walk down and a walk up should see together */
    uint32_t held, all;           /* a bit for each of a menu's conditions */
    unsigned wait_ms;             /* for which it is worth watching */
    bool is_guarded;              /* it takes no press yet */
    const char *title;            /* of a menu, or NULL */
    char label[CHECK_QUOTE_SIZE]; /* of the selected row, as the source has it */
} check_spot;

/* NULL if the screen is no application. */
const glcd_app *glcd_check_app_of(const glcd_command *command);

check_spot glcd_check_spot(const glcd_command *command);

/* ---- check_frame.c: one frame ---- */

typedef enum check_looks {
    CHECK_NO_FRAME,
    CHECK_LAST_FRAME, /* of each script */
    CHECK_EVERY_FRAME
} check_looks;

/* What the last frame that was looked at showed. */
typedef struct check_sight {
    char heading[CHECK_QUOTE_SIZE]; /* its topmost text */
    char text[CHECK_TEXT_SIZE];
    uint64_t picture; /* a hash */
    glcd_glass glass;
} check_sight;

extern check_sight glcd_check_sight;

/* Starts to watch this process. */
void glcd_check_begin_run(const glcd_command *command);
const glcd_command *glcd_check_command(void);
void glcd_check_set_looks(check_looks looks);

/*
 * Notes a finding of the current frame. The caller may give it pardons and a severity. With the
 * identity 0, there is one of its kind for each place.
 */
__attribute__((format(printf, 4, 5))) check_finding *
glcd_check_note(int kind, uint64_t identity, const char *cure, const char *format, ...);

/* Puts those into the book. */
void glcd_check_send_findings(void);

/* ---- check_text.c: each line by itself ---- */

/* Along x or y, in the frame's coordinates. `end` is not included. */
typedef struct check_extent {
    int32_t start, end;
} check_extent;

typedef struct check_line {
    const glcd_font *font;
    uint8_t scale;
    glcd_string string;
    check_extent place[2], window[2];
    bool flows;  /* it moves or wraps */
    bool is_cut; /* in this frame */
} check_line;

static inline check_extent check_common(check_extent a, check_extent b)
{
    return (check_extent){a.start > b.start ? a.start : b.start, a.end < b.end ? a.end : b.end};
}

static inline bool check_is_empty(check_extent e)
{
    return e.start >= e.end;
}

void glcd_check_watch_text(glcd_private_watcher *watcher);

/* Text on `frame` is held against the panel and against other text. NULL ends that. */
void glcd_check_set_frame(const glcd_surface *frame);

/* Draws the line alone, on a surface that starts at the part's corner. False if it has no ink
 * there. */
bool glcd_check_draw_part(glcd_surface *s, uint8_t pixels[CHECK_FRAME_BYTES], const check_line *l,
                          const check_extent part[2]);

/* The marks for a text that has been seen whole, and for one that has moved along an axis. */
uint64_t glcd_check_whole_mark(const char *text);
uint64_t glcd_check_moving_mark(const char *text, int axis);

/* ---- check_lines.c: the lines of a frame together ---- */

void glcd_check_begin_lines(void);

/* For a line that is about to be drawn on the frame. */
void glcd_check_add_line(const glcd_surface *frame, const check_line *l);

/* Fills in the sight's heading and text. */
void glcd_check_end_lines(void);

/* The character whose left edge is at this point, or 0; `text` gets its line. */
glcd_char glcd_check_char_at(int x, int y, const char **text);

/* ---- check_strings.c ---- */

void glcd_check_string_memory(glcd_string string);

/* In double quotes, cut to fit, with what a terminal would not show as escapes. */
const char *glcd_check_quote(const char *text, char quoted[CHECK_QUOTE_SIZE]);

uint64_t glcd_check_hash(const void *bytes, size_t size, uint64_t seed);

/* A hash that leaves numbers out, so that a label is the same whatever its reading. */
uint64_t glcd_check_identity(const char *text, uint64_t seed);

/* ---- atlas.c ---- */

/* For --atlas and --compare. False after a failure, or if a screen differs. */
bool glcd_atlas_finish(const glcd_command *command);

#endif
