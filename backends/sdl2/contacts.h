/* The switches of a board that keys and scripts work: six buttons, and the two in a knob. */
#ifndef SDL2_CONTACTS_H
#define SDL2_CONTACTS_H

#include <glcdkit/input.h>

/* A button's contact has the number of its glcd_button. */
enum {
    GLCD_KNOB_A = GLCD_BUTTON_BACK + 1,
    GLCD_KNOB_B,
    GLCD_CONTACTS
};

enum {
    GLCD_KNOB_EDGES = 4 /* in a click */
};

typedef struct glcd_contact_change {
    int contact;
    bool down; /* closed, which pulls its pin low */
} glcd_contact_change;

static inline bool glcd_is_knob(int contact)
{
    return contact >= GLCD_KNOB_A;
}

/* A knob rests with both contacts open. On the way clockwise, A closes first and opens first. */
static inline glcd_contact_change glcd_knob_edge(bool is_clockwise, int edge)
{
    return (glcd_contact_change){(edge % 2 == 0) == is_clockwise ? GLCD_KNOB_A : GLCD_KNOB_B,
                                 edge < 2};
}

#endif
