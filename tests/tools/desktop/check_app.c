/* For --check: an application with a fault on its home screen, and another in its menu. */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>

static glcd_app app;

GLCD_MENU_TABLE(rows, GLCD_MENU_BACK("5 £"));

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, "5 €");
}

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&app, GLCD_STR("Prices"), &rows);
    }
}

static void start(glcd_display *display)
{
    const glcd_screen home = {.draw = draw, .update = update};
    glcd_app_init(&app, display, &glcd_font_5x7, &home);
}

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, start, NULL, NULL);
}
