/* An oscilloscope on the ADC. UP and DOWN move the trigger level, and SELECT holds the picture. */
#include "board.h"
#include "screen.h"

#define LEVEL_STEP 32

typedef struct scope {
    int16_t samples[128];
    glcd_waveform wave;
    glcd_trigger trigger;
    bool held;
} scope;

/* The trigger gives up after one buffer of samples, so this takes two at most. */
static void sweep(scope *self)
{
    glcd_waveform_set_trigger(&self->wave, &self->trigger);
    while (!glcd_waveform_add(&self->wave, board_sample())) {
    }
}

static void open(void *state)
{
    scope *self = state;
    glcd_waveform_init(&self->wave, self->samples, GLCD_COUNT(self->samples));
    glcd_waveform_use_fast_plotter(&self->wave);
    self->trigger = (glcd_trigger){.edge = GLCD_TRIGGER_RISING, .level = 512, .hysteresis = 24};
    self->held = false;
}

static void update(void *state, glcd_event event)
{
    scope *self = state;
    if (event.button == GLCD_BUTTON_UP && self->trigger.level < BOARD_SAMPLE_MAX - LEVEL_STEP) {
        self->trigger.level += LEVEL_STEP;
    } else if (event.button == GLCD_BUTTON_DOWN && self->trigger.level > LEVEL_STEP) {
        self->trigger.level -= LEVEL_STEP;
    } else if (event.button == GLCD_BUTTON_SELECT) {
        self->held = !self->held;
    }
    if (!self->held) {
        sweep(self);
    }
}

static glcd_string as_volts(glcd_digits *room, int sample)
{
    return glcd_quantity_string(room, glcd_scale(sample, 0, BOARD_SAMPLE_MAX, 500), 2,
                                GLCD_STR("V"));
}

static void draw_read_outs(glcd_surface *s, glcd_area row, const glcd_font *font, const scope *self)
{
    if (!glcd_is_visible(s, row)) {
        return;
    }
    glcd_digits room;
    glcd_waveform_range range = glcd_waveform_measure(&self->wave);
    glcd_label(s, row, font, GLCD_ALIGN_START, self->held ? GLCD_STR("HOLD") : GLCD_STR("RUN"));
    glcd_label(s, glcd_cut_right(&row, 3 * glcd_font_pitch(font)), font, GLCD_ALIGN_START,
               GLCD_STR("p-p"));
    glcd_label(s, row, font, GLCD_ALIGN_END, as_volts(&room, range.max - range.min));
    if (!glcd_has_cells(s) && !is_narrow(s)) {
        glcd_cut_left(&row, 32);
        glcd_label(s, glcd_cut_left(&row, 20), font, GLCD_ALIGN_START, GLCD_STR("TRIG"));
        glcd_label(s, row, font, GLCD_ALIGN_START, as_volts(&room, self->trigger.level));
    }
}

static void draw(glcd_surface *s, void *state)
{
    const scope *self = state;
    glcd_area graph = whole_panel(s);
    glcd_waveform_options options = {
        .max = BOARD_SAMPLE_MAX, .grid_columns = 8, .grid_rows = is_tall(s) ? 4 : 2};
    if (glcd_has_cells(s)) {
        draw_read_outs(s, glcd_cut_top(&graph, GLCD_CELL_HEIGHT), &glcd_font_5x7, self);
    } else {
        draw_read_outs(s, glcd_cut_top(&graph, 7), &glcd_font_tiny, self);
        glcd_outline_area(s, graph);
        graph = glcd_center_in(graph, graph.width - 2, graph.height - 2);
        int16_t above = glcd_scale(self->trigger.level, BOARD_SAMPLE_MAX, 0, graph.height);
        glcd_fill_rect(s, graph.x, (int16_t)(graph.y + above - 1), 2, 3);
    }
    glcd_waveform_draw(s, graph, &self->wave, &options);
}

static scope state;
const screen scope_screen GLCD_FLASH = {.calls = {.draw = draw, .update = update, .state = &state},
                                        .open = open};
