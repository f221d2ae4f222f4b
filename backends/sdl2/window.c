#include <sdl2/window.h>

#define SDL_MAIN_HANDLED
#include <SDL.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

/* The room that a window takes at most where no scale is given. */
enum {
    COSY_WIDTH = 1100,
    COSY_HEIGHT = 600,
    COSY_SCALE = 6
};

enum {
    TITLE_SIZE = 256,
    MOST_CLICKS = 10 /* of one event from the wheel */
};

struct glcd_window {
    SDL_Window *sdl;
    char title[TITLE_SIZE];
    glcd_look look;
    glcd_glass glass;
    glcd_picture picture;
    uint64_t opened;
    bool is_closing;
    int edges_to_go; /* of the knob */
    bool is_clockwise;
};

static const int stop_signals[] = {SIGINT, SIGTERM};
static volatile sig_atomic_t was_signalled;

/* The first signal closes the window. A second ends a program that is stuck, as SDL's would not. */
static void note_signal(int number)
{
    signal(number, SIG_DFL);
    was_signalled = 1;
}

/* Handlers of the program's own stay. */
static void replace_handlers(void (*from)(int), void (*to)(int))
{
    for (size_t i = 0; i < GLCD_COUNT(stop_signals); i++) {
        struct sigaction action;
        if (sigaction(stop_signals[i], NULL, &action) == 0 && action.sa_handler == from) {
            action.sa_handler = to;
            action.sa_flags = SA_RESTART;
            sigaction(stop_signals[i], &action, NULL);
        }
    }
}

/* SDL falls back on drivers that show nothing, and would run there for ever. */
static bool start_video(void)
{
#ifdef __linux__
    if (getenv("DISPLAY") == NULL && getenv("WAYLAND_DISPLAY") == NULL &&
        getenv("SDL_VIDEODRIVER") == NULL) {
        return false;
    }
#endif
    SDL_SetMainReady();
    SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) {
        return false;
    }
    const char *driver = SDL_GetCurrentVideoDriver();
    if (strcmp(driver, "x11") == 0) {
        /* Loading OpenGL would cost more than it ever saves. */
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
    return strcmp(driver, "offscreen") != 0 && strcmp(driver, "dummy") != 0 &&
           strcmp(driver, "evdev") != 0;
}

static void stop_video(void)
{
    SDL_Quit();
    replace_handlers(note_signal, SIG_DFL);
}

/* Scales are whole numbers, so that all dots are alike. */
static int scale_to_fit(const glcd_glass *glass, int room_width, int room_height, int most)
{
    int width = 0;
    int height = 0;
    glcd_look_size(glass, &width, &height);
    int scale = SDL_min(room_width / width, room_height / height);
    return SDL_max(1, SDL_min(scale, most));
}

static void repaint(glcd_window *window)
{
    SDL_Surface *screen = SDL_GetWindowSurface(window->sdl);
    if (screen == NULL) {
        return;
    }
    glcd_picture *picture = &window->picture;
    window->look.scale = scale_to_fit(&window->glass, screen->w, screen->h, GLCD_LOOK_MAX_SCALE);
    if (!glcd_look_paint(&window->look, &window->glass, picture)) {
        return;
    }

    SDL_Colour colours[GLCD_PICTURE_COLOURS];
    for (int i = 0; i < GLCD_PICTURE_COLOURS; i++) {
        const uint8_t *rgb = picture->palette[i];
        colours[i] = (SDL_Colour){rgb[0], rgb[1], rgb[2], SDL_ALPHA_OPAQUE};
    }
    SDL_Surface *source =
        SDL_CreateRGBSurfaceWithFormatFrom(picture->pixels, picture->width, picture->height, 8,
                                           picture->width, SDL_PIXELFORMAT_INDEX8);
    if (source == NULL) {
        return;
    }
    SDL_SetPaletteColors(source->format->palette, colours, 0, GLCD_PICTURE_COLOURS);
    SDL_Colour bezel = colours[GLCD_PICTURE_BEZEL];
    SDL_FillRect(screen, NULL, SDL_MapRGB(screen->format, bezel.r, bezel.g, bezel.b));
    SDL_Rect centered = {.x = (screen->w - source->w) / 2, .y = (screen->h - source->h) / 2};
    SDL_BlitSurface(source, NULL, screen, &centered);
    SDL_FreeSurface(source);
    SDL_UpdateWindowSurface(window->sdl);
}

