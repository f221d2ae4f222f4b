/* Text for --check: characters that have no glyph, and ink beyond the panel's edges. */
#include <desktop/check_private.h>

#include <glcd_host/memory.h>
#include <glcdkit/private/char_kind.h>
#include <glcdkit/text.h>
#include <string.h>

enum {
    FAR = 1 << 20 /* beyond any text */
};

/* Along x or y, in the frame's coordinates. `end` is not included. */
typedef struct extent {
    int32_t start, end;
} extent;

typedef struct line {
    const glcd_font *font;
    uint8_t scale;
    glcd_string string;
    extent place[2];
} line;

/* Where a text stood in a frame. */
typedef struct sighting {
    uint64_t exact;       /* a hash of all its bytes */
    uint64_t identity[2]; /* of a finding along x, and along y */
    int32_t at[2];
} sighting;

typedef struct sightings {
    sighting *items;
    size_t count;
} sightings;

static struct {
    const glcd_surface *frame; /* NULL between frames */
    unsigned open_areas;
    extent area[2]; /* the outermost of them */
    sightings now, before;
    char heading[CHECK_QUOTE_SIZE];
    int32_t heading_y;
} watched;

static extent common(extent a, extent b)
{
    return (extent){a.start > b.start ? a.start : b.start, a.end < b.end ? a.end : b.end};
}

static bool is_empty(extent e)
{
    return e.start >= e.end;
}

/* What can be drawn now. Widgets move the axes without the view, so only the axes can tell. */
static extent window_of(const glcd_surface *s, int axis)
{
    const glcd_private_axis *own = axis ? &s->y : &s->x;
    uint8_t first = (uint8_t)(own->low + own->to_buffer + (axis ? s->band.y : s->band.x).start);
    return (extent){first, first + own->high - own->low + 1};
}

static extent in_frame(const glcd_surface *s, int axis, int32_t at, int32_t size)
{
    int32_t start = at - (axis ? s->y : s->x).low + window_of(s, axis).start;
    return (extent){start, start + size};
}

/* The window as it would be if the panel had no edges. */
static extent room_of(const glcd_surface *s, int axis)
{
    const uint8_t *x = s->view.margin_x;
    const uint8_t *y = s->view.margin_y;
    const uint8_t *margins = axis ? y : x;
    extent window = window_of(s, axis);
    extent room = {window.start > 0 ? window.start : -FAR,
                   window.end < (axis ? s->height : s->width) ? window.end : FAR};
    if (x[0] || x[1] || y[0] || y[1]) {
        room = common(room, (extent){margins[0], GLCD_MAX_SIZE - margins[1]});
    }
    return watched.open_areas ? common(room, watched.area[axis]) : room;
}

/* Draws the line on a surface that starts at the part's corner, and looks. */
static bool has_ink(const line *l, const extent part[2])
{
    static uint8_t pixels[GLCD_FRAME_BYTES(GLCD_MAX_SIZE, GLCD_MAX_SIZE)];
    int16_t size[2];
    int16_t at[2];
    for (int axis = 0; axis < 2; axis++) {
        extent seen =
            common(part[axis], (extent){part[axis].start, part[axis].start + GLCD_MAX_SIZE});
        if (is_empty(seen)) {
            return false;
        }
        size[axis] = (int16_t)(seen.end - seen.start);
        at[axis] = (int16_t)(l->place[axis].start - seen.start);
    }
    glcd_surface s;
    glcd_surface_init(&s, pixels, size[0], size[1]);
    glcd_clear(&s);
    glcd_styled_text(&s, at[0], at[1], &(glcd_text_style){.font = l->font, .scale = l->scale},
                     l->string);
    return pixels[0] || memcmp(pixels, pixels + 1, GLCD_FRAME_BYTES(size[0], size[1]) - 1) != 0;
}

