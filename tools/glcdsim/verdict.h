/* What can be said only at the end of a run. */
#ifndef GLCDSIM_VERDICT_H
#define GLCDSIM_VERDICT_H

#include "rig.h"

/* Adds the faults of the whole run to the log, and warns of a panel that shows nothing. */
void verdict_judge(rig *self);

#endif
