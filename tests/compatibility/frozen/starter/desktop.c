/* The screen in a window. See its --help. */
#include "screen.h"

#include <glcdkit/desktop.h>

int main(int argc, char **argv)
{
    screen state = SCREEN_AT_START;
    const glcd_desktop_screen screens[] = {
        {.name = "starter", .draw = screen_draw, .update = screen_update, .state = &state},
    };
    return glcd_desktop_run(argc, argv, screens, GLCD_COUNT(screens), NULL);
}
