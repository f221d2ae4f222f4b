#include "verdict.h"

#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

enum {
    USBCON = 0xD8,
    USBE = 0x80
};

static bool has_usb_on(const mcu *chip)
{
    return mcu_unit(chip, "usb", NULL) && (chip->avr->data[USBCON] & USBE);
}

/* A crash has told of its place already. */
static void put_whereabouts(const rig *self, FILE *out)
{
    const mcu *chip = &self->chip;
    if (chip->crash[0]) {
        return;
    }
    if (mcu_now(chip) <= chip->boot_ns) {
        fputs("; the MCU had not started yet", out);
        return;
    }
    const char *name = image_name_at(chip->firmware, chip->avr->pc);
    if (chip->ended && name && strcmp(name, "_exit") == 0 && self->watch.calls.count == 0) {
        fputs("; the firmware had returned from main", out);
        return;
    }
    char *place = callers_describe(&self->watch.calls);
    const char *verb = chip->ended                        ? "had ended"
                       : chip->avr->state == cpu_Sleeping ? "slept"
                                                          : "stood";
    fprintf(out, "; the firmware %s %s", verb, place);
    free(place);
    if (!chip->ended && has_usb_on(chip)) {
        fputs("; no host is on its USB, so a wait for Serial never ends", out);
    }
}

static void put_hints(const rig *self, FILE *out)
{
    int called = self->two_wire.unanswered;
    if (!self->two_wire.answered && called >= 0 && called != self->display.address) {
        fprintf(out, "; the firmware called address 0x%02X, and it is at 0x%02X", (unsigned)called,
                self->display.address);
    }
    fault_kinds dropped = FAULT_BIT(GLCD_FAULT_BUSY) | FAULT_BIT(GLCD_FAULT_NOT_READY) |
                          FAULT_BIT(GLCD_FAULT_NO_RESET);
    if ((self->log.seen & dropped) && !self->given->model.lenient) {
        fputs("; --lenient takes what was dropped", out);
    }
}

static bool shows_nothing(module *display)
{
    glcd_glass *glass = glcd_host_alloc(1, sizeof *glass);
    module_glass(display, glass);
    bool is_blank = glcd_glass_is_blank(glass);
    free(glass);
    return is_blank || glcd_model_count(display->model).data_writes == 0;
}

/* With --inject, a dark panel may be just what was asked for. */
static void judge_panel(rig *self)
{
    module *display = &self->display;
    char trouble[GLCD_MESSAGE_SIZE];
    bool has_trouble = glcd_model_diagnose(display->model, trouble);
    bool is_empty = shows_nothing(display);
    if (display->damage.absent || !(has_trouble || is_empty)) {
        return;
    }
    glcd_host_output text;
    FILE *out = glcd_host_output_begin(&text);
    fputs(has_trouble ? trouble : "nothing is drawn on the panel", out);
    put_hints(self, out);
    if (is_empty) {
        put_whereabouts(self, out);
    }
    char *words = glcd_host_output_text(&text);
    if (glcd_model_was_set_up(display->model) || self->mishaps.count > 0) {
        glcd_host_warning("%s", words);
    } else {
        faults_conclude(&self->log, FAULT_NOT_SET_UP, "%s", words);
    }
    free(words);
}

/* Without a panel, a run that was cut off would otherwise end without a word. */
static void judge_silence(const rig *self)
{
    if (self->chip.ended || self->scenes.done || self->terminal.has_printed || self->log.seen) {
        return;
    }
    glcd_host_output text;
    put_whereabouts(self, glcd_host_output_begin(&text));
    char *words = glcd_host_output_text(&text);
    glcd_host_warning("there is no panel, and nothing was printed%s", words);
    free(words);
}

void verdict_judge(rig *self)
{
    const options *given = self->given;
    if (given->marks && !self->scenes.done && !self->chip.crash[0]) {
        faults_add(&self->log, FAULT_NOT_ENDED, "mark 255 had not come by the end of the run");
    } else if (given->must_end && !self->chip.ended && !self->scenes.done) {
        faults_add(&self->log, FAULT_NOT_ENDED, "the firmware had not ended by the end of the run");
    }
    if (self->display.model) {
        judge_panel(self);
    } else {
        judge_silence(self);
    }
    size_t index = 0;
    for (const char *label; (label = schedule_missed(&self->agenda, &index));) {
        faults_conclude(&self->log, FAULT_MISSED_MOMENT, "the run ended before the moment of '%s'",
                        label);
    }
}
