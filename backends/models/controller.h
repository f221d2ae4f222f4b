/*
 * All that the desktop and glcdsim know of a controller. Each model's file fills in one
 * glcd_controller, and controllers.c lists them.
 */
#ifndef MODELS_CONTROLLER_H
#define MODELS_CONTROLLER_H

#include <glcdkit/display.h>
#include <glcdkit/font_format.h>
#include <models/wires.h>

/* The least that each part of a bus cycle may last, in ns. */
typedef struct glcd_bus_timing {
    uint16_t e_cycle, e_high, e_low;
    uint16_t address_setup, address_hold;
    uint16_t data_setup, data_hold;
    uint16_t read_delay;
} glcd_bus_timing;

/* A parallel bus of RS, RW, E and the data lines. The model checks its timing. */
typedef struct glcd_parallel_port {
    bool has_four_bits; /* it can do without D0 to D3 */
    bool pulls_up_data;
    /* Its selects, or its second E line. May be NULL. */
    glcd_lines (*more_lines)(const glcd_panel *panel, glcd_model_selects selects);
    const glcd_bus_timing *(*timing)(const glcd_model *model);
    /* A bit for each chip that a pulse on `strobe` reaches. NULL if each has its own E line. */
    unsigned (*selected)(const glcd_model *model, glcd_lines strobe, glcd_lines lines);
    uint8_t (*data_lines)(const glcd_model *model, int chip);
    /* What the chip puts out during a read. */
    uint8_t (*output)(const glcd_model *model, int chip, glcd_time time);
    /* Ends a read or a write as E falls. True if that completed a byte. */
    bool (*end_cycle)(glcd_model *model, int chip, glcd_time time);
} glcd_parallel_port;

/* A command or a data byte, at the time of its last clock. */
typedef void glcd_byte_fn(glcd_model *model, glcd_time time, bool is_data, uint8_t byte);

/* A clock and a data line, sampled as the clock rises, with bit 7 first. */
typedef struct glcd_spi_port {
    glcd_time shortest_period;
    bool lacks_dc;       /* it tells commands from data in the bytes, so ignore `is_data` */
    bool is_cs_high;     /* CS is active high */
    glcd_byte_fn *write; /* while it is selected */
    /* These may be NULL: a byte while it is not selected, and each change of CS. */
    glcd_byte_fn *overhear;
    void (*select)(glcd_model *model, glcd_time time, bool is_selected);
} glcd_spi_port;

/* I2C, where a control byte tells commands from data. */
typedef struct glcd_i2c_port {
    glcd_byte_fn *write;
    uint8_t (*read)(glcd_model *model, bool is_data);
} glcd_i2c_port;

/* What the desktop sets a driver up with. */
typedef struct glcd_hookup_setup {
    const glcd_panel *panel;
    glcd_wires *wires;
    uint8_t *buffer; /* `size` bytes are for pixels; there is room behind them for any extras */
    size_t size;
    glcd_model_rom rom;
    const glcd_font *rom_font;

    /*
     * For a real panel, one of these buses takes the place of the wires. The driver then keeps the
     * pace of the slowest chips.
     */
    const glcd_i2c_bus *i2c;
    const glcd_spi_bus *spi;
    const glcd_st7920_bus *st7920;
    const glcd_hd44780_bus *hd44780;
    const glcd_ks0108_bus *ks0108;
    uint8_t address; /* on I2C; the usual one if 0 */
} glcd_hookup_setup;

/* The real driver, as the desktop runs it against the model. */
typedef struct glcd_hookup {
    size_t size; /* of `driver`: the driver's struct first, and then perhaps its bus */
    glcd_status (*init)(void *driver, const glcd_hookup_setup *setup);
    /* NULL where the light has a pin of its own. */
    void (*set_backlight)(void *driver, uint8_t level);
    /* NULL where it cannot scroll. It is called only on a panel of 64 lines. */
    glcd_status (*set_start_line)(void *driver, uint8_t line);
} glcd_hookup;

/* A name for --panel. It may also be given with its size, as in ks0108-128x64. */
typedef struct glcd_named_panel {
    const char *name;
    glcd_panel panel; /* `controller` is filled in, and `chips` is 1 if left out */
} glcd_named_panel;

struct glcd_controller {
    const glcd_named_panel *panels; /* up to one without a name */
    /* For a family such as "hd44780-COLSxROWS": makes the panel of a size, or returns false. */
    const char *family, *largest;
    bool (*of_size)(int across, int down, glcd_panel *panel);

    glcd_glass_kind glass;
    const char *backlight; /* its usual colour, as --backlight names it; may be NULL */

    /* NULL for each bus that it lacks. */
    const glcd_parallel_port *parallel;
    const glcd_spi_port *spi;
    const glcd_i2c_port *i2c;
    bool takes_backpack; /* a PCF8574 can bring its parallel bus to I2C */

    /* These stand in for the options that are 0. */
    glcd_time busy_ns, start_ns;
    uint8_t address;
    uint32_t i2c_khz;
    /* May be NULL. Fills in other options. Returns why there is no such module, or NULL. */
    const char *(*prepare)(const glcd_panel *panel, glcd_model_options *options);

    size_t chip_size; /* of the registers and RAM of one chip, which start as zeros */
    void (*power_on)(glcd_model *model, glcd_time time);
    /* NULL without an RST line. Called as RST falls, and again as it rises. */
    void (*reset)(glcd_model *model, glcd_time time);
    glcd_time reset_pulse;
    void (*draw)(const glcd_model *model, glcd_time time, glcd_glass *glass);
    /* What keeps a chip that was switched on from showing its RAM; NULL if nothing. */
    const char *(*trouble)(const glcd_model *model, int chip);

    const glcd_hookup *hookup;
};

/* Up to a NULL. */
extern const glcd_controller *const glcd_controllers[];

/* For the desktop's calls that hand out a driver. */
extern const glcd_hookup glcd_ks0108_hookup, glcd_hd44780_hookup, glcd_oled_hookup;

#endif
