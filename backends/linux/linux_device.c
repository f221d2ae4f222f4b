/* What the buses have in common: their lines, the backlight, and letting go. */
#include <linux/linux_private.h>

#ifdef __linux__

static void switch_backlight(void *context, uint8_t level)
{
    glcd_private_linux_set(context, BIT(LINE_BACKLIGHT), level > 0 ? ALL_LINES : 0);
}

glcd_status glcd_private_linux_prepare(glcd_linux_device *device, const char *path,
                                       const char *wiring, uint32_t needed, uint32_t optional)
{
    *device = (glcd_linux_device){
        .backlight = {switch_backlight, device}, .path = path != NULL ? path : "", .fd = -1};
    glcd_status status =
        glcd_private_linux_parse(&device->lines, wiring, needed, optional, &device->error);
    device->lines.levels = BIT(LINE_RESET) | BIT(LINE_BACKLIGHT);
    return status;
}

glcd_status glcd_private_linux_set(glcd_linux_device *device, uint32_t mask, uint32_t levels)
{
    int number = glcd_private_linux_put(&device->lines, mask, levels);
    if (number != 0) {
        glcd_linux_close(device);
        glcd_private_linux_explain(&device->error, number,
                                   glcd_private_linux_chip_name(&device->lines), "gpio");
    }
    return glcd_private_linux_status(&device->error);
}

void glcd_private_linux_pulse_reset(glcd_linux_device *device)
{
    glcd_private_linux_set(device, BIT(LINE_RESET), 0);
    glcd_private_linux_wait_us(NULL, 10);
    glcd_private_linux_set(device, BIT(LINE_RESET), ALL_LINES);
    glcd_private_linux_wait_us(NULL, 10);
}

/* Between two calls of a bus, E is low and CS is idle. The other lines go low, to feed nothing. */
void glcd_linux_close(glcd_linux_device *device)
{
    glcd_private_linux_put(&device->lines, BIT(LINE_CS) - 1, 0);
    glcd_private_linux_release(&device->lines.fd);
    glcd_private_linux_release(&device->fd);
}
#endif
