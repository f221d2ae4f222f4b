/* The SSD1306 and the SH1106: their commands and their RAM. */
#include <models/private.h>

#include <glcdkit/ssd1306.h>
#include <string.h>

enum {
    PAGES = 8,
    STATUS_OFF = 0x40
};

typedef struct {
    uint8_t first, last, arguments;
} command_range;

static const command_range shared_commands[] = {
    {0x00, 0x1F, 0}, {0x40, 0x7F, 0}, {0x81, 0x81, 1}, {0xA0, 0xA1, 0}, {0xA4, 0xA7, 0},
    {0xA8, 0xA8, 1}, {0xAD, 0xAD, 1}, {0xAE, 0xB7, 0}, {0xC0, 0xCF, 0}, {0xD3, 0xD3, 1},
    {0xD5, 0xD5, 1}, {0xD9, 0xDB, 1}, {0xE3, 0xE3, 0},
};

static const command_range ssd1306_commands[] = {
    {0x20, 0x20, 1}, {0x21, 0x22, 2}, {0x23, 0x23, 1}, {0x26, 0x27, 6}, {0x29, 0x2A, 5},
    {0x2E, 0x2F, 0}, {0x8D, 0x8D, 1}, {0xA3, 0xA3, 2}, {0xD6, 0xD6, 1},
};

/* Libraries send it the SSD1306's 0x20, 0x2E and 0x8D too, which it ignores with no harm done. */
static const command_range sh1106_commands[] = {
    {0x30, 0x33, 0}, {0xE0, 0xE0, 0}, {0xEE, 0xEE, 0},
    {0x20, 0x20, 0}, {0x2E, 0x2E, 0}, {0x8D, 0x8D, 0},
};

static glcd_oled_chip *chip_of(const glcd_model *model)
{
    return model->chips;
}

const glcd_oled_chip *glcd_model_oled(const glcd_model *model)
{
    return glcd_private_model_chip(model, &glcd_oled_hookup, 0);
}

static bool is_sh1106(const glcd_model *model)
{
    return model->controller == &glcd_sh1106_controller;
}

static const command_range *find(const command_range *ranges, size_t count, uint8_t command)
{
    for (size_t i = 0; i < count; i++) {
        if (command >= ranges[i].first && command <= ranges[i].last) {
            return &ranges[i];
        }
    }
    return NULL;
}

static void set_up_scroll(glcd_oled_scroll *scroll, const uint8_t *command)
{
    static const uint16_t frames[] = {5, 64, 128, 256, 3, 4, 25, 2};
    scroll->left = command[0] == 0x27 || command[0] == 0x2A;
    scroll->first_page = command[2] & 7;
    scroll->frames_per_step = frames[command[3] & 7];
    scroll->last_page = command[4] & 7;
    scroll->rows_per_step = command[0] >= 0x29 ? command[5] & 0x3F : 0;
}

static void run_ssd1306_command(glcd_oled_chip *chip, glcd_time time)
{
    const uint8_t *command = chip->command;
    switch (command[0]) {
    case 0x20:
        if ((command[1] & 3) <= GLCD_OLED_PAGED) {
            chip->addressing = (glcd_oled_addressing)(command[1] & 3);
        }
        break;
    case 0x21:
        chip->column = chip->first_column = command[1] & 0x7F;
        chip->last_column = command[2] & 0x7F;
        break;
    case 0x22:
        chip->page = chip->first_page = command[1] & 7;
        chip->last_page = command[2] & 7;
        break;
    case 0x26:
    case 0x27:
    case 0x29:
    case 0x2A:
        set_up_scroll(&chip->scroll, command);
        break;
    case 0x2E:
    case 0x2F:
        glcd_private_oled_scroll(chip, time);
        chip->scroll.active = command[0] & 1;
        chip->scroll.since = time;
        break;
    case 0x8D:
        chip->charge_pump = command[1] & 0x04;
        break;
    case 0xA3:
        chip->scroll.fixed_rows = command[1] & 0x3F;
        chip->scroll.moving_rows = command[2] & 0x7F;
        break;
    case 0xD6:
        chip->zoomed = command[1] & 1;
        break;
    default:
        break;
    }
}

static void run_sh1106_command(glcd_oled_chip *chip)
{
    if (chip->command[0] == 0xAD) {
        chip->charge_pump = chip->command[1] & 1;
    } else if (chip->command[0] == 0xE0) {
        chip->modifying = true;
        chip->modify_column = chip->column;
    } else if (chip->command[0] == 0xEE && chip->modifying) {
        chip->modifying = false;
        chip->column = chip->modify_column;
    }
}

