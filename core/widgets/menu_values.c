/* How each kind of value is read, worded and changed. Only a row that needs one of these names it.
 */
#include <widgets/menu_private.h>

#define CHOICE_SEPARATOR '|'

/* After this many repeats of a held button, a number's step grows tenfold. */
#define REPEATS_PER_DECADE 10

#define DEFINE_READER(name, type)                                                                  \
    int32_t name(const glcd_menu_item *item)                                                       \
    {                                                                                              \
        return *(const type *)ROW_POINTER(variable, item, variable);                               \
    }

DEFINE_READER(glcd_private_read_int8, int8_t)
DEFINE_READER(glcd_private_read_uint8, uint8_t)
DEFINE_READER(glcd_private_read_int16, int16_t)
DEFINE_READER(glcd_private_read_uint16, uint16_t)
DEFINE_READER(glcd_private_read_int32, int32_t)

/* Toggles. */

glcd_string glcd_private_word_toggle(menu_view *view, GLCD_UNUSED const glcd_menu_item *item,
                                     int32_t value)
{
    static const cell_mark unchecked GLCD_FLASH = {0x3E, 0x22, 0x22, 0x22, 0x3E};
    static const cell_mark checked GLCD_FLASH = {0x18, 0x30, 0x18, 0x0C, 0x06};
    box_mark(&view->b, -GLCD_CELL_WIDTH, value ? checked : unchecked);
    view->b.width -= GLCD_CELL_WIDTH;
    return glcd_ram_string(NULL);
}

/* Choices. */

int32_t glcd_private_next_choice(const glcd_menu_item *item, int32_t value, bool up,
                                 uint8_t repeats)
{
    uint8_t last = 0;
    const char *name = ROW_POINTER(choice, item, names);
    for (uint8_t c; (c = glcd_flash_byte(name++)) != '\0';) {
        if (c == CHOICE_SEPARATOR) {
            last++;
        }
    }
    if ((uint32_t)value > UINT8_MAX || (uint8_t)value > last) {
        return 0;
    }
    return glcd_private_next_index((uint8_t)value, last, up, repeats);
}

glcd_string glcd_private_word_choice(menu_view *view, const glcd_menu_item *item, int32_t value)
{
    const char *name = ROW_POINTER(choice, item, names);
    const char *end = name;
    for (uint8_t before = (uint8_t)value, c; (uint32_t)value <= UINT8_MAX; name = ++end, before--) {
        while ((c = glcd_flash_byte(end)) != '\0' && c != CHOICE_SEPARATOR) {
            end++;
        }
        if (before == 0 && end != name) {
            view->rest = end;
            return glcd_flash_string(name);
        }
        if (before == 0 || c == '\0') {
            break;
        }
    }
    return GLCD_STR("?");
}

/* Numbers. */

/* One rule in two widths, so that small variables link no sums of 32 bits. */
#define DEFINE_STEP(name, number, distance)                                                        \
    GLCD_INLINE number name(number value, number min, number max, distance step, bool up,          \
                            uint8_t repeats)                                                       \
    {                                                                                              \
        distance limit = (distance)((distance)max - (distance)min) / 100;                          \
        while (repeats >= REPEATS_PER_DECADE && step <= limit) {                                   \
            repeats = (uint8_t)(repeats - REPEATS_PER_DECADE);                                     \
            step *= 10;                                                                            \
        }                                                                                          \
        if (value < min) {                                                                         \
            return min;                                                                            \
        }                                                                                          \
        if (value > max || (up && step >= (distance)((distance)max - (distance)value))) {          \
            return max;                                                                            \
        }                                                                                          \
        if (up) {                                                                                  \
            return (number)((distance)value + step);                                               \
        }                                                                                          \
        if (step >= (distance)((distance)value - (distance)min)) {                                 \
            return min;                                                                            \
        }                                                                                          \
        return (number)((distance)value - step);                                                   \
    }

DEFINE_STEP(step_short, int16_t, uint16_t)
DEFINE_STEP(step_long, int32_t, uint32_t)

/* The low half of a member of a range. */
GLCD_INLINE uint16_t low_word(const void *member)
{
#ifdef GLCD_PRIVATE_FLASH_IS_APART
    return glcd_flash_word(member);
#else
    return (uint16_t) * (const uint32_t *)member;
#endif
}

int32_t glcd_private_next_short(const glcd_menu_item *item, int32_t value, bool up, uint8_t repeats)
{
    const glcd_private_number_range *range = &ROW(number, item)->range;
    return step_short((int16_t)value, (int16_t)low_word(&range->min),
                      (int16_t)low_word(&range->max), low_word(&range->step), up, repeats);
}

int32_t glcd_private_step_number(const glcd_private_number_range *range, int32_t value, bool up,
                                 uint8_t repeats)
{
    return step_long(value, range->min, range->max, range->step, up, repeats);
}

int32_t glcd_private_next_long(const glcd_menu_item *item, int32_t value, bool up, uint8_t repeats)
{
    glcd_private_number_range range;
    glcd_flash_copy(&range, &ROW(number, item)->range, sizeof range);
    return glcd_private_step_number(&range, value, up, repeats);
}

glcd_string glcd_private_word_number(menu_view *view, const glcd_menu_item *item, int32_t value)
{
    uint8_t decimals = glcd_flash_byte(&ROW(reading, item)->decimals);
    return glcd_ram_string(glcd_format_fixed(&view->room, value, decimals));
}

/* The same for a value of 8 bits, at a quarter of the size. */
glcd_string glcd_private_word_byte(menu_view *view, const glcd_menu_item *item, int32_t value)
{
    bool negative = (int16_t)value < 0;
    unsigned rest = (uint8_t)(negative ? -(uint8_t)value : (uint8_t)value);
    int8_t decimals = (int8_t)glcd_flash_byte(&ROW(reading, item)->decimals);
    char *text = &view->room.chars[GLCD_MAX_NUMBER_WIDTH];
    *text = '\0';
    do {
        *--text = (char)('0' + rest % 10);
        rest /= 10;
        if (--decimals == 0) {
            *--text = '.';
        }
    } while (rest != 0 || decimals >= 0);
    if (negative) {
        *--text = '-';
    }
    return glcd_ram_string(text);
}

/* Live values. */

int32_t glcd_private_read_live(const glcd_menu_item *item)
{
    int32_t (*read)(void) = ROW_POINTER(live, item, read);
    return read != NULL ? read() : 0;
}

glcd_string glcd_private_word_custom(menu_view *view, const glcd_menu_item *item, int32_t value)
{
    return glcd_ram_string(ROW_POINTER(live, item, format)(&view->room, value));
}

/* Text. Its reading is a hash, which tells the update that the text has changed. */

int32_t glcd_private_read_text(const glcd_menu_item *item)
{
    uint16_t hash = 0;
    for (const char *text = ROW_POINTER(text, item, text); *text != '\0'; text++) {
        hash = (uint16_t)(hash * 251U + (uint8_t)*text);
    }
    return hash;
}

/* The label keeps its room, or half the row. The text loses whole characters from its end. */
glcd_string glcd_private_word_text(menu_view *view, const glcd_menu_item *item,
                                   GLCD_UNUSED int32_t value)
{
    int label = glcd_string_width(view->font, label_of(item)) + 2 * GLCD_CELL_WIDTH;
    int width = larger(view->b.width, 0);
    glcd_string text = glcd_ram_string(ROW_POINTER(text, item, text));
    view->rest =
        glcd_private_fit(view->font, text, (uint16_t)larger(width - label, width >> 1)).end;
    return text;
}
