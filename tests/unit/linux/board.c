/*
 * Linked into a program, this wires the fake kernel as the command line says, and describes the
 * real panel at the end: its glass in device.pbm, and the rest in device.txt. From the environment:
 *
 *     PANEL, PINS       for a program without such options
 *     UNPLUG_MS, PLUG_MS, SIGINT_MS    when that happens
 *     PRESSES_MS        times at which the button on line 22 is pressed, parted by spaces
 */
#include "kernel.h"

#include <glcd_host/picture.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

/* True once, when the time in this variable has come. */
static bool is_time(const char *name)
{
    const char *ms = getenv(name);
    return ms != NULL && kernel.now >= GLCD_MS(strtoul(ms, NULL, 10)) && unsetenv(name) == 0;
}

static void follow_plan(void)
{
    if (is_time("UNPLUG_MS")) {
        kernel_unplug(true);
    }
    if (is_time("PLUG_MS")) {
        kernel_unplug(false);
    }
    if (is_time("SIGINT_MS")) {
        raise(SIGINT);
    }
}

static void describe(void)
{
    static uint8_t ink[GLCD_MAX_SIZE * GLCD_MAX_SIZE];
    const glcd_glass *glass = kernel_glass();
    for (int i = 0; i < glass->width * glass->height; i++) {
        ink[i] = glass->pixels[i / glass->width][i % glass->width];
    }
    glcd_host_save_pbm("device.pbm", ink, glass->width, glass->height);
    FILE *out = fopen("device.txt", "w");
    fprintf(out, "fault %s\nopen %d\nlevels %04X\nlight %d\ncalls %lu\nms %lu\n",
            kernel.fault[0] != '\0' ? kernel.fault : "none", kernel.open_files,
            kernel.levels & 0xFFFF, glass->brightness, kernel.calls,
            (unsigned long)(kernel.now / GLCD_MS(1)));
    fclose(out);
}

static const char *option(char **argv, const char *name, const char *otherwise)
{
    for (; argv[0] != NULL && argv[1] != NULL; argv++) {
        if (strcmp(argv[0], name) == 0) {
            return argv[1];
        }
    }
    return otherwise;
}

/* glibc gives a constructor the arguments of main. */
__attribute__((constructor)) static void power_on(GLCD_UNUSED int argc, char **argv)
{
    const char *panel = getenv("PANEL");
    const char *pins = option(argv, "--pins", getenv("PINS"));
    bool is_on_i2c = strcmp(option(argv, "--device", ""), KERNEL_I2C) == 0;
    const char *address = pins != NULL ? strstr(pins, "address=") : NULL;
    glcd_model_options options = {
        .backpack = is_on_i2c ? GLCD_MODEL_BACKPACK_COMMON : GLCD_MODEL_BACKPACK_NONE,
        .address = address != NULL ? (uint8_t)strtoul(strchr(address, '=') + 1, NULL, 0) : 0,
    };
    kernel_start(panel != NULL ? panel : option(argv, "--panel", "ks0108"), pins, &options);
    char *presses = getenv("PRESSES_MS");
    for (unsigned long ms; presses != NULL && (ms = strtoul(presses, &presses, 10)) != 0;) {
        kernel_edge(GLCD_MS(ms), 22, true);
        kernel_edge(GLCD_MS(ms + 100), 22, false);
    }
    kernel.on_poll = follow_plan;
    signal(SIGINT, SIG_DFL); /* a shell's background jobs ignore it */
    atexit(describe);
}
