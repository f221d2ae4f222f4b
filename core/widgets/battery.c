/* The battery symbol. In cells it is the same, within the dots that one row shows. */
#include <widgets/battery_private.h>
#include <widgets/ratio.h>

void glcd_private_fill_symbol(const symbol *at, int along, int length, int across, int breadth)
{
    if (at->upright) {
        box_rect(&at->b, across, at->length - along - length, breadth, length);
    } else {
        box_rect(&at->b, along, across, length, breadth);
    }
}

static void fill_middle(const symbol *at, int along, int length, int margin)
{
    glcd_private_fill_symbol(at, along, length, margin, at->breadth - 2 * margin);
}

static void draw_symbol(symbol *at, uint8_t percent, bool charging)
{
    uint8_t wall = at->breadth >= 24 ? 2 : 1;
    uint8_t inset = at->breadth < 7 ? wall : (uint8_t)(2 * wall);
    int terminal = 1 + (at->breadth >> 3);
    at->body -= terminal;
    int room = at->body - 2 * inset;
    at->inner = smaller(at->breadth - 2 * inset, room);

    fill_middle(at, 0, wall, 0);
    fill_middle(at, at->body - wall, wall, 0);
    glcd_private_fill_symbol(at, wall, at->body - 2 * wall, 0, wall);
    glcd_private_fill_symbol(at, wall, at->body - 2 * wall, at->breadth - wall, wall);
    fill_middle(at, at->body, terminal, (int)((unsigned)at->breadth / 3));

    /* A small bolt takes the place of the level. */
    if (percent > 0 && room > 0 && (!charging || at->inner >= 2 * LARGE_BOLT)) {
        unsigned level = percent_of((unsigned)room, percent < 100 ? percent : 100);
        fill_middle(at, inset, larger((int)level, 1), inset);
    }
}

void glcd_private_battery_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height,
                               uint8_t percent, glcd_private_bolt_fn *draw_bolt)
{
    symbol at;
    box *b = &at.b;
    if (!box_open(b, s, glcd_area_of(x, y, width, height))) {
        return;
    }
    if (glcd_has_cells(s)) {
        b->width--;
        b->height = GLCD_CELL_HEIGHT - 1;
    }
    at.upright = b->height > b->width;
    at.length = at.body = at.upright ? b->height : b->width;
    at.breadth = at.upright ? b->width : b->height;
    at.inner = 0;

    /* Where a bolt does not fit between the walls, it stands alone. */
    if (draw_bolt == NULL || at.breadth >= SMALL_BOLT + 2) {
        draw_symbol(&at, percent, draw_bolt != NULL);
    }
    if (draw_bolt != NULL) {
        draw_bolt(&at);
    }
    box_close(b);
}
