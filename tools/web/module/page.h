/* The calls between the page and the C code. */
#ifndef WEB_PAGE_H
#define WEB_PAGE_H

#include "decode/svg.h"

/*
 * Takes words that each end in a 0, and returns the exit status. "convert ARGUMENT..." is the
 * command itself, "inspect FILE" tells the page what a new file is, and "survey FILE" what C arrays
 * it holds.
 */
int page_run(char *words, int count);

/* The rest is the page's: imports.js passes these calls on to worker.js. */

/* Why the browser cannot decode a file. Any other result is 0 or more. */
enum {
    PAGE_DAMAGED = -1,
    PAGE_TOO_DEEP = -2,
    PAGE_TOO_MANY_ELEMENTS = -3
};

/* Gives the width, the height and the number of frames. `kind` is "JPEG", "WebP" or "SVG". */
int page_measure(const char *kind, const uint8_t *data, size_t size, double measures[3]);

/* Draws a part of a frame of that file, four bytes a pixel. Returns the frame's milliseconds. */
int page_draw(const char *kind, const uint8_t *data, size_t size, size_t index, const window *part,
              bool light_is_ink, int width, int height, void *rgba);

/* `kind` and `warning` may be NULL. The size is 0x0 if the file cannot be read. */
void page_show_source(const char *kind, const char *warning, int width, int height);

/* For a kind that browsers cannot show. */
void page_show_thumbnail(const pixel *pixels, int width, int height);

/* An array that may be a picture, and then each way to read it. Lower odds are likelier. */
void page_show_array(const char *name, int length);
void page_show_guess(const char *from, int width, int height, double odds, bool is_stated);

/* A bitmap, and then each of its frames. `mask` may be NULL. */
void page_show_bitmap(const char *name, const char *source, const char *summary, const char *recipe,
                      int width, int height);
void page_show_frame(const uint8_t *ink, const uint8_t *mask, unsigned milliseconds);

#endif
