/* Text in the 5x7 font and in FONT, to find what a compressed font adds besides its own bytes. */
#include <glcdkit.h>
#include <unit/fonts/forms.h>

#ifndef FONT
#define FONT digits_plain
#endif

int main(void)
{
    static uint8_t buffer[GLCD_FRAME_BYTES(128, 32)];
    glcd_surface s;
    glcd_surface_init(&s, buffer, 128, 32);
    glcd_text(&s, 0, 0, &glcd_font_5x7, "Oven");
    glcd_text(&s, 0, 8, &FONT, "21°C");
    return 0;
}
