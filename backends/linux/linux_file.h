/* Replaces files whole or not at all, for the settings and for the tools. */
#ifndef LINUX_LINUX_FILE_H
#define LINUX_LINUX_FILE_H

#include <stddef.h>

#define GLCD_PRIVATE_PATH_SIZE 4096

typedef enum glcd_private_keeping {
    GLCD_PRIVATE_IN_CACHE,
    GLCD_PRIVATE_ON_DISK /* before the call returns, so that it outlasts a cut of power */
} glcd_private_keeping;

/* Each call returns 0 or an errno value. */

/* Unlike realpath, this follows a link to a file that does not exist yet. */
int glcd_private_follow_links(const char *path, char target[GLCD_PRIVATE_PATH_SIZE]);

/* Whether the folder of that file lets it be made or replaced. */
int glcd_private_check_folder(const char *path);

int glcd_private_write_all(int descriptor, const void *data, size_t size);

/* It keeps the file's mode, and any symbolic link to it. */
int glcd_private_replace_file(const char *path, const void *data, size_t size,
                              glcd_private_keeping keeping);

#endif
