// A greenhouse on the Arduino objects: a character LCD on pins, three buttons and a menu.
#include <GlcdApp.h>
#include <GlcdControls.h>
#include <GlcdHd44780.h>

GlcdHd44780 lcd(12, 11, 5, 4, 3, 2);
GlcdButtons buttons(6, 7, 8);
GlcdApp app;

const uint8_t leaf[8] = {0x01, 0x07, 0x0F, 0x0B, 0x16, 0x1C, 0x10, 0x00};
uint8_t limit = 28;
unsigned waterings;

void water()
{
    waterings++;
    glcd_app_go_home(app);
    app.notify(F("Watered"), 200);
}

void ask()
{
    app.ask(F("Water now?"), water);
}

GLCD_MENU_TABLE(rows, GLCD_MENU_NUMBER("Fan at", &limit, 15, 40), GLCD_MENU_ACTION("Water", ask));

void drawHome(glcd_surface *s, void *)
{
    GlcdCellPrinter out(s);
    out.createChar(0, leaf);
    out.write(0);
    out.print(F(" Fan at "));
    out.print(limit);
    out.setCursor(2, 1);
    out.print(String("Watered ") + waterings);
}

void updateHome(void *, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        app.openMenu(F("Settings"), rows);
    }
}

void setup()
{
    lcd.begin(16, 2);
    app.begin(lcd, drawHome, updateHome, 1000);
}

void loop()
{
    app.run(buttons.read());
}
