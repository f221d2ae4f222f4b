/* The OLED modules. Each one's modes open with NOPs, for a command that still awaits arguments. */
#include <ssd1306/ssd1306_module.h>

#define MODULE(name) const glcd_ssd1306_module name GLCD_PRIVATE_FLASH_IN("." #name)

/* clang-format off */
#define SIX_NOPS NOP, NOP, NOP, NOP, NOP, NOP
#define SHOW_RAM 0xA4
#define NO_SCROLLING 0x2E
#define NO_FADING 0x23, 0x00
#define NO_ZOOM 0xD6, 0x00
#define SCANNED_LINES(count) 0xA8, (count) - 1
#define LINE_OFFSET(lines) 0xD3, lines
#define CLOCK(value) 0xD5, value
#define PRECHARGE(value) 0xD9, value
#define REST_LEVEL(value) 0xDB, value

/* The glass takes its rows from one side of the chip, or from both in turn. */
#define ONE_SIDE 0xDA, 0x02
#define BOTH_SIDES 0xDA, 0x12

/* What sets the pixels' current: a resistor on the module, or one in the chip. */
#define OUTER_REFERENCE NOP, NOP
#define INNER_REFERENCE 0xAD, 0x30

#define SSD1306(across, down, left, sides, reference, contrast, precharge, rest) {                 \
    .settings = {OFF, 0x8D, 0x14, COLUMNS_REVERSED, ROWS_REVERSED, START_LINE, NOT_INVERTED,       \
                 CONTRAST, contrast, ON},                                                          \
    .modes = {SIX_NOPS, reference, SHOW_RAM, SCANNED_LINES(down), LINE_OFFSET(0), sides,           \
              CLOCK(0x80), PRECHARGE(precharge), REST_LEVEL(rest), ADDRESSING, BY_PAGE,            \
              NO_SCROLLING, NO_FADING, NO_ZOOM},                                                   \
    .width = (across), .height = (down),                                                           \
    .column = (left), .flipped_column = 128 - (across) - (left),                                   \
    .pump_bit = 0x04, .first_while_lit = AT_PUMP, .spi_mhz = 10, .fills_a_window = (across) == 128}

/* Its glass lies in the middle of 132 columns. */
#define SH1106(down, sides) {                                                                      \
    .settings = {OFF, 0xAD, 0x8B, COLUMNS_REVERSED, ROWS_REVERSED, START_LINE, NOT_INVERTED,       \
                 CONTRAST, GLCD_SSD1306_DEFAULT_CONTRAST, ON},                                     \
    .modes = {SIX_NOPS, SIX_NOPS, SIX_NOPS, NOP, SHOW_RAM, SCANNED_LINES(down), LINE_OFFSET(0),    \
              sides, CLOCK(0x80)},                                                                 \
    .width = 128, .height = (down), .column = 2, .flipped_column = 2,                              \
    .pump_bit = 0x01, .first_while_lit = AT_COLUMN_ORDER, .spi_mhz = 4}

/*
 * It scans columns where the others scan rows, and its start line (0xDC) moves the picture
 * sideways. Narrow glass lies in the middle; with all 128 scanned, one offset holds either way up.
 */
#define SH1107(across) {                                                                           \
    .settings = {OFF, 0xAD, 0x81, COLUMNS_FORWARD, ROWS_FORWARD, NOP, NOT_INVERTED,                \
                 CONTRAST, 0x4F, ON},                                                              \
    .modes = {SIX_NOPS, SIX_NOPS, NOP, NOP, SHOW_RAM, SCANNED_LINES(128),                          \
              LINE_OFFSET((64 + (across) / 2) % 128), 0xDC, 0x00, CLOCK(0x51), PRECHARGE(0x22),    \
              REST_LEVEL(0x35), ADDRESSING},                                                       \
    .width = (across), .height = 128,                                                              \
    .pump_bit = 0x01, .first_while_lit = AT_COLUMN_ORDER, .spi_mhz = 4}

MODULE(glcd_private_ssd1306_128x64) =
    SSD1306(128, 64, 0, BOTH_SIDES, OUTER_REFERENCE, GLCD_SSD1306_DEFAULT_CONTRAST, 0xF1, 0x30);
MODULE(glcd_private_ssd1306_128x32) =
    SSD1306(128, 32, 0, ONE_SIDE, OUTER_REFERENCE, GLCD_SSD1306_DEFAULT_CONTRAST, 0xF1, 0x30);
MODULE(glcd_ssd1306_72x40) = SSD1306(72, 40, 28, BOTH_SIDES, INNER_REFERENCE, 0xAF, 0x22, 0x20);
MODULE(glcd_ssd1306_64x48) = SSD1306(64, 48, 32, BOTH_SIDES, OUTER_REFERENCE, 0xCF, 0x22, 0x00);
MODULE(glcd_ssd1306_64x32) = SSD1306(64, 32, 32, BOTH_SIDES, OUTER_REFERENCE, 0xCF, 0x22, 0x00);
MODULE(glcd_ssd1306_96x16) = SSD1306(96, 16, 0, ONE_SIDE, OUTER_REFERENCE, 0xAF, 0xF1, 0x20);

MODULE(glcd_private_sh1106_128x64) = SH1106(64, BOTH_SIDES);
MODULE(glcd_private_sh1106_128x32) = SH1106(32, ONE_SIDE);

MODULE(glcd_sh1107_64x128) = SH1107(64);
MODULE(glcd_sh1107_128x128) = SH1107(128);

/* It has no charge pump, commands of up to seven arguments, and a lock that 0xFD 0x12 opens. */
MODULE(glcd_ssd1309_128x64) = {
    .settings = {OFF, NOP, NOP, COLUMNS_REVERSED, ROWS_REVERSED, START_LINE, NOT_INVERTED,
                 CONTRAST, 0x6F, ON},
    .modes = {SIX_NOPS, NOP, NOP, NOP, NOP, 0xFD, 0x12, SHOW_RAM, SCANNED_LINES(64), LINE_OFFSET(0),
              BOTH_SIDES, CLOCK(0xA0), PRECHARGE(0xD3), REST_LEVEL(0x20), ADDRESSING, BY_PAGE,
              NO_SCROLLING},
    .width = 128, .height = 64, .first_while_lit = AT_PUMP, .spi_mhz = 10, .fills_a_window = true};
/* clang-format on */
