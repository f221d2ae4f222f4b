/*
 * Shares out the wishes of a frame so that its text can be read.
 *
 * A letter is needy if the ROM has no stand-in for it. Words are taken in reading order, and a word
 * keeps its alphabet while the needy letters so far, in either case, are no more than the slots.
 * Otherwise it is spelt in Latin. A wish gives way to a later one that ranks higher.
 */
#include <hd44780/letters.h>

enum {
    MAX_COLUMNS = 40
};

typedef enum rank {
    ORNAMENT,
    HAS_STAND_IN,
    NEEDY
} GLCD_ONE_BYTE rank;

typedef struct letter {
    glcd_char c;  /* or a plain character, or 0 */
    uint8_t code; /* of the ROM: the character itself, its stand-in, or 0 */
    bool is_exact;
} letter;

typedef struct row {
    glcd_hd44780 *lcd;
    cell_state *next;     /* the first cell that has not been given anything */
    uint8_t shift;        /* how far longer spellings have pushed what follows */
    bool knows_wishes;    /* they are recognised only when a letter needs one */
    letter wished[SLOTS]; /* as small letters */
    uint8_t count;
    letter letters[MAX_COLUMNS];
} row;

static letter letter_of(const glcd_hd44780 *lcd, const uint8_t *columns)
{
    sighting seen = glcd_private_recognise(&lcd->sight, columns);
    letter l = {seen.c, seen.code, seen.code != 0};
    if (!l.is_exact && glcd_private_is_letter(l.c)) {
        l.code = glcd_private_stand_in(lcd->sight.rom, l.c);
    }
    return l;
}

static letter as_small(letter l)
{
    l.c = glcd_private_small_letter(l.c);
    return l;
}

static uint8_t find_letter(const letter *letters, uint8_t count, glcd_char c)
{
    uint8_t i = 0;
    while (i < count && letters[i].c != c) {
        i++;
    }
    return i;
}

static void learn_wishes(row *r)
{
    for (uint8_t i = 0; i < r->lcd->wish_count && !r->knows_wishes; i++) {
        r->wished[i] = as_small(letter_of(r->lcd, r->lcd->wishes[i].columns));
    }
    r->knows_wishes = true;
}

/* Of a needy letter in both cases, the earlier wish stands in for the later. */
static rank rank_of(const row *r, letter small, uint8_t earlier_wishes)
{
    if (!glcd_private_is_letter(small.c)) {
        return ORNAMENT;
    }
    bool is_wished = find_letter(r->wished, earlier_wishes, small.c) < earlier_wishes;
    return small.code != 0 || is_wished ? HAS_STAND_IN : NEEDY;
}

/* `choice` is a code of the ROM or the index of a wish. */
static void give(glcd_hd44780 *lcd, cell_state *cell, uint8_t choice, bool is_exact)
{
    lcd->pending |= marks_of_change(cell);
    uint8_t marks = (uint8_t)((cell->marks & (UNSENT | LEAVING)) | (is_exact ? 0 : APPROXIMATED));
    if (choice < SLOTS) {
        cell->marks = marks | WISHING | choice;
    } else {
        settle(cell, choice, marks);
    }
}

static uint8_t stand_in_for(const row *r, letter small)
{
    return small.code != 0 ? small.code : find_letter(r->wished, SLOTS, small.c);
}

/* Puts a letter in the place of a wish, whose cells must make do. */
static void replace_wish(row *r, uint8_t wish, letter small, const uint8_t *columns)
{
    glcd_hd44780 *lcd = r->lcd;
    glcd_private_pattern old = lcd->wishes[wish];
    letter was = r->wished[wish];
    __builtin_memcpy(lcd->wishes[wish].columns, columns, GLYPH_COLUMNS);
    r->wished[wish] = small;
    lcd->taken = 0;
    for (uint8_t i = 0; i != SLOTS; i++) {
        uint8_t slot = find_slot(lcd, lcd->wishes[i].columns);
        if (slot != NO_PATTERN) {
            take_slot(lcd, slot);
        }
    }

    uint8_t choice = glcd_private_is_letter(was.c)
                         ? stand_in_for(r, was)
                         : glcd_private_match(&lcd->sight, old.columns, lcd->wishes, 0);
    for (cell_state *cell = lcd->cells; cell != r->next; cell++) {
        if ((cell->marks & (WISHING | WISH_INDEX)) == (WISHING | wish)) {
            give(lcd, cell, choice, false);
        }
    }
}

/* False if all the wishes are taken, and none ranks below the letter. The last of the lowest goes.
 */
static bool make_room(row *r, letter small, const uint8_t *columns)
{
    glcd_hd44780 *lcd = r->lcd;
    if (find_pattern(lcd->wishes, lcd->wish_count, columns) != NO_PATTERN) {
        return true;
    }
    if (lcd->wish_count < SLOTS) {
        r->wished[lcd->wish_count] = small;
        return true;
    }
    rank lowest = rank_of(r, small, SLOTS);
    uint8_t weakest = SLOTS;
    for (uint8_t wish = SLOTS; wish-- > 0;) {
        rank own = rank_of(r, r->wished[wish], wish);
        if (own < lowest) {
            lowest = own;
            weakest = wish;
        }
    }
    if (weakest != SLOTS) {
        replace_wish(r, weakest, small, columns);
    }
    return weakest != SLOTS;
}

