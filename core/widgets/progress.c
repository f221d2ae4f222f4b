#include <widgets/progress_private.h>

int glcd_private_filled(const progress_bar *bar, int length)
{
    return bar->scale(bar->value, bar->options->min, bar->options->max, (int16_t)length);
}

void glcd_private_progress_label(box *b, const glcd_progress_options *options)
{
    if (glcd_has_cells(b->s)) {
        glcd_private_label_in_cells(b, options);
    } else {
        glcd_private_label_in_pixels(b, options);
    }
}

void glcd_private_progress_draw(glcd_surface *s, int16_t x, int16_t y, int16_t width,
                                int16_t height, int32_t value, const glcd_progress_options *options,
                                glcd_private_progress_label_fn *draw_label,
                                glcd_private_scale_fn *scale)
{
    progress_bar bar;
    bar.value = value;
    bar.options = options;
    bar.scale = scale;
    if (!box_open(&bar.b, s, glcd_area_of(x, y, width, height))) {
        return;
    }
    if (!glcd_has_cells(s)) {
        glcd_private_progress_in_pixels(&bar);
    }
    if (draw_label != NULL) {
        draw_label(&bar.b, options);
    }
    if (glcd_has_cells(s)) {
        glcd_private_progress_in_cells(&bar);
    }
    box_close(&bar.b);
}
