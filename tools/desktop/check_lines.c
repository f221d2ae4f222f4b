/* The lines of a frame, for --check: which lie over others, which have moved, and what they say. */
#include <desktop/check_private.h>

#include <glcd_host/memory.h>
#include <glcdkit/text.h>
#include <stdlib.h>
#include <string.h>

typedef struct sighting {
    check_line line; /* whose string is a copy */
    uint64_t identity;
    bool goes_on; /* it is a further line of a text that wraps */
} sighting;

typedef struct sightings {
    sighting *items;
    size_t count;
} sightings;

static sightings now, before;

static const char *text_of(const sighting *seen)
{
    return seen->line.string.bytes;
}

static check_extent shown(const check_line *l, int axis)
{
    return check_common(l->place[axis], l->window[axis]);
}

static bool is_set(const glcd_surface *s, int32_t x, int32_t y)
{
    return s->buffer[y / 8 * s->width + x] >> y % 8 & 1;
}

/* True if their ink meets, and the frame still shows the earlier, in either colour. */
static bool collide(const glcd_surface *frame, const check_line *earlier, const check_line *later)
{
    static uint8_t pixels[2][CHECK_FRAME_BYTES];
    const check_extent part[2] = {check_common(shown(earlier, 0), shown(later, 0)),
                                  check_common(shown(earlier, 1), shown(later, 1))};
    glcd_surface old, new;
    if (!glcd_check_draw_part(&old, pixels[0], earlier, part) ||
        !glcd_check_draw_part(&new, pixels[1], later, part)) {
        return false;
    }
    bool meets = false;
    bool has[2][2] = {{false}}; /* by the earlier's ink, and by the frame's pixel */
    for (int32_t y = 0; y < old.height; y++) {
        for (int32_t x = 0; x < old.width; x++) {
            meets |= is_set(&old, x, y) && is_set(&new, x, y);
            has[is_set(&old, x, y)][is_set(frame, part[0].start + x, part[1].start + y)] = true;
        }
    }
    return meets && has[1][0] != has[1][1] && has[0][has[1][0]];
}

void glcd_check_add_line(const glcd_surface *frame, const check_line *l)
{
    static const char *last_end;
    const char *text = l->string.bytes;
    const char *end = strchr(text, '\0');
    bool goes_on = false;
    for (const sighting *seen = now.items; seen != now.items + now.count; seen++) {
        char quoted[2][CHECK_QUOTE_SIZE];
        size_t length = strlen(text_of(seen));
        if (strcmp(text_of(seen), text) == 0) { /* as for a shadow, or for bold type */
            if (memcmp(seen->line.place, l->place, sizeof l->place) == 0) {
                return;
            }
        } else if (collide(frame, &seen->line, l)) {
            glcd_check_note(GLCD_FINDING_OVERLAP, glcd_check_identity(text, seen->identity),
                            "Move or shorten one of them, or clear the area first.",
                            "%s at (%d, %d) is drawn over %s", glcd_check_quote(text, quoted[0]),
                            (int)l->place[0].start, (int)l->place[1].start,
                            glcd_check_quote(text_of(seen), quoted[1]));
        }
        goes_on = l->flows && end == last_end && length > strlen(text) &&
                  strcmp(text_of(seen) + length - strlen(text), text) == 0;
    }
    last_end = end;
    now.items = glcd_host_resize(now.items, now.count + 1, sizeof *now.items);
    sighting *added = &now.items[now.count++];
    *added = (sighting){*l, glcd_check_identity(text, 0), goes_on};
    added->line.string = glcd_ram_string(glcd_host_format("%s", text));
}

void glcd_check_begin_lines(void)
{
    for (size_t i = 0; i < before.count; i++) {
        free((void *)text_of(&before.items[i]));
    }
    sighting *spare = before.items;
    before = now;
    now = (sightings){spare, 0};
}

/* ---- Motion ---- */

static bool is_alike(const sighting *a, const sighting *b, bool is_exact)
{
    return a->identity == b->identity && (!is_exact || strcmp(text_of(a), text_of(b)) == 0);
}

/* A number that grows keeps one of its ends, or spreads both ways. */
static bool has_shifted(const sighting *a, const sighting *b, int axis)
{
    check_extent from = a->line.place[axis];
    check_extent to = b->line.place[axis];
    return (int64_t)(to.start - from.start) * (to.end - from.end) > 0;
}

