/*
 * A model of a whole panel: its controllers, their RAM, and the glass.
 *
 * The host calls in with the time of each event, which never goes back. The model checks the
 * datasheet's timing, reports each breach, and drops what the chip would drop. A cycle that only
 * breaks the bus timing still takes effect, so that there is a picture to look at.
 */
#ifndef MODELS_MODEL_H
#define MODELS_MODEL_H

#include <models/fault.h>
#include <models/glass.h>

/* The lines of a panel, as bits of a glcd_lines. */
enum {
    GLCD_LINES_DATA = 0xFF, /* D0 to D7 */
    GLCD_LINE_RS = 1 << 8,  /* D/C on SPI */
    GLCD_LINE_RW = 1 << 9,
    GLCD_LINE_E = 1 << 10,
    GLCD_LINE_E2 = 1 << 11,  /* the lower half of a 40x4 */
    GLCD_LINE_CS1 = 1 << 12, /* CS on SPI */
    GLCD_LINE_CS2 = 1 << 13,
    GLCD_LINE_CS3 = 1 << 14,
    GLCD_LINE_RST = 1 << 15 /* active low: pass it high where it is not wired */
};
typedef uint32_t glcd_lines;

/* How the select lines of a KS0108 module reach its chips. */
typedef enum glcd_model_selects {
    GLCD_MODEL_SELECTS_HIGH,           /* a line for each chip, active high */
    GLCD_MODEL_SELECTS_LOW,            /* a line for each chip, active low */
    GLCD_MODEL_SELECTS_ONE_LINE,       /* CS1 low is left, high is right */
    GLCD_MODEL_SELECTS_ENCODED,        /* CS1,CS2: 00 left, 01 middle, 10 right, 11 none */
    GLCD_MODEL_SELECTS_ENCODED_SWAPPED /* CS1,CS2: 00 left, 10 middle, 01 right, 11 none */
} glcd_model_selects;

typedef enum glcd_model_rom {
    GLCD_MODEL_ROM_A00,
    GLCD_MODEL_ROM_A02,
    GLCD_MODEL_ROM_CYRILLIC
} glcd_model_rom;

/* The PCF8574 board between the I2C bus and an HD44780. */
typedef enum glcd_model_backpack {
    GLCD_MODEL_BACKPACK_NONE,
    GLCD_MODEL_BACKPACK_COMMON,  /* RS P0, RW P1, E P2, D4-D7 P4-P7; backlight P3, high is on */
    GLCD_MODEL_BACKPACK_LCM1602, /* the same, but low is on */
    GLCD_MODEL_BACKPACK_MJKDZ,   /* RS P6, RW P5, E P4, D4-D7 P0-P3; backlight P7, low is on */
    GLCD_MODEL_BACKPACK_LCDXIO   /* RS P4, RW P5, E P6, D4-D7 P0-P3; the backlight is always on */
} glcd_model_backpack;

/* All zeros is a common module. What does not apply to the panel is ignored. */
typedef struct glcd_model_options {
    glcd_fault_fn *on_fault;
    void (*on_write)(void *context); /* after each command or data byte that took effect */
    void *context;
    uint32_t seed; /* of the noise in RAM */
    bool lenient;  /* a chip that is busy, starting or not yet reset reports an access, but takes it
                    */

    /*
     * How long a command keeps a chip busy. The controller's usual time if 0. An HD44780's clock
     * follows from it.
     */
    glcd_time busy_ns;
    /* How long it ignores writes after power-on or reset. The usual time if 0. */
    glcd_time start_ns;

    glcd_model_selects selects;
    bool swapped; /* the KS0108 that should be leftmost is rightmost, and the other way round */

    uint32_t clock_khz; /* of an HD44780: 270 if 0; 190 is the slowest in the datasheet */
    glcd_time clear_ns; /* of its clear and home: 410 periods if 0 */
    bool clone_timing;  /* checks the bus timing that its clones need, which is slower */
    glcd_model_rom rom;
    glcd_model_backpack backpack;

    bool external_vcc; /* the glass of an OLED has a supply of its own, and needs no charge pump */

    uint8_t address;  /* on I2C: 0x27 for a backpack and 0x3C for an OLED if 0 */
    uint32_t i2c_khz; /* the fastest clock it takes: 100 for a backpack and 400 for an OLED if 0 */
} glcd_model_options;

