/* Files, the clock, and the GPIO character device. */
#include "kernel.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
    FIRST_FD = 900,
    BACKLIGHT = 1 << 16 /* beside the glcd_lines */
};

typedef struct {
    enum {
        CLOSED,
        I2C,
        SPI,
        OTHER_CHIP,
        CHIP,
        REQUEST
    } kind;
    bool is_dead;
    struct gpio_v2_line_request request;
    size_t next_edge, first_edge;
} file;

fake_kernel kernel;
bool kernel_has_own_cs;

static file files[8];
static glcd_lines leads_to[KERNEL_LINES];
static uint8_t data_lines;
static bool is_unplugged;
static struct gpio_v2_line_event edges[8192];
static size_t edge_count;

void kernel_complain(const char *text)
{
    if (kernel.fault[0] == '\0') {
        snprintf(kernel.fault, sizeof kernel.fault, "%s", text);
    }
}

static void note_fault(GLCD_UNUSED void *context, const glcd_fault *fault)
{
    char text[GLCD_MESSAGE_SIZE];
    kernel_complain(glcd_fault_describe(fault, text));
}

void kernel_drive(glcd_lines mask, glcd_lines levels)
{
    kernel.levels = (kernel.levels & ~mask) | (levels & mask);
    glcd_model_set_lines(kernel.model, kernel.now, kernel.levels & (BACKLIGHT - 1), data_lines);
    if (mask & BACKLIGHT) {
        glcd_model_set_backlight(kernel.model, levels & BACKLIGHT ? UINT8_MAX : 0);
    }
}

static void wire(const char *wiring)
{
    static const struct {
        const char *name;
        glcd_lines line;
    } names[] = {{"rs", GLCD_LINE_RS},    {"dc", GLCD_LINE_RS},     {"e", GLCD_LINE_E},
                 {"e2", GLCD_LINE_E2},    {"cs", GLCD_LINE_CS1},    {"cs1", GLCD_LINE_CS1},
                 {"cs2", GLCD_LINE_CS2},  {"reset", GLCD_LINE_RST}, {"cs3", GLCD_LINE_CS3},
                 {"backlight", BACKLIGHT}};
    glcd_lines all = 0;
    memset(leads_to, 0, sizeof leads_to);
    for (const char *value; (value = strchr(wiring, '=')) != NULL;) {
        size_t length = (size_t)(value - wiring);
        glcd_lines line = wiring[0] == 'd' && wiring[1] < '8' ? 1U << (wiring[1] & 7) : 0;
        for (size_t i = 0; i < GLCD_COUNT(names); i++) {
            if (strlen(names[i].name) == length && memcmp(wiring, names[i].name, length) == 0) {
                line = names[i].line;
            }
        }
        leads_to[strtoul(value + 1, NULL, 10) % KERNEL_LINES] |= line;
        all |= line;
        wiring = value + strcspn(value, ",");
        wiring += *wiring == ',';
    }
    data_lines = (uint8_t)all;
    kernel_has_own_cs = all & GLCD_LINE_CS1;
}

void kernel_start(const char *panel, const char *wiring, const glcd_model_options *options)
{
    glcd_model_free(kernel.model);
    kernel = (fake_kernel){.label = "pinctrl-rp1",
                           .functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL,
                           .i2c_khz = 400,
                           .nack = EREMOTEIO,
                           .held_address = -1,
                           .held_line = -1};
    memset(files, 0, sizeof files);
    edge_count = 0;
    is_unplugged = false;
    glcd_model_options own = options != NULL ? *options : (glcd_model_options){0};
    own.on_fault = note_fault;
    own.i2c_khz = 400;
    own.clone_timing = true;
    char error[GLCD_MESSAGE_SIZE];
    if (!glcd_panel_parse(panel, &kernel.panel, error) ||
        (kernel.model = glcd_model_new(&kernel.panel, &own, error)) == NULL) {
        fprintf(stderr, "the fake kernel has no such panel: %s\n", error);
        abort();
    }
    wire(wiring != NULL ? wiring : "");
    kernel_drive(GLCD_LINE_RST | GLCD_LINE_CS1,
                 GLCD_LINE_RST | (kernel_has_own_cs ? 0 : GLCD_LINE_CS1));
}

