/*
 * A Raspberry Pi behind the system calls, with the kernel's documented limits and error codes, and
 * a strict model on its wires. The linker's --wrap leads here. No path under /dev gets through, and
 * the clock is its own, in steps of 1 us. Calls take no time but that on the wires, the worst case.
 */
#ifndef UNIT_LINUX_KERNEL_H
#define UNIT_LINUX_KERNEL_H

#include <models/model.h>

#define KERNEL_I2C "/dev/i2c-1"
#define KERNEL_SPI "/dev/spidev0.0"
#define KERNEL_CHIP "/dev/gpiochip15" /* the header's; 11 to 14 are others */

enum {
    KERNEL_LINES = 54
};

typedef struct fake_kernel {
    glcd_time now;
    glcd_model *model;
    glcd_panel panel;
    char fault[GLCD_MESSAGE_SIZE]; /* the first, of the model or in the use of a call */
    unsigned long calls;           /* other than for the clock */
    int open_files;
    glcd_lines levels; /* at the panel */

    /* For a test to set. */
    const char *label;
    unsigned long functions; /* of the I2C adapter */
    unsigned i2c_khz;
    unsigned most_messages, longest_write; /* an adapter's limits; 0 for none */
    bool refuses_empty_writes, lacks_no_cs, lacks_version_2;
    int nack;                    /* the errno of that */
    int open_error, io_error;    /* for every device */
    int held_address, held_line; /* by a driver; -1 for none */
    bool is_unruly;              /* it preempts the process, and signals cut sleeps short */
    void (*on_poll)(void);
} fake_kernel;

extern fake_kernel kernel;

/* Powers a panel on. `wiring` says where its lines lead, as for --pins. `options` may be NULL. */
void kernel_start(const char *panel, const char *wiring, const glcd_model_options *options);

/* Unplugs the adapter with its panel, or brings both back. Open files stay dead. */
void kernel_unplug(bool is_absent);

/* A contact closes or opens. Give them in order of time. */
void kernel_edge(glcd_time time, unsigned line, bool is_closed);

const glcd_glass *kernel_glass(void);

/* Between kernel.c and the devices: each returns as a system call does, but with -errno. */
void kernel_complain(const char *text);
void kernel_drive(glcd_lines mask, glcd_lines levels);
int kernel_i2c(unsigned long request, void *argument);
int kernel_spi(unsigned long request, void *argument);
extern bool kernel_has_own_cs;

#endif
