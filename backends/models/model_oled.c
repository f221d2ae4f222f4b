/* The SSD1306, SSD1309, SH1106 and SH1107: their commands and their RAM. */
#include <models/model_oled.h>

#include <string.h>

enum {
    STATUS_OFF = 0x40,
    LOCK = 0xFD,

    SSD1306 = 1 << GLCD_OLED_SSD1306,
    SSD1309 = 1 << GLCD_OLED_SSD1309,
    SH1106 = 1 << GLCD_OLED_SH1106,
    SH1107 = 1 << GLCD_OLED_SH1107,
    SSD130X = SSD1306 | SSD1309,
    SH110X = SH1106 | SH1107,
    ALL = SSD130X | SH110X
};

typedef struct {
    uint8_t first, last, arguments;
    uint8_t chips; /* that have these commands */
    bool ignored;  /* another chip's, which libraries send all the same with no harm done */
} command_range;

/* clang-format off */
static const command_range commands[] = {
    {0x00, 0x1F, 0, ALL, false},               /* column */
    {0x20, 0x20, 1, SSD130X, false},           /* addressing */
    {0x20, 0x21, 0, SH1107, false},
    {0x21, 0x22, 2, SSD130X, false},           /* window */
    {0x23, 0x23, 1, SSD1306, false},           /* fading */
    {0x26, 0x27, 6, SSD1306, false},           /* scrolling */
    {0x29, 0x2A, 5, SSD1306, false},
    {0x26, 0x27, 7, SSD1309, false},
    {0x29, 0x2A, 7, SSD1309, false},
    {0x2E, 0x2F, 0, SSD130X, false},
    {0xA3, 0xA3, 2, SSD130X, false},
    {0x30, 0x33, 0, SH1106, false},            /* pump voltage */
    {0x40, 0x7F, 0, SSD130X | SH1106, false},  /* start line */
    {0xDC, 0xDC, 1, SH1107 | SSD1309, false},  /* start line; a spare pin of the SSD1309 */
    {0x81, 0x81, 1, ALL, false},               /* contrast */
    {0x8D, 0x8D, 1, SSD1306, false},           /* pump */
    {0xAD, 0xAD, 1, SSD1306 | SH110X, false},  /* current reference; pump of an SH110x */
    {0xA0, 0xA1, 0, ALL, false},               /* order of the segments */
    {0xA4, 0xA7, 0, ALL, false},               /* all on, inverted */
    {0xA8, 0xA8, 1, ALL, false},               /* lines scanned */
    {0xAE, 0xB7, 0, ALL, false},               /* off, on, page */
    {0xB8, 0xBF, 0, SH1107, false},
    {0xC0, 0xCF, 0, ALL, false},               /* order of the commons */
    {0xD3, 0xD3, 1, ALL, false},               /* offset */
    {0xD5, 0xD5, 1, ALL, false},               /* clock */
    {0xD6, 0xD6, 1, SSD1306, false},           /* zoom */
    {0xD9, 0xDB, 1, ALL, false},               /* precharge, pins of the commons, level at rest */
    {0xE0, 0xE0, 0, SH110X, false},            /* read, modify and write */
    {0xEE, 0xEE, 0, SH110X, false},
    {0xE3, 0xE3, 0, ALL, false},               /* nothing */
    {LOCK, LOCK, 1, SSD1309, false},
    {0x20, 0x20, 0, SH1106, true},
    {0x2E, 0x2E, 0, SH110X, true},
    {0x40, 0x7F, 0, SH1107, true},
    {0x8D, 0x8D, 0, SH110X | SSD1309, true},
};
/* clang-format on */

static glcd_oled_chip *chip_of(const glcd_model *model)
{
    return model->chips;
}

const glcd_oled_chip *glcd_model_oled(const glcd_model *model)
{
    return glcd_private_model_chip(model, &glcd_oled_hookup, 0);
}

static bool is(const glcd_model *model, unsigned chips)
{
    return chips >> glcd_private_oled_glass(model)->type & 1U;
}

/* The highest number of a line that is scanned, which is also its mask. */
static uint8_t last_line(const glcd_model *model)
{
    return is(model, SH1107) ? 127 : 63;
}

