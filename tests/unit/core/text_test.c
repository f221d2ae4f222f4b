#include <criterion/criterion.h>
#include <glcdkit/driver.h>
#include <glcdkit/fonts.h>
#include <glcdkit/shapes.h>
#include <glcdkit/text.h>
#include <string.h>
#include <unit/core/canvas.h>
#include <unit/core/fake_panel.h>

static const glcd_font *const fixed = &glcd_font_5x7;
static const glcd_font *const tiny = &glcd_font_tiny;

Test(text, a_missing_glyph_or_a_stray_byte_is_one_placeholder)
{
    const char *texts[] = {"1Ж7", "1\xB0\x37", "1\xE2\x82\x37", "1\xF0\x9F\x98\x80\x37"};
    for (size_t i = 0; i < GLCD_COUNT(texts); i++) {
        glcd_surface *s = new_canvas(13, 6);
        cr_assert_eq(glcd_text(s, 0, 0, tiny, texts[i]), 12);
        assert_picture(s,               //
                       ".#..###.###..", //
                       "##..###...#..", //
                       ".#..###...#..", //
                       ".#..###..#...", //
                       "###.###..#...", //
                       ".............");
    }
    cr_assert_not(glcd_find_glyph(tiny, 0x416).found);
    cr_assert(glcd_find_glyph(tiny, 0xB0).found);
}

Test(text, widths_count_characters)
{
    cr_assert_eq(glcd_text_width(fixed, ""), 0);
    cr_assert_eq(glcd_string_width(fixed, (glcd_string){0}), 0);
    cr_assert_eq(glcd_text_width(fixed, "°C"), 12);
    cr_assert_eq(glcd_text_width(&glcd_font_5x7_latin, "ÄÖÜ"), 18);

    const glcd_font *sans = &glcd_font_sans_latin;
    cr_assert_eq(glcd_text_width(sans, "ÄÖÜ"), glcd_text_width(sans, "AOU"));
    cr_assert_eq(glcd_text_width(sans, "100000"), glcd_text_width(sans, "000001"));
    cr_assert_lt(glcd_text_width(sans, "ill"), glcd_text_width(sans, "WMW"));
}

Test(text, drawing_on_from_the_pen_equals_drawing_at_once)
{
    const glcd_font *fonts[] = {fixed, tiny, &glcd_font_sans_latin, &glcd_font_digits};
    for (size_t i = 0; i < GLCD_COUNT(fonts); i++) {
        glcd_surface *whole = new_canvas(128, 24);
        int16_t end = glcd_text(whole, -3, 5, fonts[i], "21.5°C ñ");
        cr_assert_eq(end, -3 + glcd_text_width(fonts[i], "21.5°C ñ"));

        glcd_surface *s = new_canvas(128, 24);
        int16_t x = glcd_draw_string(s, -3, 5, fonts[i], GLCD_STR("21.5"));
        cr_assert_eq(glcd_draw_char(s, x, 5, fonts[i], 0xB0), x + glcd_char_width(fonts[i], 0xB0));
        x = (int16_t)(x + glcd_char_width(fonts[i], 0xB0));
        cr_assert_eq(glcd_text(s, x, 5, fonts[i], "C ñ"), end);
        assert_same(s, whole);
    }
}

Test(text, the_pen_moves_off_screen_too_and_stops_at_the_largest_x)
{
    static char long_text[12000];
    memset(long_text, 'x', sizeof long_text - 1);
    glcd_text_style huge = {.font = fixed, .scale = 255};
    glcd_surface *s = new_canvas(16, 8);

    cr_assert_eq(glcd_text(s, 0, 100, fixed, "abc"), 18);
    cr_assert_eq(glcd_text(s, INT16_MIN, 0, fixed, "abc"), INT16_MIN + 18);
    cr_assert_eq(glcd_text(s, INT16_MAX - 5, 0, fixed, long_text), INT16_MAX);
    cr_assert_eq(glcd_draw_char(s, INT16_MAX - 5, 0, fixed, 'a'), INT16_MAX);
    cr_assert_eq(glcd_text_width(fixed, long_text), INT16_MAX);
    cr_assert_eq(glcd_styled_width(&huge, GLCD_STR("twenty-two characters.")), INT16_MAX);
    cr_assert_eq(count_ink(s), 0);
}

