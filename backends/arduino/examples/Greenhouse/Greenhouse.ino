// An irrigation controller in three languages, for a Mega or another board with 64 KB of flash.
// It has a 128x64 OLED on I2C and a knob, whose long press leads back. The C files beside this one
// are the same for the desktop and for a bare AVR.
#include <GlcdControls.h>
#include <GlcdSsd1306.h>
#include <Wire.h>

#include "greenhouse.h"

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
GlcdKnob knob(2, 3, 4);   // A, B and its button, each against ground
const uint8_t buzzer = 5; // an active one

void board_beep(bool on)
{
    digitalWrite(buzzer, on ? HIGH : LOW);
}

void setup()
{
    pinMode(buzzer, OUTPUT);
    panel.begin();
    greenhouse_start(panel);
}

void loop()
{
    glcd_event event = knob.read();
    greenhouse_work(event.elapsed_ms);
    glcd_app_run(&app, event);
}
