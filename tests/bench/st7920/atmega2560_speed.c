/*
 * The KS0108's scenes on the board atmega2560-st7920. bench-st7920.elf has a frame and a shadow;
 * with STRIP defined it has one page, and with CHECKSUMS those too.
 */
#include <bench/ks0108/scenes.h>
#include <bench/mark.h>
#include <glcdkit/st7920_avr.h>

GLCD_ST7920_AVR_BUS(bus, .cs = GLCD_PIN(H, 1), .sid = GLCD_PIN(H, 0), .sclk = GLCD_PIN(A, 1));

static glcd_st7920 lcd;

#ifdef STRIP
static uint8_t buffer[WIDTH];
#else
static uint8_t buffer[GLCD_FRAME_BYTES(WIDTH, HEIGHT)];

/* There is no shadow yet, so every word goes out. */
static void send_frame(void)
{
    glcd_surface s;
    glcd_surface_init(&s, buffer, WIDTH, HEIGHT);
    glcd_clear(&s);
    glcd_show(&lcd.display, &s);
    draw_send_scene(&s);
    mark_start(SEND_SCENE);
    glcd_show(&lcd.display, &s);
    mark_end();
}
#endif

int main(void)
{
    glcd_st7920_init(&lcd, &bus, NULL, buffer, sizeof buffer);
#if defined(CHECKSUMS)
    static uint8_t checksums[GLCD_CHECKSUM_BYTES(WIDTH, HEIGHT)];
    glcd_set_checksums(&lcd.display, checksums, sizeof checksums);
#elif !defined(STRIP)
    static uint8_t shadow[sizeof buffer];
    send_frame();
    glcd_set_shadow(&lcd.display, shadow, sizeof shadow);
#endif
    static moment now;
    for (uint8_t n = 0; n <= LAST_FRAME; n++) {
        set_moment(&now, n);
        if (n > 0) {
            mark_start(FIRST_MOVING_SCENE);
        }
        glcd_render(&lcd.display, moving_scene(FIRST_MOVING_SCENE), &now);
        if (n > 0) {
            mark_end();
        }
    }
    mark_done();
}
