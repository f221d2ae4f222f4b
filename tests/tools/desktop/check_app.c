/*
 * For --check: an application that hides a character which its font lacks in each kind of place.
 * FORM=plain and FORM=other in the environment give it two small menus to compare instead.
 */
#include "languages.h"

#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>
#include <stdlib.h>

static glcd_app app;
static uint8_t fan, is_expert;
static int16_t level;

static void draw(glcd_surface *s, void *text)
{
    glcd_text(s, 0, 0, &glcd_font_5x7, text);
}

static void show(const char *text)
{
    glcd_app_open(&app, &(glcd_screen){.draw = draw, .state = (void *)text});
}

static void agreed(void)
{
    show("Yes ç");
}

static void ask(void)
{
    glcd_app_ask(&app, GLCD_STR("<b>Sure?</b> & \"so\""), agreed);
}

static void entered(GLCD_UNUSED void *state, uint32_t pin)
{
    if (pin == 87) {
        show("Secret ê");
    }
}

static void ask_pin(void)
{
    glcd_app_ask_pin(&app, GLCD_STR("PIN"), 2, entered, NULL);
}

static void took(int32_t value)
{
    if (value == -90000 || value == 90000) {
        glcd_app_tell(&app, value < 0 ? GLCD_STR("Least ë") : GLCD_STR("Most î"));
    }
}

static void edit(void)
{
    glcd_app_edit_number(&app, GLCD_STR("Far"), 0,
                         &(glcd_number_options){.min = -90000, .max = 90000}, took);
}

static void fill(GLCD_UNUSED void *state, uint16_t index, glcd_row *row)
{
    row->label = index == 999 ? GLCD_STR("Last ï") : GLCD_STR("Entry");
}

static bool for_experts(GLCD_UNUSED void *state)
{
    return is_expert;
}

static bool at_top(GLCD_UNUSED void *state)
{
    return level == 500;
}

static bool never(GLCD_UNUSED void *state)
{
    return false;
}

static const glcd_list entries = {.count = 1000, .row = fill};
GLCD_MENU_CHOICES(fans, "Off|Low|Mid à|High|Full");
GLCD_MENU_TABLE(extras, GLCD_MENU_IF(for_experts, GLCD_MENU_BACK("Expert ô")), GLCD_MENU_BACK("Size"));
GLCD_MENU_TABLE(rows,
                GLCD_MENU_CHOICE("Fan", &fan, &fans),
                GLCD_MENU_NUMBER("Level", &level, 0, 500),
                GLCD_MENU_IF(at_top, GLCD_MENU_BACK("Top û")),
                GLCD_MENU_IF(never, GLCD_MENU_BACK("Never")),
                GLCD_MENU_ACTION("Far", edit),
                GLCD_MENU_ACTION("Ask", ask),
                GLCD_MENU_LIST("Log", &entries),
                GLCD_MENU_ACTION("Service", ask_pin),
                GLCD_MENU_TOGGLE("Expert", &is_expert),
                GLCD_MENU_SUBMENU("Extras", &extras),
                GLCD_MENU_BACK("5 £"));
GLCD_MENU_TABLE(plain, GLCD_MENU_ACTION("Ask", ask), GLCD_MENU_CHOICE("Fan", &fan, &fans));
GLCD_MENU_TABLE(other, GLCD_MENU_ACTION("Ask", ask), GLCD_MENU_NUMBER("Level", &level, 0, 1));

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    const char *form = getenv("FORM");
    if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&app, GLCD_STR("Prices"),
                           form == NULL   ? &rows
                           : *form == 'p' ? &plain
                                          : &other);
    }
}

static void start(glcd_display *display)
{
    const glcd_screen home = {.draw = draw, .update = update, .state = "5 €"};
    glcd_app_init(&app, display, &glcd_font_5x7, &home);
}

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, start, NULL,
                                &(glcd_desktop_options){.panel = "128x64"});
}
