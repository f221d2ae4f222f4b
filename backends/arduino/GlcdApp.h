/*
 * An application of several screens: <glcdkit/app.h> for a sketch.
 *
 *     GlcdApp app;
 *
 *     app.begin(oled, drawHome, updateHome);   // in setup(), after oled.begin()
 *     app.run(knob.read());                    // in loop()
 *
 * The object stands for its glcd_app in the C calls, which open the menu, dialogs and editors:
 *
 *     glcd_app_ask(app, GLCD_STR("Start heating?"), start);
 *
 * A screen draws on the surface that its draw function gets, and not on the panel's object. To
 * print there, make a glcd_printer.
 */
#ifndef GLCDKIT_ARDUINO_APP_H
#define GLCDKIT_ARDUINO_APP_H

#include <GlcdPanel.h>
#include <glcdkit/app.h>

class GlcdApp
{
  public:
    GlcdApp() = default;
    GlcdApp(const GlcdApp &) = delete;
    GlcdApp &operator=(const GlcdApp &) = delete;

    operator glcd_app *()
    {
        return &app;
    }

    /*
     * Takes the home screen. It is drawn after each press, and every `period_ms` unless that is 0.
     * The ready-made screens write in the font that the panel has now.
     */
    void begin(GlcdPanel &panel, glcd_draw_fn *draw, glcd_update_fn *update = nullptr,
               uint16_t period_ms = 0)
    {
        const glcd_screen home = screen(draw, update, period_ms);
        glcd_app_init(&app, panel, panel.font(), &home);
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

    /* Asks for a frame, after you have changed something that the screen shows. */
    void redraw()
    {
        glcd_app_redraw(&app);
    }

  private:
    glcd_app app;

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
