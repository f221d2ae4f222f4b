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

const char *glcd_private_word_toggle(menu_canvas *canvas, GLCD_UNUSED const glcd_menu_item *item,
                                     int32_t value)
{
    static const cell_mark unchecked GLCD_FLASH = {0x3E, 0x22, 0x22, 0x22, 0x3E};
    static const cell_mark checked GLCD_FLASH = {0x18, 0x30, 0x18, 0x0C, 0x06};
    box *b = &canvas->b;
    b->width -= GLCD_CELL_WIDTH;
    box_mark(b, b->width, value ? checked : unchecked);
    return NULL;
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

const char *glcd_private_word_choice(menu_canvas *canvas, const glcd_menu_item *item, int32_t value)
{
    const char *name = ROW_POINTER(choice, item, names);
    char *chars = canvas->room.chars;
    uint8_t length = 0;
    for (char c; (c = (char)glcd_flash_byte(name++)) != '\0';) {
        if (c == CHOICE_SEPARATOR) {
            value = (int32_t)((uint32_t)value - 1);
        } else if (value == 0 && length < GLCD_MENU_MAX_LABEL) {
            chars[length++] = c;
        }
    }
    if (length == 0) {
        chars[length++] = '?';
    }
    chars[length] = '\0';
    return chars;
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
#ifdef __AVR__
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

const char *glcd_private_word_number(menu_canvas *canvas, const glcd_menu_item *item, int32_t value)
{
    uint8_t decimals = glcd_flash_byte(&ROW(reading, item)->decimals);
    return glcd_format_fixed(&canvas->room.digits, value, decimals);
}

/* The same for a value of 8 bits, at a quarter of the size. */
const char *glcd_private_word_byte(menu_canvas *canvas, const glcd_menu_item *item, int32_t value)
{
    bool negative = (int16_t)value < 0;
    unsigned rest = (uint8_t)(negative ? -(uint8_t)value : (uint8_t)value);
    int8_t decimals = (int8_t)glcd_flash_byte(&ROW(reading, item)->decimals);
    char *text = &canvas->room.chars[GLCD_MAX_NUMBER_WIDTH];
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
    return text;
}

/* Live values. */

int32_t glcd_private_read_live(const glcd_menu_item *item)
{
    int32_t (*read)(void) = ROW_POINTER(live, item, read);
    return read != NULL ? read() : 0;
}

const char *glcd_private_word_custom(menu_canvas *canvas, const glcd_menu_item *item, int32_t value)
{
    return ROW_POINTER(live, item, format)(&canvas->room.digits, value);
}

/* Text. Its reading is a hash, which tells the update that the text has changed. */

int32_t glcd_private_read_text(const glcd_menu_item *item)
{
    uint16_t sum = 0;
    uint16_t sum_of_sums = 0;
    const char *text = ROW_POINTER(text, item, text);
    for (uint8_t left = GLCD_MENU_MAX_LABEL; left != 0 && *text != '\0'; left--) {
        sum = (uint16_t)(sum * 31U + (uint8_t)*text++);
        sum_of_sums += sum;
    }
    return (int32_t)((uint32_t)sum_of_sums << 16 | sum);
}

/* The label keeps its room, or half the row. The text loses whole characters from its end. */
const char *glcd_private_word_text(menu_canvas *canvas, const glcd_menu_item *item,
                                   GLCD_UNUSED int32_t value)
{
    int half = canvas->b.width >> 1;
    int label = glcd_string_width(canvas->font, label_of(item));
    int room = canvas->b.width - smaller(label + 2 * GLCD_CELL_WIDTH, half);

    const char *text = ROW_POINTER(text, item, text);
    char *chars = canvas->room.chars;
    uint8_t length = 0;
    for (; length < GLCD_MENU_MAX_LABEL && text[length] != '\0'; length++) {
        chars[length] = text[length];
    }
    for (;; length--) {
        chars[length] = '\0';
        bool splits_character = (text[length] & 0xC0) == 0x80;
        if (length == 0 || (!splits_character && glcd_text_width(canvas->font, chars) <= room)) {
            return chars;
        }
    }
}
