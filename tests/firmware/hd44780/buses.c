/* Every bus of the HD44780. The UART gives a letter for the bus, and one for what to do. */
#include <avr/interrupt.h>
#include <bench/mark.h>
#include <glcdkit.h>
#include <glcdkit/avr_bus.h>
#include <glcdkit/avr_i2c.h>
#include <glcdkit/fonts.h>
#include <glcdkit/hd44780.h>
#include <glcdkit/hd44780_avr.h>
#include <glcdkit/hd44780_stdio.h>
#include <glcdkit/pcf8574.h>

#define CONTROL .rs = GLCD_PIN(A, 0), .e = GLCD_PIN(A, 2)

GLCD_HD44780_AVR_BUS(polled_4, .data = GLCD_HIGH_NIBBLE(A), CONTROL, .rw = GLCD_PIN(A, 1),
                     .backlight = GLCD_PIN(B, 7), .pwm = GLCD_PWM(2));
GLCD_HD44780_AVR_BUS(grounded_4, .data = GLCD_LOW_NIBBLE(C), CONTROL, .rw = GLCD_NO_PIN,
                     .backlight = GLCD_PIN(B, 5), .pwm = GLCD_PWM_CHANNEL(1, A),
                     .backlight_low = true);
GLCD_HD44780_AVR_BUS(polled_8, .data = GLCD_PORT(C), CONTROL, .rw = GLCD_PIN(A, 1),
                     .backlight = GLCD_PIN(B, 7));
GLCD_HD44780_AVR_BUS(grounded_8, .data = GLCD_PORT(C), CONTROL, .rw = GLCD_NO_PIN,
                     .backlight = GLCD_PIN(B, 7), .backlight_low = true);
GLCD_HD44780_AVR_BUS(
    scattered, .data = GLCD_PINS(GLCD_PIN(F, 3), GLCD_PIN(B, 0), GLCD_PIN(F, 1), GLCD_PIN(G, 4)),
    .rs = GLCD_PIN(G, 0), .rw = GLCD_PIN(C, 6), .e = GLCD_PIN(G, 1), .e2 = GLCD_PIN(C, 7));
#if F_CPU <= 6300000
GLCD_HD44780_XMEM_BUS(mapped, .base = 0x8000, .rs = 1 << 0, .rw = 1 << 1);
GLCD_HD44780_XMEM_BUS(mapped_grounded, .base = 0xC000, .rs = 1 << 8);
#endif
GLCD_AVR_I2C_BUS(i2c, 100);
GLCD_AVR_I2C_BUS(fast_i2c, 400);

_Static_assert(sizeof(glcd_chars) == 47 && sizeof(glcd_hd44780) - sizeof(glcd_display) == 150 &&
                   sizeof(glcd_hd44780_bus) == 12 && sizeof(glcd_pcf8574) == 37,
               "the sizes that docs/hd44780.md gives");

static const glcd_hd44780_bus *bus;
static glcd_hd44780_options options;
static glcd_chars lcd;
static glcd_hd44780 panel;
static uint8_t buffer[GLCD_HD44780_STRIP_BYTES(40, 4)];
static const uint8_t bell[8] GLCD_FLASH = {4, 14, 14, 14, 31, 0, 4, 0};

static char receive(void)
{
    loop_until_bit_is_set(UCSR0A, RXC0);
    return (char)UDR0;
}

static void say(const char *text)
{
    for (; *text; text++) {
        loop_until_bit_is_set(UCSR0A, UDRE0);
        UDR0 = (uint8_t)*text;
    }
}

static void report(const char *step, glcd_status status)
{
    static const char *const names[] = {"ok",      "more",      "bad-setup",
                                        "timeout", "no-answer", "bus-error"};
    say(step);
    say(" ");
    say(names[status]);
    say("\n");
}

static const glcd_hd44780_bus *backpack_on(const glcd_i2c_bus *wires, glcd_pcf8574_board board)
{
    static glcd_pcf8574 backpack;
    glcd_pcf8574_init(&backpack, wires, &(glcd_pcf8574_options){.board = board});
    return &backpack.bus;
}

static const glcd_hd44780_bus *bus_named(char letter)
{
    switch (letter) {
    case 'a':
        return &polled_4;
    case 'b':
        return &grounded_4;
    case 'c':
        return &polled_8;
    case 'd':
        return &grounded_8;
    case 'e':
        options = (glcd_hd44780_options){.columns = 40, .rows = 4};
        return &scattered;
#if F_CPU <= 6300000
    case 'f':
        return &mapped;
    case 'g':
        return &mapped_grounded;
#endif
    case 'h':
        return backpack_on(&i2c, GLCD_PCF8574_COMMON);
    case 'i':
        return backpack_on(&i2c, GLCD_PCF8574_MJKDZ);
    case 'j':
        return backpack_on(&fast_i2c, GLCD_PCF8574_COMMON);
    default:
        return NULL;
    }
}

