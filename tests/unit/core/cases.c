#include <glcdkit/fonts.h>
#include <support/random.h>
#include <unit/core/cases.h>

#define NOISE_1(n) (uint8_t)(((n) + 3UL) * ((n) + 7UL) * 2741UL % 65521UL >> 3)
#define NOISE_4(n) NOISE_1(n), NOISE_1((n) + 1), NOISE_1((n) + 2), NOISE_1((n) + 3)
#define NOISE_16(n) NOISE_4(n), NOISE_4((n) + 4), NOISE_4((n) + 8), NOISE_4((n) + 12)
#define NOISE_64(n) NOISE_16(n), NOISE_16((n) + 16), NOISE_16((n) + 32), NOISE_16((n) + 48)
#define NOISE_256(n) NOISE_64(n), NOISE_64((n) + 64), NOISE_64((n) + 128), NOISE_64((n) + 192)

static const uint8_t noise[] GLCD_FLASH = {NOISE_256(0), NOISE_256(256), NOISE_256(512)};
static const uint8_t ram_noise[] = {NOISE_256(1000)};

/* Pages of 150 columns. */
#define RUN(count, byte) 127 + (count), byte
#define PAGE_A RUN(128, 0xA5), 15, NOISE_16(0), RUN(5, 0), 0, 0x81
#define PAGE_B 3, NOISE_4(20), RUN(1, 0xFF), 63, NOISE_64(30), RUN(17, 0x3C), RUN(64, 0x01)
#define PAGE_C RUN(22, 0x80), 127, NOISE_64(100), NOISE_64(200)
static const uint8_t packed[] GLCD_FLASH = {PAGE_A, PAGE_B, PAGE_C};
static const uint8_t packed_other[] GLCD_FLASH = {PAGE_C, PAGE_A, PAGE_B};

static const glcd_frame plain_frames[] GLCD_FLASH = {GLCD_FRAME_V1(noise, noise + 99, 10),
                                                     GLCD_FRAME_V1(noise + 50, NULL, 20)};
static const glcd_frame packed_frames[] GLCD_FLASH = {GLCD_FRAME_V1(packed, packed_other, 0),
                                                      GLCD_FRAME_V1(packed_other, NULL, 0)};
static const glcd_bitmap bitmaps[] GLCD_FLASH = {
    GLCD_BITMAP_V1(16, 16, plain_frames, 2),       GLCD_BITMAP_V1(1, 1, plain_frames, 1),
    GLCD_BITMAP_V1(23, 37, plain_frames, 2),       GLCD_BITMAP_V1(300, 11, plain_frames, 2),
    GLCD_BITMAP_V1(2, 300, plain_frames, 2),       GLCD_RLE_BITMAP_V1(150, 24, packed_frames, 2),
    GLCD_RLE_BITMAP_V1(150, 19, packed_frames, 2),
};

/* It replaces a few of its base's glyphs, in the middle of that font's ranges. */
static const glcd_font_range patches[] GLCD_FLASH = {GLCD_RANGE_V1('1', 2), GLCD_RANGE_V1('o', 1),
                                                     GLCD_RANGE_V1(0xE4, 1), GLCD_RANGE_V1(0, 0)};
static const glcd_font patched GLCD_FLASH =
    GLCD_FONT_V1(noise, NULL, patches, &glcd_font_5x7_all, 3, 8, 7, 1);

static const glcd_font *const fonts[] = {
    &patched,        &glcd_font_5x7,        &glcd_font_5x7_all,     &glcd_font_tiny,
    &glcd_font_sans, &glcd_font_sans_latin, &glcd_font_digits_large};

#define MIXED "-21.5°C äöЖЩ Ωλμ€\xD0\xD0\x96\xC1\xB0 \xFF 日本\xC3 0%"
#define PASTED "\uFEFF1\u00A0000\tkg \u00AD\r\nCafe\u0301\u2003o\u200Bno\u202F7\r8"
#define LONG "The quick brown fox jumps over\nthe lazy dog, 1234567890 times  in a row. Why?"
static const char mixed_in_flash[] GLCD_FLASH = MIXED;
static const char long_in_flash[] GLCD_FLASH = LONG;
static const glcd_string strings[] = {
    {NULL, false},          {"", false},           {"8", false},
    {"12:34", false},       {MIXED, false},        {LONG, false},
    {mixed_in_flash, true}, {long_in_flash, true}, {PASTED, false},
};

static uint8_t one_of(uint32_t *seed, size_t count)
{
    return (uint8_t)random_between(seed, 0, (int16_t)(count - 1));
}

static int16_t limited(int32_t value)
{
    if (value < INT16_MIN) {
        return INT16_MIN;
    }
    return (int16_t)(value > INT16_MAX ? INT16_MAX : value);
}

