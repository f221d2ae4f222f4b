/* What panels.c shows, on the desktop. */
#include "screen.h"

#include <glcdkit/desktop.h>
#include <glcdkit/test_card.h>

int main(int argc, char **argv)
{
    static const glcd_desktop_screen screens[] = {
        {"card", "The test card", glcd_draw_test_card, NULL, NULL},
        {"hello", "The tour's still screen", draw_hello, NULL, NULL},
    };
    return glcd_desktop_run(argc, argv, screens, GLCD_COUNT(screens), NULL);
}
