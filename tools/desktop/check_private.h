/* What the parts of --check share. */
#ifndef DESKTOP_CHECK_PRIVATE_H
#define DESKTOP_CHECK_PRIVATE_H

#include <desktop/check.h>
#include <glcdkit/check.h>
#include <stdio.h>

enum {
    CHECK_QUOTE_SIZE = 200,
    CHECK_CRASH = GLCD_FINDING_SLOTS + 1 /* a kind that cannot be excused */
};

/* It goes from a run to the report as plain bytes. */
typedef struct check_finding {
    int kind;
    uint64_t identity; /* the same for each sighting of one fault */
    bool is_dismissal; /* tells that findings of this identity are no fault after all */
    uint64_t ms;
    const char *cure; /* a literal, which has the same address in every process */
    char what[2 * CHECK_QUOTE_SIZE];
    char heading[CHECK_QUOTE_SIZE]; /* of an application's screen */
} check_finding;

/* ---- check_frame.c: one run ---- */

/* Starts to watch this process, and to write its findings to a file descriptor. */
void glcd_check_begin_run(const glcd_command *command, int out, bool sees_every_frame);

/* Notes a finding of the current frame. */
__attribute__((format(printf, 4, 5))) void
glcd_check_note(glcd_finding kind, uint64_t identity, const char *cure, const char *format, ...);
void glcd_check_dismiss(glcd_finding kind, uint64_t identity);

/* ---- check_text.c: characters and edges ---- */

/* Text on `frame` is held against the panel's edges, until glcd_check_end_text. */
void glcd_check_begin_text(const glcd_surface *frame);

/* Stores the frame's topmost text, quoted; nothing if it has none. */
void glcd_check_end_text(char heading[CHECK_QUOTE_SIZE]);

void glcd_check_watch_text(glcd_private_watcher *watcher);

/* ---- check_strings.c ---- */

void glcd_check_string_memory(glcd_string string);

/* In double quotes, cut to fit, with what a terminal would not show as escapes. */
const char *glcd_check_quote(const char *text, char quoted[CHECK_QUOTE_SIZE]);

/* A hash that leaves numbers out, so that a label is the same whatever its reading. */
uint64_t glcd_check_identity(const char *text, uint64_t seed);

/* ---- check_scripts.c ---- */

/* The script of keys for a run, from 0 on; NULL after the last. Free it. */
char *glcd_check_script(unsigned run);

#endif
