/* What an update of a menu reports. */
#ifndef GLCDKIT_MENU_RESULT_H
#define GLCDKIT_MENU_RESULT_H

#include <glcdkit/base.h>

typedef enum glcd_menu_result {
    GLCD_MENU_IDLE,      /* nothing that the program needs to know */
    GLCD_MENU_ACTED,     /* an action was chosen, and has run */
    GLCD_MENU_CHANGED,   /* a variable changed during an edit, or was restored */
    GLCD_MENU_CONFIRMED, /* an edit was kept or a toggle flipped: the time to save */
    GLCD_MENU_CLOSED     /* going back from the first table */
} GLCD_ONE_BYTE glcd_menu_result;

#endif
