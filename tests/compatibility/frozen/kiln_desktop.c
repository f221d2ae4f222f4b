#include "kiln.h"

#include <glcdkit/desktop.h>

int main(int argc, char **argv)
{
    return glcd_desktop_run_app(argc, argv, &kiln, kiln_start, kiln_work, NULL);
}
