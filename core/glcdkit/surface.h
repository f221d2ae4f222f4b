/*
 * The surface: what every drawing call draws on.
 *
 * Its buffer is a run of pages. A page is 8 rows of pixels, one byte per column, bit 0 on top. x
 * runs right and y down. Any int16_t is a legal coordinate, and clipping never moves a pixel.
 */
#ifndef GLCDKIT_SURFACE_H
#define GLCDKIT_SURFACE_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

#define GLCD_MAX_SIZE 256

/* The bytes in a buffer for a whole frame. */
#define GLCD_FRAME_BYTES(width, height) ((size_t)(width) * (((size_t)(height) + 7U) / 8U))

/* A character panel's cell. Its last column is the gap in the glass, and is never shown. */
#define GLCD_CELL_WIDTH 6
#define GLCD_CELL_HEIGHT 8

/*
 * What drawing does to a pixel. Opaque text and bitmaps also lay down paper: the opposite of the
 * ink, or nothing under GLCD_INK_XOR.
 */
typedef enum glcd_ink {
    GLCD_INK_SET,
    GLCD_INK_CLEAR,
    GLCD_INK_XOR
} GLCD_ONE_BYTE glcd_ink;

/* Origin, clip window and ink, as glcd_save keeps them. The members are private. */
typedef struct glcd_view {
    int16_t origin_x, origin_y;
    /* The clip window, as margins within GLCD_MAX_SIZE, so that zero is none. */
    uint8_t margin_x[2], margin_y[2];
    glcd_ink ink;
} glcd_view;

/* What can be drawn along x or y: the clip window within the band. Empty if low > high. */
typedef struct glcd_private_axis {
    int16_t low, high; /* from the origin, both included */
    uint8_t to_buffer; /* added modulo 256, it gives the buffer's column or row */
} glcd_private_axis;

/* The frame's columns or rows that the buffer holds. None if first > last. */
typedef struct glcd_private_extent {
    uint8_t first, last;
    uint8_t start; /* where the buffer starts, modulo 256: at `first`, or before the frame */
} glcd_private_extent;

/* What glcd_pixel has worked out from the view. Zeros in the first two make it do that again. */
typedef struct glcd_private_shortcut {
    uint8_t plain_rows;    /* so many need no origin, clip window or ink */
    uint8_t rows, columns; /* so many, up to each axis's `high`, need no ink */
    uint8_t eighth;        /* of the band's width */
    uint8_t *corner;       /* the byte of x.high in the first page */
} glcd_private_shortcut;

/* The members are private. */
typedef struct glcd_surface {
    glcd_private_axis x, y;
    /* Ink turns the bits `b` of a byte into (byte | (b & ink_set)) ^ (b & ink_flip). */
    uint8_t ink_set, ink_flip;
    glcd_private_shortcut shortcut;
    uint8_t *buffer;
    struct {
        int16_t width; /* the bytes of a page */
        uint8_t pages;
        glcd_private_extent x, y;
    } band;
    glcd_view view;
    int16_t width, height;
    bool has_cells;
} glcd_surface;

/*
 * Sets up a surface over GLCD_FRAME_BYTES(width, height) bytes, which it leaves as they are. The
 * ink is GLCD_INK_SET. A size outside 1 to GLCD_MAX_SIZE or a null buffer gives GLCD_BAD_SETUP, and
 * a surface on which nothing is drawn.
 */
glcd_status glcd_surface_init(glcd_surface *s, uint8_t *buffer, int16_t width, int16_t height);

/*
 * Makes the buffer stand for `pages` pages of the frame from `first_page` on; origin, clip and ink
 * stay. glcd_render does this for you.
 */
void glcd_set_band(glcd_surface *s, uint8_t first_page, uint8_t pages);

/* The size of the whole frame, whatever the band. */
GLCD_INLINE int16_t glcd_width(const glcd_surface *s)
{
    return s->width;
}

