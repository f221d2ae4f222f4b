/* What the long marquee must show, drawn as plain text on the desktop. */
#include "long_marquee.h"

#include <glcdkit/desktop.h>

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_draw_string(s, 0, 0, &glcd_font_5x7, glcd_flash_string(long_text + PASSED));
}

int main(int argc, char **argv)
{
    const glcd_desktop_screen screen = {.draw = draw};
    return glcd_desktop_run(argc, argv, &screen, 1, NULL);
}
