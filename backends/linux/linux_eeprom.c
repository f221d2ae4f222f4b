/* glcd_eeprom on Linux and on the desktop: bytes in memory, and a file that keeps them. */
#include <linux/linux_private.h>

#ifdef HAS_POSIX
#include <errno.h>
#include <linux/linux_file.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum {
    ERASED = 0xFF,
    NEW_FILE_SIZE = 1024, /* as an ATmega328P's */
    LARGEST = UINT16_MAX + 1
};

static struct {
    uint8_t bytes[LARGEST];
    size_t size;      /* what lies beyond is blank */
    const char *path; /* NULL if saves go to no file */
    glcd_linux_error error;
} image;

static glcd_status explain(int number, const char *verb, const char *path)
{
    glcd_linux_cause cause = GLCD_LINUX_BROKEN;
    if (number == ENOENT) {
        cause = GLCD_LINUX_MISSING;
    } else if (number == EACCES || number == EPERM || number == EROFS) {
        cause = GLCD_LINUX_DENIED;
    }
    return glcd_private_linux_fail(&image.error, cause,
                                   "cannot %s %s (%s): the settings need a folder with room, where "
                                   "this user may read and write",
                                   verb, path, strerror(number));
}

static uint8_t read_byte(GLCD_UNUSED void *context, uint16_t address)
{
    return address < image.size ? image.bytes[address] : ERASED;
}

static void grow_to(size_t size)
{
    while (image.size < size) {
        image.bytes[image.size++] = ERASED;
    }
}

static void write_byte(GLCD_UNUSED void *context, uint16_t address, uint8_t byte)
{
    grow_to(address + 1U);
    image.bytes[address] = byte;
}

static glcd_status commit(GLCD_UNUSED void *context)
{
    if (image.path == NULL) {
        return GLCD_OK;
    }
    int number =
        glcd_private_replace_file(image.path, image.bytes, image.size, GLCD_PRIVATE_ON_DISK);
    if (number != 0) {
        explain(number, "write", image.path);
        return GLCD_BUS_ERROR;
    }
    return glcd_private_linux_clear(&image.error);
}

/* Weak, since a program may bring its own. */
__attribute__((weak))
const glcd_storage glcd_eeprom = {.read = read_byte, .write = write_byte, .commit = commit};

static glcd_status read_file(const char *path)
{
    struct stat about;
    int number = stat(path, &about) == 0 ? 0 : errno;
    if (number == ENOENT) {
        grow_to(NEW_FILE_SIZE);
        return GLCD_OK;
    }
    if (number == 0 && (!S_ISREG(about.st_mode) || about.st_size > LARGEST)) {
        return glcd_private_linux_fail(
            &image.error, GLCD_LINUX_BAD_SETUP,
            "%s: not an image of an EEPROM, which is a file of 64 KB at most", path);
    }
    FILE *file = fopen(path, "rb");
    size_t size = file != NULL ? fread(image.bytes, 1, LARGEST, file) : 0;
    number = file == NULL || ferror(file) ? errno : 0;
    if (file != NULL) {
        fclose(file);
    }
    image.size = number == 0 ? size : 0;
    return number == 0 ? GLCD_OK : explain(number, "read", path);
}

glcd_status glcd_linux_open_eeprom(const char *path)
{
    image.size = 0;
    glcd_private_linux_clear(&image.error);
    glcd_status status = path != NULL ? read_file(path) : GLCD_OK;
    image.path = status == GLCD_OK ? path : NULL;
    return status;
}

void glcd_private_linux_forget_eeprom_file(void)
{
    image.path = NULL;
}

const glcd_linux_error *glcd_linux_eeprom_error(void)
{
    return &image.error;
}
#endif
