/*
 * The ST7920's commands and its 128x64 glass, which is 256x32 cut in two and stacked. The model has
 * no copy of the chip's fonts, and leaves out the cursor and the shifting of text.
 */
#include <models/st7920_chip.h>

#include <glcdkit/st7920.h>
#include <string.h>

enum {
    WIDTH = 128,
    HALF_HEIGHT = 32,
    ROWS = 64,
    ROW_WORDS = 16,
    TEXT_WORDS = 64,
    TEXT_HEIGHT = 16,
    OWN_GLYPHS = 4
};

/* The function command changes the width of the bus, or else the instruction set, or else G. */
static void set_function(glcd_st7920_chip *chip, uint8_t command)
{
    bool eight_bit = command & 0x10;
    bool extended = command & 0x04;
    bool is_serial = chip->bit != 0;
    if (eight_bit != chip->eight_bit && !is_serial) {
        chip->eight_bit = eight_bit;
    } else if (extended != chip->extended) {
        chip->extended = extended;
    } else if (extended) {
        chip->graphics = command & 0x02;
    }
}

static void go_to(glcd_st7920_chip *chip, glcd_st7920_ram ram, uint8_t word)
{
    chip->ram = ram;
    chip->word = word;
    chip->second_byte = false;
}

static void run_basic(glcd_st7920_chip *chip, uint8_t command)
{
    if (command >= 0x40) {
        go_to(chip, command & 0x80 ? GLCD_ST7920_TEXT : GLCD_ST7920_GLYPHS, command % TEXT_WORDS);
    } else if ((command & 0xFC) == 0x04) {
        chip->decrement = !(command & 0x02);
    } else if (command == 0x01) {
        memset(chip->text, ' ', sizeof chip->text);
        chip->decrement = false;
        go_to(chip, GLCD_ST7920_TEXT, 0);
    } else if ((command & 0xFE) == 0x02) {
        go_to(chip, GLCD_ST7920_TEXT, 0);
    }
}

static void run_extended(glcd_st7920_chip *chip, uint8_t command, bool had_row)
{
    if (command & 0x80 && had_row) {
        go_to(chip, GLCD_ST7920_PIXELS, command % ROW_WORDS);
    } else if (command & 0x80) {
        chip->row = command % ROWS;
        chip->has_row = true;
    } else if (command & 0x40 && chip->scroll_mode) {
        chip->scroll = command % ROWS;
    } else if (command & 0x40) {
        go_to(chip, GLCD_ST7920_ICONS, command % ROW_WORDS);
    } else if ((command & 0xFC) == 0x04) {
        chip->reversed_lines ^= (uint8_t)(1U << (command & 0x03));
    } else if ((command & 0xFE) == 0x02) {
        chip->scroll_mode = command & 0x01;
    } else {
        chip->standby = command == 0x01;
    }
}

static uint8_t *addressed_word(glcd_st7920_chip *chip)
{
    uint8_t *const starts[] = {chip->text, chip->glyphs, chip->icons, chip->pixels[chip->row]};
    return starts[chip->ram] + (size_t)2 * chip->word;
}

/* The word counter steps after every second byte. The row never does. */
static void step(glcd_st7920_chip *chip)
{
    int words = chip->ram >= GLCD_ST7920_ICONS ? ROW_WORDS : TEXT_WORDS;
    if (chip->second_byte) {
        chip->word = (uint8_t)((chip->word + (chip->decrement ? words - 1 : 1)) % words);
    }
    chip->second_byte = !chip->second_byte;
}

/* Pixels change a whole word at a time. */
static void write_data(glcd_st7920_chip *chip, uint8_t byte)
{
    uint8_t *word = addressed_word(chip);
    if (chip->second_byte) {
        word[0] = chip->first_byte;
        word[1] = byte;
    } else if (chip->ram != GLCD_ST7920_PIXELS) {
        word[0] = byte;
    }
    chip->first_byte = byte;
    step(chip);
}

void glcd_private_st7920_model_write(glcd_model *model, glcd_time time, bool is_data, uint8_t byte)
{
    glcd_st7920_chip *chip = chip_of(model);
    bool is_clear = !is_data && byte == 0x01 && !chip->extended;
    bool had_row = chip->has_row;
    chip->has_row = chip->standby = false;
    if (is_data) {
        write_data(chip, byte);
    } else if ((byte & 0xE0) == 0x20) {
        set_function(chip, byte);
    } else if ((byte & 0xF8) == 0x08) {
        chip->on = byte & 0x04; /* firmware in wide use sends this in either instruction set */
    } else if (chip->extended) {
        run_extended(chip, byte, had_row);
    } else {
        run_basic(chip, byte);
    }
    model->switched_on |= chip->on;
    glcd_time busy = is_clear ? model->options.clear_ns : model->options.busy_ns;
    chip->busy = (glcd_chip_busy){time, time + busy, false};
}

/* A read fetches the next byte, so the first after an address is a dummy. */
void glcd_private_st7920_model_read(glcd_model *model, glcd_time time)
{
    glcd_st7920_chip *chip = chip_of(model);
    chip->latch = addressed_word(chip)[chip->second_byte];
    step(chip);
    chip->busy = (glcd_chip_busy){time, time + model->options.busy_ns, false};
}

