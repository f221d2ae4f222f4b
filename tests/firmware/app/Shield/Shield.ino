// As ladder.c, with the Arduino objects.
#include <GlcdControls.h>
#include <GlcdLiquidCrystal.h>

GlcdLiquidCrystal lcd(8, 9, 4, 5, 6, 7);
GlcdLadder keys(A0);

void setup()
{
    lcd.begin(16, 2);
}

void loop()
{
    glcd_event event = keys.read();
    if (event.button != GLCD_BUTTON_NONE) {
        lcd.print((event.repeats > 0 ? "-udlrsb" : "-UDLRSB")[event.button]);
    }
    if (event.button == GLCD_BUTTON_BACK) {
        lcd.print(analogRead(A1) / 10);
    }
}
