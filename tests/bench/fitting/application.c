#include "feature.h"

static glcd_app app;

GLCD_INLINE void run_application(void)
{
    glcd_app_init(&app, &oled.display, &glcd_font_5x7, any.state);
    glcd_app_open(&app, any.state);
    glcd_app_run(&app, ANY_EVENT);
}

FEATURE(controls, "Buttons and a knob, queued from an interrupt")
{
    static glcd_controls controls;
    glcd_controls_sample(&controls, (uint8_t)any.x, 1);
    *(glcd_event *)any.state = glcd_controls_read(&controls);
}

FEATURE(ladder, "Keys on one analogue pin")
{
    static glcd_ladder keys;
    glcd_ladder_init(&keys, &glcd_keypad_shield);
    *(glcd_event *)any.state = glcd_ladder_update(&keys, (uint16_t)any.x, 1);
}

FEATURE(labels, "Labels, with the 5x7 font")
{
    glcd_label_value(s, ANY_AREA, &glcd_font_5x7, ANY_STRING, ANY_STRING);
}

FEATURE(application, "Application, with the 5x7 font and no ready-made screen")
{
    run_application();
}

FEATURE(question, "Application with a question")
{
    glcd_app_ask(&app, ANY_STRING, NULL);
    run_application();
}

FEATURE(number_editor, "Application with the number editor")
{
    glcd_app_edit_number(&app, ANY_STRING, any.x, any.state, NULL);
    run_application();
}

FEATURE(text_editor, "Application with the text editor")
{
    glcd_app_edit_text(&app, ANY_STRING, any.state, 11);
    run_application();
}
