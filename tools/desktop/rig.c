#include <desktop/rig.h>

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcdkit/driver.h>
#include <glcdkit/hd44780.h>
#include <models/controller.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_FRAME = GLCD_MAX_SIZE * GLCD_MAX_SIZE / 8,
    SCROLLED_LINES = 64
};

/* A WxH panel, which has no controller: its pages go straight to the glass. */
typedef struct {
    glcd_display display;
    uint8_t pages[GLCD_MAX_SIZE / 8][GLCD_MAX_SIZE];
} plain_panel;

struct glcd_desktop {
    const glcd_hookup *hookup;
    void *driver; /* starts with its display */
    glcd_panel panel;
    glcd_wires wires;
    glcd_time ready_at;
    /* A light on a pin of its own, and the levels that the program and the display ask of it. */
    glcd_backlight backlight;
    uint8_t program_level, display_level;
    char fault[GLCD_MESSAGE_SIZE]; /* the first */
    uint8_t buffer[LARGEST_FRAME], shadow[LARGEST_FRAME];
};

static glcd_status set_up_plain(GLCD_UNUSED glcd_display *display, GLCD_UNUSED glcd_setup how)
{
    return GLCD_OK;
}

static glcd_status send_plain(glcd_display *display, glcd_span *span)
{
    plain_panel *plain = (plain_panel *)display;
    for (glcd_run run; glcd_next_run(span, 0, &run);) {
        memcpy(&plain->pages[span->page][run.column], run.pixels, run.count);
    }
    return GLCD_OK;
}

static glcd_status init_plain(void *driver, const glcd_hookup_setup *setup)
{
    static const glcd_driver calls = {.set_up = set_up_plain, .send = send_plain};
    plain_panel *plain = driver;
    glcd_status status =
        glcd_display_init(&plain->display, &calls, (int16_t)setup->panel->width,
                          (int16_t)setup->panel->height, setup->buffer, setup->size);
    return status == GLCD_OK ? glcd_display_start(&plain->display) : status;
}

static const glcd_hookup plain_hookup = {
    .size = sizeof(plain_panel),
    .init = init_plain,
};

static uint8_t backlight_level(const glcd_desktop *rig)
{
    return glcd_private_dimmed(rig->program_level, rig->display_level);
}

static void follow_display(void *context, uint8_t level)
{
    glcd_desktop *rig = context;
    rig->display_level = level;
    if (rig->wires.model != NULL) {
        glcd_model_set_backlight(rig->wires.model, backlight_level(rig));
    }
}

static glcd_status init_driver(glcd_desktop *rig, const glcd_rig_options *options)
{
    size_t frame = GLCD_FRAME_BYTES(rig->panel.width, rig->panel.height);
    size_t band = (size_t)options->pages * (size_t)rig->panel.width;
    glcd_hookup_setup setup = {
        .panel = &rig->panel,
        .wires = &rig->wires,
        .buffer = rig->buffer,
        .size = band > 0 && band < frame ? band : frame,
        .rom = options->rom,
        .rom_font = options->rom_font,
    };
    rig->hookup = rig->panel.controller != NULL ? rig->panel.controller->hookup : &plain_hookup;
    rig->driver = glcd_host_alloc(1, rig->hookup->size);
    glcd_status status = rig->hookup->init(rig->driver, &setup);
    bool takes_shadow = rig->wires.model != NULL && !glcd_desktop_has_cells(rig);
    return status == GLCD_OK && takes_shadow ? glcd_set_shadow(rig->driver, rig->shadow, frame)
                                             : status;
}

static void note_fault(void *context, const glcd_fault *fault)
{
    glcd_desktop *rig = context;
    if (rig->fault[0] == '\0') {
        glcd_fault_describe(fault, rig->fault);
    }
}

static bool is_sound(const glcd_desktop *rig, glcd_status status)
{
    if (rig->fault[0] != '\0') {
        return glcd_host_error("the panel's model found a fault: %s", rig->fault);
    }
    return status == GLCD_OK ||
           glcd_host_error("the driver failed: %s", status == GLCD_BAD_SETUP
                                                        ? "it cannot work with this set-up"
                                                        : "the panel does not answer");
}

