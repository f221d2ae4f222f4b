/* What the battery symbol shares with its bolts, and with the status bar. */
#ifndef GLCDKIT_WIDGETS_BATTERY_PRIVATE_H
#define GLCDKIT_WIDGETS_BATTERY_PRIVATE_H

#include <glcdkit/battery.h>
#include <widgets/box.h>

/* The breadth of a small bolt, and half the height of the least large one. */
#define SMALL_BOLT 5
#define LARGE_BOLT 6

/* The symbol is laid out along its length, from the foot to the terminal, whichever way it lies. */
typedef struct glcd_private_symbol {
    box b;
    int length, breadth;
    int body;  /* the length without the terminal */
    int inner; /* the least side of the room within the walls */
    bool upright;
} symbol;

void glcd_private_fill_symbol(const symbol *at, int along, int length, int across, int breadth);

/* The bolt for a symbol that is known to be too small for a large one. */
glcd_private_bolt_fn glcd_private_small_bolt;

#endif
