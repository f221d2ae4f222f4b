#include <glcdkit/ladder.h>

/* A reading stands still while it keeps within WOBBLE of one value. */
#define WOBBLE 8
#define STILL_MS 20

/* Nobody knows what the keys did during a longer pause, so it makes no long press and no repeat. */
#define LONGEST_STEP_MS 100

const glcd_ladder_levels glcd_keypad_shield GLCD_FLASH = {
    .rest = 1023,
    .keys = {{GLCD_BUTTON_RIGHT, 0},
             {GLCD_BUTTON_UP, 133},
             {GLCD_BUTTON_DOWN, 308},
             {GLCD_BUTTON_LEFT, 481},
             {GLCD_BUTTON_SELECT, 722}},
};

static uint16_t distance(uint16_t a, uint16_t b)
{
    return (uint16_t)(a > b ? a - b : b - a);
}

/* The key with the nearest level, unless the next nearest is almost as near. */
static glcd_button key_at(const glcd_ladder *ladder, uint16_t reading)
{
    glcd_ladder_levels levels;
    glcd_flash_copy(&levels, ladder->levels, sizeof levels);
    glcd_button key = GLCD_BUTTON_NONE;
    uint16_t nearest = distance(reading, levels.rest);
    uint16_t next = UINT16_MAX;
    for (size_t i = 0; i < GLCD_COUNT(levels.keys) && levels.keys[i].button != GLCD_BUTTON_NONE;
         i++) {
        uint16_t away = distance(reading, levels.keys[i].level);
        if (away < nearest) {
            next = nearest;
            nearest = away;
            key = levels.keys[i].button;
        } else if (away < next) {
            next = away;
        }
    }
    return nearest <= next - next / 4 ? key : GLCD_BUTTON_NONE;
}

void glcd_ladder_init(glcd_ladder *ladder, const glcd_ladder_levels *levels)
{
    *ladder = (glcd_ladder){.controls.long_press = GLCD_LONG_PRESS_BACK, .levels = levels};
    ladder->anchor = UINT16_MAX; /* so that the first reading has just arrived */
    for (size_t i = 0; i < GLCD_COUNT(levels->keys); i++) {
        if (glcd_flash_byte(&levels->keys[i].button) == GLCD_BUTTON_BACK) {
            ladder->controls.long_press = GLCD_LONG_PRESS_NONE;
        }
    }
}

glcd_event glcd_ladder_update(glcd_ladder *ladder, uint16_t reading, uint16_t elapsed_ms)
{
    uint8_t step_ms = (uint8_t)(elapsed_ms < LONGEST_STEP_MS ? elapsed_ms : LONGEST_STEP_MS);
    glcd_button key = key_at(ladder, reading);
    if (distance(reading, ladder->anchor) > WOBBLE) {
        ladder->anchor = reading;
        ladder->still_ms = 0;
    } else if (ladder->still_ms + step_ms < STILL_MS) {
        ladder->still_ms = (uint8_t)(ladder->still_ms + step_ms);
    } else {
        ladder->settled = key;
    }

    /* A key that is down stays so through noise, and the debouncer bridges a stray reading. */
    uint8_t closed = (uint8_t)(key == ladder->settled ? GLCD_BUTTON_BIT(key) : 0);
    /* The step counts as time with these contacts, so that a slow loop needs no further pass. */
    glcd_controls_sample(&ladder->controls, closed, 0);
    glcd_controls_sample(&ladder->controls, closed, step_ms);
    glcd_event event = glcd_controls_read(&ladder->controls);
    event.elapsed_ms = elapsed_ms;
    return event;
}
