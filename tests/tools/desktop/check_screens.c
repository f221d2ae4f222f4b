/*
 * For --check: screens that have a fault, and screens named sound-... that come near one.
 * DEEP=NAME in the environment makes it an application, with that screen below five levels of
 * menus.
 */
#include <glcdkit.h>
#include <glcdkit/desktop.h>
#include <glcdkit/fonts.h>
#include <glcdkit/hd44780_chars.h>
#include <stdlib.h>
#include <string.h>

#define DRAW(name) static void name(glcd_surface *s, GLCD_UNUSED void *state)
#define FONT (&glcd_font_5x7)
#define LONG_LINE "This line is wider than the panel"

static glcd_desktop *desktop;
static struct {
    unsigned ms;
    int16_t downs, selects;
    glcd_marquee marquee;
    glcd_menu menu;
} now;

GLCD_MENU_TABLE(rows, GLCD_MENU_BACK("A label wider than a panel"), GLCD_MENU_BACK("2"), GLCD_MENU_BACK("3"),
                GLCD_MENU_BACK("4"), GLCD_MENU_BACK("5"), GLCD_MENU_BACK("6"), GLCD_MENU_BACK("7"),
                GLCD_MENU_BACK("8"), GLCD_MENU_BACK("9"));

static void start(glcd_desktop *started, GLCD_UNUSED const glcd_desktop_screen *screen)
{
    desktop = started;
    glcd_menu_init(&now.menu, GLCD_STR("Rows"), &rows);
}

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    now.ms += event.elapsed_ms;
    now.downs = (int16_t)(now.downs + (event.button == GLCD_BUTTON_DOWN));
    now.selects = (int16_t)(now.selects + (event.button == GLCD_BUTTON_SELECT));
    glcd_marquee_update(&now.marquee, event.elapsed_ms);
    glcd_menu_update(&now.menu, event);
}

/* ---- Bands ---- */

DRAW(counts)
{
    static int16_t calls;
    glcd_fill_rect(s, 10, 20, (int16_t)(calls++ / 50 % 2 * 5), 4);
}

DRAW(first_call)
{
    static bool has_drawn;
    if (!has_drawn) {
        has_drawn = true;
        glcd_pixel(s, 0, 0);
    }
}

DRAW(reads_back)
{
    glcd_pixel(s, 0, 0);
    if (glcd_get_pixel(s, 0, 0)) {
        glcd_pixel(s, 5, 40);
    }
}

DRAW(caches)
{
    static glcd_digits digits;
    static const char *text;
    if (glcd_is_visible(s, glcd_area_of(0, 40, 30, 8))) {
        text = text ? text : glcd_format_int(&digits, 42, NULL);
        glcd_text(s, 0, 40, FONT, text);
    }
    glcd_fill_rect(s, 0, 0, (int16_t)(now.ms / 100 % 100), 30);
}

/* ---- Glyphs ---- */

DRAW(lacks)
{
    glcd_text(s, 0, 0, FONT, "Grüße");
}

DRAW(lacks_scaled)
{
    const glcd_text_style style = {.font = &glcd_font_digits, .scale = 2};
    glcd_text_box(s, glcd_frame_area(s), &style, GLCD_STR("4q"));
}

DRAW(latin_1)
{
    glcd_text(s, 0, 0, FONT, "21\xB0");
}

DRAW(lacks_later)
{
    glcd_draw_char(s, 0, 0, FONT, now.downs == 3 && now.selects == 1 ? 0x20AC : 'E');
}

DRAW(has_glyphs)
{
    glcd_text(s, 0, 0, &glcd_font_5x7_all, "Grüße");
    glcd_text(s, 0, 8, FONT, "21\u00A0°C\r");
    if (!glcd_find_glyph(FONT, 0x20AC).found) {
        glcd_text(s, glcd_text_width(FONT, "€"), 16, FONT, "EUR");
    }
}

/* ---- Edges ---- */

DRAW(too_wide)
{
    glcd_text(s, 0, 0, FONT, LONG_LINE);
}

