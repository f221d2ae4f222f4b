#include "run.h"

#include "interrupts.h"
#include "state.h"
#include "timers.h"
#include "verdict.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <signal.h>
#include <stdlib.h>

enum {
    DEFAULT_LIMIT_MS = 10000,
    FRAME_MS = 20,
    SLOW_OLED_MS = 300 /* what careful drivers give a module to power up */
};

static volatile sig_atomic_t interrupted;

static void on_interrupt(int number)
{
    (void)number;
    interrupted = 1;
}

static void on_mark(void *context, uint8_t mark)
{
    rig *self = context;
    if (mark == MARK_END && self->scenes.latest != 0) {
        pictures_take_scene(&self->album, self->scenes.latest);
    } else if (mark == MARK_DONE) {
        mcu_pause(&self->chip);
    }
    schedule_notice(&self->agenda, MOMENT_MARK, mark);
}

static void start_excusing(void *context)
{
    ((faults *)context)->excusing = true;
}

static void stop_excusing(void *context)
{
    ((faults *)context)->excusing = false;
}

static bool schedule_excuses(rig *self)
{
    span during;
    if (!self->given->no_fail) {
        return true;
    }
    if (!schedule_read_span(&self->agenda, "--no-fail", self->given->no_fail, &during)) {
        return false;
    }
    schedule_add(&self->agenda, during.start, start_excusing, &self->log, NULL);
    if (during.ends) {
        schedule_add(&self->agenda, during.end, stop_excusing, &self->log, NULL);
    }
    return true;
}

static void wait_for_oled(void *context)
{
    rig *self = context;
    if (!glcd_model_was_set_up(self->display.model)) {
        buttons_postpone(&self->keys, &self->agenda, SLOW_OLED_MS * NS_PER_MS);
    }
}

static bool open_chip(rig *self)
{
    const options *given = self->given;
    if (!image_load(&self->firmware, given->firmware) ||
        (given->eeprom && !image_load_eeprom(&self->firmware, given->eeprom))) {
        return false;
    }
    if (given->eeprom && given->eeprom_out && !self->firmware.eeprom_is_hex) {
        glcd_host_allow_update(given->eeprom, given->eeprom_out);
    }
    if (!given->mcu && !self->firmware.mcu[0]) {
        return glcd_host_error("%s: the file does not name its MCU; give --mcu or --board",
                               self->firmware.path);
    }
    return mcu_open(&self->chip, given->mcu ? given->mcu : self->firmware.mcu, given->hz,
                    &self->firmware);
}

/* What a wrong command line can spoil. */
static bool wire_up(rig *self)
{
    const options *given = self->given;
    self->chip.boot_ns = given->boot_ns;
    self->log.allowed = given->allowed;
    stack_attach(&self->watch, &self->chip, &self->log);
    schedule_init(&self->agenda, &self->chip);
    eeprom_attach(&self->cells, &self->chip);
    ports_attach(&self->io, &self->chip, given->labels);
    self->display = (module){.chip = &self->chip, .log = &self->log, .agenda = &self->agenda};
    return module_open(&self->display, &self->io, given) &&
           (!given->xmem || xmem_attach(&self->memory_bus, &self->display, given->xmem)) &&
           buttons_attach(&self->keys, &self->io, &self->agenda, given) && schedule_excuses(self) &&
           pictures_schedule(&self->album, &self->display, given) &&
           probes_read(&self->traced, &self->io, given->trace) &&
           analogue_attach(&self->voltages, &self->agenda, given) &&
           buttons_connect_ladder(&self->keys, &self->voltages, given) &&
           injections_schedule(&self->mishaps, &self->display, &self->two_wire, given->injections);
}

static bool open_trace(rig *self)
{
    const wiring *wires = &self->display.wires;
    uint32_t traced = wires->wired & ~WIRE_BIT(WIRE_BACKLIGHT);
    if (wires->bus == BUS_XMEM) {
        traced = GLCD_LINES_DATA | GLCD_LINE_RS | GLCD_LINE_RW | GLCD_LINE_E;
    }
    vcd *trace = &self->display.trace;
    if (self->given->vcd && !vcd_open(trace, self->given->vcd, wires, traced, self->traced.names)) {
        return false;
    }
    probes_attach(&self->traced, trace);
    return true;
}

