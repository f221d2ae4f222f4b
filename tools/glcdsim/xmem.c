#include "xmem.h"

#include "scan.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* By how much the datasheet lets the bus fall short of whole cycles, in ns. */
enum {
    STROBE_LOSS = 15,
    READ_SETUP = 50
};

typedef struct access {
    uint16_t address;
    bool is_write;
    uint8_t value;
} access;

static uint16_t word_at(const uint8_t *bytes)
{
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

/* True if the next instruction is a load or a store that could reach beyond the internal RAM. */
static bool decode(const mcu *chip, access *found)
{
    const avr_t *avr = chip->avr;
    unsigned opcode = mcu_opcode(chip);
    unsigned mode = opcode & 0x0F;
    unsigned address = 0;
    if ((opcode & 0xD000) == 0x8000) { /* ldd, std */
        address = word_at(avr->data + (opcode & 0x08 ? R_YL : R_ZL));
        address += (opcode >> 8 & 0x20) | (opcode >> 7 & 0x18) | (opcode & 0x07);
    } else if ((opcode & 0xFC0F) == 0x9000) { /* lds, sts */
        address = word_at(avr->flash + avr->pc + 2);
    } else if ((opcode & 0xFC00) == 0x9000 && (0x7606 >> mode & 1)) { /* ld, st */
        address = word_at(avr->data + (mode >= 0x0C ? R_XL : mode >= 0x08 ? R_YL : R_ZL));
        address -= (mode & 3) == 2;
    } else {
        return false;
    }
    *found = (access){(uint16_t)address, opcode & 0x0200, avr->data[opcode >> 4 & 0x1F]};
    return true;
}

/* The SRW bits for an address, or -1 if the interface is off. */
static int wait_states(const xmem *self, uint16_t address)
{
    const uint8_t *data = self->display->chip->avr->data;
    int mcucr = data[0x55];
    int xmcra = data[self->layout == XMEM_AS_ATMEGA128 ? 0x6D : 0x74];
    bool is_upper = address >= (xmcra >> 4 & 7) * 0x2000;
    if (self->layout == XMEM_AS_ATMEGA128) {
        return !(mcucr & 0x80) ? -1 : is_upper ? (xmcra & 2) | (mcucr >> 6 & 1) : xmcra >> 2 & 3;
    }
    return !(xmcra & 0x80) ? -1 : is_upper ? xmcra >> 2 & 3 : xmcra & 3;
}

static void run_bus_cycle(const xmem *self, access cycle, unsigned waits)
{
    module *display = self->display;
    const mcu *chip = display->chip;
    uint64_t start = chip->avr->cycle + 1;
    uint64_t strobe_end = start + 2 + (waits > 2 ? 2 : waits);
    glcd_lines levels = GLCD_LINE_RST | (cycle.address & self->rs_mask ? GLCD_LINE_RS : 0U) |
                        (cycle.address & self->rw_mask ? GLCD_LINE_RW : 0U);
    /* The data lines carry the low byte of the address first, and keep it unless driven. */
    module_set_lines(display, mcu_ns(chip, start), levels | (uint8_t)cycle.address, UINT8_MAX);
    uint8_t driven = cycle.is_write ? UINT8_MAX : 0;
    levels |= cycle.is_write ? cycle.value : (uint8_t)cycle.address;
    module_set_lines(display, mcu_ns(chip, start + 1), levels | GLCD_LINE_E, driven);
    if (!cycle.is_write) {
        chip->avr->data[cycle.address] =
            module_read(display, mcu_ns(chip, strobe_end) - READ_SETUP, (uint8_t)levels);
    }
    module_set_lines(display, mcu_ns(chip, strobe_end) - STROBE_LOSS, levels, driven);
}

static void before_step(void *context)
{
    const xmem *self = context;
    const mcu *chip = self->display->chip;
    access cycle;
    if (chip->avr->state != cpu_Running || !decode(chip, &cycle) ||
        cycle.address <= chip->ram_end) {
        return;
    }
    int waits = wait_states(self, cycle.address);
    if (waits < 0) {
        faults_add(self->display->log, FAULT_XMEM_OFF,
                   "address 0x%X is external, but SRE has not been set", cycle.address);
        return;
    }
    if (cycle.address >= self->base && self->display->model) {
        run_bus_cycle(self, cycle, (unsigned)waits);
    }
    chip->avr->cycle += 1 + (unsigned)waits;
}

/* libsimavr has put the stack at what it takes for the end of RAM. */
static void after_reset(void *context)
{
    const mcu *chip = context;
    chip->avr->data[R_SPL] = (uint8_t)chip->ram_end;
    chip->avr->data[R_SPH] = (uint8_t)(chip->ram_end >> 8);
}

static bool take_line(void *context, const char *name, const char *value)
{
    xmem *self = context;
    bool is_rw = strcasecmp(name, "rw") == 0;
    long bit = 0;
    if (!is_rw && strcasecmp(name, "rs") != 0) {
        return glcd_host_error("--xmem: '%s' is neither rs nor rw", name);
    }
    if (is_rw && strcasecmp(value, "none") == 0) {
        self->rw_mask = 0;
        return true;
    }
    if (!glcd_host_parse_number(value, 0, 15, &bit)) {
        return glcd_host_error("--xmem: %s takes an address line from 0 to 15, not '%s'", name,
                               value);
    }
    *(is_rw ? &self->rw_mask : &self->rs_mask) = (uint16_t)(1U << bit);
    return true;
}

bool xmem_attach(xmem *self, module *display, const char *text)
{
    mcu *chip = display->chip;
    *self = (xmem){.display = display, .layout = pinout_of(chip)->xmem, .rs_mask = 1, .rw_mask = 2};
    if (self->layout == XMEM_NONE) {
        return glcd_host_error("--xmem: the %s has no external memory bus", chip->name);
    }
    size_t length = strcspn(text, ",");
    char *number = glcd_host_format("%.*s", (int)length, text);
    long base = 0;
    bool good = glcd_host_parse_number(number, chip->ram_end + 1, UINT16_MAX, &base) ||
                glcd_host_error("--xmem: '%s' is not an address from 0x%X to 0xFFFF", number,
                                chip->ram_end + 1U);
    free(number);
    if (!good || !scan_pairs("--xmem", text + length, take_line, self)) {
        return false;
    }
    if (self->rs_mask == self->rw_mask) {
        return glcd_host_error("--xmem: rs and rw are on the same address line");
    }
    self->base = (uint16_t)base;
    chip->avr->ramend = UINT16_MAX;
    mcu_add_hook(&chip->before_step, before_step, self);
    mcu_add_hook(&chip->on_reset, after_reset, chip);
    return true;
}
