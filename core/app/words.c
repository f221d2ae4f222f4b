#include <app/screens.h>

const glcd_app_words *glcd_private_words(const glcd_app *app)
{
    static const glcd_app_words english GLCD_FLASH = {"Yes", "No", "Cancel", "Del", "OK"};
    return app->words != NULL ? app->words : &english;
}
