/*
 * I2C on i2c-dev. The kernel takes whole transfers, so the bytes wait for `stop`, and within a
 * frame for its end. `start` must tell whether a chip is there, so it tries each new address once.
 */
#include <linux/linux_private.h>

#ifdef __linux__
#include <errno.h>
#include <fcntl.h>
#include <glcdkit/driver.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    USUAL_KHZ = 400, /* a slower clock only makes the waits longer */
    SMBUS_BYTES = 1 + I2C_SMBUS_BLOCK_MAX
};

static bool can_open(const char *path)
{
    int fd = open(path, O_RDWR | O_CLOEXEC);
    return fd >= 0 && close(fd) == 0;
}

/* The device is opened again for the next try, in case its adapter has been away. */
static glcd_status give_up(glcd_linux_device *device, int number)
{
    glcd_linux_error *error = &device->error;
    glcd_linux_close(device);
    if (number == ENODEV && can_open(device->path)) { /* some adapters say so of a chip */
        number = ENXIO;
    }
    switch (number) {
    case ENXIO:
    case EREMOTEIO:
    case EIO:
        return glcd_private_linux_fail(error, GLCD_LINUX_SILENT,
                                       "no panel answers on %s (last tried at 0x%02X): check its "
                                       "power, SDA and SCL, and find its address with `i2cdetect`",
                                       device->path, (unsigned)device->i2c.address);
    case ETIMEDOUT:
    case EBUSY:
    case EAGAIN:
        return glcd_private_linux_fail(error, GLCD_LINUX_STUCK,
                                       "%s stays busy: look for a short on SDA or SCL, and for "
                                       "missing pull-ups",
                                       device->path);
    case EOPNOTSUPP:
        return glcd_private_linux_fail(error, GLCD_LINUX_BROKEN,
                                       "the adapter of %s refuses a write: add a limit such as "
                                       "max_write=32 to the wiring",
                                       device->path);
    default:
        return glcd_private_linux_explain(error, number, device->path, "i2c");
    }
}

/* ---- System calls. Each returns 0 or an errno value. ---- */

static int transfer(const glcd_linux_device *device, struct i2c_msg *messages, unsigned count)
{
    struct i2c_rdwr_ioctl_data request = {messages, count};
    int done = ioctl(device->fd, I2C_RDWR, &request);
    return done < 0 ? errno : (unsigned)done < count ? EIO : 0;
}

/* SMBus calls the first byte of a write its command. A read has one byte, which is dropped. */
static int transfer_on_smbus(const glcd_linux_device *device, const struct i2c_msg *message)
{
    static const uint32_t sizes[] = {I2C_SMBUS_QUICK, I2C_SMBUS_BYTE, I2C_SMBUS_BYTE_DATA};
    if (message->len > SMBUS_BYTES) {
        return EOPNOTSUPP;
    }
    union i2c_smbus_data data = {0};
    struct i2c_smbus_ioctl_data request = {
        .read_write = message->flags & I2C_M_RD ? I2C_SMBUS_READ : I2C_SMBUS_WRITE,
        .command = message->buf[0],
        .size = message->len < GLCD_COUNT(sizes) ? sizes[message->len] : I2C_SMBUS_I2C_BLOCK_DATA,
        .data = &data,
    };
    if (request.size == I2C_SMBUS_BYTE_DATA) {
        data.byte = message->buf[1];
    } else if (request.size == I2C_SMBUS_I2C_BLOCK_DATA) {
        data.block[0] = (uint8_t)(message->len - 1);
        memcpy(&data.block[1], &message->buf[1], data.block[0]);
    }
    return ioctl(device->fd, I2C_SMBUS, &request) == 0 ? 0 : errno;
}

static int transfer_one(const glcd_linux_device *device, struct i2c_msg *message)
{
    return device->i2c.functions & I2C_FUNC_I2C ? transfer(device, message, 1)
                                                : transfer_on_smbus(device, message);
}

static int transfer_all(glcd_linux_device *device, struct i2c_msg *messages, unsigned count)
{
    glcd_private_linux_i2c *i2c = &device->i2c;
    int number = 0;
    if (count > 1 && i2c->functions & I2C_FUNC_I2C && !i2c->is_one_by_one) {
        number = transfer(device, messages, count);
        if (number != EOPNOTSUPP) {
            return number;
        }
        i2c->is_one_by_one = true;
        number = 0;
    }
    for (unsigned i = 0; i < count && number == 0; i++) {
        number = transfer_one(device, &messages[i]);
    }
    return number;
}

/* ---- The bus ---- */

static glcd_status connect_i2c(glcd_linux_device *device)
{
    if (device->error.cause == GLCD_LINUX_BAD_SETUP) {
        return GLCD_BAD_SETUP;
    }
    if (device->fd < 0) {
        device->i2c.address = -1;
        device->fd = open(device->path, O_RDWR | O_CLOEXEC);
        if (device->fd < 0 || ioctl(device->fd, I2C_FUNCS, &device->i2c.functions) != 0) {
            int number = errno;
            glcd_linux_close(device);
            return glcd_private_linux_explain(&device->error, number, device->path, "i2c");
        }
    }
    return GLCD_OK;
}

