#include <getopt.h>
#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <glcd_host/source.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* What getopt_long returns, besides letters. */
enum {
    OPERAND = 1,
    FIRST_WITHOUT_LETTER = 256
};

static const glcd_host_option help = {"help", .letter = 'h'};
static const glcd_host_option version = {"version", .letter = 'V'};

int glcd_host_find_choice(const char *const choices[], const char *word)
{
    for (int i = 0; choices[i]; i++) {
        if (strcasecmp(choices[i], word) == 0) {
            return i;
        }
    }
    return -1;
}

char *glcd_host_name_choices(const char *const choices[])
{
    glcd_host_output text;
    FILE *out = glcd_host_output_begin(&text);
    for (size_t i = 0; choices[i]; i++) {
        fprintf(out, "%s%s", i == 0 ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    }
    return glcd_host_output_text(&text);
}

/* The program's options, then the two that all have, then NULL. */
static const glcd_host_option *option_at(const glcd_host_command *command, size_t index)
{
    size_t own = command->option_count;
    if (index < own) {
        return &command->options[index];
    }
    return index == own ? &help : index == own + 1 ? &version : NULL;
}

static int code_of(const glcd_host_option *option, size_t index)
{
    return option->letter ? option->letter : FIRST_WITHOUT_LETTER + (int)index;
}

static const glcd_host_option *option_for(const glcd_host_command *command, int code)
{
    const glcd_host_option *option;
    for (size_t i = 0; (option = option_at(command, i)) && code_of(option, i) != code; i++) {
    }
    return option;
}

static char *expectation(const glcd_host_option *option)
{
    if (option->expected) {
        return glcd_host_format("%s", option->expected);
    }
    switch (option->takes) {
    case GLCD_HOST_TAKES_NOTHING:
        return glcd_host_format("no value");
    case GLCD_HOST_TAKES_PATH:
        return glcd_host_format("a file name");
    case GLCD_HOST_TAKES_NUMBER:
        return glcd_host_format("a number from %d to %d", option->low, option->high);
    case GLCD_HOST_TAKES_CHOICE:
        return glcd_host_name_choices(option->choices);
    default:
        return glcd_host_format("a value; see %s --help", glcd_host_program());
    }
}

/* `text` is NULL where a value is missing, or was given to an option that takes none. */
static bool refuse_value(const glcd_host_option *option, const char *text)
{
    char *expected = expectation(option);
    if (text) {
        glcd_host_error("--%s takes %s, not '%s'", option->name, expected, text);
    } else {
        glcd_host_error("--%s takes %s", option->name, expected);
    }
    free(expected);
    return false;
}

static bool is_abbreviation(const glcd_host_command *command, const char *word)
{
    size_t length = strcspn(word, "=");
    const glcd_host_option *option;
    for (size_t i = 0; length > 0 && (option = option_at(command, i)); i++) {
        if (strncmp(option->name, word, length) == 0) {
            return true;
        }
    }
    return false;
}

static bool refuse_option(const glcd_host_command *command, const char *word)
{
    const glcd_host_option *option = option_for(command, optopt);
    if (option) {
        return refuse_value(option, NULL);
    }
    bool is_ambiguous = strncmp(word, "--", 2) == 0 && is_abbreviation(command, word + 2);
    return glcd_host_error("%s option '%s'; see %s --help", is_ambiguous ? "ambiguous" : "unknown",
                           word, glcd_host_program());
}

static bool store(const glcd_host_option *option, void *field, const char *text)
{
    long number = 0;
    switch (option->takes) {
    case GLCD_HOST_TAKES_NOTHING:
        *(bool *)field = true;
        return true;
    case GLCD_HOST_TAKES_TEXT:
    case GLCD_HOST_TAKES_PATH:
        *(const char **)field = text;
        return *text || option->takes == GLCD_HOST_TAKES_TEXT || refuse_value(option, text);
    case GLCD_HOST_TAKES_NUMBER:
        if (!glcd_host_parse_number(text, option->low, option->high, &number)) {
            return refuse_value(option, text);
        }
        *(int *)field = (int)number;
        return true;
    case GLCD_HOST_TAKES_CHOICE:
        number = glcd_host_find_choice(option->choices, text);
        *(int *)field = option->low + (int)number;
        return number >= 0 || refuse_value(option, text);
    default:
        return option->read(field, text) || (option->expected && refuse_value(option, text));
    }
}

static bool take(glcd_host_command *command, const glcd_host_option *option)
{
    if (option == &help || option == &version) {
        *(option == &help ? &command->wants_help : &command->wants_version) = true;
        return true;
    }
    const char *text = optarg ? optarg : option->implied ? option->implied : "";
    if (command->recipe && !option->leaves_output_alone) {
        fprintf(command->recipe, " --%s", option->name);
        if (option->takes != GLCD_HOST_TAKES_NOTHING && (*text || !option->implied)) {
            putc(option->implied ? '=' : ' ', command->recipe);
            glcd_host_put_shell_word(command->recipe, text);
        }
    }
    return store(option, (char *)command->values + option->offset, text);
}

/* Fills `longs`, and returns the letters; free them. The leading '-' keeps argv in its order. */
static char *describe(const glcd_host_command *command, struct option *longs)
{
    glcd_host_output letters;
    FILE *out = glcd_host_output_begin(&letters);
    fputs("-:", out);
    const glcd_host_option *option;
    for (size_t i = 0; (option = option_at(command, i)); i++) {
        int value = option->takes == GLCD_HOST_TAKES_NOTHING ? no_argument
                    : option->implied                        ? optional_argument
                                                             : required_argument;
        longs[i] = (struct option){option->name, value, NULL, code_of(option, i)};
        if (option->letter) {
            fprintf(out, "%c%s", option->letter, value == required_argument ? ":" : "");
        }
    }
    return glcd_host_output_text(&letters);
}

bool glcd_host_read_command(glcd_host_command *command, int argc, char **argv)
{
    command->operands = glcd_host_alloc(argc > 0 ? (size_t)argc : 0, sizeof *command->operands);
    if (argc < 2) {
        return true;
    }
    struct option *longs = glcd_host_alloc(command->option_count + 3, sizeof *longs);
    char *letters = describe(command, longs);
    bool good = true;
    optind = 0; /* starts getopt afresh */
    for (int at = 1, code; good && (code = getopt_long(argc, argv, letters, longs, NULL)) != -1;
         at = optind) {
        const glcd_host_option *option = option_for(command, code);
        if (code == OPERAND) {
            command->operands[command->operand_count++] = optarg;
        } else if (option && option->ends_part) {
            command->next_part = at;
            break;
        } else {
            good = option ? take(command, option) : refuse_option(command, argv[at]);
        }
    }
    for (int i = optind; good && !command->next_part && i < argc; i++) { /* those after "--" */
        command->operands[command->operand_count++] = argv[i];
    }
    free(letters);
    free(longs);
    return good;
}

void glcd_host_put_operands(const glcd_host_command *command)
{
    bool options_ended = false;
    for (size_t i = 0; i < command->operand_count; i++) {
        const char *word = command->operands[i];
        if (!options_ended && word[0] == '-' && word[1]) {
            fputs(" --", command->recipe);
            options_ended = true;
        }
        putc(' ', command->recipe);
        glcd_host_put_shell_word(command->recipe, word);
    }
}
