/* What the arrows and the knob do to a selection and to a number. */
#ifndef GLCDKIT_WIDGETS_STEPS_H
#define GLCDKIT_WIDGETS_STEPS_H

#include <glcdkit/input.h>
#include <glcdkit/menu_items.h>

static inline bool is_arrow(glcd_button button)
{
    return button == GLCD_BUTTON_UP || button == GLCD_BUTTON_DOWN || button == GLCD_BUTTON_LEFT ||
           button == GLCD_BUTTON_RIGHT;
}

/* These two are for an arrow. A clockwise click is RIGHT, which moves on and raises alike. */
static inline bool moves_on(glcd_button button)
{
    return button == GLCD_BUTTON_DOWN || button == GLCD_BUTTON_RIGHT;
}

static inline int8_t direction_of(glcd_button button)
{
    return button == GLCD_BUTTON_UP || button == GLCD_BUTTON_RIGHT ? 1 : -1;
}

static inline bool is_fresh_press(glcd_event event, glcd_button button)
{
    return event.button == button && event.repeats == 0;
}

/* The neighbour of `index` from 0 to `last`. A fresh press goes round; a held button stops. */
GLCD_PURE uint16_t glcd_private_next_index(uint16_t index, uint16_t last, bool on, uint8_t repeats);

/*
 * Both give the value after a step of this size, within the limits. The size grows tenfold with
 * every ten repeats, up to a tenth of the range.
 */
GLCD_PURE int16_t glcd_private_step_short(const glcd_private_step *step, int16_t min, int16_t max,
                                          uint16_t size);
GLCD_PURE int32_t glcd_private_step_long(const glcd_private_step *step, int32_t min, int32_t max,
                                         uint32_t size);

/* How many rows or values an arrow moves by, among those from 0 to `last`: it grows in that way. */
GLCD_PURE uint16_t glcd_private_stride(uint16_t last, uint8_t repeats);

#endif
