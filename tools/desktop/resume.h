/* --resume: the keys of a run are kept in a file, and the next run plays them at once. */
#ifndef DESKTOP_RESUME_H
#define DESKTOP_RESUME_H

#include <desktop/keys.h>

/* Puts the file's keys, if there is a file, in the place of `keys`. False after one line on the
 * cause. */
bool glcd_resume_load(const char *path, glcd_keys *keys, bool *has_file);

/* Notes a change of a contact. `is_at_rest` tells that all are open after it. */
void glcd_resume_add(uint64_t ms, glcd_contact_change change, bool is_at_rest);

/* Writes what was noted, for a run that ends at `ms`. A press that has not ended is left out. */
bool glcd_resume_save(const char *path, uint64_t ms);

#endif
