#include "kiln.h"

#include "kiln_font.h"
#include "mark_font.h"
#include "plain_font.h"

glcd_app kiln;

static char name[7] = "A";
static int16_t degrees = 900;
static uint8_t cone = 4, saves, closes;
static bool firing, is_warm;
static glcd_timer warming;

static void save(void)
{
    saves++;
}

static void set_degrees(int32_t value)
{
    degrees = (int16_t)value;
}

static void edit_degrees(void)
{
    glcd_number_options options = {.unit = GLCD_STR("C"), .min = 600, .max = 1300, .step = 25, .decimals = 0};
    glcd_app_edit_number(&kiln, GLCD_STR("Peak"), degrees, &options, set_degrees);
}

static void fire(void)
{
    firing = true;
    glcd_app_go_home(&kiln);
    glcd_app_notify(&kiln, GLCD_STR("Lit"), 300);
}

static void ask(void)
{
    glcd_app_ask(&kiln, GLCD_STR("Fire?"), fire);
}

static void draw_about(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_label(s, glcd_frame_area(s), &plain_font, GLCD_ALIGN_CENTER, GLCD_STR("Kiln"));
}

static void count_close(void *state)
{
    ++*(uint8_t *)state;
}

static void about(void)
{
    const glcd_screen screen = {draw_about, NULL, &closes, 500, count_close};
    glcd_app_open(&kiln, &screen);
}

GLCD_MENU_TABLE(rows,
                GLCD_MENU_NUMBER("Cone", &cone, 1, 10),
                GLCD_MENU_ACTION("Peak", edit_degrees),
                GLCD_MENU_TEXT("Name", name),
                GLCD_MENU_ACTION("About", about),
                GLCD_MENU_ACTION("Fire", ask));

static void update_home(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.button == GLCD_BUTTON_SELECT) {
        glcd_app_open_menu(&kiln, GLCD_STR("Kiln"), &rows);
    }
}

static void draw_home(glcd_surface *s, GLCD_UNUSED void *state)
{
    const glcd_font *font = &plain_font;
    glcd_digits digits;
    glcd_area rest = glcd_frame_area(s);
    glcd_label_value(s, glcd_cut_row(s, &rest, font), font, glcd_ram_string(name),
                     is_warm ? GLCD_STR("Hot") : GLCD_STR("Cold"));
    glcd_area counts = glcd_cut_bottom(&rest, glcd_row_height(s, font));
    const uint8_t values[] = {cone, saves, closes};
    for (uint8_t i = 0; i < 3; i++) {
        glcd_label(s, glcd_column(s, counts, i, 3), font, GLCD_ALIGN_END,
                   glcd_quantity_string(&digits, values[i], 0, GLCD_STR("")));
    }
    glcd_text(s, 0, glcd_cut_left(&rest, 20).y, &mark_font, "一么伐仈");
    glcd_label(s, glcd_center_in(rest, 60, 20), &kiln_font, GLCD_ALIGN_CENTER,
               glcd_quantity_string(&digits, degrees, 0, GLCD_STR("")));
}

void kiln_work(uint16_t elapsed_ms)
{
    if (firing && !is_warm && glcd_timer_update(&warming, elapsed_ms, 600)) {
        is_warm = true;
        glcd_app_redraw(&kiln);
    }
}

void kiln_start(glcd_display *display)
{
    static const glcd_screen home = {.draw = draw_home, .update = update_home};
    glcd_app_init(&kiln, display, &plain_font, &home);
    glcd_app_on_accept(&kiln, save);
    glcd_app_set_home_timeout(&kiln, 30);
}
