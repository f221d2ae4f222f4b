#include "options.h"

#include "scan.h"

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

_Static_assert(sizeof(glcd_model_rom) == sizeof(int) && sizeof(uint32_t) == sizeof(int),
               "choices and numbers are stored as an int");

static bool read_item(void *field, const char *text)
{
    option_list *list = field;
    list->items = glcd_host_resize(list->items, list->count + 1, sizeof *list->items);
    list->items[list->count++] = text;
    return true;
}

/* A time of 0 stands for "not given", so one that is given lasts a nanosecond at least. */
static bool read_time(uint64_t *ns, const char *text, uint64_t unit, uint64_t most)
{
    bool good = scan_scaled(&text, unit, ns) && !*text && *ns <= most * unit;
    *ns += *ns == 0;
    return good;
}

static bool read_busy_time(void *field, const char *text)
{
    return read_time(field, text, NS_PER_US, 1000000);
}

static bool read_start_time(void *field, const char *text)
{
    return read_time(field, text, NS_PER_MS, 10000);
}

static bool read_run_time(void *field, const char *text)
{
    return read_time(field, text, NS_PER_MS, 1000000000) && *(uint64_t *)field > 1;
}

static bool read_kinds(void *field, const char *text)
{
    return faults_read_kinds(field, text);
}

static bool read_address(void *field, const char *text)
{
    long address = 0;
    bool good = glcd_host_parse_number(text, 0x08, 0x77, &address);
    *(uint8_t *)field = (uint8_t)address;
    return good;
}

static bool read_hz(void *field, const char *text)
{
    const char *unit = text + strspn(text, "0123456789.");
    uint64_t scale = scan_word(&unit, "M") ? 1000000 : scan_word(&unit, "k") ? 1000 : 1;
    scan_word(&unit, "Hz");
    uint64_t hz = 0;
    bool good = !*unit && scan_scaled(&text, scale, &hz) && *text != '.';
    *(uint32_t *)field = (uint32_t)hz;
    return good && hz >= 32000 && hz <= 32000000;
}

static bool read_backlight(void *field, const char *text)
{
    char error[GLCD_MESSAGE_SIZE];
    return glcd_look_parse_backlight(field, text, error) || glcd_host_error("%s", error);
}

/* Each is in the order of its enumeration. */
static const char *const selects[] = {"high", "low", "one-line", "encoded", "encoded-swapped",
                                      NULL};
static const char *const roms[] = {"a00", "a02", "cyrillic", NULL};
static const char *const backpacks[] = {"common", "lcm1602", "mjkdz", "lcdxio", NULL};
static const char *const lists[] = {"boards", "mcus", "panels", "faults", NULL};

static const char a_busy_time[] = "a number from 0 to 1000000";
static const char a_start_time[] = "a number from 0 to 10000";

