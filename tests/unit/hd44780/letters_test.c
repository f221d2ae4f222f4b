/* Text on a surface whose letters are more than the slots. */
#include <hd44780/letters.h> /* ahead of the rig, whose `lcd` its parameters would shadow */

#include "picture.h"

#include <glcdkit.h>
#include <glcdkit/fonts.h>
#include <locale.h>
#include <string.h>
#include <support/random.h>
#include <wctype.h>

TestSuite(letters, .fini = stop);

static const glcd_font *const font = &glcd_font_5x7_all;

static void start_with(glcd_model_rom rom, bool strip)
{
    rig_start((rig_setup){.panel = "20x4", .model.rom = rom});
    rig.options.rom_font = font;
    init(&rig.bus, strip);
}

/* A '|' starts the next row. */
static picture picture_of(const char *text)
{
    picture frame = {0};
    glcd_string rest = glcd_ram_string(text);
    int cell = 0;
    int row = 0;
    for (glcd_char c; (c = glcd_next_char(&rest)) != 0;) {
        if (c == '|') {
            cell = ++row * 20;
        } else {
            set_char(&frame, cell++, c);
        }
    }
    return frame;
}

static void expect_shown(glcd_model_rom rom, const char *drawn, const char *shown)
{
    start_with(rom, true);
    picture frame = picture_of(drawn);
    picture expected = picture_of(shown);
    render(draw_picture, &frame);
    cr_expect_eq(wrong_cells(&expected), 0, "%s gave %s", drawn, rig_text());
    cr_expect_eq(glcd_hd44780_approximated(&lcd) == 0,
                 strcmp(drawn, shown) == 0 || rom == GLCD_MODEL_ROM_CYRILLIC, "%s", drawn);
    cr_expect_eq(render(draw_picture, &frame), 0, "%s is sent again", drawn);
}

Test(letters, the_cyrillic_rom_has_all_of_russian)
{
    expect_shown(GLCD_MODEL_ROM_CYRILLIC,
                 "АБВГДЕЁЖЗИЙКЛМНОПРСТ|УФХЦЧШЩЪЫЬЭЮЯ|абвгдеёжзийклмнопрст|уфхцчшщъыьэюя",
                 "АБВГДЕЁЖЗИЙКЛМНОПРСТ|УФХЦЧШЩЪЫbЭЮЯ|абвгдеёжзийклмнопpст|yфхцчшщъыьэюя");
    cr_assert_eq(lcd.slot_count, 0);
    cr_assert_eq(glcd_model_code_at(rig.model, 1, 0), 0xA0);
    cr_assert_eq(glcd_model_code_at(rig.model, 12, 3), 0xC7);
    cr_assert_eq(glcd_model_code_at(rig.model, 6, 3), 0xE6);
}

Test(letters, eight_are_exact)
{
    expect_shown(GLCD_MODEL_ROM_A00, "Журнал|Часы", "Журнал|Часы");
}

Test(letters, a_twin_or_the_other_case_gives_way_to_a_letter_that_has_neither)
{
    expect_shown(GLCD_MODEL_ROM_A00, "Промывка|Журнал|Часы|Антизамерзание",
                 "ПроMыBKа|ЖyрHал|Часы|АHTизаMерзаHие");
    expect_shown(GLCD_MODEL_ROM_A02, "Промывка|Журнал|Сеть", "Промывка|ЖурнаЛ|СеTь");
}

Test(letters, both_cases_share_a_slot)
{
    expect_shown(GLCD_MODEL_ROM_A00, "Дд бгжзилп|Ж", "ДД бгжзилп|ж");
}

Test(letters, an_accent_goes_last)
{
    expect_shown(GLCD_MODEL_ROM_A00, "ąćęłńóśź żÄÑéØ", "ąćęłńóśź zäñeO");
    expect_shown(GLCD_MODEL_ROM_A02, "ąćęłńśźż čЌї", "ąćęłńśźż cKï");
}

Test(letters, a_word_that_cannot_be_shown_is_spelt_whole_and_takes_no_slot)
{
    expect_shown(GLCD_MODEL_ROM_A00, "бгдзилпы|Щёчка в  5|ЖУРНАЛ НОЧЬ|Сброс ф",
                 "бгдзилпы|Schechka B 5|ZHURNAL NOCH'|Сбpос f");
    expect_shown(GLCD_MODEL_ROM_A00, "бгдзилпф|ΨΗΦΙΟ Ψυχή", "бгдзилпф|PSIFIO Psychi");
}

Test(letters, without_room_each_letter_takes_one_cell)
{
    expect_shown(GLCD_MODEL_ROM_A00, "бгдзилпф|Южная чаша 12345 678",
                 "бгдзилпф|Uznaa casa 12345 678");
}

Test(letters, a_unit_is_not_spelt)
{
    start_with(GLCD_MODEL_ROM_CYRILLIC, true);
    picture frame = picture_of("γδθλξπσψ|10μF 4kΩ");
    render(draw_picture, &frame);
    cr_assert(rig_shows(0, 1, "10?F 4k?"));
}

Test(letters, they_get_slots_before_ornaments_and_lend_them_to_none)
{
    start_with(GLCD_MODEL_ROM_A00, true);
    picture frame = picture_of("|бгдзилпф|ф");
    for (int i = 0; i < 8; i++) {
        set_pattern(&frame, i, i);
    }
    frame.cells[40][0] ^= 0x80;
    render(draw_picture, &frame);
    cr_assert(rig_shows(0, 1, "бгдзилпф"));
    cr_assert_geq(glcd_model_code_at(rig.model, 0, 2), ' ');
    for (int i = 0; i < 8; i++) {
        cr_assert_geq(glcd_model_code_at(rig.model, i, 0), ' ');
    }
}

