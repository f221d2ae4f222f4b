/* glcd_eeprom on the desktop: bytes in memory, and the file of --eeprom that keeps them. */
#ifndef DESKTOP_EEPROM_H
#define DESKTOP_EEPROM_H

#include <stdbool.h>

/*
 * Makes the EEPROM blank, and then fills it from the file, if there is one. `path` may be NULL, and
 * must last. With `keeps_file` no save reaches the file. False after one line on what is wrong.
 */
bool glcd_eeprom_file_open(const char *path, bool keeps_file);

/* True if a save could not be written, which has been reported. */
bool glcd_eeprom_file_has_failed(void);

#endif
