/* The bolt of a battery that charges. */
#include <widgets/battery_private.h>

#define SMALL_LENGTH 7
#define MAX_BOLT 128

/* It lies along the symbol. */
void glcd_private_small_bolt(symbol *at)
{
    /* Where each slice starts, in the high half, and its breadth. */
    static const uint8_t slices[SMALL_LENGTH] GLCD_FLASH = {0x11, 0x12, 0x22, 0x05,
                                                            0x12, 0x22, 0x31};
    int along = (at->body - SMALL_LENGTH) >> 1;
    int across = (at->breadth - SMALL_BOLT) >> 1;
    for (uint8_t i = 0; i < SMALL_LENGTH; i++) {
        uint8_t slice = glcd_flash_byte(&slices[i]);
        glcd_private_fill_symbol(at, along + i, 1, across + (slice >> 4), slice & 0x0F);
    }
}

static void fill_from_middle(const box *b, int x, int y, uint8_t width, uint8_t height)
{
    y += b->y;
    if (box_reaches(b, y, y + height)) {
        box_rect(b, b->x + x, y, width, height);
    }
}

/* It stands upright, `half` above and below the part's corner: two wedges, each grown by `rim`. */
static void draw_large_bolt(const box *b, uint8_t half, uint8_t rim)
{
    uint8_t tip = half / 3;
    uint8_t rows = (uint8_t)(half + (half >> 3) + 1);
    for (uint8_t row = 0, alike; row < rows; row = (uint8_t)(row + alike)) {
        /* One edge moves on three rows of four, and the other on one. */
        alike = row % 4 == 0 && row + 1 < rows ? 2 : 1;
        uint8_t slant = (uint8_t)(3 * row >> 2);
        int8_t left = (int8_t)(tip - slant - rim);
        int up = half - row + rim;
        uint8_t width = (uint8_t)(slant - (row >> 2) + 2 * rim + 1);
        uint8_t height = (uint8_t)(alike + 2 * rim);
        fill_from_middle(b, left, -up, width, height);
        fill_from_middle(b, 1 - left - width, up - height + 1, width, height);
    }
}

void glcd_private_any_bolt(symbol *at)
{
    if (at->inner < 2 * LARGE_BOLT) {
        glcd_private_small_bolt(at);
        return;
    }
    box *b = &at->b;
    int along = at->body >> 1;
    int across = (at->breadth - 1) >> 1;
    b->x = at->upright ? across : along;
    b->y = at->upright ? at->length - 1 - along : across;
    uint8_t half = (uint8_t)(smaller(at->inner >> 1, MAX_BOLT) - 1);

    /* A rim of paper sets it off from the level. */
    box_use_paper(b);
    draw_large_bolt(b, half, 1);
    box_use_ink(b);
    draw_large_bolt(b, half, 0);
}
