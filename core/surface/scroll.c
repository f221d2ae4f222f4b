#include <glcdkit/shapes.h>
#include <surface/band.h>

/* The part of a page that lies in `rows`; nothing for a page outside them. */
static uint8_t rows_in_page(range rows, int16_t page)
{
    if (page < rows.first / 8 || page > rows.last / 8) {
        return 0;
    }
    return (uint8_t)((page == rows.first / 8 ? rows_from(rows.first) : 0xFF) &
                     (page == rows.last / 8 ? rows_through(rows.last) : 0xFF));
}

/* Both moves are shorter than the block, and it is walked against them: sources are read first. */
static void scroll_page(const glcd_surface *s, range columns, range rows, uint8_t page, int16_t dx,
                        int16_t dy)
{
    uint8_t shift = (uint8_t)dy & 7;
    uint8_t factor = row_bit(shift);
    int16_t near_page = (int16_t)(page - (dy - shift) / 8);
    uint8_t near_rows = rows_in_page(rows, near_page);
    uint8_t far_rows = shift ? rows_in_page(rows, (int16_t)(near_page - 1)) : 0;
    int16_t near = (int16_t)((near_page - page) * s->band.width - dx);
    int16_t far = (int16_t)(near - s->band.width);
    uint8_t changed = rows_in_page(rows, page);

    int8_t step = dx > 0 ? -1 : 1;
    uint8_t *at = page_of(s, (uint8_t)(page * 8)) + (dx > 0 ? columns.last : columns.first);
    uint8_t blank = (uint8_t)(dx > 0 ? dx : -dx);
    for (uint8_t left = (uint8_t)(columns.last - columns.first);; left--, at += step) {
        uint8_t bits = 0;
        if (left >= blank && near_rows) {
            bits = (uint8_t)((uint8_t)(at[near] & near_rows) * factor);
        }
        if (left >= blank && far_rows) {
            bits = (uint8_t)(bits | (uint8_t)(at[far] & far_rows) * (uint16_t)factor >> 8);
        }
        *at ^= (*at ^ bits) & changed;
        if (left == 0) {
            return;
        }
    }
}

glcd_status glcd_scroll(glcd_surface *s, glcd_area area, int16_t dx, int16_t dy)
{
    /* What the same call would cover if the buffer held the whole frame. */
    glcd_surface whole = *s;
    whole.band.x = (glcd_private_extent){0, (uint8_t)(s->width - 1), 0};
    whole.band.y = (glcd_private_extent){0, (uint8_t)(s->height - 1), 0};
    glcd_private_update_axes(&whole);
    range all_columns = glcd_private_clip(&whole.x, area.x, area.width);
    range all_rows = glcd_private_clip(&whole.y, area.y, area.height);
    range columns = glcd_private_clip(&s->x, area.x, area.width);
    range rows = glcd_private_clip(&s->y, area.y, area.height);
    if (is_empty(columns) || is_empty(rows)) {
        return GLCD_OK;
    }
    int16_t across = (int16_t)(all_columns.last - all_columns.first);
    int16_t down = (int16_t)(all_rows.last - all_rows.first);
    if (dx > across || dx < -across || dy > down || dy < -down) {
        whole = *s;
        glcd_set_ink(&whole, GLCD_INK_CLEAR);
        glcd_private_fill(&whole, columns, rows);
        return GLCD_OK;
    }
    if ((dx && columns.last - columns.first != across) || (dy && rows.last - rows.first != down)) {
        return GLCD_BAD_SETUP;
    }
    uint8_t first = rows.first / 8;
    uint8_t last = rows.last / 8;
    for (uint8_t page = first; page <= last; page++) {
        scroll_page(s, columns, rows, dy > 0 ? (uint8_t)(first + last - page) : page, dx, dy);
    }
    return GLCD_OK;
}