static void start_text(void)
{
    report("init", glcd_chars_init(&lcd, bus, &options, buffer, sizeof buffer));
    glcd_chars_set_font(&lcd, &glcd_font_5x7_latin);
    glcd_chars_define_flash_glyph(&lcd, 1, bell);
    glcd_chars_print_string(&lcd, GLCD_STR("Boiler \1 "));
}

static glcd_status finish_text(void)
{
    static glcd_chars_stream stream;
    FILE *file = glcd_chars_open(&lcd, &stream);
    glcd_chars_print_fixed(&lcd, -215, 1);
    glcd_chars_go_to(&lcd, 0, options.rows == 4 ? 3 : 1);
    glcd_status status = glcd_chars_print(&lcd, "blå");
    /* With a no-break space, a zero-width space and a combining accent. */
    for (const char *byte = "\u00A030\u200B°C\u0301"; *byte; byte++) {
        fputc(*byte, file);
    }
    say(ferror(file) ? "stream failed\n" : "stream ok\n");
    return status;
}

static void read_back(void)
{
    uint8_t codes[7] = {0};
    uint8_t rows[8] = {0};
    glcd_chars_read_codes(&lcd, 0, 0, codes, 6);
    glcd_chars_read_glyph(&lcd, 1, rows);
    say((const char *)codes);
    say(memcmp_P(rows, bell, sizeof rows) == 0 ? " bell\n" : "\n");
    report("check", glcd_chars_check(&lcd));
}

static void pause_ms(uint8_t ms)
{
    for (; ms > 0; ms--) {
        glcd_avr_delay_us(1000);
    }
}

/* Tests inject their fault from mark 1 to mark 2. */
static void text_through_a_fault(void)
{
    start_text();
    mark_start(1);
    pause_ms(1);
    glcd_status status = finish_text();
    mark_end();
    report("print", status);
    mark_start(2);
    pause_ms(3);
    mark_start(3);
    report("recover", glcd_chars_recover(&lcd));
    mark_end();
}

static void draw(glcd_surface *s, void *text)
{
    int16_t right = (int16_t)(glcd_width(s) - 1);
    glcd_text(s, 0, 0, &glcd_font_5x7_latin, text);
    glcd_line(s, 0, (int16_t)(glcd_height(s) - 1), right, (int16_t)(glcd_height(s) - 1));
    glcd_fill_rect(s, (int16_t)(right - 5), 0, 6, 8);
}

static void surface_through_a_fault(void)
{
    report("init", glcd_hd44780_init(&panel, bus, &options, buffer, sizeof buffer));
    glcd_render(&panel.display, draw, "blå");
    mark_start(1);
    pause_ms(1);
    glcd_status status = glcd_render(&panel.display, draw, "grøn 30°C");
    mark_end();
    report("render", status);
    mark_start(2);
    pause_ms(3);
    mark_start(3);
    report("recover", status != GLCD_OK ? glcd_render(&panel.display, draw, "grøn 30°C")
                                        : glcd_recover(&panel.display, draw, "grøn 30°C"));
    mark_end();
}

/* A handler that owns another pin of the data port must never see its level changed. */
static volatile uint8_t ticks, clashes;

ISR(TIMER0_OVF_vect)
{
    if ((PORTA >> 3 & 1) != (ticks & 1)) {
        clashes++;
    }
    ticks++;
    PORTA ^= _BV(3);
}

static void text_among_interrupts(void)
{
    TCCR0 = _BV(CS00);
    TIMSK = _BV(TOIE0);
    sei();
    start_text();
    for (uint8_t i = 0; i < 20; i++) {
        glcd_chars_print(&lcd, "\rBoiler \1 ");
    }
    finish_text();
    cli();
    say(clashes == 0 ? "pin kept\n" : "pin lost\n");
}

int main(void)
{
    static __attribute__((section(".noinit"))) char bus_letter, task; /* they outlast a reset */
    UCSR0B = _BV(RXEN0) | _BV(TXEN0);
    if (!bus_named(bus_letter)) {
        bus_letter = receive();
        task = receive();
    }
    bus = bus_named(bus_letter);
    if (task == 't') {
        start_text();
        report("print", finish_text());
        read_back();
    } else if (task == 'f') {
        text_through_a_fault();
    } else if (task == 's') {
        surface_through_a_fault();
    } else if (task == 'i') {
        text_among_interrupts();
    } else {
        start_text();
        glcd_chars_set_backlight(&lcd, 100);
        glcd_chars_set_backlight(&lcd, task == '0' ? 0 : task == '1' ? 64 : 255);
        pause_ms(60);
    }
    mark_done();
    return 0;
}
