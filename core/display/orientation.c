/*
 * A turned display draws the part of the picture that a band of the panel shows, upright, and then
 * turns the buffer in place. So the primitives know nothing of it.
 */
#include <display/frame.h>
#include <surface/band.h>

/* The buffer is swapped in tiles of 8x8 pixels. */
#define TILE 8

static uint8_t tiles_across(const glcd_display *display)
{
    return (uint8_t)((uint16_t)(display->width + TILE - 1) / TILE);
}

/* Trades the bits of `low` that lie `shift` above `mask` for the bits of `high` in `mask`. */
GLCD_INLINE void trade_bits(uint8_t *low, uint8_t *high, uint8_t shift, uint8_t mask)
{
    uint8_t differ = (uint8_t)((uint8_t)(*low >> shift) ^ *high) & mask;
    *high ^= differ;
    *low = (uint8_t)(*low ^ differ << shift);
}

static NO_INLINE void transpose_tile(uint8_t *tile)
{
    uint8_t b[TILE] = {tile[0], tile[1], tile[2], tile[3], tile[4], tile[5], tile[6], tile[7]};
    if ((b[0] | b[1] | b[2] | b[3] | b[4] | b[5] | b[6] | b[7]) == 0) {
        return;
    }
    trade_bits(&b[0], &b[4], 4, 0x0F);
    trade_bits(&b[1], &b[5], 4, 0x0F);
    trade_bits(&b[2], &b[6], 4, 0x0F);
    trade_bits(&b[3], &b[7], 4, 0x0F);
    trade_bits(&b[0], &b[2], 2, 0x33);
    trade_bits(&b[1], &b[3], 2, 0x33);
    trade_bits(&b[4], &b[6], 2, 0x33);
    trade_bits(&b[5], &b[7], 2, 0x33);
    trade_bits(&b[0], &b[1], 1, 0x55);
    trade_bits(&b[2], &b[3], 1, 0x55);
    trade_bits(&b[4], &b[5], 1, 0x55);
    trade_bits(&b[6], &b[7], 1, 0x55);
    tile[0] = b[0], tile[1] = b[1], tile[2] = b[2], tile[3] = b[3];
    tile[4] = b[4], tile[5] = b[5], tile[6] = b[6], tile[7] = b[7];
}

static NO_INLINE void trade_tiles(uint8_t *a, uint8_t *b)
{
    for (uint8_t left = TILE; left; left--) {
        uint8_t byte = *a;
        *a++ = *b;
        *b++ = byte;
    }
}

static void swap_axes(const glcd_display *display, uint8_t across, uint8_t pages)
{
    uint8_t *buffer = display->buffer;
    uint16_t last = (uint16_t)(across * pages - 1);

    /* Tile i comes from i * pages modulo `last`, or from where an earlier trade has put that. */
    for (uint16_t i = 0; i <= last; i++) {
        uint16_t from = i;
        do {
            from = (uint16_t)(from * pages);
            while (from > last) {
                from = (uint16_t)(from - (last ? last : 1));
            }
        } while (from < i);
        if (from != i) {
            trade_tiles(buffer + i * TILE, buffer + from * TILE);
        }
        transpose_tile(buffer + i * TILE);
    }

    size_t width = (size_t)display->width;
    for (uint8_t page = 1; width % TILE && page < pages; page++) {
        __builtin_memmove(buffer + page * width, buffer + page * across * TILE, width);
    }
}

GLCD_INLINE uint8_t upside_down(uint8_t byte)
{
    byte = (uint8_t)(byte << 4 | byte >> 4);
    byte = (uint8_t)((uint8_t)(byte & 0xCC) >> 2 | (uint8_t)(byte & 0x33) << 2);
    return (uint8_t)((uint8_t)(byte & 0xAA) >> 1 | (uint8_t)(byte & 0x55) << 1);
}

/* Mirrors two pages onto each other. They may be the same. */
static NO_INLINE void mirror_pages(uint8_t *a, uint8_t *b, uint16_t width, uint8_t how)
{
    uint8_t more = (uint8_t)(width - 1);
    int8_t step = 1;
    if (how & REVERSE_COLUMNS) {
        more = a == b ? more / 2 : more;
        b += width - 1;
        step = -1;
    }
    for (;; a++, b += step) {
        uint8_t first = *a;
        uint8_t second = *b;
        if (how & REVERSE_ROWS && (first | second)) {
            first = upside_down(first);
            second = upside_down(second);
        }
        *a = second;
        *b = first;
        if (more-- == 0) {
            return;
        }
    }
}

