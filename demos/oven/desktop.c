/* glcd-oven: the oven on the desktop. */
#include "oven.h"

#include <glcdkit/desktop.h>

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, oven_start, oven_control, NULL);
}
