/* Makes the flags of interrupts, and the queue of those that wait, work as on the chip. */
#ifndef GLCDSIM_INTERRUPTS_H
#define GLCDSIM_INTERRUPTS_H

#include "mcu.h"

void interrupts_attach(mcu *chip);

#endif