void kernel_unplug(bool is_absent)
{
    is_unplugged = is_absent;
    glcd_model_set_damage(kernel.model, kernel.now, &(glcd_model_damage){.absent = is_absent});
    for (size_t i = 0; i < GLCD_COUNT(files); i++) {
        files[i].is_dead |= is_absent;
    }
}

const glcd_glass *kernel_glass(void)
{
    static glcd_glass glass;
    glcd_model_glass(kernel.model, kernel.now, &glass);
    return &glass;
}

static bool by_chance(unsigned one_in)
{
    static uint32_t state = 1;
    state = state * 1664525 + 1013904223;
    return kernel.is_unruly && (state >> 16) % one_in == 0;
}

static void enter(void)
{
    kernel.calls++;
    kernel.now += by_chance(50) ? GLCD_US(3333) : 0;
}

static int leave(int result)
{
    if (result < 0) {
        errno = -result;
    }
    return result < 0 ? -1 : result;
}

static int add_file(file fresh)
{
    for (size_t i = 0; i < GLCD_COUNT(files); i++) {
        if (files[i].kind == CLOSED) {
            files[i] = fresh;
            kernel.open_files++;
            return FIRST_FD + (int)i;
        }
    }
    return -EMFILE;
}

static file *file_of(int fd)
{
    return fd >= FIRST_FD && fd < FIRST_FD + (int)GLCD_COUNT(files) ? &files[fd - FIRST_FD] : NULL;
}

/* ---- GPIO ---- */

void kernel_edge(glcd_time time, unsigned line, bool is_closed)
{
    edges[edge_count++] = (struct gpio_v2_line_event){
        .timestamp_ns = time,
        .offset = line,
        .id = is_closed ? GPIO_V2_LINE_EVENT_FALLING_EDGE : GPIO_V2_LINE_EVENT_RISING_EDGE};
}

static size_t edges_so_far(void)
{
    size_t count = 0;
    while (count < edge_count && edges[count].timestamp_ns <= kernel.now) {
        count++;
    }
    return count;
}

static bool is_high(unsigned line)
{
    for (size_t i = edges_so_far(); i-- > 0;) {
        if (edges[i].offset == line) {
            return edges[i].id == GPIO_V2_LINE_EVENT_RISING_EDGE;
        }
    }
    return true;
}

static const char *consumer_of(unsigned line)
{
    for (const file *f = files; f < files + GLCD_COUNT(files); f++) {
        for (unsigned i = 0; f->kind == REQUEST && !f->is_dead && i < f->request.num_lines; i++) {
            if (f->request.offsets[i] == line) {
                return f->request.consumer;
            }
        }
    }
    return (int)line == kernel.held_line ? "onewire" : NULL;
}

static void set_values(const struct gpio_v2_line_request *request, uint64_t mask, uint64_t bits)
{
    glcd_lines lines = 0;
    glcd_lines levels = 0;
    for (unsigned i = 0; i < request->num_lines; i++) {
        lines |= mask >> i & 1 ? leads_to[request->offsets[i]] : 0;
        levels |= bits >> i & 1 ? leads_to[request->offsets[i]] : 0;
    }
    kernel_drive(lines, levels);
}

