#include <desktop/languages.h>

#include <string.h>

#ifdef __linux__
/* The linker gives these to the ends of the section. */
extern const glcd_private_named_language first[] __asm__("__start_glcd_languages")
    __attribute__((weak));
extern const glcd_private_named_language end[] __asm__("__stop_glcd_languages")
    __attribute__((weak));
#else
static const glcd_private_named_language *const first, *const end;
#endif

const char *glcd_language_at(size_t index, const glcd_language **language)
{
    if (index >= ((uintptr_t)end - (uintptr_t)first) / sizeof *first) {
        return NULL;
    }
    *language = first[index].language;
    const char *bar = strchr(first[index].name, '_');
    return bar != NULL ? bar + 1 : first[index].name;
}

const glcd_language *glcd_language_named(const char *name)
{
    const glcd_language *language;
    const char *known;
    for (size_t i = 0; (known = glcd_language_at(i, &language)) != NULL; i++) {
        if (strcmp(known, name) == 0) {
            return language;
        }
    }
    return NULL;
}
