/*
 * glcdkit: graphics and text for small monochrome LCDs. Fonts and panels have headers of their own.
 *
 * Names with `private` in them, members that are marked private, and all of glcdkit/private/ may
 * change in any release. The rest keeps its meaning; a struct of options may gain members at its
 * end, whose zero changes nothing.
 */
#ifndef GLCDKIT_H
#define GLCDKIT_H

#include <glcdkit/alarm.h>
#include <glcdkit/app.h>
#include <glcdkit/app_menus.h>
#include <glcdkit/app_screens.h>
#include <glcdkit/app_settings.h>
#include <glcdkit/bitmap.h>
#include <glcdkit/check.h>
#include <glcdkit/console.h>
#include <glcdkit/controls.h>
#include <glcdkit/display.h>
#include <glcdkit/fields.h>
#include <glcdkit/input.h>
#include <glcdkit/ladder.h>
#include <glcdkit/language.h>
#include <glcdkit/layout.h>
#include <glcdkit/number.h>
#include <glcdkit/pages.h>
#include <glcdkit/settings.h>
#include <glcdkit/shapes.h>
#include <glcdkit/surface.h>
#include <glcdkit/text.h>
#include <glcdkit/widgets.h>

#endif
