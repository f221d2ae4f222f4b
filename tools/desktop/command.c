#include <desktop/command.h>

#include <desktop/languages.h>
#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/program.h>
#include <stdlib.h>
#include <string.h>

const char *const glcd_finding_names[] = {"bands", "glyph",   "edge",  "memory",   "slots",
                                          "cut",   "overlap", "focus", "fallback", NULL};

static bool read_allowed(void *field, const char *text)
{
    int kind = glcd_host_find_choice(glcd_finding_names, text);
    *(unsigned *)field |= kind >= 0 ? 1U << kind : 0;
    return kind >= 0;
}

static const char *const roms[] = {"a00", "a02", "cyrillic", NULL}; /* as in glcd_model_rom */
_Static_assert(sizeof(glcd_model_rom) == sizeof(int), "a choice is stored as an int");

static const glcd_host_option table[] = {
    {"list", GLCD_HOST_FLAG(glcd_command, wants_list)},
    {"panel", GLCD_HOST_TEXT(glcd_command, options.panel)},
    {"rom", GLCD_HOST_CHOICE(glcd_command, rig.rom, roms, GLCD_MODEL_ROM_A00)},
    {"pages", GLCD_HOST_NUMBER(glcd_command, rig.pages, 1, GLCD_MAX_SIZE / 8)},
    {"backlight", GLCD_HOST_TEXT(glcd_command, options.backlight)},
    {"scale", GLCD_HOST_NUMBER(glcd_command, look.scale, 1, GLCD_LOOK_MAX_SCALE)},
    {"keys", GLCD_HOST_TEXT(glcd_command, script)},
    {"ms", GLCD_HOST_NUMBER(glcd_command, ms, 0, GLCD_KEYS_LONGEST_MS)},
    {"screenshot", GLCD_HOST_PATH(glcd_command, screenshot)},
    {"record", GLCD_HOST_PATH(glcd_command, record)},
    {"eeprom", GLCD_HOST_PATH(glcd_command, eeprom)},
    {"device", GLCD_HOST_PATH(glcd_command, device)},
    {"pins", GLCD_HOST_TEXT(glcd_command, pins)},
    {"window", GLCD_HOST_FLAG(glcd_command, window)},
    {"check", GLCD_HOST_FLAG(glcd_command, judges)},
    {"strict", GLCD_HOST_FLAG(glcd_command, strict)},
    {"atlas", GLCD_HOST_PATH(glcd_command, atlas)},
    {"compare", GLCD_HOST_PATH(glcd_command, compare)},
    {"resume", GLCD_HOST_PATH(glcd_command, resume)},
    {"language", GLCD_HOST_TEXT(glcd_command, language)},
    {"allow", GLCD_HOST_READ(glcd_command, allowed, read_allowed,
                             "bands, glyph, edge, memory, slots, cut, overlap, focus or fallback")},
};

static void print_help(const glcd_command *command)
{
    char names[GLCD_MESSAGE_SIZE];
    printf("Usage: %s [SCREEN] [OPTION]...\n"
           "Shows a screen as a small LCD or OLED would, in a window or in a file.\n"
           "\n"
           "  --list              print the screens; without SCREEN the first one runs\n"
           "  --panel PANEL       one of those below, or a plain WxH (default: %s)\n"
           "  --rom ROM           an HD44780's ROM: a00 (default), a02 or cyrillic\n"
           "  --pages N           draw in bands of N pages (default: the whole frame)\n"
           "  --backlight COLOUR  %s\n"
           "  --language CODE     start in this language of the program, such as de\n"
           "  --scale N           pixels to a dot, 1 to %d\n"
           "\n"
           "  --keys SCRIPT       press buttons: up, down, left, right, select, back;\n"
           "                      turn the knob: cw, ccw, or fast with cw:30*10;\n"
           "                      up:1500 holds, wait:500 pauses, down*3 repeats\n"
           "  --ms N              stop after N ms (default for a file: after the keys)\n"
           "  --screenshot FILE   save the last frame: .png with the look, .pbm plain\n"
           "  --record FILE.gif   save an animation (3 s without --keys or --ms)\n"
           "  --window            open the window even though a file is saved\n"
           "  --eeprom FILE       keep the program's settings in this file\n"
           "  --resume FILE       come back to where the last run with this file ended\n"
           "  --device PATH       drive a real panel too, on Linux: /dev/i2c-N,\n"
           "                      /dev/spidevN.N, a GPIO chip's path or label, or gpio\n"
           "                      for a Pi's header; it needs no window\n"
           "  --pins WIRING       its lines, as in dc=24,reset=25, or address=0x3D\n"
           "\n"
           "  --check             go to every screen without a window, and report what\n"
           "                      would go wrong on a board; it starts after --keys, and\n"
           "                      with --ms it presses no keys of its own\n"
           "  --strict            let its notes fail the check too\n"
           "  --allow KIND        leave a kind out of that report: bands, glyph, edge,\n"
           "                      memory, slots, cut, overlap, focus or fallback\n"
           "  --atlas DIR         write every screen to one page, DIR/index.html\n"
           "  --compare DIR       fail if a screen differs from that atlas, and show how\n"
           "                      in DIR/changes.html\n"
           "\n"
           "  -h, --help          print this help\n"
           "  -V, --version       print glcdkit's version\n"
           "\n"
           "In the window the arrows are the arrow buttons, Enter or Space is select,\n"
           "Backspace or Escape is back, the mouse wheel is the knob, and Q quits.\n"
           "\n"
           "Exit status: 0 done, 1 failed output, a fault or findings, 2 bad command line.\n"
           "\n"
           "Panels:\n"
           "  %s\n",
           command->program, command->options.panel, glcd_backlight_names, GLCD_LOOK_MAX_SCALE,
           glcd_panel_names("\n  ", names));
}

