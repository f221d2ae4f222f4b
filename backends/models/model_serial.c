/* I2C and SPI, as a controller or a backpack takes them. */
#include <models/private.h>

enum {
    CONTROL_SINGLE = 0x80, /* another control byte follows the next byte */
    CONTROL_DATA = 0x40
};

static bool answers(const glcd_model *model)
{
    if (model->damage.absent || model->damage.nack) {
        return false;
    }
    if (model->controller->i2c != NULL) {
        return glcd_private_model_alive(model, 0) && (model->lines & GLCD_LINE_RST);
    }
    return model->options.backpack != GLCD_MODEL_BACKPACK_NONE;
}

bool glcd_model_i2c_start(glcd_model *model, GLCD_UNUSED glcd_time time, uint8_t address, bool read)
{
    model->i2c.addressed = address == model->options.address && answers(model);
    model->i2c.reading = read;
    model->i2c.wants_control = true;
    return model->i2c.addressed;
}

bool glcd_model_i2c_write(glcd_model *model, glcd_time time, uint8_t byte)
{
    glcd_i2c_state *i2c = &model->i2c;
    i2c->addressed = i2c->addressed && !i2c->reading && answers(model);
    if (!i2c->addressed) {
        return false;
    }
    if (model->controller->i2c == NULL) {
        glcd_private_backpack_write(model, time, byte);
    } else if (i2c->wants_control) {
        i2c->wants_control = false;
        i2c->single = byte & CONTROL_SINGLE;
        i2c->is_data = byte & CONTROL_DATA;
    } else {
        i2c->wants_control = i2c->single;
        model->controller->i2c->write(model, time, i2c->is_data, byte);
    }
    return true;
}

uint8_t glcd_model_i2c_read(glcd_model *model, glcd_time time)
{
    if (!model->i2c.addressed || !model->i2c.reading || !answers(model)) {
        return 0xFF;
    }
    return model->controller->i2c != NULL ? model->controller->i2c->read(model, model->i2c.is_data)
                                          : glcd_private_backpack_read(model, time);
}

void glcd_model_i2c_stop(glcd_model *model, GLCD_UNUSED glcd_time time)
{
    model->i2c.addressed = false;
}

static bool hears_spi(const glcd_model *model)
{
    return model->controller->spi != NULL && glcd_private_model_alive(model, 0);
}

static bool is_selected(const glcd_model *model)
{
    return !!(model->lines & GLCD_LINE_CS1) == model->controller->spi->is_cs_high;
}

void glcd_private_model_select(glcd_model *model, glcd_time time)
{
    if (hears_spi(model) && model->controller->spi->select != NULL) {
        model->controller->spi->select(model, time, is_selected(model));
    }
}

void glcd_model_spi_write(glcd_model *model, glcd_time time, uint8_t byte)
{
    if (!hears_spi(model)) {
        return;
    }
    const glcd_spi_port *port = model->controller->spi;
    glcd_byte_fn *take = is_selected(model) ? port->write : port->overhear;
    if (take != NULL) {
        take(model, time, model->lines & GLCD_LINE_RS, byte);
    }
}

void glcd_model_check_i2c_clock(glcd_model *model, glcd_time time, glcd_time period)
{
    if (model->options.i2c_khz != 0) {
        glcd_private_model_require(model, GLCD_FAULT_I2C_CLOCK, time, period,
                                   GLCD_MS(1) / model->options.i2c_khz);
    }
}

void glcd_model_check_spi_clock(glcd_model *model, glcd_time time, glcd_time period)
{
    if (hears_spi(model) && is_selected(model)) {
        glcd_private_model_require(model, GLCD_FAULT_SPI_CLOCK, time, period,
                                   model->controller->spi->shortest_period);
    }
}
