/* The marquee. In cells it is the same, but moves by whole cells. */
#include <glcdkit/marquee.h>
#include <widgets/box.h>
#include <widgets/marquee_private.h>

#define LOOP_GAP (3 * GLCD_CELL_WIDTH)

void glcd_marquee_update(glcd_marquee *marquee, uint16_t elapsed_ms)
{
    uint16_t period = marquee->ms_per_pixel ? marquee->ms_per_pixel : MARQUEE_STEP_MS;
    marquee->steps += glcd_timer_update(&marquee->timer, elapsed_ms, period);
}

/* How far the text has moved, of the `travel` that takes it to its end or once around. */
static int offset_of(const glcd_marquee *marquee, uint16_t travel)
{
    uint16_t period = marquee->mode == GLCD_MARQUEE_BOUNCE ? bounce_period(travel) : travel;
    return bounce((uint16_t)((marquee->steps - MARQUEE_REST) % period), travel);
}

/* The start of the text that lies wholly left of the area. `all` is the whole text. */
static glcd_private_span hidden_part(const glcd_font *font, glcd_string text, glcd_private_span all,
                                     uint16_t offset)
{
    /* Where each byte is as wide as the widest glyph, a second pass over a long text is saved. */
    uint8_t pitch = glcd_font_pitch(font);
    if (GLCD_FLASH_POINTER(&font->base) == NULL &&
        all.width == (uint32_t)pitch * (size_t)(all.end - text.bytes)) {
        return (glcd_private_span){text.bytes + offset / pitch,
                                   (uint16_t)(offset - offset % pitch)};
    }
    return glcd_private_fit(font, text, offset);
}

/* Takes what has run out on the left off the text, and returns the x at which the rest starts. */
static int move(const box *b, const glcd_font *font, glcd_string *text, const glcd_marquee *marquee)
{
    glcd_private_span all = glcd_private_fit(font, *text, INT16_MAX);
    int width = smaller((int)all.width, MARQUEE_MAX_TRAVEL);
    if (width <= b->width) {
        return 0;
    }
    bool loops = marquee->mode == GLCD_MARQUEE_LOOP;
    int travel = loops ? width + LOOP_GAP : width - b->width;
    int offset = offset_of(marquee, (uint16_t)travel);
    if (glcd_has_cells(b->s)) {
        offset = whole_cells(offset);
    }
    if (loops) {
        box_text(b, font, travel - offset, *text);
    }
    glcd_private_span hidden = hidden_part(font, *text, all, (uint16_t)smaller(offset, width));
    text->bytes = hidden.end;
    return (int)hidden.width - offset;
}

void glcd_marquee_draw(glcd_surface *s, glcd_area area, const glcd_font *font, glcd_string text,
                       const glcd_marquee *marquee)
{
    box b;
    if (!box_open(&b, s, area)) {
        return;
    }
    GLCD_PRIVATE_WATCH(flows, s);
    /* Text that rests at its start need not be measured. */
    int x = marquee->steps >= MARQUEE_REST && text.bytes ? move(&b, font, &text, marquee) : 0;
    box_text(&b, font, x, text);
    box_close(&b);
}
