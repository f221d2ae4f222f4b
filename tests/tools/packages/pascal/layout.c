/*
 * Compiled with -S, this gives lines that start with "pascal": checks of the unit's records against
 * C's, for Free Pascal to make while it compiles. So they work for a cross compiler too.
 */
#include <glcdkit/number.h>
#include <glcdkit/pcf8574.h>
#include <glcdkit/ssd1306.h>

#define CHECK(pascal, c) __asm__("\npascal " pascal " %c0" ::"n"(c))

/* Pascal sees all members of these. */
#define SAME(type, last)                                                                           \
    CHECK("SizeOf(" #type ") =", sizeof(type));                                                    \
    CHECK("PtrUInt(@" #type "(nil^)." #last ") =", offsetof(type, last))

/* For these it has room, and not much more. */
#define ROOM(type)                                                                                 \
    CHECK("SizeOf(" #type ") >=", sizeof(type));                                                   \
    CHECK("SizeOf(" #type ") <=", sizeof(type) + 16 + 4 * sizeof(void *))

void layout(void)
{
    SAME(glcd_hd44780_bus, context);
    SAME(glcd_i2c_bus, max_write);
    SAME(glcd_hd44780_options, rom_font);
    SAME(glcd_number_format, plus);
    SAME(glcd_digits, chars);
    ROOM(glcd_chars);
    ROOM(glcd_pcf8574);
    ROOM(glcd_ssd1306);
    CHECK("PtrUInt(@glcd_pcf8574(nil^).bus) =", offsetof(glcd_pcf8574, bus));
    CHECK("SizeOf(glcd_status) =", sizeof(glcd_status));
    CHECK("Ord(GLCD_BUS_ERROR) =", GLCD_BUS_ERROR);
}
