#include "plural.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DEPTH = 100,
    MAX_LENGTH = 2000,
    MAX_FORMS = 16,
    COUNTS = 2100,      /* those that are tried */
    USUAL_COUNTS = 1000 /* those for which the table must be right */
};

/* Works the expression out as it reads it. It is C, on the unsigned number n. */
typedef struct reader {
    const char *next;
    uint64_t n;
    int depth;
    bool failed;
} reader;

/* A sign comes before those that it starts with. */
static const struct {
    char sign[3];
    int rank;
} operators[] = {{"||", 1}, {"&&", 2}, {"==", 3}, {"!=", 3}, {"<=", 4}, {">=", 4}, {"<", 4},
                 {">", 4},  {"+", 5},  {"-", 5},  {"*", 6},  {"/", 6},  {"%", 6}};

static bool take(reader *r, const char *word)
{
    r->next += strspn(r->next, " \t");
    bool found = strncmp(r->next, word, strlen(word)) == 0;
    r->next += found ? strlen(word) : 0;
    return found;
}

static void expect(reader *r, const char *word)
{
    r->failed = !take(r, word) || r->failed;
}

static uint64_t apply(reader *r, const char *sign, uint64_t a, uint64_t b)
{
    switch (sign[0]) {
    case '|':
        return a || b;
    case '&':
        return a && b;
    case '=':
        return a == b;
    case '!':
        return a != b;
    case '<':
        return sign[1] ? a <= b : a < b;
    case '>':
        return sign[1] ? a >= b : a > b;
    case '+':
        return a + b;
    case '-':
        return a - b;
    case '*':
        return a * b;
    default:
        r->failed = r->failed || b == 0;
        return b == 0 ? 0 : sign[0] == '/' ? a / b : a % b;
    }
}

// NOLINTBEGIN(misc-no-recursion): MAX_DEPTH bounds it
static uint64_t expression(reader *r);

static uint64_t operand(reader *r)
{
    if (take(r, "n")) {
        return r->n;
    }
    if (take(r, "!")) {
        return !operand(r);
    }
    if (take(r, "(")) {
        uint64_t value = expression(r);
        expect(r, ")");
        return value;
    }
    char *end;
    r->failed = r->failed || !isdigit((unsigned char)*r->next);
    uint64_t value = strtoull(r->next, &end, 10);
    r->next = end;
    return value;
}

/* Operands, and the operators between them that rank above `rank`. */
static uint64_t chain(reader *r, int rank)
{
    uint64_t value = operand(r);
    for (size_t i = 0; i < sizeof operators / sizeof *operators && !r->failed;) {
        if (operators[i].rank > rank && take(r, operators[i].sign)) {
            value = apply(r, operators[i].sign, value, chain(r, operators[i].rank));
            i = 0;
        } else {
            i++;
        }
    }
    return value;
}

static uint64_t expression(reader *r)
{
    r->failed = r->failed || ++r->depth > MAX_DEPTH;
    uint64_t value = r->failed ? 0 : chain(r, 0);
    if (!r->failed && take(r, "?")) {
        uint64_t first = expression(r);
        expect(r, ":");
        uint64_t second = expression(r);
        value = value ? first : second;
    }
    r->depth--;
    return value;
}
// NOLINTEND(misc-no-recursion)

/* Takes the shortest table that gives the first `count` forms. */
static bool find_period(plural_rule *rule, const uint8_t *forms, size_t count)
{
    for (size_t period = 1; period <= PLURAL_MAX_PERIOD; period *= 10) {
        for (size_t start = 0; start <= PLURAL_MAX_START; start++) {
            if (memcmp(forms + start, forms + start + period, count - start - period) == 0) {
                rule->start = (uint8_t)start;
                rule->period = (uint8_t)period;
                memcpy(rule->forms, forms, start + period);
                return true;
            }
        }
    }
    return false;
}

const char *plural_read(plural_rule *rule, const char *header)
{
    const char *field = strstr(header, "nplurals");
    reader start = {.next = field ? field : "nplurals=2; plural=n != 1;"};
    expect(&start, "nplurals");
    expect(&start, "=");
    uint64_t form_count = operand(&start);
    expect(&start, ";");
    expect(&start, "plural");
    expect(&start, "=");
    if (start.failed || form_count < 1 || form_count > MAX_FORMS ||
        strcspn(start.next, ";\n") > MAX_LENGTH) {
        return "Plural-Forms is not like \"nplurals=2; plural=n != 1;\"";
    }
    rule->form_count = (uint8_t)form_count;

    uint8_t forms[COUNTS];
    for (size_t n = 0; n < COUNTS; n++) {
        reader r = {.next = start.next, .n = n};
        uint64_t form = expression(&r);
        if (r.failed || !strchr(";\n", r.next[strspn(r.next, " \t")])) {
            return "the rule in Plural-Forms cannot be worked out";
        }
        if (form >= form_count) {
            return "the rule in Plural-Forms gives more forms than nplurals";
        }
        forms[n] = (uint8_t)form;
    }
    rule->is_exact = find_period(rule, forms, COUNTS);
    return rule->is_exact || find_period(rule, forms, USUAL_COUNTS)
               ? NULL
               : "the forms in Plural-Forms do not repeat with each hundred";
}