glcd_desktop *glcd_rig_new(const glcd_rig_options *options)
{
    glcd_desktop *rig = glcd_host_alloc(1, sizeof *rig);
    rig->panel = options->panel;
    if (rig->panel.controller != NULL) {
        glcd_model_options module = {
            .on_fault = note_fault,
            .context = rig,
            .rom = options->rom,
        };
        char error[GLCD_MESSAGE_SIZE];
        rig->wires.model = glcd_model_new(&rig->panel, &module, error);
        if (rig->wires.model == NULL) {
            glcd_host_error("%s", error);
            free(rig);
            return NULL;
        }
    }
    if (!is_sound(rig, init_driver(rig, options))) {
        glcd_rig_free(rig);
        return NULL;
    }
    rig->ready_at = rig->wires.now;
    if (rig->hookup->set_backlight == NULL) {
        rig->program_level = UINT8_MAX;
        rig->backlight = (glcd_backlight){follow_display, rig};
        glcd_display_set_backlight(rig->driver, &rig->backlight);
    }
    return rig;
}

void glcd_rig_free(glcd_desktop *rig)
{
    if (rig != NULL) {
        glcd_model_free(rig->wires.model);
        free(rig->driver);
        free(rig);
    }
}

void glcd_rig_wait(glcd_desktop *rig, glcd_time time)
{
    rig->wires.now += time;
}

void glcd_rig_wait_until(glcd_desktop *rig, glcd_time time)
{
    if (rig->wires.now < rig->ready_at + time) {
        rig->wires.now = rig->ready_at + time;
    }
}

bool glcd_rig_render(glcd_desktop *rig, glcd_draw_fn *draw, void *state)
{
    return is_sound(rig, draw != NULL ? glcd_render(rig->driver, draw, state) : GLCD_OK);
}

void glcd_rig_glass(const glcd_desktop *rig, glcd_glass *glass)
{
    if (rig->wires.model != NULL) {
        glcd_model_glass(rig->wires.model, rig->wires.now, glass);
        return;
    }
    const plain_panel *plain = rig->driver;
    glcd_glass_init(glass, &rig->panel);
    glass->brightness = backlight_level(rig);
    for (int y = 0; y < glass->height; y++) {
        for (int x = 0; x < glass->width; x++) {
            glass->pixels[y][x] = plain->pages[y / 8][x] >> (y % 8) & 1;
        }
    }
}

glcd_display *glcd_desktop_display(glcd_desktop *desktop)
{
    return desktop->driver;
}

bool glcd_desktop_has_cells(const glcd_desktop *desktop)
{
    return desktop->hookup == &glcd_hd44780_hookup;
}

struct glcd_ks0108 *glcd_desktop_ks0108(glcd_desktop *desktop)
{
    return desktop->hookup == &glcd_ks0108_hookup ? desktop->driver : NULL;
}

glcd_chars *glcd_desktop_chars(glcd_desktop *desktop)
{
    return glcd_desktop_has_cells(desktop) ? &((glcd_hd44780 *)desktop->driver)->chars : NULL;
}

struct glcd_ssd1306 *glcd_desktop_ssd1306(glcd_desktop *desktop)
{
    return desktop->hookup == &glcd_oled_hookup ? desktop->driver : NULL;
}

void glcd_desktop_set_backlight(glcd_desktop *desktop, uint8_t level)
{
    if (desktop->hookup->set_backlight != NULL) {
        desktop->hookup->set_backlight(desktop->driver, level);
    } else {
        desktop->program_level = level;
        follow_display(desktop, desktop->display_level);
    }
}

glcd_status glcd_desktop_set_start_line(glcd_desktop *desktop, uint8_t line)
{
    if (desktop->panel.height != SCROLLED_LINES || desktop->hookup->set_start_line == NULL) {
        return GLCD_BAD_SETUP;
    }
    return desktop->hookup->set_start_line(desktop->driver, line);
}

uint8_t glcd_desktop_approximated(const glcd_desktop *desktop)
{
    return glcd_desktop_has_cells(desktop) ? glcd_hd44780_approximated(desktop->driver) : 0;
}
