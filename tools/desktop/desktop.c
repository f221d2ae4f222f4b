/* The loop of a desktop program: buttons, update, render, show. */
#include <desktop/command.h>

#include <desktop/check.h>
#include <desktop/device.h>
#include <desktop/eeprom.h>
#include <desktop/keypad.h>
#include <desktop/languages.h>
#include <desktop/recording.h>
#include <desktop/resume.h>
#include <desktop/screenshot.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/program.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    DEFAULT_FRAME_MS = 20,
    DEFAULT_RECORDING_MS = 3000,
    PACE_MS = 5,      /* how often the clock waits for real time */
    MOST_LAG_MS = 100 /* beyond this, as at a breakpoint, lost time is not made up for */
};

typedef struct {
    const glcd_command *command;
    glcd_desktop *rig;
    glcd_window *window;
    glcd_device *device;
    glcd_recording *recording;
    glcd_glass glass;

    glcd_keypad keypad;
    uint64_t ms, end_ms, lost_ms;
    glcd_event pending; /* what the screen has not been told yet */
    unsigned approximated;
    bool has_warned;
} run;

static void update(run *r)
{
    const glcd_desktop_screen *screen = r->command->screen;
    if (screen->update != NULL) {
        screen->update(screen->state, r->pending);
    }
    r->pending = (glcd_event){0};
}

static void tell_of_shortage(run *r)
{
    unsigned cells = glcd_desktop_approximated(r->rig);
    if (cells == r->approximated) {
        return;
    }
    r->approximated = cells;
    char *note = glcd_host_format("%u cell%s approximated", cells, cells == 1 ? "" : "s");
    if (r->window != NULL) {
        glcd_window_set_note(r->window, cells > 0 ? note : NULL);
    }
    if (!r->has_warned) {
        r->has_warned = true;
        glcd_host_warning("%s at %" PRIu64 " ms: the frame needs more than the 8 glyphs of CGRAM",
                          note, r->ms);
    }
    free(note);
}

/* The keys of --resume are played at once, and unseen. */
static bool is_catching_up(const run *r)
{
    return r->command->has_resumed && r->ms < r->command->keys.end_ms;
}

static bool frame(run *r)
{
    const glcd_desktop_screen *screen = r->command->screen;
    glcd_rig_wait_until(r->rig, GLCD_MS(r->ms));
    if (r->command->check) {
        glcd_check_begin_frame(r->rig, r->ms);
    }
    update(r);
    if (r->command->check) {
        return glcd_check_end_frame(r->ms == r->end_ms);
    }
    if (!glcd_rig_render(r->rig, r->command->app == NULL ? screen->draw : NULL, screen->state)) {
        return false;
    }
    if (is_catching_up(r) && r->ms != r->end_ms) {
        return true;
    }
    glcd_rig_glass(r->rig, &r->glass);
    if (r->window != NULL) {
        glcd_window_show(r->window, &r->glass);
    }
    if (r->device != NULL) {
        glcd_device_show(r->device, &r->glass, r->ms);
    }
    if (r->recording != NULL) {
        glcd_recording_add(r->recording, &r->glass, r->ms);
    }
    tell_of_shortage(r);
    glcd_eeprom_file_report();
    return true;
}

static void keep_pace(run *r)
{
    uint64_t real = glcd_window_ms(r->window);
    if (is_catching_up(r) || real > r->ms + r->lost_ms + MOST_LAG_MS) {
        r->lost_ms = real - r->ms;
    }
    glcd_window_wait_until(r->window, r->ms + r->lost_ms);
}

static uint64_t end_of(const run *r)
{
    const glcd_command *command = r->command;
    if (command->ms >= 0) {
        return (uint64_t)command->ms;
    }
    bool is_scripted = command->screenshot || command->record || command->keys.end_ms > 0;
    if (r->window != NULL || (r->device != NULL && !is_scripted)) {
        return UINT64_MAX;
    }
    bool is_open_ended = command->record != NULL && command->keys.end_ms == 0;
    return is_open_ended ? DEFAULT_RECORDING_MS : command->keys.end_ms;
}

/* A frame has one update, and one more for each further press that falls within it. */
static bool play_to_end(run *r)
{
    bool is_good = true;
    while (is_good && r->ms < r->end_ms) {
        glcd_event event = glcd_keypad_tick(&r->keypad, r->ms++);
        if (event.button != GLCD_BUTTON_NONE) {
            if (r->pending.button != GLCD_BUTTON_NONE) {
                update(r);
            }
            r->pending.button = event.button;
            r->pending.repeats = event.repeats;
        }
        r->pending.elapsed_ms++;

        if ((r->window != NULL && glcd_window_is_closing(r->window)) ||
            (r->device != NULL && glcd_device_is_closing(r->device))) {
            r->end_ms = is_catching_up(r) ? r->command->keys.end_ms : r->ms;
        } else if (r->window != NULL && r->device == NULL && r->ms % PACE_MS == 0) {
            keep_pace(r);
        }
        if (r->ms % r->command->options.frame_ms == 0 || r->ms == r->end_ms) {
            is_good = frame(r);
        }
    }
    return is_good;
}

static bool play_on(void *state, const char *script)
{
    run *r = state;
    glcd_keys keys;
    if (!glcd_keys_parse(&keys, script)) {
        return false;
    }
    glcd_keypad_play(&r->keypad, &keys, r->ms);
    r->end_ms = r->ms + keys.end_ms;
    bool is_good = play_to_end(r);
    glcd_keys_free(&keys);
    return is_good;
}

