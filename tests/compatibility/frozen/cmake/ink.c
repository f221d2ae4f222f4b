/* Counts the pixels of an icon and a number, which the build has converted. */
#include "digits.h"
#include "icons.h"

#include <glcdkit.h>
#include <stdio.h>

int main(void)
{
    static uint8_t buffer[GLCD_FRAME_BYTES(64, 32)];
    glcd_surface s;
    glcd_surface_init(&s, buffer, 64, 32);
    glcd_blit(&s, 0, 0, &anchor);
    glcd_text(&s, 32, 3, &digits, "2048");
    int count = 0;
    for (size_t i = 0; i < sizeof buffer; i++) {
        count += __builtin_popcount(buffer[i]);
    }
    printf("%d\n", count);
    return 0;
}
