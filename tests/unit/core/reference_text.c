#include <string.h>
#include <unit/core/reference.h>

#define MOST_CHARS 128

typedef struct line {
    glcd_char chars[MOST_CHARS];
    int count;
} line;

/* The characters without ink that the cases use. */
static bool has_no_width(glcd_char c)
{
    return c == '\r' || c == 0xAD || within(c, 0x300, 0x70) || c == 0x200B || c == 0xFEFF;
}

static bool is_blank(glcd_char c)
{
    return c == ' ' || c == '\t' || c == '\n' || c == 0xA0 || c == 0x2003 || c == 0x202F;
}

static bool may_break_at(glcd_char c)
{
    return c == 0x200B || (is_blank(c) && c != 0xA0 && c != 0x202F);
}

static glcd_glyph stored_glyph(const glcd_font *font, glcd_char c)
{
    int index = 0;
    for (;; font = font->base) {
        int next = 1;
        for (const glcd_font_range *r = font->ranges; r->count; next += r->count, r++) {
            index = within(c, r->first, r->count) ? next + c - r->first : index;
        }
        if (index || !font->base) {
            break;
        }
    }
    int start = font->starts ? font->starts[index] : index * font->width;
    int width = font->starts ? font->starts[index + 1] - start : font->width;
    return (glcd_glyph){font->columns + start * ((font->height + 7) / 8), (uint8_t)width, index};
}

static glcd_glyph glyph_of(const glcd_font *font, glcd_char c)
{
    glcd_glyph glyph = stored_glyph(font, c);
    if (!glyph.found && has_no_width(c)) {
        return (glcd_glyph){0};
    }
    return !glyph.found && is_blank(c) ? stored_glyph(font, ' ') : glyph;
}

static int advance_of(const glcd_font *font, glcd_glyph glyph)
{
    return glyph.columns ? glyph.width + font->spacing : 0;
}

static int64_t width_of(const glcd_font *font, const glcd_char *chars, int count)
{
    int64_t width = 0;
    for (int i = 0; i < count; i++) {
        width += advance_of(font, glyph_of(font, chars[i]));
    }
    return width;
}

/* The text of a call as lines, each with its corner from p[0]. */
typedef struct sheet {
    call made_for;
    int scale;
    int count;
    line lines[MOST_CHARS];
    int64_t left[MOST_CHARS];
    int64_t top;
    int64_t pitch;
    glcd_glyph glyphs[MOST_CHARS][MOST_CHARS];
} sheet;

static int without_end_spaces(const glcd_char *chars, int count)
{
    while (count && may_break_at(chars[count - 1])) {
        count--;
    }
    return count;
}

static bool fits(const sheet *sh, const glcd_char *chars, int count, int64_t more)
{
    const glcd_font *font = sh->made_for.style.font;
    return (width_of(font, chars, count) + more - font->spacing) * sh->scale <= sh->made_for.width;
}

static void add_line(sheet *sh, const glcd_char *chars, int count)
{
    line *l = &sh->lines[sh->count++];
    memcpy(l->chars, chars, (size_t)count * sizeof *chars);
    l->count = count;
}

static void wrap_paragraph(sheet *sh, const glcd_char *chars, int count)
{
    for (;;) {
        int end = 1;
        while (end < count && (may_break_at(chars[end]) || fits(sh, chars, end + 1, 0))) {
            end++;
        }
        if (end >= count) {
            add_line(sh, chars, without_end_spaces(chars, count));
            return;
        }
        int word = end;
        while (word && !may_break_at(chars[word - 1])) {
            word--;
        }
        int kept = without_end_spaces(chars, word);
        add_line(sh, chars, kept ? kept : end);
        chars += kept ? word : end;
        count -= kept ? word : end;
    }
}

static void add_ellipsis(const sheet *sh, line *l)
{
    static const glcd_char dots[] = {'.', '.', '.'};
    while (l->count && !fits(sh, l->chars, l->count, width_of(sh->made_for.style.font, dots, 3))) {
        l->count--;
    }
    l->count = without_end_spaces(l->chars, l->count);
    memcpy(l->chars + l->count, dots, sizeof dots);
    l->count += 3;
}

static int64_t aligned(glcd_align align, int64_t spare)
{
    return spare > 0 ? spare * align / 2 : 0;
}

/* Enlarged text is aligned without its last gap, but for one pixel at the end. */
static int64_t aligned_width(const sheet *sh, int64_t width)
{
    const glcd_text_style *style = &sh->made_for.style;
    int64_t gap = sh->scale > 1 ? style->font->spacing * sh->scale : 0;
    gap -= gap && style->align == GLCD_ALIGN_END;
    width = width < INT16_MAX ? width : INT16_MAX;
    return width > gap ? width - gap : width;
}

