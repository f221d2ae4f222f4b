/* What every other header needs: status codes, areas, and data in flash. */
#ifndef GLCDKIT_BASE_H
#define GLCDKIT_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define GLCD_PRIVATE_QUOTE(word) #word
#define GLCD_PRIVATE_QUOTE_VALUE(macro) GLCD_PRIVATE_QUOTE(macro)

#ifdef __AVR__
#include <glcdkit/private/near_flash.h>
#elif defined(ARDUINO_ARCH_ESP8266) || (defined(ARDUINO) && defined(ESP8266))
#include <glcdkit/private/esp8266_flash.h>
#endif

#ifdef __cplusplus
#define GLCD_BEGIN_DECLS extern "C" {
#define GLCD_END_DECLS }
#else
#define GLCD_BEGIN_DECLS
#define GLCD_END_DECLS
#endif

/* For the headers themselves. An enum takes one byte, whatever the compiler's options. */
#define GLCD_ONE_BYTE __attribute__((packed))
#define GLCD_INLINE static inline __attribute__((always_inline, unused)) GLCD_PRIVATE_FOLDED
#define GLCD_PURE __attribute__((pure))

/* Pin code counts on a wiring being folded into constants, which -Og alone does not do. */
#if defined(__AVR__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__) && !defined(__clang__)
#define GLCD_PRIVATE_FOLDED __attribute__((optimize("Os")))
#else
#define GLCD_PRIVATE_FOLDED
#endif

/* For a parameter that is not used: void draw(glcd_surface *s, GLCD_UNUSED void *state). */
#define GLCD_UNUSED __attribute__((unused))

/* The elements of an array; not for a pointer. */
#define GLCD_COUNT(array) (sizeof(array) / sizeof((array)[0]))

GLCD_BEGIN_DECLS

typedef enum glcd_status {
    GLCD_OK,        /* done */
    GLCD_MORE,      /* no error, but work is left: call again */
    GLCD_BAD_SETUP, /* the sizes, buffers or options cannot work together */
    GLCD_TIMEOUT,   /* the panel or the bus stayed busy */
    GLCD_NO_ANSWER, /* no panel is there */
    GLCD_BUS_ERROR  /* a transfer broke off */
} GLCD_ONE_BYTE glcd_status;

/* A rectangle. It is empty unless width and height are both positive. */
typedef struct glcd_area {
    int16_t x, y, width, height;
} glcd_area;

GLCD_INLINE glcd_area glcd_area_of(int16_t x, int16_t y, int16_t width, int16_t height)
{
    glcd_area area = {x, y, width, height};
    return area;
}

/*
 * GLCD_FLASH keeps a constant out of RAM:
 *
 *     static const uint8_t table[] GLCD_FLASH = {1, 2, 3};
 *
 * Read it through the calls below; GLCD_FLASH_POINTER(&table[i]) reads a pointer, and keeps its
 * type. An AVR and an ESP8266 need these calls. Elsewhere it is an ordinary constant, so a
 * desktop window does not show a mix-up with RAM. glcdsim does, and for strings so does --check.
 *
 * On an AVR these constants, fonts and bitmaps among them, lie ahead of all PROGMEM data, and the
 * link fails if they pass 64 KB together. Declare larger tables of your own with PROGMEM. In a C++
 * template, and in any C++ from avr-gcc 8 on, they are PROGMEM data themselves: there, keep all of
 * that within 64 KB.
 */
#ifdef GLCD_PRIVATE_FLASH_IS_APART
#define GLCD_FLASH GLCD_PRIVATE_FLASH_IN("")
#define GLCD_FLASH_POINTER(address) ((__typeof__(*(address)))pgm_read_ptr(address))

GLCD_INLINE uint8_t glcd_flash_byte(const void *address)
{
    return pgm_read_byte(address);
}

GLCD_INLINE uint16_t glcd_flash_word(const uint16_t *address)
{
    return pgm_read_word(address);
}

GLCD_INLINE void glcd_flash_copy(void *to, const void *from, size_t size)
{
    memcpy_P(to, from, size);
}
#else
/* On Linux the constants of C files get a section, by which --check tells them from RAM. */
#if defined(__linux__) && !defined(__cplusplus)
#define GLCD_PRIVATE_FLASH_IS_MARKED
#define GLCD_FLASH __attribute__((section("glcd_flash")))
#else
#define GLCD_FLASH
#endif
#if defined(__linux__) && defined(__cplusplus)
extern __attribute__((weak)) const char glcd_private_has_unmarked_flash = 1;
#endif
#define GLCD_PRIVATE_FLASH_IN(group)
#define GLCD_FLASH_POINTER(address) (*(address))

GLCD_INLINE uint8_t glcd_flash_byte(const void *address)
{
    return *(const uint8_t *)address;
}

GLCD_INLINE uint16_t glcd_flash_word(const uint16_t *address)
{
    return *address;
}

GLCD_INLINE void glcd_flash_copy(void *to, const void *from, size_t size)
{
    __builtin_memcpy(to, from, size);
}
#endif

GLCD_END_DECLS

#endif
