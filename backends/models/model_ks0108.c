/* The KS0108: 64x64 pixels a chip. */
#include <models/private.h>

#include <glcdkit/ks0108.h>

enum {
    SIDE = 64,
    STATUS_BUSY = 0x80,
    STATUS_OFF = 0x20,
    STATUS_RESET = 0x10
};

static glcd_ks0108_chip *chips_of(const glcd_model *model)
{
    return model->chips;
}

const glcd_ks0108_chip *glcd_model_ks0108(const glcd_model *model, int index)
{
    return glcd_private_model_chip(model, &glcd_ks0108_hookup, index);
}

static const glcd_bus_timing *timing(GLCD_UNUSED const glcd_model *model)
{
    static const glcd_bus_timing datasheet = {1000, 450, 450, 140, 10, 200, 10, 320};
    return &datasheet;
}

static glcd_lines select_lines(const glcd_panel *panel, glcd_model_selects selects)
{
    switch (selects) {
    case GLCD_MODEL_SELECTS_ONE_LINE:
        return GLCD_LINE_CS1;
    case GLCD_MODEL_SELECTS_ENCODED:
    case GLCD_MODEL_SELECTS_ENCODED_SWAPPED:
        return GLCD_LINE_CS1 | GLCD_LINE_CS2;
    default:
        return ((1U << panel->chips) - 1) * GLCD_LINE_CS1;
    }
}

static unsigned selected(const glcd_model *model, glcd_lines strobe, glcd_lines lines)
{
    unsigned all = strobe == GLCD_LINE_E ? (1U << model->panel.chips) - 1 : 0;
    unsigned levels = (lines & select_lines(&model->panel, model->options.selects)) / GLCD_LINE_CS1;
    switch (model->options.selects) {
    case GLCD_MODEL_SELECTS_HIGH:
        return all & levels;
    case GLCD_MODEL_SELECTS_LOW:
        return all & ~levels;
    case GLCD_MODEL_SELECTS_ENCODED:
        return all & 1U << ((levels & 1U) << 1 | levels >> 1);
    default:
        return all & 1U << levels;
    }
}

static uint8_t data_lines(GLCD_UNUSED const glcd_model *model, GLCD_UNUSED int chip)
{
    return GLCD_LINES_DATA;
}

/* The status is live, so a host may poll it with E held high. */
static uint8_t output(const glcd_model *model, int index, glcd_time now)
{
    const glcd_ks0108_chip *chip = &chips_of(model)[index];
    if (model->lines & GLCD_LINE_RS) {
        return chip->latch;
    }
    bool is_busy = now < chip->busy.until;
    bool in_reset = !(model->lines & GLCD_LINE_RST) || (is_busy && chip->busy.starting);
    return (uint8_t)((is_busy || in_reset ? STATUS_BUSY : 0) | (chip->on ? 0 : STATUS_OFF) |
                     (in_reset ? STATUS_RESET : 0));
}

static void run_command(glcd_model *model, int index, glcd_time time, uint8_t command)
{
    glcd_ks0108_chip *chip = &chips_of(model)[index];
    if ((command & 0xFE) == 0x3E) {
        chip->on = command & 1;
        model->switched_on |= (unsigned)chip->on << index;
    } else if ((command & 0xC0) == 0x40) {
        chip->column = command & 0x3F;
    } else if ((command & 0xF8) == 0xB8) {
        chip->page = command & 0x07;
    } else if ((command & 0xC0) == 0xC0) {
        chip->start_line = command & 0x3F;
    } else {
        glcd_private_model_fault(model, GLCD_FAULT_UNKNOWN_COMMAND, time, command, 0);
    }
}

static bool end_cycle(glcd_model *model, int index, glcd_time time)
{
    glcd_ks0108_chip *chip = &chips_of(model)[index];
    bool is_data = model->lines & GLCD_LINE_RS;
    bool is_read = model->lines & GLCD_LINE_RW;
    if (is_read && !is_data) {
        return true;
    }
    if (!glcd_private_model_accepts(model, &chip->busy, time)) {
        return false;
    }
    chip->busy = (glcd_chip_busy){time, time + model->options.busy_ns, false};
    if (!is_data) {
        run_command(model, index, time, (uint8_t)model->lines);
        return true;
    }
    if (is_read) {
        chip->latch = chip->ram[chip->page][chip->column];
    } else {
        chip->ram[chip->page][chip->column] = (uint8_t)model->lines;
    }
    chip->column = (uint8_t)((chip->column + 1) % SIDE);
    return true;
}

