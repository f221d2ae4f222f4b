/* Plays the transfers that emulate.mjs prints into the model of an SSD1306, and prints its glass.
 */
#include <models/model.h>
#include <stdio.h>
#include <stdlib.h>

static void fail(const char *message)
{
    fprintf(stderr, "replay: %s\n", message);
    exit(1);
}

static void on_fault(GLCD_UNUSED void *context, const glcd_fault *fault)
{
    char text[GLCD_MESSAGE_SIZE];
    fail(glcd_fault_describe(fault, text));
}

int main(void)
{
    static glcd_panel panel;
    static glcd_glass glass;
    static char line[4096], error[GLCD_MESSAGE_SIZE];
    const glcd_model_options options = {.on_fault = on_fault};
    glcd_model *model =
        glcd_panel_parse("ssd1306", &panel, error) ? glcd_model_new(&panel, &options, error) : NULL;
    if (!model) {
        fail(error);
    }
    /* The emulators' buses take no time, so each transfer is given a second of its own. */
    glcd_time time = GLCD_MS(1000);
    for (; fgets(line, sizeof line, stdin); time += GLCD_MS(1000)) {
        char *next = line;
        if (!glcd_model_i2c_start(model, time, (uint8_t)strtoul(next, &next, 16), false)) {
            fail("a transfer to another address");
        }
        while (*next == ' ') {
            glcd_model_i2c_write(model, time, (uint8_t)strtoul(next, &next, 16));
        }
        glcd_model_i2c_stop(model, time);
    }
    glcd_model_glass(model, time, &glass);
    glcd_model_free(model);
    printf("P1\n%d %d\n", glass.width, glass.height);
    for (int i = 0; i < glass.width * glass.height; i++) {
        puts(glass.pixels[i / glass.width][i % glass.width] ? "1" : "0");
    }
    return 0;
}
