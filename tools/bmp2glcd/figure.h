/* A figure of several colours on a transparent ground, drawn as a line artist would. */
#ifndef BMP2GLCD_FIGURE_H
#define BMP2GLCD_FIGURE_H

#include "ink.h"

enum {
    DEEPEST = 255
};

/* For each pixel, how far it is from the ground or the picture's edge: 0 on the ground. Free it. */
uint8_t *figure_depths(const ink_rule *rule, const picture *tones);

/* Ink is the figure's outline, its dark areas, and the darker side of each sharp edge in it. */
void figure_draw(const ink_rule *rule, const picture *tones, uint8_t *ink);

#endif
