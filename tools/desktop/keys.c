#include <desktop/keys.h>

#include <glcd_host/command.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_TIMES = 10000,
    EDGE_MS = 5,       /* between the edges of a click, unless it is too short for that */
    LEAST_EDGE_MS = 2, /* so that firmware that samples each millisecond sees them all */
    CLOCKWISE = GLCD_BUTTON_BACK + 1,
    COUNTERCLOCKWISE
};

const char *const glcd_key_names[] = {
    [GLCD_BUTTON_NONE] = "wait",   [GLCD_BUTTON_UP] = "up",
    [GLCD_BUTTON_DOWN] = "down",   [GLCD_BUTTON_LEFT] = "left",
    [GLCD_BUTTON_RIGHT] = "right", [GLCD_BUTTON_SELECT] = "select",
    [GLCD_BUTTON_BACK] = "back",   [CLOCKWISE] = "cw",
    [COUNTERCLOCKWISE] = "ccw",    NULL,
};

typedef struct {
    int key; /* an index of glcd_key_names */
    long ms, times;
} step;

static bool take_name(const char **text, int *key)
{
    size_t length = strcspn(*text, ":*");
    char *name = glcd_host_format("%.*s", (int)length, *text);
    int index = glcd_host_find_choice(glcd_key_names, name);
    free(name);
    if (index >= 0) {
        *key = index;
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
    if (!take_name(&text, &parsed->key)) {
        return glcd_host_error(
            "unknown key '%s'; the keys are up, down, left, right, select, back, "
            "cw, ccw and wait:MS",
            word);
    }
    bool is_wait = parsed->key == GLCD_BUTTON_NONE;
    bool is_click = parsed->key >= CLOCKWISE;
    parsed->ms = is_wait ? -1 : GLCD_KEYS_PRESS_MS + (is_click ? GLCD_KEYS_GAP_MS : 0);
    parsed->times = 1;
    if (!take_number(&text, ':', GLCD_KEYS_LONGEST_MS, &parsed->ms) ||
        !take_number(&text, '*', MOST_TIMES, &parsed->times) || *text != '\0' ||
        parsed->ms < (is_wait ? 0 : 1) || parsed->times < 1) {
        return glcd_host_error("bad step '%s'; write KEY, KEY:MS or wait:MS, and add *N to repeat "
                               "it up to %d times",
                               word, MOST_TIMES);
    }
    return !is_click || parsed->ms >= GLCD_KNOB_EDGES * LEAST_EDGE_MS ||
           glcd_host_error("bad step '%s'; a click of the knob takes %d ms or more", word,
                           GLCD_KNOB_EDGES * LEAST_EDGE_MS);
}

/* Writes the changes of one step that starts at 0, and returns their count. */
static size_t spell_out(const step *spelt, glcd_key_change changes[GLCD_KNOB_EDGES])
{
    uint32_t ms = (uint32_t)spelt->ms;
    if (spelt->key == GLCD_BUTTON_NONE) {
        return 0;
    }
    if (spelt->key < CLOCKWISE) {
        changes[0] = (glcd_key_change){0, {spelt->key, true}, true};
        changes[1] = (glcd_key_change){ms, {spelt->key, false}, false};
        return 2;
    }
    uint32_t apart = ms / GLCD_KNOB_EDGES < EDGE_MS ? ms / GLCD_KNOB_EDGES : EDGE_MS;
    for (int edge = 0; edge < GLCD_KNOB_EDGES; edge++) {
        changes[edge] = (glcd_key_change){(uint32_t)edge * apart,
                                          glcd_knob_edge(spelt->key == CLOCKWISE, edge), edge == 0};
    }
    return GLCD_KNOB_EDGES;
}

static bool add_step(glcd_keys *keys, const step *added)
{
    bool is_press = added->key != GLCD_BUTTON_NONE && added->key < CLOCKWISE;
    uint32_t length = (uint32_t)added->ms + (is_press ? GLCD_KEYS_GAP_MS : 0);
    if (keys->end_ms + (uint64_t)length * (uint64_t)added->times > GLCD_KEYS_LONGEST_MS) {
        return glcd_host_error("the script of keys lasts longer than 24 hours");
    }
    glcd_key_change changes[GLCD_KNOB_EDGES];
    size_t count = spell_out(added, changes);
    if (count > 0) {
        keys->changes = glcd_host_resize(keys->changes, keys->count + count * (size_t)added->times,
                                         sizeof *keys->changes);
    }
    for (long turn = 0; turn < added->times; turn++, keys->end_ms += length) {
        for (size_t i = 0; i < count; i++) {
            keys->changes[keys->count] = changes[i];
            keys->changes[keys->count++].ms += keys->end_ms;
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
