#include "feature.h"

FEATURE(menu, "Menu with one row of each basic kind, with the 5x7 font")
{
    static glcd_menu menu;
    static bool beep;
    static uint8_t fan, speed;
    GLCD_MENU_CHOICES(fans, "Off|Low|High");
    GLCD_MENU_TABLE(rows, GLCD_MENU_TOGGLE("Beep", &beep), GLCD_MENU_CHOICE("Fan", &fan, &fans),
                    GLCD_MENU_NUMBER("Speed", &speed, 1, 10));
    glcd_menu_init(&menu, ANY_STRING, &rows);
    glcd_menu_update(&menu, ANY_EVENT);
    glcd_menu_draw(s, ANY_AREA, &glcd_font_5x7, &menu);
}
