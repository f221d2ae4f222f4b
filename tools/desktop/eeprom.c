#include <desktop/eeprom.h>

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/parse.h>
#include <glcdkit/storage.h>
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
    bool has_failed;
} image;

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
    if (image.path == NULL || glcd_host_write_file(image.path, image.bytes, image.size)) {
        return GLCD_OK;
    }
    image.has_failed = true;
    return GLCD_BUS_ERROR;
}

const glcd_storage glcd_eeprom = {.read = read_byte, .write = write_byte, .commit = commit};

static bool read_file(const char *path)
{
    struct stat about;
    if (stat(path, &about) != 0 && errno == ENOENT) {
        grow_to(NEW_FILE_SIZE);
        return true;
    }
    if (stat(path, &about) == 0 && (!S_ISREG(about.st_mode) || about.st_size > LARGEST)) {
        return glcd_host_error("%s: not an image of an EEPROM, which is a file of 64 KB at most",
                               path);
    }
    FILE *file = fopen(path, "rb");
    image.size = file != NULL ? fread(image.bytes, 1, LARGEST, file) : 0;
    int error = file == NULL || ferror(file) ? errno : 0;
    if (file != NULL) {
        fclose(file);
    }
    return error == 0 || glcd_host_error("%s: %s", path, strerror(error));
}

bool glcd_eeprom_file_open(const char *path, bool keeps_file)
{
    image.size = 0;
    image.has_failed = false;
    image.path = keeps_file ? NULL : path;
    if (path == NULL) {
        return true;
    }
    if (glcd_host_is_standard(path) || glcd_host_has_extension(path, ".eep")) {
        return glcd_host_error("--eeprom takes a file of raw bytes, which '%s' is not", path);
    }
    return glcd_host_check_output_name(path, NULL, "--eeprom takes a file of raw bytes") &&
           read_file(path) && (keeps_file || glcd_host_claim_output(path));
}

bool glcd_eeprom_file_has_failed(void)
{
    return image.has_failed;
}
