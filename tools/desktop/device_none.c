/* --device on a system other than Linux. */
#include <desktop/device.h>

#include <glcd_host/error.h>

glcd_device *glcd_device_open(const char *path, GLCD_UNUSED const char *pins,
                              GLCD_UNUSED const glcd_rig_options *options)
{
    glcd_host_error("%s: --device needs Linux", path);
    return NULL;
}

void glcd_device_show(GLCD_UNUSED glcd_device *device, GLCD_UNUSED const glcd_glass *glass,
                      GLCD_UNUSED uint64_t ms)
{
}

bool glcd_device_next_key(GLCD_UNUSED glcd_device *device, GLCD_UNUSED glcd_contact_change *change)
{
    return false;
}

bool glcd_device_is_closing(GLCD_UNUSED const glcd_device *device)
{
    return false;
}

bool glcd_device_close(GLCD_UNUSED glcd_device *device, GLCD_UNUSED const glcd_glass *last)
{
    return true;
}
