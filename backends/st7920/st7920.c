/*
 * The ST7920's commands, and its graphic RAM: 32 rows of 16 words, each word 16 pixels side by
 * side. The first 8 words of a row lie in the upper half of the glass, and the others in the lower.
 */
#include <st7920/st7920_chip.h>
#include <surface/assembly.h>

enum {
    WIDTH = 128,
    HEIGHT = 64,
    WORD_COLUMNS = 16,
    WORDS = WIDTH / WORD_COLUMNS,
    HALF_PAGES = 4,
    LOOK_AHEAD = 3, /* a run bridges two unchanged words, which take less time than an address */
    DEFAULT_NEXT_US = 20,
    LEAST_FIRST_US = 45
};

enum {
    CLEAR_TEXT = 0x01,
    COUNT_UP = 0x06,
    ON = 0x0C,
    EXTENDED = 0x04, /* two bits of the function command */
    GRAPHICS = 0x02,
    /* Extended instructions: */
    SCROLL_MODE = 0x02,
    SCROLL = 0x40,
    ADDRESS = 0x80
};

/* Modes go out at the datasheet's pace, since a lost one would spoil every frame. */
static glcd_status send_modes(const glcd_st7920 *lcd, const uint8_t *commands, uint8_t count)
{
    uint8_t us = lcd->next_us > GLCD_ST7920_SLOWEST_US ? lcd->next_us : GLCD_ST7920_SLOWEST_US;
    const glcd_st7920_run run = {commands, count, 0, us, us};
    return lcd->write(lcd->context, &run);
}

static uint8_t extended_function(const glcd_st7920 *lcd)
{
    const uint8_t function = lcd->function | EXTENDED;
    return lcd->has_picture && !lcd->hidden ? (uint8_t)(function | GRAPHICS) : function;
}

/*
 * One function command changes either the instruction set or GRAPHICS, so that one goes twice.
 * Noise is hidden or cleared here, before the second half switches the glass on.
 */
glcd_status glcd_private_st7920_set_up_text(const glcd_st7920 *lcd)
{
    const uint8_t extended = extended_function(lcd);
    const uint8_t commands[] = {extended, extended, lcd->function, COUNT_UP, CLEAR_TEXT};
    return send_modes(lcd, commands, sizeof commands);
}

glcd_status glcd_private_st7920_set_up_graphics(const glcd_st7920 *lcd)
{
    const uint8_t extended = extended_function(lcd);
    const uint8_t commands[] = {lcd->function,   ON,     extended,   extended,
                                SCROLL_MODE | 1, SCROLL, SCROLL_MODE};
    return send_modes(lcd, commands, sizeof commands);
}

/* Notes a word's columns in the shadow, and returns a bit for each row in which it changed. */
static NO_INLINE uint8_t take_changes(const uint8_t *pixels, uint8_t *shadow)
{
    uint8_t rows = 0;
    for (uint8_t left = WORD_COLUMNS; left; left--) {
        uint8_t column = *pixels++;
        rows |= column ^ *shadow;
        *shadow++ = column;
    }
    return rows;
}

/* Sends the words from `word` up to `end` of each row of the page that has its bit in `rows`. */
static glcd_status send_rows(const glcd_st7920 *lcd, const glcd_span *span, uint8_t word,
                             uint8_t end, uint8_t rows)
{
    uint8_t address[] = {(uint8_t)(ADDRESS | span->page % HALF_PAGES * 8),
                         (uint8_t)(ADDRESS | (span->page < HALF_PAGES ? word : word + WORDS))};
    const glcd_st7920_run commands = {address, sizeof address, 0, lcd->first_us, lcd->next_us};
    glcd_st7920_run pixels = {span->pixels + (uint8_t)(word * WORD_COLUMNS),
                              (uint8_t)(2 * (end - word)), 1, lcd->first_us, lcd->next_us};
    glcd_status status = GLCD_OK;
    for (; pixels.row && status == GLCD_OK; pixels.row = (uint8_t)(pixels.row << 1), address[0]++) {
        if (rows & pixels.row && (status = lcd->write(lcd->context, &commands)) == GLCD_OK) {
            status = lcd->write(lcd->context, &pixels);
        }
    }
    return status;
}

/* Sends the run of changed words that starts at `word` in each row. Runs that end alike go
 * together. */
static glcd_status send_runs(const glcd_st7920 *lcd, const glcd_span *span, uint8_t *changed,
                             uint8_t word)
{
    uint8_t open = *changed;
    glcd_status status = GLCD_OK;
    for (uint8_t end = (uint8_t)(word + 1); open && status == GLCD_OK; end++, changed++) {
        const uint8_t going_on = changed[1] | changed[2] | changed[LOOK_AHEAD];
        const uint8_t ending = open & (uint8_t)~going_on;
        *changed &= (uint8_t)~open;
        open &= going_on;
        if (ending) {
            status = send_rows(lcd, span, word, end, ending);
        }
    }
    return status;
}

glcd_status glcd_private_st7920_send(glcd_display *display, glcd_span *span)
{
    const glcd_st7920 *lcd = (const glcd_st7920 *)display;
    /* A frame in steps may cut a word in two. It then goes with its first column alone. */
    uint8_t first = (uint8_t)(span->column + (display->band_end ? WORD_COLUMNS - 1 : 0));
    first /= WORD_COLUMNS;
    const uint8_t end = (uint8_t)(span->end + WORD_COLUMNS - 1) / WORD_COLUMNS;
    if (!span->shadow) {
        return first < end ? send_rows(lcd, span, first, end, UINT8_MAX) : GLCD_OK;
    }

    uint8_t changed[WORDS + LOOK_AHEAD] = {0};
    for (uint8_t word = first; word < end; word++) {
        const uint8_t column = (uint8_t)(word * WORD_COLUMNS);
        changed[word] = take_changes(span->pixels + column, span->shadow + column);
    }
    glcd_status status = GLCD_OK;
    for (uint8_t word = first; word < end && status == GLCD_OK; word++) {
        status = send_runs(lcd, span, &changed[word], word);
    }
    return status;
}

glcd_status glcd_private_st7920_finish(glcd_display *display, GLCD_UNUSED uint16_t budget)
{
    glcd_st7920 *lcd = (glcd_st7920 *)display;
    if (lcd->has_picture) {
        return GLCD_OK;
    }
    lcd->has_picture = true;
    return glcd_private_st7920_set_up_graphics(lcd);
}

glcd_status glcd_private_st7920_prepare(glcd_st7920 *lcd, const glcd_driver *driver,
                                        const glcd_st7920_options *options, uint8_t *buffer,
                                        size_t size)
{
    uint8_t us = options && options->wait_us ? options->wait_us : DEFAULT_NEXT_US;
    *lcd = (glcd_st7920){.first_us = us > LEAST_FIRST_US ? us : LEAST_FIRST_US,
                         .next_us = us,
                         .function = FUNCTION | EIGHT_BITS};
    return glcd_display_init(&lcd->display, driver, WIDTH, HEIGHT, buffer, size);
}

glcd_status glcd_st7920_set_visible(glcd_st7920 *lcd, bool visible)
{
    if (!lcd->write) {
        return GLCD_BAD_SETUP;
    }
    lcd->hidden = !visible;
    glcd_status status = glcd_private_st7920_set_up_graphics(lcd);
    if (status != GLCD_OK) {
        glcd_display_lose(&lcd->display);
    }
    return status;
}