static void lay_out_box(sheet *sh, const line *text)
{
    const call *c = &sh->made_for;
    for (int start = 0, end = 0; end <= text->count; end++) {
        if (end == text->count || text->chars[end] == '\n') {
            (c->style.wrap ? wrap_paragraph : add_line)(sh, text->chars + start, end - start);
            start = end + 1;
        }
    }
    int all = sh->count;
    while (c->style.ellipsis && sh->count > 1 &&
           sh->count * sh->pitch - c->style.line_gap > c->height) {
        sh->count--;
    }
    sh->top =
        aligned(c->style.vertical_align, c->height - (sh->count * sh->pitch - c->style.line_gap));
    for (int i = 0; i < sh->count; i++) {
        line *l = &sh->lines[i];
        bool cut = i == sh->count - 1 && sh->count < all;
        if (c->style.ellipsis && (cut || !fits(sh, l->chars, l->count, 0))) {
            add_ellipsis(sh, l);
        }
        sh->left[i] = aligned(
            c->style.align,
            c->width - aligned_width(sh, width_of(c->style.font, l->chars, l->count) * sh->scale));
    }
}

static int64_t line_width(const sheet *sh)
{
    int64_t width = width_of(sh->made_for.style.font, sh->lines[0].chars, sh->lines[0].count);
    return width * sh->scale < INT16_MAX ? width * sh->scale : INT16_MAX;
}

static void lay_out(sheet *sh, const call *c)
{
    line text = {{c->character}, c->kind == CHARACTER};
    for (glcd_string rest = c->string; c->kind != CHARACTER; text.count++) {
        text.chars[text.count] = glcd_next_char(&rest);
        glcd_char last = text.chars[text.count];
        if (last == 0) {
            break;
        }
        if (has_no_width(last) && !may_break_at(last)) {
            text.count--;
        }
    }
    sh->made_for = *c;
    sh->scale = c->kind >= STYLED_TEXT && c->style.scale ? c->style.scale : 1;
    sh->pitch = c->style.font->height * sh->scale + c->style.line_gap;
    sh->count = 0;
    sh->top = 0;
    if (c->kind == TEXT_BOX) {
        lay_out_box(sh, &text);
    } else {
        add_line(sh, text.chars, text.count);
        sh->left[0] = c->kind == STYLED_TEXT
                          ? -aligned(c->style.align, aligned_width(sh, line_width(sh)))
                          : 0;
    }
    for (int i = 0; i < sh->count; i++) {
        for (int j = 0; j < sh->lines[i].count; j++) {
            sh->glyphs[i][j] = glyph_of(c->style.font, sh->lines[i].chars[j]);
        }
    }
}

static bool is_inked(const sheet *sh, int64_t x, int64_t y)
{
    const glcd_font *font = sh->made_for.style.font;
    int64_t i = (y - sh->top) / sh->pitch;
    int64_t row = (y - sh->top) % sh->pitch / sh->scale;
    if (y < sh->top || i >= sh->count || row >= font->height || x < sh->left[i]) {
        return false;
    }
    int64_t column = (x - sh->left[i]) / sh->scale;
    for (int j = 0; j < sh->lines[i].count && column >= 0; j++) {
        glcd_glyph glyph = sh->glyphs[i][j];
        if (column < glyph.width) {
            return bit_of(glyph.columns, glyph.width, column, row);
        }
        column -= advance_of(font, glyph);
    }
    return false;
}

static sheet current;
static int64_t current_width;

void prepare_text(const call *c)
{
    lay_out(&current, c);
    current_width = line_width(&current);
}

mark text_mark(int64_t x, int64_t y)
{
    const call *c = &current.made_for;
    x -= c->p[0].x;
    y -= c->p[0].y;
    bool behind = within(x, c->kind == STYLED_TEXT ? -aligned(c->style.align, current_width) : 0,
                         current_width) &&
                  within(y, 0, c->style.font->height * current.scale);
    if (c->kind == TEXT_BOX) {
        behind = within(x, 0, c->width) && within(y, 0, c->height);
        if (!behind) {
            return UNTOUCHED;
        }
    }
    glcd_text_mode mode = c->kind >= STYLED_TEXT ? c->style.mode : GLCD_TEXT_TRANSPARENT;
    if (is_inked(&current, x, y)) {
        return mode == GLCD_TEXT_INVERTED ? PAPER : INK;
    }
    if (!behind || mode == GLCD_TEXT_TRANSPARENT) {
        return UNTOUCHED;
    }
    return mode == GLCD_TEXT_INVERTED ? INK : PAPER;
}
