/* The file of --eeprom, which keeps glcd_eeprom as <glcdkit/linux.h> does. */
#ifndef DESKTOP_EEPROM_H
#define DESKTOP_EEPROM_H

#include <stdbool.h>

/*
 * Makes the EEPROM blank, and then fills it from the file, if there is one. `path` may be NULL, and
 * must last. With `keeps_file` no save reaches the file. False after one line on what is wrong.
 */
bool glcd_eeprom_file_open(const char *path, bool keeps_file);

/* Prints one line if a save could not be written, the first time that it sees so. */
void glcd_eeprom_file_report(void);

/* True if that call has printed its line. */
bool glcd_eeprom_file_has_failed(void);

#endif
