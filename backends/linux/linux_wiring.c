/* Reads a wiring such as "dc=24,reset=25". */
#include <linux/linux_private.h>

#ifdef __linux__
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const names[NAME_COUNT] = {
    "d0",     "d1",        "d2",  "d3",      "d4",        "d5",    "d6",     "d7",
    "rs",     "e",         "e2",  "cs1",     "cs2",       "cs3",   "dc",     "cs",
    "reset",  "backlight", "up",  "down",    "left",      "right", "select", "back",
    "knob_a", "knob_b",    "khz", "address", "max_write", "chip",
};

#define REFUSE(...) glcd_private_linux_fail(error, GLCD_LINUX_BAD_SETUP, __VA_ARGS__)

const char *glcd_private_linux_name(int name)
{
    return names[name];
}

enum {
    LIST_SIZE = 200 /* holds all the names */
};

static const char *list(uint32_t mask, char text[LIST_SIZE])
{
    size_t length = 0;
    for (int name = 0; name < NAME_COUNT; name++) {
        if (mask & BIT(name)) {
            length += (size_t)snprintf(text + length, LIST_SIZE - length, "%s%s",
                                       length > 0 ? ", " : "", names[name]);
        }
    }
    return text;
}

static glcd_status take_number(glcd_private_linux_lines *lines, int name, const char *value,
                               glcd_linux_error *error)
{
    unsigned long low = name == OPTION_ADDRESS ? 0x08 : name >= LINE_COUNT;
    unsigned long high = name == OPTION_ADDRESS     ? 0x77
                         : name == OPTION_MAX_WRITE ? UINT8_MAX
                                                    : UINT16_MAX;
    char *end;
    unsigned long number = strtoul(value, &end, strncmp(value, "0x", 2) == 0 ? 16 : 10);
    bool is_inverted = name < LINE_COUNT && strcmp(end, ":low") == 0;
    if (!isdigit((unsigned char)*value) || (*end && !is_inverted) || number < low ||
        number > high) {
        return name == OPTION_ADDRESS
                   ? REFUSE("address=%s: give 7 bits, from 0x08 to 0x77; 0x78 is 0x3C", value)
                   : REFUSE("%s=%s: give a number from %lu to %lu", names[name], value, low, high);
    }
    for (int other = 0; name < LINE_COUNT && other < LINE_COUNT; other++) {
        if (lines->given & BIT(other) && lines->numbers[other] == number) {
            return REFUSE("line %lu is both %s and %s: give each its own", number, names[other],
                          names[name]);
        }
    }
    lines->numbers[name] = (uint16_t)number;
    lines->inverted |= is_inverted ? BIT(name) : 0;
    return GLCD_OK;
}

static glcd_status take_item(glcd_private_linux_lines *lines, char *item, uint32_t allowed,
                             glcd_linux_error *error)
{
    char *value = strchr(item, '=');
    if (value == NULL) {
        return REFUSE("'%s' in the wiring has no value: write NAME=NUMBER,NAME=NUMBER", item);
    }
    *value++ = '\0';
    if (strcmp(item, "rw") == 0) {
        return REFUSE(
            "leave rw out, and tie it to ground: a panel on 5 V must not drive the lines");
    }
    int name = 0;
    while (name < NAME_COUNT && strcmp(item, names[name]) != 0) {
        name++;
    }
    if (!(allowed & BIT(name))) {
        return REFUSE("this wiring has no '%s': it takes %s", item,
                      list(allowed, (char[LIST_SIZE]){0}));
    }
    if (lines->given & BIT(name)) {
        return REFUSE("the wiring gives %s twice: take one out", item);
    }
    glcd_status status = GLCD_OK;
    if (name == OPTION_CHIP) {
        snprintf(lines->chip, sizeof lines->chip, "%s", value);
    } else {
        status = take_number(lines, name, value, error);
    }
    lines->given |= BIT(name);
    return status;
}

glcd_status glcd_private_linux_parse(glcd_private_linux_lines *lines, const char *text,
                                     uint32_t needed, uint32_t optional, glcd_linux_error *error)
{
    *lines = (glcd_private_linux_lines){.fd = -1};
    while (text != NULL && *(text += strspn(text, ", ")) != '\0') {
        char item[sizeof lines->chip];
        size_t length = strcspn(text, ",");
        if (length >= sizeof item) {
            return REFUSE("'%.20s...' in the wiring is too long", text);
        }
        memcpy(item, text, length);
        item[length] = '\0';
        text += length;
        if (take_item(lines, item, needed | optional, error) != GLCD_OK) {
            return GLCD_BAD_SETUP;
        }
    }
    if (lines->given & optional & 0x0F) { /* one of d0 to d3 */
        needed |= 0x0F;
    }
    if (needed & ~lines->given) {
        return REFUSE("the wiring lacks %s: give each line as NAME=NUMBER",
                      list(needed & ~lines->given, (char[LIST_SIZE]){0}));
    }
    return GLCD_OK;
}
#endif
