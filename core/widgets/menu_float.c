/*
 * The row of a float. The menu handles its bits, so BACK restores it exactly. It is shown and
 * stepped as a whole number of its last decimal.
 */
#include <widgets/menu_private.h>

#define NO_NUMBER INT32_MIN

typedef union float_bits {
    float number;
    int32_t bits;
} float_bits;

static float scale_of(const glcd_menu_item *item)
{
    float scale = 1;
    for (uint8_t left = glcd_flash_byte(&ROW(number, item)->decimals); left > 0; left--) {
        scale *= 10;
    }
    return scale;
}

/* NaN, and what is too large to count, is NO_NUMBER. */
static int32_t count_of(const glcd_menu_item *item, int32_t bits)
{
    float scaled = (float_bits){.bits = bits}.number * scale_of(item);
    if (scaled > -2e9F && scaled < 2e9F) {
        return (int32_t)(scaled < 0 ? scaled - 0.5F : scaled + 0.5F);
    }
    return NO_NUMBER;
}

void glcd_private_show_float(glcd_row *row, const glcd_menu_item *item, const glcd_menu *menu)
{
    row->reading = count_of(item, row->reading);
    if (row->reading == NO_NUMBER) {
        row->value = GLCD_STR("?");
    } else {
        glcd_private_show_number(row, item, menu);
    }
}

int32_t glcd_private_next_float(const glcd_menu_item *item, const glcd_private_step *step)
{
    glcd_private_step counted = {count_of(item, step->value), count_of(item, step->origin),
                                 step->direction, step->repeats};
    int32_t count = glcd_private_next_number(item, &counted);
    if (count == counted.value) {
        return step->value;
    }
    return (float_bits){.number = (float)count / scale_of(item)}.bits;
}
