/*
 * GLCD_FLASH data on an ESP8266, whose flash can be read only in whole words, and whose ordinary
 * constants take RAM.
 */
#ifndef GLCDKIT_PRIVATE_ESP8266_FLASH_H
#define GLCDKIT_PRIVATE_ESP8266_FLASH_H

#include <pgmspace.h>

#define GLCD_PRIVATE_FLASH_IS_APART

/*
 * A constant in an inline function of C++ cannot share a section, so each gets its own. One that is
 * declared ahead keeps the first of its two, and the pragma spares the warning about that.
 */
#ifdef __cplusplus
#pragma GCC system_header
#define GLCD_PRIVATE_FLASH_IN(group)                                                               \
    __attribute__((section(".irom.text.glcdkit_cpp." GLCD_PRIVATE_QUOTE_VALUE(__COUNTER__))))
#else
#define GLCD_PRIVATE_FLASH_IN(group) __attribute__((section(".irom.text.glcdkit" group)))
#endif

#endif
