/*
 * What the glass of an OLED shows of its RAM. It is mounted so that 0xA1 and 0xC8 are upright, or
 * on an SH1107 0xA0 and 0xC0.
 */
#include <models/model_oled.h>

#include <string.h>

enum {
    ROWS = 64,
    COLUMNS = 128,
    ROW_NS = 146000, /* 54 periods of the 370 kHz oscillator */
    PINS_ALTERNATE = 0x10,
    PINS_SWAPPED = 0x20
};

uint64_t glcd_private_oled_scroll(glcd_oled_chip *chip, glcd_time time)
{
    const glcd_oled_scroll *scroll = &chip->scroll;
    if (!scroll->active) {
        return 0;
    }
    glcd_time frame = (glcd_time)ROW_NS * (chip->multiplex + 1U);
    uint64_t steps = (time - scroll->since) / (frame * scroll->frames_per_step);
    size_t distance = steps % COLUMNS;
    if (scroll->left != chip->segment_remap) {
        distance = COLUMNS - distance;
    }
    for (int page = scroll->first_page; page <= scroll->last_page; page++) {
        uint8_t before[COLUMNS];
        memcpy(before, chip->ram[page], sizeof before);
        for (size_t segment = 0; segment < COLUMNS; segment++) {
            chip->ram[page][(segment + distance) % COLUMNS] = before[segment];
        }
    }
    return steps;
}

/* The common output that drives a line of the glass, counted from its bottom. */
static int common_of(const glcd_oled_chip *chip, const glcd_oled_glass *module, int line)
{
    int pad = module->from_both_sides ? line / 2 + line % 2 * (ROWS / 2) : line;
    if (chip->com_pins & PINS_SWAPPED) {
        pad ^= ROWS / 2;
    }
    return chip->com_pins & PINS_ALTERNATE ? pad % (ROWS / 2) * 2 + pad / (ROWS / 2) : pad;
}

/* Where in the scan of `commons` outputs this one comes; -1 if it is not scanned. */
static int turn_of(const glcd_oled_chip *chip, int common, int commons)
{
    int place = chip->com_reversed ? chip->multiplex - common : common;
    int turn = (place + chip->offset + commons) % commons;
    return turn > chip->multiplex ? -1 : turn;
}

/* The line of RAM that a common output shows; -1 if it is not scanned. */
static int ram_line_of(const glcd_oled_chip *chip, int common, uint64_t scroll_steps)
{
    int row = turn_of(chip, common, ROWS);
    if (row < 0) {
        return -1;
    }
    const glcd_oled_scroll *scroll = &chip->scroll;
    if (row >= scroll->fixed_rows && row < scroll->fixed_rows + scroll->moving_rows) {
        uint64_t moved =
            (uint64_t)(row - scroll->fixed_rows) + scroll_steps * scroll->rows_per_step;
        row = scroll->fixed_rows + (int)(moved % scroll->moving_rows);
    }
    return ((chip->zoomed ? row / 2 : row) + chip->start_line) % ROWS;
}

static bool is_lit(const glcd_oled_chip *chip, int line, int column)
{
    return chip->all_on || (chip->ram[line / 8][column] >> (line % 8) & 1) != chip->inverted;
}

static void draw_by_rows(glcd_oled_chip *chip, const glcd_oled_glass *module, glcd_time time,
                         glcd_glass *glass)
{
    uint64_t steps = glcd_private_oled_scroll(chip, time);
    for (int y = 0; y < glass->height; y++) {
        int line = ram_line_of(chip, common_of(chip, module, glass->height - 1 - y), steps);
        for (int x = 0; line >= 0 && x < glass->width; x++) {
            glass->pixels[y][x] = is_lit(chip, line, module->left - x);
        }
    }
}

/* An SH1107's commons are the columns of its RAM, and its segments the lines. */
static void draw_by_columns(const glcd_oled_chip *chip, const glcd_oled_glass *module,
                            glcd_glass *glass)
{
    for (int x = 0; x < glass->width; x++) {
        int turn = turn_of(chip, module->left + x, COLUMNS);
        for (int y = 0; turn >= 0 && y < glass->height; y++) {
            int line = chip->segment_remap ? glass->height - 1 - y : y;
            glass->pixels[y][x] = is_lit(chip, line, (turn + chip->start_line) % COLUMNS);
        }
    }
}

static bool has_voltage(const glcd_model *model)
{
    return glcd_model_oled(model)->charge_pump || model->options.external_vcc ||
           glcd_private_oled_glass(model)->has_supply;
}

void glcd_private_oled_draw(const glcd_model *model, glcd_time time, glcd_glass *glass)
{
    const glcd_oled_glass *module = glcd_private_oled_glass(model);
    glcd_oled_chip chip = *glcd_model_oled(model);
    bool is_dim = module->lacks_outer_reference && !chip.inner_reference;
    glass->brightness = is_dim ? 0 : chip.contrast;
    if (!chip.on || !has_voltage(model) || !glcd_private_model_alive(model, 0)) {
        return;
    }
    if (module->type == GLCD_OLED_SH1107) {
        draw_by_columns(&chip, module, glass);
    } else {
        draw_by_rows(&chip, module, time, glass);
    }
}

const char *glcd_private_oled_trouble(const glcd_model *model, GLCD_UNUSED int chip)
{
    if (!glcd_model_oled(model)->on) {
        return "is switched off";
    }
    if (!has_voltage(model)) {
        return "is dark: its charge pump is off";
    }
    return glcd_model_oled(model)->all_on ? "is told to light every pixel" : NULL;
}
