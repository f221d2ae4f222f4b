/* A pottery kiln on glcd_app, with each ready-made screen and a compressed font. */
#ifndef KILN_H
#define KILN_H

#include <glcdkit.h>

extern glcd_app kiln;

void kiln_start(glcd_display *display);
void kiln_work(uint16_t elapsed_ms);

#endif