static const command_range *find(const glcd_model *model, uint8_t command)
{
    for (const command_range *range = commands; range < &commands[GLCD_COUNT(commands)]; range++) {
        if (command >= range->first && command <= range->last && is(model, range->chips)) {
            return range;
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

static void run_ssd130x_command(glcd_oled_chip *chip, glcd_time time)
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
    case 0xAD:
        chip->inner_reference = command[1] & 0x10;
        break;
    case LOCK:
        chip->locked = command[1] & 0x04;
        break;
    case 0xD6:
        chip->zoomed = command[1] & 1;
        break;
    default:
        break;
    }
}

static void run_sh110x_command(glcd_model *model, glcd_time time)
{
    glcd_oled_chip *chip = chip_of(model);
    switch (chip->command[0]) {
    case 0x20:
    case 0x21:
        chip->addressing = chip->command[0] & 1 ? GLCD_OLED_VERTICAL : GLCD_OLED_PAGED;
        break;
    case 0xAD:
        if (chip->on) {
            glcd_private_model_fault(model, GLCD_FAULT_PUMP_WHILE_LIT, time, 0, 0);
        }
        chip->charge_pump = chip->command[1] & 1;
        break;
    case 0xDC:
        chip->start_line = chip->command[1] & 0x7F;
        break;
    case 0xE0:
        chip->modifying = true;
        chip->modify_column = chip->column;
        break;
    case 0xEE:
        chip->column = chip->modifying ? chip->modify_column : chip->column;
        chip->modifying = false;
        break;
    default:
        break;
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
    } else if ((command & 0xF0) == 0xB0) {
        chip->page = command & 0x0F;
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
        if (is(model, SH110X) || (value & 0x3F) >= 15) {
            chip->multiplex = value & last_line(model);
        }
        break;
    case 0xD3:
        chip->offset = value & last_line(model);
        break;
    case 0xDA:
        chip->com_pins = value & (is(model, SH1106) ? 0x12 : 0x32);
        break;
    default:
        run_short_command(chip, chip->command[0], is(model, SH1106) ? 0xFF : 0x7F);
    }
    if (is(model, SH110X)) {
        run_sh110x_command(model, time);
    } else {
        run_ssd130x_command(chip, time);
    }
    model->switched_on |= chip->on;
}

static void take_command_byte(glcd_model *model, glcd_time time, uint8_t byte)
{
    glcd_oled_chip *chip = chip_of(model);
    chip->command[chip->command_length++] = byte;
    uint8_t command = chip->command[0];
    const command_range *range = find(model, command);
    if (range == NULL) {
        chip->command_length = 0;
        glcd_private_model_fault(model, GLCD_FAULT_UNKNOWN_COMMAND, time, command, 0);
    } else if (chip->command_length > range->arguments) {
        chip->command_length = 0;
        if (!range->ignored && (!chip->locked || command == LOCK)) {
            run_command(model, time);
        }
    }
}

/* Counts from `first` to `last`, and returns true as it starts over. */
static bool step(uint8_t *counter, uint8_t first, uint8_t last, uint8_t mask)
{
    bool wraps = *counter == last;
    *counter = wraps ? first : (uint8_t)(*counter + 1) & mask;
    return wraps;
}

static void advance_ssd130x(glcd_oled_chip *chip)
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

static void advance(glcd_model *model)
{
    glcd_oled_chip *chip = chip_of(model);
    if (is(model, SSD130X)) {
        advance_ssd130x(chip);
    } else if (is(model, SH1106)) {
        chip->column++;
    } else if (chip->addressing == GLCD_OLED_PAGED) {
        step(&chip->column, 0, 0x7F, 0x7F);
    } else {
        step(&chip->page, 0, 0x0F, 0x0F);
    }
}

/* NULL past the end of a page, where the SH1106's counter stays. */
static uint8_t *addressed(glcd_model *model)
{
    glcd_oled_chip *chip = chip_of(model);
    int columns = is(model, SH1106) ? 132 : 128;
    if (chip->column >= columns) {
        return NULL;
    }
    bool mirrored = chip->segment_remap && !is(model, SH1107);
    return &chip->ram[chip->page][mirrored ? columns - 1 - chip->column : chip->column];
}

static void take_data_byte(glcd_model *model, glcd_time time, uint8_t byte)
{
    uint8_t *cell = addressed(model);
    if (cell == NULL) {
        glcd_private_model_fault(model, GLCD_FAULT_BAD_ADDRESS, time, chip_of(model)->column, 0);
    } else if (!chip_of(model)->locked) {
        *cell = byte;
        advance(model);
    }
}

void glcd_private_oled_write(glcd_model *model, glcd_time time, bool is_data, uint8_t byte)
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

/* Over I2C only an SH110x gives its RAM, one read late. */
uint8_t glcd_private_oled_read(glcd_model *model, bool is_data)
{
    glcd_oled_chip *chip = chip_of(model);
    if (!is_data || !is(model, SH110X)) {
        model->counts.status_reads++;
        return chip->on ? 0 : STATUS_OFF;
    }
    model->counts.data_reads++;
    uint8_t byte = chip->latch;
    const uint8_t *cell = addressed(model);
    if (cell != NULL) {
        chip->latch = *cell;
        if (!chip->modifying) {
            advance(model);
        }
    }
    return byte;
}

/* The time that a module needs to start counts from power-on, and a reset does not add to it. */
void glcd_private_oled_reset(glcd_model *model, GLCD_UNUSED glcd_time time)
{
    glcd_oled_chip *chip = chip_of(model);
    glcd_oled_chip fresh = {
        .addressing = GLCD_OLED_PAGED,
        .last_page = 7,
        .last_column = 127,
        .multiplex = last_line(model),
        .com_pins = 0x12,
        .contrast = is(model, SH110X) ? 0x80 : 0x7F,
        .charge_pump = is(model, SH110X),
        .scroll = {.moving_rows = 64, .frames_per_step = 5},
        .busy = chip->busy,
    };
    memcpy(fresh.ram, chip->ram, sizeof fresh.ram);
    *chip = fresh;
}

void glcd_private_oled_power_on(glcd_model *model, glcd_time time)
{
    glcd_oled_chip *chip = chip_of(model);
    glcd_private_model_noise(model, chip->ram, sizeof chip->ram[0] * (last_line(model) + 1U) / 8);
    chip->busy = glcd_private_model_starting(model, time);
    glcd_private_oled_reset(model, time);
}
