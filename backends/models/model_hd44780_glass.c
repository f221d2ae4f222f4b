/* What the glass of a character panel shows of its controllers' RAM. */
#include <models/private.h>

#include <string.h>

enum {
    DOTS = 5,
    ALL_DOTS = 0x1F,
    TALL_CELL = 11,
    BLINK_COMMANDS = 10240 /* half a blink is 102,400 periods, and a command is 10 */
};

/* Where a cell of the glass hangs on the controllers. */
typedef struct {
    int chip, line, position;
} place;

static place place_of(const glcd_panel *panel, int column, int row)
{
    if (panel->split) {
        int half = panel->columns / 2;
        return (place){0, column / half, column % half};
    }
    if (panel->chips > 1) {
        return (place){row / 2, row % 2, column};
    }
    return (place){0, row % 2, column + row / 2 * panel->columns};
}

static int address_of(const glcd_hd44780_chip *chip, place cell)
{
    int position = cell.position + chip->shift;
    return chip->two_lines ? cell.line * 0x40 + position % 40 : position % 80;
}

int glcd_model_code_at(const glcd_model *model, int column, int row)
{
    if (column < 0 || column >= model->panel.columns || row < 0 || row >= model->panel.rows) {
        return -1;
    }
    place cell = place_of(&model->panel, column, row);
    const glcd_hd44780_chip *chip = glcd_model_hd44780(model, cell.chip);
    bool shows = chip->on && (chip->two_lines || cell.line == 0) &&
                 glcd_private_model_alive(model, cell.chip);
    return shows ? chip->ddram[address_of(chip, cell)] : -1;
}

/* Fills the dot rows of the character at an address, cursor included. */
static void pattern_of(const glcd_model *model, const glcd_hd44780_chip *chip, int address,
                       glcd_time time, uint8_t *rows)
{
    uint8_t code = chip->ddram[address];
    size_t height = chip->tall_font ? TALL_CELL : GLCD_CELL_HEIGHT;
    if (code < 16) {
        memcpy(rows, &chip->cgram[(code & (chip->tall_font ? 6 : 7)) * 8], height);
    } else {
        uint8_t glyph[TALL_CELL] = {0};
        glcd_private_rom_glyph(model->options.rom, code, glyph);
        memcpy(rows, glyph, height);
    }

    if (address == chip->address && chip->cursor) {
        rows[height - 1] = ALL_DOTS;
    }
    bool is_blink = time / (model->options.busy_ns * BLINK_COMMANDS) % 2 == 1;
    if (address == chip->address && chip->blink && is_blink) {
        memset(rows, ALL_DOTS, height);
    }
}

static void draw_cell(const glcd_model *model, glcd_time time, int column, int row,
                      glcd_glass *glass)
{
    place cell = place_of(&model->panel, column, row);
    const glcd_hd44780_chip *chip = glcd_model_hd44780(model, cell.chip);
    if (!glcd_private_model_alive(model, cell.chip)) {
        return;
    }
    if (!chip->on) {
        /* Contrast that is set for two lines darkens the one that a fresh controller scans. */
        bool is_shaded = !chip->two_lines && cell.line == 0 && model->panel.rows > 1;
        glass->shaded_rows |= (uint8_t)(is_shaded << row);
        return;
    }

    /* In one-line mode, the second line of the glass gets what lies below the eighth dot row. */
    uint8_t rows[2 * GLCD_CELL_HEIGHT] = {0};
    pattern_of(model, chip, address_of(chip, cell), time, rows);
    const uint8_t *shown = chip->two_lines ? rows : rows + cell.line * GLCD_CELL_HEIGHT;
    for (int y = 0; y < glass->cell_height; y++) {
        bool *dots = &glass->pixels[row * glass->cell_height + y][column * GLCD_CELL_WIDTH];
        for (int x = 0; x < DOTS; x++) {
            dots[x] = shown[y] >> (DOTS - 1 - x) & 1;
        }
    }
}

void glcd_private_hd44780_model_draw(const glcd_model *model, glcd_time time, glcd_glass *glass)
{
    if (model->panel.rows == 1 && !model->panel.split && glcd_model_hd44780(model, 0)->tall_font) {
        glass->height = glass->cell_height = TALL_CELL;
    }
    for (int row = 0; row < model->panel.rows; row++) {
        for (int column = 0; column < model->panel.columns; column++) {
            draw_cell(model, time, column, row, glass);
        }
    }
}
