/*
 * What the widgets' inline draw calls are made of.
 *
 * An option that takes much code is a function, and the inline call names it only if the option is
 * set. So where the compiler can see that no call sets it, that code is not linked. The call hands
 * on a copy of the options: once their own address was passed on, the compiler would have to assume
 * that any other call changes them. It hands on the area as four numbers, which avr-gcc keeps in
 * registers.
 */
#ifndef GLCDKIT_PRIVATE_WIDGETS_H
#define GLCDKIT_PRIVATE_WIDGETS_H

#include <glcdkit/scale.h>
#include <glcdkit/surface.h>

GLCD_BEGIN_DECLS

struct glcd_private_box;
struct glcd_private_symbol;
struct glcd_private_plot;

struct glcd_battery;
struct glcd_big_number_options;
struct glcd_dial_options;
struct glcd_font;
struct glcd_progress_options;
struct glcd_status_bar;
struct glcd_waveform;

typedef void glcd_private_bolt_fn(struct glcd_private_symbol *symbol);
glcd_private_bolt_fn glcd_private_any_bolt;
void glcd_private_battery_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height,
                               uint8_t percent, glcd_private_bolt_fn *draw_bolt);

typedef void glcd_private_bar_battery_fn(struct glcd_private_box *b,
                                         const struct glcd_battery *battery);
glcd_private_bar_battery_fn glcd_private_bar_battery;
void glcd_private_status_bar_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                  int16_t height, const struct glcd_font *font,
                                  const struct glcd_status_bar *bar,
                                  glcd_private_bar_battery_fn *draw_battery);

/* glcd_scale, and the same for a range of zeros, which stands for 0 to 100 and needs less code. */
typedef int16_t glcd_private_scale_fn(int32_t value, int32_t min, int32_t max, int16_t length);
glcd_private_scale_fn glcd_private_scale_percent;
#define GLCD_PRIVATE_SCALE(options)                                                                \
    ((options).min | (options).max ? glcd_scale : glcd_private_scale_percent)

typedef void glcd_private_progress_label_fn(struct glcd_private_box *b,
                                            const struct glcd_progress_options *options);
glcd_private_progress_label_fn glcd_private_progress_label;
void glcd_private_progress_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                int16_t height, int32_t value,
                                const struct glcd_progress_options *options,
                                glcd_private_progress_label_fn *draw_label,
                                glcd_private_scale_fn *scale);

typedef void glcd_private_dial_label_fn(struct glcd_private_box *b,
                                        const struct glcd_dial_options *options);
glcd_private_dial_label_fn glcd_private_dial_label;
void glcd_private_dial_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width, int16_t height,
                            int32_t value, const struct glcd_dial_options *options,
                            glcd_private_dial_label_fn *draw_label, glcd_private_scale_fn *scale);

typedef void glcd_private_plain_number_fn(const struct glcd_private_box *b, const char *text,
                                          const struct glcd_big_number_options *options);
glcd_private_plain_number_fn glcd_private_plain_number;
void glcd_private_big_number_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                  int16_t height, const char *text,
                                  const struct glcd_big_number_options *options,
                                  glcd_private_plain_number_fn *draw_plain);

typedef void glcd_private_plot_fn(struct glcd_private_plot *plot);
glcd_private_plot_fn glcd_private_fit_scale, glcd_private_grid, glcd_private_grid_rows,
    glcd_private_line_in_pixels, glcd_private_bars_in_pixels, glcd_private_line_in_cells,
    glcd_private_bars_in_cells;

/* A waveform, its scale, and the steps that draw it. The first two may be NULL. */
typedef struct glcd_private_graph {
    glcd_private_plot_fn *fit_scale, *draw_grid, *look;
    const struct glcd_waveform *wave;
    int16_t min, max;
    uint8_t grid_columns, grid_rows;
} glcd_private_graph;

void glcd_private_waveform_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                int16_t height, const glcd_private_graph *graph);

/* A line takes a CGRAM slot for each of its cells. */
#define GLCD_PRIVATE_LINE_CELLS 8

/* True only where the compiler sees that an area has more cells than that. */
GLCD_INLINE bool glcd_private_is_too_large_for_line(glcd_area area)
{
    int columns = area.width / GLCD_CELL_WIDTH - (area.x % GLCD_CELL_WIDTH != 0);
    int rows = area.height / GLCD_CELL_HEIGHT - (area.y % GLCD_CELL_HEIGHT != 0);
    bool too_large = rows > 0 && columns > GLCD_PRIVATE_LINE_CELLS / rows;
    return __builtin_constant_p(too_large) && too_large;
}

/* The options of a call, where NULL stands for the zero value. */
#define GLCD_PRIVATE_OPTIONS(type, name, given)                                                    \
    type name;                                                                                     \
    if (given) {                                                                                   \
        (name) = *(given);                                                                         \
    } else {                                                                                       \
        __builtin_memset(&(name), 0, sizeof(name));                                                \
    }                                                                                              \
    (void)0

GLCD_END_DECLS

#endif