static bool is_among(const sighting *sought, const sightings *all, bool is_exact)
{
    for (const sighting *seen = all->items; seen != all->items + all->count; seen++) {
        if (is_alike(seen, sought, is_exact) && !has_shifted(seen, sought, 0) &&
            !has_shifted(seen, sought, 1)) {
            return true;
        }
    }
    return false;
}

/*
 * Text that has left one place for another scrolls, and is meant to cross the edges on its way.
 * Within its row it may change its numbers meanwhile, as a ticker does.
 */
static void mark_if_moved(const sighting *seen, bool is_exact)
{
    if (is_among(seen, &before, is_exact)) {
        return;
    }
    for (const sighting *old = before.items; old != before.items + before.count; old++) {
        if (!is_alike(old, seen, is_exact) || (!is_exact && has_shifted(old, seen, 1))) {
            continue;
        }
        for (int axis = 0; axis < 2; axis++) {
            if (has_shifted(old, seen, axis) && !is_among(old, &now, is_exact)) {
                glcd_check_mark(glcd_check_moving_mark(text_of(seen), axis));
            }
        }
    }
}

/* ---- Words ---- */

static int in_reading_order(const void *left, const void *right)
{
    const check_line *a = left;
    const check_line *b = right;
    int axis = a->place[1].start != b->place[1].start;
    int32_t apart = a->place[axis].start - b->place[axis].start;
    return apart != 0 ? apart : strcmp(a->string.bytes, b->string.bytes);
}

/* Each text is written whole, even if only a part of it shows. A choice ends at its bar. */
static void write_down(check_sight *sight)
{
    sight->heading[0] = sight->text[0] = '\0';
    const check_line *last = NULL;
    for (const sighting *seen = now.items; seen != now.items + now.count; seen++) {
        const check_line *l = &seen->line;
        if (seen->goes_on || check_is_empty(shown(l, 1))) {
            continue;
        }
        int length = (int)strcspn(text_of(seen), l->flows && text_of(seen)[0] != '|' ? "|" : "");
        const char *gap = "";
        if (last == NULL) {
            snprintf(sight->heading, sizeof sight->heading, "%.*s", length, text_of(seen));
        } else if (last->place[1].start != l->place[1].start) {
            gap = "\n";
        } else if (last->place[0].end != l->place[0].start) {
            gap = " ";
        }
        size_t used = strlen(sight->text);
        snprintf(sight->text + used, sizeof sight->text - used, "%s%.*s", gap, length,
                 text_of(seen));
        last = l;
    }
}

/* From each word of the line on, since a text that wraps is cut from a later line on. */
static void mark_as_whole(const check_line *l)
{
    glcd_string rest = l->string;
    glcd_char c = ' ';
    for (int32_t x = l->place[0].start; x < l->window[0].end && *rest.bytes != '\0';) {
        if (c == ' ' || c == '\n') {
            glcd_check_mark(glcd_check_whole_mark(rest.bytes));
        }
        c = glcd_next_char(&rest);
        x += glcd_char_width(l->font, c) * l->scale;
    }
}

void glcd_check_end_lines(void)
{
    for (size_t i = 0; i < now.count; i++) {
        const sighting *seen = &now.items[i];
        mark_if_moved(seen, true);
        mark_if_moved(seen, false);
        if (!seen->line.is_cut) {
            mark_as_whole(&seen->line);
        }
    }
    if (now.count > 1) {
        qsort(now.items, now.count, sizeof *now.items, in_reading_order);
    }
    write_down(&glcd_check_sight);
}

glcd_char glcd_check_char_at(int x, int y, const char **text)
{
    for (const sighting *seen = now.items; seen != now.items + now.count; seen++) {
        const check_line *l = &seen->line;
        if (l->place[1].start != y || x < l->window[0].start || x >= l->window[0].end) {
            continue;
        }
        glcd_string rest = l->string;
        glcd_char c;
        for (int32_t at = l->place[0].start; at <= x && (c = glcd_next_char(&rest)) != 0;
             at += glcd_char_width(l->font, c) * l->scale) {
            if (at == x) {
                *text = text_of(seen);
                return c;
            }
        }
    }
    return 0;
}
