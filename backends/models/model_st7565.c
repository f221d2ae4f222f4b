/* The ST7565, ST7567 and UC1701 on SPI, and the modules that they come in. */
#include <models/private.h>

#include <glcdkit/st7565.h>
#include <string.h>

enum {
    SEGMENTS = 132,
    LINES = 64,
    PAGES = 9, /* the last holds a row of icons, which no module here has */
    WHOLE_SUPPLY = 7,
    /* A glass is blank below, and dark above, these percentages of the voltage that suits it. */
    FAINTEST = 75,
    DARKEST = 130
};

/* How a glass is joined to the chip. */
typedef struct {
    int left_segment, top_common;
    int across, down; /* 1 or -1: how they count on from there */
    int voltage;      /* that suits it, as voltage_of gives it */
    const glcd_st7565_module *preset;
} mounting;

extern const glcd_controller glcd_uc1701_controller;

static glcd_st7565_chip *chip_of(const glcd_model *model)
{
    return model->chips;
}

/* In hundredths of the chip's reference: (3 + ratio / 2) * (1 - (63 - contrast) / 162). */
static int voltage_of(const glcd_st7565_chip *chip)
{
    return (300 + 50 * chip->ratio) * (99 + chip->contrast) / 162;
}

static int percent_of_suitable(const glcd_model *model)
{
    return 100 * voltage_of(chip_of(model)) / ((const mounting *)model->panel.module)->voltage;
}

/* The reset command leaves the supply, the bias and the columns' direction alone. */
static void soft_reset(glcd_st7565_chip *chip)
{
    chip->page = chip->column = chip->start_line = 0;
    chip->rows_reversed = false;
    chip->ratio = 4;
    chip->contrast = 32;
}

static bool *switch_of(glcd_st7565_chip *chip, uint8_t command)
{
    switch (command & 0xFE) {
    case 0xA0:
        return &chip->columns_reversed;
    case 0xA2:
        return &chip->bias_7;
    case 0xA4:
        return &chip->all_on;
    case 0xA6:
        return &chip->inverted;
    case 0xAE:
        return &chip->on;
    default:
        return NULL;
    }
}

/* The contrast, an indicator's blinking, the booster's ratio, and the UC1701's advanced modes. */
static bool takes_argument(const glcd_model *model, uint8_t command)
{
    return command == 0x81 || command == 0xAD || command == 0xF8 ||
           (command == 0xFA && model->controller == &glcd_uc1701_controller);
}

/* False if there is no such command. */
static bool run_command(const glcd_model *model, uint8_t command)
{
    glcd_st7565_chip *chip = chip_of(model);
    bool *flag = switch_of(chip, command);
    if (chip->awaiting != 0) {
        chip->contrast = chip->awaiting == 0x81 ? command & 0x3F : chip->contrast;
        chip->awaiting = 0;
    } else if (takes_argument(model, command)) {
        chip->awaiting = command;
    } else if (flag != NULL) {
        *flag = command & 1;
    } else if (command < 0x10) {
        chip->column = (chip->column & 0xF0) | command;
    } else if (command < 0x20) {
        chip->column = (uint8_t)(command << 4 | (chip->column & 0x0F));
    } else if (command < 0x30) {
        *(command & 0x08 ? &chip->supply : &chip->ratio) = command & 0x07;
    } else if ((command & 0xC0) == 0x40) {
        chip->start_line = command & 0x3F;
    } else if ((command & 0xF0) == 0xB0) {
        chip->page = command & 0x0F;
    } else if ((command & 0xF0) == 0xC0) {
        chip->rows_reversed = command & 0x08;
    } else if (command == 0xE0) {
        chip->modify_column = chip->column;
    } else if (command == 0xEE) {
        chip->column = chip->modify_column;
    } else if (command == 0xE2) {
        soft_reset(chip);
    } else {
        return command == 0xAC || command == 0xE3; /* the indicator off, and NOP */
    }
    return true;
}

static void write_data(glcd_model *model, glcd_time time, uint8_t byte)
{
    glcd_st7565_chip *chip = chip_of(model);
    if (chip->page >= PAGES || chip->column >= SEGMENTS) {
        glcd_private_model_fault(model, GLCD_FAULT_BAD_ADDRESS, time,
                                 chip->page >= PAGES ? chip->page : chip->column, 0);
        return;
    }
    chip->ram[chip->page][chip->columns_reversed ? SEGMENTS - 1 - chip->column : chip->column] =
        byte;
    chip->column = (uint8_t)(chip->column + (chip->column < SEGMENTS - 1));
}

static void write_byte(glcd_model *model, glcd_time time, bool is_data, uint8_t byte)
{
    if (!glcd_private_model_accepts(model, &chip_of(model)->busy, time)) {
        return;
    }
    if (is_data) {
        write_data(model, time, byte);
    } else if (!run_command(model, byte)) {
        glcd_private_model_fault(model, GLCD_FAULT_UNKNOWN_COMMAND, time, byte, 0);
    }
    model->switched_on |= chip_of(model)->on;
    glcd_private_model_wrote(model, is_data);
}

static void reset(glcd_model *model, glcd_time time)
{
    glcd_st7565_chip fresh = {.busy = glcd_private_model_starting(model, time)};
    memcpy(fresh.ram, chip_of(model)->ram, sizeof fresh.ram);
    soft_reset(&fresh);
    *chip_of(model) = fresh;
}

static void power_on(glcd_model *model, glcd_time time)
{
    glcd_private_model_noise(model, chip_of(model)->ram, sizeof chip_of(model)->ram);
    reset(model, time);
}

