#include <unit/widgets/canvas.h>

static canvas c;

#define expect_area(area, ...)                                                                     \
    do {                                                                                           \
        glcd_area got = (area), wanted = {__VA_ARGS__};                                            \
        cr_expect_arr_eq(&got, &wanted, sizeof got, "%d, %d, %dx%d", got.x, got.y, got.width,      \
                         got.height);                                                              \
    } while (0)

Test(layout, cuts_come_off_each_side)
{
    glcd_area area = {10, 20, 100, 50};
    expect_area(glcd_cut_top(&area, 5), 10, 20, 100, 5);
    expect_area(glcd_cut_left(&area, 7), 10, 25, 7, 45);
    expect_area(glcd_cut_bottom(&area, 15), 17, 55, 93, 15);
    expect_area(glcd_cut_right(&area, 3), 107, 25, 3, 30);
    expect_area(area, 17, 25, 90, 30);
    expect_area(glcd_center_in(area, 10, 10), 57, 35, 10, 10);
}

Test(layout, a_cut_takes_no_more_than_is_there)
{
    glcd_area area = {0, 0, 20, 10};
    expect_area(glcd_cut_top(&area, -3), 0, 0, 20, 0);
    expect_area(glcd_cut_right(&area, 99), 0, 0, 20, 10);
    expect_area(glcd_cut_left(&area, 1), 0, 0, 0, 10);
}

Test(layout, rows_and_columns_keep_to_the_cells)
{
    glcd_surface *s = canvas_of_cells(&c, 20, 2);
    glcd_area rest = glcd_frame_area(s);
    expect_area(glcd_column(s, rest, 2, 3), 72, 0, 36, 16);
    cr_expect_eq(glcd_column(s, rest, 3, 3).width, 0);
    cr_expect_eq(glcd_column(s, rest, 0, 0).width, 0);
    expect_area(glcd_cut_row(s, &rest, &glcd_font_5x7), 0, 0, 120, 8);

    s = canvas_of_pixels(&c, 128, 25);
    rest = glcd_frame_area(s);
    expect_area(glcd_column(s, rest, 2, 3), 84, 0, 42, 25);
    expect_area(glcd_cut_row(s, &rest, &glcd_font_5x7), 0, 0, 128, 10);
    expect_area(glcd_cut_row(s, &rest, &glcd_font_5x7), 0, 10, 128, 10);
    expect_area(glcd_cut_row(s, &rest, &glcd_font_5x7), 0, 20, 128, 0);
}

Test(layout, a_label_gives_way_to_its_value)
{
    glcd_surface *s = canvas_of_cells(&c, 12, 4);
    glcd_area rest = glcd_frame_area(s);
    const glcd_font *font = &glcd_font_5x7;
    glcd_label(s, glcd_cut_row(s, &rest, font), font, GLCD_ALIGN_CENTER, GLCD_STR("Tank"));
    glcd_label(s, glcd_cut_row(s, &rest, font), font, GLCD_ALIGN_END, GLCD_STR("full"));
    glcd_label_value(s, glcd_cut_row(s, &rest, font), font, GLCD_STR("Flow"), GLCD_STR("12"));
    glcd_label_value(s, rest, font, GLCD_STR("Temperature"), GLCD_STR("1250"));
    expect_row(&c, 0, "    Tank    ");
    expect_row(&c, 1, "        full");
    expect_row(&c, 2, "Flow      12");
    expect_row(&c, 3, "Temperat1250");
}

Test(layout, a_label_keeps_its_descenders_in_any_area_as_high_as_the_font)
{
    glcd_text(canvas_of_pixels(&c, 64, 64), 0, 0, &glcd_font_sans, "Agjpy");
    int whole = canvas_count(&c, canvas_area(&c));
    for (int16_t height = glcd_font_height(&glcd_font_sans); height < 40; height++) {
        glcd_area area = {3, 5, 50, height};
        glcd_label(canvas_of_pixels(&c, 64, 64), area, &glcd_font_sans, GLCD_ALIGN_START,
                   GLCD_STR("Agjpy"));
        cr_expect_eq(canvas_count(&c, area), whole, "%d high", height);
    }
}

Test(layout, a_quantity_loses_whole_characters_of_a_unit_that_is_too_long)
{
    glcd_digits digits;
    cr_expect_str_eq(glcd_quantity_string(&digits, -215, 1, GLCD_STR("°C")).bytes, "-21.5°C");
    cr_expect_str_eq(glcd_quantity_string(&digits, 7, 0, glcd_ram_string(NULL)).bytes, "7");
    cr_expect_str_eq(glcd_quantity_string(&digits, INT32_MIN, 1, GLCD_STR("µµµµµ")).bytes,
                     "-214748364.8µµµµ");
}

Test(layout, an_area_is_filled_or_outlined)
{
    glcd_area area = {3, 5, 10, 7};
    glcd_fill_area(canvas_of_pixels(&c, 64, 64), area);
    cr_expect_eq(canvas_count(&c, area), 70);
    cr_expect_eq(canvas_count(&c, canvas_area(&c)), 70);

    glcd_outline_area(canvas_of_pixels(&c, 64, 64), area);
    cr_expect_eq(canvas_count(&c, area), 30);
    cr_expect_eq(canvas_count(&c, glcd_area_of(4, 6, 8, 5)), 0);
    cr_expect_eq(canvas_count(&c, canvas_area(&c)), 30);
}

Test(layout, a_number_is_labelled_with_its_decimals_and_unit)
{
    glcd_surface *s = canvas_of_cells(&c, 12, 1);
    glcd_label_number(s, glcd_frame_area(s), &glcd_font_5x7, GLCD_ALIGN_END, -215, 1,
                      GLCD_STR(" V"));
    expect_row(&c, 0, "     -21.5 V");
}