static glcd_status send_writes(glcd_linux_device *device)
{
    glcd_private_linux_i2c *i2c = &device->i2c;
    struct i2c_msg messages[GLCD_COUNT(i2c->lengths)];
    unsigned count = 0;
    for (unsigned i = 0, at = 0; i < i2c->count; at += i2c->lengths[i++]) {
        if (i2c->lengths[i] > 0) {
            messages[count++] =
                (struct i2c_msg){(uint16_t)i2c->address, 0, i2c->lengths[i], &i2c->bytes[at]};
        }
    }
    i2c->count = i2c->used = 0;
    int number = transfer_all(device, messages, count);
    if (number != 0) {
        i2c->has_lost = i2c->is_holding;
        return give_up(device, number);
    }
    return count > 0 ? glcd_private_linux_clear(&device->error) : GLCD_OK;
}

/* An empty write does nothing to any chip. Where the adapter cannot make one, a read will do. */
static glcd_status try_address(glcd_linux_device *device, uint8_t address)
{
    device->i2c.address = address;
    if (ioctl(device->fd, I2C_SLAVE, (unsigned long)address) != 0) {
        if (errno != EBUSY) {
            return give_up(device, errno);
        }
        device->i2c.address = -1;
        return glcd_private_linux_fail(&device->error, GLCD_LINUX_IN_USE,
                                       "a kernel driver holds 0x%02X on %s: remove its overlay or "
                                       "module, or give the panel's own address",
                                       address, device->path);
    }
    uint8_t byte = 0;
    int number = transfer_one(device, &(struct i2c_msg){address, 0, 0, &byte});
    if (number == EOPNOTSUPP) {
        number = transfer_one(device, &(struct i2c_msg){address, I2C_M_RD, 1, &byte});
    }
    return number == 0 ? GLCD_OK : give_up(device, number);
}

static glcd_status start(void *context, uint8_t address)
{
    glcd_linux_device *device = context;
    glcd_private_linux_i2c *i2c = &device->i2c;
    glcd_status status =
        i2c->has_lost ? glcd_private_linux_status(&device->error) : connect_i2c(device);
    bool is_full = i2c->count == GLCD_COUNT(i2c->lengths) || i2c->used > sizeof i2c->bytes / 2;
    if (status == GLCD_OK && (is_full || address != i2c->address)) {
        status = send_writes(device);
    }
    if (status == GLCD_OK && address != i2c->address) {
        status = try_address(device, address);
    }
    if (status == GLCD_OK) {
        i2c->lengths[i2c->count++] = 0;
    }
    return status;
}

/* Only a backpack's writes can outgrow the room, and those may be cut anywhere. */
static glcd_status write_bytes(void *context, const uint8_t *bytes, uint8_t count)
{
    glcd_linux_device *device = context;
    glcd_private_linux_i2c *i2c = &device->i2c;
    if (i2c->count == 0 || i2c->used + count > (int)sizeof i2c->bytes) {
        glcd_status status = start(device, (uint8_t)i2c->address);
        if (status != GLCD_OK) {
            return status;
        }
    }
    memcpy(&i2c->bytes[i2c->used], bytes, count);
    i2c->used += count;
    i2c->lengths[i2c->count - 1] += count;
    return GLCD_OK;
}

static glcd_status stop(void *context)
{
    glcd_linux_device *device = context;
    return device->i2c.is_holding ? GLCD_OK : send_writes(device);
}

/* A wait counts from the end of the writes before it. */
static void wait_us(void *context, uint16_t microseconds)
{
    send_writes(context);
    glcd_private_linux_wait_us(NULL, microseconds);
}

/* The frame after a failure is not held, so that its driver hears at once if that fails too. */
void glcd_private_linux_hold(glcd_linux_device *device)
{
    device->i2c.is_holding = device->error.cause == GLCD_LINUX_FINE;
}

glcd_status glcd_private_linux_flush(glcd_linux_device *device, glcd_display *display,
                                     glcd_status status)
{
    send_writes(device);
    if (device->i2c.has_lost) {
        glcd_display_lose(display);
        status = glcd_private_linux_status(&device->error);
    }
    device->i2c.is_holding = device->i2c.has_lost = false;
    return status;
}

/* An adapter that is yet to be plugged in may turn out to have SMBus alone. */
static uint8_t longest_write(unsigned long functions)
{
    if (functions & I2C_FUNC_I2C) {
        return 0;
    }
    if (functions == 0 || functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
        return SMBUS_BYTES;
    }
    return functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2 : 1;
}

glcd_status glcd_linux_open_i2c(glcd_linux_device *device, const char *path, const char *wiring)
{
    glcd_private_linux_prepare(device, path, wiring, 0,
                               BIT(OPTION_ADDRESS) | BIT(OPTION_KHZ) | BIT(OPTION_MAX_WRITE));
    glcd_status status = connect_i2c(device);
    const uint16_t *options = device->lines.numbers;
    device->address = (uint8_t)options[OPTION_ADDRESS];
    device->bus.i2c = (glcd_i2c_bus){
        .start = start,
        .write = write_bytes,
        .stop = stop,
        .wait_us = wait_us,
        .context = device,
        .khz = options[OPTION_KHZ] != 0 ? options[OPTION_KHZ] : (uint16_t)USUAL_KHZ,
        .max_write = options[OPTION_MAX_WRITE] != 0 ? (uint8_t)options[OPTION_MAX_WRITE]
                                                    : longest_write(device->i2c.functions),
    };
    return status;
}
#endif
