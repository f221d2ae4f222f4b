/*
 * A display takes frames to a panel. Each controller's init call sets one up, over a buffer of
 * yours: one page of it (128 bytes on a 128x64 panel) is enough, and more means fewer passes.
 */
#ifndef GLCDKIT_DISPLAY_H
#define GLCDKIT_DISPLAY_H

#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

/*
 * Draws a whole frame on a blank surface. It is called once for each band, so it must draw the same
 * each time: change `state` between frames, not here.
 */
typedef void glcd_draw_fn(glcd_surface *s, void *state);

struct glcd_driver;
struct glcd_display;

struct glcd_span;

/* Fills the buffer with `pages` pages of the panel, from `page` on. */
typedef void glcd_private_band_fn(struct glcd_display *display, uint8_t page, uint8_t pages,
                                  glcd_draw_fn *draw, void *state);

/* A light on a pin of its own. <glcdkit/avr_backlight.h> and <GlcdBacklight.h> make one. */
typedef struct glcd_backlight {
    void (*set)(void *context, uint8_t level); /* from 0 (off) to 255 */
    void *context;
} glcd_backlight;

typedef enum glcd_private_sleep {
    GLCD_PRIVATE_AWAKE,
    GLCD_PRIVATE_FALLING_ASLEEP, /* it takes a frame to darken the glass */
    GLCD_PRIVATE_ASLEEP
} GLCD_ONE_BYTE glcd_private_sleep;

/* The members are private. */
typedef struct glcd_display {
    const struct glcd_driver *driver;
    uint8_t *buffer;
    uint8_t *shadow; /* or the checksums */
    /* Turning and the search for changes replace these, so that only their callers link them. */
    glcd_private_band_fn *draw_band;
    glcd_status (*send)(struct glcd_display *display, struct glcd_span *span);
    /* A driver may set this: a faster way for glcd_show to send all of a frame. */
    glcd_status (*send_frame)(struct glcd_display *display, const uint8_t *pixels);
    int16_t width, height; /* of the panel */
    uint16_t buffer_size;
    uint8_t pages;      /* of the panel */
    uint8_t band_pages; /* that the buffer holds; 0 after a wrong set-up */
    uint8_t orientation;
    bool has_cells;
    bool stale;       /* the panel may differ from the shadow */
    glcd_status lost; /* a failure, after which the controller's state is unknown */
    uint8_t healing;  /* one more than the page that is healed next, or 0 */
    /* How far glcd_render_step has come. band_end is 0 between frames. */
    uint8_t band_page, band_end, page, column;
    uint8_t run_reach;   /* one more than the gap of glcd_display_use_runs, or 0 */
    bool frame_is_new;   /* a whole frame has begun, and the checksums have yet to see it */
    uint16_t turn;       /* where the checksum lies of the last tile that went out in turn */
    bool is_unsure;      /* the last frame relied on checksums, which may have missed a change */
    bool modes_due;      /* the controller's modes go out before the next frame */
    uint8_t set_up_step; /* the calls that a set-up has had so far; 0 once it is over */
    /* For the frames of an application. */
    uint8_t step_bytes;
    glcd_status pace;   /* the result of the last step */
    uint16_t waited_ms; /* since the last failure or refresh */
    /* For dimming and sleep. */
    glcd_status (*set_light)(struct glcd_display *display);
    const glcd_backlight *backlight;
    uint8_t dimming; /* 255 less the brightness */
    glcd_private_sleep sleep;
} glcd_display;

/*
 * Clears, draws and sends a frame, band by band. After an error, the next frame sets the panel up
 * again and sends everything.
 */
glcd_status glcd_render(glcd_display *display, glcd_draw_fn *draw, void *state);

/*
 * Gives the display a copy of what the panel shows, GLCD_FRAME_BYTES of the panel, so that only
 * changes are sent. NULL takes it away.
 */
glcd_status glcd_set_shadow(glcd_display *display, uint8_t *shadow, size_t size);

/* A tile is this many columns of one page. Its checksum takes two bytes. */
#define GLCD_CHECKSUM_COLUMNS 16

/* The bytes of checksums for a panel of this size: 128 for 128x64. */
#define GLCD_CHECKSUM_BYTES(width, height)                                                         \
    (2U * GLCD_FRAME_BYTES(((width) + GLCD_CHECKSUM_COLUMNS - 1) / GLCD_CHECKSUM_COLUMNS, height))

/*
 * Sends only the tiles that changed, in an eighth of a shadow's RAM: the display keeps a checksum
 * of each tile in GLCD_CHECKSUM_BYTES of the panel. Checksums replace a shadow, a shadow replaces
 * them, and NULL takes them away.
 *
 * About one change in 65,536 leaves a tile's checksum as it was. So each whole frame also sends one
 * more tile, in turn, and a missed change shows within as many frames as there are tiles: 64 on a
 * 128x64 panel. Under glcd_app_run it shows within 2 s, also when no more frames are asked for.
 *
 * A character panel sends only changes as it is, and refuses checksums with GLCD_BAD_SETUP.
 */
glcd_status glcd_set_checksums(glcd_display *display, uint8_t *checksums, size_t size);

