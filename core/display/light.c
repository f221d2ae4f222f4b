/* Dimming and sleep, by the controller and by a backlight. */
#include <display/frame.h>

uint8_t glcd_private_lights = GLCD_PRIVATE_NO_LIGHTS;

static void set_backlight(const glcd_display *display)
{
    glcd_private_lights = 0;
    const glcd_backlight *backlight = display->backlight;
    if (backlight) {
        backlight->set(backlight->context,
                       glcd_display_is_asleep(display) ? 0 : glcd_display_brightness(display));
    }
}

/* A set-up that is due or under way sends the light by itself, and must not be disturbed. */
static bool can_set_light(const glcd_display *display)
{
    return display->set_light && !display->lost && display->set_up_step == 0;
}

static glcd_status set_light(glcd_display *display)
{
    glcd_status status = display->set_light(display);
    if (status != GLCD_OK) {
        glcd_display_lose(display);
    }
    return status;
}

glcd_status glcd_display_set_brightness(glcd_display *display, uint8_t level)
{
    if (display->band_pages == 0) {
        return GLCD_BAD_SETUP;
    }
    display->dimming = (uint8_t)(UINT8_MAX - level);
    set_backlight(display);
    /* Nothing goes to a panel that is asleep, or that waits for the frame which wakes it. */
    if (glcd_display_is_asleep(display) || display->modes_due || !can_set_light(display)) {
        return display->lost;
    }
    return set_light(display);
}

glcd_status glcd_display_sleep(glcd_display *display)
{
    if (display->band_pages == 0) {
        return GLCD_BAD_SETUP;
    }
    if (glcd_display_is_asleep(display)) {
        return display->lost;
    }
    display->sleep = GLCD_PRIVATE_FALLING_ASLEEP;
    glcd_display_forget(display);
    set_backlight(display);
    if (!can_set_light(display)) {
        return display->lost;
    }
    glcd_status status = set_light(display);
    if (status == GLCD_OK) {
        display->sleep = GLCD_PRIVATE_ASLEEP;
    }
    return status;
}

void glcd_display_wake(glcd_display *display)
{
    if (glcd_display_is_asleep(display)) {
        display->sleep = GLCD_PRIVATE_AWAKE;
        display->modes_due = true;
        glcd_display_forget(display);
        set_backlight(display);
    }
}

void glcd_display_set_backlight(glcd_display *display, const glcd_backlight *backlight)
{
    display->backlight = backlight;
    set_backlight(display);
}