DRAW(too_low)
{
    glcd_grid_text(s, 0, 8, FONT, GLCD_STR("Row 8"));
    glcd_text(s, 60, 58, FONT, "Cut");
}

DRAW(grows)
{
    glcd_digits digits;
    const glcd_text_style style = {.font = FONT, .align = GLCD_ALIGN_END};
    glcd_styled_text(s, 12, 0, &style,
                     glcd_ram_string(glcd_format_uint(&digits, now.ms / 500, NULL)));
}

DRAW(wide_widget)
{
    glcd_status_bar bar = {.title = GLCD_STR("Title"), .note = GLCD_STR("12:00")};
    glcd_status_bar_draw(s, glcd_area_of(0, 0, 140, 10), FONT, &bar);
}

/* Blank columns and rows of the last glyphs hang over the edges, and no ink. */
DRAW(snug)
{
    glcd_text(s, 128 - 17, 57, FONT, "END  ");
    glcd_text(s, -12, 0, FONT, "  start");
}

DRAW(clipped)
{
    const glcd_text_style dots = {.font = FONT, .ellipsis = true};
    const glcd_text_style lines = {.font = FONT, .wrap = true};
    glcd_text_box(s, glcd_area_of(0, 0, 128, 8), &dots, GLCD_STR(LONG_LINE));
    glcd_text_box(s, glcd_area_of(40, 52, 88, 12), &lines, GLCD_STR(LONG_LINE));
    glcd_marquee_draw(s, glcd_area_of(0, 8, 128, 8), FONT, GLCD_STR(LONG_LINE), &now.marquee);
    glcd_set_clip(s, 0, 0, 128, 64);
    glcd_text(s, -9, 16, FONT, LONG_LINE);
}

DRAW(menu)
{
    glcd_menu_draw(s, glcd_frame_area(s), FONT, &now.menu);
}

/* A ticker and a list that the program moves by itself, with no clip window. */
DRAW(scrolls)
{
    static const char *const names[] = {"one", "two", "three", "four", "five", "six"};
    glcd_text(s, (int16_t)(40 - (int)(now.ms / 40 % 300)), 0, FONT, LONG_LINE);
    glcd_set_origin(s, 0, (int16_t)(-5 * now.downs));
    for (size_t i = 0; i < GLCD_COUNT(names); i++) {
        glcd_text(s, 0, (int16_t)(10 + 14 * i), FONT, names[i]);
    }
}

DRAW(ticker)
{
    glcd_digits digits;
    glcd_text(s, (int16_t)(128 - (int)(now.ms / 40 % 200)), 8, FONT,
              glcd_format_uint(&digits, now.ms, NULL));
}

DRAW(excused)
{
    glcd_text(s, 0, 0, FONT, LONG_LINE);
    glcd_excuse(GLCD_FINDING_EDGE);
}

DRAW(excused_at_first)
{
    glcd_excuse(now.ms < 500 ? GLCD_FINDING_EDGE : GLCD_FINDING_GLYPH);
    glcd_text(s, 0, 0, FONT, LONG_LINE);
}

/* ---- Notes ---- */

DRAW(cuts)
{
    const glcd_text_style dots = {.font = FONT, .ellipsis = true};
    const glcd_text_style lines = {.font = FONT, .wrap = true};
    glcd_text_box(s, glcd_area_of(0, 0, 40, 8), &dots, GLCD_STR("Has an ellipsis"));
    glcd_text_box(s, glcd_area_of(0, 8, 40, 8), &lines, GLCD_STR("Lacks a line"));
    glcd_set_clip(s, 0, 16, 40, 8);
    glcd_text(s, 0, 16, FONT, "Lies in a window");
}

/* It wraps, moves, or is cut in one place and whole in another. */
DRAW(whole)
{
    const glcd_text_style dots = {.font = FONT, .wrap = true, .ellipsis = true};
    glcd_text_box(s, glcd_area_of(0, 0, 128, 16), &dots, GLCD_STR(LONG_LINE));
    glcd_marquee_draw(s, glcd_area_of(0, 16, 40, 8), FONT, GLCD_STR("A text that moves"),
                      &now.marquee);
    glcd_text_box(s, glcd_area_of(0, 24, 40, 8), &dots, GLCD_STR("A long name"));
    glcd_text(s, 0, 32, FONT, "A long name");
}