Test(text, a_styled_line_starts_is_centred_or_ends_at_x)
{
    for (int align = GLCD_ALIGN_START; align <= GLCD_ALIGN_END; align++) {
        glcd_text_style style = {.font = fixed, .scale = 2, .align = (glcd_align)align};
        glcd_surface *s = new_canvas(64, 16);
        int16_t left = (int16_t)(30 - 12 * align);
        cr_assert_eq(glcd_styled_text(s, 30, 0, &style, GLCD_STR("ab")), left + 24);

        glcd_surface *expected = new_canvas(64, 16);
        style.align = GLCD_ALIGN_START;
        glcd_styled_text(expected, (int16_t)(left + (align > 0)), 0, &style, GLCD_STR("ab"));
        assert_same(s, expected);
    }
}

Test(text, an_opaque_field_keeps_no_trace_of_older_text)
{
    glcd_text_style style = {.font = tiny, .mode = GLCD_TEXT_OPAQUE, .align = GLCD_ALIGN_END};
    glcd_surface *s = new_canvas(11, 8);
    glcd_rect(s, 0, 0, 11, 8);
    glcd_text_box(s, glcd_area_of(2, 1, 8, 6), &style, GLCD_STR("88"));
    glcd_text_box(s, glcd_area_of(2, 1, 8, 6), &style, GLCD_STR("1"));
    assert_picture(s,             //
                   "###########", //
                   "#......#..#", //
                   "#.....##..#", //
                   "#......#..#", //
                   "#......#..#", //
                   "#.....###.#", //
                   "#.........#", //
                   "###########");
}

Test(text, grid_text_replaces_its_cells)
{
    glcd_surface *s = new_canvas(14, 13);
    glcd_fill_rect(s, 0, 5, 14, 8);
    glcd_grid_text(s, 1, 1, tiny, GLCD_STR("88"));
    glcd_grid_text(s, 1, 1, tiny, GLCD_STR("1"));
    glcd_grid_text(s, 255, 255, &glcd_font_digits_large, GLCD_STR("8"));
    cr_assert_eq(glcd_get_ink(s), GLCD_INK_SET);
    assert_picture(s,                //
                   "..............", //
                   "..............", //
                   "..............", //
                   "..............", //
                   "..............", //
                   "##############", //
                   "####.#..###.##", //
                   "######..#.#.##", //
                   "####.#..###.##", //
                   "####.#..#.#.##", //
                   "#######.###.##", //
                   "####........##", //
                   "##############");
}

Test(text, box_height_counts_lines)
{
    glcd_text_style style = {.font = fixed};
    cr_assert_eq(glcd_text_box_height(30, &style, GLCD_STR("")), 0);
    cr_assert_eq(glcd_text_box_height(0, &style, GLCD_STR("one")), 0);
    cr_assert_eq(glcd_text_box_height(30, &style, GLCD_STR("one two three")), 8);
    cr_assert_eq(glcd_text_box_height(30, &style, GLCD_STR("one\n\nthree")), 24);

    /* The space after a line's last glyph needs no room. */
    style.wrap = true;
    cr_assert_eq(glcd_text_box_height(41, &style, GLCD_STR("one two three")), 16);
    cr_assert_eq(glcd_text_box_height(40, &style, GLCD_STR("one two three")), 24);
    cr_assert_eq(glcd_text_box_height(30, &style, GLCD_STR("thermometer")), 24);
    cr_assert_eq(glcd_text_box_height(1, &style, GLCD_STR("°C")), 16);

    style.scale = 2;
    style.line_gap = 3;
    cr_assert_eq(glcd_text_box_height(82, &style, GLCD_STR("one two three")), 16 + 3 + 16);

    style.scale = 255;
    cr_assert_eq(glcd_text_box_height(1, &style, GLCD_STR("seventeen_letters")), INT16_MAX);
}

