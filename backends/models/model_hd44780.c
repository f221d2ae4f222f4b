/* The HD44780: its bus interface and its commands. */
#include <models/private.h>

#include <glcdkit/hd44780.h>
#include <string.h>

enum {
    CELLS = 80,
    MOST_ROWS = 4,
    USUAL_KHZ = 270,
    LINE_CELLS = 40,
    SECOND_LINE = 0x40,
    BUSY_FLAG = 0x80
};

static glcd_hd44780_chip *chips_of(const glcd_model *model)
{
    return model->chips;
}

const glcd_hd44780_chip *glcd_model_hd44780(const glcd_model *model, int index)
{
    return glcd_private_model_chip(model, &glcd_hd44780_hookup, index);
}

static glcd_lines more_lines(const glcd_panel *panel, GLCD_UNUSED glcd_model_selects selects)
{
    return panel->chips > 1 ? GLCD_LINE_E2 : 0;
}

static const glcd_bus_timing *timing(const glcd_model *model)
{
    static const glcd_bus_timing at_3_volts = {1000, 450, 0, 60, 20, 195, 10, 360};
    static const glcd_bus_timing clones = {1200, 460, 0, 140, 20, 195, 20, 360};
    return model->options.clone_timing ? &clones : &at_3_volts;
}

static uint8_t data_lines(const glcd_model *model, int chip)
{
    return chips_of(model)[chip].eight_bit ? 0xFF : 0xF0;
}

static uint8_t output(const glcd_model *model, int index, glcd_time now)
{
    const glcd_hd44780_chip *chip = &chips_of(model)[index];
    uint8_t byte = chip->latch;
    if (!(model->lines & GLCD_LINE_RS)) {
        byte = now < chip->old_address_until ? chip->old_address : chip->address;
        byte |= now < chip->busy.until ? BUSY_FLAG : 0;
    }
    return (uint8_t)(chip->nibbles.half_done ? byte << 4 : byte);
}

static uint8_t *addressed(glcd_hd44780_chip *chip)
{
    return chip->in_cgram ? &chip->cgram[chip->address % sizeof chip->cgram]
                          : &chip->ddram[chip->address];
}

static bool is_in_ram(const glcd_hd44780_chip *chip)
{
    if (chip->in_cgram) {
        return true;
    }
    return chip->two_lines ? chip->address % SECOND_LINE < LINE_CELLS : chip->address < CELLS;
}

static uint8_t next_address(const glcd_hd44780_chip *chip, bool forward)
{
    int stepped = chip->address + (forward ? 1 : -1);
    if (chip->in_cgram) {
        return (uint8_t)stepped & 0x3F;
    }
    int line = chip->two_lines ? chip->address & SECOND_LINE : 0;
    int other_line = chip->two_lines ? line ^ SECOND_LINE : 0;
    int length = chip->two_lines ? LINE_CELLS : CELLS;
    if (forward && stepped == line + length) {
        return (uint8_t)other_line;
    }
    if (stepped < line) {
        return (uint8_t)(other_line + length - 1);
    }
    return (uint8_t)stepped & 0x7F;
}

static void shift_display(glcd_hd44780_chip *chip, bool left)
{
    chip->shift = (uint8_t)((chip->shift + (left ? 1 : CELLS - 1)) % CELLS);
}

static void go_to(glcd_hd44780_chip *chip, bool in_cgram, uint8_t address)
{
    chip->in_cgram = in_cgram;
    chip->address = address;
    chip->latch = *addressed(chip);
}

static void run_command(glcd_hd44780_chip *chip, uint8_t command)
{
    if (command & 0x80) {
        go_to(chip, false, command & 0x7F);
    } else if (command & 0x40) {
        go_to(chip, true, command & 0x3F);
    } else if (command & 0x20) {
        chip->eight_bit = command & 0x10;
        chip->two_lines = command & 0x08;
        chip->tall_font = (command & 0x04) && !chip->two_lines;
    } else if ((command & 0x18) == 0x18) {
        shift_display(chip, !(command & 0x04));
    } else if (command & 0x10) {
        go_to(chip, chip->in_cgram, next_address(chip, command & 0x04));
    } else if (command & 0x08) {
        chip->on = command & 0x04;
        chip->cursor = command & 0x02;
        chip->blink = command & 0x01;
    } else if (command & 0x04) {
        chip->increment = command & 0x02;
        chip->shift_on_write = command & 0x01;
    } else if (command != 0) {
        if (command == 0x01) {
            memset(chip->ddram, ' ', sizeof chip->ddram);
            chip->increment = true;
        }
        chip->in_cgram = false;
        chip->address = 0;
        chip->shift = 0;
    }
}

/* A write passes through the latch, so a read straight after it does not give the next cell. */
static void write_data(glcd_model *model, glcd_hd44780_chip *chip, glcd_time time, uint8_t byte)
{
    if (is_in_ram(chip)) {
        *addressed(chip) = byte;
    } else {
        glcd_private_model_fault(model, GLCD_FAULT_BAD_ADDRESS, time, chip->address, 0);
    }
    chip->latch = byte;
    chip->address = next_address(chip, chip->increment);
    if (chip->shift_on_write && !chip->in_cgram) {
        shift_display(chip, chip->increment);
    }
}