static const char *name_of(const glcd_command *command, size_t index)
{
    const char *name = command->screens[index].name;
    return name != NULL ? name : command->program;
}

static void print_list(const glcd_command *command)
{
    size_t width = 0;
    for (size_t i = 0; i < command->screen_count; i++) {
        size_t length = strlen(name_of(command, i));
        width = length > width ? length : width;
    }
    for (size_t i = 0; i < command->screen_count; i++) {
        const char *summary = command->screens[i].summary;
        if (summary != NULL) {
            printf("%-*s  %s\n", (int)width, name_of(command, i), summary);
        } else {
            puts(name_of(command, i));
        }
    }
}

bool glcd_command_answer(const glcd_command *command)
{
    if (command->wants_help) {
        print_help(command);
    } else if (command->wants_version) {
        glcd_host_print_version();
    } else if (command->wants_list) {
        print_list(command);
    }
    return command->wants_help || command->wants_version || command->wants_list;
}

static bool choose_screen(glcd_command *command, const char *name)
{
    if (command->screen != NULL) {
        return glcd_host_error("one screen at a time: '%s' is one too many", name);
    }
    for (size_t i = 0; i < command->screen_count; i++) {
        if (strcmp(name, name_of(command, i)) == 0) {
            command->screen = &command->screens[i];
            return true;
        }
    }

    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    for (size_t i = 0; i < command->screen_count; i++) {
        fprintf(out, "%s%s", i > 0 ? ", " : "", name_of(command, i));
    }
    char *names = glcd_host_output_text(&output);
    glcd_host_error("unknown screen '%s'; the screens are %s", name, names);
    free(names);
    return false;
}

static bool take_arguments(glcd_command *command, int argc, char **argv)
{
    glcd_host_command line = {table, GLCD_COUNT(table), .values = command};
    bool is_good = glcd_host_read_command(&line, argc, argv);
    for (size_t i = 0; is_good && i < line.operand_count; i++) {
        is_good = choose_screen(command, line.operands[i]);
    }
    command->wants_help = line.wants_help;
    command->wants_version = line.wants_version;
    free((void *)line.operands);
    return is_good;
}

bool glcd_command_parse(glcd_command *command, int argc, char **argv)
{
    command->ms = -1;
    command->rig.rom_font = command->options.rom_font;
    if (!take_arguments(command, argc, argv) ||
        (command->script != NULL && !glcd_keys_parse(&command->keys, command->script))) {
        return false;
    }
    command->check = command->judges || command->atlas != NULL || command->compare != NULL;
    if (command->atlas != NULL && command->compare != NULL) {
        return glcd_host_error("--atlas writes what --compare reads; give one of them");
    }
    if (command->check && command->resume != NULL) {
        return glcd_host_error("--check starts from --keys; run it without --resume");
    }
    if (command->strict && !command->judges) {
        return glcd_host_error("--strict needs --check");
    }
    if (command->language != NULL && glcd_language_named(command->language) == NULL) {
        return glcd_host_error("the program has no language_%s from po2glcd", command->language);
    }
    if (command->check && (command->screenshot || command->record || command->window)) {
        return glcd_host_error(
            "--check shows nothing; run it without --screenshot, --record and --window");
    }
    if (command->device != NULL ? command->check : command->pins != NULL) {
        return glcd_host_error(command->device != NULL
                                   ? "--check drives no panel; run it without --device"
                                   : "--pins needs --device");
    }
    if (command->allowed != 0 && !command->check) {
        return glcd_host_error("--allow needs --check");
    }
    command->has_chosen = command->screen != NULL;
    if (command->screen == NULL) {
        command->screen = &command->screens[0];
    }
    char error[GLCD_MESSAGE_SIZE];
    const char *backlight = command->options.backlight;
    return (glcd_panel_parse(command->options.panel, &command->rig.panel, error) &&
            (backlight == NULL || glcd_look_parse_backlight(&command->look, backlight, error))) ||
           glcd_host_error("%s", error);
}
