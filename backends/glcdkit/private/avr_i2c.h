/* The workings of <glcdkit/avr_i2c.h>. */
#ifndef GLCDKIT_PRIVATE_AVR_I2C_H
#define GLCDKIT_PRIVATE_AVR_I2C_H

#include <glcdkit/i2c_bus.h>
#include <glcdkit/private/avr_chip.h>

#define GLCD_PRIVATE_I2C_BUS(name, khz)                                                            \
    GLCD_PRIVATE_STATIC_ASSERT(GLCD_PRIVATE_HAS_TWI, GLCD_PRIVATE_CANNOT_DRIVE("I2C unit"));       \
    GLCD_PRIVATE_STATIC_ASSERT((khz) >= 10 && (khz) <= 1000,                                       \
                               "give the I2C clock in kHz, 10 to 1000");                           \
    static const glcd_private_twi glcd_private_timing_of_##name = {                                \
        (uint8_t)GLCD_PRIVATE_TWBR(khz),                                                           \
        (uint8_t)(GLCD_PRIVATE_TWI_IDLE | GLCD_PRIVATE_TWPS(khz)),                                 \
        (uint16_t)((18 * GLCD_PRIVATE_TWI_PERIOD(khz) + F_CPU / 1000) / 7),                        \
        (uint16_t)(5 * 256000000UL / F_CPU)};                                                      \
    static const glcd_i2c_bus name = {                                                             \
        glcd_private_twi_start,                                                                    \
        glcd_private_twi_write,                                                                    \
        glcd_private_twi_stop,                                                                     \
        glcd_private_twi_wait_us,                                                                  \
        (void *)&glcd_private_timing_of_##name,                                                    \
        (uint16_t)GLCD_PRIVATE_ROUND_UP(F_CPU, 1000 * GLCD_PRIVATE_TWI_PERIOD(khz)),               \
        0}

/* The status bits of TWSR at rest. A chip ignores what is written there; some emulators keep it. */
#define GLCD_PRIVATE_TWI_IDLE 0xF8

GLCD_BEGIN_DECLS

typedef struct glcd_private_twi {
    uint8_t bit_rate, prescaler; /* for TWBR and TWSR */
    uint16_t patience;           /* in polls of at least 7 cycles */
    uint16_t turn; /* how long 5 cycles last, in 256ths of a microsecond, rounded down */
} glcd_private_twi;

glcd_status glcd_private_twi_start(void *context, uint8_t address);
glcd_status glcd_private_twi_write(void *context, const uint8_t *bytes, uint8_t count);
glcd_status glcd_private_twi_stop(void *context);
void glcd_private_twi_wait_us(void *context, uint16_t microseconds);

/* Reads one byte through such a bus. False if that fails. */
bool glcd_private_twi_read(const glcd_i2c_bus *bus, uint8_t address, uint8_t *byte);

GLCD_END_DECLS

/* A master needs a TWBR of 10 or more on the older chips (those with an SFIOR) and the USB ones. */
#if defined(SFIOR) || defined(USBCON)
#define GLCD_PRIVATE_LEAST_TWBR 10UL
#else
#define GLCD_PRIVATE_LEAST_TWBR 0UL
#endif

/* A clock period is 16 + 2 * TWBR * 4^TWPS cycles. */
#define GLCD_PRIVATE_ROUND_UP(a, b) (((a) + (b)-1) / (b))
#define GLCD_PRIVATE_TWI_WISH(khz) GLCD_PRIVATE_ROUND_UP(F_CPU, 2000UL * (khz))
#define GLCD_PRIVATE_TWI_EXTRA(khz)                                                                \
    (GLCD_PRIVATE_TWI_WISH(khz) > 8 + GLCD_PRIVATE_LEAST_TWBR ? GLCD_PRIVATE_TWI_WISH(khz) - 8     \
                                                              : GLCD_PRIVATE_LEAST_TWBR)
#define GLCD_PRIVATE_TWPS(khz)                                                                     \
    ((GLCD_PRIVATE_TWI_EXTRA(khz) > 255) + (GLCD_PRIVATE_TWI_EXTRA(khz) > 4 * 255) +               \
     (GLCD_PRIVATE_TWI_EXTRA(khz) > 16 * 255))
#define GLCD_PRIVATE_TWBR(khz)                                                                     \
    GLCD_PRIVATE_ROUND_UP(GLCD_PRIVATE_TWI_EXTRA(khz), 1UL << 2 * GLCD_PRIVATE_TWPS(khz))
#define GLCD_PRIVATE_TWI_PERIOD(khz)                                                               \
    (16 + (2 * GLCD_PRIVATE_TWBR(khz) << 2 * GLCD_PRIVATE_TWPS(khz)))

#endif
