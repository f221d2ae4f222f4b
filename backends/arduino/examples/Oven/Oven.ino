// A reflow oven on a 128x64 OLED on I2C, worked with a knob. A long press of the knob leads back.
// Its screens are in oven.c, which is the same for the desktop and for a bare AVR.
#include <GlcdControls.h>
#include <GlcdSsd1306.h>
#include <Wire.h>

#include "oven.h"

#if defined(ARDUINO_ARCH_SAMD) || defined(ARDUINO_ARCH_MBED)
// These boards have no EEPROM, so the settings last only while the power does.
const glcd_storage glcd_eeprom = {[](void *, uint16_t) -> uint8_t { return 0xFF; },
                                  [](void *, uint16_t, uint8_t) {},
                                  nullptr,
                                  nullptr,
                                  nullptr,
                                  nullptr};
#else
#include <GlcdEeprom.h>
#endif

GlcdWithBuffer<GlcdSsd1306, 128, 128> panel(Wire);
GlcdKnob knob(2, 3, 4); // A, B and its button, each against ground

void setup()
{
    panel.begin();
    oven_start(panel);
}

void loop()
{
    glcd_event event = knob.read();
    oven_control(event.elapsed_ms);
    glcd_app_run(&app, event);
}