static void draw_band(glcd_surface *s, glcd_draw_fn *draw, void *state)
{
    glcd_private_update_axes(s);
    glcd_clear(s);
    draw(s, state);
}

/* Draws the picture's columns that `held` names, on `count` of its pages from `first` on. */
static void draw_columns(const glcd_display *display, uint8_t *buffer, glcd_private_extent held,
                         uint8_t pages, uint8_t first, uint8_t count, glcd_draw_fn *draw,
                         void *state)
{
    glcd_surface s;
    glcd_surface_init(&s, buffer, display->height, display->width);
    s.band.x = held;
    s.band.width = (int16_t)(pages * 8);
    s.band.y = extent_of((int16_t)(first * 8), (int16_t)(count * 8), display->width);
    s.band.pages = count;
    draw_band(&s, draw, state);
}

/* Where the buffer's one page ends within a tile, that tile is drawn apart. */
static void draw_swapped(const glcd_display *display, glcd_private_extent held, uint8_t pages,
                         glcd_draw_fn *draw, void *state)
{
    uint8_t across = tiles_across(display);
    if (display->buffer_size < (uint16_t)(across * TILE)) {
        uint8_t tile[TILE];
        across--;
        draw_columns(display, tile, held, 1, across, 1, draw, state);
        transpose_tile(tile);
        __builtin_memcpy(display->buffer + across * TILE, tile, (uint8_t)display->width % TILE);
    }
    if (across != 0) {
        draw_columns(display, display->buffer, held, pages, 0, across, draw, state);
        swap_axes(display, across, pages);
    }
}

static void draw_turned_band(glcd_display *display, uint8_t page, uint8_t pages, glcd_draw_fn *draw,
                             void *state)
{
    uint8_t how = display->orientation;
    int16_t rows = (int16_t)(pages * 8);
    int16_t top = (int16_t)(how & REVERSE_ROWS ? display->height - rows - page * 8 : page * 8);
    glcd_private_extent held = extent_of(top, rows, display->height);
    if (how & SWAP_AXES) {
        draw_swapped(display, held, pages, draw, state);
    } else {
        glcd_surface s;
        glcd_surface_init(&s, display->buffer, display->width, display->height);
        s.band.y = held;
        s.band.pages = pages;
        draw_band(&s, draw, state);
    }
    uint16_t width = (uint16_t)display->width;
    for (uint8_t i = 0; how & (REVERSE_COLUMNS | REVERSE_ROWS) && i < pages; i++) {
        uint8_t other = how & REVERSE_ROWS ? (uint8_t)(pages - 1 - i) : i;
        if (other >= i) {
            mirror_pages(display->buffer + i * width, display->buffer + other * width, width, how);
        }
    }
}

glcd_status glcd_set_orientation(glcd_display *display, glcd_rotation rotation, glcd_mirror mirror)
{
    static const uint8_t turns[] GLCD_FLASH = {
        0, SWAP_AXES | REVERSE_COLUMNS, REVERSE_COLUMNS | REVERSE_ROWS, SWAP_AXES | REVERSE_ROWS};
    if (display->band_pages == 0 || rotation > GLCD_ROTATE_270 || mirror > GLCD_MIRROR_TOP_BOTTOM) {
        return GLCD_BAD_SETUP;
    }
    uint8_t how = glcd_flash_byte(&turns[rotation]);
    bool swapped = how & SWAP_AXES;
    if (mirror != GLCD_MIRROR_NONE) {
        bool rows = (mirror == GLCD_MIRROR_LEFT_RIGHT) == swapped;
        how = (uint8_t)(how ^ (rows ? REVERSE_ROWS : REVERSE_COLUMNS));
    }
    uint16_t page_bytes = (uint16_t)(swapped ? tiles_across(display) * TILE : display->width);
    uint16_t pages = display->buffer_size / page_bytes;
    if (pages == 0) {
        pages = 1; /* with its last tile drawn apart */
    }
    if (how && display->has_cells) {
        return GLCD_BAD_SETUP;
    }
    display->band_pages = (uint8_t)(pages < display->pages ? pages : display->pages);
    display->orientation = how;
    display->draw_band = how ? draw_turned_band : glcd_private_draw_upright;
    glcd_display_forget(display);
    return GLCD_OK;
}
