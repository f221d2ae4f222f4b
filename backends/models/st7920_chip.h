/* What the two files of the ST7920's model share. */
#ifndef MODELS_ST7920_CHIP_H
#define MODELS_ST7920_CHIP_H

#include <models/private.h>

typedef enum glcd_st7920_ram {
    GLCD_ST7920_TEXT,
    GLCD_ST7920_GLYPHS,
    GLCD_ST7920_ICONS, /* which no 128x64 glass shows */
    GLCD_ST7920_PIXELS
} glcd_st7920_ram;

typedef struct glcd_st7920_chip {
    /* Each is made of words of two bytes, with bit 7 of the first leftmost. */
    uint8_t text[128], glyphs[128], icons[32], pixels[64][32];
    glcd_st7920_ram ram;
    uint8_t word, row;
    bool has_row;     /* the next address of pixels is the word */
    bool second_byte; /* of the word */
    uint8_t first_byte;

    bool on, graphics, standby, extended, eight_bit, decrement, scroll_mode;
    uint8_t scroll, reversed_lines;
    glcd_chip_busy busy;

    glcd_nibbles nibbles;
    uint8_t latch; /* what the next data read returns */

    /* The serial bus. */
    uint8_t held; /* the bits of a byte so far */
    uint8_t ones; /* in a row */
    uint8_t bit;  /* the next, counted from the first of an opener; 0 while none has come */
    bool is_read, is_data;
    unsigned overheard; /* bytes, since it was last selected */
} glcd_st7920_chip;

static inline glcd_st7920_chip *chip_of(const glcd_model *model)
{
    return model->chips;
}

/* These take a whole byte that the chip has accepted. */
void glcd_private_st7920_model_write(glcd_model *model, glcd_time time, bool is_data, uint8_t byte);
void glcd_private_st7920_model_read(glcd_model *model, glcd_time time);

extern const glcd_spi_port glcd_private_st7920_serial;
extern const glcd_parallel_port glcd_private_st7920_parallel;

#endif
