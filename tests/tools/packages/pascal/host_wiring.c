/* In place of demos/pascal/wiring.c: buses into the model of $PANEL, which is printed at exit. */
#include <models/wires.h>
#include <stdio.h>
#include <stdlib.h>

static glcd_wires wires;

/* As a PBM in plain text. */
static void print_glass(void)
{
    static glcd_glass glass;
    glcd_model_glass(wires.model, wires.now, &glass);
    printf("P1\n%d %d\n", glass.width, glass.height);
    for (int i = 0; i < glass.width * glass.height; i++) {
        puts(glass.pixels[i / glass.width][i % glass.width] ? "1" : "0");
    }
    if (fflush(stdout) != 0 || glcd_model_count(wires.model).faults != 0) {
        abort();
    }
}

static void plug(glcd_model_backpack backpack)
{
    char error[GLCD_MESSAGE_SIZE];
    glcd_panel panel;
    const char *name = getenv("PANEL");
    if (name == NULL || !glcd_panel_parse(name, &panel, error)) {
        abort();
    }
    wires.model = glcd_model_new(&panel, &(glcd_model_options){.backpack = backpack}, error);
    atexit(print_glass);
}

const glcd_hd44780_bus *lcd_bus(void)
{
    static glcd_hd44780_bus bus;
    plug(GLCD_MODEL_BACKPACK_NONE);
    bus = glcd_wires_hd44780(&wires);
    return &bus;
}

const glcd_i2c_bus *i2c_bus(void)
{
    static glcd_i2c_bus bus;
    plug(GLCD_MODEL_BACKPACK_COMMON);
    bus = glcd_wires_i2c(&wires);
    return &bus;
}
