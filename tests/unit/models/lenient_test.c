/* Every model drops what comes too soon, unless it is lenient, and reports it either way. */
#include "host.h"

#include <models/controller.h>
#include <string.h>

TestSuite(lenient, .fini = unplug);

/* A command that the controller knows: it switches a KS0108 on, and is harmless elsewhere. */
static void send_command(const glcd_controller *controller)
{
    if (controller->parallel != NULL) {
        pulse(CS1 | 0x3F);
    } else {
        set(0);
        glcd_model_spi_write(model, now, 0x00);
    }
}

static void check(const glcd_controller *controller, bool is_lenient)
{
    const char *name = controller->panels[0].name;
    plug(name, (glcd_model_options){.lenient = is_lenient, .start_ns = GLCD_MS(200)});
    send_command(controller);
    const char *said = faults();
    cr_assert(strstr(said, is_lenient ? "access taken: " : "access dropped: "), "%s: %s", name,
              said);
    cr_assert_eq(glcd_model_count(model).commands, is_lenient, "%s", name);
}

Test(lenient, a_chip_that_is_not_ready)
{
    for (const glcd_controller *const *each = glcd_controllers; *each != NULL; each++) {
        check(*each, false);
        check(*each, true);
    }
}

Test(lenient, a_chip_that_is_busy)
{
    static const char *const names[] = {"ks0108", "hd44780", "st7920"};
    for (size_t i = 0; i < GLCD_COUNT(names); i++) {
        plug(names[i], (glcd_model_options){.lenient = true});
        pulse(CS1 | 0x3F);
        pulse(CS1 | 0x3F);
        cr_assert(strstr(faults(), "access taken while busy: 2 us"), "%s", names[i]);
        cr_assert_eq(glcd_model_count(model).commands, 2, "%s", names[i]);
    }
}

Test(lenient, a_chip_in_reset_still_takes_nothing)
{
    plug("ssd1306", (glcd_model_options){.lenient = true, .start_ns = 1});
    glcd_model_set_lines(model, now, 0, 0);
    glcd_model_spi_write(model, now, 0xAF);
    assert_text(faults(), "access dropped: RST is low");
    cr_assert_eq(glcd_model_count(model).commands, 0);
}