static int request_lines(struct gpio_v2_line_request *request)
{
    const uint64_t contact = GPIO_V2_LINE_FLAG_INPUT | GPIO_V2_LINE_FLAG_BIAS_PULL_UP |
                             GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING;
    const struct gpio_v2_line_config *config = &request->config;
    bool is_output = config->flags == GPIO_V2_LINE_FLAG_OUTPUT;
    for (unsigned i = 0; i < request->num_lines; i++) {
        if (request->offsets[i] >= KERNEL_LINES) {
            return -EINVAL;
        }
        if (consumer_of(request->offsets[i]) != NULL) {
            return -EBUSY;
        }
        if (!is_output && (config->flags != contact || leads_to[request->offsets[i]] != 0)) {
            kernel_complain("an input is not that of a contact with a pull-up");
        }
    }
    if (request->num_lines == 0) {
        return -EINVAL;
    }
    if (is_output) {
        const struct gpio_v2_line_config_attribute *first = config->attrs;
        bool has_values =
            config->num_attrs > 0 && first->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
        set_values(request, UINT64_MAX, has_values ? first->attr.values & first->mask : 0);
    }
    request->fd = add_file((file){REQUEST, false, *request, edges_so_far(), edges_so_far()});
    return request->fd < 0 ? request->fd : 0;
}

static int on_chip(const file *chip, unsigned long request, void *argument)
{
    if (request == GPIO_GET_CHIPINFO_IOCTL) {
        struct gpiochip_info *info = argument;
        *info = (struct gpiochip_info){.lines = KERNEL_LINES};
        snprintf(info->label, sizeof info->label, "%s",
                 chip->kind == CHIP ? kernel.label : "gpio-brcmstb");
        return 0;
    }
    if (kernel.lacks_version_2) {
        return -EINVAL;
    }
    if (request == GPIO_V2_GET_LINEINFO_IOCTL) {
        struct gpio_v2_line_info *info = argument;
        const char *consumer = consumer_of(info->offset);
        info->flags = consumer != NULL ? GPIO_V2_LINE_FLAG_USED : 0;
        snprintf(info->consumer, sizeof info->consumer, "%s", consumer != NULL ? consumer : "");
        return info->offset < KERNEL_LINES ? 0 : -EINVAL;
    }
    if (chip->kind != CHIP) {
        kernel_complain("lines of the wrong chip were requested");
    }
    return request == GPIO_V2_GET_LINE_IOCTL ? request_lines(argument) : -EINVAL;
}

static int on_request(const file *lines, unsigned long request, struct gpio_v2_line_values *values)
{
    if (request == GPIO_V2_LINE_GET_VALUES_IOCTL && values->mask != 0) {
        values->bits = 0;
        for (unsigned i = 0; i < lines->request.num_lines; i++) {
            values->bits |= (uint64_t)is_high(lines->request.offsets[i]) << i & values->mask;
        }
        return 0;
    }
    if (request != GPIO_V2_LINE_SET_VALUES_IOCTL || values->mask == 0) {
        return -EINVAL;
    }
    if (!(lines->request.config.flags & GPIO_V2_LINE_FLAG_OUTPUT)) {
        return -EPERM;
    }
    set_values(&lines->request, values->mask, values->bits);
    return 0;
}

/* A full queue drops its oldest edges. */
static int read_edge(file *lines, struct gpio_v2_line_event *edge)
{
    size_t room = lines->request.event_buffer_size;
    room = room == 0 ? 16 * lines->request.num_lines : room > 1024 ? 1024 : room;
    size_t count = edges_so_far();
    if (lines->next_edge == count) {
        kernel_complain("a read would have blocked");
        return -EAGAIN;
    }
    if (count - lines->next_edge > room) {
        lines->next_edge = count - room;
    }
    *edge = edges[lines->next_edge++];
    edge->seqno = (uint32_t)(lines->next_edge - lines->first_edge);
    return sizeof *edge;
}

/* ---- The calls ---- */

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker names these */
int __real_open64(const char *path, int flags, ...);
int __real_close(int fd);
ssize_t __real_read(int fd, void *to, size_t size);
int __real_poll(struct pollfd *fds, nfds_t count, int ms);

