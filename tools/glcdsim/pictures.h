/* The pictures of a run: screenshots, those of marked scenes, and a recording. */
#ifndef GLCDSIM_PICTURES_H
#define GLCDSIM_PICTURES_H

#include "module.h"

#include <desktop/recording.h>

typedef struct pictures {
    module *display;
    const options *given;
    struct timed_picture *timed;
    glcd_recording *recording;
    glcd_glass glass;
    bool failed;
} pictures;

/* Reads --screenshot-at, or prints one line. Free it either way. */
bool pictures_schedule(pictures *self, module *display, const options *given);

/* Checks that each file can be written, or prints one line. */
bool pictures_prepare(pictures *self);
void pictures_free(pictures *self);

void pictures_take_scene(pictures *self, unsigned number);

/* Adds to the recording, if there is one. */
void pictures_record(pictures *self);

/* Takes the last ones. False if any picture of the run could not be saved, which has been said. */
bool pictures_finish(pictures *self);

#endif
