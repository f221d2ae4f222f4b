/* Prints how many pixels are set in the icon that the build converted. */
#include "icons.h"

#include <glcdkit.h>
#include <stdio.h>

int main(void)
{
    static uint8_t buffer[GLCD_FRAME_BYTES(32, 32)];
    glcd_surface s;
    glcd_surface_init(&s, buffer, 32, 32);
    glcd_blit(&s, 0, 0, &drop);
    int count = 0;
    for (int i = 0; i < 32 * 32; i++) {
        count += glcd_get_pixel(&s, (int16_t)(i % 32), (int16_t)(i / 32));
    }
    printf("%d\n", count);
    return 0;
}