int __wrap_open64(const char *path, int flags, mode_t mode)
{
    if (strncmp(path, "/dev/", 5) != 0) {
        return __real_open64(path, flags, mode);
    }
    enter();
    file fresh = {.kind = strcmp(path, KERNEL_I2C) == 0    ? I2C
                          : strcmp(path, KERNEL_SPI) == 0  ? SPI
                          : strcmp(path, KERNEL_CHIP) == 0 ? CHIP
                                                           : CLOSED};
    if (strlen(path) == strlen(KERNEL_CHIP) && strcmp(path, "/dev/gpiochip11") >= 0 &&
        strcmp(path, KERNEL_CHIP) < 0) {
        fresh.kind = OTHER_CHIP;
    }
    if (fresh.kind == CLOSED || is_unplugged) {
        return leave(-ENOENT);
    }
    return leave(kernel.open_error != 0 ? -kernel.open_error : add_file(fresh));
}

int __wrap_open(const char *path, int flags, mode_t mode)
{
    return __wrap_open64(path, flags, mode);
}

int __wrap_close(int fd)
{
    file *f = file_of(fd);
    if (f == NULL) {
        return __real_close(fd);
    }
    enter();
    if (f->kind == CLOSED) {
        kernel_complain("a file was closed twice");
    }
    *f = (file){.kind = CLOSED};
    kernel.open_files--;
    return 0;
}

int __wrap_ioctl(int fd, unsigned long request, void *argument)
{
    const file *f = file_of(fd);
    enter();
    if (f == NULL) {
        return leave(fd < 0 ? -EBADF : -ENOTTY);
    }
    if (f->is_dead) {
        return leave(f->kind == SPI ? -ESHUTDOWN : -ENODEV);
    }
    switch (f->kind) {
    case I2C:
        return leave(kernel_i2c(request, argument));
    case SPI:
        return leave(kernel_spi(request, argument));
    case REQUEST:
        return leave(on_request(f, request, argument));
    case CLOSED:
        return leave(-EBADF);
    default:
        return leave(on_chip(f, request, argument));
    }
}

ssize_t __wrap_read(int fd, void *to, size_t size)
{
    file *f = file_of(fd);
    if (f == NULL) {
        return __real_read(fd, to, size);
    }
    enter();
    return leave(f->is_dead ? -ENODEV : size < sizeof *edges ? -EINVAL : read_edge(f, to));
}

int __wrap_poll(struct pollfd *fds, nfds_t count, int ms)
{
    enter();
    if (kernel.on_poll != NULL) {
        kernel.on_poll();
    }
    const file *f = file_of(fds->fd);
    glcd_time end = kernel.now + GLCD_MS(ms);
    if (f != NULL && f->is_dead) {
        return 1;
    }
    if (f != NULL && f->next_edge < edge_count && edges[f->next_edge].timestamp_ns <= end) {
        glcd_time time = edges[f->next_edge].timestamp_ns;
        kernel.now = time > kernel.now ? time : kernel.now;
        return 1;
    }
    int ready = f == NULL && fds->fd >= 0 ? __real_poll(fds, count, ms) : 0; /* a terminal */
    kernel.now = ready == 0 ? end : kernel.now;
    return ready;
}

int __wrap_clock_gettime(GLCD_UNUSED clockid_t clock, struct timespec *time)
{
    kernel.now += 130;
    *time = (struct timespec){(time_t)(kernel.now / 1000000000),
                              (long)(kernel.now % 1000000000 / 1000 * 1000)};
    return 0;
}

int __wrap_clock_nanosleep(GLCD_UNUSED clockid_t clock, int flags, const struct timespec *time,
                           GLCD_UNUSED struct timespec *left)
{
    enter();
    glcd_time end = GLCD_MS(time->tv_sec) * 1000 + (glcd_time)time->tv_nsec;
    end += flags & TIMER_ABSTIME ? 0 : kernel.now;
    if (by_chance(2)) {
        return EINTR;
    }
    kernel.now = end > kernel.now ? end : kernel.now;
    return 0;
}
/* NOLINTEND(bugprone-reserved-identifier) */
