/* The sizes that the options make of an input. A call that returns false has printed the cause. */
#ifndef BMP2GLCD_PLAN_H
#define BMP2GLCD_PLAN_H

#include "input.h"
#include "options.h"

/* What becomes of the frames of one input. It is known before any pixel is decoded. */
typedef struct plan {
    area crop;
    extent cell;  /* the crop's size, unless it is cut up as a sheet */
    extent grid;  /* how many cells there are, across and down */
    extent kept;  /* turned, and fitted unless that must wait for trimming */
    size_t cells; /* over all frames */
} plan;

bool plan_make(plan *p, const input *in, const options *o);

/* One of the cells of a frame, which are counted row by row. */
area plan_cell(const plan *p, size_t index, const options *o);

/* Finds all that can be wrong with the sizes, and counts the frames that will be kept. */
bool plan_check_inputs(const input *inputs, size_t count, const options *o, size_t *frames);

/* For a size that is known only after trimming. `size` is a frame's before padding. */
bool plan_check_result(const char *source, extent size, size_t frames, const options *o);

/* After --fit, and after --pad. */
extent plan_fitted(extent size, const options *o);
extent plan_padded(extent size, const options *o);

#endif
