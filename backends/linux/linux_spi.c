/* The serial buses on spidev, with GPIO lines for what it lacks. */
#include <linux/linux_private.h>

#ifdef __linux__
#include <errno.h>
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <sys/ioctl.h>

#define EXTRAS (BIT(LINE_RESET) | BIT(LINE_BACKLIGHT) | BIT(OPTION_KHZ) | BIT(OPTION_CHIP))

enum {
    SPI_KHZ = 4000, /* every controller takes this */
    ST7920_KHZ = 1000,
    ST7920_CLOCKS = 16 /* for each byte */
};

static glcd_status give_up(glcd_linux_device *device, int number)
{
    glcd_linux_close(device);
    return glcd_private_linux_explain(&device->error, number, device->path, "spi");
}

static bool set_mode(const glcd_linux_device *device, uint8_t mode)
{
    return ioctl(device->fd, SPI_IOC_WR_MODE, &mode) == 0;
}

/* Where the controller cannot leave its own CS alone, that pin moves too, and must stay unwired. */
static glcd_status connect_spi(glcd_linux_device *device)
{
    if (device->fd >= 0 || device->error.cause == GLCD_LINUX_BAD_SETUP) {
        return glcd_private_linux_status(&device->error);
    }
    device->fd = open(device->path, O_RDWR | O_CLOEXEC);
    bool has_own_cs = device->lines.given & BIT(LINE_CS);
    if (device->fd < 0 || !((has_own_cs && set_mode(device, SPI_MODE_0 | SPI_NO_CS)) ||
                            set_mode(device, SPI_MODE_0))) {
        return give_up(device, errno);
    }
    glcd_status status = glcd_private_linux_claim(&device->lines, &device->error);
    if (status != GLCD_OK) {
        glcd_linux_close(device);
    }
    return status;
}

/* A failure shows in the first write. */
static void reset(void *context)
{
    connect_spi(context);
    glcd_private_linux_pulse_reset(context);
}

/* Takes CS from its idle level to the other and back. */
static glcd_status transfer(glcd_linux_device *device, const uint8_t *bytes, size_t count,
                            unsigned khz)
{
    struct spi_ioc_transfer message = {.tx_buf = (uintptr_t)bytes,
                                       .len = (uint32_t)count,
                                       .speed_hz = khz * 1000,
                                       .bits_per_word = 8};
    uint32_t idle = device->lines.levels;
    int number = 0;
    if (glcd_private_linux_set(device, BIT(LINE_CS), ~idle) == GLCD_OK &&
        ioctl(device->fd, SPI_IOC_MESSAGE(1), &message) < 0) {
        number = errno;
    }
    glcd_status status = glcd_private_linux_set(device, BIT(LINE_CS), idle);
    return number != 0 ? give_up(device, number) : status;
}

static unsigned khz_or(const glcd_linux_device *device, unsigned usual)
{
    return device->lines.given & BIT(OPTION_KHZ) ? device->lines.numbers[OPTION_KHZ] : usual;
}

static glcd_status spi_write(void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count)
{
    glcd_linux_device *device = context;
    glcd_private_linux_set(device, BIT(LINE_DC), kind == GLCD_SPI_DATA ? ALL_LINES : 0);
    return transfer(device, bytes, count, device->bus.spi.khz);
}

glcd_status glcd_linux_open_spi(glcd_linux_device *device, const char *path, const char *wiring)
{
    glcd_private_linux_prepare(device, path, wiring, BIT(LINE_DC), BIT(LINE_CS) | EXTRAS);
    device->lines.levels |= BIT(LINE_CS);
    device->bus.spi = (glcd_spi_bus){reset, spi_write, glcd_private_linux_wait_us, device,
                                     (uint16_t)khz_or(device, SPI_KHZ)};
    return connect_spi(device);
}

/* The clock keeps the pace: it is so slow that each byte lasts as long as the chip needs. */
static glcd_status st7920_write(void *context, const glcd_st7920_run *run)
{
    uint8_t bytes[1 + 2 * UINT8_MAX];
    size_t count = 0;
    bytes[count++] = glcd_st7920_opener(run);
    for (uint8_t i = 0; i < run->count; i++) {
        uint8_t byte = glcd_st7920_take(run, i);
        bytes[count++] = byte & 0xF0;
        bytes[count++] = (uint8_t)(byte << 4);
    }
    unsigned khz = khz_or(context, ST7920_KHZ);
    if (khz * run->next_us > ST7920_CLOCKS * 1000U) {
        khz = ST7920_CLOCKS * 1000U / run->next_us;
    }
    glcd_private_linux_wait_us(NULL, run->first_us);
    return transfer(context, bytes, count, khz);
}

/* SPI_CS_HIGH has no effect on a Pi, so the select is a line of ours. */
glcd_status glcd_linux_open_st7920(glcd_linux_device *device, const char *path, const char *wiring)
{
    glcd_private_linux_prepare(device, path, wiring, BIT(LINE_CS), EXTRAS);
    device->bus.st7920 = (glcd_st7920_bus){reset, st7920_write, glcd_private_linux_wait_us, device};
    return connect_spi(device);
}
#endif
