/*
 * Counts its starts, on an AVR and on the desktop. It prints what it has loaded, gives
 * every member the next count, and saves.
 */
#include <firmware/core/output.h>
#include <glcdkit/settings.h>

/* The desktop pads its end. */
typedef struct counts {
    uint16_t words[4];
    uint8_t last;
} counts;

static const counts defaults GLCD_FLASH = {{0}, 0};
static counts values;
GLCD_SETTINGS(store, values, defaults);

static void start(void)
{
    static const char *const names[] = {"loaded",  "recovered", "migrated", "blank",
                                        "damaged", "other",     "no-room"};
    open_output();
    printf("%s", names[glcd_settings_load(&store, &glcd_eeprom, NULL)]);
    printf(" %u", values.last++);
    for (size_t i = 0; i < GLCD_COUNT(values.words); i++) {
        printf(" %04X", values.words[i]);
        values.words[i] = (uint16_t)(values.last * 0x101U);
    }
    printf("\n");
    glcd_settings_save(&store);
}

#ifdef __AVR__
int main(void)
{
    start();
    uint16_t longest = 0;
    TCCR1B = 1 << CS11;
    for (glcd_status status = GLCD_MORE; status == GLCD_MORE;) {
        uint16_t before = TCNT1;
        status = glcd_settings_step(&store);
        uint16_t taken = TCNT1 - before;
        longest = taken > longest ? taken : longest;
    }
    printf("longest step %u us\n", longest / 2);
}
#else
#include <glcdkit/desktop.h>

static void update(GLCD_UNUSED void *state, glcd_event event)
{
    if (event.elapsed_ms == 0) {
        start();
    }
    glcd_settings_step(&store);
}

int main(int argc, char **argv)
{
    return glcd_desktop_run(argc, argv, &(glcd_desktop_screen){.update = update}, 1, NULL);
}
#endif