static void check_edges(const glcd_surface *s, const line *l)
{
    static const char *const sides[2][2] = {{"left", "right"}, {"top", "bottom"}};
    for (int axis = 0; axis < 2; axis++) {
        const extent outside[2] = {{-FAR, 0}, {axis ? s->height : s->width, FAR}};
        for (int side = 0; side < 2; side++) {
            extent part[2] = {common(l->place[0], room_of(s, 0)),
                              common(l->place[1], room_of(s, 1))};
            part[axis] = common(part[axis], outside[side]);
            if (!has_ink(l, part)) {
                continue;
            }
            char quoted[CHECK_QUOTE_SIZE];
            glcd_check_note(GLCD_FINDING_EDGE, glcd_check_identity(l->string.bytes, (uint64_t)axis),
                            watched.open_areas
                                ? "Give the widget or the text box an area within the panel."
                                : "Move or shorten it, or draw it with glcd_text_box and an "
                                  "ellipsis, or as a marquee.",
                            "%s at (%d, %d) runs off the %s edge of the %dx%d panel",
                            glcd_check_quote(l->string.bytes, quoted), (int)l->place[0].start,
                            (int)l->place[1].start, sides[axis][side], s->width, s->height);
            break;
        }
    }
}

static void encode(glcd_char c, char bytes[4])
{
    size_t more = c < 0x80 ? 0 : c < 0x800 ? 1 : 2;
    *bytes++ = (char)((more ? 0xFF80U >> more : 0) | (unsigned)c >> 6 * more);
    while (more--) {
        *bytes++ = (char)(0x80 | (c >> 6 * more & 0x3F));
    }
    *bytes = '\0';
}

static const char *describe(glcd_char c, char text[CHECK_QUOTE_SIZE])
{
    char bytes[4];
    encode(c, bytes);
    size_t length = strlen(glcd_check_quote(bytes, text));
    snprintf(text + length, CHECK_QUOTE_SIZE - length, " (U+%04X)", c);
    return text;
}

static void note_lack(const line *l, glcd_char c)
{
    char quoted[CHECK_QUOTE_SIZE];
    char character[CHECK_QUOTE_SIZE];
    uint64_t identity = (uint64_t)(uintptr_t)l->font << 16 | c;
    glcd_check_quote(l->string.bytes, quoted);
    if (c == GLCD_BAD_CHAR) {
        glcd_check_note(GLCD_FINDING_GLYPH, identity,
                        "Save the source as UTF-8. font2glcd --map gives a character beyond U+FFFF "
                        "a code below that.",
                        "%s has bytes that are not UTF-8, or a character beyond U+FFFF", quoted);
    } else {
        glcd_check_note(
            GLCD_FINDING_GLYPH, identity,
            "Use a font that has it, such as glcd_font_5x7_all, or make one with font2glcd.",
            "the font lacks %s, in %s", describe(c, character), quoted);
    }
}

/* A string may run on past its line, so only characters that show count. */
static void check_glyphs(const glcd_surface *s, const line *l)
{
    extent window = window_of(s, 0);
    if (is_empty(common(l->place[1], window_of(s, 1)))) {
        return;
    }
    glcd_string rest = l->string;
    int32_t x = l->place[0].start;
    for (glcd_char c; x < window.end && (c = glcd_next_char(&rest)) != 0;) {
        x += glcd_char_width(l->font, c) * l->scale;
        if (x > window.start && !glcd_find_glyph(l->font, c).found &&
            glcd_private_kind_of(c) == GLCD_PRIVATE_INKED) {
            note_lack(l, c);
        }
    }
}

static void note_sighting(const line *l)
{
    uint64_t exact = 0;
    for (const char *byte = l->string.bytes; *byte != '\0'; byte++) {
        exact = exact * 257 + (uint8_t)*byte;
    }
    sightings *now = &watched.now;
    now->items = glcd_host_resize(now->items, now->count + 1, sizeof *now->items);
    sighting *seen = &now->items[now->count++];
    *seen = (sighting){exact, {0}, {l->place[0].start, l->place[1].start}};
    for (int axis = 0; axis < 2; axis++) {
        seen->identity[axis] = glcd_check_identity(l->string.bytes, (uint64_t)axis);
    }
    if (seen->at[1] >= 0 && seen->at[1] < watched.heading_y) {
        watched.heading_y = seen->at[1];
        glcd_check_quote(l->string.bytes, watched.heading);
    }
}