static bool switch_on(rig *self)
{
    const options *given = self->given;
    module *display = &self->display;
    if (display->model) {
        lines_attach(&self->parallel, display);
    }
    if (display->model && display->panel.controller->glass == GLCD_GLASS_OLED && given->keys) {
        schedule_add(&self->agenda, (moment){.value = self->keys.start_ns}, wait_for_oled, self,
                     NULL);
    }
    i2c_attach(&self->two_wire, display);
    bool unit_reaches = display->wires.on_unit_pins && display->wires.bus != BUS_SPI;
    twi_attach(&self->two_wire_unit, &self->chip, unit_reaches ? &self->two_wire : NULL);
    spi_attach(&self->serial, display);
    interrupts_attach(&self->chip);
    timers_complete(&self->chip);
    uart_attach(&self->terminal, &self->chip, given->realtime);
    if (given->profile) {
        profile_attach(&self->counts, &self->watch, given->marks ? &self->scenes : NULL);
    }
    bool needs_marks = given->marks || self->agenda.uses_marks;
    return (!needs_marks || marks_attach(&self->scenes, &self->watch, on_mark, self)) &&
           (!given->realtime || live_open(&self->show, display, &self->keys, given));
}

static uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static uint64_t time_limit(const rig *self)
{
    return self->given->limit_ns   ? self->given->limit_ns
           : self->given->realtime ? NEVER
           : self->keys.end_ns     ? self->keys.end_ns
                                   : DEFAULT_LIMIT_MS * NS_PER_MS;
}

/* The glass stays on view after the firmware has stopped, and a reset may still be due. */
static bool is_over(const rig *self)
{
    uint64_t limit = time_limit(self);
    bool stopped = self->chip.ended || self->chip.crash[0];
    bool has_plans = self->agenda.next_ns != NEVER && self->agenda.next_ns <= limit;
    bool awaited = self->given->window || has_plans;
    return mcu_now(&self->chip) >= limit || self->scenes.done || interrupted ||
           (stopped && !awaited);
}

static void note_crash(rig *self)
{
    if (self->chip.crash[0] && !self->chip.ended) {
        self->chip.avr->pc = self->chip.crash_address;
        faults_add(&self->log, FAULT_CRASH, "the MCU crashed: %s", self->chip.crash);
        self->chip.ended = true;
    }
}

static void simulate(rig *self)
{
    uint64_t next_frame = 0;
    uint64_t next_input = 0;
    for (schedule_run(&self->agenda); !is_over(self); schedule_run(&self->agenda)) {
        uint64_t now = mcu_now(&self->chip);
        if (now >= next_frame) {
            next_frame += FRAME_MS * NS_PER_MS;
            pictures_record(&self->album);
            if (self->given->realtime && !live_frame(&self->show)) {
                return;
            }
        }
        if (now >= next_input) {
            next_input = now + NS_PER_MS;
            uart_feed(&self->terminal);
            live_take_key(&self->show);
        }
        uint64_t next = earlier(self->agenda.next_ns, buttons_play(&self->keys));
        mcu_run_until(&self->chip,
                      earlier(earlier(next, time_limit(self)), earlier(next_frame, next_input)));
        note_crash(self);
    }
}

static int report(rig *self)
{
    const options *given = self->given;
    if (given->marks || given->profile || given->state) {
        uart_end_line(&self->terminal);
    }
    if (given->marks) {
        marks_print(&self->scenes);
    }
    if (given->state) {
        state_print(&self->display, &self->watch);
    }
    if (given->profile) {
        profile_print(&self->counts);
    }
    fflush(stdout);
    verdict_judge(self);
    bool saved = pictures_finish(&self->album);
    saved = vcd_save(&self->display.trace, module_now(&self->display)) && saved;
    saved = eeprom_save(&self->cells, given->eeprom_out) && saved;
    bool passed = faults_report(&self->log);
    return !saved ? GLCD_HOST_EXIT_FAILURE : passed ? 0 : RUN_EXIT_FAULT;
}

static int run(rig *self)
{
    if (!open_chip(self)) {
        return GLCD_HOST_EXIT_FAILURE;
    }
    if (!wire_up(self)) {
        return GLCD_HOST_EXIT_USAGE;
    }
    if (!pictures_prepare(&self->album) || !open_trace(self) ||
        !eeprom_claim_output(&self->cells, self->given->eeprom_out) || !switch_on(self)) {
        return GLCD_HOST_EXIT_FAILURE;
    }
    /* Ctrl-C is how a live run ends. Any other run that is cut short has not passed. */
    if (self->given->realtime) {
        sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, NULL);
    }
    simulate(self);
    return report(self);
}

int run_firmware(const options *given)
{
    rig *self = glcd_host_alloc(1, sizeof *self);
    self->given = given;
    int status = run(self);
    live_close(&self->show);
    pictures_free(&self->album);
    callers_free(&self->watch.calls);
    profile_free(&self->counts);
    probes_free(&self->traced);
    analogue_free(&self->voltages);
    buttons_free(&self->keys);
    injections_free(&self->mishaps);
    module_close(&self->display);
    schedule_free(&self->agenda);
    mcu_close(&self->chip);
    image_free(&self->firmware);
    free(self);
    return status;
}