glcd_window *glcd_window_open(const char *title, const glcd_look *look, const glcd_glass *glass)
{
    int width = 0;
    int height = 0;
    glcd_look_size(glass, &width, &height);
    int scale =
        look->scale != 0 ? look->scale : scale_to_fit(glass, COSY_WIDTH, COSY_HEIGHT, COSY_SCALE);
    was_signalled = 0;
    replace_handlers(SIG_DFL, note_signal);
    glcd_window *window = calloc(1, sizeof *window);
    SDL_Window *sdl = NULL;
    if (window != NULL && start_video()) {
        sdl = SDL_CreateWindow(title, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
                               width * scale, height * scale, SDL_WINDOW_RESIZABLE);
    }
    if (sdl == NULL) {
        stop_video();
        free(window);
        return NULL;
    }
    SDL_SetWindowMinimumSize(sdl, width, height);
    SDL_StopTextInput();

    window->sdl = sdl;
    SDL_utf8strlcpy(window->title, title, sizeof window->title);
    window->look = *look;
    window->glass = *glass;
    repaint(window);
    window->opened = SDL_GetTicks64();
    return window;
}

void glcd_window_close(glcd_window *window)
{
    if (window != NULL) {
        SDL_DestroyWindow(window->sdl);
        stop_video();
        glcd_picture_free(&window->picture);
        free(window);
    }
}

void glcd_window_show(glcd_window *window, const glcd_glass *glass)
{
    if (!glcd_glass_equal(glass, &window->glass)) {
        window->glass = *glass;
        repaint(window);
    }
}

void glcd_window_set_note(glcd_window *window, const char *note)
{
    char title[2 * TITLE_SIZE];
    SDL_snprintf(title, sizeof title, "%s%s%s", window->title, note != NULL ? " - " : "",
                 note != NULL ? note : "");
    SDL_SetWindowTitle(window->sdl, title);
}

static glcd_button button_of(SDL_Keycode key)
{
    switch (key) {
    case SDLK_UP:
        return GLCD_BUTTON_UP;
    case SDLK_DOWN:
        return GLCD_BUTTON_DOWN;
    case SDLK_LEFT:
        return GLCD_BUTTON_LEFT;
    case SDLK_RIGHT:
        return GLCD_BUTTON_RIGHT;
    case SDLK_RETURN:
    case SDLK_KP_ENTER:
    case SDLK_SPACE:
        return GLCD_BUTTON_SELECT;
    case SDLK_BACKSPACE:
    case SDLK_ESCAPE:
        return GLCD_BUTTON_BACK;
    default:
        return GLCD_BUTTON_NONE;
    }
}

/* As a list scrolls, so that the system's choice of direction holds here too. */
static void turn_knob(glcd_window *window, int notches)
{
    window->is_clockwise = notches < 0;
    window->edges_to_go = GLCD_KNOB_EDGES * SDL_min(SDL_abs(notches), MOST_CLICKS);
}

bool glcd_window_next_key(glcd_window *window, glcd_contact_change *change)
{
    SDL_Event event;
    while (window->edges_to_go == 0 && SDL_PollEvent(&event)) {
        bool is_key = (event.type == SDL_KEYDOWN || event.type == SDL_KEYUP) && !event.key.repeat;
        if (is_key && button_of(event.key.keysym.sym) != GLCD_BUTTON_NONE) {
            *change =
                (glcd_contact_change){button_of(event.key.keysym.sym), event.type == SDL_KEYDOWN};
            return true;
        }
        if (event.type == SDL_QUIT ||
            (event.type == SDL_KEYDOWN && event.key.keysym.sym == SDLK_q)) {
            window->is_closing = true;
        } else if (event.type == SDL_MOUSEWHEEL) {
            turn_knob(window, event.wheel.y);
        } else if (event.type == SDL_WINDOWEVENT &&
                   (event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED ||
                    event.window.event == SDL_WINDOWEVENT_EXPOSED)) {
            repaint(window);
        }
    }
    if (window->edges_to_go == 0) {
        return false;
    }
    int edge = GLCD_KNOB_EDGES - 1 - --window->edges_to_go % GLCD_KNOB_EDGES;
    *change = glcd_knob_edge(window->is_clockwise, edge);
    return true;
}

bool glcd_window_is_closing(const glcd_window *window)
{
    return window->is_closing || was_signalled;
}

uint64_t glcd_window_ms(const glcd_window *window)
{
    return SDL_GetTicks64() - window->opened;
}

void glcd_window_wait_until(const glcd_window *window, uint64_t ms)
{
    uint64_t now = glcd_window_ms(window);
    if (now < ms) {
        SDL_Delay((uint32_t)(ms - now));
    }
}
