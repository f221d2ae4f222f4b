// The example Oven, on a 16x2 LCD with an I2C backpack.
#include <GlcdControls.h>
#include <GlcdEeprom.h>
#include <GlcdHd44780.h>
#include <Wire.h>

#include "oven.h"

GlcdHd44780 panel(Wire);
GlcdKnob knob(2, 3, 4); // A, B and its button, each against ground

void setup()
{
    panel.begin(16, 2);
    oven_start(panel);
}

void loop()
{
    glcd_event event = knob.read();
    oven_control(event.elapsed_ms);
    glcd_app_run(&app, event);
}
