#include "wiring.h"

#include "pinout.h"
#include "scan.h"

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const char *const names[WIRE_COUNT + 1] = {
    "d0", "d1",  "d2",  "d3",  "d4",  "d5",  "d6",  "d7",   "rs",  "rw",       "e",
    "e2", "cs1", "cs2", "cs3", "rst", "sda", "scl", "mosi", "sck", "backlight"};

static const struct {
    const char *name;
    wire which;
} aliases[] = {
    {"dc", WIRE_RS},   {"di", WIRE_RS},    {"e1", WIRE_E},     {"cs", WIRE_CS1},
    {"res", WIRE_RST}, {"sid", WIRE_MOSI}, {"sclk", WIRE_SCK}, {"backlight-low", WIRE_BACKLIGHT}};

enum {
    LOW_NIBBLE = 0x0F,
    HIGH_NIBBLE = 0xF0
};

wire wiring_find(const char *name)
{
    for (size_t i = 0; i < sizeof aliases / sizeof aliases[0]; i++) {
        if (strcasecmp(name, aliases[i].name) == 0) {
            return aliases[i].which;
        }
    }
    int index = glcd_host_find_choice(names, name);
    return index < 0 ? WIRE_COUNT : (wire)index;
}

const char *wiring_name(const wiring *self, wire which)
{
    if (self->bus == BUS_SPI && (which == WIRE_RS || which == WIRE_CS1)) {
        return which == WIRE_RS ? "dc" : "cs";
    }
    return names[which];
}

typedef struct reader {
    wiring *result;
    ports *io;
} reader;

static bool connect(const reader *self, wire which, const char *pin_name)
{
    if (self->result->wired & WIRE_BIT(which)) {
        return glcd_host_error("--pins: %s is given twice", names[which]);
    }
    self->result->wired |= WIRE_BIT(which);
    return ports_find(self->io, "--pins", pin_name, &self->result->pins[which]);
}

static bool connect_port(const reader *self, const char *port_name)
{
    const char *letter = port_name;
    if (strlen(letter) > 1 && !scan_word(&letter, "PORT")) {
        scan_word(&letter, "P");
    }
    if (strlen(letter) != 1 || *letter < 'A') {
        return glcd_host_error("--pins: data takes a whole port, such as A, not '%s'", port_name);
    }
    bool good = true;
    for (int bit = 0; bit < 8 && good; bit++) {
        good = connect(self, (wire)bit, (char[]){'P', *letter, (char)('0' + bit), '\0'});
    }
    return good;
}

static bool take_pair(void *context, const char *name, const char *value)
{
    const reader *self = context;
    if (strcasecmp(name, "data") == 0) {
        return connect_port(self, value);
    }
    wire which = wiring_find(name);
    if (which == WIRE_COUNT) {
        return glcd_host_error("--pins: '%s' is not one of data, d0-d7, rs, rw, e, e2, cs1-cs3, "
                               "rst, dc, cs, mosi, sck, sda, scl, backlight, backlight-low",
                               name);
    }
    self->result->backlight_low |= strcasecmp(name, "backlight-low") == 0;
    return connect(self, which, value);
}

/* The bus whose wires are named. With none named, the first that needs no pins of the user's. */
static bus_kind choose_bus(uint32_t wired, const options *given, const glcd_panel *panel)
{
    const glcd_controller *controller = panel->controller;
    uint32_t lines = wired & (WIRE_BIT(WIRE_MODEL_LINES) - 1);
    uint32_t parallel = GLCD_LINES_DATA | GLCD_LINE_RW | GLCD_LINE_E;
    uint32_t spi = GLCD_LINE_RS | GLCD_LINE_CS1 | WIRE_BIT(WIRE_MOSI) | WIRE_BIT(WIRE_SCK);
    if (given->xmem) {
        return BUS_XMEM;
    }
    if (controller->spi && !(controller->parallel && (wired & parallel))) {
        return (wired & spi) || !controller->i2c ? BUS_SPI : BUS_I2C;
    }
    bool has_backpack = controller->takes_backpack && !lines && panel->chips == 1;
    return controller->parallel && !has_backpack ? BUS_PARALLEL : BUS_I2C;
}

typedef struct demand {
    uint32_t needed, optional;
    const char *bus;
} demand;

