/*
 * Every widget. They all keep to these rules:
 *
 * - State lies in a struct of yours and changes only in update calls, so a frame that is drawn in
 *   bands cannot tear. No call waits.
 * - A draw call takes the surface, the area, the font if it needs one, and then what to show.
 * - A draw call stays within its area, and leaves ink, clip window and origin as it found them. Any
 *   area is legal. Draw with GLCD_INK_SET on a blank ground, or GLCD_INK_CLEAR on a solid one.
 * - On a character panel a widget takes the whole cells that lie in its area, counted from the
 *   origin, and expects the 5x7 font.
 * - Under -flto, a program links only the look for the kind of panel that it sets up, and only the
 *   options that the compiler cannot rule out. It can where they are NULL, constant or local.
 */
#ifndef GLCDKIT_WIDGETS_H
#define GLCDKIT_WIDGETS_H

#include <glcdkit/battery.h>
#include <glcdkit/big_number.h>
#include <glcdkit/buttons.h>
#include <glcdkit/chart.h>
#include <glcdkit/dial.h>
#include <glcdkit/encoder.h>
#include <glcdkit/look.h>
#include <glcdkit/marquee.h>
#include <glcdkit/menu.h>
#include <glcdkit/message.h>
#include <glcdkit/progress.h>
#include <glcdkit/scale.h>
#include <glcdkit/sprite.h>
#include <glcdkit/status_bar.h>
#include <glcdkit/timer.h>
#include <glcdkit/waveform.h>

#endif
