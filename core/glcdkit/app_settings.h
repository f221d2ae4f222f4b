/*
 * Has a glcd_app save the values that the user accepts.
 *
 *     glcd_settings_load(&store, &glcd_eeprom, NULL);
 *     glcd_app_init(&app, display, font, &home);
 *     glcd_app_keep_settings(&app, &store, &rows);
 */
#ifndef GLCDKIT_APP_SETTINGS_H
#define GLCDKIT_APP_SETTINGS_H

#include <glcdkit/app.h>
#include <glcdkit/settings.h>

GLCD_BEGIN_DECLS

/*
 * Call it once the store is loaded. It brings each value within the limits of its row in `table`,
 * which may be NULL, and returns true if one was outside. From then on each accepted value starts a
 * save, of which glcd_app_run writes a byte at a time; it returns GLCD_MORE meanwhile.
 */
bool glcd_app_keep_settings(glcd_app *app, glcd_settings *store, const glcd_menu_table *table);

/*
 * Saves a change that the program has made. While a row is being edited, its variable holds a value
 * that has not been accepted, so the save waits for the end of that edit.
 */
void glcd_app_save(glcd_app *app);

GLCD_END_DECLS

#endif
