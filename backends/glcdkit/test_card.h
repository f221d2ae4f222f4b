/*
 * A picture for the first day with any pixel panel of 64x16 or more:
 *
 *     glcd_render(&lcd.display, glcd_draw_test_card, NULL);
 */
#ifndef GLCDKIT_TEST_CARD_H
#define GLCDKIT_TEST_CARD_H

#include <glcdkit/display.h>

GLCD_BEGIN_DECLS

/*
 * Draws a border on the outermost pixels, with a solid corner at the top left; the size that the
 * driver assumes; and below that a ruler with a mark every 8 columns, stripes, a chequer, a solid
 * block and one unbroken diagonal, as far as there is room. It ignores `state`.
 */
void glcd_draw_test_card(glcd_surface *s, void *state);

GLCD_END_DECLS

#endif
