/*
 * greenhouse-raspberry-pi [SETTINGS_FILE]: a 128x64 OLED on the header's I2C, and a knob on GPIO 17
 * and 27 with its button on 22. It has no beeper.
 */
#include "greenhouse.h"

#include <glcdkit/linux.h>
#include <glcdkit/ssd1306.h>
#include <stdio.h>
#include <stdlib.h>

void board_beep(GLCD_UNUSED bool on)
{
}

int main(int argc, char **argv)
{
    static glcd_linux_device device;
    static glcd_linux_controls controls;
    static glcd_ssd1306 oled;
    static uint8_t buffer[GLCD_FRAME_BYTES(128, 64)], shadow[sizeof buffer];

    if (glcd_linux_open_eeprom(argc > 1 ? argv[1] : "greenhouse.settings") != GLCD_OK) {
        fprintf(stderr, "%s\n", glcd_linux_eeprom_error()->text);
        return EXIT_FAILURE;
    }
    /* The plants are watered even without a panel or a knob. The loop reports those, and retries.
     */
    glcd_linux_open_controls(&controls, "knob_a=17,knob_b=27,select=22");
    glcd_linux_open_i2c(&device, "/dev/i2c-1", NULL);
    glcd_ssd1306_init(&oled, &device.bus.i2c, NULL, buffer, sizeof buffer);
    glcd_set_shadow(&oled.display, shadow, sizeof shadow);

    greenhouse_start(&oled.display);
    glcd_linux_run_app(&device, &controls, &app, greenhouse_work);
    return EXIT_SUCCESS;
}
