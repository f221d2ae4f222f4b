/* Opens each ready-made screen from a menu, for the pictures of docs/app.md. */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>

static glcd_app app;
static char name[11] = "Tomato";
static bool fan = true;

static void ask(void)
{
    glcd_app_ask(&app, GLCD_STR("Water now?"), NULL);
}

static void tell(void)
{
    glcd_app_tell(&app, GLCD_STR("Tank is full"));
}

static void notify(void)
{
    glcd_app_notify(&app, GLCD_STR("Saved"), 1000);
}

static void edit_number(void)
{
    glcd_number_options options = {50, 300, 5, 1, GLCD_STR("°C")};
    glcd_app_edit_number(&app, GLCD_STR("Target"), 215, &options, NULL);
}

GLCD_MENU_TABLE(rows,
                GLCD_MENU_ACTION("Water", ask),
                GLCD_MENU_ACTION("Check the tank", tell),
                GLCD_MENU_ACTION("Save", notify),
                GLCD_MENU_ACTION("Target", edit_number),
                GLCD_MENU_TEXT("Name", name),
                GLCD_MENU_TOGGLE("Fan", &fan));

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&app, GLCD_STR("Settings"), &rows);
    }
}

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_label(s, glcd_frame_area(s), &glcd_font_5x7, GLCD_ALIGN_CENTER, glcd_ram_string(name));
}

static void start(glcd_display *display)
{
    glcd_app_init(&app, display, &glcd_font_5x7, &(glcd_screen){.draw = draw, .update = update});
}

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, start, NULL, NULL);
}
