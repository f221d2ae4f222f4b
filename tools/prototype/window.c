/* The desktop's window and its EEPROM, in a web page. imports.js leads the calls on to page.js. */
#include <sdl2/window.h>

#include <glcd_host/memory.h>
#include <glcdkit/storage.h>
#include <stdlib.h>

void page_show(const uint8_t *pixels, const uint8_t *palette, int width, int height);
double page_ms(void);
void page_sleep(double ms);
uint8_t page_read(void *context, uint16_t address);
void page_write(void *context, uint16_t address, uint8_t byte);
void page_commit(void);

/* A glcd_button that goes down, or its negative as it goes up; a click of the knob; or 0. */
int page_next_key(void);

enum {
    CLOCKWISE = GLCD_BUTTON_BACK + 1,
    USUAL_SCALE = 6
};

struct glcd_window {
    glcd_look look;
    glcd_glass glass;
    glcd_picture picture;
    double opened;
    int key, edges_to_go;
};

glcd_window *glcd_window_open(GLCD_UNUSED const char *title, const glcd_look *look,
                              const glcd_glass *glass)
{
    glcd_window *window = glcd_host_alloc(1, sizeof *window);
    window->look = (glcd_look){look->scale != 0 ? look->scale : USUAL_SCALE, look->backlight};
    window->opened = page_ms();
    glcd_window_show(window, glass);
    return window;
}

void glcd_window_close(glcd_window *window)
{
    if (window != NULL) {
        glcd_picture_free(&window->picture);
        free(window);
    }
}

void glcd_window_show(glcd_window *window, const glcd_glass *glass)
{
    glcd_picture *picture = &window->picture;
    if (!glcd_glass_equal(glass, &window->glass) &&
        glcd_look_paint(&window->look, glass, picture)) {
        window->glass = *glass;
        page_show(picture->pixels, picture->palette[0], picture->width, picture->height);
    }
}

void glcd_window_set_note(GLCD_UNUSED glcd_window *window, GLCD_UNUSED const char *note)
{
}

bool glcd_window_next_key(glcd_window *window, glcd_contact_change *change)
{
    if (window->edges_to_go == 0) {
        window->key = page_next_key();
        window->edges_to_go = abs(window->key) == CLOCKWISE ? GLCD_KNOB_EDGES : 0;
    }
    *change = window->edges_to_go > 0
                  ? glcd_knob_edge(window->key > 0, GLCD_KNOB_EDGES - window->edges_to_go--)
                  : (glcd_contact_change){abs(window->key), window->key > 0};
    return window->key != 0;
}

bool glcd_window_is_closing(GLCD_UNUSED const glcd_window *window)
{
    return false;
}

uint64_t glcd_window_ms(const glcd_window *window)
{
    return (uint64_t)(page_ms() - window->opened);
}

/* It sleeps even when it is late, since the page can do nothing else meanwhile. */
void glcd_window_wait_until(const glcd_window *window, uint64_t ms)
{
    page_sleep(window->opened + (double)ms - page_ms());
}

static glcd_status commit(GLCD_UNUSED void *context)
{
    page_commit();
    return GLCD_OK;
}

/* Weak, since a program may bring its own. */
__attribute__((weak))
const glcd_storage glcd_eeprom = {.read = page_read, .write = page_write, .commit = commit};