typedef struct glcd_model glcd_model;

/*
 * Powers a panel on at time 0, with RST high and the other lines low. `options` may be NULL. Where
 * panel and options cannot go together, it returns NULL and puts the cause in `error`.
 */
glcd_model *glcd_model_new(const glcd_panel *panel, const glcd_model_options *options,
                           char error[GLCD_MESSAGE_SIZE]);
void glcd_model_free(glcd_model *model);

/* ---- Parallel bus; also D/C, CS and RST of a serial one ---- */

/*
 * Sets the levels of all lines at once. `driven` has a bit for each data line that the host drives;
 * an HD44780 pulls the others up.
 */
void glcd_model_set_lines(glcd_model *model, glcd_time time, glcd_lines levels, uint8_t driven);

/* The data lines that the panel drives now. A stuck line counts as driven. */
uint8_t glcd_model_driven(const glcd_model *model);

/*
 * The host samples the data lines; only the bits of glcd_model_driven mean anything. Sooner than
 * the read delay after E rose, that is a fault, but the bits are right.
 */
uint8_t glcd_model_read(glcd_model *model, glcd_time time);

/* ---- I2C and SPI, a byte at a time; `time` is that of a byte's last clock ---- */

/* A start or repeated start, and a 7-bit address. True if the panel acknowledges. */
bool glcd_model_i2c_start(glcd_model *model, glcd_time time, uint8_t address, bool read);
bool glcd_model_i2c_write(glcd_model *model, glcd_time time, uint8_t byte);
uint8_t glcd_model_i2c_read(glcd_model *model, glcd_time time);
void glcd_model_i2c_stop(glcd_model *model, glcd_time time);

/* The panel takes the byte if CS selects it: as data if D/C is high. */
void glcd_model_spi_write(glcd_model *model, glcd_time time, uint8_t byte);

/* Report a fault if the clock of the bus is too fast for the panel. */
void glcd_model_check_i2c_clock(glcd_model *model, glcd_time time, glcd_time period);
void glcd_model_check_spi_clock(glcd_model *model, glcd_time time, glcd_time period);

/* ---- What there is to see ---- */

/* The time sets the phase of a blinking cursor, and how far an OLED has scrolled. */
void glcd_model_glass(const glcd_model *model, glcd_time time, glcd_glass *glass);

/* For a backlight that is not on a backpack. It starts at 255. */
void glcd_model_set_backlight(glcd_model *model, uint8_t level);

/*
 * Says in a sentence what keeps the panel, or a part of it, from showing its RAM: "the panel was
 * never set up: no command reached it". False, and an empty text, if nothing does.
 */
bool glcd_model_diagnose(const glcd_model *model, char text[GLCD_MESSAGE_SIZE]);

/* True once every chip has been switched on, even if it is off again now. */
bool glcd_model_was_set_up(const glcd_model *model);

typedef struct glcd_model_counts {
    unsigned long commands, data_writes; /* bytes that took effect, once however many chips */
    unsigned long status_reads, data_reads;
    unsigned long faults;
} glcd_model_counts;

glcd_model_counts glcd_model_count(const glcd_model *model);

/* ---- Fault injection ---- */

/* All zeros is a sound panel. */
typedef struct glcd_model_damage {
    bool absent;        /* unplugged; it powers on afresh when it is back */
    uint8_t dead_chips; /* a bit for each KS0108 or HD44780, from the first, that does nothing */
    glcd_lines stuck_low, stuck_high;
    glcd_lines bridged; /* shorted together: where they differ, low wins */
    bool nack;          /* acknowledges nothing on I2C, but keeps its state */
} glcd_model_damage;

/* Replaces the damage from now on. */
void glcd_model_set_damage(glcd_model *model, glcd_time time, const glcd_model_damage *damage);

/* The panel loses its modes and its RAM, and powers on afresh. */
void glcd_model_power_dip(glcd_model *model, glcd_time time);

/*
 * Noise pulses E once, with the other lines as they are, even on a busy chip. That is no fault of
 * the host's, and none is reported.
 */
void glcd_model_stray_pulse(glcd_model *model, glcd_time time);

#endif
