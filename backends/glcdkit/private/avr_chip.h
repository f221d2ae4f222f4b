/*
 * What the ready-made buses know of each AVR family: whether it has classic ports, and where its
 * TWI and SPI units lie. Most of that follows from the ports that a chip has.
 */
#ifndef GLCDKIT_PRIVATE_AVR_CHIP_H
#define GLCDKIT_PRIVATE_AVR_CHIP_H

#ifndef __AVR__
#error "This header is for an AVR. On other boards, make the panel from pin numbers, Wire or SPI."
#endif

#include <avr/io.h>

#ifdef __cplusplus
#define GLCD_PRIVATE_STATIC_ASSERT static_assert
#else
#define GLCD_PRIVATE_STATIC_ASSERT _Static_assert
#endif

#define GLCD_PRIVATE_CANNOT_DRIVE(part)                                                            \
    "glcdkit cannot drive the " part " of this MCU: use your own bus (see docs/porting.md)"

/* This macro also marks the newer families: megaAVR 0, tinyAVR 0 to 2, and AVR Dx and Ex. */
#ifdef __AVR_XMEGA__
#define GLCD_PRIVATE_HAS_PORTS 0
#else
#define GLCD_PRIVATE_HAS_PORTS 1
#endif

#if defined(PORTA) && !defined(__AVR_ATtiny48__) && !defined(__AVR_ATtiny88__)
#define GLCD_PRIVATE_HAS_40_PINS /* or more */
#endif

/* ---- TWI. Of a chip's two units, as on the ATmega328PB, the first is used. ---- */

#if !(defined(TWCR) || defined(TWCR0)) || !defined(PORTD) || defined(__AVR_ATmega406__)
#define GLCD_PRIVATE_HAS_TWI 0
#else
#define GLCD_PRIVATE_HAS_TWI 1

#ifdef TWCR
#define GLCD_PRIVATE_TWI(name) TW##name
#else
#define GLCD_PRIVATE_TWI(name) TW##name##0
#endif

#if defined(PORTF) /* ATmega64, 128, 640 to 2561, 16U4, 32U4, AT90CAN, AT90USB */
#define GLCD_PRIVATE_TWI_PORT(kind) kind##D
#define GLCD_PRIVATE_SDA 1
#define GLCD_PRIVATE_SCL 0
#elif defined(GLCD_PRIVATE_HAS_40_PINS) /* ATmega16, 32, 164 to 1284, 8535 */
#define GLCD_PRIVATE_TWI_PORT(kind) kind##C
#define GLCD_PRIVATE_SDA 1
#define GLCD_PRIVATE_SCL 0
#else /* ATmega8, 48 to 328, ATtiny48, 88 */
#define GLCD_PRIVATE_TWI_PORT(kind) kind##C
#define GLCD_PRIVATE_SDA 4
#define GLCD_PRIVATE_SCL 5
#endif
#endif

/* ---- SPI, on port B. SPIPS can move it from there, and the ATtiny828 has it elsewhere. ---- */

#if !(defined(SPDR) || defined(SPDR0)) || !defined(PORTD) || defined(SPIPS) ||                     \
    defined(__AVR_ATtiny828__)
#define GLCD_PRIVATE_HAS_SPI 0
#else
#define GLCD_PRIVATE_HAS_SPI 1

#ifdef SPDR
#define GLCD_PRIVATE_SPI(name) name
#else
#define GLCD_PRIVATE_SPI(name) name##0
#endif

#if defined(PORTF) || defined(USBCON) /* ATmega64, 128, 640 to 2561, and those with USB */
#define GLCD_PRIVATE_SS 0
#define GLCD_PRIVATE_SCK 1
#define GLCD_PRIVATE_MOSI 2
#define GLCD_PRIVATE_MISO 3
#elif defined(GLCD_PRIVATE_HAS_40_PINS) /* ATmega16, 32, 162, 164 to 1284, 8515, 8535 */
#define GLCD_PRIVATE_SS 4
#define GLCD_PRIVATE_MOSI 5
#define GLCD_PRIVATE_MISO 6
#define GLCD_PRIVATE_SCK 7
#else /* ATmega8, 48 to 328, ATtiny48, 88 */
#define GLCD_PRIVATE_SS 2
#define GLCD_PRIVATE_MOSI 3
#define GLCD_PRIVATE_MISO 4
#define GLCD_PRIVATE_SCK 5
#endif
#endif

#endif
