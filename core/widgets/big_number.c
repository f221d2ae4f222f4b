/* The big number: draws digits of the shape that its look chooses. */
#include <widgets/big_number_private.h>

/* A bit for each: clockwise from the top, and then the middle. */
#define SEGMENTS 7
#define MIDDLE (1 << 6)

static uint8_t segments_of(char c)
{
    static const uint8_t digits[] GLCD_FLASH = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07,
                                                0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71};
    if (c >= '0' && c <= '9') {
        return glcd_flash_byte(&digits[c - '0']);
    }
    if (c >= 'A' && c <= 'F') {
        return glcd_flash_byte(&digits[c - 'A' + 10]);
    }
    return c == '-' ? MIDDLE : 0;
}

static bool is_mark(char c)
{
    return c == '.' || c == ':' || c == ';';
}

unsigned glcd_private_number_width(const char *text, const digit_shape *shape)
{
    unsigned width = 0;
    for (; *text != '\0' && width <= INT16_MAX; text++) {
        width += (uint8_t)(is_mark(*text) ? shape->mark : shape->width + shape->gap);
    }
    return width > shape->gap ? width - shape->gap : 0;
}

typedef struct spine {
    uint8_t x, y, width, height;
} spine;

/* What is the same for every digit of a number. The part's corner is that of the next digit. */
typedef struct stencil {
    digit_shape shape;
    box b;
    spine spines[SEGMENTS];
} stencil;

/* Returns the segments that reach into this band. */
static uint8_t cut_stencil(stencil *digit)
{
    const digit_shape *shape = &digit->shape;
    uint8_t half = shape->half;
    uint8_t joint = shape->joint;
    uint8_t last = (uint8_t)(shape->height - shape->stroke);
    uint8_t across = (uint8_t)(shape->width - 2 * joint);
    uint8_t down = (uint8_t)(shape->middle + shape->stroke - 2 * joint);
    uint8_t right = (uint8_t)(shape->width - shape->post - half);
    uint8_t lower = (uint8_t)(last - shape->middle + joint);

    /* In the order of the segments' bits. */
    spine *next = digit->spines;
    *next++ = (spine){joint, half, across, shape->beam};
    *next++ = (spine){right, joint, shape->post, down};
    *next++ = (spine){right, lower, shape->post, down};
    *next++ = (spine){joint, (uint8_t)(last + half), across, shape->beam};
    *next++ = (spine){half, lower, shape->post, down};
    *next++ = (spine){half, joint, shape->post, down};
    *next++ = (spine){joint, (uint8_t)(shape->middle + half), across, shape->beam};

    uint8_t visible = 0;
    while (next != digit->spines) {
        next--;
        int y = digit->b.y + next->y;
        visible =
            (uint8_t)(visible << 1 | box_reaches(&digit->b, y - half, y + next->height + half));
    }
    return visible;
}

/* Each rectangle is shorter and thicker than the last, which gives the segment pointed ends. */
static void draw_segment(const stencil *digit, const spine *line)
{
    int x = digit->b.x + line->x;
    int y = digit->b.y + line->y;
    uint8_t width = line->width;
    uint8_t height = line->height;
    int8_t inward = width > height ? 1 : -1;
    for (uint8_t layer = 0; layer <= digit->shape.half; layer++) {
        box_rect(&digit->b, x, y, width, height);
        x += inward;
        y -= inward;
        width = (uint8_t)(width - 2 * inward);
        height = (uint8_t)(height + 2 * inward);
    }
}

static void draw_dot(const stencil *digit, uint8_t top)
{
    const digit_shape *shape = &digit->shape;
    box_rect(&digit->b, digit->b.x - shape->dot_left, digit->b.y + top, shape->dot, shape->dot);
}

static void draw_digits(stencil *digit, const char *text)
{
    const digit_shape *shape = &digit->shape;
    box *b = &digit->b;
    uint8_t visible = cut_stencil(digit);
    for (int end = smaller(b->width, INT16_MAX - UINT8_MAX); *text != '\0' && b->x < end; text++) {
        if (*text == '.') {
            draw_dot(digit, (uint8_t)(shape->height - shape->dot));
        } else if (*text == ':') {
            draw_dot(digit, shape->upper);
            draw_dot(digit, shape->lower);
        }
        const spine *line = digit->spines;
        for (uint8_t lit = segments_of(*text) & visible; lit != 0; lit >>= 1, line++) {
            if (lit & 1) {
                draw_segment(digit, line);
            }
        }
        b->x += (uint8_t)(is_mark(*text) ? shape->mark : shape->width + shape->gap);
    }
}

void glcd_private_plain_number(const box *b, const char *text,
                               const glcd_big_number_options *options)
{
    const glcd_font *font = options->font;
    int x = box_align(b, options->align, glcd_text_width(font, text));
    int top = box_text_top(b, font);
    glcd_string rest = glcd_ram_string(text);
    for (glcd_char c; (c = glcd_next_char(&rest)) != 0;) {
        x = glcd_draw_char(b->s, (int16_t)x, (int16_t)top, font, c == ';' ? ' ' : c);
    }
}

void glcd_private_big_number_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                  int16_t height, const char *text,
                                  const glcd_big_number_options *options,
                                  glcd_private_plain_number_fn *draw_plain)
{
    stencil digit;
    box *b = &digit.b;
    if (text == NULL || !box_open(b, s, glcd_area_of(x, y, width, height))) {
        return;
    }
    unsigned needed = glcd_has_cells(s) ? glcd_private_big_number_in_cells(b, text, &digit.shape)
                                        : glcd_private_big_number_in_pixels(b, text, &digit.shape);
    bool too_wide = needed > (unsigned)b->width;
    if (draw_plain != NULL && (too_wide || digit.shape.height > b->height)) {
        b->y = 0;
        draw_plain(b, text, options);
    } else {
        b->x = too_wide ? 0 : box_align(b, options->align, (int)needed);
        draw_digits(&digit, text);
    }
    box_close(b);
}
