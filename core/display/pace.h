/* When the frames of an application go out, and how much of one at a time. */
#ifndef GLCDKIT_DISPLAY_PACE_H
#define GLCDKIT_DISPLAY_PACE_H

#include <glcdkit/display.h>

/* A loop whose pass takes this long gets a whole frame in one call. */
#define SLOW_LOOP_MS 10

/*
 * Does one step of the frame that is under way, or starts one: because `*is_due` asks for it, which
 * is then cleared, or because the glass may be wrong. It returns GLCD_MORE within a frame, GLCD_OK
 * between frames, and a failure until the panel has been set up again.
 */
glcd_status glcd_private_pace(glcd_display *display, bool *is_due, uint16_t elapsed_ms,
                              glcd_draw_fn *draw, void *state);

#endif
