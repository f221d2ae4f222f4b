/* i2c-dev and spidev. */
#include "kernel.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <string.h>

static int on_the_wires(const struct i2c_msg *message)
{
    glcd_time period = GLCD_MS(1) / kernel.i2c_khz;
    bool is_read = message->flags & I2C_M_RD;
    glcd_model_check_i2c_clock(kernel.model, kernel.now, period);
    bool is_heard = glcd_model_i2c_start(kernel.model, kernel.now += 9 * period,
                                         (uint8_t)message->addr, is_read);
    for (int i = 0; is_heard && i < message->len; i++) {
        kernel.now += 9 * period;
        if (is_read) {
            message->buf[i] = glcd_model_i2c_read(kernel.model, kernel.now);
        } else {
            is_heard = glcd_model_i2c_write(kernel.model, kernel.now, message->buf[i]);
        }
    }
    return is_heard ? 0 : -kernel.nack;
}

static int transfer(const struct i2c_msg *messages, unsigned count)
{
    for (unsigned i = 0; i < count; i++) {
        if (messages[i].len > 8192) {
            return -EINVAL;
        }
        if ((kernel.most_messages != 0 && count > kernel.most_messages) ||
            (kernel.longest_write != 0 && messages[i].len > kernel.longest_write) ||
            (kernel.refuses_empty_writes && messages[i].len == 0)) {
            return -EOPNOTSUPP;
        }
    }
    int result = 0;
    for (unsigned i = 0; i < count && result == 0; i++) {
        result = on_the_wires(&messages[i]);
    }
    glcd_model_i2c_stop(kernel.model, kernel.now);
    return result;
}

static int smbus(const struct i2c_smbus_ioctl_data *call, uint16_t address)
{
    uint8_t bytes[1 + I2C_SMBUS_BLOCK_MAX] = {call->command};
    bool is_read = call->read_write == I2C_SMBUS_READ;
    struct i2c_msg message = {address, is_read ? I2C_M_RD : 0, 0, bytes};
    unsigned long needed = 0;
    if (call->size == I2C_SMBUS_QUICK) {
        needed = I2C_FUNC_SMBUS_QUICK;
    } else if (call->size == I2C_SMBUS_BYTE) {
        needed = is_read ? I2C_FUNC_SMBUS_READ_BYTE : I2C_FUNC_SMBUS_WRITE_BYTE;
        message.len = 1;
    } else if (call->size == I2C_SMBUS_BYTE_DATA && !is_read) {
        needed = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
        bytes[1] = call->data->byte;
        message.len = 2;
    } else if (call->size == I2C_SMBUS_I2C_BLOCK_DATA && !is_read) {
        if (call->data->block[0] > I2C_SMBUS_BLOCK_MAX) {
            return -EINVAL;
        }
        needed = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
        memcpy(bytes + 1, call->data->block + 1, call->data->block[0]);
        message.len = (uint16_t)(1 + call->data->block[0]);
    }
    return kernel.functions & needed ? transfer(&message, 1) : -EOPNOTSUPP;
}

int kernel_i2c(unsigned long request, void *argument)
{
    static uint16_t address;
    if (request == I2C_FUNCS) {
        *(unsigned long *)argument = kernel.functions;
        return 0;
    }
    if (request == I2C_SLAVE) {
        address = (uint16_t)(uintptr_t)argument;
        return address > 0x7F ? -EINVAL : address == kernel.held_address ? -EBUSY : 0;
    }
    if (request != I2C_SMBUS && request != I2C_RDWR) {
        return -ENOTTY;
    }
    if (kernel.io_error != 0) {
        return -kernel.io_error;
    }
    if (request == I2C_SMBUS) {
        return smbus(argument, address);
    }
    const struct i2c_rdwr_ioctl_data *call = argument;
    if (call->nmsgs == 0 || call->nmsgs > I2C_RDWR_IOCTL_MAX_MSGS) {
        return -EINVAL;
    }
    int result = kernel.functions & I2C_FUNC_I2C ? transfer(call->msgs, call->nmsgs) : -EOPNOTSUPP;
    return result == 0 ? (int)call->nmsgs : result;
}

/* As on a Pi, SPI_CS_HIGH has no effect. */
int kernel_spi(unsigned long request, void *argument)
{
    static uint8_t mode = SPI_MODE_3; /* as another program left it */
    if (request == SPI_IOC_WR_MODE) {
        if (kernel.lacks_no_cs && *(uint8_t *)argument & SPI_NO_CS) {
            return -EINVAL;
        }
        mode = *(uint8_t *)argument;
        return 0;
    }
    if (request != SPI_IOC_MESSAGE(1)) {
        return -ENOTTY;
    }
    const struct spi_ioc_transfer *call = argument;
    if (call->len > 4096 || kernel.io_error != 0) {
        return call->len > 4096 ? -EMSGSIZE : -kernel.io_error;
    }
    if (mode & (SPI_MODE_3 | SPI_LSB_FIRST) || call->speed_hz == 0 || call->bits_per_word != 8) {
        kernel_complain("SPI is not in mode 0, with bytes and a clock of its own");
        return -EINVAL;
    }
    glcd_lines select = mode & SPI_NO_CS || kernel_has_own_cs ? 0 : GLCD_LINE_CS1;
    glcd_time period = GLCD_MS(1000) / call->speed_hz;
    kernel_drive(select, 0);
    glcd_model_check_spi_clock(kernel.model, kernel.now, period);
    for (unsigned i = 0; i < call->len; i++) {
        glcd_model_spi_write(kernel.model, kernel.now += 8 * period,
                             ((const uint8_t *)(uintptr_t)call->tx_buf)[i]);
    }
    kernel_drive(select, select);
    return (int)call->len;
}
