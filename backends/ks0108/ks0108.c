#include <ks0108/ks0108_turns.h>

#define DEFAULT_WAIT_US 20
#define RESET_MS 50

void glcd_private_ks0108_wait(const glcd_ks0108 *lcd, uint16_t microseconds)
{
    lcd->bus->wait_us(lcd->bus->context, microseconds);
}

static glcd_status command_all(const glcd_ks0108 *lcd, uint8_t command)
{
    const ks0108_chip *chip = lcd->chips;
    uint8_t left = lcd->chip_count;
    glcd_status status;
    do {
        uint8_t lines = (uint8_t)((chip++->lines & ALL_SELECTS) | poll_bit(lcd));
        status = lcd->bus->write(lcd->bus->context, lines, command);
    } while (status == GLCD_OK && --left != 0);
    pause(lcd);
    return status;
}

static glcd_status send_start_line(const glcd_ks0108 *lcd)
{
    return command_all(lcd, SET_START_LINE | lcd->start_line);
}

static glcd_status reset(glcd_ks0108 *lcd)
{
    /* While the panel is unplugged, frames fail at once and spare the caller the long wait. */
    if (lcd->wired && poll_bit(lcd) && send_start_line(lcd) == GLCD_NO_ANSWER) {
        return GLCD_NO_ANSWER;
    }
    lcd->wired = lcd->bus->start(lcd->bus->context);
    if ((uint8_t)(lcd->needed & (uint8_t)~lcd->wired) != 0) {
        lcd->wired = 0;
        return GLCD_BAD_SETUP;
    }
    if (lcd->wait_us == 0 && !(lcd->wired & GLCD_KS0108_POLL)) {
        lcd->wait_us = DEFAULT_WAIT_US;
    }
    return GLCD_OK;
}

static glcd_status set_up(glcd_display *display, glcd_setup how)
{
    glcd_ks0108 *lcd = (glcd_ks0108 *)display;
    lcd->modes_due = true;
    if (how == GLCD_SETUP_MODES) {
        return GLCD_OK;
    }
    uint8_t step = glcd_display_set_up_step(display);
    if (step == RESET_MS) {
        return send_start_line(lcd);
    }
    glcd_status status = step == 0 ? reset(lcd) : GLCD_OK;
    if (status != GLCD_OK) {
        return status;
    }
    glcd_private_ks0108_wait(lcd, 1000);
    return GLCD_MORE;
}

static glcd_status finish(glcd_display *display, GLCD_UNUSED uint16_t budget)
{
    glcd_ks0108 *lcd = (glcd_ks0108 *)display;
    if (!lcd->modes_due) {
        return GLCD_OK;
    }
    lcd->modes_due = false;
    glcd_status status = send_start_line(lcd);
    bool is_off = lcd->off || glcd_display_is_asleep(display);
    return status != GLCD_OK ? status : command_all(lcd, is_off ? SET_OFF : SET_ON);
}

static glcd_status set_light(glcd_display *display)
{
    return glcd_display_is_asleep(display) ? command_all((glcd_ks0108 *)display, SET_OFF) : GLCD_OK;
}

/* Gives each chip its columns of the span, which may be none. */
GLCD_INLINE void divide(glcd_ks0108 *lcd, const glcd_span *span)
{
    uint8_t column = (uint8_t)span->column;
    uint8_t end = (uint8_t)span->end;
    uint8_t poll = poll_bit(lcd);
    uint8_t edge = 0;
    for (ks0108_chip *chip = lcd->chips; edge != GLCD_KS0108_MAX_CHIPS * CHIP_COLUMNS; chip++) {
        edge = (uint8_t)(edge + CHIP_COLUMNS);
        chip->lines = (uint8_t)((chip->lines & ALL_SELECTS) | poll);
        chip->page_command = SET_PAGE | span->page;
        chip->column = column;
        if (column < edge) {
            column = (uint8_t)(edge < end ? edge : end);
        }
        chip->end = column;
    }
}

