// A menu on a 128x64 OLED on I2C, worked with a knob. A long press of the knob leads back.
#include <GlcdApp.h>
#include <GlcdControls.h>
#include <GlcdSsd1306.h>
#include <Wire.h>

// Any other panel takes the same screens: GlcdHd44780 panel(Wire), for one.
GlcdWithBuffer<GlcdSsd1306, 128> panel(Wire);
GlcdKnob knob(2, 3, 4); // A, B and its button, each against ground
GlcdApp app;

const uint8_t lampPin = 13; // an Uno's own LED
bool lamp;
uint8_t fan;
uint8_t speed = 5;

void resetAll()
{
    lamp = false;
    fan = 0;
    speed = 5;
}

void askToReset()
{
    app.ask(F("Reset all?"), resetAll);
}

GLCD_MENU_CHOICES(fans, "Off|Low|High");
GLCD_MENU_TABLE(rows, GLCD_MENU_TOGGLE("Lamp", &lamp), GLCD_MENU_CHOICE("Fan", &fan, &fans),
                GLCD_MENU_NUMBER("Speed", &speed, 1, 10), GLCD_MENU_ACTION("Reset", askToReset));

void drawHome(glcd_surface *s, void *)
{
    glcd_printer out(s, 0, 0, &glcd_font_5x7);
    out.print(F("Speed "));
    out.println(speed);
    out.print(F("Press for menu"));
}

void updateHome(void *, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        app.openMenu(F("Settings"), rows);
    }
}

void setup()
{
    pinMode(lampPin, OUTPUT);
    panel.begin();
    app.begin(panel, drawHome, updateHome);
}

void loop()
{
    app.run(knob.read());
    digitalWrite(lampPin, lamp ? HIGH : LOW);
}
