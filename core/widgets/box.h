/*
 * The box, which every widget draws through.
 *
 * A widget is its state, a look for pixels and a look for cells. Its draw call opens a box on the
 * area and picks one look with glcd_has_cells, so a program with one kind of panel links one look.
 *
 * A box has a current part, at first the whole area. A look cuts and moves the part, and paints it
 * with calls that measure from its edges in 8 bits. That keeps the looks short, and leaves the sums
 * that a large area needs to these few calls.
 *
 * The font is an argument, not a member, so that the compiler can fold a program's only font.
 */
#ifndef GLCDKIT_WIDGETS_BOX_H
#define GLCDKIT_WIDGETS_BOX_H

#include <glcdkit/private/motion.h>
#include <glcdkit/private/watch.h>
#include <glcdkit/shapes.h>
#include <glcdkit/text.h>

/* The linker sees the library's prefix. */
#define box_start glcd_private_box_start
#define box_save glcd_private_box_save
#define box_restore glcd_private_box_restore
#define box_enter glcd_private_box_enter
#define box_close glcd_private_box_close
#define box_cut_top glcd_private_box_cut_top
#define box_inset glcd_private_box_inset
#define box_fill glcd_private_box_fill
#define box_invert glcd_private_box_invert
#define box_column glcd_private_box_column
#define box_clear glcd_private_box_clear
#define box_frame glcd_private_box_frame
#define box_highlight glcd_private_box_highlight
#define box_mark glcd_private_box_mark
#define box_align glcd_private_box_align
#define box_text glcd_private_box_text
#define box_text_center glcd_private_box_text_center
#define box_text_right glcd_private_box_text_right
#define box_shift glcd_private_box_shift
#define box_write_until glcd_private_box_write_until
#define box_line glcd_private_box_line
#define box_lines glcd_private_box_lines
#define box_text_wrapped glcd_private_box_text_wrapped
#define box_text_scrolled glcd_private_box_text_scrolled
#define is_empty_text glcd_private_is_empty_text

/*
 * For a function of one look that is not inlined. The compiler learns too late that it is dead, and
 * leaves it to the linker, which drops only whole sections. The Arduino IDE links without
 * -ffunction-sections.
 */
#ifdef __AVR__
#define DROPPABLE(group) __attribute__((section(".text.glcdkit_" #group)))
#else
#define DROPPABLE(group)
#endif

/* The columns of a cell that show. */
#define CELL_DOTS (GLCD_CELL_WIDTH - 1)

/* What a box changes of a surface, which starts with these members. */
typedef struct box_window {
    glcd_private_axis x, y;
    uint8_t ink_set, ink_flip;
} box_window;

typedef struct glcd_private_box {
    glcd_surface *s;
    int x, y, width, height;     /* the part, from the corner of what was entered last */
    glcd_private_motion *motion; /* NULL, as after box_open, if text stands still */
    box_window outer;
} box;

/* For a look that enters one part after another. */
void box_save(const box *b, box_window *window);
void box_restore(const box *b, const box_window *window);

bool box_start(box *b);

GLCD_INLINE void box_place(box *b, int x, int y, int width, int height)
{
    b->x = x;
    b->y = y;
    b->width = width;
    b->height = height;
}

/*
 * Clips to `area`, cut to whole cells on a character panel, and puts the origin at its corner. If
 * the result is false nothing of it shows in this band; otherwise end with box_close.
 *
 * Only the surface's two axes change. So shapes, text and bitmaps may be drawn on `b->s`, but
 * glcd_pixel, patterns and the calls for ink, origin and clip window may not be used.
 */
GLCD_INLINE bool box_open(box *b, glcd_surface *s, glcd_area area)
{
    b->s = s;
    box_place(b, area.x, area.y, area.width, area.height);
    return box_start(b);
}

/* Clips to the part from now on, and moves the origin there. False: draw no more, only close. */
bool box_enter(box *b);

/* Puts the clip window, the origin and the ink back. */
void box_close(const box *b);

/* Takes rows off the top of the part. */
void box_cut_top(box *b, int height);

GLCD_INLINE void box_cut_left(box *b, int width)
{
    b->x += width;
    b->width -= width;
}

/* Takes `x` pixels off the left and the right, and `y` off the top and the bottom. */
void box_inset(box *b, int x, int y);

/* Whether any of the rows from `first` up to `end` lie in this band. */
GLCD_INLINE bool box_reaches(const box *b, int first, int end)
{
    return first <= b->s->y.high && end > b->s->y.low;
}

/*
 * Ink a rectangle, or flip its pixels. An edge counts from the part's left or top, and if negative
 * from its right or bottom, as does a `right` or `bottom` of 0. So (0, 0, 0, 0) is the whole part,
 * and (0, -1, 0, 0) its last row. If the first edge of an axis counts from the end, both do.
 */
void box_fill(const box *b, int8_t left, int8_t top, int8_t right, int8_t bottom);
void box_invert(const box *b, int8_t left, int8_t top, int8_t right, int8_t bottom);

/* Inks column x from row `top` to `bottom`, whatever the part, and sooner than box_rect. */
void box_column(const box *b, int x, int top, int bottom);

/* Covers the part with paper. */
void box_clear(const box *b);

