/* Turns the Plural-Forms of a header into a table, so that no translator's text becomes code. */
#ifndef PO2GLCD_PLURAL_H
#define PO2GLCD_PLURAL_H

#include <stdbool.h>
#include <stdint.h>

enum {
    PLURAL_MAX_START = 101,
    PLURAL_MAX_PERIOD = 100
};

/* See <glcdkit/language_format.h>. */
typedef struct plural_rule {
    uint8_t form_count;
    uint8_t start, period;
    uint8_t forms[PLURAL_MAX_START + PLURAL_MAX_PERIOD];
    bool is_exact; /* false for a rule that tells thousands apart */
} plural_rule;

/* Returns NULL, or what is wrong. A header without a rule has that of English, as in gettext. */
const char *plural_read(plural_rule *rule, const char *header);

#endif
