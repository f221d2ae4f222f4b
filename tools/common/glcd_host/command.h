/*
 * The command line of every program, read by getopt_long from a table of options, so that all take
 * -h, --help, -V and --version, and word their errors alike.
 */
#ifndef GLCD_HOST_COMMAND_H
#define GLCD_HOST_COMMAND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* What an option takes, and the type of the field that it sets. */
typedef enum glcd_host_takes {
    GLCD_HOST_TAKES_NOTHING, /* bool */
    GLCD_HOST_TAKES_TEXT,    /* const char * */
    GLCD_HOST_TAKES_PATH,    /* the same, but not empty */
    GLCD_HOST_TAKES_NUMBER,  /* int, from `low` to `high` */
    GLCD_HOST_TAKES_CHOICE, /* int: `low` plus the index in `choices`, where case does not matter */
    GLCD_HOST_TAKES_OTHER   /* whatever `read` takes */
} glcd_host_takes;

typedef struct glcd_host_option {
    const char *name;
    size_t offset; /* of its field in the values; if left out, `read` gets them all */

    /* Prints nothing if there is an `expected`, and otherwise one line before it returns false. */
    bool (*read)(void *field, const char *text);
    const char *expected;       /* ends "--NAME takes ..." */
    const char *const *choices; /* up to a NULL */
    const char *implied;        /* makes the value optional, and stands in for it */
    int low, high;
    glcd_host_takes takes;
    char letter;
    bool leaves_output_alone; /* so the recipe has no need of it */
    bool ends_part;           /* it sets nothing, and what follows it is left unread */
} glcd_host_option;

/* For a table's rows, after the name. `type` is that of the values. */
#define GLCD_HOST_FIELD(what, type, member) .takes = (what), .offset = offsetof(type, member)
#define GLCD_HOST_FLAG(type, member) GLCD_HOST_FIELD(GLCD_HOST_TAKES_NOTHING, type, member)
#define GLCD_HOST_TEXT(type, member) GLCD_HOST_FIELD(GLCD_HOST_TAKES_TEXT, type, member)
#define GLCD_HOST_PATH(type, member) GLCD_HOST_FIELD(GLCD_HOST_TAKES_PATH, type, member)
#define GLCD_HOST_NUMBER(type, member, from, to)                                                   \
    GLCD_HOST_FIELD(GLCD_HOST_TAKES_NUMBER, type, member), .low = (from), .high = (to)
#define GLCD_HOST_CHOICE(type, member, names, first)                                               \
    GLCD_HOST_FIELD(GLCD_HOST_TAKES_CHOICE, type, member), .choices = (names), .low = (first)
#define GLCD_HOST_READ(type, member, reader, text)                                                 \
    GLCD_HOST_FIELD(GLCD_HOST_TAKES_OTHER, type, member), .read = (reader), .expected = (text)
#define GLCD_HOST_SET(setter, text)                                                                \
    .takes = GLCD_HOST_TAKES_OTHER, .read = (setter), .expected = (text)

typedef struct glcd_host_command {
    /* Set by the caller. */
    const glcd_host_option *options;
    size_t option_count;
    void *values;
    FILE *recipe; /* gets the options that were given, each after a space; may be NULL */

    /* Set by glcd_host_read_command. */
    const char **operands; /* free it, whatever the result */
    size_t operand_count;
    int next_part; /* where in argv an option ended this part, or 0 */
    bool wants_help, wants_version;
} glcd_host_command;

/* Returns false after one line on what is wrong. It leaves argv in its order. */
bool glcd_host_read_command(glcd_host_command *command, int argc, char **argv);

/* Ends the recipe with the operands. */
void glcd_host_put_operands(const glcd_host_command *command);

/* The index of `word` in a list that ends in NULL, or -1. Either case will do. */
int glcd_host_find_choice(const char *const choices[], const char *word);

/* Such a list as "a, b or c"; free it. */
char *glcd_host_name_choices(const char *const choices[]);

#endif