static void on_text(const glcd_surface *s, int32_t x, int16_t y, const glcd_font *font,
                    uint8_t scale, glcd_string string)
{
    glcd_check_string_memory(string);
    if (string.bytes == NULL || *string.bytes == '\0' || is_empty(window_of(s, 0)) ||
        is_empty(window_of(s, 1))) {
        return;
    }
    /* What follows draws and measures text too. */
    const glcd_private_watcher *watcher = glcd_private_watching;
    glcd_private_watching = NULL;
    scale = scale ? scale : 1;
    line l = {font,
              scale,
              string,
              {in_frame(s, 0, x, glcd_string_width(font, string) * scale),
               in_frame(s, 1, y, glcd_font_height(font) * scale)}};
    check_glyphs(s, &l);
    if (s == watched.frame) {
        check_edges(s, &l);
        note_sighting(&l);
    }
    glcd_private_watching = watcher;
}

static void on_character(const glcd_surface *s, int16_t x, int16_t y, const glcd_font *font,
                         glcd_char c)
{
    char bytes[4];
    encode(c, bytes);
    on_text(s, x, y, font, 1, glcd_ram_string(bytes));
}

static void on_open(const glcd_surface *s, glcd_area area)
{
    if (s == watched.frame && watched.open_areas++ == 0) {
        watched.area[0] = in_frame(s, 0, area.x, area.width);
        watched.area[1] = in_frame(s, 1, area.y, area.height);
    }
}

static void on_close(const glcd_surface *s)
{
    watched.open_areas -= s == watched.frame;
}

static void on_lacking_glyph(glcd_char c)
{
    char character[CHECK_QUOTE_SIZE];
    glcd_check_note(GLCD_FINDING_GLYPH, c,
                    "Give the panel a font that has it, with glcd_chars_set_font.",
                    "the panel lacks %s, and prints a question mark", describe(c, character));
}

static void on_lacking_slot(glcd_char c)
{
    char character[CHECK_QUOTE_SIZE];
    glcd_check_note(GLCD_FINDING_SLOTS, 0, "Show fewer characters at once that the ROM lacks.",
                    "no slot is left for %s", describe(c, character));
}

void glcd_check_watch_text(glcd_private_watcher *watcher)
{
    watcher->text = on_text;
    watcher->character = on_character;
    watcher->open = on_open;
    watcher->close = on_close;
    watcher->lacks_glyph = on_lacking_glyph;
    watcher->lacks_slot = on_lacking_slot;
}

void glcd_check_begin_text(const glcd_surface *frame)
{
    sightings spare = watched.before;
    watched.before = watched.now;
    watched.now = (sightings){spare.items, 0};
    watched.frame = frame;
    watched.open_areas = 0;
    watched.heading[0] = '\0';
    watched.heading_y = FAR;
}

static bool is_among(const sighting *sought, const sightings *all)
{
    for (const sighting *seen = all->items; seen != all->items + all->count; seen++) {
        if (seen->exact == sought->exact && memcmp(seen->at, sought->at, sizeof seen->at) == 0) {
            return true;
        }
    }
    return false;
}

/* Text that has left one place for another scrolls, and is meant to cross the edges on its way. */
static void dismiss_if_moved(const sighting *now)
{
    for (size_t i = 0; i < watched.before.count; i++) {
        const sighting *before = &watched.before.items[i];
        for (int axis = 0; before->exact == now->exact && axis < 2; axis++) {
            if (before->at[axis] != now->at[axis] && !is_among(before, &watched.now)) {
                glcd_check_dismiss(GLCD_FINDING_EDGE, now->identity[axis]);
            }
        }
    }
}

void glcd_check_end_text(char heading[CHECK_QUOTE_SIZE])
{
    for (size_t i = 0; i < watched.now.count; i++) {
        if (watched.before.count != 0 && !is_among(&watched.now.items[i], &watched.before)) {
            dismiss_if_moved(&watched.now.items[i]);
        }
    }
    watched.frame = NULL;
    memcpy(heading, watched.heading, CHECK_QUOTE_SIZE);
}
