/* The parallel buses, on GPIO lines that are only ever outputs. */
#include <linux/linux_private.h>

#ifdef __linux__
#include <stdio.h>

#define STROBES (BIT(LINE_E) | BIT(LINE_E2))
#define SELECTS (BIT(LINE_CS1) | BIT(LINE_CS2) | BIT(LINE_CS3))
#define EXTRAS (BIT(LINE_RESET) | BIT(LINE_BACKLIGHT) | BIT(OPTION_CHIP))

static glcd_status open_lines(glcd_linux_device *device, const char *chip, const char *wiring,
                              uint32_t needed, uint32_t optional)
{
    glcd_private_linux_prepare(device, NULL, wiring, needed | BIT(LINE_RS) | BIT(LINE_E),
                               optional | EXTRAS);
    if (chip != NULL) {
        snprintf(device->lines.chip, sizeof device->lines.chip, "%s", chip);
    }
    return glcd_private_linux_claim(&device->lines, &device->error);
}

/* A microsecond for each third of the cycle is enough for every controller. */
static glcd_status cycle(glcd_linux_device *device, uint32_t levels, uint32_t strobes)
{
    const uint32_t phases[] = {levels, levels | strobes, levels};
    glcd_status status = GLCD_OK;
    for (size_t i = 0; i < GLCD_COUNT(phases); i++) {
        status = glcd_private_linux_set(device, 0xFF | BIT(LINE_RS) | SELECTS | STROBES, phases[i]);
        glcd_private_linux_wait_us(NULL, 1);
    }
    return status;
}

static glcd_status hd44780_start(void *context, uint8_t *features)
{
    glcd_linux_device *device = context;
    *features = (device->lines.given & BIT(LINE_D0) ? GLCD_HD44780_HAS_8_BITS : 0) |
                (device->lines.given & BIT(LINE_E2) ? GLCD_HD44780_HAS_E2 : 0);
    return glcd_private_linux_claim(&device->lines, &device->error);
}

static glcd_status hd44780_write(void *context, uint8_t access, uint8_t byte, uint16_t busy_us)
{
    glcd_linux_device *device = context;
    uint32_t rs = access & GLCD_HD44780_RS ? BIT(LINE_RS) : 0;
    uint32_t strobes =
        (access & GLCD_HD44780_E ? BIT(LINE_E) : 0) | (access & GLCD_HD44780_E2 ? BIT(LINE_E2) : 0);
    if (strobes != 0) {
        cycle(device, rs | byte, strobes);
        if (!(device->lines.given & BIT(LINE_D0)) && !(access & GLCD_HD44780_SINGLE)) {
            cycle(device, rs | (uint8_t)(byte << 4), strobes);
        }
    }
    glcd_private_linux_wait_us(NULL, busy_us);
    return glcd_private_linux_status(&device->error);
}

static glcd_status hd44780_set_backlight(void *context, uint8_t level)
{
    return glcd_private_linux_set(context, BIT(LINE_BACKLIGHT), level > 0 ? ALL_LINES : 0);
}

glcd_status glcd_linux_open_hd44780(glcd_linux_device *device, const char *chip, const char *wiring)
{
    glcd_status status = open_lines(device, chip, wiring, 0xF0, 0x0F | BIT(LINE_E2));
    device->bus.hd44780 = (glcd_hd44780_bus){.start = hd44780_start,
                                             .write = hd44780_write,
                                             .set_backlight = hd44780_set_backlight,
                                             .context = device};
    return status;
}

/* A failure shows in the first write. The selects have the same order here and in the driver. */
static uint8_t ks0108_start(void *context)
{
    glcd_linux_device *device = context;
    glcd_private_linux_claim(&device->lines, &device->error);
    glcd_private_linux_pulse_reset(device);
    return (uint8_t)((device->lines.given & SELECTS) >> LINE_CS1);
}

static glcd_status ks0108_write(void *context, uint8_t lines, uint8_t byte)
{
    uint32_t rs = lines & GLCD_KS0108_RS ? BIT(LINE_RS) : 0;
    return cycle(context, ((uint32_t)lines << LINE_CS1 & SELECTS) | rs | byte, BIT(LINE_E));
}

glcd_status glcd_linux_open_ks0108(glcd_linux_device *device, const char *chip, const char *wiring)
{
    glcd_status status = open_lines(device, chip, wiring, 0xFF | BIT(LINE_CS1), SELECTS);
    device->bus.ks0108 = (glcd_ks0108_bus){.start = ks0108_start,
                                           .write = ks0108_write,
                                           .wait_us = glcd_private_linux_wait_us,
                                           .context = device};
    return status;
}
#endif