static void reset(glcd_model *model, glcd_time time)
{
    for (int i = 0; i < model->panel.chips; i++) {
        chips_of(model)[i].on = false;
        chips_of(model)[i].start_line = 0;
        chips_of(model)[i].busy = glcd_private_model_starting(model, time);
    }
}

/* Reset leaves the address alone, so that starts as noise too. */
static void power_on(glcd_model *model, glcd_time time)
{
    for (int i = 0; i < model->panel.chips; i++) {
        glcd_ks0108_chip *chip = &chips_of(model)[i];
        uint8_t registers[3];
        glcd_private_model_noise(model, chip->ram, sizeof chip->ram);
        glcd_private_model_noise(model, registers, sizeof registers);
        chip->page = registers[0] % 8;
        chip->column = registers[1] % SIDE;
        chip->latch = registers[2];
    }
    reset(model, time);
}

static void draw(const glcd_model *model, GLCD_UNUSED glcd_time time, glcd_glass *glass)
{
    for (int i = 0; i < model->panel.chips; i++) {
        const glcd_ks0108_chip *chip = &chips_of(model)[i];
        if (!chip->on || !glcd_private_model_alive(model, i)) {
            continue;
        }
        int left = SIDE * (model->options.swapped ? model->panel.chips - 1 - i : i);
        for (int y = 0; y < SIDE; y++) {
            int line = (y + chip->start_line) % SIDE;
            for (int x = 0; x < SIDE; x++) {
                glass->pixels[y][left + x] = chip->ram[line / 8][x] >> (line % 8) & 1;
            }
        }
    }
}

static const char *trouble(const glcd_model *model, int chip)
{
    return chips_of(model)[chip].on ? NULL : "is switched off";
}

static const char *prepare(const glcd_panel *panel, glcd_model_options *options)
{
    bool is_short = panel->chips > 2 && options->selects == GLCD_MODEL_SELECTS_ONE_LINE;
    return is_short ? "one select line cannot choose between three chips" : NULL;
}

typedef struct {
    glcd_ks0108 lcd;
    glcd_ks0108_bus bus;
} hooked_up;

static glcd_status init_driver(void *driver, const glcd_hookup_setup *setup)
{
    hooked_up *self = driver;
    glcd_ks0108_options options = {.width = (int16_t)setup->panel->width,
                                   .wait_us = setup->ks0108 != NULL ? 60 : 0};
    self->bus = setup->ks0108 != NULL ? *setup->ks0108 : glcd_wires_ks0108(setup->wires);
    return glcd_ks0108_init(&self->lcd, &self->bus, &options, setup->buffer, setup->size);
}

static glcd_status set_start_line(void *driver, uint8_t line)
{
    return glcd_ks0108_set_start_line(driver, line);
}

const glcd_hookup glcd_ks0108_hookup = {
    .size = sizeof(hooked_up),
    .init = init_driver,
    .set_start_line = set_start_line,
};

static const glcd_named_panel panels[] = {
    {"ks0108", {.width = 128, .height = 64, .chips = 2}},
    {"ks0108-192x64", {.width = 192, .height = 64, .chips = 3}},
    {0},
};

static const glcd_parallel_port parallel = {
    .more_lines = select_lines,
    .timing = timing,
    .selected = selected,
    .data_lines = data_lines,
    .output = output,
    .end_cycle = end_cycle,
};

const glcd_controller glcd_ks0108_controller = {
    .panels = panels,
    .glass = GLCD_GLASS_GRAPHIC,
    .parallel = &parallel,
    .busy_ns = GLCD_US(12),
    .prepare = prepare,
    .chip_size = sizeof(glcd_ks0108_chip),
    .power_on = power_on,
    .reset = reset,
    .reset_pulse = GLCD_US(1),
    .draw = draw,
    .trouble = trouble,
    .hookup = &glcd_ks0108_hookup,
};