static void reset(glcd_model *model, glcd_time time)
{
    glcd_st7920_chip *chip = chip_of(model);
    size_t rams = offsetof(glcd_st7920_chip, ram);
    memset((uint8_t *)chip + rams, 0, sizeof *chip - rams);
    chip->eight_bit = true;
    chip->busy = glcd_private_model_starting(model, time);
}

static void power_on(glcd_model *model, glcd_time time)
{
    glcd_private_model_noise(model, chip_of(model), offsetof(glcd_st7920_chip, ram));
    reset(model, time);
}

/* A pixel of a word of text. An HD44780's letters stand in for ASCII, and a box for the rest. */
static bool text_pixel(const glcd_st7920_chip *chip, const uint8_t *word, int x, int y)
{
    if (word[0] == 0 && word[1] < 2 * OWN_GLYPHS) {
        return chip->glyphs[(word[1] / 2 * TEXT_HEIGHT + y) * 2 + x / 8] >> (7 - x % 8) & 1;
    }
    uint8_t code = word[x / 8];
    uint8_t rows[GLCD_ROM_GLYPH_ROWS];
    x %= 8;
    if (x < 1 || x > 5 || y < 1 || y > 14) {
        return false;
    }
    if (code < ' ' || code > '}' || !glcd_private_rom_glyph(GLCD_MODEL_ROM_A02, code, rows)) {
        return x == 1 || x == 5 || y == 1 || y == 14;
    }
    return rows[(y - 1) / 2] >> (5 - x) & 1;
}

static void draw(const glcd_model *model, GLCD_UNUSED glcd_time time, glcd_glass *glass)
{
    const glcd_st7920_chip *chip = chip_of(model);
    if (!chip->on || chip->standby || !glcd_private_model_alive(model, 0)) {
        return;
    }
    for (int y = 0; y < glass->height; y++) {
        int row = (y % HALF_HEIGHT + chip->scroll) % ROWS;
        int line = row / TEXT_HEIGHT;
        for (int x = 0; x < WIDTH; x++) {
            int column = y / HALF_HEIGHT * WIDTH + x;
            const uint8_t *word = &chip->text[(size_t)(line * ROW_WORDS + column / 16) * 2];
            bool is_set = chip->graphics && chip->pixels[row][column / 8] >> (7 - x % 8) & 1;
            bool is_text =
                word[x / 8 % 2] != ' ' && text_pixel(chip, word, x % 16, row % TEXT_HEIGHT);
            glass->pixels[y][x] = is_set ^ is_text ^ (chip->reversed_lines >> line & 1);
        }
    }
}

static const char *trouble(const glcd_model *model, GLCD_UNUSED int index)
{
    const glcd_st7920_chip *chip = chip_of(model);
    if (!chip->on || chip->standby) {
        return chip->on ? "is in standby" : "is switched off";
    }
    return chip->ram == GLCD_ST7920_PIXELS && !chip->graphics ? "has its graphics switched off"
                                                              : NULL;
}

/* The datasheet gives 72 us for a byte and 1.6 ms for the clear command. */
static const char *prepare(GLCD_UNUSED const glcd_panel *panel, glcd_model_options *options)
{
    if (options->clear_ns == 0) {
        options->clear_ns =
            options->busy_ns > GLCD_US(72) ? options->busy_ns * 1600 / 72 : GLCD_US(1600);
    }
    return NULL;
}

typedef struct {
    glcd_st7920 lcd;
    glcd_st7920_bus bus;
} hooked_up;

static glcd_status init_driver(void *driver, const glcd_hookup_setup *setup)
{
    hooked_up *self = driver;
    static const glcd_st7920_options slowest = {.wait_us = GLCD_ST7920_SLOWEST_US};
    if (setup->hd44780 != NULL) {
        return glcd_st7920_init_parallel(driver, setup->hd44780, &slowest, setup->buffer,
                                         setup->size);
    }
    if (setup->st7920 != NULL) {
        return glcd_st7920_init(driver, setup->st7920, &slowest, setup->buffer, setup->size);
    }
    self->bus = glcd_wires_st7920(setup->wires);
    return glcd_st7920_init(&self->lcd, &self->bus, NULL, setup->buffer, setup->size);
}

static const glcd_named_panel panels[] = {
    {"st7920", {.width = WIDTH, .height = 2 * HALF_HEIGHT}},
    {0},
};

const glcd_controller glcd_st7920_controller = {
    .panels = panels,
    .glass = GLCD_GLASS_GRAPHIC,
    .backlight = "blue",
    .parallel = &glcd_private_st7920_parallel,
    .spi = &glcd_private_st7920_serial,
    .busy_ns = GLCD_US(10), /* firmware in wide use waits no longer */
    .start_ns = GLCD_MS(40),
    .prepare = prepare,
    .chip_size = sizeof(glcd_st7920_chip),
    .power_on = power_on,
    .reset = reset,
    .reset_pulse = GLCD_US(10),
    .draw = draw,
    .trouble = trouble,
    .hookup = &(const glcd_hookup){.size = sizeof(hooked_up), .init = init_driver},
};
