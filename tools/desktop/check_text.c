/* Text for --check: characters that have no glyph, and ink beyond the panel or its window. */
#include <desktop/check_private.h>

#include <glcdkit/private/char_kind.h>
#include <glcdkit/text.h>
#include <string.h>

enum {
    FAR = 1 << 20 /* beyond any text */
};

typedef check_extent extent;
typedef check_line line;

static struct {
    const glcd_surface *frame; /* NULL between frames */
    unsigned open_areas;
    extent area[2];      /* the outermost of them */
    unsigned flows_from; /* the number of the area in which text flows, or 0 */
    const char *cut;     /* the string that was shortened last */
} watched;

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
        room = check_common(room, (extent){margins[0], GLCD_MAX_SIZE - margins[1]});
    }
    return watched.open_areas ? check_common(room, watched.area[axis]) : room;
}

bool glcd_check_draw_part(glcd_surface *s, uint8_t pixels[CHECK_FRAME_BYTES], const check_line *l,
                          const check_extent part[2])
{
    int16_t size[2];
    int16_t at[2];
    for (int axis = 0; axis < 2; axis++) {
        extent seen =
            check_common(part[axis], (extent){part[axis].start, part[axis].start + GLCD_MAX_SIZE});
        if (check_is_empty(seen)) {
            return false;
        }
        size[axis] = (int16_t)(seen.end - seen.start);
        at[axis] = (int16_t)(l->place[axis].start - seen.start);
    }
    glcd_surface_init(s, pixels, size[0], size[1]);
    glcd_clear(s);
    glcd_styled_text(s, at[0], at[1], &(glcd_text_style){.font = l->font, .scale = l->scale},
                     l->string);
    return pixels[0] || memcmp(pixels, pixels + 1, GLCD_FRAME_BYTES(size[0], size[1]) - 1) != 0;
}

static bool has_ink(const line *l, const extent part[2])
{
    static uint8_t pixels[CHECK_FRAME_BYTES];
    glcd_surface s;
    return glcd_check_draw_part(&s, pixels, l, part);
}

uint64_t glcd_check_whole_mark(const char *text)
{
    return glcd_check_hash(text, strlen(text) + 1, 0);
}

uint64_t glcd_check_moving_mark(const char *text, int axis)
{
    return glcd_check_identity(text, (uintptr_t)glcd_check_trail.screen + (unsigned)axis);
}

static void check_edges(const glcd_surface *s, line *l)
{
    static const char *const sides[2][2] = {{"left", "right"}, {"top", "bottom"}};
    for (int axis = 0; axis < 2; axis++) {
        const extent outside[2] = {{-FAR, 0}, {axis ? s->height : s->width, FAR}};
        for (int side = 0; side < 2; side++) {
            extent part[2] = {check_common(l->place[0], room_of(s, 0)),
                              check_common(l->place[1], room_of(s, 1))};
            part[axis] = check_common(part[axis], outside[side]);
            if (!has_ink(l, part)) {
                continue;
            }
            char quoted[CHECK_QUOTE_SIZE];
            l->is_cut = true;
            check_finding *found = glcd_check_note(
                GLCD_FINDING_EDGE, glcd_check_identity(l->string.bytes, (uint64_t)axis),
                watched.open_areas ? "Give the widget or the text box an area within the panel."
                                   : "Move or shorten it, or draw it with glcd_text_box and an "
                                     "ellipsis, or as a marquee.",
                "%s at (%d, %d) runs off the %s edge of the %dx%d panel",
                glcd_check_quote(l->string.bytes, quoted), (int)l->place[0].start,
                (int)l->place[1].start, sides[axis][side], s->width, s->height);
            found->pardons[0] = glcd_check_moving_mark(l->string.bytes, axis);
            break;
        }
    }
}

static void note_cut(const char *text, int axis)
{
    char quoted[CHECK_QUOTE_SIZE];
    if (glcd_check_is_marked(glcd_check_whole_mark(text))) {
        return;
    }
    check_finding *found =
        glcd_check_note(GLCD_FINDING_CUT, glcd_check_identity(text, 0),
                        "Shorten it, give it more room, or draw it as a marquee.",
                        "%s is cut, and can never be read whole", glcd_check_quote(text, quoted));
    found->pardons[0] = glcd_check_whole_mark(text);
    found->pardons[1] = glcd_check_moving_mark(text, axis);
}