GLCD_INLINE int16_t glcd_height(const glcd_surface *s)
{
    return s->height;
}

/* All of the frame, as long as the origin has not moved: for a widget that fills the panel. */
GLCD_INLINE glcd_area glcd_frame_area(const glcd_surface *s)
{
    return glcd_area_of(0, 0, s->width, s->height);
}

/*
 * Whether the program has set up a character panel, and a surface or a panel of pixels. Each holds
 * its NOT_USED until then, so under -flto one that the program never sets is a constant. Those are
 * rare values, since gcc merges unwritten globals that are equal, and then folds neither.
 */
extern uint8_t glcd_private_cells, glcd_private_pixels;
#define GLCD_PRIVATE_CELLS_NOT_USED 0xD3
#define GLCD_PRIVATE_PIXELS_NOT_USED 0xD5
#define GLCD_PRIVATE_USED 0

/* Whether something with this flag has cells. */
GLCD_INLINE bool glcd_private_has_cells(const bool *flag)
{
    if (__builtin_constant_p(glcd_private_pixels) && glcd_private_pixels != GLCD_PRIVATE_USED) {
        return true;
    }
    return glcd_private_cells == GLCD_PRIVATE_USED && *flag;
}

/*
 * True on a character panel, where it pays to keep to the cell grid. In a program with only one
 * kind of panel it is a constant under -flto, so code for the other kind is not linked.
 */
GLCD_INLINE bool glcd_has_cells(const glcd_surface *s)
{
    return glcd_private_has_cells(&s->has_cells);
}

/* Blanks the whole buffer, whatever the ink and the clip window. */
void glcd_clear(glcd_surface *s);

void glcd_set_ink(glcd_surface *s, glcd_ink ink);

GLCD_INLINE glcd_ink glcd_get_ink(const glcd_surface *s)
{
    return s->view.ink;
}

/* Replaces the clip window. It is given from the origin, and stays put when the origin moves. */
void glcd_set_clip(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height);

/* Keeps only the part of the clip window that lies in this rectangle. */
void glcd_narrow_clip(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height);

void glcd_reset_clip(glcd_surface *s);

/*
 * Puts (0, 0) at this pixel of the frame. A pixel that then has no int16_t coordinates cannot be
 * drawn, which takes an origin below -32,512.
 */
void glcd_set_origin(glcd_surface *s, int16_t x, int16_t y);

/*
 * Narrows the clip window to `area` and puts the origin at its corner. It nests:
 *
 *     glcd_view outer = glcd_save(s);
 *     glcd_enter(s, glcd_area_of(64, 0, 64, 32));
 *     draw_graph(s);
 *     glcd_restore(s, &outer);
 */
void glcd_enter(glcd_surface *s, glcd_area area);

GLCD_INLINE glcd_view glcd_save(const glcd_surface *s)
{
    return s->view;
}

void glcd_restore(glcd_surface *s, const glcd_view *view);

/* False if nothing drawn in `area` could show in this band, so that costly work can be skipped. */
GLCD_PURE bool glcd_is_visible(const glcd_surface *s, glcd_area area);

/* What can be drawn now: the clip window within the band, from the origin. It may be empty. */
GLCD_INLINE glcd_area glcd_visible_area(const glcd_surface *s)
{
    if (s->x.low > s->x.high || s->y.low > s->y.high) {
        return glcd_area_of(0, 0, 0, 0);
    }
    return glcd_area_of(s->x.low, s->y.low, (int16_t)(s->x.high - s->x.low + 1),
                        (int16_t)(s->y.high - s->y.low + 1));
}

void glcd_pixel(glcd_surface *s, int16_t x, int16_t y);

/* Reads a pixel, whatever the clip window. Outside the frame or the band it is false. */
GLCD_PURE bool glcd_get_pixel(const glcd_surface *s, int16_t x, int16_t y);

GLCD_END_DECLS

#endif
