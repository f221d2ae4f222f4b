/* glcd-demo: the tour on the desktop. */
#include "board.h"
#include "tour.h"

#include <glcdkit/desktop.h>

static glcd_desktop *desktop;

glcd_display *board_display(void)
{
    return glcd_desktop_display(desktop);
}

void board_set_backlight(uint8_t percent)
{
    glcd_desktop_set_backlight(desktop, board_level(percent));
}

bool board_set_start_line(uint8_t line)
{
    return glcd_desktop_set_start_line(desktop, line) == GLCD_OK;
}

/* A tone with a third harmonic that slowly swells and fades. */
int16_t board_sample(void)
{
    static uint32_t count;
    count++;
    int16_t phase = (int16_t)(count * 7 % 360);
    int16_t third = (int16_t)(90 + glcd_sine(70, (int16_t)(count / 96 % 360)));
    return (int16_t)(512 + glcd_sine(380, phase) + glcd_sine(third, (int16_t)(3 * phase)));
}

static void update(void *app, glcd_event event)
{
    tour_work(event);
    glcd_app_update(app, event);
}

#define DESKTOP_SCREEN(name) {#name, LABEL_##name, glcd_app_draw, update, &tour},
#define FIRST_SCREEN(name) &name##_screen,

/* Each name starts the tour in another place. */
static const glcd_desktop_screen screens[] = {
    {"menu", "The menu that leads to the others", glcd_app_draw, update, &tour},
    ALL_SCREENS(DESKTOP_SCREEN)};
static const screen *const first_screens[] = {NULL, ALL_SCREENS(FIRST_SCREEN)};

static void start(glcd_desktop *started, const glcd_desktop_screen *chosen)
{
    desktop = started;
    tour_start(board_display(), first_screens[chosen - screens]);
}

int main(int argc, char **argv)
{
    glcd_desktop_options options = {.start = start};
    return glcd_desktop_run(argc, argv, screens, GLCD_COUNT(screens), &options);
}