DRAW(overlaps)
{
    glcd_text(s, 0, 0, FONT, "Temperature");
    glcd_text(s, 50, 0, FONT, "21.5");
}

/* A shadow, neighbours whose boxes touch, and a message that clears what lies below it. */
DRAW(covers)
{
    glcd_text(s, 0, 0, FONT, "Bold");
    glcd_text(s, 1, 0, FONT, "Bold");
    glcd_text(s, 0, 7, FONT, "CLOSE");
    glcd_text(s, 20, 28, FONT, "Lies below it");
    glcd_message_draw(s, glcd_frame_area(s), FONT, &(glcd_message){.text = GLCD_STR("A message")});
}

DRAW(loses_focus)
{
    glcd_focus_draw(s, glcd_area_of(0, (int16_t)(now.downs * 10), 128, 10));
}

DRAW(russian)
{
    glcd_text(s, 0, 0, &glcd_font_5x7_cyrillic,
              now.downs < 2 ? "Журнал Язык Шлюз" : "Щит Журнал Язык Шлюз");
}

DRAW(short_russian)
{
    glcd_text(s, 0, 0, &glcd_font_5x7_cyrillic, "Журнал");
}

/* ---- Memory ---- */

static const char in_flash[][6] GLCD_FLASH = {"Zero", "Flash"};
static const char in_ram[] = "Const";

DRAW(flash_as_ram)
{
    glcd_text(s, 0, 0, FONT, in_flash[1]);
    glcd_text(s, 0, 8, FONT, GLCD_STR("Bytes").bytes);
}

DRAW(ram_as_flash)
{
    char buffer[] = "Stack";
    glcd_draw_string(s, 0, 0, FONT, glcd_flash_string("Literal"));
    glcd_draw_string(s, 0, 8, FONT, glcd_flash_string(in_ram));
    glcd_marquee_draw(s, glcd_area_of(0, 16, 128, 8), FONT, glcd_flash_string(buffer),
                      &now.marquee);
}

DRAW(right_memory)
{
    char copy[sizeof in_flash[0]];
    glcd_flash_copy(copy, in_flash[0], sizeof copy);
    glcd_text(s, 0, 0, FONT, copy);
    glcd_text(s, 0, 8, FONT, in_ram);
    glcd_text(s, 0, 16, FONT, "Same");
    glcd_draw_string(s, 0, 24, FONT, GLCD_STR("Same"));
    glcd_draw_string(s, 0, 32, FONT, glcd_flash_string(in_flash[1] + 2));
}

/* ---- Character panels ---- */

static void draw_shapes(glcd_surface *s, int count)
{
    for (int i = 0; i < count; i++) {
        glcd_pixel(s, (int16_t)(6 * i + i % 5), (int16_t)(i / 5));
        glcd_pixel(s, (int16_t)(6 * i), 7);
    }
}

DRAW(nine_shapes)
{
    draw_shapes(s, 9);
}

DRAW(eight_shapes)
{
    draw_shapes(s, 8);
}

static void print(void *text, GLCD_UNUSED glcd_event event)
{
    glcd_chars *lcd = glcd_desktop_chars(desktop);
    if (lcd != NULL && now.ms++ == 0) {
        glcd_chars_print(lcd, text);
    }
}

DRAW(crashes)
{
    if (now.selects == 2 && glcd_width(s) > 0) {
        abort();
    }
}

DRAW(hangs)
{
    for (volatile bool waits = now.selects == 2; waits;) {
        glcd_pixel(s, 0, 0);
    }
}

static void hang(void *state, glcd_event event)
{
    for (volatile bool waits = event.button == GLCD_BUTTON_UP; waits;) {
        update(state, event);
    }
}

