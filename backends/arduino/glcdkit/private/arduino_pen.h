/*
 * Draws with the pixels that Adafruit GFX gives. There a colour and a rotation belong to each call,
 * and the buffer stays upright. Curves and triangles have their own rules here, since glcdkit
 * rounds some of them in another way, and its faster circles take 2 KB more.
 */
#ifndef GLCDKIT_PRIVATE_ARDUINO_PEN_H
#define GLCDKIT_PRIVATE_ARDUINO_PEN_H

#include <glcdkit/shapes.h>

namespace glcd_private
{

struct pen {
    enum : uint8_t {
        NO_COLOUR = 3 /* after 0 for dark, 1 for lit and 2 for inverse */
    };

    glcd_surface *s;
    uint8_t turns; /* quarters, clockwise */
    uint8_t colour;

    static uint8_t colour_of(uint16_t value)
    {
        return value < NO_COLOUR ? (uint8_t)value : (uint8_t)NO_COLOUR;
    }

    /* Where a rectangle lies in the buffer. */
    glcd_area place(int x, int y, int width, int height) const
    {
        if (turns & 2) {
            x = (turns & 1 ? s->height : s->width) - x - width;
            y = (turns & 1 ? s->width : s->height) - y - height;
        }
        return turns & 1 ? area(s->width - y - height, x, height, width)
                         : area(x, y, width, height);
    }

    void fill(int x, int y, int width, int height) const
    {
        const glcd_area at = place(x, y, width, height);
        in_ink([&] {
            at.width == 1 && at.height == 1 ? glcd_pixel(s, at.x, at.y) : glcd_fill_area(s, at);
        });
    }

    /* A turned line would break its ties in the other direction, so it goes pixel by pixel. */
    void line(glcd_point from, glcd_point to) const
    {
        if (turns == 0) {
            return in_ink([&] { glcd_line(s, from.x, from.y, to.x, to.y); });
        }
        const bool is_steep = distance(from.y, to.y) > distance(from.x, to.x);
        if (is_steep) {
            from = {from.y, from.x};
            to = {to.y, to.x};
        }
        const glcd_point start = from.x < to.x ? from : to, end = from.x < to.x ? to : from;
        const uint32_t run = distance(start.x, end.x), rise = distance(start.y, end.y);
        for (int x = start.x > 0 ? start.x : 0; x <= end.x && x < GLCD_MAX_SIZE; x++) {
            int risen = run == 0 ? 0 : (int)((distance(start.x, x) * rise + (run - 1) / 2) / run);
            int y = end.y > start.y ? start.y + risen : start.y - risen;
            fill(is_steep ? y : x, is_steep ? x : y, 1, 1);
        }
    }

    /* Bits 0 to 3 choose quarters of a circle, clockwise from the top left. The axes are in none.
     */
    void quarters(int x, int y, int radius, uint8_t chosen) const
    {
        for (int out = 1, top = reach(radius, 1, radius); out <= radius && top > 0; out++) {
            const int next = reach(radius, out + 1, top), length = top > next ? top - next : 1;
            for (uint8_t bit = 1; bit <= 8; bit = (uint8_t)(bit << 1)) {
                if (chosen & bit) {
                    fill(bit & 9 ? x - out : x + out, bit & 3 ? y - top : y + top + 1 - length, 1,
                         length);
                }
            }
            top = next;
        }
    }

    /* Half of a disc, without its middle column, made `stretch` rows taller. */
    void side(int x, int y, int radius, int stretch, bool is_right) const
    {
        for (int out = 1, top = radius; out <= radius; out++) {
            top = reach(radius, out, top);
            fill(is_right ? x + out : x - out, y - top, 1, 2 * top + 1 + stretch);
        }
    }

    /* A row reaches from edge to edge, and an edge's x is rounded towards that of its top. */
    void triangle(const glcd_point (&corners)[3]) const
    {
        for (int y = 0; y < (turns & 1 ? s->width : s->height); y++) {
            int left = INT16_MAX, right = -1;
            for (uint8_t i = 0; i < 3; i++) {
                const glcd_point &a = corners[i], &b = corners[i == 2 ? 0 : i + 1];
                const glcd_point &top = a.y <= b.y ? a : b, &foot = a.y <= b.y ? b : a;
                if (y >= top.y && y <= foot.y) {
                    int x = top.x;
                    if (y > top.y) {
                        int shift = (int)((uint32_t)distance(top.x, foot.x) * distance(top.y, y) /
                                          distance(top.y, foot.y));
                        x += foot.x > top.x ? shift : -shift;
                    }
                    left = x < left ? x : left;
                    right = x > right ? x : right;
                }
            }
            left = left > 0 ? left : 0;
            fill(left, y, (right < GLCD_MAX_SIZE ? right : GLCD_MAX_SIZE) - left + 1, 1);
        }
    }

    /*
     * Walks a quarter from its top: first a column at a time, then a row at a time. The two tests
     * are the ellipse's equation near the next pixel. Radii above 180 would overflow them.
     */
    void ellipse(int cx, int cy, int a, int b, bool is_filled) const
    {
        if (a < 0 || b < 0 || a > 180 || b > 180) {
            return;
        }
        const int32_t aa = a * a, bb = b * b;
        int x = 0, y = b;
        for (; bb * x < aa * y; x++) {
            bool drops = bb * (x + 1) * (x + 1) + aa * (y * y + y - 2 * b - bb) + aa / 4 >= 0;
            if (drops || !is_filled) {
                mirror(cx, cy, x, y, is_filled);
            }
            y -= drops;
        }
        for (const int bend = x; y >= 0; y--) {
            mirror(cx, cy, x, y, is_filled);
            x += bb * (x * x - x + 2 * bend) + aa * ((y - 1) * (y - 1) - bb) + bb / 4 <= 0;
        }
    }

  private:
    static glcd_area area(int x, int y, int width, int height)
    {
        return {(int16_t)x, (int16_t)y, (int16_t)width, (int16_t)height};
    }

    static uint16_t distance(int a, int b)
    {
        return (uint16_t)(a < b ? (unsigned)b - (unsigned)a : (unsigned)a - (unsigned)b);
    }

    /* How far a disc rises above its middle, `out` columns from there: from 0 to `most`. */
    static int reach(int radius, int out, int most)
    {
        for (; most > 0; most--) {
            const int32_t longer = most > out ? most : out, shorter = most > out ? out : most;
            if (shorter * shorter < (int32_t)radius * radius - longer * (longer - 1)) {
                break;
            }
        }
        return most;
    }

    template <class Draw> void in_ink(Draw draw) const
    {
        if (colour == NO_COLOUR) {
            return;
        }
        const glcd_ink kept = glcd_get_ink(s);
        const glcd_ink ink = colour == 0   ? GLCD_INK_CLEAR
                             : colour == 1 ? GLCD_INK_SET
                                           : GLCD_INK_XOR;
        if (ink != kept) {
            glcd_set_ink(s, ink);
        }
        draw();
        if (ink != kept) {
            glcd_set_ink(s, kept);
        }
    }

    /* A point in all four quarters, or the rows between those. */
    void mirror(int cx, int cy, int x, int y, bool is_filled) const
    {
        for (int row = cy - y; row <= cy + y; row += y != 0 ? 2 * y : 1) {
            fill(cx - x, row, is_filled ? 2 * x + 1 : 1, 1);
            if (!is_filled && x != 0) {
                fill(cx + x, row, 1, 1);
            }
        }
    }
};

} // namespace glcd_private

#endif
