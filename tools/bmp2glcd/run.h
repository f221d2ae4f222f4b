/* The whole command, for the program and for the web page. */
#ifndef BMP2GLCD_RUN_H
#define BMP2GLCD_RUN_H

#include "options.h"
#include "store.h"

/* Is shown each bitmap, once the output is written. */
typedef void run_watcher(const bitmap *b, const store *s, const options *o);

/* Returns the exit status. `watcher` may be NULL. */
int run_command(int argc, char **argv, run_watcher *watcher);

#endif