static void take_cell(row *r, const letter *l, const uint8_t *columns)
{
    if (l->is_exact) {
        give(r->lcd, r->next, l->code, true);
    } else if (!glcd_private_is_letter(l->c) || make_room(r, as_small(*l), columns)) {
        glcd_private_cell_changed(r->lcd, r->next, columns);
    } else {
        give(r->lcd, r->next, stand_in_for(r, as_small(*l)), false);
    }
    r->next++;
}

static bool has_slots_for(const row *r, const letter *word, uint8_t length)
{
    letter needy[SLOTS];
    uint8_t count = 0;
    for (uint8_t wish = 0; wish != SLOTS; wish++) {
        if (rank_of(r, r->wished[wish], wish) == NEEDY) {
            needy[count++] = r->wished[wish];
        }
    }
    for (const letter *l = word; l != word + length; l++) {
        if (l->code != 0 || find_letter(needy, count, as_small(*l).c) < count) {
            continue;
        }
        if (count == SLOTS) {
            return false;
        }
        needy[count++] = as_small(*l);
    }
    return true;
}

/* A blank can be left out if another follows it, or if it ends the row. */
static bool is_spare(const row *r, uint8_t i)
{
    return r->letters[i].c == ' ' && (i + 1 == r->count || r->letters[i + 1].c == ' ');
}

static bool is_capital(const letter *l)
{
    return glcd_private_small_letter(l->c) != l->c;
}

static void put_ascii(row *r, char c, bool as_capital)
{
    bool changes = as_capital && c >= 'a';
    give(r->lcd, r->next++, (uint8_t)(changes ? c - ('a' - 'A') : c), false);
}

/* Each letter takes its whole spelling if the row has the blanks for the word, or else one cell. */
static void spell_word(row *r, uint8_t start, uint8_t end)
{
    const letter *word = r->letters;
    bool is_greek = false;
    bool is_unit = true; /* such as kΩ, which is no Greek word */
    for (uint8_t i = start; i < end; i++) {
        glcd_char c = word[i].c;
        is_greek = is_greek || (c >= FIRST_GREEK && c < FIRST_CYRILLIC);
        is_unit = is_unit && (c < FIRST_GREEK || c == u'μ' || c == u'Ω');
    }
    uint8_t shift = r->shift;
    for (uint8_t i = start; i < end; i++) {
        shift = (uint8_t)(shift + glcd_private_spell(word[i].c, is_greek).length - 1);
    }
    uint8_t spare = 0;
    for (uint8_t i = end; i < r->count; i++) {
        spare = (uint8_t)(spare + is_spare(r, i));
    }
    bool has_room = shift <= spare && !is_unit;
    r->shift = has_room ? shift : r->shift;

    for (uint8_t i = start; i < end; i++) {
        if (is_unit) {
            give(r->lcd, r->next++, word[i].code != 0 ? word[i].code : '?', word[i].is_exact);
            continue;
        }
        spelling spelt = glcd_private_spell(word[i].c, is_greek);
        put_ascii(r, (char)(has_room ? spelt.ascii[0] : spelt.alone), is_capital(&word[i]));
        for (uint8_t k = 1; has_room && k < spelt.length; k++) {
            put_ascii(r, spelt.ascii[k], end - start > 1 && is_capital(&word[end - 1]));
        }
    }
}

/* Where the word that starts here ends. Any other cell stands alone. */
static uint8_t end_of_word(const row *r, uint8_t start)
{
    uint8_t end = start;
    while (end < r->count && glcd_private_is_letter(r->letters[end].c)) {
        end++;
    }
    return end > start ? end : (uint8_t)(start + 1);
}

static bool wants_slot(const letter *word, uint8_t length)
{
    bool wants = false;
    for (uint8_t i = 0; i < length; i++) {
        wants = wants || !word[i].is_exact;
    }
    return wants && glcd_private_is_letter(word->c);
}

void glcd_private_take_words(glcd_hd44780 *lcd, cell_walk walk)
{
    row r = {.lcd = lcd, .next = walk.cell, .count = walk.left};
    const uint8_t *columns = walk.columns;
    for (uint8_t i = 0; i < r.count; i++) {
        r.letters[i] = (letter){r.next[i].code, r.next[i].code, true};
    }
    for (; skip_same_text(&walk); step_on(&walk)) {
        r.letters[r.count - walk.left] = letter_of(lcd, walk.columns);
    }

    for (uint8_t start = 0, end; start < r.count; start = end) {
        end = end_of_word(&r, start);
        const letter *word = &r.letters[start];
        uint8_t length = (uint8_t)(end - start);
        bool is_spelt = false;
        if (wants_slot(word, length)) {
            learn_wishes(&r);
            is_spelt = !has_slots_for(&r, word, length);
        }
        if (is_spelt) {
            spell_word(&r, start, end);
        } else if (r.shift > 0 && is_spare(&r, start)) {
            r.shift--;
        } else {
            for (uint8_t i = start; i < end; i++) {
                take_cell(&r, &r.letters[i], columns + i * GLCD_CELL_WIDTH);
            }
        }
    }
}
