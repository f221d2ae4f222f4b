/* What holds for every widget's looks: pasted text, small panels, and the same pixels as the core.
 */
#include "canvas.h"

#include <support/random.h>

static canvas plain, pasted;

typedef void text_widget(glcd_surface *s, glcd_string text);

static void in_message(glcd_surface *s, glcd_string text)
{
    glcd_message message = {text, text, text, GLCD_STR(""), false};
    glcd_message_draw(s, glcd_frame_area(s), &glcd_font_5x7, &message);
}

static void in_status_bar(glcd_surface *s, glcd_string text)
{
    glcd_status_bar bar = {text, text, NULL, true};
    glcd_status_bar_draw(s, glcd_area_of(0, 0, 120, 10), &glcd_font_5x7, &bar);
}

static void in_marquee(glcd_surface *s, glcd_string text)
{
    glcd_marquee marquee = {0};
    glcd_marquee_update(&marquee, 40 * (24 + 19));
    glcd_marquee_draw(s, glcd_area_of(0, 0, 30, 8), &glcd_font_5x7, text, &marquee);
}

static void in_progress(glcd_surface *s, glcd_string text)
{
    glcd_progress_options options = {.font = &glcd_font_5x7, .label = text};
    glcd_progress_draw(s, glcd_area_of(0, 0, 120, 11), 50, &options);
}

static void in_dial(glcd_surface *s, glcd_string text)
{
    glcd_dial_options options = {.font = &glcd_font_5x7, .label = text};
    glcd_dial_draw(s, glcd_frame_area(s), 50, &options);
}

static void in_big_number(glcd_surface *s, glcd_string text)
{
    glcd_big_number_options options = {GLCD_ALIGN_END, &glcd_font_5x7};
    glcd_big_number_draw(s, glcd_area_of(0, 0, 120, 8), text.bytes, &options);
}

static void in_menu_title(glcd_surface *s, glcd_string text)
{
    glcd_menu menu;
    glcd_menu_init(&menu, text, NULL);
    glcd_menu_draw(s, glcd_frame_area(s), &glcd_font_5x7, &menu);
}

static glcd_surface *blank(canvas *c, bool cells)
{
    return cells ? canvas_of_cells(c, 20, 8) : canvas_of_pixels(c, 128, 64);
}

/* A byte-order mark, a tab, a no-break space, a zero-width space and a carriage return. */
#define PLAIN "1 2 345"
#define PASTED                                                                                     \
    "\xEF\xBB\xBF"                                                                                 \
    "1\t2\xC2\xA0"                                                                                 \
    "3\xE2\x80\x8B"                                                                                \
    "4\r5"

Test(looks, pasted_text_draws_as_plain_text_does)
{
    text_widget *const widgets[] = {in_message, in_status_bar, in_marquee,   in_progress,
                                    in_dial,    in_big_number, in_menu_title};
    for (size_t i = 0; i < 2 * GLCD_COUNT(widgets); i++) {
        widgets[i / 2](blank(&plain, i & 1), GLCD_STR(PLAIN));
        widgets[i / 2](blank(&pasted, i & 1), GLCD_STR(PASTED));
        cr_expect(canvas_equal(&plain, &pasted), "widget %zu, cells %zu", i / 2, i & 1);
        cr_expect_gt(canvas_count(&plain, canvas_area(&plain)), 0);
    }
}

static void draw_table(glcd_surface *s, const glcd_menu_table *table)
{
    glcd_menu menu;
    glcd_menu_init(&menu, GLCD_STR(""), table);
    glcd_menu_draw(s, glcd_frame_area(s), &glcd_font_5x7, &menu);
}

