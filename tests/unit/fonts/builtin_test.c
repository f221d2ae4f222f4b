/* What fonts.h promises of the built-in fonts, and what keeps them legible. */
#include <criterion/criterion.h>
#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <string.h>

#define LATIN "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ"
#define CENTRAL_EUROPEAN "ĂăĄąĆćČčĎďđĘęĚěĹĺĽľŁłŃńŇňŐőŔŕŘřŚśŠšŤťŮůŰűŹźŻżŽžȘșȚț"
#define BALTIC_AND_TURKISH "ĀāĒēĖėĢģĪīĮįĶķĻļŅņŪūŲųĞğİıŞş"
#define GREEK                                                                                      \
    "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ"                           \
    "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ"
#define CYRILLIC                                                                                     \
    "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЂЃЄЅІЇЈЉЊЋЌЎЏҐ" \
    "абвгдеёжзийклмнопрстуфхцчшщъыьэюяђѓєѕіїјљњћќўџґ"
#define ASCII                                                                                      \
    " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`"                          \
    "abcdefghijklmnopqrstuvwxyz{|}~"

static bool look_alike(const glcd_font *font, glcd_char a, glcd_char b)
{
    glcd_glyph first = glcd_find_glyph(font, a);
    glcd_glyph second = glcd_find_glyph(font, b);
    size_t pages = (glcd_font_height(font) + 7U) / 8;
    return first.width == second.width &&
           memcmp(first.columns, second.columns, first.width * pages) == 0;
}

/* Each character is there, and differs from all the others and from the placeholder. */
static void expect_distinct(const glcd_font *font, const char *characters)
{
    glcd_string rest = glcd_ram_string(characters);
    for (glcd_char a; (a = glcd_next_char(&rest));) {
        cr_expect_not(look_alike(font, a, GLCD_BAD_CHAR), "U+%04X is a placeholder", a);
        glcd_string others = rest;
        for (glcd_char b; (b = glcd_next_char(&others));) {
            if (look_alike(font, a, b)) {
                cr_expect_fail("U+%04X looks like U+%04X", a, b);
            }
        }
    }
}

Test(builtin, every_character_can_be_told_from_the_others)
{
    expect_distinct(&glcd_font_5x7, ASCII "°µ±Ω");
    expect_distinct(&glcd_font_5x7_latin, ASCII LATIN CENTRAL_EUROPEAN BALTIC_AND_TURKISH "€←→█…");
    expect_distinct(&glcd_font_5x7_greek, GREEK "0123456789");
    expect_distinct(&glcd_font_5x7_cyrillic, CYRILLIC "0123456789");
    expect_distinct(&glcd_font_ui, ASCII LATIN CENTRAL_EUROPEAN BALTIC_AND_TURKISH "°µ±Ω€←→█…");
    expect_distinct(&glcd_font_ui, GREEK "0123456789");
    expect_distinct(&glcd_font_ui, CYRILLIC "0123456789");
    expect_distinct(&glcd_font_tiny, ASCII "°");
    expect_distinct(&glcd_font_sans_latin, ASCII LATIN "°µ±Ω");
    expect_distinct(&glcd_font_digits, "0123456789 +-.,:%°ACFHVWhkmszΩ");
    expect_distinct(&glcd_font_digits_large, "0123456789 +-.,:%°ACFHVWhkmszΩ");
}

static void expect_width_of_zero(const glcd_font *font, const char *characters)
{
    for (const char *c = characters; *c; c++) {
        cr_expect_eq(glcd_char_width(font, (glcd_char)*c), glcd_char_width(font, '0'), "%c", *c);
    }
}

Test(builtin, numbers_stand_still)
{
    expect_width_of_zero(&glcd_font_ui, "123456789");
    expect_width_of_zero(&glcd_font_sans, "123456789");
    expect_width_of_zero(&glcd_font_digits, "123456789 +-");
    expect_width_of_zero(&glcd_font_digits_large, "123456789 +-");
}

Test(builtin, the_ui_font_has_descenders_and_saves_a_fifth_of_the_width)
{
    for (const char *c = "gjpqy"; *c; c++) {
        glcd_glyph glyph = glcd_find_glyph(&glcd_font_ui, (glcd_char)*c);
        uint8_t rows = 0;
        for (uint8_t i = 0; i < glyph.width; i++) {
            rows |= glyph.columns[i];
        }
        cr_expect_neq(rows >> glcd_font_ascent(&glcd_font_ui), 0, "%c", *c);
    }
    const char *labels = "Werkseinstellungen Сброс настроек";
    cr_expect_leq(5 * glcd_text_width(&glcd_font_ui, labels),
                  4 * glcd_text_width(&glcd_font_5x7_all, labels));
}

Test(builtin, the_5x7_fonts_fit_a_character_panel)
{
    cr_expect_null(glcd_font_5x7_all.starts);
    cr_expect_eq(glcd_font_pitch(&glcd_font_5x7_all), 6);
    cr_expect_eq(glcd_font_height(&glcd_font_5x7_all), 8);
    cr_expect_eq(glcd_font_5x7.ranges[0].first, ' ');
    cr_expect_eq(glcd_font_5x7.ranges[0].count, 95);
    for (size_t column = 0; column < (size_t)5 * (1 + 95); column++) {
        cr_expect_lt(glcd_font_5x7.columns[column], 0x80, "the cursor's row has ink");
    }
}

Test(builtin, extended_fonts_share_their_base)
{
    const glcd_font *extended[] = {&glcd_font_5x7_latin, &glcd_font_5x7_greek,
                                   &glcd_font_5x7_cyrillic, &glcd_font_5x7_all};
    for (size_t i = 0; i < GLCD_COUNT(extended); i++) {
        cr_expect_eq(extended[i]->base, &glcd_font_5x7);
        cr_expect_gt(extended[i]->ranges[0].first, '~');
    }
    cr_expect_eq(glcd_font_sans_latin.base, &glcd_font_sans);
}
