#include <glcdkit/fields.h>

/* Zeller's rule, which counts January and February to the year before. */
uint8_t glcd_weekday(uint32_t date)
{
    unsigned year = (unsigned)(date / 10000);
    unsigned month_and_day = (unsigned)(date % 10000);
    if (month_and_day < 300) {
        month_and_day += 1200;
        year--;
    }
    unsigned days = month_and_day % 100 + 13 * (month_and_day / 100 + 1) / 5 + year + year / 4;
    return (uint8_t)((days + 4) % 7);
}
