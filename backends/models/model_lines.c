/* The lines of a panel: damage to them, their timing, and the bus cycles that they make. */
#include <models/private.h>

enum {
    STROBES = 2
};
static const glcd_lines strobe_lines[STROBES] = {GLCD_LINE_E, GLCD_LINE_E2};

static glcd_lines damaged(const glcd_model_damage *damage, glcd_lines lines)
{
    lines = (lines | damage->stuck_high) & ~damage->stuck_low;
    return (lines & damage->bridged) == damage->bridged ? lines : lines & ~damage->bridged;
}

static glcd_lines lines_at_chips(const glcd_model *model)
{
    glcd_lines lines = model->host_levels;
    if (model->controller->parallel != NULL && model->controller->parallel->pulls_up_data) {
        lines |= (uint8_t)~model->host_driven;
    }
    return damaged(&model->damage, lines);
}

static glcd_time last_change(const glcd_model *model, glcd_lines lines)
{
    glcd_time last = 0;
    for (; lines != 0; lines &= lines - 1) {
        glcd_time time = model->changed_at[__builtin_ctz(lines)];
        last = time > last ? time : last;
    }
    return last;
}

static unsigned reached(const glcd_model *model, int strobe, glcd_lines lines)
{
    unsigned alive = model->damage.absent ? 0 : ~(unsigned)model->damage.dead_chips;
    const glcd_parallel_port *port = model->controller->parallel;
    return alive & (port->selected != NULL ? port->selected(model, strobe_lines[strobe], lines)
                                           : (unsigned)(strobe < model->panel.chips) << strobe);
}

static glcd_lines address_lines(const glcd_model *model)
{
    const glcd_parallel_port *port = model->controller->parallel;
    glcd_lines more =
        port->more_lines != NULL ? port->more_lines(&model->panel, model->options.selects) : 0;
    return GLCD_LINE_RS | GLCD_LINE_RW | (more & ~(glcd_lines)GLCD_LINE_E2);
}

static uint8_t data_lines(const glcd_model *model, unsigned chips)
{
    uint8_t lines = 0;
    for (; chips != 0; chips &= chips - 1) {
        lines |= model->controller->parallel->data_lines(model, __builtin_ctz(chips));
    }
    return lines;
}

/* The chips that drive the data lines because of this E line. */
static unsigned talking(const glcd_model *model, int strobe)
{
    glcd_lines reading = strobe_lines[strobe] | GLCD_LINE_RW;
    bool is_read = model->controller->parallel != NULL && (model->lines & reading) == reading;
    return is_read ? reached(model, strobe, model->lines) : 0;
}

static void end_cycle(glcd_model *model, unsigned chips, glcd_time time)
{
    bool is_whole = false;
    for (; chips != 0; chips &= chips - 1) {
        is_whole |= model->controller->parallel->end_cycle(model, __builtin_ctz(chips), time);
    }
    if (!is_whole) {
        return;
    }
    bool is_data = model->lines & GLCD_LINE_RS;
    if (model->lines & GLCD_LINE_RW) {
        ++*(is_data ? &model->counts.data_reads : &model->counts.status_reads);
    } else {
        glcd_private_model_wrote(model, is_data);
    }
}

static void fall(glcd_model *model, int index, glcd_time time)
{
    const glcd_bus_timing *timing = model->controller->parallel->timing(model);
    glcd_strobe *strobe = &model->strobes[index];
    strobe->fell = time;
    strobe->chips = reached(model, index, model->lines);
    strobe->data_lines = model->lines & GLCD_LINE_RW ? 0 : data_lines(model, strobe->chips);
    if (strobe->chips == 0) {
        return;
    }

    bool was_muted = model->muted;
    model->muted = was_muted || !strobe->checked;
    glcd_private_model_require(model, GLCD_FAULT_E_HIGH, time, time - strobe->rose, timing->e_high);
    if (strobe->data_lines != 0) {
        glcd_private_model_require(model, GLCD_FAULT_DATA_SETUP, time,
                                   time - last_change(model, strobe->data_lines),
                                   timing->data_setup);
    }
    end_cycle(model, strobe->chips, time);
    model->muted = was_muted;
}

/* Checks a change of the other lines against the pulse that is on, or has just ended. */
static void check_hold(glcd_model *model, int index, glcd_time time, glcd_lines lines)
{
    const glcd_parallel_port *port = model->controller->parallel;
    const glcd_strobe *strobe = &model->strobes[index];
    glcd_lines changed = lines ^ model->lines;
    bool moves_address = changed & address_lines(model);
    if (!strobe->checked) {
        return;
    }
    if (lines & model->lines & strobe_lines[index]) {
        if (moves_address && (reached(model, index, lines) | reached(model, index, model->lines))) {
            glcd_private_model_fault(model, GLCD_FAULT_ADDRESS_CHANGE, time, 0, 0);
        }
        return;
    }
    if (moves_address && strobe->chips != 0) {
        glcd_private_model_require(model, GLCD_FAULT_ADDRESS_HOLD, time, time - strobe->fell,
                                   port->timing(model)->address_hold);
    }
    if (changed & strobe->data_lines) {
        glcd_private_model_require(model, GLCD_FAULT_DATA_HOLD, time, time - strobe->fell,
                                   port->timing(model)->data_hold);
    }
}