static void draw_menu(glcd_surface *s, void *menu)
{
    glcd_menu_draw(s, glcd_area_of(0, 0, 120, 32), font, menu);
}

Test(letters, the_marks_of_a_menu_give_way_as_signs)
{
    static bool on = true;
    static bool off;
    GLCD_MENU_TABLE(rows, GLCD_MENU_TOGGLE("бгдз", &on), GLCD_MENU_TOGGLE("илпф", &off),
                    GLCD_MENU_TOGGLE("On", &on));
    glcd_menu menu;
    glcd_menu_init(&menu, GLCD_STR(""), &rows);
    glcd_menu_update(&menu, (glcd_event){0});
    start_with(GLCD_MODEL_ROM_A00, true);
    render(draw_menu, &menu);
    expect_text(">0123              *| 4567              -| On                *|");
}

Test(letters, in_an_area_one_that_finds_no_slot_is_no_other_letter)
{
    start_with(GLCD_MODEL_ROM_A00, false);
    picture frame = picture_of("бгдзилпф");
    render(draw_picture, &frame);
    frame = picture_of("бгдзилпф|йт");
    ok(glcd_render_area(&lcd.display, glcd_area_of(0, 8, 120, 8), draw_picture, &frame));
    cr_assert(rig_shows(0, 0, "бгдзилпф") && rig_shows(0, 1, "?T"));
}

Test(letters, the_cases_are_those_of_the_c_library)
{
    cr_assert_not_null(setlocale(LC_CTYPE, "C.UTF-8"));
    for (glcd_char c = ' '; c < 0x2700; c++) {
        if (!glcd_find_glyph(font, c).found || c == u'ª' || c == u'º' || c == u'µ' || c == 0x2126) {
            continue;
        }
        cr_expect_eq(glcd_private_is_letter(c), iswalpha(c) != 0, "U+%04X", c);
        if (iswalpha(c) && c != u'İ' && c != u'Ÿ') {
            cr_expect_eq(glcd_private_small_letter(c), towlower(c), "U+%04X", c);
        }
        if (iswalpha(c)) {
            char alone = glcd_private_spell(c, false).alone;
            cr_expect(is_plain((uint8_t)alone) && alone != '?', "U+%04X", c);
        }
    }
}

/* Each Russian letter, and what may show in its place: another case, a twin, or its spelling. */
static const char *const russian[] = {
    "аАAa", "бБb", "вВv", "гГg", "дДd",  "еЕe",  "жЖz",  "зЗz", "иИi",  "йЙj", "кКk",
    "лЛl",  "мМm", "нНn", "оОo", "пПp",  "рРpr", "сСs",  "тТt", "уУyu", "фФf", "хХh",
    "цЦc",  "чЧc", "шШs", "щЩs", "ъЪ\"", "ыЫy",  "ьЬb'", "эЭe", "юЮu",  "яЯa",
};

static bool may_show(const char *allowed, const uint8_t *columns)
{
    glcd_string rest = glcd_ram_string(allowed);
    for (glcd_char c; (c = glcd_next_char(&rest)) != 0;) {
        glcd_char capital = c >= 'a' && c <= 'z' ? (glcd_char)(c - 'a' + 'A') : c;
        if (memcmp(glcd_find_glyph(font, c).columns, columns, 5) == 0 ||
            memcmp(glcd_find_glyph(font, capital).columns, columns, 5) == 0) {
            return true;
        }
    }
    return false;
}

/* No two blanks stand together, so no word can grow, and each cell can be judged alone. */
static picture any_text(uint32_t *seed, const char **allowed)
{
    picture frame = {0};
    for (int cell = 0; cell < 80; cell++) {
        int kind = random_between(seed, 0, 9);
        allowed[cell] = NULL;
        if (kind == 0) {
            set_pattern(&frame, cell, random_between(seed, 0, 5));
        } else if (kind < 3 && cell % 2 == 0) {
            allowed[cell] = " ";
        } else {
            int index = random_between(seed, 0, 31);
            allowed[cell] = russian[index];
            set_char(&frame, cell, (glcd_char)((kind == 3 ? u'А' : u'а') + index));
        }
    }
    return frame;
}

Test(letters, none_is_ever_shown_as_another_whatever_came_before)
{
    uint32_t seed = 27;
    for (int round = 0; round < 60; round++) {
        const char *allowed[80];
        glcd_model_rom rom = (glcd_model_rom)(round % 3);
        start_with(rom, round % 2);
        picture frame = any_text(&seed, allowed);
        render(draw_picture, &frame);
        picture first = on_glass();
        for (int cell = 0; cell < 80; cell++) {
            cr_assert(!allowed[cell] || may_show(allowed[cell], first.cells[cell]),
                      "round %d, cell %d is not %s: %s", round, cell, allowed[cell], rig_text());
        }
        picture other = any_text(&seed, allowed);
        render(draw_picture, &other);
        render(draw_picture, &frame);
        cr_assert_eq(wrong_cells(&first), 0, "round %d", round);

        render(draw_picture, &other);
        while (glcd_render_step(&lcd.display, draw_picture, &frame, 8) == GLCD_MORE) {
        }
        cr_assert_eq(wrong_cells(&first), 0, "round %d, in steps", round);
    }
}
