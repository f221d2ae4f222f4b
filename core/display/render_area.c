#include <display/frame.h>
#include <surface/raster.h>

/* The panel's columns or rows that an extent of the picture covers. */
static range on_panel(int16_t start, int16_t size, int16_t panel_size, bool reversed)
{
    glcd_private_axis axis = {0, (int16_t)(panel_size - 1), 0};
    range r = glcd_private_clip(&axis, start, size);
    if (reversed && !is_empty(r)) {
        return range_of((uint8_t)(axis.high - r.last), (uint8_t)(axis.high - r.first));
    }
    return r;
}

glcd_status glcd_render_area(glcd_display *display, glcd_area area, glcd_draw_fn *draw, void *state)
{
    if (display->stale || display->lost || display->modes_due || display->band_pages == 0) {
        return glcd_render(display, draw, state);
    }
    uint8_t how = display->orientation;
    if (how & SWAP_AXES) {
        area = glcd_area_of(area.y, area.x, area.height, area.width);
    }
    range columns = on_panel(area.x, area.width, display->width, how & REVERSE_COLUMNS);
    range rows = on_panel(area.y, area.height, display->height, how & REVERSE_ROWS);
    if (is_empty(columns) || is_empty(rows)) {
        return GLCD_OK;
    }
    uint16_t column = columns.first;
    uint16_t end = (uint16_t)(columns.last + 1);
    if (display->has_cells) {
        column = (uint16_t)(column - columns.first % GLCD_CELL_WIDTH);
        end = (uint16_t)(end + GLCD_CELL_WIDTH - 1 - columns.last % GLCD_CELL_WIDTH);
    }

    TELL_FRAME();
    display->band_end = 0; /* a frame in steps loses its band, and starts again */
    uint8_t end_page = (uint8_t)(rows.last / 8 + 1);
    for (uint8_t page = rows.first / 8; page < end_page;) {
        uint8_t pages = band_size(display, page, end_page);
        display->draw_band(display, page, pages, draw, state);
        for (const uint8_t *pixels = display->buffer; pages--; pixels += display->width) {
            glcd_span span = {pixels, NULL, column, end, page++};
            glcd_status status = glcd_private_send(display, &span);
            if (status != GLCD_OK) {
                return status;
            }
        }
    }
    return glcd_private_finish(display, GLCD_NO_BUDGET);
}
