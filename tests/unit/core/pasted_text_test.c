/* Characters that people cannot see in an editor, and so paste without knowing. */
#include <criterion/criterion.h>
#include <glcdkit/console.h>
#include <glcdkit/fonts.h>
#include <glcdkit/text.h>
#include <unit/core/canvas.h>

static const glcd_font *const fonts[] = {&glcd_font_5x7,  &glcd_font_5x7_all,    &glcd_font_tiny,
                                         &glcd_font_sans, &glcd_font_sans_latin, &glcd_font_digits};

static glcd_surface *box_of(const glcd_font *font, int16_t width, const char *text)
{
    glcd_surface *s = new_canvas(128, 64);
    glcd_text_style style = {.font = font, .wrap = true, .align = GLCD_ALIGN_END};
    glcd_text_box(s, glcd_area_of(0, 0, width, 64), &style, glcd_ram_string(text));
    return s;
}

static glcd_surface *console_of(const glcd_font *font, const char *text)
{
    glcd_char cells[8 * 2];
    glcd_console console;
    glcd_console_init(&console, cells, 8, 2);
    for (; *text; text++) {
        glcd_console_put_byte(&console, *text);
    }
    glcd_surface *s = new_canvas(128, 32);
    glcd_console_draw(s, 0, 0, font, &console);
    return s;
}

/* Through each call that draws a line. */
static glcd_surface *lines_of(const glcd_font *font, const char *text)
{
    glcd_surface *s = new_canvas(128, 96);
    glcd_string string = glcd_ram_string(text);
    glcd_text_style style = {.font = font, .scale = 2, .mode = GLCD_TEXT_INVERTED};
    glcd_grid_text(s, 0, 0, font, string);
    glcd_text(s, 0, 20, font, text);
    glcd_styled_text(s, 0, 60, &style, string);
    int16_t x = 0;
    for (glcd_char c; (c = glcd_next_char(&string)) != 0;) {
        int16_t next = glcd_draw_char(s, x, 40, font, c);
        cr_assert_eq(next, x + glcd_char_width(font, c));
        x = next;
    }
    cr_assert_eq(x, glcd_text_width(font, text));
    return s;
}

static void assert_drawn_as(const char *pasted, const char *plain)
{
    for (size_t i = 0; i < GLCD_COUNT(fonts); i++) {
        assert_same(lines_of(fonts[i], pasted), lines_of(fonts[i], plain));
        assert_same(box_of(fonts[i], 128, pasted), box_of(fonts[i], 128, plain));
        assert_same(console_of(fonts[i], pasted), console_of(fonts[i], plain));
    }
}

Test(pasted_text, every_space_is_a_space)
{
    assert_drawn_as("1\u00A02\u20073\u202F4", "1 2 3 4");
    assert_drawn_as("1\u20002\u200A3\u205F4", "1 2 3 4");
    assert_drawn_as("1\u16802\u30003\u20284", "1 2 3 4");
    assert_same(lines_of(fonts[0], "1\t2\r\n3"), lines_of(fonts[0], "1 2 3"));
}

Test(pasted_text, what_has_no_width_draws_nothing)
{
    assert_drawn_as("\uFEFF1\u200B2\u00AD3\u200D", "123");
    assert_drawn_as("1\u03012\uFE0F\u20E33\u2060\u200E\u202C", "123");
    assert_drawn_as("\uFEFF", "");
}

Test(pasted_text, their_neighbours_are_still_missing)
{
    const glcd_char others[] = {8,      0x0B,   0x0E,   0xA1,   0xAE,   0x2FF,  0x370,
                                0x1FFF, 0x2010, 0x2030, 0x2070, 0x3001, 0xFEFE, 0xFF00};
    for (size_t i = 0; i < GLCD_COUNT(others); i++) {
        glcd_surface *s = new_canvas(4, 6);
        cr_assert_eq(glcd_draw_char(s, 0, 0, &glcd_font_tiny, others[i]), 4);
        cr_assert_eq(count_ink(s), 15, "U+%04X", others[i]);
    }
}

Test(pasted_text, lines_break_where_an_editor_would_break_them)
{
    const char *pairs[][2] = {
        {"A\r\nB", "A\nB"},         {"ABCD\r\nE\r\n", "ABCD\nE\n"}, {"AB \r\nC", "AB\nC"},
        {"AB\tCD", "AB\nCD"},       {"AB\u2003CD", "AB\nCD"},       {"ABC\u200BDE", "ABC\nDE"},
        {"A B\u00A0CD", "A\nB CD"}, {"A B\u202FCD", "A\nB CD"},     {"ABCD\u0301E", "ABCD\nE"},
    };
    glcd_text_style style = {.font = fonts[0], .wrap = true};
    for (size_t i = 0; i < GLCD_COUNT(pairs); i++) {
        assert_same(box_of(fonts[0], 24, pairs[i][0]), box_of(fonts[0], 24, pairs[i][1]));
        cr_assert_eq(glcd_text_box_height(24, &style, glcd_ram_string(pairs[i][0])),
                     glcd_text_box_height(24, &style, glcd_ram_string(pairs[i][1])));
    }
}

Test(pasted_text, a_font_keeps_its_own_pictures_under_those_codes)
{
    static const uint8_t columns[] = {0xFF, 1, 2, 4, 0};
    static const glcd_font_range ranges[] = {GLCD_RANGE_V1('\t', 1), GLCD_RANGE_V1('\r', 1),
                                             GLCD_RANGE_V1(0xAD, 1), GLCD_RANGE_V1(0, 0)};
    static const glcd_font icons = GLCD_FONT_V1(columns, NULL, ranges, NULL, 1, 3, 3, 0);
    glcd_surface *s = new_canvas(4, 6);
    glcd_text_style style = {.font = &icons, .wrap = true};
    glcd_text_box(s, glcd_frame_area(s), &style, GLCD_STR("\r\u00AD\t\r\n\t"));
    assert_picture(s,      //
                   "..#.", //
                   "#...", //
                   ".#..", //
                   "#...", //
                   "....", //
                   "....");
}
