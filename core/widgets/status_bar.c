/* The status bar. Its look in cells is the bare texts; pixels add margins, and a rule or a ground.
 */
#include <glcdkit/status_bar.h>
#include <surface/paper.h>
#include <widgets/battery_private.h>

#define MARGIN 2

#define BATTERY_WIDTH 14
#define BATTERY_HEIGHT 7
#define BATTERY_GAP 3

/* Draws it on the right, and takes its room off the part. */
void glcd_private_bar_battery(box *b, const glcd_battery *battery)
{
    glcd_area area = {0, 0, GLCD_CELL_WIDTH, GLCD_CELL_HEIGHT};
    uint8_t gap = 0;
    if (!glcd_has_cells(b->s)) {
        area = glcd_area_of(0, (int16_t)((b->height - BATTERY_HEIGHT) / 2), BATTERY_WIDTH,
                            BATTERY_HEIGHT);
        gap = BATTERY_GAP;
    }
    area.x = (int16_t)(b->width - area.width);
    b->width = area.x - gap;
    glcd_private_battery_draw(b->s, area.x, area.y, area.width, area.height, battery->percent,
                              battery->charging ? glcd_private_small_bolt : NULL);
}

static void draw_ground(box *b, bool inverted)
{
    if (inverted) {
        box_invert(b, 0, 0, 0, 0);
        swap_ink_and_paper(b->s);
    } else {
        box_fill(b, 0, -1, 0, 0);
        b->height -= 2;
    }
    b->width -= MARGIN;
}

void glcd_private_status_bar_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                  int16_t height, const glcd_font *font, const glcd_status_bar *bar,
                                  glcd_private_bar_battery_fn *draw_battery)
{
    box b;
    if (!box_open(&b, s, glcd_area_of(x, y, width, height))) {
        return;
    }
    uint8_t margin = 0;
    if (!glcd_has_cells(s)) {
        draw_ground(&b, bar->inverted);
        margin = MARGIN;
    }
    int right = b.width;
    if (draw_battery != NULL) {
        draw_battery(&b, bar->battery);
    }
    box_text_right(&b, font, bar->note);
    box_clip_right(&b, b.width < right ? b.width - GLCD_CELL_WIDTH : b.width);
    box_text(&b, font, margin, bar->title);
    box_close(&b);
}
