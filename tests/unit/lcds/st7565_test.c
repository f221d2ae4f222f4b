#include <unit/lcds/rig.h>

static const rig_kind modules[] = {
    {"st7565", &glcd_st7565_dogm128, RIG_SERIAL},
    {"st7565-dogm132", &glcd_st7565_dogm132, RIG_SERIAL},
    {"st7565-nhd-c12832", &glcd_st7565_nhd_c12832, RIG_SERIAL},
    {"st7565-nhd-c12864", &glcd_st7565_nhd_c12864, RIG_SERIAL},
    {"st7565-erc12864", &glcd_st7565_erc12864, RIG_SERIAL},
    {"st7565-erc12864", &glcd_st7565_erc12864_alt, RIG_SERIAL},
    {"st7565-lm6059", &glcd_st7565_lm6059, RIG_SERIAL},
    {"st7567", &glcd_st7567_jlx12864, RIG_SERIAL},
    {"st7567-os12864", &glcd_st7567_os12864, RIG_SERIAL},
    {"st7567-enh-dg128064", &glcd_st7567_enh_dg128064, RIG_SERIAL},
    {"st7567-enh-dg128064i", &glcd_st7567_enh_dg128064i, RIG_SERIAL},
    {"uc1701", &glcd_uc1701_mini12864, RIG_SERIAL},
    {"uc1701-dogs102", &glcd_uc1701_dogs102, RIG_SERIAL},
};

static rig r;

Test(st7565, each_module_is_right_upright_flipped_and_scrolled)
{
    for (size_t i = 0; i < GLCD_COUNT(modules); i++) {
        rig_start(&r, modules[i]);
        cr_assert(rig_shows(&r, RIG_UPRIGHT, 0), "%s", r.kind.panel);
        for (int flipped = 1; flipped >= 0; flipped--) {
            assert_ok(glcd_st7565_set_flipped(&r.st7565, flipped));
            cr_assert(rig_shows(&r, RIG_BLANK, 0));
            assert_ok(rig_render(&r));
            bool scrolls = r.panel.height == 64;
            cr_assert_eq(glcd_st7565_set_start_line(&r.st7565, 250),
                         scrolls ? GLCD_OK : GLCD_BAD_SETUP);
            cr_assert(rig_shows(&r, flipped ? RIG_TURNED : RIG_UPRIGHT, scrolls ? 250 : 0), "%s",
                      r.kind.panel);
        }
        rig_end(&r);
    }
}

Test(st7565, the_settings_go_out_at_once_and_hold_after_a_recovery)
{
    rig_start(&r, modules[0]);
    const glcd_st7565_chip *chip = glcd_model_st7565(r.wires.model);
    assert_ok(glcd_st7565_set_contrast(&r.st7565, 30));
    cr_assert_eq(glcd_st7565_set_contrast(&r.st7565, 64), GLCD_BAD_SETUP);
    cr_assert_eq(chip->contrast, 30);
    assert_ok(glcd_st7565_set_inverted(&r.st7565, true));
    cr_assert(rig_shows(&r, RIG_INVERTED, 0));
    assert_ok(glcd_st7565_sleep(&r.st7565));
    cr_assert(!chip->on && chip->all_on);

    rig_flip_pixel(&r, 3, 4);
    glcd_model_power_dip(r.wires.model, r.wires.now);
    assert_ok(glcd_recover(&r.display, rig_draw, &r));
    cr_assert(!chip->on && chip->all_on);
    assert_ok(glcd_st7565_wake(&r.st7565));
    cr_assert(rig_shows(&r, RIG_INVERTED, 0));
    cr_assert_eq(chip->contrast, 30);
    rig_end(&r);
}

Test(st7565, a_setting_that_failed_goes_out_with_the_next_frame)
{
    rig_start(&r, modules[0]);
    r.failing = r.writes + 1;
    cr_assert_eq(glcd_st7565_set_inverted(&r.st7565, true), GLCD_TIMEOUT);
    assert_ok(rig_render(&r));
    cr_assert(rig_shows(&r, RIG_INVERTED, 0));
    rig_end(&r);
}

Test(st7565, a_changed_pixel_is_one_byte)
{
    rig_start(&r, modules[0]);
    rig_flip_pixel(&r, 127, 63);
    assert_ok(rig_render(&r));
    cr_assert_eq(rig_sent(&r), 1);
    rig_end(&r);
}

static void assert_refused(const glcd_st7565_module *module, uint16_t khz)
{
    rig_wire(&r, (rig_kind){"st7565", module, RIG_SERIAL}, NULL);
    r.spi.khz = khz;
    cr_assert_eq(rig_init(&r, FRAME), GLCD_BAD_SETUP);
    cr_assert_eq(rig_render(&r), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_st7565_wake(&r.st7565), GLCD_BAD_SETUP);
    cr_assert_eq(r.wires.now, 0);
    rig_end(&r);
}

Test(st7565, a_wrong_module_or_clock_is_refused)
{
    static const glcd_st7565_module wrong[] = {
        {.height = 64},
        {.width = 128},
        {.width = 128, .height = 65},
        {.width = 128, .height = 64, .first_column = 5},
        {.width = 128, .height = 64, .first_line = 64},
        {.width = 128, .height = 64, .ratio = 8},
        {.width = 128, .height = 64, .contrast = 64},
    };
    for (size_t i = 0; i < GLCD_COUNT(wrong); i++) {
        assert_refused(&wrong[i], 1000);
    }
    assert_refused(NULL, 1000);
    assert_refused(&glcd_st7565_dogm128, 10001);
}