static void execute(glcd_model *model, int index, glcd_time time, uint8_t byte)
{
    glcd_hd44780_chip *chip = &chips_of(model)[index];
    glcd_time busy = model->options.busy_ns;
    if (model->lines & GLCD_LINE_RS) {
        /* The counter moves 1.5 periods after the 10 of the access. */
        chip->old_address = chip->address;
        chip->old_address_until = time + busy + busy * 3 / 20;
        if (model->lines & GLCD_LINE_RW) {
            go_to(chip, chip->in_cgram, next_address(chip, chip->increment));
        } else {
            write_data(model, chip, time, byte);
        }
    } else {
        chip->old_address_until = 0;
        run_command(chip, byte);
        model->switched_on |= (unsigned)chip->on << index;
        busy = byte >= 0x01 && byte <= 0x03 ? model->options.clear_ns : busy;
    }
    chip->busy = (glcd_chip_busy){time, time + busy, false};
}

static bool end_cycle(glcd_model *model, int index, glcd_time time)
{
    glcd_hd44780_chip *chip = &chips_of(model)[index];
    uint8_t byte = 0;
    if (!glcd_private_model_gather(model, &chip->nibbles, chip->eight_bit, &chip->busy, time,
                                   &byte)) {
        return false;
    }
    if ((model->lines & GLCD_LINE_RS) || !(model->lines & GLCD_LINE_RW)) {
        execute(model, index, time, byte);
    }
    return true;
}

/* The internal reset clears DDRAM, but not CGRAM. */
static void power_on(glcd_model *model, glcd_time time)
{
    for (int i = 0; i < model->panel.chips; i++) {
        glcd_hd44780_chip *chip = &chips_of(model)[i];
        *chip = (glcd_hd44780_chip){.eight_bit = true};
        chip->busy = glcd_private_model_starting(model, time);
        run_command(chip, 0x01);
        glcd_private_model_noise(model, chip->cgram, sizeof chip->cgram);
    }
}

static const char *trouble(const glcd_model *model, int index)
{
    const glcd_hd44780_chip *chip = &chips_of(model)[index];
    if (!chip->on) {
        return "is switched off";
    }
    if (!chip->two_lines && (model->panel.rows > 1 || model->panel.split)) {
        return "is in one-line mode, which leaves half of it blank";
    }
    return NULL;
}

/* A command takes 10 periods of the chip's clock, and clear and home take 410. */
static const char *prepare(const glcd_panel *panel, glcd_model_options *options)
{
    if (options->busy_ns == 0) {
        options->busy_ns = GLCD_MS(10) / (options->clock_khz != 0 ? options->clock_khz : USUAL_KHZ);
    }
    if (options->clear_ns == 0) {
        options->clear_ns = options->busy_ns * 41;
    }
    bool is_short = panel->chips > 1 && options->backpack != GLCD_MODEL_BACKPACK_NONE;
    return is_short ? "a backpack has one E line, and this panel needs two" : NULL;
}

typedef struct {
    glcd_hd44780 lcd;
    glcd_hd44780_bus bus;
} hooked_up;

static glcd_status init_driver(void *driver, const glcd_hookup_setup *setup)
{
    static const glcd_hd44780_rom *const roms[] = {glcd_hd44780_rom_a00, glcd_hd44780_rom_a02,
                                                   glcd_hd44780_rom_cyrillic};
    hooked_up *self = driver;
    const glcd_panel *panel = setup->panel;
    glcd_hd44780_options options = {
        .columns = (uint8_t)panel->columns,
        .rows = (uint8_t)panel->rows,
        .rom = roms[setup->rom],
        .linear = panel->rows == 1 && !panel->split,
        .rom_font = setup->rom_font,
    };
    size_t extras = GLCD_HD44780_STRIP_BYTES(panel->columns, panel->rows) - (size_t)panel->width;
    self->bus = glcd_wires_hd44780(setup->wires);
    const glcd_hd44780_bus *bus = setup->hd44780 != NULL ? setup->hd44780 : &self->bus;
    return glcd_hd44780_init(&self->lcd, bus, &options, setup->buffer, setup->size + extras);
}

static void set_backlight(void *driver, uint8_t level)
{
    glcd_chars_set_backlight(&((glcd_hd44780 *)driver)->chars, level);
}

const glcd_hookup glcd_hd44780_hookup = {
    .size = sizeof(hooked_up),
    .init = init_driver,
    .set_backlight = set_backlight,
};

#define CELLS_OF(across, down)                                                                     \
    .width = (across)*GLCD_CELL_WIDTH, .height = (down)*GLCD_CELL_HEIGHT, .columns = (across),     \
    .rows = (down)

static const glcd_named_panel panels[] = {
    {"hd44780", {CELLS_OF(16, 2)}},
    {"hd44780-16x1-linear", {CELLS_OF(16, 1)}},
    {0},
};

static bool of_size(int columns, int rows, glcd_panel *panel)
{
    *panel = (glcd_panel){
        CELLS_OF(columns, rows),
        .chips = rows > 2 && columns * MOST_ROWS > CELLS ? 2 : 1,
        .split = columns == 16 && rows == 1,
    };
    return columns >= 1 && columns <= LINE_CELLS && rows >= 1 && rows <= MOST_ROWS;
}

static const glcd_parallel_port parallel = {
    .has_four_bits = true,
    .pulls_up_data = true,
    .more_lines = more_lines,
    .timing = timing,
    .data_lines = data_lines,
    .output = output,
    .end_cycle = end_cycle,
};

const glcd_controller glcd_hd44780_controller = {
    .panels = panels,
    .family = "hd44780-COLSxROWS",
    .largest = "40x4",
    .of_size = of_size,
    .glass = GLCD_GLASS_CHARACTER,
    .parallel = &parallel,
    .takes_backpack = true,
    .start_ns = GLCD_MS(15),
    .address = 0x27,
    .i2c_khz = 100,
    .prepare = prepare,
    .chip_size = sizeof(glcd_hd44780_chip),
    .power_on = power_on,
    .draw = glcd_private_hd44780_model_draw,
    .trouble = trouble,
    .hookup = &glcd_hd44780_hookup,
};