/* Mostly from `low` to `high`, but also far from there, and at the ends of int16_t. */
static int16_t around(uint32_t *seed, int32_t low, int32_t high)
{
    switch (one_of(seed, 24)) {
    case 0:
        return random_between(seed, INT16_MIN, INT16_MIN + 2);
    case 1:
        return random_between(seed, INT16_MAX - 2, INT16_MAX);
    case 2:
        return random_between(seed, INT16_MIN, INT16_MAX);
    case 3:
    case 4:
        return random_between(seed, limited(low - 300), limited(high + 300));
    default:
        return random_between(seed, limited(low), limited(high));
    }
}

/* Moves a huge shape so that its edge comes near the point where it lay. */
static void enlarge(call *c, uint32_t *seed)
{
    int16_t degrees = random_between(seed, 0, 359);
    c->radius = random_between(seed, one_of(seed, 2) ? 0 : INT16_MAX - 200, INT16_MAX);
    c->radius = (int16_t)(c->radius >> (one_of(seed, 2) ? 0 : one_of(seed, 9)));
    if (one_of(seed, 3) == 0) {
        degrees = (int16_t)(degrees / 90 * 90);
    }
    if (c->kind == ROUND_RECT || c->kind == FILL_ROUND_RECT) {
        c->radius /= 2;
        c->width = c->height = (int16_t)(c->radius * 2 + 1);
        c->p[0].x = limited((int32_t)c->p[0].x - c->radius);
        c->p[0].y = limited((int32_t)c->p[0].y - c->radius);
    }
    int16_t ry = c->radius;
    if (c->kind == ELLIPSE || c->kind == FILL_ELLIPSE) {
        c->width = c->radius;
        ry = random_between(seed, 0, INT16_MAX);
        c->height = ry = (int16_t)(ry >> one_of(seed, 15));
    }
    c->p[0].x = limited((int32_t)c->p[0].x + glcd_sine(c->radius, degrees));
    c->p[0].y = limited((int32_t)c->p[0].y + glcd_cosine(ry, degrees));
}

/* Stretches the line from p[0] to p[1] far out on both sides of p[0]. */
static void stretch(call *c, uint32_t *seed)
{
    uint8_t shift = one_of(seed, 8);
    int16_t dx = (int16_t)(random_between(seed, INT16_MIN, INT16_MAX) >> shift);
    int16_t dy = (int16_t)(random_between(seed, INT16_MIN, INT16_MAX) >> shift);
    c->p[1].x = limited((int32_t)c->p[0].x + dx);
    c->p[1].y = limited((int32_t)c->p[0].y + dy);
    c->p[0].x = limited((int32_t)c->p[0].x - dx);
    c->p[0].y = limited((int32_t)c->p[0].y - dy);
}

static void choose_sources(call *c, uint32_t *seed)
{
    for (uint8_t i = 0; i < 8; i++) {
        c->pattern.columns[i] = (uint8_t)random_next(seed);
    }
    c->bitmap = &bitmaps[one_of(seed, GLCD_COUNT(bitmaps))];
    c->ram_bitmap.pixels = ram_noise;
    c->ram_bitmap.width = random_between(seed, -1, 40);
    c->ram_bitmap.height = random_between(seed, -1, 40);
    c->ram_bitmap.mask = one_of(seed, 4) ? ram_noise + 50 : NULL;
    c->options.mode = (glcd_blit_mode)one_of(seed, 3);
    c->options.frame = c->kind == BLIT_RAM ? 0 : one_of(seed, 5);
    if (one_of(seed, 2)) {
        c->options.part.x = around(seed, -4, one_of(seed, 2) ? 12 : 150);
        c->options.part.y = around(seed, -4, 14);
        c->options.part.width = around(seed, 0, 160);
        c->options.part.height = around(seed, 0, 30);
    }

    c->style.font = fonts[one_of(seed, GLCD_COUNT(fonts))];
    c->style.mode = (glcd_text_mode)one_of(seed, 3);
    c->style.scale = one_of(seed, 8) ? one_of(seed, 5) : one_of(seed, 256);
    c->style.align = (glcd_align)one_of(seed, 3);
    c->style.vertical_align = (glcd_align)one_of(seed, 3);
    c->style.wrap = one_of(seed, 2);
    c->style.ellipsis = one_of(seed, 2);
    c->style.line_gap = one_of(seed, 3);
    c->string = strings[one_of(seed, GLCD_COUNT(strings))];
    c->character = (glcd_char)random_between(seed, 1, one_of(seed, 2) ? 0x7F : 0x460);
}

static void choose_points(call *c, uint32_t *seed, int16_t width, int16_t height)
{
    int16_t margin = one_of(seed, 2) ? 20 : 1;
    for (uint8_t i = 0; i < CALL_POINTS; i++) {
        int32_t x = -(int32_t)c->origin.x;
        int32_t y = -(int32_t)c->origin.y;
        c->p[i].x = around(seed, x - margin, x + width + margin);
        c->p[i].y = around(seed, y - margin, y + height + margin);
        if (i && one_of(seed, 8) == 0) {
            c->p[i].x = c->p[i - 1].x;
        }
        if (i && one_of(seed, 8) == 0) {
            c->p[i].y = c->p[i - 1].y;
        }
    }
}

