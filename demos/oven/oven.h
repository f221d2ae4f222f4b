/* A reflow oven. oven.c is the same for the desktop, a bare AVR and a sketch. */
#ifndef DEMOS_OVEN_H
#define DEMOS_OVEN_H

#include <glcdkit.h>

GLCD_BEGIN_DECLS

/* Temperatures are in tenths of a degree. */
typedef struct oven_settings {
    int16_t peak, soak, soak_seconds, offset, kp, ki;
    uint8_t fan;
    bool beep;
    char name[11];
} oven_settings;

extern oven_settings settings;
extern glcd_app app;

void oven_start(glcd_display *display);
void oven_control(uint16_t elapsed_ms);

GLCD_END_DECLS

#endif
