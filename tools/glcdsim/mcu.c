#include "mcu.h"

#include <assert.h>
#include <avr_eeprom.h>
#include <avr_extint.h>
#include <avr_watchdog.h>
#include <fcntl.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

extern avr_kind_t *avr_kind[];

enum {
    /* All that an instruction can address: libsimavr reports a wild access, then carries it out. */
    DATA_SPACE = 1 << 16,
    FLASH_SPACE = (1 << 24) + 4,
    BATCH_CYCLES = 2000,
    OPCODE_SPIN = 0xCFFF, /* rjmp to itself */
    DRAIN_MS = 2
};

/* avr_terminate loses memory, and a leak checker takes longer over that than most runs last. */
static avr_t *volatile kept_to_the_end;

/* libsimavr 1.6 crashes while it sets this one up. */
static bool is_broken(const avr_kind_t *kind)
{
    return strcasecmp(kind->names[0], "atmega16m1") == 0;
}

static const avr_kind_t *find_kind(const char *name)
{
    for (avr_kind_t **kind = avr_kind; *kind; kind++) {
        for (size_t i = 0; i < 4 && (*kind)->names[i]; i++) {
            if (strcasecmp((*kind)->names[i], name) == 0 && !is_broken(*kind)) {
                return *kind;
            }
        }
    }
    return NULL;
}

bool mcu_is_known(const char *name)
{
    return find_kind(name) != NULL;
}

void mcu_print_names(void)
{
    for (avr_kind_t **kind = avr_kind; *kind; kind++) {
        for (size_t i = 0; i < 4 && (*kind)->names[i] && !is_broken(*kind); i++) {
            puts((*kind)->names[i]);
        }
    }
}

void mcu_add_hook(mcu_hooks *hooks, mcu_hook_fn *call, void *context)
{
    for (size_t i = 0; i < hooks->count; i++) {
        if (hooks->list[i].call == call && hooks->list[i].context == context) {
            return;
        }
    }
    assert(hooks->count < sizeof hooks->list / sizeof hooks->list[0]);
    hooks->list[hooks->count].call = call;
    hooks->list[hooks->count++].context = context;
}

/* libsimavr tells of a crash through its log alone. */
static void read_log(avr_t *avr, int level, const char *format, va_list arguments)
{
    mcu *self = avr ? avr->custom.data : NULL;
    if (!self || level != LOG_ERROR || self->crash[0]) {
        return;
    }
    char line[200];
    vsnprintf(line, sizeof line, format, arguments);
    const char *address = strstr(line, "Address ");
    if (address) {
        snprintf(self->crash, sizeof self->crash, "it %s address 0x%lX, but RAM ends at 0x%X",
                 strstr(line, "write") ? "wrote to" : "read from", strtoul(address + 8, NULL, 16),
                 self->ram_end);
    } else if (strstr(line, "Invalid Opcode")) {
        snprintf(self->crash, sizeof self->crash, "0x%04X is no instruction", mcu_opcode(self));
    } else if (strstr(line, "avr_sadly_crashed")) {
        snprintf(self->crash, sizeof self->crash, "it ran past the end of its code");
    } else {
        return;
    }
    self->crash_address = avr->pc;
    mcu_pause(self);
}

/* libsimavr then skips `cycles`, up to the next timer that it knew of before the hooks ran. */
static void sleep_in_no_time(avr_t *avr, avr_cycle_count_t cycles)
{
    mcu *self = avr->custom.data;
    if (self->was_awake) {
        mcu_call_hooks(&self->on_sleep);
        const avr_cycle_timer_slot_t *next = avr->cycle_timers.timer;
        if (next && next->when < avr->cycle + cycles) {
            avr->cycle = next->when - cycles;
        }
    }
}

/* Ends a batch of instructions, or a sleep, at `until`. */
static avr_cycle_count_t ring(avr_t *avr, avr_cycle_count_t when, void *context)
{
    (void)when;
    (void)context;
    return avr->cycle + 1;
}

static void set_alarm(mcu *self)
{
    bool stepping = self->before_step.count > 0 || self->after_step.count > 0;
    avr_t *avr = self->avr;
    avr->run_cycle_limit = stepping ? 1 : BATCH_CYCLES;
    avr_cycle_timer_register(avr, self->until > avr->cycle ? self->until - avr->cycle : 1, ring,
                             self);
}

