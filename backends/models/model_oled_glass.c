/* What the glass of an OLED shows of its RAM. It is mounted so that 0xA1 and 0xC8 are upright. */
#include <models/private.h>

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

/* Glass with 64 lines takes them from the chip's two sides in turn; glass with 32, from one. */
static int common_of(const glcd_oled_chip *chip, int height, int y)
{
    int line = height - 1 - y;
    int pad = height == ROWS ? line / 2 + line % 2 * (ROWS / 2) : line;
    if (chip->com_pins & PINS_SWAPPED) {
        pad ^= ROWS / 2;
    }
    return chip->com_pins & PINS_ALTERNATE ? pad % (ROWS / 2) * 2 + pad / (ROWS / 2) : pad;
}

/* The line of RAM that a common output shows; -1 if it is not scanned. */
static int ram_line_of(const glcd_oled_chip *chip, int common, uint64_t scroll_steps)
{
    int row =
        ((chip->com_reversed ? chip->multiplex - common : common) + chip->offset + ROWS) % ROWS;
    if (row > chip->multiplex) {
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

void glcd_private_oled_draw(const glcd_model *model, glcd_time time, glcd_glass *glass)
{
    glcd_oled_chip chip = *glcd_model_oled(model);
    glass->brightness = chip.contrast;
    bool has_power = chip.charge_pump || model->options.external_vcc;
    if (!chip.on || !has_power || !glcd_private_model_alive(model, 0)) {
        return;
    }
    uint64_t steps = glcd_private_oled_scroll(&chip, time);
    int left_segment = model->controller == &glcd_sh1106_controller ? 129 : 127;
    for (int y = 0; y < glass->height; y++) {
        int line = ram_line_of(&chip, common_of(&chip, glass->height, y), steps);
        for (int x = 0; line >= 0 && x < glass->width; x++) {
            bool is_set = chip.ram[line / 8][left_segment - x] >> (line % 8) & 1;
            glass->pixels[y][x] = chip.all_on || is_set != chip.inverted;
        }
    }
}
