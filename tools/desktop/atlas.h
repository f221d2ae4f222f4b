/* What the two halves of the atlas share: atlas.c arranges the screens, and atlas_page.c writes
 * them. */
#ifndef DESKTOP_ATLAS_H
#define DESKTOP_ATLAS_H

#include <desktop/check_private.h>

/* Text as HTML, for an element or for an attribute in double quotes. */
void glcd_atlas_put_text(FILE *out, const char *text);

/* The view's picture, as the value of `src`. Free it. */
char *glcd_atlas_picture(const glcd_command *command, const check_view *view);

/* Writes a page up to its heading, which names the program. */
void glcd_atlas_begin_page(FILE *out, const glcd_command *command, const char *title);

#endif