void make_call(call *c, call_kind kind, uint32_t *seed, int16_t width, int16_t height)
{
    *c = (call){.kind = kind, .ink = (glcd_ink)one_of(seed, 3), .clip = {0, 0, width, height}};
    if (one_of(seed, 2)) {
        c->origin.x = around(seed, -40, 40);
        c->origin.y = around(seed, -40, 40);
    }
    if (one_of(seed, 2)) {
        c->clip.x = around(seed, -8, width / 2);
        c->clip.y = around(seed, -8, height / 2);
        c->clip.width = around(seed, 0, width + 8);
        c->clip.height = around(seed, 0, height + 8);
    }
    choose_points(c, seed, width, height);
    int16_t size = (int16_t)(one_of(seed, 3) ? width : 6);
    c->width = around(seed, -1, size);
    c->height = around(seed, -1, size);
    c->radius = around(seed, -1, size / 2);
    c->count = one_of(seed, kind == POLYLINE ? CALL_POINTS + 1 : 12);
    choose_sources(c, seed);

    if (kind == ARC || kind == SCROLL) {
        int16_t most = kind == ARC ? 380 : 18;
        c->p[1].x = (int16_t)(one_of(seed, 4) ? around(seed, -most, most) : 0);
        c->p[1].y = (int16_t)(one_of(seed, 4) ? around(seed, -most, most) : 0);
    }
    if (one_of(seed, 4)) {
        return;
    }
    if (kind >= ROUND_RECT && kind <= ARC) {
        enlarge(c, seed);
    } else if ((kind >= LINE && kind <= POLYLINE) || kind == TRIANGLE || kind == FILL_TRIANGLE) {
        stretch(c, seed);
    } else if (kind >= BLIT && kind <= STYLED_TEXT) {
        c->p[0].x = limited((int32_t)c->p[0].x - one_of(seed, 200));
    }
}

void run_call(glcd_surface *s, void *state)
{
    const call *c = state;
    const glcd_point *p = c->p;
    int16_t x = p[0].x;
    int16_t y = p[0].y;
    glcd_area area = {x, y, c->width, c->height};
    glcd_set_origin(s, 0, 0);
    glcd_set_clip(s, c->clip.x, c->clip.y, c->clip.width, c->clip.height);
    glcd_set_origin(s, c->origin.x, c->origin.y);
    glcd_set_ink(s, c->ink);
    switch (c->kind) {
    case PIXEL:
        glcd_pixel(s, x, y);
        break;
    case LINE:
        glcd_line(s, x, y, p[1].x, p[1].y);
        break;
    case DOTTED_LINE:
        glcd_dotted_line(s, x, y, p[1].x, p[1].y, c->count);
        break;
    case POLYLINE:
        glcd_polyline(s, p, c->count);
        break;
    case RECT:
        glcd_rect(s, x, y, c->width, c->height);
        break;
    case FILL_RECT:
        glcd_fill_rect(s, x, y, c->width, c->height);
        break;
    case ROUND_RECT:
        glcd_round_rect(s, x, y, c->width, c->height, c->radius);
        break;
    case FILL_ROUND_RECT:
        glcd_fill_round_rect(s, x, y, c->width, c->height, c->radius);
        break;
    case CIRCLE:
        glcd_circle(s, x, y, c->radius);
        break;
    case FILL_CIRCLE:
        glcd_fill_circle(s, x, y, c->radius);
        break;
    case ELLIPSE:
        glcd_ellipse(s, x, y, c->width, c->height);
        break;
    case FILL_ELLIPSE:
        glcd_fill_ellipse(s, x, y, c->width, c->height);
        break;
    case ARC:
        glcd_arc(s, x, y, c->radius, p[1].x, p[1].y);
        break;
    case TRIANGLE:
        glcd_triangle(s, x, y, p[1].x, p[1].y, p[2].x, p[2].y);
        break;
    case FILL_TRIANGLE:
        glcd_fill_triangle(s, x, y, p[1].x, p[1].y, p[2].x, p[2].y);
        break;
    case PATTERN:
        glcd_fill_pattern(s, area, c->pattern);
        break;
    case INVERT:
        glcd_invert_rect(s, x, y, c->width, c->height);
        break;
    case BLIT:
        glcd_blit(s, x, y, c->bitmap);
        break;
    case BLIT_WITH:
        glcd_blit_with(s, x, y, c->bitmap, &c->options);
        break;
    case BLIT_RAM:
        glcd_blit_ram(s, x, y, &c->ram_bitmap, &c->options);
        break;
    case CHARACTER:
        glcd_draw_char(s, x, y, c->style.font, c->character);
        break;
    case TEXT:
        glcd_draw_string(s, x, y, c->style.font, c->string);
        break;
    case STYLED_TEXT:
        glcd_styled_text(s, x, y, &c->style, c->string);
        break;
    case TEXT_BOX:
        glcd_text_box(s, area, &c->style, c->string);
        break;
    case SCROLL:
        glcd_scroll(s, area, p[1].x, p[1].y);
        break;
    case CALL_KINDS:
        break;
    }
}