static demand demand_of(const wiring *self, const options *given, const glcd_panel *panel)
{
    const glcd_controller *controller = panel->controller;
    uint32_t extras = (controller->glass != GLCD_GLASS_OLED ? WIRE_BIT(WIRE_BACKLIGHT) : 0) |
                      (controller->reset ? WIRE_BIT(WIRE_RST) : 0);
    if (self->bus == BUS_XMEM) {
        return (demand){0, extras, "the memory bus"};
    }
    if (self->bus == BUS_I2C) {
        return (demand){WIRE_BIT(WIRE_SDA) | WIRE_BIT(WIRE_SCL), extras, "I2C"};
    }
    if (self->bus == BUS_SPI) {
        uint32_t dc = controller->spi->lacks_dc ? 0 : WIRE_BIT(WIRE_RS);
        return (demand){dc | WIRE_BIT(WIRE_MOSI) | WIRE_BIT(WIRE_SCK), WIRE_BIT(WIRE_CS1) | extras,
                        "SPI"};
    }
    const glcd_parallel_port *inlet = controller->parallel;
    bool is_narrow = inlet->has_four_bits && !(self->wired & LOW_NIBBLE);
    uint32_t needed =
        WIRE_BIT(WIRE_RS) | WIRE_BIT(WIRE_E) | HIGH_NIBBLE | (is_narrow ? 0U : LOW_NIBBLE);
    if (inlet->more_lines) {
        needed |= inlet->more_lines(panel, wiring_selects(given, panel, self->wired));
    }
    return (demand){needed, WIRE_BIT(WIRE_RW) | extras, "a parallel bus"};
}

glcd_model_selects wiring_selects(const options *given, const glcd_panel *panel, uint32_t wired)
{
    if (given->selects != SELECTS_BY_PINS) {
        return (glcd_model_selects)given->selects;
    }
    bool is_short_of_lines = panel->chips > 2 && !(wired & WIRE_BIT(WIRE_CS3));
    return is_short_of_lines ? GLCD_MODEL_SELECTS_ENCODED : GLCD_MODEL_SELECTS_HIGH;
}

static const char *list_wires(const wiring *self, uint32_t wires, char text[128])
{
    text[0] = '\0';
    for (; wires != 0; wires &= wires - 1) {
        size_t used = strlen(text);
        snprintf(text + used, 128 - used, "%s%s", used ? ", " : "",
                 wiring_name(self, (wire)__builtin_ctz(wires)));
    }
    return text;
}

/* Puts a serial bus on its unit's pins, unless --pins has named others. */
static bool use_unit(const reader *self, wire data, const char *data_pin, const char *clock_pin)
{
    wiring *result = self->result;
    pin own[2] = {{0}, {0}};
    if (!data_pin || !ports_find(self->io, "--pins", data_pin, &own[0]) ||
        !ports_find(self->io, "--pins", clock_pin, &own[1])) {
        return false;
    }
    uint32_t both = WIRE_BIT(data) | WIRE_BIT(data + 1);
    if (!(result->wired & both)) {
        result->wired |= both;
        memcpy(&result->pins[data], own, sizeof own);
    }
    return pin_is_same(result->pins[data], own[0]) && pin_is_same(result->pins[data + 1], own[1]);
}

static bool check(const wiring *self, const options *given, const glcd_panel *panel)
{
    char text[128];
    demand wanted = demand_of(self, given, panel);
    uint32_t extra = self->wired & ~(wanted.needed | wanted.optional);
    if (extra) {
        return glcd_host_error("--pins: the %s on %s has no use for %s", given->panel, wanted.bus,
                               list_wires(self, extra, text));
    }
    uint32_t missing = wanted.needed & ~self->wired;
    if (missing) {
        bool may_be_one_line = missing == WIRE_BIT(WIRE_CS2) && panel->chips == 2;
        bool may_be_serial =
            self->bus == BUS_PARALLEL && panel->controller->spi && !(self->wired & GLCD_LINES_DATA);
        return glcd_host_error("--pins: the %s on %s needs a pin for %s%s", given->panel,
                               wanted.bus, list_wires(self, missing, text),
                               may_be_one_line ? ", or --selects one-line"
                               : may_be_serial
                                   ? "; on its serial bus, rs, rw and e are called cs, sid and sclk"
                                   : "");
    }
    for (wire which = 0; which < WIRE_COUNT; which++) {
        if (self->pins[which].port && !pin_claim(self->pins[which], wiring_name(self, which))) {
            return false;
        }
    }
    return true;
}

bool wiring_read(wiring *self, ports *io, const options *given, const glcd_panel *panel)
{
    *self = (wiring){0};
    reader context = {self, io};
    const pinout *facts = pinout_of(io->chip);
    if (given->pins && !scan_pairs("--pins", given->pins, take_pair, &context)) {
        return false;
    }
    self->bus = panel ? choose_bus(self->wired, given, panel) : BUS_NONE;
    /* Without a panel there is still an I2C bus, on which nothing answers. */
    if (self->bus == BUS_I2C || self->bus == BUS_NONE) {
        self->on_unit_pins = use_unit(&context, WIRE_SDA, facts->sda, facts->scl);
    } else if (self->bus == BUS_SPI) {
        self->on_unit_pins = use_unit(&context, WIRE_MOSI, facts->mosi, facts->sck);
    }
    return !panel || check(self, given, panel);
}
