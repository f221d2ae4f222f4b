/* Lines of a GPIO chip, through version 2 of its character device. */
#include <linux/linux_private.h>

#ifdef __linux__
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    MOST_CHIPS = 64,
    MOST_EDGES = 1024 /* that the kernel keeps for a request */
};

void glcd_private_linux_release(int *fd)
{
    if (*fd >= 0) {
        close(*fd);
    }
    *fd = -1;
}

const char *glcd_private_linux_chip_name(const glcd_private_linux_lines *lines)
{
    return lines->chip[0] != '\0' ? lines->chip : "the Pi's GPIO chip";
}

/* The kernel has a bit for each line of the request, where we have one for each name. */
static uint64_t pack(const glcd_private_linux_lines *lines, uint32_t mask)
{
    uint64_t bits = 0;
    for (int name = LINE_COUNT - 1; name >= 0; name--) {
        if (lines->given & BIT(name)) {
            bits = bits << 1 | (mask >> name & 1);
        }
    }
    return bits;
}

int glcd_private_linux_put(glcd_private_linux_lines *lines, uint32_t mask, uint32_t levels)
{
    uint32_t changes = (lines->levels ^ levels) & mask;
    lines->levels ^= changes;
    struct gpio_v2_line_values values = {.bits = pack(lines, levels ^ lines->inverted),
                                         .mask = pack(lines, changes)};
    if (lines->fd < 0 || values.mask == 0) {
        return 0;
    }
    return ioctl(lines->fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &values) == 0 ? 0 : errno;
}

int glcd_private_linux_get(const glcd_private_linux_lines *lines, uint32_t *levels)
{
    struct gpio_v2_line_values values = {.mask = pack(lines, ALL_LINES)};
    if (ioctl(lines->fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values) != 0) {
        return errno;
    }
    *levels = lines->inverted;
    for (int name = 0; name < LINE_COUNT; name++) {
        *levels ^= values.bits & pack(lines, BIT(name)) ? BIT(name) : 0;
    }
    return 0;
}

/* A descriptor, or -1 with errno set. */
static int open_chip(const char *path, struct gpiochip_info *info)
{
    int fd = open(path, O_RDWR | O_CLOEXEC);
    if (fd >= 0 && ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, info) != 0) {
        int number = errno;
        glcd_private_linux_release(&fd);
        errno = number;
    }
    return fd;
}

static bool has_label(const struct gpiochip_info *info, const char *label)
{
    if (*label != '\0') {
        return strcmp(info->label, label) == 0;
    }
    return strcmp(info->label, "pinctrl-bcm2835") == 0 || /* up to the Pi 3 */
           strcmp(info->label, "pinctrl-bcm2711") == 0 || strcmp(info->label, "pinctrl-rp1") == 0;
}

/* A descriptor, or -1 with `error` set. */
static int find_chip(const char *chip, struct gpiochip_info *info, glcd_linux_error *error)
{
    if (strchr(chip, '/') != NULL) {
        int fd = open_chip(chip, info);
        if (fd < 0) {
            glcd_private_linux_explain(error, errno, chip, "gpio");
        }
        return fd;
    }
    glcd_private_linux_fail(error, GLCD_LINUX_MISSING,
                            "no GPIO chip has the label %s: name one that `gpiodetect` lists",
                            *chip != '\0' ? chip : "of a Pi's header");
    for (int i = 0; i < MOST_CHIPS; i++) {
        char path[32];
        snprintf(path, sizeof path, "/dev/gpiochip%d", i);
        int fd = open_chip(path, info);
        if (fd >= 0 && has_label(info, chip)) {
            return fd;
        }
        if (fd < 0 && (errno == EACCES || errno == EPERM)) {
            glcd_private_linux_explain(error, errno, path, "gpio");
        }
        glcd_private_linux_release(&fd);
    }
    return -1;
}

/* The kernel does not say which line it refused. */
static glcd_status explain_refusal(const glcd_private_linux_lines *lines, int chip, int number,
                                   const struct gpiochip_info *info, glcd_linux_error *error)
{
    for (int name = 0; name < LINE_COUNT; name++) {
        struct gpio_v2_line_info line = {.offset = lines->numbers[name]};
        if (!(lines->given & BIT(name))) {
            continue;
        }
        if (line.offset >= info->lines) {
            return glcd_private_linux_fail(
                error, GLCD_LINUX_BAD_SETUP, "%s=%u: %s has only the lines 0 to %u",
                glcd_private_linux_name(name), line.offset, info->label, info->lines - 1);
        }
        if (ioctl(chip, GPIO_V2_GET_LINEINFO_IOCTL, &line) != 0) {
            return glcd_private_linux_fail(error, GLCD_LINUX_BROKEN,
                                           "%s lacks version 2 of the GPIO interface: update to "
                                           "Linux 5.10 or later",
                                           info->label);
        }
        if (line.flags & GPIO_V2_LINE_FLAG_USED && number == EBUSY) {
            return glcd_private_linux_fail(error, GLCD_LINUX_IN_USE,
                                           "line %u (%s) of %s is in use by %s: stop that, or "
                                           "choose another line",
                                           line.offset, glcd_private_linux_name(name), info->label,
                                           line.consumer[0] ? line.consumer : "the kernel");
        }
    }
    return glcd_private_linux_explain(error, number, info->label, "gpio");
}

static struct gpio_v2_line_request request_for(const glcd_private_linux_lines *lines)
{
    struct gpio_v2_line_request request = {.consumer = "glcdkit"};
    for (int name = 0; name < LINE_COUNT; name++) {
        if (lines->given & BIT(name)) {
            request.offsets[request.num_lines++] = lines->numbers[name];
        }
    }
    if (lines->given & CONTACTS) {
        request.config.flags = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP |
                               GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING;
        request.event_buffer_size = MOST_EDGES;
    } else {
        request.config.flags = GPIO_V2_LINE_FLAG_OUTPUT;
        request.config.num_attrs = 1;
        request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
        request.config.attrs[0].attr.values = pack(lines, lines->levels ^ lines->inverted);
        request.config.attrs[0].mask = pack(lines, ALL_LINES);
    }
    return request;
}

glcd_status glcd_private_linux_claim(glcd_private_linux_lines *lines, glcd_linux_error *error)
{
    if (lines->fd >= 0 || error->cause == GLCD_LINUX_BAD_SETUP) {
        return glcd_private_linux_status(error);
    }
    struct gpiochip_info info = {0};
    int chip = find_chip(lines->chip, &info, error);
    if (chip < 0) {
        return glcd_private_linux_status(error);
    }
    struct gpio_v2_line_request request = request_for(lines);
    if (ioctl(chip, GPIO_V2_GET_LINE_IOCTL, &request) == 0) {
        lines->fd = request.fd;
        glcd_private_linux_clear(error);
    } else {
        explain_refusal(lines, chip, errno, &info, error);
    }
    close(chip);
    return glcd_private_linux_status(error);
}
#endif