Test(looks, pasted_text_draws_as_plain_text_does_in_rows)
{
    static uint8_t zero;
    GLCD_MENU_CHOICES(plain_names, PLAIN "|b");
    GLCD_MENU_CHOICES(pasted_names, PASTED "|b");
    GLCD_MENU_TABLE(plain_rows, GLCD_MENU_CHOICE(PLAIN, &zero, &plain_names),
                    GLCD_MENU_QUANTITY("", &zero, 0, 1, 1, 0, PLAIN));
    GLCD_MENU_TABLE(pasted_rows, GLCD_MENU_CHOICE(PASTED, &zero, &pasted_names),
                    GLCD_MENU_QUANTITY("", &zero, 0, 1, 1, 0, PASTED));
    for (int cells = 0; cells < 2; cells++) {
        draw_table(blank(&plain, cells), &plain_rows);
        draw_table(blank(&pasted, cells), &pasted_rows);
        cr_expect(canvas_equal(&plain, &pasted));
    }
    expect_row(&pasted, 0, "*1 2 345     1 2 345");
}

Test(looks, a_message_breaks_at_crlf_and_not_at_a_no_break_space)
{
    glcd_message message = {.text = GLCD_STR("Up\r\nto 250\xC2\xA0mA")};
    glcd_surface *s = canvas_of_cells(&plain, 8, 4);
    glcd_message_draw(s, glcd_frame_area(s), &glcd_font_5x7, &message);
    expect_row(&plain, 0, "   Up   ");
    expect_row(&plain, 1, "   to   ");
    expect_row(&plain, 2, " 250 mA ");
}

/* The general text box is the reference for the message's own wrapping. */
Test(looks, a_message_wraps_as_a_text_box_does)
{
    uint32_t seed = 1;
    for (int round = 0; round < 500; round++) {
        char text[40] = "";
        for (int i = random_between(&seed, 0, sizeof text - 1); i-- > 0;) {
            text[i] = "iiMM.  \n"[random_between(&seed, 0, 7)];
        }
        int columns = random_between(&seed, 1, 12);
        int rows = random_between(&seed, 1, 5);
        glcd_text_style style = {
            .font = &glcd_font_5x7, .align = GLCD_ALIGN_CENTER, .wrap = true, .ellipsis = true};
        glcd_surface *s = canvas_of_cells(&plain, columns, rows);
        glcd_text_box(s, glcd_frame_area(s), &style, glcd_ram_string(text));
        glcd_message message = {.text = glcd_ram_string(text)};
        s = canvas_of_cells(&pasted, columns, rows);
        glcd_message_draw(s, glcd_frame_area(s), style.font, &message);
        cr_assert(canvas_equal(&plain, &pasted), "\"%s\" in %dx%d", text, columns, rows);
    }
}

Test(looks, a_message_gives_up_its_margins_on_a_narrow_panel_if_it_must)
{
    const char *const titles[] = {"Reset", "Factory reset"};
    for (int cramped = 0; cramped < 2; cramped++) {
        glcd_message message = {.title = glcd_ram_string(titles[cramped])};
        glcd_surface *s = canvas_of_pixels(&plain, 84, 48);
        glcd_message_draw(s, glcd_frame_area(s), &glcd_font_5x7, &message);
        cr_expect_eq(canvas_count(&plain, glcd_area_of(0, 0, 6, 48)) > 0, cramped);
    }
}

/* glcd_line is the reference for the waveform's own segments. */
Test(looks, two_samples_are_joined_by_the_pixels_of_a_line)
{
    for (int16_t width = 3; width < 20; width++) {
        for (int16_t row = 0; row <= 32; row++) {
            int16_t samples[2];
            glcd_waveform wave;
            glcd_waveform_init(&wave, samples, 2);
            glcd_waveform_add(&wave, 16);
            glcd_waveform_add(&wave, (int16_t)(32 - row));
            glcd_surface *s = canvas_of_pixels(&plain, width, 33);
            glcd_waveform_draw(s, glcd_frame_area(s), &wave, &(glcd_waveform_options){.max = 32});
            glcd_line(canvas_of_pixels(&pasted, width, 33), 0, 16, (int16_t)(width - 1), row);
            cr_assert(canvas_equal(&plain, &pasted), "%d wide, to row %d", width, row);
        }
    }
}
