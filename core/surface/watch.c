#include <glcdkit/private/watch.h>

#ifdef GLCD_PRIVATE_HAS_WATCHER
const glcd_private_watcher *glcd_private_watching;
#endif
