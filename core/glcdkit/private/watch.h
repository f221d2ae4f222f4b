/*
 * How the library tells a desktop program's --check what it is doing. Only systems that can run one
 * have the watcher; elsewhere GLCD_PRIVATE_WATCH is nothing, and its arguments are not evaluated.
 */
#ifndef GLCDKIT_PRIVATE_WATCH_H
#define GLCDKIT_PRIVATE_WATCH_H

#include <glcdkit/font_format.h>
#include <glcdkit/string.h>
#include <glcdkit/surface.h>

#if defined(__unix__) || defined(__APPLE__)
#define GLCD_PRIVATE_HAS_WATCHER

GLCD_BEGIN_DECLS

/* Any member may be NULL. */
typedef struct glcd_private_watcher {
    /* A string is about to be read. */
    void (*read)(glcd_string string);

    /* A line or a character is drawn, or would be if it showed. A scale of 0 counts as 1. */
    void (*text)(const glcd_surface *s, int32_t x, int16_t y, const glcd_font *font, uint8_t scale,
                 glcd_string string);
    void (*character)(const glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                      glcd_char c);

    /* A widget or a text box clips to its area, until it closes. */
    void (*open)(const glcd_surface *s, glcd_area area);
    void (*close)(const glcd_surface *s);

    /* Until it closes, text that is too wide moves or wraps, so a clip window does not cut it. */
    void (*flows)(const glcd_surface *s);

    /* The end of a string is left out. Its bytes may be NULL, for none. */
    void (*cuts)(glcd_string string);

    /* The focus belongs in this area. */
    void (*focus)(const glcd_surface *s, glcd_area area);

    /* A glcd_app is about to draw its top screen. */
    void (*draws)(const void *app);

    /* A character panel prints '?' for c: it has no glyph, or no slot for that glyph. */
    void (*lacks_glyph)(glcd_char c);
    void (*lacks_slot)(glcd_char c);

    void (*excuse)(int finding);
} glcd_private_watcher;

/* NULL unless a check is running. */
extern const glcd_private_watcher *glcd_private_watching;

/* The section glcd_languages has one of these for each language that a file defines. */
typedef struct glcd_private_named_language {
    const struct glcd_language *language;
    const char *name;
} glcd_private_named_language;

GLCD_END_DECLS

#define GLCD_PRIVATE_WATCH(event, ...)                                                             \
    (glcd_private_watching && glcd_private_watching->event                                         \
         ? glcd_private_watching->event(__VA_ARGS__)                                               \
         : (void)0)
#else
#define GLCD_PRIVATE_WATCH(event, ...) ((void)0)
#endif

#if defined(__linux__) && defined(__ELF__)
#define GLCD_PRIVATE_WATCH_LANGUAGE(name)                                                          \
    extern __attribute__((weak)) const glcd_language name;                                         \
    static const glcd_private_named_language name##_named                                          \
        __attribute__((used, aligned(sizeof(void *)), section("glcd_languages"))) = {&(name),      \
                                                                                     #name};
#else
#define GLCD_PRIVATE_WATCH_LANGUAGE(name)
#endif

#endif