static glcd_status send(glcd_display *display, glcd_span *span)
{
    glcd_ks0108 *lcd = (glcd_ks0108 *)display;
    divide(lcd, span);
    const uint8_t *pixels = span->pixels;
    uint8_t *shadow = span->shadow;
    glcd_status status;
    while ((status = take_turns(lcd, pixels, shadow)) == GLCD_MORE) {
        glcd_private_ks0108_wait(lcd, lcd->wait_us);
    }
    return status;
}

/* False if no module has this scheme at this width. */
static bool choose_selects(glcd_ks0108 *lcd, glcd_ks0108_selects selects)
{
    ks0108_chip *chips = lcd->chips;
    switch (selects) {
    case GLCD_KS0108_ACTIVE_HIGH:
    case GLCD_KS0108_ACTIVE_LOW: {
        lcd->needed = lcd->chip_count == 3 ? ALL_SELECTS : GLCD_KS0108_CS1 | GLCD_KS0108_CS2;
        uint8_t idle = selects == GLCD_KS0108_ACTIVE_LOW ? lcd->needed : 0;
        chips[0].lines = idle ^ GLCD_KS0108_CS1;
        chips[1].lines = idle ^ GLCD_KS0108_CS2;
        chips[2].lines = idle ^ GLCD_KS0108_CS3;
        return true;
    }
    case GLCD_KS0108_ONE_LINE:
        lcd->needed = chips[1].lines = GLCD_KS0108_CS1;
        return lcd->chip_count == 2;
    case GLCD_KS0108_ENCODED:
    case GLCD_KS0108_ENCODED_SWAPPED:
        lcd->needed = GLCD_KS0108_CS1 | GLCD_KS0108_CS2;
        chips[1].lines = selects == GLCD_KS0108_ENCODED ? GLCD_KS0108_CS2 : GLCD_KS0108_CS1;
        chips[2].lines = chips[1].lines ^ lcd->needed;
        return lcd->chip_count == 3;
    }
    return false;
}

glcd_status glcd_ks0108_init(glcd_ks0108 *lcd, const glcd_ks0108_bus *bus,
                             const glcd_ks0108_options *options, uint8_t *buffer, size_t size)
{
    static const glcd_driver driver = {set_up, send, finish};
    glcd_ks0108_options chosen = {0};
    if (options) {
        chosen = *options;
    }
    int16_t width = (int16_t)(chosen.width ? chosen.width : 2 * CHIP_COLUMNS);
    *lcd = (glcd_ks0108){.bus = bus, .wait_us = chosen.wait_us};
    lcd->chip_count = width == 3 * CHIP_COLUMNS ? 3 : 2;
    if (!bus || width != lcd->chip_count * CHIP_COLUMNS || !choose_selects(lcd, chosen.selects)) {
        width = 0;
    }
    if (chosen.swapped) {
        uint8_t left = lcd->chips[0].lines;
        lcd->chips[0].lines = lcd->chips[lcd->chip_count - 1].lines;
        lcd->chips[lcd->chip_count - 1].lines = left;
    }
    glcd_status status =
        glcd_display_init(&lcd->display, &driver, width, CHIP_PAGES * 8, buffer, size);
    glcd_private_display_skip_unchanged(&lcd->display);
    glcd_display_use_light(&lcd->display, set_light);
    return status != GLCD_OK ? status : glcd_display_start(&lcd->display);
}

/* Modes that are due stay so, since the panel may hold noise until the frame is out. */
static glcd_status change_modes(glcd_ks0108 *lcd)
{
    if (!is_usable(lcd)) {
        return GLCD_BAD_SETUP;
    }
    if (lcd->modes_due) {
        return GLCD_OK;
    }
    lcd->modes_due = true;
    glcd_status status = finish(&lcd->display, GLCD_NO_BUDGET);
    if (status != GLCD_OK) {
        distrust_panel(lcd);
    }
    return status;
}

glcd_status glcd_ks0108_set_visible(glcd_ks0108 *lcd, bool visible)
{
    lcd->off = !visible;
    return change_modes(lcd);
}

glcd_status glcd_ks0108_set_start_line(glcd_ks0108 *lcd, uint8_t line)
{
    lcd->start_line = line % (CHIP_PAGES * 8);
    return change_modes(lcd);
}
