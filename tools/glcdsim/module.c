#include "module.h"

#include <glcd_host/error.h>

static void on_fault(void *context, const glcd_fault *found)
{
    module *self = context;
    char words[GLCD_MESSAGE_SIZE];
    if (!self->blameless && !faults_repeat(self->log, (int)found->kind)) {
        faults_add(self->log, (int)found->kind, "%s", glcd_fault_describe(found, words));
    }
}

static bool choose_panel(module *self, const options *given, bool *present)
{
    char error[GLCD_MESSAGE_SIZE];
    *present = options_have_panel(given);
    if (!given->panel && (given->pins || given->xmem)) {
        return glcd_host_error("%s needs --panel", given->pins ? "--pins" : "--xmem");
    }
    if (*present && !glcd_panel_parse(given->panel, &self->panel, error)) {
        return glcd_host_error("unknown panel '%s'; the panels are %s, none", given->panel,
                               glcd_panel_names(", ", error));
    }
    if (*present && !self->panel.controller) {
        return glcd_host_error("the plain panel '%s' has no controller for firmware to talk to; "
                               "--list panels names those that have",
                               given->panel);
    }
    bool is_hd44780 = *present && self->panel.controller->glass == GLCD_GLASS_CHARACTER;
    if (*present && given->xmem && (!is_hd44780 || self->panel.chips > 1)) {
        return glcd_host_error("--xmem takes an HD44780 with one E line, not the %s", given->panel);
    }
    return true;
}

static bool power_on(module *self, const options *given)
{
    const glcd_controller *controller = self->panel.controller;
    bool has_backpack = controller->takes_backpack && self->wires.bus == BUS_I2C;
    glcd_model_options settings = given->model;
    if (settings.backpack && !has_backpack) {
        return glcd_host_error("--backpack takes an HD44780 with no bus lines in --pins");
    }
    if (has_backpack && !settings.backpack) {
        settings.backpack = GLCD_MODEL_BACKPACK_COMMON;
    }
    self->address = settings.address ? settings.address : controller->address;
    settings.address = self->address;
    settings.selects = wiring_selects(given, &self->panel, self->wires.wired);
    settings.on_fault = on_fault;
    settings.context = self;
    char error[GLCD_MESSAGE_SIZE];
    self->model = glcd_model_new(&self->panel, &settings, error);
    if (!self->model) {
        return glcd_host_error("%s: %s", given->panel, error);
    }
    /* A CS that has no pin is tied so that it selects. */
    if (self->wires.bus == BUS_SPI && !self->wires.pins[WIRE_CS1].port &&
        !module_is_selected(self)) {
        self->levels |= GLCD_LINE_CS1;
        glcd_model_set_lines(self->model, 0, self->levels, 0);
    }
    return true;
}

bool module_open(module *self, ports *io, const options *given)
{
    bool present = false;
    if (!choose_panel(self, given, &present) ||
        !wiring_read(&self->wires, io, given, present ? &self->panel : NULL)) {
        return false;
    }
    pin light = self->wires.pins[WIRE_BACKLIGHT];
    if (light.port) {
        backlight_attach(&self->light, light, self->wires.backlight_low);
    }
    self->levels = GLCD_LINE_RST;
    return !present || power_on(self, given);
}

void module_close(module *self)
{
    vcd_close(&self->trace);
    glcd_model_free(self->model);
}

uint64_t module_now(module *self)
{
    return module_time(self, mcu_now(self->chip));
}

void module_count_pulse(module *self)
{
    if (++self->pulses == self->agenda->next_pulse) {
        schedule_notice(self->agenda, MOMENT_PULSE, self->pulses);
    }
}

void module_set_lines(module *self, uint64_t ns, glcd_lines levels, uint8_t driven)
{
    bool fell = self->levels & ~levels & (GLCD_LINE_E | GLCD_LINE_E2);
    self->levels = levels;
    self->driven = driven;
    glcd_model_set_lines(self->model, module_time(self, ns), levels, driven);
    if (self->trace.spool) {
        uint32_t floating = (uint8_t)~driven;
        vcd_change(&self->trace, self->ns, (WIRE_BIT(WIRE_MODEL_LINES) - 1) & ~floating, levels);
    }
    if (fell) {
        module_count_pulse(self);
    }
}

uint8_t module_read(module *self, uint64_t ns, uint8_t floating)
{
    if (self->damage.absent) {
        return floating;
    }
    uint8_t answering = glcd_model_driven(self->model);
    const glcd_parallel_port *inlet = self->panel.controller->parallel;
    uint8_t byte = inlet && inlet->pulls_up_data ? UINT8_MAX : floating;
    if (answering) {
        uint8_t answer = glcd_model_read(self->model, module_time(self, ns));
        byte = (uint8_t)((byte & ~answering) | (answer & answering));
        vcd_change(&self->trace, self->ns, answering, byte);
    }
    return byte;
}

void module_glass(module *self, glcd_glass *glass)
{
    if (self->light.line.port) {
        glcd_model_set_backlight(self->model, backlight_level(&self->light));
    }
    glcd_model_glass(self->model, module_now(self), glass);
}
