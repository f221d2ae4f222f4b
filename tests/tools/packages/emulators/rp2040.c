/* The picture on an OLED at an RP2040's I2C0, by the chip's registers and with no SDK. */
#include "../consumer/picture.h"

#include <glcdkit/ssd1306.h>

/* NOLINTNEXTLINE(performance-no-int-to-ptr) */
#define REGISTER(address) (*(volatile uint32_t *)(uintptr_t)(address))
#define MICROSECONDS REGISTER(0x40054028)
#define I2C(offset) REGISTER(0x40044000 + (offset))

enum {
    CONTROL = 0x00,
    TARGET = 0x04,
    DATA = 0x10,
    EVENTS = 0x34,
    CLEAR_EVENTS = 0x40,
    ENABLE = 0x6C,
    STATUS = 0x70
};

enum {
    FAST_MASTER = 0x65,
    THEN_STOP = 1 << 9,
    ABORTED = 1 << 6,
    STOPPED = 1 << 9,
    HAS_ROOM = 1 << 1
};

/* The stop goes with the last byte, so one is held back. It is -1 at the start of a transfer. */
static int held;

static glcd_status wait_for(uint32_t offset, uint32_t bit)
{
    for (uint32_t since = MICROSECONDS; MICROSECONDS - since < 25000;) {
        bool is_done = I2C(offset) & bit;
        if (I2C(EVENTS) & ABORTED) {
            return GLCD_NO_ANSWER;
        }
        if (is_done) {
            return GLCD_OK;
        }
    }
    return GLCD_TIMEOUT;
}

static glcd_status send_held(uint32_t flags)
{
    glcd_status status = wait_for(STATUS, HAS_ROOM);
    if (status == GLCD_OK && held >= 0) {
        I2C(DATA) = (uint32_t)held | flags;
    }
    return status;
}

static glcd_status start(GLCD_UNUSED void *context, uint8_t address)
{
    I2C(ENABLE) = 0;
    I2C(CONTROL) = FAST_MASTER;
    I2C(TARGET) = address;
    I2C(ENABLE) = 1;
    (void)I2C(CLEAR_EVENTS);
    held = -1;
    return GLCD_OK;
}

static glcd_status write(GLCD_UNUSED void *context, const uint8_t *bytes, uint8_t count)
{
    glcd_status status = GLCD_OK;
    for (; status == GLCD_OK && count > 0; count--) {
        status = send_held(0);
        held = *bytes++;
    }
    return status;
}

static glcd_status stop(GLCD_UNUSED void *context)
{
    glcd_status status = send_held(THEN_STOP);
    return status == GLCD_OK ? wait_for(EVENTS, STOPPED) : status;
}

static void wait_us(GLCD_UNUSED void *context, uint16_t microseconds)
{
    for (uint32_t since = MICROSECONDS; MICROSECONDS - since <= microseconds;) {
    }
}

extern uint8_t ram_start[], ram_size[], ram_in_flash[];

/* It leaves out what only a real chip needs: the second boot stage, clocks, resets and pins. */
void reset(void)
{
    static const glcd_i2c_bus i2c = {start, write, stop, wait_us, NULL, 400, 0};
    static glcd_ssd1306 oled;
    static uint8_t strip[128];
    __builtin_memcpy(ram_start, ram_in_flash, (uintptr_t)ram_size);
    glcd_ssd1306_init(&oled, &i2c, &(glcd_ssd1306_options){.power_up_ms = 1}, strip, sizeof strip);
    glcd_render(&oled.display, draw_picture, NULL);
    for (;;) {
    }
}
