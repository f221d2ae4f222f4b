/* Causes, their statuses, and the sentences that all devices share. */
#include <linux/linux_private.h>

#ifdef HAS_POSIX
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

glcd_status glcd_private_linux_status(const glcd_linux_error *error)
{
    switch (error->cause) {
    case GLCD_LINUX_FINE:
        return GLCD_OK;
    case GLCD_LINUX_BAD_SETUP:
        return GLCD_BAD_SETUP;
    case GLCD_LINUX_MISSING:
    case GLCD_LINUX_SILENT:
        return GLCD_NO_ANSWER;
    case GLCD_LINUX_STUCK:
        return GLCD_TIMEOUT;
    default:
        return GLCD_BUS_ERROR;
    }
}

glcd_status glcd_private_linux_clear(glcd_linux_error *error)
{
    error->cause = GLCD_LINUX_FINE;
    error->text[0] = '\0';
    return GLCD_OK;
}

glcd_status glcd_private_linux_fail(glcd_linux_error *error, glcd_linux_cause cause,
                                    const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->text, sizeof error->text, format, arguments);
    va_end(arguments);
    error->cause = cause;
    return glcd_private_linux_status(error);
}

glcd_status glcd_private_linux_explain(glcd_linux_error *error, int number, const char *path,
                                       const char *kind)
{
    switch (number) {
    case ENOENT:
        return glcd_private_linux_fail(error, GLCD_LINUX_MISSING,
                                       "%s does not exist: see `ls /dev/%s*`, and plug the adapter "
                                       "in or switch the interface on (on a Pi, in raspi-config)",
                                       path, kind);
    case ENODEV:
    case ENXIO:
    case ESHUTDOWN:
        return glcd_private_linux_fail(error, GLCD_LINUX_MISSING,
                                       "%s is gone: plug its adapter in again", path);
    case EACCES:
    case EPERM:
        return glcd_private_linux_fail(
            error, GLCD_LINUX_DENIED,
            "no permission for %s: join its group, as with `sudo usermod "
            "-aG %s $USER`, and log in again",
            path, kind);
    case ENOTTY:
    case EISDIR:
        return glcd_private_linux_fail(error, GLCD_LINUX_BAD_SETUP,
                                       "%s is no %s device: name one of `ls /dev/%s*`", path, kind,
                                       kind);
    default:
        return glcd_private_linux_fail(error, GLCD_LINUX_BROKEN,
                                       "%s failed (%s): check the wires, and see `dmesg`", path,
                                       strerror(number));
    }
}
#endif
