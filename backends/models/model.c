#include <models/private.h>

#include <stdio.h>
#include <stdlib.h>

static uint64_t or_else(uint64_t value, uint64_t fallback)
{
    return value != 0 ? value : fallback;
}

/* Fills in the defaults. Returns why there is no such module, or NULL. */
static const char *prepare(const glcd_panel *panel, glcd_model_options *options)
{
    const glcd_controller *controller = panel->controller;
    if (controller == NULL) {
        return "a plain WxH panel has no controller, and so no bus";
    }
    options->busy_ns = or_else(options->busy_ns, controller->busy_ns);
    options->start_ns = or_else(options->start_ns, controller->start_ns);
    options->address = (uint8_t)or_else(options->address, controller->address);
    options->i2c_khz = (uint32_t)or_else(options->i2c_khz, controller->i2c_khz);
    if (!controller->takes_backpack) {
        options->backpack = GLCD_MODEL_BACKPACK_NONE;
    }
    return controller->prepare != NULL ? controller->prepare(panel, options) : NULL;
}

static void power_on(glcd_model *model, glcd_time time)
{
    model->i2c = (glcd_i2c_state){0};
    model->controller->power_on(model, time);
    if (model->options.backpack != GLCD_MODEL_BACKPACK_NONE) {
        glcd_private_backpack_power_on(model);
    }
    glcd_private_model_settle(model);
}

glcd_model *glcd_model_new(const glcd_panel *panel, const glcd_model_options *options,
                           char error[GLCD_MESSAGE_SIZE])
{
    glcd_model_options given = options != NULL ? *options : (glcd_model_options){0};
    const char *cause = prepare(panel, &given);
    glcd_model *model = NULL;
    if (cause == NULL) {
        model = calloc(1, sizeof *model + (size_t)panel->chips * panel->controller->chip_size);
    }
    if (model == NULL) {
        snprintf(error, GLCD_MESSAGE_SIZE, "%s", cause != NULL ? cause : "out of memory");
        return NULL;
    }
    model->controller = panel->controller;
    model->chips = model + 1;
    model->panel = *panel;
    model->options = given;
    model->noise = given.seed;
    model->backlight = UINT8_MAX;
    model->host_levels = GLCD_LINE_RST;
    power_on(model, 0);
    return model;
}

void glcd_model_free(glcd_model *model)
{
    free(model);
}

void glcd_model_power_dip(glcd_model *model, glcd_time time)
{
    power_on(model, time);
}

void glcd_model_set_damage(glcd_model *model, glcd_time time, const glcd_model_damage *damage)
{
    bool is_back = model->damage.absent && !damage->absent;
    model->damage = *damage;
    if (is_back) {
        power_on(model, time);
        return;
    }
    model->muted = true;
    glcd_model_set_lines(model, time, model->host_levels, model->host_driven);
    model->muted = false;
}

void glcd_model_glass(const glcd_model *model, glcd_time time, glcd_glass *glass)
{
    glcd_glass_init(glass, &model->panel);
    glass->brightness = model->damage.absent ? 0 : model->backlight;
    model->controller->draw(model, time, glass);
}

void glcd_model_set_backlight(glcd_model *model, uint8_t level)
{
    model->backlight = level;
}

bool glcd_model_was_set_up(const glcd_model *model)
{
    return model->switched_on == (1U << model->panel.chips) - 1;
}

static const char *panel_trouble(const glcd_model *model)
{
    if (model->damage.absent) {
        return "no panel is attached";
    }
    if (model->controller->reset != NULL && !(model->lines & GLCD_LINE_RST)) {
        return "the panel is held in reset: RST is low";
    }
    if (model->counts.commands == 0) {
        return "the panel was never set up: no command reached it";
    }
    if (model->switched_on == 0) {
        return "the panel was never set up: no command switched it on";
    }
    return NULL;
}

static const char *chip_trouble(const glcd_model *model, int chip)
{
    if (!glcd_private_model_alive(model, chip)) {
        return "is dead";
    }
    if (!(model->switched_on >> chip & 1U)) {
        return "was never set up: no command switched it on";
    }
    return model->controller->trouble(model, chip);
}

bool glcd_model_diagnose(const glcd_model *model, char text[GLCD_MESSAGE_SIZE])
{
    const char *trouble = panel_trouble(model);
    snprintf(text, GLCD_MESSAGE_SIZE, "%s", trouble != NULL ? trouble : "");
    for (int chip = 0; trouble == NULL && chip < model->panel.chips; chip++) {
        trouble = chip_trouble(model, chip);
        if (trouble != NULL && model->panel.chips == 1) {
            snprintf(text, GLCD_MESSAGE_SIZE, "the panel %s", trouble);
        } else if (trouble != NULL) {
            snprintf(text, GLCD_MESSAGE_SIZE, "chip %d of the panel %s", chip + 1, trouble);
        }
    }
    return trouble != NULL;
}

glcd_model_counts glcd_model_count(const glcd_model *model)
{
    return model->counts;
}

const void *glcd_private_model_chip(const glcd_model *model, const glcd_hookup *hookup, int index)
{
    bool is_there = model->controller->hookup == hookup && index >= 0 && index < model->panel.chips;
    return is_there ? (char *)model->chips + (size_t)index * model->controller->chip_size : NULL;
}

void glcd_private_model_fault(glcd_model *model, glcd_fault_kind kind, glcd_time time,
                              uint64_t measured, uint64_t needed)
{
    if (model->muted || model->damage.absent) {
        return;
    }
    model->counts.faults++;
    if (model->options.on_fault != NULL) {
        bool is_early =
            kind == GLCD_FAULT_BUSY || kind == GLCD_FAULT_NOT_READY || kind == GLCD_FAULT_NO_RESET;
        glcd_fault fault = {kind, measured, needed, time, is_early && model->options.lenient};
        model->options.on_fault(model->options.context, &fault);
    }
}

void glcd_private_model_require(glcd_model *model, glcd_fault_kind kind, glcd_time time,
                                uint64_t measured, uint64_t needed)
{
    if (measured < needed) {
        glcd_private_model_fault(model, kind, time, measured, needed);
    }
}

bool glcd_private_model_accepts(glcd_model *model, const glcd_chip_busy *busy, glcd_time time)
{
    if (model->controller->reset != NULL && !(model->lines & GLCD_LINE_RST)) {
        glcd_private_model_fault(model, GLCD_FAULT_IN_RESET, time, 0, 0);
        return false;
    }
    if (time < busy->until && !model->forced) {
        glcd_private_model_fault(model, busy->starting ? GLCD_FAULT_NOT_READY : GLCD_FAULT_BUSY,
                                 time, time - busy->since, busy->until - busy->since);
        return model->options.lenient;
    }
    return true;
}

glcd_chip_busy glcd_private_model_starting(const glcd_model *model, glcd_time time)
{
    return (glcd_chip_busy){time, time + model->options.start_ns, true};
}

void glcd_private_model_wrote(glcd_model *model, bool is_data)
{
    ++*(is_data ? &model->counts.data_writes : &model->counts.commands);
    if (model->options.on_write != NULL) {
        model->options.on_write(model->options.context);
    }
}

void glcd_private_model_noise(glcd_model *model, void *ram, size_t size)
{
    uint8_t *bytes = ram;
    for (size_t i = 0; i < size; i++) {
        model->noise = model->noise * 1664525U + 1013904223U;
        bytes[i] = (uint8_t)(model->noise >> 24);
    }
}

bool glcd_private_model_alive(const glcd_model *model, int chip)
{
    return !model->damage.absent && !(model->damage.dead_chips >> chip & 1U);
}
