/*
 * Real panels, buttons and settings on Linux, through i2c-dev, spidev and the GPIO character
 * device. docs/linux.md has the wiring.
 *
 *     static glcd_linux_device device;
 *
 *     if (glcd_linux_open_i2c(&device, "/dev/i2c-1", NULL) != GLCD_OK ||
 *         glcd_ssd1306_init(&oled, &device.bus.i2c, NULL, buffer, sizeof buffer) != GLCD_OK) {
 *         fprintf(stderr, "%s\n", device.error.text);
 *     }
 *
 * A wiring is a text such as "dc=24,reset=25", or NULL for none. It gives each line's number on its
 * GPIO chip, and "cs1=5:low" inverts a line. "chip=LABEL" or "chip=/dev/gpiochipN" names the chip,
 * which is otherwise that of a Raspberry Pi's header.
 */
#ifndef GLCDKIT_LINUX_H
#define GLCDKIT_LINUX_H

#include <glcdkit/app.h>
#include <glcdkit/controls.h>
#include <glcdkit/hd44780_bus.h>
#include <glcdkit/i2c_bus.h>
#include <glcdkit/ks0108_bus.h>
#include <glcdkit/private/linux.h>
#include <glcdkit/spi_bus.h>
#include <glcdkit/st7920_bus.h>
#include <glcdkit/storage.h>

GLCD_BEGIN_DECLS

/* Why a call failed, and the status that it gave. */
typedef enum glcd_linux_cause {
    GLCD_LINUX_FINE,      /* GLCD_OK */
    GLCD_LINUX_BAD_SETUP, /* GLCD_BAD_SETUP: a wrong wiring, or the wrong kind of file */
    GLCD_LINUX_MISSING,   /* GLCD_NO_ANSWER: no such device, or it was unplugged */
    GLCD_LINUX_SILENT,    /* GLCD_NO_ANSWER: the bus works, but the panel does not answer */
    GLCD_LINUX_DENIED,    /* GLCD_BUS_ERROR: no permission */
    GLCD_LINUX_IN_USE,    /* GLCD_BUS_ERROR: a driver or a program holds the line or address */
    GLCD_LINUX_STUCK,     /* GLCD_TIMEOUT: something holds the I2C bus */
    GLCD_LINUX_BROKEN     /* GLCD_BUS_ERROR: any other failure */
} glcd_linux_cause;

/* The latest failure. It is cleared once things work again. */
typedef struct glcd_linux_error {
    glcd_linux_cause cause;
    char text[400]; /* a sentence that says what to do; empty while all is fine */
} glcd_linux_error;

/* ---- Panels ---- */

/* It must not move in memory while it is open. */
typedef struct glcd_linux_device {
    /* For the driver's init call: the member that the open call is named after. */
    union {
        glcd_i2c_bus i2c;
        glcd_spi_bus spi;
        glcd_st7920_bus st7920;
        glcd_hd44780_bus hd44780;
        glcd_ks0108_bus ks0108;
    } bus;
    glcd_backlight backlight; /* for glcd_display_set_backlight: switches the line "backlight" */
    uint8_t address;          /* for the driver's options: "address" in the wiring, or 0 */
    glcd_linux_error error;
    /* Private: */
    const char *path;
    int fd;
    glcd_private_linux_lines lines;
    glcd_private_linux_i2c i2c;
} glcd_linux_device;

/*
 * `path` must last as long as the device. GLCD_BAD_SETUP is final. After any other failure, here or
 * later, the bus opens the device again when the driver next tries, so you may carry on.
 */

/*
 * For an OLED or a backpack. The wiring may give "address", "khz" (the clock or more, since Linux
 * does not tell it; 400 if left out) and "max_write" (the longest write that the adapter takes).
 */
glcd_status glcd_linux_open_i2c(glcd_linux_device *device, const char *path, const char *wiring);

/* It needs "dc", and takes "reset", "cs" (in place of spidev's own), "backlight" and "khz". */
glcd_status glcd_linux_open_spi(glcd_linux_device *device, const char *path, const char *wiring);

/* A serial ST7920 on spidev. It needs "cs", and takes "reset", "backlight" and "khz". */
glcd_status glcd_linux_open_st7920(glcd_linux_device *device, const char *path, const char *wiring);

/*
 * The parallel buses only write: tie RW to ground. `chip` is a label, a path, or NULL.
 *
 * An HD44780 or a parallel ST7920 needs "rs", "e" and "d4" to "d7", and takes "d0" to "d3", "e2",
 * "reset" and "backlight".
 */
glcd_status glcd_linux_open_hd44780(glcd_linux_device *device, const char *chip,
                                    const char *wiring);

/* It needs "rs", "e", "cs1" and "d0" to "d7", and takes "cs2", "cs3", "reset" and "backlight". */
glcd_status glcd_linux_open_ks0108(glcd_linux_device *device, const char *chip, const char *wiring);

/* Puts the lines at rest and lets go of them, also after a failed open call. The picture stays. */
void glcd_linux_close(glcd_linux_device *device);

/*
 * As glcd_render and glcd_app_run, but each does a whole frame, and hands its I2C transfers to the
 * kernel together. The plain calls work too, with two system calls for each run of changes.
 */
glcd_status glcd_linux_render(glcd_linux_device *device, glcd_display *display, glcd_draw_fn *draw,
                              void *state);
glcd_status glcd_linux_step_app(glcd_linux_device *device, glcd_app *app, glcd_event event);

/* ---- Buttons and a knob ---- */

typedef struct glcd_linux_controls {
    glcd_controls controls; /* set its options after the open call */
    glcd_linux_error error;
    /* Private: */
    glcd_private_linux_lines lines;
    glcd_private_linux_replay replay;
} glcd_linux_controls;

/*
 * The wiring takes "up", "down", "left", "right", "select", "back", "knob_a" and "knob_b". Each
 * contact lies between its line and ground. Without "back", a long press of SELECT is BACK. Without
 * any line, the events only tell the time.
 */
glcd_status glcd_linux_open_controls(glcd_linux_controls *controls, const char *wiring);
void glcd_linux_close_controls(glcd_linux_controls *controls);

/*
 * Sleeps until the next press or click, for `most_ms`, or until glcd_linux_is_stopping. The kernel
 * keeps 1,024 edges with their times, so what was done while the program was busy still counts.
 */
glcd_event glcd_linux_wait(glcd_linux_controls *controls, uint16_t most_ms);

/* ---- The loop ---- */

/* From now on Ctrl-C, SIGTERM and SIGHUP do not end the program, but make the next call true. */
void glcd_linux_catch_signals(void);
bool glcd_linux_is_stopping(void);

/*
 * Runs an application until one of those signals, and then closes the device and the controls. It
 * wakes for each event and each period of the top screen, and else every 50 ms. Failures go to
 * standard error, once each, and do not end it. `controls` and `work` may be NULL.
 */
void glcd_linux_run_app(glcd_linux_device *device, glcd_linux_controls *controls, glcd_app *app,
                        void (*work)(uint16_t elapsed_ms));

/* ---- Settings ---- */

/*
 * Fills glcd_eeprom from this file, which each save then replaces whole or not at all. A missing
 * file is blank, and is made at the first save. `path` must last. After a failure, or with NULL,
 * glcd_eeprom is blank and keeps its bytes in memory alone.
 */
glcd_status glcd_linux_open_eeprom(const char *path);

/* The failure of that call or of the latest save. */
const glcd_linux_error *glcd_linux_eeprom_error(void);

GLCD_END_DECLS

#endif
