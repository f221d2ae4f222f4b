#include "input.h"

#include "array/array.h"
#include "decode/decoder.h"

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static const size_t first_read = (size_t)1 << 16;
static const size_t longest_stream = (size_t)1 << 31;

/* A mapped file takes memory only as far as it is read, so refusing a huge one costs nothing. */
static bool map(input *in, int descriptor)
{
    struct stat file;
    if (fstat(descriptor, &file) != 0 || !S_ISREG(file.st_mode) || file.st_size == 0 ||
        lseek(descriptor, 0, SEEK_CUR) != 0) {
        return false;
    }
    void *data = mmap(NULL, (size_t)file.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (data == MAP_FAILED) {
        return false;
    }
    in->data = data;
    in->size = (size_t)file.st_size;
    in->is_mapped = true;
    return true;
}

/* Stops as soon as what has come is enough to refuse the file. */
static bool read_stream(input *in, FILE *stream, const options *o)
{
    for (size_t room = first_read;; room *= 2) {
        in->data = glcd_host_resize(in->data, room, 1);
        in->size += fread(in->data + in->size, 1, room - in->size, stream);
        if (ferror(stream) || in->size == longest_stream) {
            return glcd_host_error("%s: %s", in->name, strerror(ferror(stream) ? errno : EFBIG));
        }
        decoder start = {.data = in->data, .size = in->size};
        bool is_taken_whole = o->from || looks_like_gzip(in->data, in->size);
        if (in->size < room || (is_taken_whole ? in->size > (size_t)MAX_ARRAY_FILE_MB << 20
                                               : !decode(&start) && start.is_hopeless)) {
            return true;
        }
    }
}

static bool unpack(input *in)
{
    decoder d = {.data = in->data, .size = in->size};
    input plain = {.name = in->name, .path = in->path, .was_packed = true};
    plain.data = gzip_unpack(&d, &plain.size);
    if (!plain.data) {
        return glcd_host_error("%s: %s", in->name, d.error);
    }
    input_close(in);
    *in = plain;
    return true;
}

static bool measure(input *in)
{
    decoder d = {.data = in->data, .size = in->size};
    bool good = decode(&d);
    in->kind = d.kind;
    if (!good) {
        return glcd_host_error("%s: %s", in->name, d.error);
    }
    in->frame_size = d.frame_size;
    in->frame_count = d.frame_count;
    in->is_drawing = d.is_drawing;
    in->warning = d.warning;
    return true;
}

bool input_list_open(input_list *list, const char *path, const options *o)
{
    input file = {.name = glcd_host_input_name(path), .path = path};
    FILE *stream = glcd_host_open_input(path);
    if (!stream) {
        return false;
    }
    bool good = map(&file, fileno(stream)) || read_stream(&file, stream, o);
    fclose(stream);
    if (o->from) {
        good = good && read_arrays(list, &file, o);
        input_close(&file);
    } else {
        good = good && (!looks_like_gzip(file.data, file.size) || unpack(&file)) && measure(&file);
        input_list_add(list, file);
    }
    return good;
}

void input_list_add(input_list *list, input in)
{
    list->all = glcd_host_resize(list->all, list->count + 1, sizeof *list->all);
    list->all[list->count++] = in;
}

void input_list_close(input_list *list)
{
    for (size_t i = 0; i < list->count; i++) {
        input_close(&list->all[i]);
    }
    free(list->all);
}

void input_close(input *in)
{
    if (in->is_mapped) {
        munmap(in->data, in->size);
    } else {
        free(in->data);
    }
    for (size_t i = 0; in->frames && i < in->frame_count; i++) {
        free(in->frames[i].tones.corner);
    }
    free(in->frames);
    free(in->identifier);
    *in = (input){0};
}
