#include <unit/ssd1306/rig.h>

#include <criterion/criterion.h>
#include <models/model_oled.h>
#include <string.h>
#include <support/random.h>

static bool gets_through(rig *r)
{
    r->now += GLCD_US(23);
    return ++r->bytes != r->failing;
}

static glcd_status i2c_start(void *context, uint8_t address)
{
    rig *r = context;
    cr_assert(!r->open, "a transfer was left open");
    r->in_transfer = 0;
    r->open = gets_through(r) && glcd_model_i2c_start(r->model, r->now, address, false);
    return r->open ? GLCD_OK : GLCD_NO_ANSWER;
}

static glcd_status i2c_stop(void *context)
{
    rig *r = context;
    cr_assert(r->open, "a stop without a transfer");
    cr_assert(r->i2c.max_write == 0 || r->in_transfer <= r->i2c.max_write);
    r->open = false;
    glcd_model_i2c_stop(r->model, r->now);
    return GLCD_OK;
}

static glcd_status i2c_write(void *context, const uint8_t *bytes, uint8_t count)
{
    rig *r = context;
    cr_assert(r->open, "a write without a transfer");
    for (; count > 0; count--, r->in_transfer++) {
        if (!gets_through(r) || !glcd_model_i2c_write(r->model, r->now, *bytes++)) {
            i2c_stop(r);
            return GLCD_BUS_ERROR;
        }
    }
    return GLCD_OK;
}

static void wait_us(void *context, uint16_t microseconds)
{
    ((rig *)context)->now += GLCD_US(microseconds);
}

static void spi_reset(void *context)
{
    rig *r = context;
    if (r->has_reset_line) {
        glcd_model_set_lines(r->model, r->now, GLCD_LINE_CS1, 0);
        wait_us(r, 10);
        glcd_model_set_lines(r->model, r->now, GLCD_LINE_CS1 | GLCD_LINE_RST, 0);
        wait_us(r, 10);
    }
}

static glcd_status spi_write(void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count)
{
    rig *r = context;
    cr_assert_gt(count, 0);
    glcd_lines lines = GLCD_LINE_RST | (kind == GLCD_SPI_DATA ? GLCD_LINE_RS : 0);
    glcd_model_set_lines(r->model, r->now, lines, 0);
    for (; count > 0; count--) {
        if (!gets_through(r)) {
            return GLCD_TIMEOUT;
        }
        glcd_model_spi_write(r->model, r->now, *bytes++);
    }
    return GLCD_OK;
}

void rig_wire(rig *r, rig_kind kind, const glcd_model_options *model_options)
{
    glcd_panel panel;
    char error[GLCD_MESSAGE_SIZE];
    cr_assert(glcd_panel_parse(kind.panel, &panel, error), "%s", error);
    *r = (rig){
        .kind = kind,
        .options = ((const glcd_oled_glass *)panel.module)->options,
        .width = panel.width,
        .height = panel.height,
        .i2c = {i2c_start, i2c_write, i2c_stop, wait_us, r, 400, kind.max_write},
        .spi = {spi_reset, spi_write, wait_us, r, 4000},
        .model = glcd_model_new(&panel, model_options, error),
    };
    cr_assert_not_null(r->model, "%s", error);
    uint32_t seed = 1306;
    for (size_t i = 0; i < FRAME; i++) {
        r->picture[i] = (uint8_t)random_next(&seed);
    }
}

glcd_status rig_init(rig *r)
{
    size_t size = r->kind.buffer_size;
    glcd_status status =
        r->kind.on_spi ? glcd_ssd1306_init_spi(&r->oled, &r->spi, &r->options, r->buffer, size)
                       : glcd_ssd1306_init(&r->oled, &r->i2c, &r->options, r->buffer, size);
    if (r->kind.shadow) {
        cr_assert_eq(glcd_set_shadow(&r->oled.display, r->shadow, sizeof r->shadow), GLCD_OK);
    }
    return status;
}

void rig_start(rig *r, rig_kind kind)
{
    rig_wire(r, kind, NULL);
    cr_assert_eq(rig_init(r), GLCD_OK);
    cr_assert_eq(rig_render(r), GLCD_OK);
}

void rig_end(rig *r)
{
    cr_assert_eq(glcd_model_count(r->model).faults, 0);
    cr_assert(!r->open);
    glcd_model_free(r->model);
}

/* Copies rather than draws, which keeps the sweeps over every failing byte quick. */
void rig_draw(glcd_surface *s, void *picture)
{
    memcpy(s->buffer, (uint8_t *)picture + s->band.y.first / 8 * s->width,
           s->band.pages * (size_t)s->width);
}

glcd_status rig_render(rig *r)
{
    return glcd_render(&r->oled.display, rig_draw, r->picture);
}

bool rig_pixel(const rig *r, int x, int y)
{
    return r->picture[y / 8 * r->width + x] >> y % 8 & 1;
}

const glcd_glass *rig_glass(const rig *r)
{
    static glcd_glass glass;
    glcd_model_glass(r->model, r->now, &glass);
    return &glass;
}

bool rig_shows_picture(const rig *r)
{
    uint8_t shown[FRAME];
    const glcd_glass *glass = rig_glass(r);
    glcd_glass_to_pages(glass, shown);
    return memcmp(shown, r->picture, GLCD_FRAME_BYTES(glass->width, glass->height)) == 0;
}
