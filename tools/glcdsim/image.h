/* A firmware file, checked and unpacked. libsimavr's own loaders trust their input. */
#ifndef GLCDSIM_IMAGE_H
#define GLCDSIM_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Where avr-gcc puts each memory in its one address space. */
enum {
    IMAGE_FLASH_LIMIT = 0x60000,
    IMAGE_RAM = 0x800000,
    IMAGE_EEPROM = 0x810000,
    IMAGE_FUSES = 0x820000,
    IMAGE_END = 0x860000
};

typedef struct image_function {
    char *name;
    uint32_t start, end;
} image_function;

typedef struct image_range {
    uint32_t start, end;
} image_range;

typedef struct image {
    const char *path;
    const char *eeprom_path; /* where the EEPROM came from */
    bool eeprom_is_hex;
    uint8_t *flash, *eeprom;
    uint32_t flash_size, eeprom_size;

    /* The rest comes from an ELF file alone. */
    char mcu[32];
    bool knows_static_data;
    image_range static_data[8];
    size_t static_count;
    image_function *functions; /* by address, without overlap */
    size_t function_count;
} image;

/* Reads ELF or Intel HEX, or prints one line and returns false. Free the image either way. */
bool image_load(image *self, const char *path);

/* Replaces the EEPROM with a file of Intel HEX or of raw bytes, or prints one line. */
bool image_load_eeprom(image *self, const char *path);
void image_free(image *self);

/* The index of the function at a byte address, or `function_count` if there is none. */
size_t image_function_at(const image *self, uint32_t address);

/* The name of that function, or NULL. */
const char *image_name_at(const image *self, uint32_t address);

/* For the two readers. */
bool image_store(image *self, uint64_t address, const uint8_t *bytes, size_t count);
bool image_read_elf(image *self, uint8_t *file, size_t size);
bool image_read_hex(image *self, const char *text, size_t size);

#endif
