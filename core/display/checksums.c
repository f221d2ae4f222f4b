/* Finds changes from a CRC of each tile, and hands the driver the stretches of changed tiles. */
#include <display/frame.h>
#include <tuning/compiler.h>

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
    byte = (uint8_t)(byte ^ crc);
    byte ^= (uint8_t)(byte << 4);
    uint16_t wide = byte;
    return (uint16_t)((wide << 8 | crc >> 8) ^ wide >> 4 ^ wide << 3);
#endif
}

GLCD_INLINE uint16_t checksum(const uint8_t *pixels, uint8_t count)
{
    uint16_t crc = 0;
    while (*pixels == 0 && count != 1) { /* blank columns leave a CRC of 0 as it is */
        pixels++;
        count--;
    }
    do {
        crc = add_to_crc(crc, *pixels++);
    } while (--count);
    return crc;
}

/* The checksums of a page take this many bytes. */
GLCD_INLINE uint8_t page_bytes(const glcd_display *display)
{
    return (uint8_t)(((uint8_t)(display->width - 1) / TILE + 1) * 2);
}

/* Spoils the checksum of the next tile in turn, so that it goes out. */
static NO_INLINE void take_turn(glcd_display *display)
{
    HOLD_IN_BASE(display);
    uint16_t turn =
        display->turn ? display->turn : (uint16_t)(display->pages * page_bytes(display));
    display->turn = turn = (uint16_t)(turn - 2);
    display->shadow[turn]++;
}

/* Whether the span's columns from `first` up to `end`, all in one tile, have to be sent. */
static NO_INLINE bool take_tile(const glcd_display *display, const uint8_t *pixels, uint8_t page,
                                uint8_t first, uint8_t end)
{
    HOLD_IN_BASE(display);
    uint8_t left = first & (uint8_t) ~(TILE - 1);
    uint8_t count = (uint8_t)(display->width - 1 - left);
    count = (uint8_t)(count < TILE ? count + 1 : TILE);
    uint16_t sum = checksum(pixels + left, count);

    uint8_t *kept = display->shadow + (uint16_t)(page * page_bytes(display)) + left / (TILE / 2);
    uint16_t was;
    __builtin_memcpy(&was, kept, sizeof was);
    if (sum == was && !is_distrusted(display, page)) {
        return false;
    }
    /* A frame in steps has sent the columns before `first`; glcd_render_area has not. */
    if (end != (uint8_t)(left + count) || (first != left && display->band_end == 0)) {
        sum = (uint16_t)~sum; /* the tile is part old and part new */
    }
    __builtin_memcpy(kept, &sum, sizeof sum);
    return true;
}

static glcd_status send_changed_tiles(glcd_display *display, glcd_span *span)
{
    if (display->frame_is_new) {
        display->frame_is_new = false;
        display->is_unsure = !display->stale;
        take_turn(display);
    }
    HOLD_IN_BASE(span);
    uint16_t end = span->end;
    uint16_t next = span->column;
    do {
        /* The span grows by each changed tile, and `next` passes the first unchanged one too. */
        span->column = next;
        uint16_t column;
        do {
            span->end = column = next;
            next = (uint16_t)((column | (TILE - 1)) + 1);
            next = next < end ? next : end;
        } while (column != end &&
                 take_tile(display, span->pixels, span->page, (uint8_t)column, (uint8_t)next));
        if (span->column != span->end) {
            glcd_status status = display->driver->send(display, span);
            if (status != GLCD_OK) {
                return status;
            }
        }
    } while (next != end);
    return GLCD_OK;
}

glcd_status glcd_set_checksums(glcd_display *display, uint8_t *checksums, size_t size)
{
    if (checksums &&
        (display->has_cells || size < (size_t)(display->pages * page_bytes(display)))) {
        return GLCD_BAD_SETUP;
    }
    track_changes(display, checksums, send_changed_tiles);
    return GLCD_OK;
}
