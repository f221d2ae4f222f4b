/* Joins a kind of panel to a buffer, for <GlcdPanel.h>. */
#ifndef GLCDKIT_PRIVATE_ARDUINO_PANEL_H
#define GLCDKIT_PRIVATE_ARDUINO_PANEL_H

#include <glcdkit/driver.h>

namespace glcd_private
{

struct room {
    uint8_t *bytes;
    size_t size;
};

/* No buffer of a page is larger, and no frame of a pixel panel is as small. */
enum : size_t {
    WIDEST_PAGE = 132
};

/* The base of each kind. A kind adds its constructors, and a `start` for each form of begin(). */
template <class Driver> class driven : public GlcdPanel
{
  public:
    operator Driver *()
    {
        return &driver;
    }

  protected:
    driven() : GlcdPanel(&driver.display, &frame)
    {
        /* As after a glcd_surface_init that failed. That call would link the widgets for pixels. */
        frame.x.high = frame.y.high = -1;
        frame.band.x.first = frame.band.y.first = 1;
    }

    bool show_frame()
    {
        bool can_show = frame.buffer && driver.display.orientation == 0;
        return note(can_show ? glcd_private_show_pixels(&driver.display, frame.buffer)
                             : GLCD_BAD_SETUP);
    }

    static constexpr bool has_pixels = true;
    Driver driver = {};
    glcd_surface frame = {}; /* takes no ink unless the buffer holds all of it */
};

template <class Kind, size_t buffer_bytes, size_t checksum_bytes> class panel : public Kind
{
  public:
    typedef Kind kind;
    using Kind::Kind;

    /* Sets the panel up, with the arguments that its header gives. */
    template <class... Settings> bool begin(const Settings &...settings)
    {
        this->start_printing();
        glcd_status result = this->start(room{bytes, buffer_bytes}, settings...);
        if (checksum_bytes != 0 && result != GLCD_BAD_SETUP &&
            glcd_set_checksums(*this, bytes + buffer_bytes, checksum_bytes) != GLCD_OK) {
            result = GLCD_BAD_SETUP;
        }
        if (may_keep_frame && GLCD_FRAME_BYTES(this->width(), this->height()) <= buffer_bytes) {
            glcd_surface_init(&this->frame, bytes, this->width(), this->height());
        }
        return this->note(result);
    }

    /* Blanks the buffer, and puts the cursor at (0, 0). */
    void clear()
    {
        static_assert(may_keep_frame, "this object keeps no frame: draw within render()");
        this->go_to(0, 0);
        __builtin_memset(bytes, 0, buffer_bytes);
    }

    /* Sends what has been drawn. It fails if the buffer is too small, or the picture is turned. */
    bool show()
    {
        static_assert(may_keep_frame, "this object keeps no frame: draw within render()");
        return this->show_frame();
    }

  private:
    static constexpr bool may_keep_frame = Kind::has_pixels && buffer_bytes > WIDEST_PAGE;
    uint8_t bytes[buffer_bytes + checksum_bytes] = {};
};

} // namespace glcd_private

#endif
