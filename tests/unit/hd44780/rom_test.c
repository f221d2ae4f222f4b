/* Unicode on the text layer: from the ROM, or from a font through CGRAM. */
#include "rig.h"

#include <glcdkit/fonts.h>
#include <glcdkit/text.h>

TestSuite(rom, .fini = rig_stop);

static glcd_chars lcd;
static uint8_t copy[GLCD_CHARS_COPY_BYTES(16, 2)];

static void start(glcd_model_rom rom, const glcd_font *font)
{
    rig_start((rig_setup){.model.rom = rom});
    ok(glcd_chars_init(&lcd, &rig.bus, &rig.options, copy, sizeof copy));
    ok(glcd_chars_set_font(&lcd, font));
}

Test(rom, the_codes_of_the_datasheet)
{
    start(GLCD_MODEL_ROM_A00, NULL);
    ok(glcd_chars_print(&lcd, "°µΩäöüß→←÷π█¥ｱ\nÄ↑±\\~"));
    expect_text("\xDF\xE4\xF4\xE1\xEF\xF5\xE2\x7E\x7F\xFD\xF7\xFF\x5C\xB1|?????");
    start(GLCD_MODEL_ROM_A02, NULL);
    ok(glcd_chars_print(&lcd, "°µΩäöüÄÖÜß→←↑↓\n±÷π█\\~"));
    expect_text("\xB0\xB5\x9A\xE4\xF6\xFC\xC4\xD6\xDC\xDF\x1A\x1B\x18\x19|\xB1\xF7\x93?\\~");
}

Test(rom, every_mapped_character_of_the_font_looks_like_itself)
{
    for (glcd_model_rom rom = GLCD_MODEL_ROM_A00; rom <= GLCD_MODEL_ROM_A02; rom++) {
        start(rom, NULL);
        int mapped = 0;
        for (glcd_char c = ' '; c < 0x2700; c++) {
            if (!glcd_find_glyph(&glcd_font_5x7_all, c).found) {
                continue;
            }
            char two[] = {(char)(0xC0 | c >> 6), (char)(0x80 | (c & 63)), 0};
            char three[] = {(char)(0xE0 | c >> 12), (char)(0x80 | (c >> 6 & 63)), two[1], 0};
            char one[] = {(char)c, 0};
            const char *text = c < 0x80 ? one : c < 0x800 ? two : three;
            ok(glcd_chars_go_to(&lcd, 0, 0));
            ok(glcd_chars_print(&lcd, text));
            if (glcd_model_code_at(rig.model, 0, 0) != '?') {
                mapped++;
                cr_expect(rig_shows(0, 0, text), "%s on ROM %d", text, rom);
            }
        }
        cr_assert_gt(mapped, rom == GLCD_MODEL_ROM_A00 ? 110 : 220);
    }
}

Test(rom, bad_bytes_give_one_placeholder_each)
{
    start(GLCD_MODEL_ROM_A00, NULL);
    ok(glcd_chars_print(&lcd, "a\xB0z\xE2\x82z\t😀z\xC3"));
    expect_text("a?z?z ?z?|");
    ok(glcd_chars_print(&lcd, NULL));
}

Test(rom, a_table_of_the_callers)
{
    static const glcd_hd44780_rom table[] = {{0x0411, 0xA0, 2}, {0, 0, 0}};
    rig_start((rig_setup){0});
    ok(glcd_chars_init(&lcd, &rig.bus, &(glcd_hd44780_options){.rom = table}, NULL, 0));
    ok(glcd_chars_print(&lcd, "aБВГ{"));
    expect_text("a\xA0\xA1??|");
    expect_status(GLCD_BAD_SETUP, glcd_chars_set_font(&lcd, &glcd_font_5x7));
}

Test(rom, a_font_makes_up_for_either_rom)
{
    for (glcd_model_rom rom = GLCD_MODEL_ROM_A00; rom <= GLCD_MODEL_ROM_A02; rom++) {
        start(rom, &glcd_font_5x7_latin);
        ok(glcd_chars_print(&lcd, "30°C æøå \\~█ æ€"));
        cr_assert(rig_shows(0, 0, "30°C æøå \\~█ æ€"));
    }
}

Test(rom, look_alikes_take_no_slot)
{
    start(GLCD_MODEL_ROM_A00, &glcd_font_5x7_cyrillic);
    ok(glcd_chars_print(&lcd, "СТАРТ"));
    expect_text("CTAPT|");
}

