/* The command line. What needs the chip or the panel to make sense of stays text. */
#ifndef GLCDSIM_OPTIONS_H
#define GLCDSIM_OPTIONS_H

#include "boards.h"
#include "faults.h"

#include <models/controller.h>
#include <sdl2/look.h>
#include <stddef.h>

typedef struct option_list {
    const char **items;
    size_t count;
} option_list;

enum {
    SELECTS_BY_PINS = -1
};

enum {
    LIST_NONE,
    LIST_BOARDS,
    LIST_MCUS,
    LIST_PANELS,
    LIST_FAULTS
};

typedef struct options {
    const char *firmware, *eeprom, *eeprom_out;
    const char *board, *mcu, *panel, *pins, *xmem;
    const arduino *labels; /* NULL unless the board is one */
    uint32_t hz;
    uint64_t boot_ns;
    glcd_model_options model;
    int selects; /* a glcd_model_selects, or SELECTS_BY_PINS */

    uint64_t limit_ns; /* 0 if not given */
    bool must_end, window, realtime;
    const char *keys, *buttons, *knob, *ladder;
    const char *usual_knob; /* the board's, which gives way to whatever else wants its pins */
    option_list analogue, injections;
    const char *no_fail; /* a span */
    fault_kinds allowed;

    const char *screenshot, *record, *vcd, *trace, *mark_pictures;
    option_list timed_screenshots;
    glcd_look look;
    bool state, profile, marks;

    int list;
    bool help, version;
} options;

/* Returns false after one line on what is wrong. Free the options whatever the result. */
bool options_parse(options *self, int argc, char **argv);
void options_free(options *self);

/* False without --panel, or with --panel none. */
bool options_have_panel(const options *self);

bool options_print_help(void);

#endif
