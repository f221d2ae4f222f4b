/* As <models/chips.h>, for the ST7565 and its kin and for the PCD8544. */
#ifndef MODELS_LCD_CHIPS_H
#define MODELS_LCD_CHIPS_H

#include <models/chips.h>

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

/* Each is NULL unless the model has such a chip. */
const glcd_st7565_chip *glcd_model_st7565(const glcd_model *model);
const glcd_pcd8544_chip *glcd_model_pcd8544(const glcd_model *model);

#endif
