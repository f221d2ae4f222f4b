/* The cases, accents and Latin spellings of the letters that the built-in fonts have. */
#include <hd44780/letters.h>

enum {
    FIRST_ACCENTED = u'À'
};

/* From À to ſ, without their marks. */
static const char latin_bases[] GLCD_FLASH =
    "AAAAAAACEEEEIIIIDNOOOOO OUUUUYTsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
    "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";

/* The same in pairs, for small letters elsewhere. The breve of й makes another letter. */
static const glcd_char other_bases[] GLCD_FLASH = u"șsțtάαέεήηίιόούυώωϊιϋυΐιΰυςσѐеёеѓгїіќкѝиўуґг";

/* Runs of capitals, whose small letters lie `distance` on. At 1 they take turns. */
static const struct {
    glcd_char first;
    uint8_t count, distance;
} cases[] GLCD_FLASH = {
    {u'А', 32, 32}, {'A', 26, 32}, {u'À', 31, 32}, {u'Ѐ', 16, 80}, {u'Α', 27, 32}, {u'Ά', 1, 38},
    {u'Έ', 3, 37},  {u'Ό', 1, 64}, {u'Ύ', 2, 63},  {u'Ā', 47, 1},  {u'Ĳ', 5, 1},   {u'Ĺ', 15, 1},
    {u'Ŋ', 45, 1},  {u'Ź', 5, 1},  {u'Ș', 3, 1},   {u'Ґ', 1, 1},
};

/* From α to ω, and from а to џ. A letter that loses its accent first has none. */
static const char greek[][MAX_SPELLING] GLCD_FLASH = {
    "a", "v", "g", "d", "e", "z", "i", "th", "i", "k",  "l",  "m", "n",
    "x", "o", "p", "r", "",  "s", "t", "y",  "f", "ch", "ps", "o",
};
static const char cyrillic[][MAX_SPELLING] GLCD_FLASH = {
    "a",  "b", "v",  "g",  "d",  "e",  "zh", "z", "i",  "j", "k",  "l",  "m",
    "n",  "o", "p",  "r",  "s",  "t",  "u",  "f", "h",  "c", "ch", "sh", {'s', 'c', 'h'},
    "\"", "y", "'",  "e",  "yu", "ya", "",   "",  "dj", "",  "ye", "dz", "i",
    "",   "j", "lj", "nj", "c",  "",   "",   "",  "dz",
};

bool glcd_private_is_letter(glcd_char c)
{
    return (glcd_char)((c | ('a' - 'A')) - 'a') <= 'z' - 'a' ||
           (c >= FIRST_ACCENTED && c <= u'ț' && c != u'×' && c != u'÷') ||
           (c >= FIRST_GREEK && c <= u'ґ' && c != u'\u0387');
}

/* What has no other case stays as it is. */
static glcd_char other_case(glcd_char c)
{
    for (uint8_t i = 0; i < GLCD_COUNT(cases) && c >= 'A'; i++) {
        uint8_t distance = glcd_flash_byte(&cases[i].distance);
        uint8_t count = glcd_flash_byte(&cases[i].count);
        glcd_char place = (glcd_char)(c - glcd_flash_word(&cases[i].first));
        if (place < count && (distance != 1 || place % 2 == 0)) {
            return (glcd_char)(c + distance);
        }
        if ((glcd_char)(place - distance) < count) {
            return (glcd_char)(c - distance);
        }
    }
    return c;
}

glcd_char glcd_private_small_letter(glcd_char c)
{
    glcd_char other = other_case(c);
    return other > c ? other : c;
}

static glcd_char without_accent(glcd_char c)
{
    if (c >= FIRST_ACCENTED && c <= u'ſ') {
        return glcd_flash_byte(&latin_bases[c - FIRST_ACCENTED]);
    }
    glcd_char small = glcd_private_small_letter(c);
    for (const glcd_char *pair = other_bases; glcd_flash_word(pair) != 0; pair += 2) {
        if (glcd_flash_word(pair) == small) {
            glcd_char base = glcd_flash_word(pair + 1);
            return small == c ? base : other_case(base);
        }
    }
    return c;
}

static uint8_t code_or_twin(const glcd_hd44780_rom *rom, glcd_char c)
{
    uint8_t code = glcd_private_rom_code(rom, c);
    return code != 0 ? code : glcd_private_rom_code(glcd_private_look_alikes, c);
}

uint8_t glcd_private_stand_in(const glcd_hd44780_rom *rom, glcd_char c)
{
    uint8_t code = glcd_private_rom_code(glcd_private_look_alikes, c);
    /* "10 MF" is not "10 μF". */
    if (code == 0 && c != u'μ') {
        code = code_or_twin(rom, other_case(c));
    }
    glcd_char base = code == 0 ? without_accent(c) : c;
    if (base == c) {
        return code;
    }
    code = code_or_twin(rom, base);
    return code != 0 ? code : code_or_twin(rom, other_case(base));
}

static glcd_char twin_of_latin(glcd_char c, bool is_greek)
{
    const glcd_hd44780_rom *run = glcd_private_look_alikes;
    for (uint8_t count; (count = glcd_flash_byte(&run->count)) != 0; run++) {
        glcd_char first = glcd_flash_word(&run->first);
        glcd_char place = (glcd_char)(c - glcd_flash_byte(&run->code));
        if (place < count && (first < FIRST_CYRILLIC) == is_greek) {
            return (glcd_char)(first + place);
        }
    }
    return c;
}

spelling glcd_private_spell(glcd_char c, bool is_greek)
{
    c = glcd_private_small_letter(without_accent(twin_of_latin(c, is_greek)));
    spelling spelt = {{(char)(c < 0x80 ? c : '?')}, 1, 0};
    if (c >= u'α' && c <= u'ω') {
        glcd_flash_copy(spelt.ascii, greek[c - u'α'], MAX_SPELLING);
    } else if (c >= u'а' && c <= u'џ') {
        glcd_flash_copy(spelt.ascii, cyrillic[c - u'а'], MAX_SPELLING);
    }
    while (spelt.length < MAX_SPELLING && spelt.ascii[spelt.length] != '\0') {
        spelt.length++;
    }
    spelt.alone = spelt.ascii[spelt.ascii[0] == 'y' && spelt.length > 1];
    return spelt;
}
