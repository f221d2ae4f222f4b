#include <unit/lcds/rig.h>

#include <glcdkit.h>
#include <string.h>
#include <support/random.h>

static bool fails(rig *r)
{
    return ++r->writes == r->failing;
}

static glcd_status spi_write(void *context, glcd_spi_kind kind, const uint8_t *bytes, uint8_t count)
{
    bool is_cut = fails(context);
    cr_assert_gt(count, 0);
    glcd_wires_spi(context).write(context, kind, bytes, is_cut ? 1 : count);
    return is_cut ? GLCD_TIMEOUT : GLCD_OK;
}

static glcd_status serial_write(void *context, const glcd_st7920_run *run)
{
    bool is_cut = fails(context);
    glcd_st7920_run part = *run;
    cr_assert_gt(run->count, 0);
    part.count = is_cut ? 1 : run->count;
    glcd_wires_st7920(context).write(context, &part);
    return is_cut ? GLCD_TIMEOUT : GLCD_OK;
}

static glcd_status parallel_start(void *context, uint8_t *features)
{
    *features = ((rig *)context)->kind.bus == RIG_8_BITS ? GLCD_HD44780_HAS_8_BITS : 0;
    return GLCD_OK;
}

/* On four lines, the other four are pulled up, and a failure comes between the nibbles. */
static glcd_status parallel_write(void *context, uint8_t access, uint8_t byte, uint16_t busy_us)
{
    rig *r = context;
    glcd_hd44780_bus wide = glcd_wires_hd44780(context);
    bool is_cut = fails(r);
    if (r->kind.bus == RIG_4_BITS) {
        if (!is_cut && !(access & GLCD_HD44780_SINGLE)) {
            wide.write(context, access, byte | 0x0F, 0);
            byte = (uint8_t)(byte << 4);
        }
        byte |= 0x0F;
    }
    wide.write(context, access, byte, busy_us);
    return is_cut ? GLCD_TIMEOUT : GLCD_OK;
}

static void watch(void *context)
{
    const rig *r = context;
    /* Looking is slow, so after the set-up it looks only now and then. */
    glcd_model_counts counts = glcd_model_count(r->wires.model);
    bool is_due = counts.data_writes == 0 || counts.data_writes % 128 == 127;
    if (r->is_watched && is_due && !rig_shows(r, RIG_BLANK, 0)) {
        cr_assert(rig_shows(r, RIG_UPRIGHT, 0), "%s shows noise", r->kind.panel);
    }
}

void rig_wire(rig *r, rig_kind kind, const glcd_model_options *options)
{
    char error[GLCD_MESSAGE_SIZE];
    glcd_model_options own = options != NULL ? *options : (glcd_model_options){0};
    own.on_write = watch;
    own.context = r;
    *r = (rig){.kind = kind, .seed = 7920};
    cr_assert(glcd_panel_parse(kind.panel, &r->panel, error), "%s", error);
    r->wires.model = glcd_model_new(&r->panel, &own, error);
    r->spi = glcd_wires_spi(&r->wires);
    r->spi.write = spi_write;
    r->serial = glcd_wires_st7920(&r->wires);
    r->serial.write = serial_write;
    r->parallel =
        (glcd_hd44780_bus){.start = parallel_start, .write = parallel_write, .context = r};
    for (size_t i = 0; i < FRAME; i++) {
        r->picture[i] = (uint8_t)random_next(&r->seed);
    }
    rig_sent(r);
}

glcd_status rig_init(rig *r, size_t size)
{
    if (glcd_model_st7565(r->wires.model) != NULL) {
        return glcd_st7565_init(&r->st7565, &r->spi, r->kind.module, r->buffer, size);
    }
    if (glcd_model_pcd8544(r->wires.model) != NULL) {
        return glcd_pcd8544_init(&r->pcd8544, &r->spi, NULL, r->buffer, size);
    }
    if (r->kind.bus == RIG_SERIAL) {
        return glcd_st7920_init(&r->st7920, &r->serial, &r->st7920_options, r->buffer, size);
    }
    return glcd_st7920_init_parallel(&r->st7920, &r->parallel, &r->st7920_options, r->buffer, size);
}

void rig_start(rig *r, rig_kind kind)
{
    rig_wire(r, kind, NULL);
    assert_ok(rig_init(r, FRAME));
    assert_ok(glcd_set_shadow(&r->display, r->shadow, FRAME));
    assert_ok(rig_render(r));
    rig_sent(r);
}

void rig_end(rig *r)
{
    cr_assert_eq(glcd_model_count(r->wires.model).faults, 0, "%s", r->kind.panel);
    glcd_model_free(r->wires.model);
}

void rig_draw(glcd_surface *s, void *state)
{
    rig *r = state;
    glcd_surface picture;
    glcd_surface_init(&picture, r->picture, glcd_width(s), glcd_height(s));
    glcd_blit_surface(s, 0, 0, &picture, NULL);
}

glcd_status rig_render(rig *r)
{
    return glcd_render(&r->display, rig_draw, r);
}

void rig_flip_pixel(rig *r, int x, int y)
{
    r->picture[y / 8 * r->panel.width + x] ^= (uint8_t)(1U << y % 8);
}

bool rig_shows(const rig *r, rig_view view, int lines)
{
    static glcd_glass glass;
    glcd_model_glass(r->wires.model, r->wires.now, &glass);
    if (view == RIG_BLANK) {
        return glcd_glass_is_blank(&glass);
    }
    for (int i = 0; i < glass.width * glass.height; i++) {
        int x = i % glass.width;
        int y = i / glass.width;
        int column = view == RIG_TURNED ? glass.width - 1 - x : x;
        int row = ((view == RIG_TURNED ? glass.height - 1 - y : y) + lines) % glass.height;
        bool is_set = r->picture[row / 8 * glass.width + column] >> row % 8 & 1;
        if (glass.pixels[y][x] != (is_set != (view == RIG_INVERTED))) {
            return false;
        }
    }
    return true;
}

unsigned long rig_sent(const rig *r)
{
    static unsigned long before;
    unsigned long total = glcd_model_count(r->wires.model).data_writes;
    unsigned long sent = total - before;
    before = total;
    return sent;
}
