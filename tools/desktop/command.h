/* The command line of a desktop program. */
#ifndef DESKTOP_COMMAND_H
#define DESKTOP_COMMAND_H

#include <desktop/keys.h>
#include <desktop/rig.h>
#include <glcdkit/desktop.h>
#include <sdl2/look.h>

/* The kinds of finding by their glcd_finding, up to a NULL. */
extern const char *const glcd_finding_names[];

typedef struct glcd_command {
    /* From the program. */
    const char *program;
    const glcd_desktop_screen *screens;
    size_t screen_count;
    glcd_app *app; /* if the one screen is an application, whose updates render its frames */
    glcd_desktop_options options; /* with the defaults filled in, and --panel and --backlight */

    /* From the user. */
    const glcd_desktop_screen *screen;
    glcd_rig_options rig;
    glcd_look look;
    const char *script; /* of --keys, or NULL */
    glcd_keys keys;
    const char *screenshot, *record; /* NULL for none */
    const char *eeprom;
    const char *device, *pins;
    int ms; /* -1 if not given */
    bool window;
    bool has_chosen;     /* a screen */
    bool check;          /* for --atlas and --compare too */
    bool judges, strict; /* findings fail the run, and so do notes */
    const char *atlas, *compare;
    const char *language;
    const char *resume;
    bool has_resumed; /* `keys` are from that file */
    unsigned allowed; /* a bit for each glcd_finding */
    bool wants_help, wants_list, wants_version;
} glcd_command;

/* False after one line on what is wrong. Either way, free `keys`. */
bool glcd_command_parse(glcd_command *command, int argc, char **argv);

/* Prints the help, the list or the version, and returns true if one was asked for. */
bool glcd_command_answer(const glcd_command *command);

/* glcd_desktop_run, for an application too. */
int glcd_command_run(int argc, char **argv, const glcd_desktop_screen *screens, size_t count,
                     const glcd_desktop_options *options, glcd_app *app);

#endif
