/* An application on each real driver, whose bus leads into the model of its panel. */
#ifndef UNIT_GLASS_RIG_H
#define UNIT_GLASS_RIG_H

#include <models/controller.h>
#include <unit/widgets/canvas.h>

/* The bus, where it is not the one that the desktop gives this panel. */
typedef enum rig_bus {
    RIG_USUAL,
    RIG_BACKPACK,
    RIG_OLED_ON_SPI,
    RIG_ST7920_PARALLEL
} rig_bus;

typedef struct rig_kind {
    const char *panel;
    rig_bus bus;
} rig_kind;

/* Every controller on each of its buses. The list ends with a NULL panel. */
extern const rig_kind rig_kinds[];

typedef struct test_rig {
    const rig_kind *kind;
    glcd_panel panel;
    glcd_wires wires;
    glcd_display *display;
    glcd_app app;
    int tenths; /* the reading that the screen shows */
    glcd_status status;
    glcd_time longest_call;
} test_rig;

extern test_rig rig;

/* Sets the panel up with one page of buffer, and runs until the first frame is out. */
void rig_start(const rig_kind *kind, uint16_t period_ms);

#define FOR_EACH_PANEL for (const rig_kind *kind = rig_kinds; kind->panel; kind++)

/* One pass of a quick loop, and as many as take this long. */
void rig_step(void);
void rig_run(int ms);

/* A pass with a press. It returns the time that its event reported. */
uint16_t rig_press(glcd_button button, uint8_t repeats);

void rig_show(int tenths);
void rig_unplug(bool absent);

const glcd_glass *rig_glass(void);

/* What the glass shows, what a fresh render of the application gives, and whether they are equal.
 */
void rig_look(canvas *shown);
void rig_render(canvas *fresh);
bool rig_is_true(void);
unsigned long rig_writes(void);

#define expect(condition)                                                                          \
    cr_assert(condition, "%s on bus %d: %s", rig.kind->panel, rig.kind->bus, #condition)

#endif
