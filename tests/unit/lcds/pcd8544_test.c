#include <unit/lcds/rig.h>

static const rig_kind nokia = {"pcd8544", NULL, RIG_SERIAL};
static rig r;

static glcd_status init(uint8_t contrast, uint8_t bias)
{
    const glcd_pcd8544_options options = {contrast, bias};
    return glcd_pcd8544_init(&r.pcd8544, &r.spi, &options, r.buffer, 84);
}

Test(pcd8544, it_is_reset_at_once_and_takes_the_options)
{
    rig_wire(&r, nokia, NULL);
    const glcd_pcd8544_chip *chip = glcd_model_pcd8544(r.wires.model);
    assert_ok(init(0, 0));
    cr_assert_lt(r.wires.now, GLCD_MS(30));
    cr_assert(chip->contrast == 64 && chip->bias == 3);
    assert_ok(init(55, 4));
    cr_assert(chip->contrast == 55 && chip->bias == 4);
    rig_end(&r);
}

Test(pcd8544, the_settings_go_out_at_once_and_hold_after_a_recovery)
{
    rig_start(&r, nokia);
    const glcd_pcd8544_chip *chip = glcd_model_pcd8544(r.wires.model);
    assert_ok(glcd_pcd8544_set_contrast(&r.pcd8544, 70));
    assert_ok(glcd_pcd8544_set_bias(&r.pcd8544, 0));
    cr_assert_eq(glcd_pcd8544_set_contrast(&r.pcd8544, 128), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_pcd8544_set_bias(&r.pcd8544, 8), GLCD_BAD_SETUP);
    cr_assert(chip->contrast == 70 && chip->bias == 0);
    assert_ok(glcd_pcd8544_set_inverted(&r.pcd8544, true));
    cr_assert(rig_shows(&r, RIG_INVERTED, 0));
    assert_ok(glcd_pcd8544_sleep(&r.pcd8544));
    cr_assert(!chip->powered);

    rig_flip_pixel(&r, 83, 47);
    assert_ok(glcd_recover(&r.display, rig_draw, &r));
    cr_assert(!chip->powered);
    assert_ok(glcd_pcd8544_wake(&r.pcd8544));
    cr_assert(rig_shows(&r, RIG_INVERTED, 0));
    cr_assert(chip->contrast == 70 && chip->bias == 0);
    rig_end(&r);
}

Test(pcd8544, a_wrong_option_or_clock_is_refused)
{
    rig_wire(&r, nokia, NULL);
    cr_assert_eq(init(128, 0), GLCD_BAD_SETUP);
    cr_assert_eq(init(0, 8), GLCD_BAD_SETUP);
    r.spi.khz = 4001;
    cr_assert_eq(init(0, 0), GLCD_BAD_SETUP);
    cr_assert_eq(rig_render(&r), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_pcd8544_wake(&r.pcd8544), GLCD_BAD_SETUP);
    cr_assert_eq(r.wires.now, 0);
    rig_end(&r);
}
