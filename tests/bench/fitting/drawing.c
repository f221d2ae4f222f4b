#include "feature.h"

FEATURE(pixels, "Pixels")
{
    glcd_pixel(s, any.x, any.y);
}

FEATURE(lines, "Lines")
{
    glcd_line(s, ANY_FOUR);
}

FEATURE(rects, "Rectangles, outlined and filled")
{
    glcd_rect(s, ANY_FOUR);
    glcd_fill_rect(s, ANY_FOUR);
}

FEATURE(small_circles, "Circles whose radius the compiler knows to be below 128")
{
    glcd_circle(s, any.x, any.y, any.width & 127);
}

FEATURE(circles, "Circles of any radius")
{
    glcd_circle(s, any.x, any.y, any.width);
}

FEATURE(round_rects, "Rounded rectangles, outlined and filled")
{
    glcd_round_rect(s, ANY_FOUR, 3);
    glcd_fill_round_rect(s, ANY_FOUR, 3);
}

FEATURE(ellipses, "Ellipses of any radii, outlined and filled")
{
    glcd_ellipse(s, ANY_FOUR);
    glcd_fill_ellipse(s, ANY_FOUR);
}

FEATURE(triangles, "Triangles, outlined and filled")
{
    glcd_triangle(s, ANY_FOUR, any.x, any.y);
    glcd_fill_triangle(s, ANY_FOUR, any.x, any.y);
}

FEATURE(arcs, "Arcs")
{
    glcd_arc(s, any.x, any.y, any.width & 127, any.x, any.height);
}

FEATURE(patterns, "Grey fills")
{
    glcd_fill_pattern(s, ANY_AREA, glcd_grey((uint8_t)any.x));
}

FEATURE(clipping, "Clip window and origin")
{
    glcd_view view = glcd_save(s);
    glcd_enter(s, ANY_AREA);
    glcd_restore(s, &view);
}

FEATURE(bitmaps, "Bitmaps, without their pixels")
{
    static const glcd_frame frames[] GLCD_FLASH = {GLCD_FRAME_V1(NULL, NULL, 0)};
    static const glcd_bitmap empty GLCD_FLASH = GLCD_BITMAP_V1(0, 0, frames, 1);
    glcd_blit(s, any.x, any.y, &empty);
}

FEATURE(text, "Text, with the 5x7 font")
{
    glcd_text(s, any.x, any.y, &glcd_font_5x7, any.text);
}

FEATURE(text_boxes, "Text boxes in one constant style, with the 5x7 font")
{
    static const glcd_text_style style = {.font = &glcd_font_5x7, .wrap = true};
    glcd_text_box(s, ANY_AREA, &style, glcd_ram_string(any.text));
}

FEATURE(any_text_boxes, "Text boxes in any style and scale, without a font")
{
    glcd_text_box(s, ANY_AREA, any.style, glcd_ram_string(any.text));
}

FEATURE(numbers, "Numbers as text")
{
    any.text = glcd_format_int(any.state, any.x, any.state);
}

FEATURE(rotation, "Rotation and mirroring")
{
    glcd_set_orientation(&oled.display, (glcd_rotation)any.x, (glcd_mirror)any.y);
}

FEATURE(steps, "Rendering in steps")
{
    glcd_render_step(&oled.display, draw, NULL, (uint16_t)any.x);
}

FEATURE(areas, "Rendering an area")
{
    glcd_render_area(&oled.display, ANY_AREA, draw, NULL);
}
