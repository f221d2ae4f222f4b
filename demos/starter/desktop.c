/* The application in a window. See its --help. */
#include "screen.h"

#include <glcdkit/desktop.h>

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &app, start, work, NULL);
}