/* Its first call takes long, but ends. */
DRAW(slow)
{
    static long left = 1000000;
    for (; left > 0; left--) {
        glcd_pixel(s, -1, -1);
    }
}

/* ---- Five levels deep ---- */

static glcd_app app;
static glcd_screen leaf;

static void open_leaf(void)
{
    glcd_app_open(&app, &leaf);
}

GLCD_MENU_TABLE(fifth, GLCD_MENU_BACK("Back"), GLCD_MENU_ACTION("Leaf", open_leaf));
GLCD_MENU_TABLE(fourth, GLCD_MENU_BACK("Back"), GLCD_MENU_SUBMENU("Fifth", &fifth));
GLCD_MENU_TABLE(third, GLCD_MENU_BACK("Back"), GLCD_MENU_SUBMENU("Fourth", &fourth));
GLCD_MENU_TABLE(second, GLCD_MENU_BACK("Back"), GLCD_MENU_SUBMENU("Third", &third));
GLCD_MENU_TABLE(first, GLCD_MENU_BACK("Back"), GLCD_MENU_SUBMENU("Second", &second));

static void open_first(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&app, GLCD_STR("First"), &first);
    }
}

static void start_app(glcd_display *display)
{
    glcd_app_init(&app, display, FONT, &(glcd_screen){.draw = short_russian, .update = open_first});
}

#define SCREEN(label, function)                                                                    \
    {                                                                                              \
        .name = (label), .draw = (function), .update = update                                      \
    }

int main(int argc, char **argv)
{
    static const glcd_desktop_screen screens[] = {
        SCREEN("counts", counts),
        SCREEN("reads-back", reads_back),
        SCREEN("sound-caches", caches),
        SCREEN("lacks", lacks),
        SCREEN("lacks-scaled", lacks_scaled),
        SCREEN("latin-1", latin_1),
        SCREEN("lacks-later", lacks_later),
        SCREEN("sound-glyphs", has_glyphs),
        SCREEN("too-wide", too_wide),
        SCREEN("too-low", too_low),
        SCREEN("grows", grows),
        SCREEN("wide-widget", wide_widget),
        SCREEN("sound-snug", snug),
        SCREEN("sound-clipped", clipped),
        SCREEN("sound-menu", menu),
        SCREEN("sound-scrolls", scrolls),
        SCREEN("sound-excused", excused),
        SCREEN("excused-at-first", excused_at_first),
        SCREEN("flash-as-ram", flash_as_ram),
        SCREEN("ram-as-flash", ram_as_flash),
        SCREEN("sound-memory", right_memory),
        SCREEN("nine-shapes", nine_shapes),
        SCREEN("eight-shapes", eight_shapes),
        {.name = "prints-euro", .update = print, .state = "5 €"},
        {.name = "prints-flash", .update = print, .state = (void *)in_flash[1]},
        {.name = "prints-degrees", .update = print, .state = "21 °C"},
        SCREEN("crashes", crashes),
        SCREEN("first-call", first_call),
        SCREEN("sound-ticker", ticker),
        SCREEN("cuts", cuts),
        SCREEN("sound-whole", whole),
        SCREEN("overlaps", overlaps),
        SCREEN("sound-covers", covers),
        SCREEN("loses-focus", loses_focus),
        SCREEN("russian", russian),
        SCREEN("sound-russian", short_russian),
        SCREEN("hangs", hangs),
        {.name = "hangs-in-update", .update = hang},
        SCREEN("sound-slow", slow),
    };
    glcd_desktop_options options = {.start = start, .rom_font = &glcd_font_5x7_cyrillic};
    const char *deep = getenv("DEEP");
    for (size_t i = 0; deep != NULL && i < GLCD_COUNT(screens); i++) {
        if (strcmp(deep, screens[i].name) == 0) {
            leaf = (glcd_screen){.draw = screens[i].draw, .update = update};
            options.panel = "128x64";
            return glcd_desktop_run_app(argc, argv, &app, start_app, NULL, &options);
        }
    }
    return glcd_desktop_run(argc, argv, screens, GLCD_COUNT(screens), &options);
}