/*
 * Renders only `area`, widened to the panel's pages, and on a character panel to its cells. While
 * the rest of the panel is unknown (at first, and after an error) it renders the whole frame.
 */
glcd_status glcd_render_area(glcd_display *display, glcd_area area, glcd_draw_fn *draw,
                             void *state);

/*
 * Renders a frame in small steps. A call either draws one band or sends at most `budget` bytes of
 * pixels, and returns GLCD_MORE until the frame is out. Change `state` only after another result,
 * unless the buffer holds a whole frame, which is drawn once.
 *
 * Any other call that renders makes the frame start again. After a failure, the first steps
 * set the panel up, and each takes a millisecond or so of its long waits.
 *
 * The band waits in the buffer between steps. Two displays may share a buffer, but while one is
 * part way through a frame in steps, the other must not render: the first would send its pixels.
 */
glcd_status glcd_render_step(glcd_display *display, glcd_draw_fn *draw, void *state,
                             uint16_t budget);

/*
 * Sends a whole-frame surface that you keep and draw on at will. It has the size that
 * glcd_display_width and glcd_display_height give, and it may share the display's buffer unless the
 * display is rotated or mirrored.
 */
glcd_status glcd_show(glcd_display *display, const glcd_surface *frame);

/* How the picture lies on the panel. Rotation is clockwise, and comes after mirroring. */
typedef enum glcd_rotation {
    GLCD_ROTATE_0,
    GLCD_ROTATE_90,
    GLCD_ROTATE_180,
    GLCD_ROTATE_270
} GLCD_ONE_BYTE glcd_rotation;
typedef enum glcd_mirror {
    GLCD_MIRROR_NONE,
    GLCD_MIRROR_LEFT_RIGHT,
    GLCD_MIRROR_TOP_BOTTOM
} GLCD_ONE_BYTE glcd_mirror;

/* A character panel cannot be turned: GLCD_BAD_SETUP. */
glcd_status glcd_set_orientation(glcd_display *display, glcd_rotation rotation, glcd_mirror mirror);

/* The size of the surface that a draw function gets. */
GLCD_PURE int16_t glcd_display_width(const glcd_display *display);
GLCD_PURE int16_t glcd_display_height(const glcd_display *display);

/* True for a character panel, as glcd_has_cells is for the surface that its draw function gets. */
GLCD_INLINE bool glcd_display_has_cells(const glcd_display *display)
{
    return glcd_private_has_cells(&display->has_cells);
}

/* Sets the panel up again and sends everything: for after a glitch or a power dip. */
glcd_status glcd_recover(glcd_display *display, glcd_draw_fn *draw, void *state);

/*
 * While healing is on, each whole frame also sends one page that may not have changed, and the
 * controller's modes go out before page 0. A glitch is gone within as many frames as the panel has
 * pages, plus as many again if it upset the modes.
 *
 * Under glcd_app_run it goes by the clock instead: the modes and a whole frame go out every 1.4 s.
 */
GLCD_INLINE void glcd_set_healing(glcd_display *display, bool on)
{
    if (!on || !display->healing) {
        display->healing = on;
    }
}

/* ---- Dimming and sleep. A program that calls none of these links none of their code. ---- */

/*
 * Dims the panel at once. 255, as at the start, is the contrast or the backlight that the driver's
 * own calls have set, and 0 is the least. It lowers an OLED's contrast and any backlight; without
 * a backlight, an ST7565 or a PCD8544 turns a little paler. The level holds after a recovery.
 */
glcd_status glcd_display_set_brightness(glcd_display *display, uint8_t level);

/*
 * Switches the glass and the backlight off. From then on no frame is drawn or sent, and the calls
 * that render return GLCD_OK. If the panel fails, or its driver cannot switch it off, frames go on:
 * glcd_app_run then sends one that is blank, and none after it.
 */
glcd_status glcd_display_sleep(glcd_display *display);

/*
 * Switches the backlight on. The glass comes on with the next frame, which sends the modes and
 * everything else, since the panel may have lost them. glcd_app_run renders that frame by itself.
 */
void glcd_display_wake(glcd_display *display);

/*
 * Has these calls work a backlight too, and sets it at once. Call it after the init call. The
 * backlight must last as long as the display, and NULL takes it away. An HD44780's bus needs none.
 */
void glcd_display_set_backlight(glcd_display *display, const glcd_backlight *backlight);

/*
 * GLCD_PRIVATE_NO_LIGHTS until one of those calls is made, so under -flto it is a constant in a
 * program without them. The value is rare, since gcc merges unwritten globals that are equal.
 */
extern uint8_t glcd_private_lights;
#define GLCD_PRIVATE_NO_LIGHTS 0xD7

GLCD_INLINE bool glcd_private_uses_lights(void)
{
    return glcd_private_lights != GLCD_PRIVATE_NO_LIGHTS;
}

GLCD_INLINE uint8_t glcd_display_brightness(const glcd_display *display)
{
    return glcd_private_uses_lights() ? (uint8_t)(UINT8_MAX - display->dimming) : UINT8_MAX;
}

GLCD_INLINE bool glcd_display_is_asleep(const glcd_display *display)
{
    return glcd_private_uses_lights() && display->sleep != GLCD_PRIVATE_AWAKE;
}

GLCD_END_DECLS

#endif
