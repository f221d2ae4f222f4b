#include "image.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    EEPROM_LIMIT = IMAGE_FUSES - IMAGE_EEPROM,
    ERASED = 0xFF,
    LARGEST_FILE = 64 << 20
};

static uint8_t *erased(size_t size)
{
    return memset(glcd_host_alloc(size, 1), ERASED, size);
}

static image blank_image(const char *path)
{
    return (image){.path = path,
                   .eeprom_path = path,
                   .flash = erased(IMAGE_FLASH_LIMIT),
                   .eeprom = erased(EEPROM_LIMIT)};
}

static void put(uint8_t *memory, uint32_t *used, uint64_t at, const uint8_t *bytes, size_t count)
{
    memcpy(memory + at, bytes, count);
    if (at + count > *used) {
        *used = (uint32_t)(at + count);
    }
}

bool image_store(image *self, uint64_t address, const uint8_t *bytes, size_t count)
{
    uint64_t end = address + count;
    if (count == 0 || (address >= IMAGE_FUSES && end <= IMAGE_END)) {
        return true;
    }
    if (end <= IMAGE_FLASH_LIMIT) {
        put(self->flash, &self->flash_size, address, bytes, count);
    } else if (address >= IMAGE_EEPROM && end <= IMAGE_FUSES) {
        put(self->eeprom, &self->eeprom_size, address - IMAGE_EEPROM, bytes, count);
    } else {
        return glcd_host_error("%s: not AVR firmware: it has data for address 0x%llX", self->path,
                               (unsigned long long)address);
    }
    return true;
}

static bool unpack(image *self, uint8_t *file, size_t size)
{
    if (size == 0) {
        return glcd_host_error("%s: the file is empty", self->path);
    }
    if (size >= 4 && memcmp(file, "\177ELF", 4) == 0) {
        return image_read_elf(self, file, size);
    }
    const char *text = (const char *)file;
    if (text[strspn(text, " \t\r\n")] == ':') {
        return image_read_hex(self, text, size);
    }
    return glcd_host_error("%s: not AVR firmware: neither ELF nor Intel HEX", self->path);
}

static bool is_too_large(const char *path)
{
    struct stat facts;
    return stat(path, &facts) == 0 && (S_ISCHR(facts.st_mode) || facts.st_size > LARGEST_FILE);
}

bool image_load(image *self, const char *path)
{
    *self = blank_image(glcd_host_input_name(path));
    if (is_too_large(path)) {
        return glcd_host_error("%s: not AVR firmware: a device, or larger than 64 MB", path);
    }
    size_t size = 0;
    uint8_t *file = glcd_host_read_file(path, &size);
    bool loaded = file && unpack(self, file, size);
    free(file);
    if (loaded && self->flash_size == 0) {
        return glcd_host_error("%s: the file holds no code", self->path);
    }
    return loaded;
}

/* Raw bytes may start with a colon too, but hardly with a whole record. */
static bool is_hex(const char *text)
{
    text += strspn(text, " \t\r\n");
    return text[0] == ':' && strspn(text + 1, "0123456789ABCDEFabcdef") >= strlen("00000001FF");
}

/* A .eep file counts from 0, as flash does, but objcopy may also leave it where the linker put it.
 */
static bool unpack_eeprom(image *self, const uint8_t *file, size_t size)
{
    image read = blank_image(self->eeprom_path);
    bool good = true;
    self->eeprom_is_hex = is_hex((const char *)file);
    if (self->eeprom_is_hex) {
        good = image_read_hex(&read, (const char *)file, size);
        file = read.flash_size > 0 ? read.flash : read.eeprom;
        size = read.flash_size > 0 ? read.flash_size : read.eeprom_size;
    }
    if (good) {
        memset(self->eeprom, ERASED, EEPROM_LIMIT);
        memcpy(self->eeprom, file, size < EEPROM_LIMIT ? size : EEPROM_LIMIT);
        self->eeprom_size = (uint32_t)size; /* which is refused later if the chip has less */
    }
    image_free(&read);
    return good;
}

bool image_load_eeprom(image *self, const char *path)
{
    self->eeprom_path = glcd_host_input_name(path);
    if (is_too_large(path)) {
        return glcd_host_error("%s: not an image of an EEPROM: a device, or larger than 64 MB",
                               path);
    }
    size_t size = 0;
    uint8_t *file = glcd_host_read_file(path, &size);
    bool loaded = file && unpack_eeprom(self, file, size);
    free(file);
    return loaded;
}

void image_free(image *self)
{
    for (size_t i = 0; i < self->function_count; i++) {
        free(self->functions[i].name);
    }
    free(self->functions);
    free(self->flash);
    free(self->eeprom);
}

size_t image_function_at(const image *self, uint32_t address)
{
    size_t low = 0;
    size_t high = self->function_count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (address < self->functions[middle].start) {
            high = middle;
        } else if (address >= self->functions[middle].end) {
            low = middle + 1;
        } else {
            return middle;
        }
    }
    return self->function_count;
}

const char *image_name_at(const image *self, uint32_t address)
{
    size_t index = image_function_at(self, address);
    return index < self->function_count ? self->functions[index].name : NULL;
}