/* Outline the part, or flip its pixels. Both leave its four corners out. */
void box_frame(const box *b);
void box_highlight(const box *b);

/* A symbol of one cell: 5 columns of 7 dots in flash, bit 0 on top. It is centred in the height. */
typedef uint8_t cell_mark[CELL_DOTS];
void box_mark(const box *b, int x, const cell_mark mark);

/* The x in the part at which `width` lies so aligned, in whole cells if need be; never below 0. */
GLCD_PURE int box_align(const box *b, glcd_align align, int width);

/*
 * Draw a line whose capitals are centred in the part's height. box_text starts `x` into the part.
 * box_text_right then takes the line's room off the part. Only what was entered clips them.
 */
void box_text(const box *b, const glcd_font *font, int x, glcd_string text);
void box_text_center(const box *b, const glcd_font *font, glcd_string text);
void box_text_right(box *b, const glcd_font *font, glcd_string text);

/* How far a line has moved to the left by now, if it is `excess` wider than its place. */
int box_shift(const box *b, int excess);

/* Draws what lies within the part, and before `end`, of a line that starts `x` into the part. */
void box_write_until(const box *b, const glcd_font *font, int x, int y, int end, glcd_string text);

/* Draws a line in the middle of the part. One that is too long moves within the part. */
void box_line(const box *b, const glcd_font *font, glcd_string text);

/* Text that breaks between words, into lines as wide as the part. */
typedef struct paragraph {
    glcd_string text;
    uint8_t pitch;
    glcd_align align;
    uint16_t first_line; /* that shows */
    bool is_too_long;    /* or may be, so that it needs room for a scroll bar */
} paragraph;

/* Draws `count` lines, which may be 0, from the first that shows. Returns how many it has in all.
 */
uint16_t box_lines(const box *b, const glcd_font *font, const paragraph *p, uint8_t count);

/*
 * Both enter the part, and draw the lines that fit, at least one. The first ends with "..." where
 * text is left out. The second has a scroll bar, and notes in `stops` how many lines can be the
 * first, unless the part does not reach into this band.
 */
void box_text_wrapped(box *b, const glcd_font *font, const paragraph *p);
void box_text_scrolled(box *b, const glcd_font *font, const paragraph *p, uint16_t *stops);

/* Whether a string has no bytes. */
GLCD_PURE bool is_empty_text(glcd_string text);

/* The font's height, short of where a look's 8-bit sums would wrap. */
GLCD_INLINE uint8_t line_height(const glcd_font *font)
{
    uint8_t height = glcd_font_height(font);
    return height < 240 ? height : 240;
}

/* These take no negative number. */
static inline int count_cells(int width)
{
    return (int)((unsigned)width / GLCD_CELL_WIDTH);
}

static inline int whole_cells(int width)
{
    return width - (int)((unsigned)width % GLCD_CELL_WIDTH);
}

/* The x of the column that shows as number `dot` on a character panel. */
static inline int dot_to_x(int dot)
{
    return dot + (int)((unsigned)dot / CELL_DOTS);
}

GLCD_INLINE int smaller(int a, int b)
{
    return a < b ? a : b;
}

GLCD_INLINE int larger(int a, int b)
{
    return a > b ? a : b;
}

/* glcd_fill_rect on the box's surface, for a rectangle that box_fill cannot name. */
GLCD_INLINE void box_rect(const box *b, int x, int y, int width, int height)
{
    glcd_fill_rect(b->s, (int16_t)x, (int16_t)y, (int16_t)width, (int16_t)height);
}

/* Draws nothing from this x on, until box_close. */
GLCD_INLINE void box_clip_right(const box *b, int end)
{
    glcd_private_axis *x = &b->s->x;
    x->high = (int16_t)smaller(x->high, end - 1);
}

/* The y of a line whose capitals are centred in the part's height. */
GLCD_INLINE int box_text_top(const box *b, const glcd_font *font)
{
    int above = larger((b->height - glcd_font_ascent(font)) >> 1, 0);
    return b->y + (glcd_has_cells(b->s) ? above & -GLCD_CELL_HEIGHT : above);
}

/* A line of text at any place. */
GLCD_INLINE void box_write(const box *b, const glcd_font *font, int x, int y, glcd_string text)
{
    glcd_private_draw_string(b->s, (int16_t)x, (int16_t)y, font, text);
}

/*
 * Draw with paper, or by flipping pixels, until box_use_ink or box_close. Paper is the opposite of
 * the ink that the box was opened with, and under GLCD_INK_XOR it clears.
 */
GLCD_INLINE void box_use_paper(const box *b)
{
    glcd_surface *s = b->s;
    s->ink_flip = (uint8_t) ~(b->outer.ink_set & b->outer.ink_flip);
    s->ink_set = 0xFF;
}

GLCD_INLINE void box_use_xor(const box *b)
{
    glcd_surface *s = b->s;
    s->ink_set = 0;
    s->ink_flip = 0xFF;
}

GLCD_INLINE void box_use_ink(const box *b)
{
    glcd_surface *s = b->s;
    s->ink_set = b->outer.ink_set;
    s->ink_flip = b->outer.ink_flip;
}

#endif