/* A line that lies wholly outside its window is left out on purpose, as in a list. */
static void check_window(line *l)
{
    const extent seen[2] = {check_common(l->place[0], l->window[0]),
                            check_common(l->place[1], l->window[1])};
    l->is_cut |= check_is_empty(seen[0]) || check_is_empty(seen[1]);
    for (int i = l->flows ? 2 : 0; i < 4 && !l->is_cut; i++) {
        int axis = i / 2;
        extent part[2] = {seen[0], seen[1]};
        part[axis] = i % 2 ? (extent){seen[axis].end, l->place[axis].end}
                           : (extent){l->place[axis].start, seen[axis].start};
        if (has_ink(l, part)) {
            l->is_cut = true;
            note_cut(l->string.bytes, axis);
        }
    }
}

static void on_cut(glcd_string string)
{
    if (watched.frame != NULL && string.bytes != NULL &&
        string.bytes[strspn(string.bytes, " \n")] != '\0') {
        watched.cut = string.bytes;
        note_cut(string.bytes, 1);
    }
}

static void on_focus(const glcd_surface *s, glcd_area area)
{
    if (s != watched.frame || area.width <= 0 || area.height <= 0 ||
        check_is_empty(window_of(s, 0)) || check_is_empty(window_of(s, 1))) {
        return;
    }
    int32_t x = in_frame(s, 0, area.x, 0).start;
    int32_t y = in_frame(s, 1, area.y, 0).start;
    int32_t middle = y + area.height / 2;
    if (x + area.width <= 0 || x >= s->width || middle < 0 || middle >= s->height) {
        glcd_check_note(GLCD_FINDING_FOCUS, 0,
                        "Scroll with the focus, or give the menu an area within the panel.",
                        "the focus at (%d, %d) is off the %dx%d panel", (int)x, (int)y, s->width,
                        s->height);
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

/* Only characters that show count, or that will when the text has moved. */
static void check_glyphs(const glcd_surface *s, const line *l)
{
    extent window = window_of(s, 0);
    if (check_is_empty(check_common(l->place[1], window_of(s, 1)))) {
        return;
    }
    glcd_string rest = l->string;
    int32_t x = l->place[0].start;
    for (glcd_char c; (l->flows || x < window.end) && (c = glcd_next_char(&rest)) != 0;) {
        if (c == '|' && x >= window.end) { /* the other names of a choice follow */
            return;
        }
        x += glcd_char_width(l->font, c) * l->scale;
        if ((l->flows || x > window.start) && !glcd_find_glyph(l->font, c).found &&
            glcd_private_kind_of(c) == GLCD_PRIVATE_INKED) {
            note_lack(l, c);
        }
    }
}

static void on_text(const glcd_surface *s, int32_t x, int16_t y, const glcd_font *font,
                    uint8_t scale, glcd_string string)
{
    glcd_check_string_memory(string);
    if (string.bytes == NULL || *string.bytes == '\0' || check_is_empty(window_of(s, 0)) ||
        check_is_empty(window_of(s, 1))) {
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
               in_frame(s, 1, y, glcd_font_height(font) * scale)},
              {window_of(s, 0), window_of(s, 1)},
              s == watched.frame && watched.flows_from != 0,
              string.bytes == watched.cut};
    check_glyphs(s, &l);
    if (s == watched.frame) {
        check_edges(s, &l);
        check_window(&l);
        glcd_check_add_line(s, &l);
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
    if (s == watched.frame && watched.open_areas-- == watched.flows_from) {
        watched.flows_from = 0;
        watched.cut = NULL;
    }
}

static void on_flow(const glcd_surface *s)
{
    if (s == watched.frame && watched.flows_from == 0) {
        watched.flows_from = watched.open_areas;
    }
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
    watcher->flows = on_flow;
    watcher->cuts = on_cut;
    watcher->focus = on_focus;
    watcher->lacks_glyph = on_lacking_glyph;
    watcher->lacks_slot = on_lacking_slot;
}

void glcd_check_set_frame(const glcd_surface *frame)
{
    memset(&watched, 0, sizeof watched);
    watched.frame = frame;
}
