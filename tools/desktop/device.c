#include <desktop/device.h>

#include <desktop/terminal.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcdkit/fonts.h>
#include <glcdkit/pcf8574.h>
#include <linux/linux_private.h>
#include <models/controller.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_FRAME = GLCD_MAX_SIZE * GLCD_MAX_SIZE / 8,
    LATE_MS = 20,       /* a frame that is later than this is skipped, */
    MOST_GAP_MS = 100,  /* unless the panel has had none for this long */
    MOST_LAG_MS = 1000, /* beyond this, as at a breakpoint, lost time is not made up for */
    RETRY_MS = 1000     /* of an application, after a failure */
};

struct glcd_device {
    glcd_linux_device port;
    glcd_pcf8574 backpack;
    const glcd_hookup *hookup;
    void *driver; /* starts with its display */
    glcd_app app; /* for its healing and its retries */
    glcd_glass glass;
    int brightness; /* that the panel was given; -1 at first */
    glcd_terminal terminal;
    bool has_begun, has_failed;
    uint64_t start_ms, sent_ms, ended_ms; /* in real time: of the run, and of the latest frame */
    uint8_t buffer[LARGEST_FRAME], shadow[LARGEST_FRAME];
};

/* udev may give a device another name, as a link. */
static bool is_named(const char *path, const char *kind)
{
    char *target = realpath(path, NULL);
    const char *name = strrchr(target != NULL ? target : path, '/');
    bool has_name = name != NULL && strncmp(name + 1, kind, strlen(kind)) == 0;
    free(target);
    return has_name;
}

static bool open_i2c(glcd_device *device, const char *path, const char *pins,
                     glcd_hookup_setup *setup)
{
    const glcd_controller *controller = setup->panel->controller;
    glcd_linux_device *port = &device->port;
    if (controller->i2c == NULL && !controller->takes_backpack) {
        return glcd_host_error(
            "%s is for an OLED or an HD44780: name yours, as with --panel ssd1306", path);
    }
    glcd_linux_open_i2c(port, path, pins);
    if (controller->i2c != NULL) {
        setup->i2c = &port->bus.i2c;
        setup->address = port->address;
    } else {
        glcd_pcf8574_init(&device->backpack, &port->bus.i2c,
                          &(glcd_pcf8574_options){.address = port->address});
        setup->hd44780 = &device->backpack.bus;
    }
    return true;
}

static bool open_spi(glcd_linux_device *port, const char *path, const char *pins,
                     glcd_hookup_setup *setup)
{
    const glcd_spi_port *spi = setup->panel->controller->spi;
    if (spi == NULL) {
        return glcd_host_error("%s is for a panel with SPI: name yours, as with --panel ssd1306",
                               path);
    }
    if (spi->lacks_dc) {
        glcd_linux_open_st7920(port, path, pins);
        setup->st7920 = &port->bus.st7920;
    } else {
        glcd_linux_open_spi(port, path, pins);
        setup->spi = &port->bus.spi;
    }
    return true;
}

static bool open_parallel(glcd_linux_device *port, const char *path, const char *pins,
                          glcd_hookup_setup *setup)
{
    const glcd_controller *controller = setup->panel->controller;
    const char *chip = strcmp(path, "gpio") == 0 ? NULL : path;
    if (controller->parallel == NULL) {
        return glcd_host_error("%s: this panel is serial, so give /dev/i2c-N or /dev/spidevN.N",
                               path);
    }
    if (controller->hookup == &glcd_ks0108_hookup) {
        glcd_linux_open_ks0108(port, chip, pins);
        setup->ks0108 = &port->bus.ks0108;
    } else {
        glcd_linux_open_hd44780(port, chip, pins);
        setup->hd44780 = &port->bus.hd44780;
    }
    return true;
}

static bool open_bus(glcd_device *device, const char *path, const char *pins,
                     glcd_hookup_setup *setup)
{
    if (setup->panel->controller == NULL) {
        return glcd_host_error("--device needs a --panel with a controller, and not a plain size");
    }
    if (is_named(path, "i2c")) {
        return open_i2c(device, path, pins, setup);
    }
    return is_named(path, "spi") ? open_spi(&device->port, path, pins, setup)
                                 : open_parallel(&device->port, path, pins, setup);
}

