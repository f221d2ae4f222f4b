#include <models/controller.h>

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static void append(char text[GLCD_MESSAGE_SIZE], const char *between, const char *name)
{
    size_t used = strlen(text);
    snprintf(text + used, GLCD_MESSAGE_SIZE - used, "%s%s", used > 0 ? between : "", name);
}

const char *glcd_panel_names(const char *between, char text[GLCD_MESSAGE_SIZE])
{
    text[0] = '\0';
    for (const glcd_controller *const *each = glcd_controllers; *each != NULL; each++) {
        for (const glcd_named_panel *named = (*each)->panels; named->name != NULL; named++) {
            append(text, between, named->name);
        }
        if ((*each)->family != NULL) {
            append(text, between, (*each)->family);
        }
    }
    return text;
}

/*
 * Takes digits off `*text`; -1 if there are none. A huge number comes out as a large one. The
 * models depend on the core alone, so the readers of <glcd_host/parse.h> are not at hand.
 */
static int take_number(const char **text)
{
    if (!isdigit((unsigned char)**text)) {
        return -1;
    }
    int value = 0;
    for (; isdigit((unsigned char)**text); ++*text) {
        value = value > 9999 ? value : value * 10 + (**text - '0');
    }
    return value;
}

static bool parse_size(const char *text, int *across, int *down)
{
    *across = take_number(&text);
    if (*across < 0 || tolower((unsigned char)*text++) != 'x') {
        return false;
    }
    *down = take_number(&text);
    return *down >= 0 && *text == '\0';
}

/* True for the first `length` characters of `stem`, a hyphen and a size. */
static bool is_sized(const char *name, const char *stem, size_t length, int *across, int *down)
{
    return strncasecmp(name, stem, length) == 0 && name[length] == '-' &&
           parse_size(name + length + 1, across, down);
}

static bool is_called(const glcd_named_panel *named, const char *name)
{
    int width = 0;
    int height = 0;
    return strcasecmp(name, named->name) == 0 ||
           (named->panel.columns == 0 &&
            is_sized(name, named->name, strlen(named->name), &width, &height) &&
            width == named->panel.width && height == named->panel.height);
}

/* `largest` is NULL unless the name has the right form. */
static bool refuse(const char *name, const char *largest, char error[GLCD_MESSAGE_SIZE])
{
    char cause[128];
    char names[GLCD_MESSAGE_SIZE];
    if (largest != NULL) {
        snprintf(cause, sizeof cause, "size out of range in panel '%.60s' (1x1 to %s)", name,
                 largest);
    } else {
        snprintf(cause, sizeof cause, "unknown panel '%.60s'", name);
    }
    snprintf(error, GLCD_MESSAGE_SIZE, "%s; the panels are %.800s, WxH (up to 256x256)", cause,
             glcd_panel_names(", ", names));
    return false;
}

static bool belongs_to(const glcd_controller *controller, glcd_panel *panel)
{
    panel->controller = controller;
    panel->chips = panel->chips > 0 ? panel->chips : 1;
    return true;
}

bool glcd_panel_parse(const char *name, glcd_panel *panel, char error[GLCD_MESSAGE_SIZE])
{
    int across = 0;
    int down = 0;
    for (const glcd_controller *const *each = glcd_controllers; *each != NULL; each++) {
        for (const glcd_named_panel *named = (*each)->panels; named->name != NULL; named++) {
            if (is_called(named, name)) {
                *panel = named->panel;
                return belongs_to(*each, panel);
            }
        }
        const char *family = (*each)->family;
        if (family != NULL && is_sized(name, family, strcspn(family, "-"), &across, &down)) {
            return (*each)->of_size(across, down, panel) ? belongs_to(*each, panel)
                                                         : refuse(name, (*each)->largest, error);
        }
    }
    if (!parse_size(name, &across, &down)) {
        return refuse(name, NULL, error);
    }
    if (across < 1 || across > GLCD_MAX_SIZE || down < 1 || down > GLCD_MAX_SIZE) {
        return refuse(name, "256x256", error);
    }
    *panel = (glcd_panel){.width = across, .height = down};
    return belongs_to(NULL, panel);
}
