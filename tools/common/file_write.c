#include "file_private.h"

#include <errno.h>
#include <fcntl.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <limits.h>
#include <linux/linux_file.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The files that are to be written, each as one_name gives it. */
static char **outputs;
static size_t output_count;

static const char *output_name(const char *path)
{
    return glcd_host_is_standard(path) ? "standard output" : path;
}

/* The open descriptor that a path stands for, or -1. Reopening it would lose `>>`. */
static int named_descriptor(const char *path)
{
    static const char folder[] = "/dev/fd/";
    long number;
    if (glcd_host_is_standard(path) || strcmp(path, "/dev/stdout") == 0) {
        return STDOUT_FILENO;
    }
    if (strcmp(path, "/dev/stderr") == 0) {
        return STDERR_FILENO;
    }
    if (strncmp(path, folder, strlen(folder)) == 0 &&
        glcd_host_parse_number(path + strlen(folder), 0, INT_MAX, &number)) {
        return (int)number;
    }
    return -1;
}

/* The path of `name` in the folder that holds `path`. */
static char *beside(const char *path, const char *name)
{
    const char *slash = strrchr(path, '/');
    return glcd_host_format("%.*s%s", slash ? (int)(slash + 1 - path) : 0, path, name);
}

/* From here on, an int result is 0 or an errno value. */
static int check_existing(const char *path, const struct stat *file)
{
    if (S_ISDIR(file->st_mode)) {
        return EISDIR;
    }
    if (access(path, W_OK) != 0) {
        return errno;
    }
    return S_ISREG(file->st_mode) ? glcd_private_check_folder(path) : 0;
}

static bool succeeded(const char *path, int error)
{
    return !error || glcd_host_error("cannot write %s: %s", output_name(path), strerror(error));
}

static bool can_write(const char *path)
{
    struct stat file;
    int descriptor = named_descriptor(path);
    if ((descriptor < 0 ? stat(path, &file) : fstat(descriptor, &file)) != 0) {
        return succeeded(path, errno == ENOENT && *path ? glcd_private_check_folder(path) : errno);
    }
    if (glcd_host_is_input(&file)) {
        return glcd_host_error("%s: is an input, and will not be overwritten", output_name(path));
    }
    return descriptor >= 0 || succeeded(path, check_existing(path, &file));
}

/* The same text by whatever path. NULL for a device such as /dev/null, which any number of outputs
 * may share. */
static char *one_name(const char *path)
{
    struct stat file;
    int descriptor = named_descriptor(path);
    bool exists = (descriptor < 0 ? stat(path, &file) : fstat(descriptor, &file)) == 0;
    if (exists && descriptor < 0 && S_ISCHR(file.st_mode)) {
        return NULL;
    }
    char target[GLCD_PRIVATE_PATH_SIZE];
    glcd_private_follow_links(path, target);
    char *folder = beside(target, ".");
    const char *base = exists ? "" : target + strlen(folder) - 1;
    char *name =
        exists || stat(folder, &file) == 0
            ? glcd_host_format("%ju:%ju/%s", (uintmax_t)file.st_dev, (uintmax_t)file.st_ino, base)
            : NULL;
    free(folder);
    return name;
}

bool glcd_host_claim_output(const char *path)
{
    if (!can_write(path)) {
        return false;
    }
    char *name = one_name(path);
    for (size_t i = 0; name && i < output_count; i++) {
        if (strcmp(outputs[i], name) == 0) {
            free(name);
            return glcd_host_error("%s: is named for two outputs", output_name(path));
        }
    }
    if (name) {
        outputs = glcd_host_resize(outputs, output_count + 1, sizeof *outputs);
        outputs[output_count++] = name;
    }
    return true;
}

void glcd_host_release_outputs(void)
{
    while (output_count > 0) {
        free(outputs[--output_count]);
    }
}

static int write_and_close(int descriptor, const void *data, size_t size)
{
    if (descriptor < 0) {
        return errno;
    }
    int error = glcd_private_write_all(descriptor, data, size);
    return close(descriptor) != 0 && !error ? errno : error;
}

bool glcd_host_write_file(const char *path, const void *data, size_t size)
{
    if (!can_write(path)) {
        return false;
    }
    int descriptor = named_descriptor(path);
    if (descriptor >= 0) {
        fflush(stdout);
        return succeeded(path, glcd_private_write_all(descriptor, data, size));
    }
    struct stat old;
    if (stat(path, &old) == 0 && !S_ISREG(old.st_mode)) {
        return succeeded(path, write_and_close(open(path, O_WRONLY), data, size));
    }
    return succeeded(path, glcd_private_replace_file(path, data, size, GLCD_PRIVATE_IN_CACHE));
}

bool glcd_host_output_save(glcd_host_output *output, const char *path)
{
    char *data = glcd_host_output_text(output);
    bool saved = glcd_host_write_file(path, data, output->size);
    free(data);
    return saved;
}

bool glcd_host_check_output_name(const char *path, const char *own, const char *advice)
{
    static const char *const extensions[] = {
        ".png",   ".bmp", ".jpg",  ".jpeg", ".gif", ".tga", ".pgm", ".ppm", ".svg",
        ".webp",  ".tif", ".tiff", ".ico",  ".ttf", ".otf", ".ttc", ".otb", ".woff",
        ".woff2", ".pfb", ".bdf",  ".pcf",  ".gz",  ".elf", ".hex",
    };
    bool is_own = own && glcd_host_has_extension(path, own);
    for (size_t i = 0; !is_own && i < sizeof extensions / sizeof *extensions; i++) {
        if (glcd_host_has_extension(path, extensions[i])) {
            return glcd_host_error("%s: the output is not that kind of file; %s", path, advice);
        }
    }
    return true;
}