static bool start_driver(glcd_device *device, const glcd_hookup_setup *setup)
{
    const glcd_linux_error *error = &device->port.error;
    device->hookup = setup->panel->controller->hookup;
    device->driver = glcd_host_alloc(1, device->hookup->size);
    if (error->cause == GLCD_LINUX_FINE && device->hookup->init(device->driver, setup) == GLCD_OK) {
        return true;
    }
    return glcd_host_error("%s", error->cause != GLCD_LINUX_FINE
                                     ? error->text
                                     : "the wiring does not suit this --panel: it lacks a select "
                                       "line or e2, or its khz or max_write is out of range");
}

static void draw(glcd_surface *s, void *state)
{
    const glcd_glass *glass = state;
    for (int y = 0; y < glass->height; y++) {
        for (int x = 0; x < glass->width; x++) {
            if (glass->pixels[y][x]) {
                glcd_pixel(s, (int16_t)x, (int16_t)y);
            }
        }
    }
}

glcd_device *glcd_device_open(const char *path, const char *pins, const glcd_rig_options *options)
{
    glcd_device *device = glcd_host_alloc(1, sizeof *device);
    glcd_hookup_setup setup = {
        .panel = &options->panel,
        .buffer = device->buffer,
        .size = GLCD_FRAME_BYTES(options->panel.width, options->panel.height),
        .rom = options->rom,
        .rom_font = options->rom_font,
    };
    glcd_linux_catch_signals();
    if (!open_bus(device, path, pins, &setup)) {
        free(device);
        return NULL;
    }
    if (!start_driver(device, &setup)) {
        glcd_device_close(device, NULL);
        return NULL;
    }
    if (!glcd_display_has_cells(device->driver)) {
        glcd_set_shadow(device->driver, device->shadow, sizeof device->shadow);
    }
    glcd_set_healing(device->driver, true);
    device->brightness = -1;
    glcd_app_init(&device->app, device->driver, &glcd_font_5x7,
                  &(glcd_screen){.draw = draw, .state = &device->glass});
    glcd_terminal_open(&device->terminal);
    return device;
}

static void take_glass(glcd_device *device, const glcd_glass *glass)
{
    if (glass->brightness != device->brightness) {
        device->brightness = glass->brightness;
        if (device->hookup->set_backlight != NULL) {
            device->hookup->set_backlight(device->driver, glass->brightness);
        } else {
            device->port.backlight.set(&device->port, glass->brightness);
        }
    }
    if (!glcd_glass_equal(glass, &device->glass)) {
        device->glass = *glass;
        glcd_app_redraw(&device->app);
    }
}

static void send(glcd_device *device, const glcd_glass *glass, uint64_t elapsed_ms)
{
    take_glass(device, glass);
    glcd_event event = {.elapsed_ms =
                            (uint16_t)(elapsed_ms < UINT16_MAX ? elapsed_ms : UINT16_MAX)};
    bool has_failed = glcd_linux_step_app(&device->port, &device->app, event) > GLCD_MORE;
    if (has_failed != device->has_failed) {
        glcd_host_warning("%s", has_failed ? device->port.error.text : "the panel is back");
    }
    device->has_failed = has_failed;
}

void glcd_device_show(glcd_device *device, const glcd_glass *glass, uint64_t ms)
{
    uint64_t now_ms = glcd_private_linux_ms();
    if (!device->has_begun || now_ms > device->start_ms + ms + MOST_LAG_MS) {
        device->start_ms = now_ms - ms;
        device->sent_ms = now_ms;
        device->has_begun = true;
    }
    uint64_t due_ms = device->start_ms + ms;
    do {
        glcd_terminal_wait(&device->terminal, now_ms < due_ms ? (int)(due_ms - now_ms) : 0);
        now_ms = glcd_private_linux_ms();
    } while (now_ms < due_ms && !glcd_device_is_closing(device));

    if (now_ms <= due_ms + LATE_MS || now_ms >= device->ended_ms + MOST_GAP_MS) {
        send(device, glass, now_ms - device->sent_ms);
        device->sent_ms = now_ms;
        device->ended_ms = glcd_private_linux_ms();
    }
}

bool glcd_device_next_key(glcd_device *device, glcd_contact_change *change)
{
    return glcd_terminal_next_key(&device->terminal, change);
}

bool glcd_device_is_closing(const glcd_device *device)
{
    return device->terminal.has_quit || glcd_linux_is_stopping();
}

bool glcd_device_close(glcd_device *device, const glcd_glass *last)
{
    if (device == NULL) {
        return true;
    }
    if (last != NULL) {
        send(device, last, device->has_failed ? RETRY_MS : 0);
    }
    bool is_good = !device->has_failed;
    glcd_linux_close(&device->port);
    glcd_terminal_close();
    free(device->driver);
    free(device);
    return is_good;
}
