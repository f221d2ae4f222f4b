/* The screens of hello_ssd1306.c and menu.c on the desktop, to check the firmware's pictures. */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>

static bool beep;
static uint8_t fan, speed = 5;

GLCD_MENU_CHOICES(fans, "Off|Low|High");
GLCD_MENU_TABLE(settings, GLCD_MENU_TOGGLE("Beep", &beep), GLCD_MENU_CHOICE("Fan", &fan, &fans),
                GLCD_MENU_NUMBER("Speed", &speed, 1, 10));
GLCD_MENU_TABLE(top, GLCD_MENU_BACK("Start"), GLCD_MENU_SUBMENU("Settings", &settings));

static void draw_text(glcd_surface *s, void *text)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, text);
}

static void draw_menu(glcd_surface *s, void *menu)
{
    glcd_menu_draw(s, glcd_frame_area(s), &glcd_font_5x7, menu);
}

static void update_menu(void *menu, glcd_event event)
{
    glcd_menu_update(menu, event);
}

int main(int argc, char **argv)
{
    glcd_menu menu;
    glcd_menu_init(&menu, GLCD_STR("Oven"), &top);
    const glcd_desktop_screen screens[] = {
        {.name = "hello", .draw = draw_text, .state = "Hello"},
        {.name = "degrees", .draw = draw_text, .state = "21°C"},
        {.name = "menu", .draw = draw_menu, .update = update_menu, .state = &menu},
    };
    return glcd_desktop_run(argc, argv, screens, GLCD_COUNT(screens), NULL);
}
