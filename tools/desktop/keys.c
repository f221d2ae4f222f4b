#include <desktop/keys.h>

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_TIMES = 10000
};

const char *const glcd_key_names[] = {
    [GLCD_BUTTON_NONE] = "wait",   [GLCD_BUTTON_UP] = "up",
    [GLCD_BUTTON_DOWN] = "down",   [GLCD_BUTTON_LEFT] = "left",
    [GLCD_BUTTON_RIGHT] = "right", [GLCD_BUTTON_SELECT] = "select",
    [GLCD_BUTTON_BACK] = "back",   NULL,
};

typedef struct {
    glcd_button button;
    long ms, times;
} step;

static bool take_name(const char **text, glcd_button *button)
{
    size_t length = strcspn(*text, ":*");
    char *name = glcd_host_format("%.*s", (int)length, *text);
    int index = glcd_host_find_choice(glcd_key_names, name);
    free(name);
    if (index >= 0) {
        *button = (glcd_button)index;
        *text += length;
    }
    return index >= 0;
}

/* Takes `mark` and a number, if the text goes on with that mark. */
static bool take_number(const char **text, char mark, long most, long *value)
{
    if (**text != mark) {
        return true;
    }
    ++*text;
    return glcd_host_scan_decimal(text, most, value);
}

static bool parse_step(const char *word, step *parsed)
{
    const char *text = word;
    if (!take_name(&text, &parsed->button)) {
        return glcd_host_error("unknown key '%s'; the keys are up, down, left, right, select, back "
                               "and wait:MS",
                               word);
    }
    bool is_wait = parsed->button == GLCD_BUTTON_NONE;
    parsed->ms = is_wait ? -1 : GLCD_KEYS_PRESS_MS;
    parsed->times = 1;
    if (!take_number(&text, ':', GLCD_KEYS_LONGEST_MS, &parsed->ms) ||
        !take_number(&text, '*', MOST_TIMES, &parsed->times) || *text != '\0' ||
        parsed->ms < (is_wait ? 0 : 1) || parsed->times < 1) {
        return glcd_host_error("bad step '%s'; write KEY, KEY:MS or wait:MS, and add *N to repeat "
                               "it up to %d times",
                               word, MOST_TIMES);
    }
    return true;
}

static bool add_step(glcd_keys *keys, const step *added)
{
    bool is_wait = added->button == GLCD_BUTTON_NONE;
    uint32_t held = (uint32_t)added->ms;
    uint32_t length = held + (is_wait ? 0 : GLCD_KEYS_GAP_MS);
    if (keys->end_ms + (uint64_t)length * (uint64_t)added->times > GLCD_KEYS_LONGEST_MS) {
        return glcd_host_error("the script of keys lasts longer than 24 hours");
    }
    if (!is_wait) {
        keys->changes = glcd_host_resize(keys->changes, keys->count + 2 * (size_t)added->times,
                                         sizeof *keys->changes);
    }
    for (long i = 0; i < added->times; i++, keys->end_ms += length) {
        if (!is_wait) {
            keys->changes[keys->count++] = (glcd_key_change){keys->end_ms, added->button, true};
            keys->changes[keys->count++] =
                (glcd_key_change){keys->end_ms + held, added->button, false};
        }
    }
    return true;
}

bool glcd_keys_parse(glcd_keys *keys, const char *script)
{
    static const char separators[] = ", \t\r\n";
    *keys = (glcd_keys){0};
    for (script += strspn(script, separators); *script != '\0';
         script += strspn(script, separators)) {
        size_t length = strcspn(script, separators);
        char *word = glcd_host_format("%.*s", (int)length, script);
        step parsed = {0};
        bool is_good = parse_step(word, &parsed) && add_step(keys, &parsed);
        free(word);
        if (!is_good) {
            glcd_keys_free(keys);
            return false;
        }
        script += length;
    }
    return true;
}

void glcd_keys_free(glcd_keys *keys)
{
    free(keys->changes);
    *keys = (glcd_keys){0};
}