static bool play(run *r)
{
    r->keypad = (glcd_keypad){.script = &r->command->keys,
                              .window = r->window,
                              .device = r->device,
                              .note = r->command->resume != NULL ? glcd_resume_add : NULL,
                              .controls = {.long_press = r->command->options.long_press}};
    r->end_ms = end_of(r);
    bool is_good = frame(r) && play_to_end(r);
    if (is_good && r->command->check) {
        glcd_check_explore(play_on, r);
    }
    return is_good;
}

static bool open_window(run *r)
{
    const glcd_command *command = r->command;
    const char *file = command->screenshot != NULL ? command->screenshot : command->record;
    if (file != NULL && !command->window) {
        return true;
    }
    const char *name = command->screen->name != NULL ? command->screen->name : command->program;
    char *title = glcd_host_format("%s on %s", name, command->options.panel);
    glcd_rig_glass(r->rig, &r->glass);
    r->window = glcd_window_open(title, &command->look, &r->glass);
    free(title);
    if (r->device != NULL) {
        return true;
    }
    if (r->window == NULL && file == NULL) {
        return glcd_host_error("there is no display for a window; --screenshot FILE.png and "
                               "--record FILE.gif need none");
    }
    if (r->window == NULL) {
        glcd_host_warning("there is no display for a window, so the picture goes to %s", file);
    }
    return true;
}

static bool begin(run *r)
{
    const glcd_command *command = r->command;
    if (command->screenshot != NULL && !glcd_screenshot_check(command->screenshot)) {
        return false;
    }
    if (command->record != NULL) {
        r->recording = glcd_recording_start(command->record, &command->look);
        if (r->recording == NULL) {
            return false;
        }
    }
    r->rig = glcd_rig_new(&command->rig);
    if (r->rig == NULL) {
        return false;
    }
    if (command->device != NULL) {
        r->device = glcd_device_open(command->device, command->pins, &command->rig);
        if (r->device == NULL) {
            return false;
        }
    }
    if (command->options.start != NULL) {
        command->options.start(r->rig, command->screen);
    }
    if (command->language != NULL) {
        glcd_set_language(glcd_language_named(command->language));
    }
    return command->check || open_window(r);
}

/* One file that cannot be written does not cost the other. */
static bool save(run *r)
{
    const glcd_command *command = r->command;
    bool saved = r->recording == NULL || glcd_recording_finish(r->recording, r->ms);
    r->recording = NULL;
    if (command->screenshot != NULL) {
        saved &= glcd_screenshot_save(command->screenshot, &command->look, &r->glass);
    }
    if (command->resume != NULL) {
        saved &= glcd_resume_save(command->resume, r->ms);
    }
    return saved;
}

static int run_screen(const glcd_command *command)
{
    run *r = glcd_host_alloc(1, sizeof *r);
    r->command = command;
    bool is_done = begin(r) && play(r) && save(r) && !glcd_eeprom_file_has_failed();
    is_done &= glcd_device_close(r->device, is_done ? &r->glass : NULL);
    glcd_recording_discard(r->recording);
    glcd_window_close(r->window);
    glcd_rig_free(r->rig);
    free(r);
    glcd_host_release_outputs();
    return is_done ? EXIT_SUCCESS : GLCD_HOST_EXIT_FAILURE;
}

static int carry_out(glcd_command *command)
{
    if (glcd_command_answer(command)) {
        return glcd_host_finish(EXIT_SUCCESS);
    }
    /* Keys that are played again must find the settings as they were. */
    if (!glcd_eeprom_file_open(command->eeprom, command->check || command->resume != NULL) ||
        (command->resume != NULL &&
         !glcd_resume_load(command->resume, &command->keys, &command->has_resumed))) {
        return GLCD_HOST_EXIT_FAILURE;
    }
    return command->check ? glcd_check(command, run_screen) : run_screen(command);
}

static const char *program_of(int argc, char **argv)
{
    if (argc < 1 || argv == NULL) {
        return "glcdkit";
    }
    const char *slash = strrchr(argv[0], '/');
    return slash != NULL ? slash + 1 : argv[0];
}

int glcd_command_run(int argc, char **argv, const glcd_desktop_screen *screens, size_t count,
                     const glcd_desktop_options *options, glcd_app *app)
{
    glcd_command command = {
        .app = app,
        .program = program_of(argc, argv),
        .screens = screens,
        .screen_count = count,
        .options = options != NULL ? *options : (glcd_desktop_options){0},
    };
    glcd_host_start(command.program);
    if (screens == NULL || count == 0) {
        glcd_host_error("glcd_desktop_run was given no screen");
        return GLCD_HOST_EXIT_FAILURE;
    }
    if (command.options.panel == NULL) {
        command.options.panel = "ks0108";
    }
    if (command.options.frame_ms == 0) {
        command.options.frame_ms = DEFAULT_FRAME_MS;
    }

    int status =
        glcd_command_parse(&command, argc, argv) ? carry_out(&command) : GLCD_HOST_EXIT_USAGE;
    glcd_keys_free(&command.keys);
    return status;
}

int glcd_desktop_run(int argc, char **argv, const glcd_desktop_screen *screens, size_t count,
                     const glcd_desktop_options *options)
{
    return glcd_command_run(argc, argv, screens, count, options, NULL);
}