Test(rom, borrowing_spares_defined_and_shown_slots)
{
    static const uint8_t glyph[8] = {1, 2, 3, 4, 5, 6, 7, 8};
    start(GLCD_MODEL_ROM_A00, &glcd_font_5x7_latin);
    ok(glcd_chars_define_glyph(&lcd, 7, glyph));
    ok(glcd_chars_print(&lcd, "àáâãåæçèà"));
    cr_assert(rig_shows(0, 0, "àáâãåæç?à"));
    ok(glcd_chars_go_to(&lcd, 1, 0));
    ok(glcd_chars_print(&lcd, "è \néê"));
    cr_assert(rig_shows(0, 0, "àè ãåæç?à") && rig_shows(0, 1, "é?"));
    cr_assert_arr_eq(&rig_chip(0)->cgram[56], glyph, 8);
}

Test(rom, text_as_people_paste_it)
{
    static const char text[] = "\uFEFFa\tb\u00A0c\u2009d\u3000e\u0301\u200B\u00ADf\r\ng\u202Fh\r\n";
    static const glcd_font *const fonts[] = {NULL, &glcd_font_5x7_all};
    for (int run = 0; run < 8; run++) {
        start(run & 1 ? GLCD_MODEL_ROM_A02 : GLCD_MODEL_ROM_A00, fonts[run / 2 % 2]);
        glcd_utf8_decoder decoder = {0};
        if (run & 4) {
            ok(glcd_chars_print(&lcd, text));
        }
        for (const char *byte = text; *byte != 0 && !(run & 4); byte++) {
            ok(glcd_private_chars_put_byte(&lcd, &decoder, *byte));
        }
        ok(glcd_chars_put(&lcd, 0x200D));
        ok(glcd_chars_put(&lcd, 'A'));
        expect_text("A b c d ef|g h");
    }
}

Test(rom, a_full_row_and_crlf_skip_no_row)
{
    start(GLCD_MODEL_ROM_A00, NULL);
    ok(glcd_chars_print(&lcd, "0123456789abcdef\u200B\r\nnext"));
    expect_text("0123456789abcdef|next");
}

static glcd_utf8_decoder stream;

static void stream_text(const char *text)
{
    for (; *text != 0; text++) {
        ok(glcd_private_chars_put_byte(&lcd, &stream, *text));
    }
}

Test(rom, half_a_character_stays_behind_when_the_cursor_moves)
{
    start(GLCD_MODEL_ROM_A00, NULL);
    stream_text("20\xDF");
    ok(glcd_chars_go_to(&lcd, 0, 1));
    stream_text("on\xE2\x82");
    ok(glcd_chars_move_cursor(&lcd, 1));
    stream_text("x\xC2");
    ok(glcd_chars_home(&lcd));
    stream_text("\xB0");
    expect_text("?0?|on? x?");

    stream_text("\xDF");
    ok(glcd_chars_clear(&lcd));
    stream_text("a\xDF");
    ok(glcd_chars_clear_to_end(&lcd));
    stream_text("b\xDF");
    ok(glcd_chars_print(&lcd, "\n"));
    stream_text("c\xC2");
    ok(glcd_chars_set_backlight(&lcd, 9));
    stream_text("\xB0");
    expect_text("a?b|c\xDF");
}

Test(rom, look_alikes_without_a_font_where_they_are_asked_for)
{
    start(GLCD_MODEL_ROM_A00, NULL);
    ok(glcd_chars_print(&lcd, "Со"));
    glcd_chars_set_look_alikes(&lcd, true);
    ok(glcd_chars_print(&lcd, "СТАРТ роса Ж\nΑΒΜΝΩ ον"));
    glcd_chars_set_look_alikes(&lcd, false);
    ok(glcd_chars_print(&lcd, "Α"));
    expect_text("??CTAPT poca ?|ABMN\xF4 ov?");
}

Test(rom, every_look_alike)
{
    rig_start((rig_setup){.panel = "40x2"});
    ok(glcd_chars_init(&lcd, &rig.bus, &rig.options, NULL, 0));
    glcd_chars_set_look_alikes(&lcd, true);
    ok(glcd_chars_print(&lcd, "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΤΥΦΧΨνο\nАБВГЕКЛМНОПРСТУХЅІЈабеорстухѕії ј"));
    expect_text("AB??EZH?IK?MN?O?PTY?X?vo|A?B?EK?MHO?PCT?XSIJa?eopc?yxsi? j");
}

Test(rom, the_short_way_for_literals_takes_just_what_every_rom_has)
{
    for (int run = 0; run < 2; run++) {
        start(run ? GLCD_MODEL_ROM_A02 : GLCD_MODEL_ROM_A00, NULL);
        for (const char *c = &GLCD_PRIVATE_PLAIN[1]; *c != 0; c++) {
            const char text[] = {'\n', *c, '\n', 0};
            ok(glcd_private_chars_print_plain(&lcd, glcd_ram_string(text)));
            cr_assert(rig_shows(0, 1, (const char[]){*c, 0}), "%c", *c);
        }
    }
}