/* The commands that hold their value in their own low bits. */
static void run_short_command(glcd_oled_chip *chip, uint8_t command, uint8_t column_mask)
{
    if (command < 0x20) {
        int column =
            command < 0x10 ? (chip->column & 0xF0) | command : (chip->column & 0x0F) | command << 4;
        chip->page_mode_column = chip->column = (uint8_t)column & column_mask;
    } else if ((command & 0xC0) == 0x40) {
        chip->start_line = command & 0x3F;
    } else if ((command & 0xF8) == 0xB0) {
        chip->page = command & 7;
    } else if ((command & 0xF0) == 0xC0) {
        chip->com_reversed = command & 0x08;
    } else if ((command & 0xFE) == 0xA0) {
        chip->segment_remap = command & 1;
    } else if ((command & 0xFE) == 0xA4) {
        chip->all_on = command & 1;
    } else if ((command & 0xFE) == 0xA6) {
        chip->inverted = command & 1;
    } else if ((command & 0xFE) == 0xAE) {
        chip->on = command & 1;
    }
}

static void run_command(glcd_model *model, glcd_time time)
{
    glcd_oled_chip *chip = chip_of(model);
    uint8_t value = chip->command[1];
    switch (chip->command[0]) {
    case 0x81:
        chip->contrast = value;
        break;
    case 0xA8:
        if (is_sh1106(model) || (value & 0x3F) >= 15) {
            chip->multiplex = value & 0x3F;
        }
        break;
    case 0xD3:
        chip->offset = value & 0x3F;
        break;
    case 0xDA:
        chip->com_pins = value & (is_sh1106(model) ? 0x12 : 0x32);
        break;
    default:
        run_short_command(chip, chip->command[0], is_sh1106(model) ? 0xFF : 0x7F);
    }
    if (is_sh1106(model)) {
        run_sh1106_command(chip);
    } else {
        run_ssd1306_command(chip, time);
    }
    model->switched_on |= chip->on;
}

static void take_command_byte(glcd_model *model, glcd_time time, uint8_t byte)
{
    glcd_oled_chip *chip = chip_of(model);
    chip->command[chip->command_length++] = byte;
    uint8_t command = chip->command[0];
    const command_range *range = find(shared_commands, GLCD_COUNT(shared_commands), command);
    if (range == NULL) {
        range = is_sh1106(model) ? find(sh1106_commands, GLCD_COUNT(sh1106_commands), command)
                                 : find(ssd1306_commands, GLCD_COUNT(ssd1306_commands), command);
    }
    if (range == NULL) {
        chip->command_length = 0;
        glcd_private_model_fault(model, GLCD_FAULT_UNKNOWN_COMMAND, time, command, 0);
    } else if (chip->command_length > range->arguments) {
        chip->command_length = 0;
        run_command(model, time);
    }
}

/* Counts from `first` to `last`, and returns true as it starts over. */
static bool step(uint8_t *counter, uint8_t first, uint8_t last, uint8_t mask)
{
    bool wraps = *counter == last;
    *counter = wraps ? first : (uint8_t)(*counter + 1) & mask;
    return wraps;
}

static void advance_ssd1306(glcd_oled_chip *chip)
{
    if (chip->addressing == GLCD_OLED_PAGED) {
        step(&chip->column, chip->page_mode_column, 0x7F, 0x7F);
    } else if (chip->addressing == GLCD_OLED_HORIZONTAL) {
        if (step(&chip->column, chip->first_column, chip->last_column, 0x7F)) {
            step(&chip->page, chip->first_page, chip->last_page, 7);
        }
    } else if (step(&chip->page, chip->first_page, chip->last_page, 7)) {
        step(&chip->column, chip->first_column, chip->last_column, 0x7F);
    }
}

/* NULL past the end of a page, where the SH1106's counter stays. */
static uint8_t *addressed(glcd_model *model)
{
    glcd_oled_chip *chip = chip_of(model);
    int columns = is_sh1106(model) ? 132 : 128;
    if (chip->column >= columns) {
        return NULL;
    }
    return &chip->ram[chip->page][chip->segment_remap ? columns - 1 - chip->column : chip->column];
}

static void take_data_byte(glcd_model *model, glcd_time time, uint8_t byte)
{
    uint8_t *cell = addressed(model);
    if (cell == NULL) {
        glcd_private_model_fault(model, GLCD_FAULT_BAD_ADDRESS, time, chip_of(model)->column, 0);
        return;
    }
    *cell = byte;
    if (is_sh1106(model)) {
        chip_of(model)->column++;
    } else {
        advance_ssd1306(chip_of(model));
    }
}

