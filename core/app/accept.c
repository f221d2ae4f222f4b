/* What follows when the user has accepted a value. */
#include <app/screens.h>
#include <glcdkit/app_settings.h>
#include <widgets/menu_private.h>

void glcd_private_report_accepted(glcd_app *app)
{
    if (app->edited_menu != NULL) {
        glcd_private_menu_cancel(app->edited_menu);
    }
    glcd_app_save(app);
    if (app->on_accept != NULL) {
        app->on_accept();
    }
}

void glcd_app_save(glcd_app *app)
{
    if (app->keep != NULL) {
        app->must_save = true;
        app->keep(app);
    }
}

static glcd_status keep(glcd_app *app)
{
    if (app->must_save && (app->edited_menu == NULL || app->edited_menu->edited == NULL)) {
        app->must_save = false;
        glcd_settings_save(app->settings);
    }
    return glcd_settings_step(app->settings);
}

bool glcd_app_keep_settings(glcd_app *app, glcd_settings *store, const glcd_menu_table *table)
{
    app->settings = store;
    app->keep = keep;
    return glcd_menu_keep_limits(table, NULL);
}
