/* An animated GIF of a glass, which loops. A call that fails has printed the cause. */
#ifndef DESKTOP_RECORDING_H
#define DESKTOP_RECORDING_H

#include <sdl2/look.h>

typedef struct glcd_recording glcd_recording;

/* NULL unless the name ends in .gif and the file can be written. `path` is not copied. */
glcd_recording *glcd_recording_start(const char *path, const glcd_look *look);

/* The glass looks so from `ms` on. Changes within 20 ms, which viewers cannot show, become one. */
void glcd_recording_add(glcd_recording *recording, const glcd_glass *glass, uint64_t ms);

/* Writes the file, whose last picture lasts until `ms`, and frees the recording. */
bool glcd_recording_finish(glcd_recording *recording, uint64_t ms);

/* Frees the recording, which may be NULL, and leaves the file alone. */
void glcd_recording_discard(glcd_recording *recording);

#endif
