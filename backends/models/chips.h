/* The registers and RAM of the controllers in a model, for tests that look behind the glass. */
#ifndef MODELS_CHIPS_H
#define MODELS_CHIPS_H

#include <models/model.h>

/* A chip takes nothing but a status read from `since` up to `until`. */
typedef struct glcd_chip_busy {
    glcd_time since, until;
    bool starting; /* after power-on or reset, and not after a command */
} glcd_chip_busy;

/* A byte that comes over four data lines, high nibble first. */
typedef struct glcd_nibbles {
    bool half_done; /* the next nibble is a low one */
    uint8_t high;
    bool high_dropped; /* it came while the chip was busy */
} glcd_nibbles;

typedef struct glcd_ks0108_chip {
    uint8_t ram[8][64];
    uint8_t page, column, start_line;
    uint8_t latch; /* what the next data read returns */
    bool on;
    glcd_chip_busy busy;
} glcd_ks0108_chip;

typedef struct glcd_hd44780_chip {
    uint8_t ddram[128]; /* by address */
    uint8_t cgram[64];
    uint8_t address;
    bool in_cgram;
    uint8_t shift; /* how far the display has moved left */
    bool increment, shift_on_write;
    bool on, cursor, blink;
    bool eight_bit, two_lines, tall_font;
    glcd_nibbles nibbles;
    uint8_t latch; /* what the next data read returns */
    glcd_chip_busy busy;

    uint8_t old_address;
    glcd_time old_address_until; /* the counter moves a little after the busy flag falls */
} glcd_hd44780_chip;

typedef enum glcd_oled_addressing {
    GLCD_OLED_HORIZONTAL,
    GLCD_OLED_VERTICAL,
    GLCD_OLED_PAGED
} glcd_oled_addressing;

typedef struct glcd_oled_scroll {
    bool active, left;
    uint8_t first_page, last_page;
    uint8_t rows_per_step, fixed_rows, moving_rows;
    uint16_t frames_per_step;
    glcd_time since;
} glcd_oled_scroll;

typedef struct glcd_oled_chip {
    uint8_t ram[16][132]; /* by segment: but for an SH1107, the remap works as data is written */
    glcd_oled_addressing addressing;
    uint8_t page, column;
    uint8_t first_page, last_page, first_column, last_column;
    uint8_t page_mode_column; /* where a page's end leads back to */
    uint8_t start_line, offset, multiplex, com_pins, contrast;
    bool on, charge_pump, inverted, all_on, segment_remap, com_reversed, zoomed;
    bool inner_reference, locked;
    glcd_oled_scroll scroll;
    glcd_chip_busy busy;

    uint8_t command[8], command_length; /* one that still lacks arguments */
    bool modifying;                     /* SH110x read-modify-write */
    uint8_t modify_column;
    uint8_t latch;
} glcd_oled_chip;

typedef struct glcd_st7565_chip {
    uint8_t ram[9][132]; /* by segment: the columns are reversed as data is written */
    uint8_t page, column, start_line;
    uint8_t supply; /* a bit for each of its three stages */
    uint8_t ratio, contrast;
    bool on, all_on, inverted, columns_reversed, rows_reversed, bias_7;
    uint8_t awaiting;      /* a command that lacks its argument, or 0 */
    uint8_t modify_column; /* where a read-modify-write began */
    glcd_chip_busy busy;
} glcd_st7565_chip;

typedef struct glcd_pcd8544_chip {
    uint8_t ram[6][84];
    uint8_t page, column;
    uint8_t contrast, bias;
    bool was_reset, powered, vertical, extended;
    bool shown, inverted; /* inverted but not shown: every pixel is on */
} glcd_pcd8544_chip;

/* Each is NULL unless the model has such a chip. KS0108s count in the order of their selects. */
const glcd_ks0108_chip *glcd_model_ks0108(const glcd_model *model, int index);
const glcd_hd44780_chip *glcd_model_hd44780(const glcd_model *model, int index);
const glcd_oled_chip *glcd_model_oled(const glcd_model *model);
const glcd_st7565_chip *glcd_model_st7565(const glcd_model *model);
const glcd_pcd8544_chip *glcd_model_pcd8544(const glcd_model *model);

/* The code in a cell of a character panel, after any display shift; -1 if it shows none. */
int glcd_model_code_at(const glcd_model *model, int column, int row);

#endif
