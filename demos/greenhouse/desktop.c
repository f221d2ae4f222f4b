/* glcd-greenhouse: the greenhouse on the desktop, which has no beeper. */
#include "greenhouse.h"

#include <glcdkit/desktop.h>

void board_beep(GLCD_UNUSED bool on)
{
}

int main(int argc, char **argv)
{
    glcd_desktop_options options = {.rom_font = cell_font};
    return glcd_desktop_run_app(argc, argv, &app, greenhouse_start, greenhouse_work, &options);
}