static void rise(glcd_model *model, int index, glcd_time time)
{
    const glcd_bus_timing *timing = model->controller->parallel->timing(model);
    glcd_strobe before = model->strobes[index];
    unsigned chips = reached(model, index, model->lines);
    model->strobes[index] = (glcd_strobe){.rose = time, .chips = chips, .checked = !model->muted};
    if (chips == 0) {
        return;
    }

    glcd_private_model_require(model, GLCD_FAULT_ADDRESS_SETUP, time,
                               time - last_change(model, address_lines(model)),
                               timing->address_setup);
    if (before.checked) {
        glcd_private_model_require(model, GLCD_FAULT_E_LOW, time, time - before.fell,
                                   timing->e_low);
        glcd_private_model_require(model, GLCD_FAULT_E_CYCLE, time, time - before.rose,
                                   timing->e_cycle);
    }
    if (__builtin_popcount(talking(model, 0) | talking(model, 1)) > 1) {
        glcd_private_model_fault(model, GLCD_FAULT_SHARED_READ, time, 0, 0);
    }
}

static void check_contention(glcd_model *model, int index, glcd_time time)
{
    glcd_strobe *strobe = &model->strobes[index];
    if (strobe->checked && !strobe->has_contention &&
        (data_lines(model, talking(model, index)) & model->host_driven)) {
        strobe->has_contention = true;
        glcd_private_model_fault(model, GLCD_FAULT_CONTENTION, time, 0, 0);
    }
}

static void follow_reset(glcd_model *model, glcd_time time, glcd_lines lines)
{
    if (model->controller->reset == NULL || !((lines ^ model->lines) & GLCD_LINE_RST)) {
        return;
    }
    /* A line that is low from power-on is no pulse of the host's. */
    glcd_time fell = last_change(model, GLCD_LINE_RST);
    if ((lines & GLCD_LINE_RST) && fell > 0) {
        glcd_private_model_require(model, GLCD_FAULT_RESET_PULSE, time, time - fell,
                                   model->controller->reset_pulse);
    }
    model->controller->reset(model, time);
}

void glcd_model_set_lines(glcd_model *model, glcd_time time, glcd_lines levels, uint8_t driven)
{
    model->host_levels = levels & ((1U << GLCD_MODEL_LINES) - 1);
    model->host_driven = driven;
    glcd_lines before = model->lines;
    glcd_lines lines = lines_at_chips(model);
    int strobes = model->controller->parallel != NULL ? STROBES : 0;

    /* Where lines change together, a falling E sees the old levels and a rising E the new. */
    for (int i = 0; i < strobes; i++) {
        if (before & ~lines & strobe_lines[i]) {
            fall(model, i, time);
        }
        check_hold(model, i, time, lines);
    }
    follow_reset(model, time, lines);
    for (glcd_lines changed = before ^ lines; changed != 0; changed &= changed - 1) {
        model->changed_at[__builtin_ctz(changed)] = time;
    }
    model->lines = lines;
    if ((before ^ lines) & GLCD_LINE_CS1) {
        glcd_private_model_select(model, time);
    }
    for (int i = 0; i < strobes; i++) {
        if (~before & lines & strobe_lines[i]) {
            rise(model, i, time);
        }
        check_contention(model, i, time);
    }
}

void glcd_private_model_settle(glcd_model *model)
{
    model->lines = lines_at_chips(model);
    for (int i = 0; i < STROBES; i++) {
        model->strobes[i] = (glcd_strobe){0};
    }
}

uint8_t glcd_model_driven(const glcd_model *model)
{
    uint8_t stuck = (uint8_t)(model->damage.stuck_low | model->damage.stuck_high);
    return stuck | data_lines(model, talking(model, 0) | talking(model, 1));
}

uint8_t glcd_private_model_output(const glcd_model *model, glcd_time time)
{
    const glcd_parallel_port *port = model->controller->parallel;
    glcd_lines lines = model->lines | GLCD_LINES_DATA;
    for (int i = 0; i < STROBES; i++) {
        for (unsigned chips = talking(model, i); chips != 0; chips &= chips - 1) {
            int chip = __builtin_ctz(chips);
            uint8_t byte = port->output(model, chip, time);
            lines &= ~(glcd_lines)(port->data_lines(model, chip) & ~byte);
        }
    }
    return (uint8_t)damaged(&model->damage, lines);
}

uint8_t glcd_model_read(glcd_model *model, glcd_time time)
{
    for (int i = 0; i < STROBES; i++) {
        if (talking(model, i) != 0) {
            glcd_private_model_require(model, GLCD_FAULT_READ_DELAY, time,
                                       time - model->strobes[i].rose,
                                       model->controller->parallel->timing(model)->read_delay);
        }
    }
    return glcd_private_model_output(model, time);
}

/* On four lines every pulse flips the half, even one that is dropped. RS and RW count at the last.
 */
bool glcd_private_model_gather(glcd_model *model, glcd_nibbles *nibbles, bool eight_bit,
                               const glcd_chip_busy *busy, glcd_time time, uint8_t *byte)
{
    bool is_status = (model->lines & (GLCD_LINE_RS | GLCD_LINE_RW)) == GLCD_LINE_RW;
    bool is_taken =
        !nibbles->high_dropped && (is_status || glcd_private_model_accepts(model, busy, time));
    *byte = (uint8_t)model->lines;
    if (!eight_bit && !nibbles->half_done) {
        *nibbles = (glcd_nibbles){true, *byte & 0xF0, !is_taken};
        return false;
    }
    *byte = nibbles->half_done ? nibbles->high | *byte >> 4 : *byte;
    *nibbles = (glcd_nibbles){0};
    return is_taken;
}

void glcd_model_stray_pulse(glcd_model *model, glcd_time time)
{
    if (model->controller->parallel == NULL) {
        return;
    }
    model->muted = model->forced = true;
    end_cycle(model, reached(model, 0, model->lines), time);
    model->muted = model->forced = false;
}
