/* What the parts of a model share. */
#ifndef MODELS_PRIVATE_H
#define MODELS_PRIVATE_H

#include <models/chips.h>
#include <models/controller.h>

enum {
    GLCD_MODEL_LINES = 16,
    GLCD_ROM_GLYPH_ROWS = 10
};

/* The latest pulse on an E line. */
typedef struct glcd_strobe {
    glcd_time rose, fell;
    unsigned chips;      /* that it reached */
    uint8_t data_lines;  /* that it wrote */
    bool checked;        /* the host made it, so its timing counts */
    bool has_contention; /* reported already */
} glcd_strobe;

typedef struct glcd_i2c_state {
    bool addressed, reading;
    bool wants_control, single, is_data; /* from an OLED's control byte */
} glcd_i2c_state;

struct glcd_model {
    const glcd_controller *controller;
    void *chips; /* an array of what the controller keeps for each chip */
    glcd_panel panel;
    glcd_model_options options; /* with the defaults filled in */
    glcd_model_damage damage;
    glcd_model_counts counts;
    uint32_t noise;
    uint8_t backlight;
    unsigned switched_on; /* a bit for each chip that has ever been */
    bool muted;           /* the host is not to blame for what happens now */
    bool forced;          /* a stray pulse: busy chips take it too */

    glcd_lines host_levels;
    uint8_t host_driven;
    glcd_lines lines; /* as the chips see them */
    glcd_time changed_at[GLCD_MODEL_LINES];
    glcd_strobe strobes[2];

    glcd_i2c_state i2c;
    uint8_t port; /* of the backpack */
};

/* model.c */
void glcd_private_model_fault(glcd_model *model, glcd_fault_kind kind, glcd_time time,
                              uint64_t measured, uint64_t needed);
/* Reports a fault if `measured` falls short of `needed`. */
void glcd_private_model_require(glcd_model *model, glcd_fault_kind kind, glcd_time time,
                                uint64_t measured, uint64_t needed);
/* Reports a fault if an access comes at a bad time, and returns false if the chip drops it. */
bool glcd_private_model_accepts(glcd_model *model, const glcd_chip_busy *busy, glcd_time time);
glcd_chip_busy glcd_private_model_starting(const glcd_model *model, glcd_time time);
void glcd_private_model_wrote(glcd_model *model, bool is_data);
/* The chip, if the model has one of that index and its controller has that hookup; or NULL. */
const void *glcd_private_model_chip(const glcd_model *model, const glcd_hookup *hookup, int index);
void glcd_private_model_noise(glcd_model *model, void *ram, size_t size);
bool glcd_private_model_alive(const glcd_model *model, int chip);

/* model_lines.c: takes the host's lines as they are, with no edges, as at power-on. */
void glcd_private_model_settle(glcd_model *model);
/* The panel's side of the data lines, with no check of the read delay. */
uint8_t glcd_private_model_output(const glcd_model *model, glcd_time time);
/*
 * Ends a cycle on a bus of eight lines or four. True if that completed an access that the chip
 * takes; the byte of a write is then in `byte`.
 */
bool glcd_private_model_gather(glcd_model *model, glcd_nibbles *nibbles, bool eight_bit,
                               const glcd_chip_busy *busy, glcd_time time, uint8_t *byte);

/* model_serial.c: CS has changed. */
void glcd_private_model_select(glcd_model *model, glcd_time time);

/* model_pcf8574.c */
void glcd_private_backpack_power_on(glcd_model *model);
void glcd_private_backpack_write(glcd_model *model, glcd_time time, uint8_t port);
uint8_t glcd_private_backpack_read(const glcd_model *model, glcd_time time);

/* model_hd44780_glass.c */
void glcd_private_hd44780_model_draw(const glcd_model *model, glcd_time time, glcd_glass *glass);

/* model_hd44780_rom.c: rows from the top, bit 4 leftmost. False if the model lacks the glyph. */
bool glcd_private_rom_glyph(glcd_model_rom rom, uint8_t code, uint8_t rows[GLCD_ROM_GLYPH_ROWS]);

#endif