Test(text, a_box_of_the_measured_height_just_holds_the_text)
{
    glcd_string text = GLCD_STR("Open the relief valve,\nthen wait");
    glcd_text_style plain = {.font = &glcd_font_sans, .wrap = true, .line_gap = 1};
    glcd_text_style dotted = plain;
    dotted.ellipsis = true;
    for (int16_t width = 30; width < 110; width++) {
        int16_t height = glcd_text_box_height(width, &plain, text);
        glcd_surface *all = new_canvas(110, 128);
        glcd_surface *fitted = new_canvas(110, 128);
        glcd_surface *cut = new_canvas(110, 128);
        glcd_text_box(all, glcd_area_of(0, 0, width, 128), &plain, text);
        glcd_text_box(fitted, glcd_area_of(0, 0, width, height), &dotted, text);
        glcd_text_box(cut, glcd_area_of(0, 0, width, (int16_t)(height - 1)), &dotted, text);
        assert_same(fitted, all);
        cr_assert_lt(count_ink(cut), count_ink(all));
    }
}

Test(text, a_box_wraps_between_words_and_ends_with_dots)
{
    glcd_text_style style = {.font = tiny, .wrap = true, .ellipsis = true};
    glcd_surface *s = new_canvas(19, 12);
    glcd_text_box(s, glcd_area_of(0, 0, 19, 12), &style, GLCD_STR("10 7777 8"));
    assert_picture(s,                     //
                   ".#..###............", //
                   "##..#.#............", //
                   ".#..#.#............", //
                   ".#..#.#............", //
                   "###.###............", //
                   "...................", //
                   "###.###............", //
                   "..#...#............", //
                   "..#...#............", //
                   ".#...#.............", //
                   ".#...#...#...#...#.", //
                   "...................");
}

static void draw_centred(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_text_style style = {
        .font = fixed, .align = GLCD_ALIGN_CENTER, .vertical_align = GLCD_ALIGN_CENTER};
    glcd_text_box(s, glcd_area_of(0, 0, 96, 32), &style, GLCD_STR("Mixer"));
}

Test(text, alignment_keeps_to_the_cells_of_a_character_panel)
{
    for (int cells = 0; cells <= 1; cells++) {
        uint8_t buffer[96];
        glcd_surface *glass = new_canvas(96, 32);
        fake_panel panel = {.glass = glass->buffer};
        glcd_display_init(&panel.display, &fake_driver, 96, 32, buffer, sizeof buffer);
        if (cells) {
            glcd_display_use_cells(&panel.display);
        }
        cr_assert_eq(glcd_render(&panel.display, draw_centred, NULL), GLCD_OK);

        glcd_surface *expected = new_canvas(96, 32);
        glcd_text(expected, cells ? 30 : 33, cells ? 8 : 12, fixed, "Mixer");
        assert_same(glass, expected);
    }
}

/* The blank columns left and right of the ink in the top row. */
static void assert_margins(const glcd_surface *s, glcd_align align)
{
    int left = 0;
    int right = 0;
    while (!ink_at(s, left, 0)) {
        left++;
    }
    while (!ink_at(s, glcd_width(s) - 1 - right, 0)) {
        right++;
    }
    int error = align == GLCD_ALIGN_END ? right : right - left;
    cr_assert(error >= -1 && error <= 1, "margins of %d and %d", left, right);
}

Test(text, enlarged_text_is_aligned_by_its_ink)
{
    for (uint8_t scale = 2; scale <= 9; scale++) {
        for (int16_t width = 127; width <= 128; width++) {
            for (int align = GLCD_ALIGN_CENTER; align <= GLCD_ALIGN_END; align++) {
                glcd_text_style style = {.font = fixed, .scale = scale, .align = (glcd_align)align};
                glcd_surface *box = new_canvas(width, 8);
                glcd_text_box(box, glcd_frame_area(box), &style, GLCD_STR("HH"));
                assert_margins(box, style.align);

                glcd_surface *line = new_canvas(width, 8);
                glcd_styled_text(line, (int16_t)(width * align / 2), 0, &style, GLCD_STR("HH"));
                assert_margins(line, style.align);
            }
        }
    }
}

Test(text, the_tiny_n_has_no_bar_on_top)
{
    glcd_surface *s = new_canvas(15, 5);
    glcd_text(s, 0, 0, tiny, "HMNW");
    assert_picture(s,                 //
                   "#.#.#.#.#.#.#.#", //
                   "#.#.###.###.#.#", //
                   "###.###.###.###", //
                   "#.#.#.#.###.###", //
                   "#.#.#.#.#.#.#.#");
}
