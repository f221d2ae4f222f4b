/*
 * GLCD_FLASH data on an ESP8266, whose flash can be read only in whole words, and whose ordinary
 * constants take RAM. The core's PROGMEM names a new section at each use, so it cannot stand on
 * both the declaration of a font and its definition.
 */
#ifndef GLCDKIT_PRIVATE_ESP8266_FLASH_H
#define GLCDKIT_PRIVATE_ESP8266_FLASH_H

#include <pgmspace.h>

#define GLCD_PRIVATE_FLASH_IS_APART

/* A constant in an inline function of C++ cannot share a section with ordinary ones. */
#ifdef __cplusplus
#define GLCD_PRIVATE_FLASH_IN(group) __attribute__((section(".irom.text.glcdkit_cpp" group)))
#else
#define GLCD_PRIVATE_FLASH_IN(group) __attribute__((section(".irom.text.glcdkit" group)))
#endif

#endif
