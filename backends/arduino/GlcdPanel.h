/*
 * What the objects of all panels have in common. Each has a header of its own, such as
 * <GlcdSsd1306.h>, with its constructors. Declare the object outside any function.
 *
 * Pass the object to any C call that takes a glcd_surface, a glcd_display or the driver:
 *
 *     glcd_circle(oled, 64, 32, 20);
 *     glcd_set_healing(oled, true);
 *     glcd_ssd1306_set_contrast(oled, 40);
 *
 * There are two ways to draw. Draw and print at any time, and then call show(); that takes a buffer
 * for the whole frame, which is the default. Or draw within render(), which works with any buffer.
 */
#ifndef GLCDKIT_ARDUINO_PANEL_H
#define GLCDKIT_ARDUINO_PANEL_H

#include <glcdkit.h>
#include <glcdkit/arduino_print.h>
#include <glcdkit/fonts.h>
#include <glcdkit/private/arduino_board.h>

/*
 * print(), setCursor(x, y), setFont(font) and the rest come from glcd_printer; the font is 5x7.
 * A function of yours that takes a `GlcdPanel &` works with any panel.
 */
class GlcdPanel : public glcd_printer, glcd_private::stays_put
{
  public:
    operator glcd_surface *()
    {
        return surface;
    }

    operator glcd_display *()
    {
        return display;
    }

    /* In pixels. Both are 0 before begin(). */
    int16_t width() const
    {
        return glcd_display_width(display);
    }

    int16_t height() const
    {
        return glcd_display_height(display);
    }

    const glcd_font *font() const
    {
        return face;
    }

    /*
     * Sends a frame that `draw` makes on a blank surface, with the cursor at (0, 0):
     *
     *     oled.render([] { oled.print(F("Hello")); });
     *
     * It is called once for each part of the frame that the buffer holds, so it must draw the same
     * each time: read sensors and the clock before.
     */
    template <class Draw> auto render(Draw draw) -> decltype(draw(), true)
    {
        return render([](glcd_surface *, void *state) { (*static_cast<Draw *>(state))(); }, &draw);
    }

    /* The same for a draw function as the C calls take it. */
    bool render(glcd_draw_fn *draw, void *state = nullptr)
    {
        job frame = {this, draw, state, face, look};
        glcd_surface *kept = surface;
        glcd_status result = glcd_render(display, draw_band, &frame);
        surface = kept;
        return note(result);
    }

    /* Why the last begin(), render() or show() returned false. The next frame tries again. */
    glcd_status status() const
    {
        return last_status;
    }

  protected:
    GlcdPanel(glcd_display *panel, glcd_surface *frame) : glcd_printer(frame), display(panel)
    {
        face = &glcd_font_5x7;
    }

    using glcd_printer::start_printing;

    bool note(glcd_status result)
    {
        last_status = result;
        return result == GLCD_OK;
    }

  private:
    glcd_display *display;
    glcd_status last_status = GLCD_BAD_SETUP;

    struct job {
        GlcdPanel *panel;
        glcd_draw_fn *draw;
        void *state;
        const glcd_font *font;
        text_look look;
    };

    static void draw_band(glcd_surface *s, void *context)
    {
        const job *frame = static_cast<const job *>(context);
        GlcdPanel *panel = frame->panel;
        panel->surface = s;
        panel->face = frame->font;
        panel->look = frame->look;
        panel->left = panel->pen_x = panel->pen_y = 0;
        panel->decoder.count = 0;
        frame->draw(s, frame->state);
    }
};

#include <glcdkit/private/arduino_panel.h>

/*
 * A panel with a buffer of another size, of at least a byte for each column:
 *
 *     GlcdWithBuffer<GlcdSsd1306, 128> oled(Wire);
 *
 * With checksums it sends only what has changed. A panel of 128x64 takes 128 bytes of them, and any
 * other GLCD_CHECKSUM_BYTES(width, height):
 *
 *     GlcdWithBuffer<GlcdSsd1306, 128, 128> oled(Wire);
 */
template <class Panel, size_t buffer_bytes, size_t checksum_bytes = 0>
using GlcdWithBuffer = glcd_private::panel<typename Panel::kind, buffer_bytes, checksum_bytes>;

#endif
