/*
 * A glass as a file: .png with the look, or .pbm with one pixel for each of the surface. The path
 * "-" is a PBM on standard output. A call that returns false has printed the cause.
 */
#ifndef DESKTOP_SCREENSHOT_H
#define DESKTOP_SCREENSHOT_H

#include <sdl2/look.h>

/* Finds out before a long run whether the extension is known and the file can be written. */
bool glcd_screenshot_check(const char *path);

bool glcd_screenshot_save(const char *path, const glcd_look *look, const glcd_glass *glass);

#endif