static void write_byte(glcd_model *model, glcd_time time, bool is_data, uint8_t byte)
{
    if (!glcd_private_model_accepts(model, &chip_of(model)->busy, time)) {
        return;
    }
    if (is_data) {
        take_data_byte(model, time, byte);
    } else {
        take_command_byte(model, time, byte);
    }
    glcd_private_model_wrote(model, is_data);
}

/* Over I2C only the SH1106 gives its RAM, one read late. */
static uint8_t read_byte(glcd_model *model, bool is_data)
{
    glcd_oled_chip *chip = chip_of(model);
    if (!is_data || !is_sh1106(model)) {
        model->counts.status_reads++;
        return chip->on ? 0 : STATUS_OFF;
    }
    model->counts.data_reads++;
    uint8_t byte = chip->latch;
    const uint8_t *cell = addressed(model);
    if (cell != NULL) {
        chip->latch = *cell;
        chip->column = (uint8_t)(chip->column + !chip->modifying);
    }
    return byte;
}

static void reset(glcd_model *model, glcd_time time)
{
    glcd_oled_chip fresh = {
        .addressing = GLCD_OLED_PAGED,
        .last_page = PAGES - 1,
        .last_column = 127,
        .multiplex = 63,
        .com_pins = 0x12,
        .contrast = is_sh1106(model) ? 0x80 : 0x7F,
        .charge_pump = is_sh1106(model),
        .scroll = {.moving_rows = 64, .frames_per_step = 5},
        .busy = glcd_private_model_starting(model, time),
    };
    memcpy(fresh.ram, chip_of(model)->ram, sizeof fresh.ram);
    *chip_of(model) = fresh;
}

static void power_on(glcd_model *model, glcd_time time)
{
    glcd_private_model_noise(model, chip_of(model)->ram, sizeof chip_of(model)->ram);
    reset(model, time);
}

static const char *trouble(const glcd_model *model, GLCD_UNUSED int chip)
{
    if (!chip_of(model)->on) {
        return "is switched off";
    }
    if (!chip_of(model)->charge_pump && !model->options.external_vcc) {
        return "is dark: its charge pump is off";
    }
    return chip_of(model)->all_on ? "is told to light every pixel" : NULL;
}

typedef struct {
    glcd_ssd1306 oled;
    glcd_i2c_bus bus;
} hooked_up;

static glcd_status init_driver(void *driver, const glcd_hookup_setup *setup)
{
    hooked_up *self = driver;
    glcd_ssd1306_options options = {.sh1106 = setup->panel->controller == &glcd_sh1106_controller,
                                    .height = (uint8_t)setup->panel->height};
    self->bus = glcd_wires_i2c(setup->wires);
    return glcd_ssd1306_init(&self->oled, &self->bus, &options, setup->buffer, setup->size);
}

static void set_contrast(void *driver, uint8_t level)
{
    glcd_ssd1306_set_contrast(driver, level);
}

static glcd_status set_start_line(void *driver, uint8_t line)
{
    return glcd_ssd1306_set_start_line(driver, line);
}

const glcd_hookup glcd_oled_hookup = {
    .size = sizeof(hooked_up),
    .init = init_driver,
    .set_backlight = set_contrast,
    .set_start_line = set_start_line,
};

static const glcd_i2c_port i2c = {.write = write_byte, .read = read_byte};

#define ANY_OLED                                                                                   \
    .glass = GLCD_GLASS_OLED, .i2c = &i2c, .address = 0x3C, .i2c_khz = 400,                        \
    .chip_size = sizeof(glcd_oled_chip), .power_on = power_on, .reset = reset,                     \
    .draw = glcd_private_oled_draw, .trouble = trouble, .hookup = &glcd_oled_hookup

static const glcd_named_panel ssd1306_panels[] = {
    {"ssd1306", {.width = 128, .height = 64}},
    {"ssd1306-128x32", {.width = 128, .height = 32}},
    {0},
};

const glcd_controller glcd_ssd1306_controller = {
    ANY_OLED,
    .panels = ssd1306_panels,
    .spi = &(const glcd_spi_port){.shortest_period = 100, .write = write_byte},
    .reset_pulse = GLCD_US(3),
};

static const glcd_named_panel sh1106_panels[] = {
    {"sh1106", {.width = 128, .height = 64}},
    {"sh1106-128x32", {.width = 128, .height = 32}},
    {0},
};

const glcd_controller glcd_sh1106_controller = {
    ANY_OLED,
    .panels = sh1106_panels,
    .spi = &(const glcd_spi_port){.shortest_period = 500, .write = write_byte},
    .reset_pulse = GLCD_US(10),
};
