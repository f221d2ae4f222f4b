/* Finds changes from a CRC of each tile, and hands the driver the stretches of changed tiles. */
#include <display/frame.h>
#include <surface/assembly.h>

#ifdef __AVR__
#include <util/crc16.h>
#endif

#define TILE GLCD_CHECKSUM_COLUMNS

/* CRC-16 with the polynomial x^16 + x^12 + x^5 + 1, lowest bit first. */
GLCD_INLINE uint16_t add_to_crc(uint16_t crc, uint8_t byte)
{
#ifdef WITH_ASSEMBLY
    return _crc_ccitt_update(crc, byte);
#else
    byte ^= (uint8_t)crc;
    byte ^= (uint8_t)(byte << 4);
    uint16_t wide = byte;
    return (uint16_t)((wide << 8 | crc >> 8) ^ wide >> 4 ^ wide << 3);
#endif
}

static NO_INLINE uint16_t checksum(const uint8_t *pixels, uint8_t count)
{
    uint16_t crc = 0;
    uint8_t byte;
    while ((byte = *pixels++) == 0) { /* blank columns leave a CRC of 0 as it is */
        if (--count == 0) {
            return 0;
        }
    }
    for (;; byte = *pixels++) {
        crc = add_to_crc(crc, byte);
        if (--count == 0) {
            return crc;
        }
    }
}

static uint8_t tiles_across(const glcd_display *display)
{
    return (uint8_t)((uint8_t)(display->width - 1) / TILE + 1);
}

/* Whether the span's part of the tile that starts at `left` has to be sent. It notes that it was.
 */
static NO_INLINE bool take_tile(glcd_display *display, const glcd_span *span, uint8_t left)
{
    uint8_t last = (uint8_t)(display->width - 1);
    uint8_t right = (left | (TILE - 1)) < last ? left | (TILE - 1) : last;
    uint16_t tile = (uint16_t)(span->page * tiles_across(display) + left / TILE);
    uint8_t *kept = display->shadow + 2 * tile;
    uint16_t sum = checksum(span->pixels + left, (uint8_t)(right - left + 1));

    /*
     * The turn goes backwards, so that a frame meets it once. It is one more than its tile's
     * number, and waits at 0 until the frame has passed the last tile.
     */
    bool has_turn = display->turn == tile + 1;
    bool ends_tile = (uint8_t)(span->end - 1) >= right;
    if (display->turn == 0 && ends_tile && right == last && span->page + 1 == display->pages) {
        display->turn = (uint16_t)(tile + 1);
    }
    if (!has_turn && !is_distrusted(display, span->page) && kept[0] == (uint8_t)sum &&
        kept[1] == (uint8_t)(sum >> 8)) {
        return false;
    }

    /* A frame in steps has sent the columns before the span; glcd_render_area has not. */
    if (ends_tile && (span->column <= left || display->band_end)) {
        display->turn = (uint16_t)(display->turn - has_turn);
    } else {
        sum = (uint16_t)~sum; /* the tile is part old and part new */
    }
    kept[0] = (uint8_t)sum;
    kept[1] = (uint8_t)(sum >> 8);
    return true;
}

static glcd_status send_changed_tiles(glcd_display *display, glcd_span *span)
{
    uint16_t first = span->column; /* of the changed columns that wait to be sent */
    for (uint16_t column = first;;) {
        uint16_t next = (uint16_t)((column | (TILE - 1)) + 1);
        if (next > span->end) {
            next = span->end;
        }
        if (column == next || !take_tile(display, span, (uint8_t)(column & ~(TILE - 1U)))) {
            if (first != column) {
                glcd_span changed = {span->pixels, NULL, first, column, span->page};
                glcd_status status = display->driver->send(display, &changed);
                if (status != GLCD_OK) {
                    return status;
                }
            }
            if (column == next) {
                return GLCD_OK;
            }
            first = next;
        }
        column = next;
    }
}

glcd_status glcd_set_checksums(glcd_display *display, uint8_t *checksums, size_t size)
{
    if (checksums &&
        (display->has_cells || size < (size_t)2 * display->pages * tiles_across(display))) {
        return GLCD_BAD_SETUP;
    }
    track_changes(display, checksums, send_changed_tiles);
    return GLCD_OK;
}