static void after_reset(avr_io_t *unit)
{
    mcu *self = (mcu *)unit;
    self->ended = false;
    self->crash[0] = '\0';
    set_alarm(self);
    mcu_call_hooks(&self->on_reset);
}

/* Some cores print while they are set up, and standard output is the firmware's. */
static void init_quietly(avr_t *avr)
{
    fflush(stdout);
    int saved = dup(STDOUT_FILENO);
    int nowhere = open("/dev/null", O_WRONLY);
    bool hidden = saved >= 0 && nowhere >= 0 && dup2(nowhere, STDOUT_FILENO) >= 0;
    avr_init(avr);
    fflush(stdout);
    if (hidden) {
        dup2(saved, STDOUT_FILENO);
    }
    close(saved);
    close(nowhere);
}

static void widen(uint8_t **memory, size_t size, size_t new_size)
{
    uint8_t *wide = memcpy(glcd_host_alloc(new_size, 1), *memory, size);
    free(*memory);
    *memory = wide;
}

static bool check_fit(const mcu *self, const char *name)
{
    const image *firmware = self->firmware;
    const avr_kind_t *built_for = find_kind(firmware->mcu);
    if (built_for && built_for != find_kind(name)) {
        return glcd_host_error("%s: built for the %s, not the %s", firmware->path, firmware->mcu,
                               name);
    }
    if (firmware->flash_size > self->avr->flashend + 1) {
        return glcd_host_error("%s: needs %u bytes of flash, but the %s has %u", firmware->path,
                               firmware->flash_size, name, self->avr->flashend + 1);
    }
    if (firmware->eeprom_size > self->avr->e2end + 1) {
        return glcd_host_error("%s: needs %u bytes of EEPROM, but the %s has %u",
                               firmware->eeprom_path, firmware->eeprom_size, name,
                               self->avr->e2end + 1);
    }
    return true;
}

bool mcu_open(mcu *self, const char *name, uint32_t hz, const image *firmware)
{
    *self = (mcu){.name = name, .firmware = firmware, .hz = hz};
    const avr_kind_t *kind = find_kind(name);
    if (!kind) {
        return glcd_host_error("unknown MCU '%s'; --list mcus names the known ones", name);
    }
    avr_global_logger_set(read_log);
    avr_t *avr = self->avr = kept_to_the_end = kind->make();
    init_quietly(avr);
    self->ram_start = avr->ioend ? (uint16_t)(avr->ioend + 1) : 0x60;
    self->ram_end = avr->ramend;
    if (!check_fit(self, name)) {
        return false;
    }

    widen(&avr->data, avr->ramend + 1U, DATA_SPACE);
    widen(&avr->flash, avr->flashend + 1U, FLASH_SPACE);
    memcpy(avr->flash, firmware->flash, firmware->flash_size);
    const avr_eeprom_t *eeprom = mcu_unit(self, "eeprom", NULL);
    if (eeprom) {
        memcpy(eeprom->eeprom, firmware->eeprom, firmware->eeprom_size);
    }
    avr->frequency = hz;
    avr->sleep = sleep_in_no_time;
    avr->custom.data = self;
    self->unit = (avr_io_t){.kind = "glcdsim", .reset = after_reset};
    avr_register_io(avr, &self->unit);
    return true;
}

/* The flash alone is freed, so that a leak checker need not read its 16 MB. */
void mcu_close(mcu *self)
{
    if (self->avr) {
        free(self->avr->flash);
        self->avr->flash = NULL;
    }
}

static bool watchdog_runs(const mcu *self)
{
    const avr_watchdog_t *watchdog = mcu_unit(self, "watchdog", NULL);
    return watchdog && avr_regbit_get(self->avr, watchdog->wde);
}

static void notice_end(mcu *self)
{
    avr_t *avr = self->avr;
    if (avr->state != cpu_Done && (avr->sreg[S_I] || mcu_opcode(self) != OPCODE_SPIN)) {
        return;
    }
    if (!watchdog_runs(self)) {
        self->ended = self->paused = true;
    } else if (avr->state == cpu_Done) {
        avr->pc -= 2; /* sleep again, until the watchdog resets the chip */
        avr->state = cpu_Running;
    }
}

