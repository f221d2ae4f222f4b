/* The ESP8266's calls for flash data. flash.c stands behind them. */
#ifndef TEST_PGMSPACE_H
#define TEST_PGMSPACE_H

#include <stddef.h>
#include <stdint.h>

const void *test_readable(const void *address);

#define pgm_read_byte(address) (*(const uint8_t *)test_readable(address))
#define pgm_read_word(address) (*(const uint16_t *)test_readable(address))
#define pgm_read_dword(address) (*(const uint32_t *)test_readable(address))
#define pgm_read_ptr(address) (*(void *const *)test_readable(address))
#define memcpy_P(to, from, size) __builtin_memcpy(to, test_readable(from), size)
#define strlen_P(text) __builtin_strlen(test_readable(text))

#endif
