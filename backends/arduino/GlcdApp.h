/*
 * An application of several screens: <glcdkit/app.h> for a sketch.
 *
 *     GlcdApp app;
 *
 *     app.begin(oled, drawHome, updateHome);   // in setup(), after oled.begin()
 *     app.run(knob.read());                    // in loop()
 *
 * Pass the object to any C call that takes a glcd_app. That is the way to editors, lists, records,
 * fields, jobs, long texts, alarms, idle, the hook and settings:
 *
 *     glcd_app_raise(app, &tank, GLCD_STR("Tank is empty"));
 *
 * A screen draws on the surface that its draw function gets, and not on the panel's object. To
 * print there, make a glcd_printer or a GlcdCellPrinter.
 */
#ifndef GLCDKIT_ARDUINO_APP_H
#define GLCDKIT_ARDUINO_APP_H

#include <GlcdPanel.h>
#include <glcdkit.h>

class GlcdApp : glcd_private::stays_put
{
  public:
    operator glcd_app *()
    {
        return &app;
    }

    /*
     * Takes the home screen. It is drawn after each press, and every `period_ms` unless that is 0.
     * The ready-made screens write in the font that the panel has now. It turns healing on;
     * glcd_set_healing(panel, false) afterwards turns it off.
     */
    void begin(GlcdPanel &panel, glcd_draw_fn *draw, glcd_update_fn *update = nullptr,
               uint16_t period_ms = 0)
    {
        start(panel, screen(draw, update, period_ms));
    }

    /* The same for a home screen of several pages. They are not copied. */
    void begin(GlcdPanel &panel, glcd_pages &pages, uint16_t period_ms = 0)
    {
        glcd_screen home = screen(glcd_pages_draw, glcd_pages_update, period_ms);
        home.state = &pages;
        start(panel, home);
    }

    /* Never waits, so call it all the time. False while the panel fails. */
    bool run(glcd_event event)
    {
        return glcd_app_run(&app, event) <= GLCD_MORE;
    }

    /* Puts a screen of yours on top, until BACK. False if too many are open. */
    bool open(glcd_draw_fn *draw, glcd_update_fn *update = nullptr, uint16_t period_ms = 0)
    {
        const glcd_screen next = screen(draw, update, period_ms);
        return glcd_app_open(&app, &next);
    }

    /*
     * The ready-made screens. Each takes an F() string or a literal, which is not copied, and is
     * false if it cannot open. `rows` is from GLCD_MENU_TABLE.
     */
    template <class Text> bool openMenu(const Text *title, const glcd_menu_table &rows)
    {
        return glcd_app_open_menu(&app, glcd_string_of(title), &rows);
    }

    /* A question. Yes calls the function. */
    template <class Text> bool ask(const Text *question, void (*yes)())
    {
        return glcd_app_ask(&app, glcd_string_of(question), yes);
    }

    /* A message with an OK button. */
    template <class Text> bool tell(const Text *text)
    {
        return glcd_app_tell(&app, glcd_string_of(text));
    }

    /* A notice that goes away by itself. */
    template <class Text> bool notify(const Text *text, uint16_t duration_ms = 1500)
    {
        return glcd_app_notify(&app, glcd_string_of(text), duration_ms);
    }

    /* Asks for a frame, after you have changed something that the screen shows. */
    void redraw()
    {
        glcd_app_redraw(&app);
    }

  private:
    glcd_app app;

    void start(GlcdPanel &panel, const glcd_screen &home)
    {
        glcd_set_healing(panel, true);
        glcd_app_init(&app, panel, panel.font(), &home);
    }

    static glcd_screen screen(glcd_draw_fn *draw, glcd_update_fn *update, uint16_t period_ms)
    {
        glcd_screen made = {};
        made.draw = draw;
        made.update = update;
        made.period_ms = period_ms;
        return made;
    }
};

#endif