/* Lets the TWI and SPI units finish what the firmware left them. */
static void drain(mcu *self)
{
    avr_t *avr = self->avr;
    avr_cycle_timer_cancel(avr, ring, self);
    for (uint64_t end = avr->cycle + self->hz / 1000 * DRAIN_MS; avr->cycle < end;) {
        uint64_t next = avr->cycle + avr_cycle_timer_process(avr) + 1;
        avr->cycle = next < end ? next : end;
    }
}

/* libsimavr polls a low INTn pin at every cycle, even if that interrupt is masked. */
static void spare_polling(const mcu *self)
{
    avr_extint_t *unit = mcu_unit(self, "extint", NULL);
    for (int i = 0; unit && i < EXTINT_COUNT; i++) {
        unit->eint[i].strict_lvl_trig = avr_regbit_get(self->avr, unit->eint[i].vector.enable);
    }
}

static uint64_t cycle_at(const mcu *self, uint64_t ns)
{
    return ns / NS_PER_S * self->hz + (ns % NS_PER_S * self->hz + NS_PER_S - 1) / NS_PER_S;
}

void mcu_run_until(mcu *self, uint64_t ns)
{
    avr_t *avr = self->avr;
    self->until = cycle_at(self, ns);
    uint64_t idle_until =
        self->ended || ns < self->boot_ns ? self->until : cycle_at(self, self->boot_ns);
    avr->cycle = idle_until > avr->cycle ? idle_until : avr->cycle;
    if (self->ended) {
        return;
    }
    spare_polling(self);
    self->paused = self->crash[0] != '\0';
    set_alarm(self);
    while (avr->cycle < self->until && !self->paused) {
        mcu_call_hooks(&self->before_step);
        self->was_awake = avr->state == cpu_Running;
        avr->run(avr);
        mcu_call_hooks(&self->after_step);
        notice_end(self);
    }
    if (self->ended) {
        drain(self);
    }
}

void mcu_pause(mcu *self)
{
    self->paused = true;
    self->avr->run_cycle_count = 0;
}

void mcu_reset(mcu *self)
{
    avr_reset(self->avr);
    avr_regbit_set(self->avr, self->avr->reset_flags.extrf);
}

uint64_t mcu_ns(const mcu *self, uint64_t cycle)
{
    return cycle / self->hz * NS_PER_S + cycle % self->hz * NS_PER_S / self->hz;
}

uint64_t mcu_now(const mcu *self)
{
    return mcu_ns(self, self->avr->cycle);
}

uint64_t mcu_access_end(const mcu *self)
{
    uint16_t opcode = mcu_opcode(self);
    bool in_or_out = (opcode & 0xF000) == 0xB000;
    bool sbic_or_sbis = (opcode & 0xFD00) == 0x9900;
    return self->avr->cycle + (in_or_out || sbic_or_sbis ? 1 : 2);
}

uint8_t mcu_written_bits(const mcu *self)
{
    uint16_t opcode = mcu_opcode(self);
    return (uint8_t)((opcode & 0xFD00) == 0x9800 ? 1U << (opcode & 7) : UINT8_MAX);
}

char *mcu_place(const mcu *self, uint32_t address)
{
    const char *name = image_name_at(self->firmware, address);
    return name ? glcd_host_format("in %s (0x%x)", name, address)
                : glcd_host_format("at 0x%x", address);
}

void *mcu_unit(const mcu *self, const char *kind, const void *after)
{
    avr_io_t *unit = after ? ((const avr_io_t *)after)->next : self->avr->io_port;
    while (unit && strcmp(unit->kind, kind) != 0) {
        unit = unit->next;
    }
    return unit;
}

void mcu_take_write(mcu *self, uint16_t address, avr_io_write_t write, void *context)
{
    self->avr->io[AVR_DATA_TO_IO(address)].w.c = write;
    self->avr->io[AVR_DATA_TO_IO(address)].w.param = context;
}

void mcu_take_read(mcu *self, uint16_t address, avr_io_read_t read, void *context)
{
    self->avr->io[AVR_DATA_TO_IO(address)].r.c = read;
    self->avr->io[AVR_DATA_TO_IO(address)].r.param = context;
}