static const glcd_host_option table[] = {
    {"board", GLCD_HOST_TEXT(options, board)},
    {"mcu", GLCD_HOST_TEXT(options, mcu)},
    {"hz", GLCD_HOST_READ(options, hz, read_hz, "a clock from 32k to 32M, such as 8000000 or 8M")},
    {"boot-ms", GLCD_HOST_READ(options, boot_ns, read_start_time, a_start_time)},
    {"eeprom", GLCD_HOST_PATH(options, eeprom)},
    {"eeprom-out", GLCD_HOST_PATH(options, eeprom_out)},
    {"panel", GLCD_HOST_TEXT(options, panel)},
    {"pins", GLCD_HOST_TEXT(options, pins)},
    {"xmem", GLCD_HOST_TEXT(options, xmem)},
    {"list", GLCD_HOST_CHOICE(options, list, lists, LIST_BOARDS)},
    {"selects", GLCD_HOST_CHOICE(options, selects, selects, GLCD_MODEL_SELECTS_HIGH)},
    {"swapped", GLCD_HOST_FLAG(options, model.swapped)},
    {"busy-us", GLCD_HOST_READ(options, model.busy_ns, read_busy_time, a_busy_time)},
    {"start-ms", GLCD_HOST_READ(options, model.start_ns, read_start_time, a_start_time)},
    {"panel-khz", GLCD_HOST_NUMBER(options, model.clock_khz, 10, 2000)},
    {"clear-us", GLCD_HOST_READ(options, model.clear_ns, read_busy_time, a_busy_time)},
    {"clone-timing", GLCD_HOST_FLAG(options, model.clone_timing)},
    {"rom", GLCD_HOST_CHOICE(options, model.rom, roms, GLCD_MODEL_ROM_A00)},
    {"backpack", GLCD_HOST_CHOICE(options, model.backpack, backpacks, GLCD_MODEL_BACKPACK_COMMON)},
    {"external-vcc", GLCD_HOST_FLAG(options, model.external_vcc)},
    {"address",
     GLCD_HOST_READ(options, model.address, read_address, "a 7-bit address from 0x08 to 0x77")},
    {"i2c-khz", GLCD_HOST_NUMBER(options, model.i2c_khz, 1, 10000)},
    {"seed", GLCD_HOST_NUMBER(options, model.seed, 0, INT32_MAX)},
    {"ms", GLCD_HOST_READ(options, limit_ns, read_run_time, "a number above 0, up to 1000000000")},
    {"must-end", GLCD_HOST_FLAG(options, must_end)},
    {"window", GLCD_HOST_FLAG(options, window)},
    {"realtime", GLCD_HOST_FLAG(options, realtime)},
    {"keys", GLCD_HOST_TEXT(options, keys)},
    {"buttons", GLCD_HOST_TEXT(options, buttons)},
    {"knob", GLCD_HOST_TEXT(options, knob)},
    {"ladder", GLCD_HOST_TEXT(options, ladder)},
    {"adc", GLCD_HOST_READ(options, analogue, read_item, NULL)},
    {"inject", GLCD_HOST_READ(options, injections, read_item, NULL)},
    {"lenient", GLCD_HOST_FLAG(options, model.lenient)},
    {"allow", GLCD_HOST_READ(options, allowed, read_kinds, NULL)},
    {"no-fail", GLCD_HOST_TEXT(options, no_fail), .implied = "0"}, /* from 0 ms on */
    {"screenshot", GLCD_HOST_PATH(options, screenshot)},
    {"screenshot-at", GLCD_HOST_READ(options, timed_screenshots, read_item, NULL)},
    {"record", GLCD_HOST_PATH(options, record)},
    {"scale", GLCD_HOST_NUMBER(options, look.scale, 1, GLCD_LOOK_MAX_SCALE)},
    {"backlight", GLCD_HOST_READ(options, look, read_backlight, NULL)},
    {"state", GLCD_HOST_FLAG(options, state)},
    {"vcd", GLCD_HOST_PATH(options, vcd)},
    {"trace", GLCD_HOST_TEXT(options, trace)},
    {"profile", GLCD_HOST_FLAG(options, profile)},
    {"marks", GLCD_HOST_FLAG(options, marks)},
    {"mark-pictures", GLCD_HOST_PATH(options, mark_pictures)},
};

bool options_have_panel(const options *self)
{
    return self->panel && strcasecmp(self->panel, "none") != 0;
}

static bool apply_board(options *self)
{
    const board *preset = boards_find(self->board);
    if (!preset) {
        return false;
    }
    bool unplugged = self->panel && !options_have_panel(self);
    self->mcu = self->mcu ? self->mcu : preset->mcu;
    self->hz = self->hz ? self->hz : preset->hz;
    self->usual_knob = preset->knob;
    self->labels = boards_find_arduino(self->board);
    if (self->labels && !self->boot_ns) {
        self->boot_ns = ARDUINO_BOOT_MS * NS_PER_MS;
    }
    self->panel = self->panel ? self->panel : preset->panel;
    self->pins = self->pins || self->xmem || unplugged ? self->pins : preset->pins;
    return true;
}

static bool check_panel_is_there(const options *self)
{
    const char *viewer = self->screenshot                ? "--screenshot"
                         : self->timed_screenshots.count ? "--screenshot-at"
                         : self->mark_pictures           ? "--mark-pictures"
                         : self->record                  ? "--record"
                         : self->window                  ? "--window"
                                                         : NULL;
    return options_have_panel(self) || !viewer ||
           glcd_host_error("%s needs a panel: give --panel%s", viewer,
                           self->board ? "" : " or --board");
}

static bool complete(options *self, size_t count, const char **files)
{
    if (count != 1) {
        return count == 0
                   ? glcd_host_error("no firmware file given; see glcdsim --help")
                   : glcd_host_error("one firmware file at a time: '%s' is a second", files[1]);
    }
    self->firmware = files[0];
    if (self->board && !apply_board(self)) {
        return false;
    }
    self->hz = self->hz ? self->hz : 16000000;
    self->marks |= self->mark_pictures != NULL;
    self->realtime |= self->window;
    if (self->mcu && !mcu_is_known(self->mcu)) {
        return glcd_host_error("unknown MCU '%s'; --list mcus names the known ones", self->mcu);
    }
    if (self->trace && !self->vcd) {
        return glcd_host_error("--trace needs --vcd");
    }
    return check_panel_is_there(self);
}

bool options_parse(options *self, int argc, char **argv)
{
    *self = (options){.selects = SELECTS_BY_PINS};
    glcd_host_command command = {table, GLCD_COUNT(table), .values = self};
    bool good = glcd_host_read_command(&command, argc, argv);
    self->help = command.wants_help;
    self->version = command.wants_version;
    good = good && (self->help || self->version || self->list != LIST_NONE ||
                    complete(self, command.operand_count, command.operands));
    free((void *)command.operands);
    return good;
}

void options_free(options *self)
{
    free(self->analogue.items);
    free(self->injections.items);
    free(self->timed_screenshots.items);
}
