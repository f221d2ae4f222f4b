/* The messages of one PO file. All text is UTF-8. */
#ifndef PO2GLCD_CATALOGUE_H
#define PO2GLCD_CATALOGUE_H

#include "plural.h"

#include <stddef.h>

typedef struct message {
    char *key;         /* the source text, after its context if it has one */
    char *plural;      /* its plural, or NULL */
    char *forms;       /* the translation: strings that follow each other */
    size_t form_count; /* 0 if it is empty or fuzzy */
} message;

typedef struct catalogue {
    const char *path;
    char *name;        /* of its glcd_language */
    message *messages; /* sorted by key, which is empty for the header; none is obsolete */
    size_t count;
    plural_rule rule; /* all zero unless a translation has plural forms */
} catalogue;

/* False after one line on what is wrong. Free the catalogue in either case. */
bool catalogue_read(catalogue *c, const char *path);
void catalogue_free(catalogue *c);

/* The message if it has a translation, and otherwise NULL. */
const message *catalogue_translation(const catalogue *c, const char *key);

/* The code that a file's place gives, such as "pt_BR"; free it. */
char *catalogue_language_of(const char *path);

/* For qsort, on messages. */
int catalogue_compare(const void *a, const void *b);

#endif