/* The chip scans as many commons as the glass has lines. */
static void draw(const glcd_model *model, GLCD_UNUSED glcd_time time, glcd_glass *glass)
{
    const glcd_st7565_chip *chip = chip_of(model);
    const mounting *joint = model->panel.module;
    if (!chip->on || chip->supply != WHOLE_SUPPLY || percent_of_suitable(model) < FAINTEST ||
        !glcd_private_model_alive(model, 0)) {
        return;
    }
    bool is_dark = chip->all_on || percent_of_suitable(model) > DARKEST;
    for (int y = 0; y < glass->height; y++) {
        int common = (joint->top_common + joint->down * y + glass->height) % glass->height;
        int row = chip->rows_reversed ? glass->height - 1 - common : common;
        int line = (row + chip->start_line) % LINES;
        for (int x = 0; x < glass->width; x++) {
            uint8_t byte = chip->ram[line / 8][joint->left_segment + joint->across * x];
            glass->pixels[y][x] = is_dark || (byte >> (line % 8) & 1) != chip->inverted;
        }
    }
}

static const char *trouble(const glcd_model *model, GLCD_UNUSED int index)
{
    const glcd_st7565_chip *chip = chip_of(model);
    if (!chip->on) {
        return chip->all_on ? "is asleep" : "is switched off";
    }
    if (chip->supply != WHOLE_SUPPLY) {
        return "is blank: the supply for its glass is off";
    }
    if (percent_of_suitable(model) < FAINTEST) {
        return "is blank: its ratio and contrast are too low for this module";
    }
    if (percent_of_suitable(model) > DARKEST) {
        return "is dark: its ratio and contrast are too high for this module";
    }
    return chip->all_on ? "is told to darken every pixel" : NULL;
}

typedef struct {
    glcd_st7565 lcd;
    glcd_spi_bus bus;
} hooked_up;

static glcd_status init_driver(void *driver, const glcd_hookup_setup *setup)
{
    hooked_up *self = driver;
    const mounting *joint = setup->panel->module;
    self->bus = setup->spi != NULL ? *setup->spi : glcd_wires_spi(setup->wires);
    return glcd_st7565_init(&self->lcd, &self->bus, joint->preset, setup->buffer, setup->size);
}

static glcd_status set_start_line(void *driver, uint8_t line)
{
    return glcd_st7565_set_start_line(driver, line);
}

static const glcd_hookup hookup = {
    .size = sizeof(hooked_up),
    .init = init_driver,
    .set_start_line = set_start_line,
};

const glcd_st7565_chip *glcd_model_st7565(const glcd_model *model)
{
    return glcd_private_model_chip(model, &hookup, 0);
}

#define GLASS(columns, lines, ...)                                                                 \
    {                                                                                              \
        .width = (columns), .height = (lines), .module = &(const mounting){__VA_ARGS__},           \
    }

static const glcd_named_panel st7565_panels[] = {
    {"st7565", GLASS(128, 64, 131, 0, -1, 1, 494, &glcd_st7565_dogm128)},
    {"st7565-dogm132", GLASS(132, 32, 131, 0, -1, 1, 361, &glcd_st7565_dogm132)},
    {"st7565-nhd-c12832", GLASS(128, 32, 127, 0, -1, 1, 303, &glcd_st7565_nhd_c12832)},
    {"st7565-nhd-c12864", GLASS(128, 64, 127, 0, -1, 1, 479, &glcd_st7565_nhd_c12864)},
    {"st7565-erc12864", GLASS(128, 64, 0, 63, 1, -1, 494, &glcd_st7565_erc12864)},
    {"st7565-lm6059", GLASS(128, 64, 1, 31, 1, -1, 494, &glcd_st7565_lm6059)},
    {0},
};

static const glcd_named_panel st7567_panels[] = {
    {"st7567", GLASS(128, 64, 127, 0, -1, 1, 303, &glcd_st7567_jlx12864)},
    {"st7567-os12864", GLASS(128, 64, 127, 0, -1, 1, 411, &glcd_st7567_os12864)},
    {"st7567-enh-dg128064", GLASS(128, 64, 0, 0, 1, 1, 414, &glcd_st7567_enh_dg128064)},
    {"st7567-enh-dg128064i", GLASS(128, 64, 127, 0, -1, 1, 414, &glcd_st7567_enh_dg128064i)},
    {0},
};

static const glcd_named_panel uc1701_panels[] = {
    {"uc1701", GLASS(128, 64, 0, 63, 1, -1, 383, &glcd_uc1701_mini12864)},
    {"uc1701-dogs102", GLASS(102, 64, 131, 0, -1, 1, 453, &glcd_uc1701_dogs102)},
    {0},
};

static const glcd_spi_port spi = {.shortest_period = 100, .write = write_byte};

#define ANY_ST7565                                                                                 \
    .glass = GLCD_GLASS_GRAPHIC, .spi = &spi, .chip_size = sizeof(glcd_st7565_chip),               \
    .power_on = power_on, .reset = reset, .draw = draw, .trouble = trouble, .hookup = &hookup

const glcd_controller glcd_st7565_controller = {
    ANY_ST7565,
    .panels = st7565_panels,
    .backlight = "white",
    .reset_pulse = GLCD_US(1),
    .start_ns = GLCD_US(1),
};

const glcd_controller glcd_st7567_controller = {
    ANY_ST7565,
    .panels = st7567_panels,
    .backlight = "white",
    .reset_pulse = GLCD_US(5),
    .start_ns = GLCD_US(5),
};

const glcd_controller glcd_uc1701_controller = {
    ANY_ST7565,
    .panels = uc1701_panels,
    .backlight = "amber",
    .reset_pulse = GLCD_US(3),
    .start_ns = GLCD_MS(5),
};
