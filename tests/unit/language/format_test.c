/* The calls of <glcdkit/language.h>, on a catalogue that is written by hand from the format. */
#include <criterion/criterion.h>
#include <glcdkit/language.h>

GLCD_TEXTS_V1(keys) = "Open\0valve\4Open\0Poison\0Gift\0Idle\0day\0hour\0a|b";
GLCD_BUCKETS_V1(key_buckets) = {keys, keys + sizeof keys};
GLCD_TEXTS_V1(texts) = "Öffnen\0Offen\0Gift\0Geschenk\0\0one\0\5few\0\5many\0Stunde\0\5\0c|d\0";
GLCD_BUCKETS_V1(text_buckets) = {texts, texts + sizeof texts - 1};
GLCD_ARRAY_V1(uint8_t, forms) = {2, 3, /* 0 and 1: */ 2, 0, /* from 2 on: */ 1, 2, 2};
GLCD_DEFINE_LANGUAGE_V1(sample) = GLCD_LANGUAGE_V1(1, key_buckets, text_buckets, forms);

#define SHOWS(string, expected) cr_assert_str_eq((string).bytes, expected)

static void choose_sample(void)
{
    glcd_set_language(&sample);
}

TestSuite(language, .init = choose_sample);

Test(language, null_is_the_language_of_the_source)
{
    cr_assert_eq(glcd_get_language(), &sample);
    SHOWS(GLCD_TR("Open"), "Öffnen");
    glcd_set_language(NULL);
    SHOWS(GLCD_TR("Open"), "Open");
    SHOWS(GLCD_TR_CONTEXT("valve", "Open"), "Open");
    SHOWS(GLCD_TR_PLURAL("day", "days", 1), "day");
    SHOWS(GLCD_TR_PLURAL("day", "days", 0), "days");
    SHOWS(glcd_source_text(GLCD_STR("Open")), "Open");
    cr_assert_null(glcd_private_translate_name("Open|Idle"));
}

Test(language, only_a_whole_key_in_flash_is_translated)
{
    SHOWS(GLCD_TR("Ope"), "Ope");
    SHOWS(GLCD_TR("Opens"), "Opens");
    SHOWS(GLCD_TR("Open|"), "Open|");
    SHOWS(GLCD_TR("valve"), "valve");
    SHOWS(GLCD_TR(""), "");
    SHOWS(GLCD_TR("Idle"), "Idle");
    SHOWS(GLCD_TR("a|b"), "c|d");
    SHOWS(glcd_translate(glcd_ram_string("Open")), "Open");
    cr_assert_null(glcd_translate(glcd_flash_string(NULL)).bytes);
    cr_assert_null(glcd_source_text(glcd_flash_string(NULL)).bytes);
}

Test(language, a_context_is_part_of_the_key)
{
    SHOWS(GLCD_TR_CONTEXT("valve", "Open"), "Offen");
    SHOWS(GLCD_TR_CONTEXT("door", "Open"), "Open");
    SHOWS(GLCD_TR_CONTEXT("", "Open"), "Open");
}

Test(language, each_name_of_a_choice_is_a_message)
{
    static const char names[] GLCD_FLASH = "Open|Idle||Gift";
    cr_assert_str_eq(glcd_private_translate_name(names), "Öffnen");
    cr_assert_null(glcd_private_translate_name(names + 5));
    cr_assert_null(glcd_private_translate_name(names + 10));
    cr_assert_str_eq(glcd_private_translate_name(names + 11), "Geschenk");
}

Test(language, a_translation_is_not_translated_again)
{
    SHOWS(glcd_translate(GLCD_TR("Poison")), "Gift");
    SHOWS(GLCD_TR("Gift"), "Geschenk");
}

Test(language, the_forms_repeat_with_their_period)
{
    static const char *const expected[] = {"many", "one", "few", "many", "many", "few"};
    for (uint32_t count = 0; count < GLCD_COUNT(expected); count++) {
        SHOWS(GLCD_TR_PLURAL("day", "days", count), expected[count]);
    }
    SHOWS(GLCD_TR_PLURAL("day", "days", UINT32_MAX - 1), "few");
    SHOWS(GLCD_TR("day"), "one");
}

Test(language, a_form_that_is_missing_is_never_another_message)
{
    SHOWS(GLCD_TR_PLURAL("hour", "hours", 1), "Stunde");
    SHOWS(GLCD_TR_PLURAL("hour", "hours", 2), "hours");
    SHOWS(GLCD_TR_PLURAL("Open", "Opens", 3), "Öffnen");
    SHOWS(GLCD_TR_PLURAL("week", "weeks", 3), "weeks");
}

Test(language, a_plain_translation_leads_back_to_its_source)
{
    SHOWS(glcd_source_text(GLCD_TR("Open")), "Open");
    SHOWS(glcd_source_text(GLCD_TR("Poison")), "Poison");
    SHOWS(glcd_source_text(GLCD_TR("a|b")), "a|b");
    SHOWS(glcd_source_text(GLCD_STR("Gift")), "Gift");
    SHOWS(glcd_source_text(glcd_flash_string(GLCD_TR("Poison").bytes + 1)), "ift");
    SHOWS(glcd_source_text(GLCD_TR_CONTEXT("valve", "Open")), "Offen");
    SHOWS(glcd_source_text(GLCD_TR_PLURAL("day", "days", 1)), "one");
    SHOWS(glcd_source_text(GLCD_TR_PLURAL("day", "days", 3)), "many");
}
