/*
 * What the files of this folder share. Each includes it first, and compiles to nothing for a chip
 * without an operating system. None may be named as a header of the kernel's <linux/...> is.
 */
#ifndef LINUX_LINUX_PRIVATE_H
#define LINUX_LINUX_PRIVATE_H

#ifndef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700 /* NOLINT(bugprone-reserved-identifier): that is how POSIX is chosen */
#endif

#include <glcdkit/linux.h>

/* The desktop keeps its settings with this code on any such system. */
#if defined(__unix__) || defined(__APPLE__)
#define HAS_POSIX
#endif

/* The names in a wiring. Those of the contacts are in the order of their bits in glcd_controls. */
enum {
    LINE_D0,
    LINE_RS = LINE_D0 + 8,
    LINE_E,
    LINE_E2,
    LINE_CS1,
    LINE_CS2,
    LINE_CS3,
    LINE_DC,
    LINE_CS,
    LINE_RESET,
    LINE_BACKLIGHT,
    LINE_UP,
    LINE_BACK = LINE_UP + 5,
    LINE_COUNT = LINE_UP + 8,
    OPTION_KHZ = LINE_COUNT,
    OPTION_ADDRESS,
    OPTION_MAX_WRITE,
    OPTION_CHIP,
    NAME_COUNT
};

#define BIT(name) (UINT32_C(1) << (name))
#define ALL_LINES (BIT(LINE_COUNT) - 1)
#define CONTACTS (UINT32_C(0xFF) << LINE_UP)

/* ---- linux_error.c. Each call returns the status that belongs to the cause. ---- */

glcd_status glcd_private_linux_status(const glcd_linux_error *error);
glcd_status glcd_private_linux_clear(glcd_linux_error *error);
__attribute__((format(printf, 3, 4))) glcd_status
glcd_private_linux_fail(glcd_linux_error *error, glcd_linux_cause cause, const char *format, ...);

/* For an errno value from a device. `kind` is "i2c", "spi" or "gpio", as their groups are named. */
glcd_status glcd_private_linux_explain(glcd_linux_error *error, int number, const char *path,
                                       const char *kind);

/* ---- linux_time.c ---- */

uint64_t glcd_private_linux_ms(void);

/* At least this long, whatever signals come. It fits a bus's `wait_us`, and ignores `context`. */
void glcd_private_linux_wait_us(void *context, uint16_t microseconds);

/* ---- linux_wiring.c ---- */

/* `needed` and `optional` have a BIT for each name. `text` may be NULL. */
glcd_status glcd_private_linux_parse(glcd_private_linux_lines *lines, const char *text,
                                     uint32_t needed, uint32_t optional, glcd_linux_error *error);
const char *glcd_private_linux_name(int name);

/* ---- linux_gpio.c ---- */

/* Requests the lines unless they are held: contacts as inputs, and any others at their `levels`. */
glcd_status glcd_private_linux_claim(glcd_private_linux_lines *lines, glcd_linux_error *error);

/* Gives the lines in `mask` these levels. Those that are not wired are left out. 0, or errno. */
int glcd_private_linux_put(glcd_private_linux_lines *lines, uint32_t mask, uint32_t levels);
int glcd_private_linux_get(const glcd_private_linux_lines *lines, uint32_t *levels);

const char *glcd_private_linux_chip_name(const glcd_private_linux_lines *lines);

/* Closes the descriptor if it is open, and makes it -1. */
void glcd_private_linux_release(int *fd);

/* ---- linux_device.c ---- */

/* Starts the device afresh, with nothing open. */
glcd_status glcd_private_linux_prepare(glcd_linux_device *device, const char *path,
                                       const char *wiring, uint32_t needed, uint32_t optional);

/* glcd_private_linux_put for a device. A failure closes it, and every later call fails too. */
glcd_status glcd_private_linux_set(glcd_linux_device *device, uint32_t mask, uint32_t levels);

/* Where RST is wired, holds it low for 10 us and then waits as long again. */
void glcd_private_linux_pulse_reset(glcd_linux_device *device);

/* ---- linux_i2c.c ---- */

/* Writes wait from the first call to the second. If any failed, the display is told. */
void glcd_private_linux_hold(glcd_linux_device *device);
glcd_status glcd_private_linux_flush(glcd_linux_device *device, glcd_display *display,
                                     glcd_status status);

/* ---- linux_eeprom.c ---- */

/* From now on saves reach no file. */
void glcd_private_linux_forget_eeprom_file(void);

#endif
