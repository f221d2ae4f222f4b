/*
 * Finds what has changed, in the ST7920's graphic RAM: 32 rows of 16 words, each word 16 pixels
 * side by side. The first 8 words of a row lie in the upper half of the glass, and the others in
 * the lower.
 */
#include <st7920/st7920_chip.h>
#include <tuning/compiler.h>

enum {
    WORD_COLUMNS = 16,
    WORDS = WIDTH / WORD_COLUMNS,
    HALF_PAGES = 4,
    LOOK_AHEAD = 3, /* a run bridges two unchanged words, which take less time than an address */
    ADDRESS = 0x80  /* an extended instruction */
};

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
