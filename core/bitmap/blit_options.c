/* Parts, frames and modes, and pixels in RAM. */
#include <bitmap/placement.h>
#include <surface/paper.h>

typedef struct image {
    glcd_ram_bitmap planes; /* which may lie in flash: only the decoder reads them */
    glcd_private_decoder *decoder;
} image;

static void draw_from_ram(placement *place, const uint8_t *pixels)
{
    uint16_t start = place->start;
    do {
        const strip t = place->strip;
        const uint8_t *source = pixels + start;
        start = (uint16_t)(start + place->width);
        uint8_t column = place->columns.first;
        uint8_t last = place->columns.last;
        do {
            paint_strip_byte(&t, column, *source++);
        } while (column++ != last);
    } while (next_strip(&place->strip));
}

/* Cuts a part to a source of `limit` pixels, and moves `*at` along. False if nothing is left. */
static bool cut_part(int16_t *at, int16_t *start, int16_t *size, int16_t limit)
{
    if (*size <= 0 || limit <= 0) {
        return false;
    }
    if (*start < 0) {
        if (*at > INT16_MAX + *start) {
            return false;
        }
        *at = (int16_t)(*at - *start);
        *size = (int16_t)(*size + *start);
        *start = 0;
    }
    if (*size > limit - *start) {
        *size = (int16_t)(limit - *start);
    }
    return *size > 0;
}

static void draw_image(glcd_surface *s, int16_t x, int16_t y, const image *source,
                       const glcd_blit_options *options)
{
    const glcd_ram_bitmap *planes = &source->planes;
    glcd_blit_mode mode = options ? options->mode : GLCD_BLIT_TRANSPARENT;
    glcd_area part = options ? options->part : glcd_area_of(0, 0, 0, 0);
    if ((part.x | part.y | part.width | part.height) == 0) {
        part.width = part.height = INT16_MAX;
    }
    placement place;
    if (!planes->pixels || !cut_part(&y, &part.y, &part.height, planes->height) ||
        !cut_part(&x, &part.x, &part.width, planes->width) ||
        !place_part(&place, s, x, y, planes->width, part)) {
        return;
    }

    if (has_paper(s) && mode == GLCD_BLIT_OPAQUE) {
        swap_ink_and_paper(s);
        glcd_private_fill(s, place.columns, glcd_private_clip(&s->y, y, part.height));
        swap_ink_and_paper(s);
    } else if (has_paper(s) && mode == GLCD_BLIT_MASKED && planes->mask) {
        placement paper = place;
        paper.strip.flip ^= 0xFF;
        source->decoder(&paper, planes->mask);
    }
    source->decoder(&place, planes->pixels);
}

static const glcd_frame *frame_of(const glcd_bitmap *bitmap, uint16_t frame)
{
    uint16_t count = glcd_bitmap_frame_count(bitmap);
    return GLCD_FLASH_POINTER(&bitmap->frames) + (frame >= count && count ? frame % count : frame);
}

uint16_t glcd_bitmap_frame_ms(const glcd_bitmap *bitmap, uint16_t frame)
{
    return glcd_flash_word(&frame_of(bitmap, frame)->milliseconds);
}

void glcd_blit_with(glcd_surface *s, int16_t x, int16_t y, const glcd_bitmap *bitmap,
                    const glcd_blit_options *options)
{
    const glcd_frame *frame = frame_of(bitmap, options ? options->frame : 0);
    glcd_private_decoder *decoder = GLCD_FLASH_POINTER(&bitmap->decoder);
    image source = {{GLCD_FLASH_POINTER(&frame->pixels), glcd_bitmap_width(bitmap),
                     glcd_bitmap_height(bitmap), GLCD_FLASH_POINTER(&frame->mask)},
                    decoder ? decoder : glcd_private_draw_plain};
    draw_image(s, x, y, &source, options);
}

void glcd_blit_ram(glcd_surface *s, int16_t x, int16_t y, const glcd_ram_bitmap *bitmap,
                   const glcd_blit_options *options)
{
    image source = {*bitmap, draw_from_ram};
    draw_image(s, x, y, &source, options);
}

void glcd_blit_surface(glcd_surface *s, int16_t x, int16_t y, const glcd_surface *source,
                       const glcd_blit_options *options)
{
    if (source->band.pages * 8 >= source->height && source->band.width == source->width) {
        glcd_ram_bitmap bitmap = {source->buffer, source->width, source->height, NULL};
        glcd_blit_ram(s, x, y, &bitmap, options);
    }
}
