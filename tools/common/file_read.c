#include "file_private.h"

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    MAX_READ_MIB = 1024 /* so that an endless device ends in an error */
};

static struct identity {
    dev_t device;
    ino_t inode;
} * inputs;
static size_t input_count;

bool glcd_host_is_standard(const char *path)
{
    return strcmp(path, "-") == 0;
}

const char *glcd_host_input_name(const char *path)
{
    return glcd_host_is_standard(path) ? "standard input" : *path ? path : "''";
}

void glcd_host_protect(const char *path)
{
    struct stat file;
    if ((glcd_host_is_standard(path) ? fstat(STDIN_FILENO, &file) : stat(path, &file)) == 0 &&
        S_ISREG(file.st_mode)) {
        inputs = glcd_host_resize(inputs, input_count + 1, sizeof *inputs);
        inputs[input_count++] = (struct identity){file.st_dev, file.st_ino};
    }
}

void glcd_host_allow_update(const char *input, const char *output)
{
    struct stat in;
    struct stat out;
    if (input_count > 0 && stat(input, &in) == 0 && stat(output, &out) == 0 &&
        S_ISREG(in.st_mode) && in.st_dev == out.st_dev && in.st_ino == out.st_ino) {
        input_count--;
    }
}

bool glcd_host_is_input(const struct stat *file)
{
    for (size_t i = 0; i < input_count; i++) {
        if (inputs[i].device == file->st_dev && inputs[i].inode == file->st_ino) {
            return true;
        }
    }
    return false;
}

FILE *glcd_host_open_input(const char *path)
{
    FILE *stream =
        glcd_host_is_standard(path) ? fdopen(dup(STDIN_FILENO), "rb") : fopen(path, "rb");
    if (!stream) {
        glcd_host_error("%s: %s", glcd_host_input_name(path), strerror(errno));
        return NULL;
    }
    glcd_host_protect(path);
    return stream;
}

uint8_t *glcd_host_read_file(const char *path, size_t *size)
{
    FILE *stream = glcd_host_open_input(path);
    if (!stream) {
        return NULL;
    }
    uint8_t *data = NULL;
    size_t room = 1 << 15;
    *size = 0;
    do {
        room *= 2;
        data = glcd_host_resize(data, room, 1);
        *size += fread(data + *size, 1, room - *size, stream);
    } while (*size == room && room < (size_t)MAX_READ_MIB << 20);

    int error = *size == room ? EFBIG : ferror(stream) ? errno : 0;
    fclose(stream);
    if (error) {
        glcd_host_error("%s: %s", glcd_host_input_name(path), strerror(error));
        free(data);
        return NULL;
    }
    data[*size] = 0;
    return data;
}
