/*
 * One of the ready-made buses as `bus`, chosen by KS0108, HD44780, ST7920, ST7920_SPI, SPI or I2C.
 * Each macro has its own header, so that a test sees the messages of that one alone.
 */
#ifndef FIRMWARE_AVR_BUSES_H
#define FIRMWARE_AVR_BUSES_H

#if defined(KS0108)
#include <glcdkit/ks0108_avr.h>
GLCD_KS0108_AVR_BUS(bus, .data = GLCD_PORT(A), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                    .e = GLCD_PIN(C, 2), .cs1 = GLCD_PIN(B, 0), .cs2 = GLCD_PIN(B, 1),
                    .rst = GLCD_PIN(B, 2));
#elif defined(HD44780)
#include <glcdkit/hd44780_avr.h>
GLCD_HD44780_AVR_BUS(bus, .data = GLCD_LOW_NIBBLE(B), .rs = GLCD_PIN(C, 0), .rw = GLCD_PIN(C, 1),
                     .e = GLCD_PIN(C, 2));
#elif defined(ST7920)
#include <glcdkit/st7920_avr.h>
GLCD_ST7920_AVR_BUS(bus, .cs = GLCD_PIN(C, 0), .sid = GLCD_PIN(C, 1), .sclk = GLCD_PIN(C, 2));
#elif defined(ST7920_SPI)
#include <glcdkit/st7920_avr_spi.h>
GLCD_ST7920_AVR_SPI_BUS(bus, .cs = GLCD_PIN(C, 0));
#elif defined(SPI)
#include <glcdkit/avr_spi.h>
GLCD_AVR_SPI_BUS(bus, 8000, .dc = GLCD_PIN(C, 0), .cs = GLCD_PIN(C, 1), .rst = GLCD_PIN(C, 2));
#else
#include <glcdkit/avr_i2c.h>
GLCD_AVR_I2C_BUS(bus, 400);
#endif

#endif
