/* The oven's screens and logic. Its heater and its probe are make-believe. */
#include "oven.h"
#include "icons.h"
#include "reading_font.h"

#include <glcdkit/fonts.h>

#define ROOM_TENTHS 235

static const oven_settings defaults GLCD_FLASH = {2350, 1500, 90, 0, 120, 15, 1, true, "SAC305"};
oven_settings settings;
GLCD_SETTINGS(store, settings, defaults);
glcd_app app;

static bool heating;
static int16_t tenths = ROOM_TENTHS;
static int16_t samples[64];
static glcd_waveform history;
static glcd_timer beat;

void oven_control(uint16_t elapsed_ms)
{
    int16_t goal = (int16_t)(heating ? settings.peak : ROOM_TENTHS);
    if (glcd_timer_update(&beat, elapsed_ms, 250) && (heating || tenths != goal)) {
        int gap = goal - tenths;
        tenths = (int16_t)(tenths + gap / 20 + (gap > 0) - (gap < 0));
        glcd_waveform_add(&history, tenths);
        glcd_app_redraw(&app);
    }
}

static void toggle(void)
{
    heating = !heating;
    beat = (glcd_timer){0};
    glcd_app_go_home(&app);
}

static void ask(void)
{
    glcd_app_ask(&app, heating ? GLCD_STR("Stop the oven?") : GLCD_STR("Start heating?"), toggle);
}

static int32_t read_probe(void)
{
    return tenths;
}

GLCD_MENU_CHOICES(fans, "Off|Low|High");
GLCD_MENU_TABLE(control_rows,
                GLCD_MENU_QUANTITY("Kp", &settings.kp, 0, 999, 1, 1, ""),
                GLCD_MENU_QUANTITY("Ki", &settings.ki, 0, 999, 1, 2, ""),
                GLCD_MENU_QUANTITY("Offset", &settings.offset, -100, 100, 1, 1, "°C"),
                GLCD_MENU_LIVE("Probe", read_probe, 1, "°C"),
                GLCD_MENU_BACK("Back"));
GLCD_MENU_TABLE(rows,
                GLCD_MENU_ACTION("Start/stop", ask),
                GLCD_MENU_QUANTITY("Peak", &settings.peak, 1000, 2800, 5, 1, "°C"),
                GLCD_MENU_QUANTITY("Soak", &settings.soak, 500, 2000, 5, 1, "°C"),
                GLCD_MENU_QUANTITY("Soak time", &settings.soak_seconds, 10, 600, 5, 0, "s"),
                GLCD_MENU_CHOICE("Fan", &settings.fan, &fans),
                GLCD_MENU_TOGGLE("Beep", &settings.beep),
                GLCD_MENU_TEXT("Name", settings.name),
                GLCD_MENU_SUBMENU("Control", &control_rows),
                GLCD_MENU_BACK("Exit"));

static void update_home(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&app, GLCD_STR("Settings"), &rows);
    }
}

static void draw_home(glcd_surface *s, GLCD_UNUSED void *state)
{
    const glcd_font *font = &glcd_font_5x7;
    glcd_area rest = glcd_frame_area(s);
    glcd_status_bar bar = {.title = glcd_ram_string(settings.name),
                           .note = heating ? GLCD_STR("HEAT") : GLCD_STR("IDLE"),
                           .inverted = true};
    glcd_status_bar_draw(s, glcd_cut_row(s, &rest, font), font, &bar);

    /* The chart lies below the reading, or beside it where there is only one row left. */
    bool is_tall = !glcd_has_cells(s) && rest.height >= 48 && rest.width >= 120;
    glcd_area reading = rest.height < 16
                            ? glcd_cut_left(&rest, 60)
                            : glcd_cut_top(&rest, is_tall ? 28 : glcd_row_height(s, font));
    if (heating) {
        glcd_blit(s, 0, (int16_t)(reading.y + (is_tall ? 6 : 0)), is_tall ? &flame : &spark);
    }
    glcd_digits digits;
    glcd_label(s, reading, is_tall ? &reading_font : font, GLCD_ALIGN_CENTER,
               glcd_quantity_string(&digits, tenths, 1, GLCD_STR("°C")));
    glcd_waveform_draw(s, rest, &history, &(glcd_waveform_options){.max = 2800, .grid_rows = 2});
}

void oven_start(glcd_display *display)
{
    glcd_settings_load(&store, &glcd_eeprom, NULL);
    glcd_waveform_init(&history, samples, GLCD_COUNT(samples));
    glcd_app_init(&app, display, &glcd_font_5x7,
                  &(glcd_screen){.draw = draw_home, .update = update_home});
    glcd_app_keep_settings(&app, &store, &rows);
}
