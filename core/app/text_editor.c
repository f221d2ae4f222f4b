/* The text editor: a keyboard whose keys stand in one ring, so that a knob reaches them all. */
#include <app/editor.h>
#include <text/glyphs.h>
#include <widgets/menu_private.h>

typedef glcd_private_text_editor text_editor;

/* The first row of the keyboard, in the order of glcd_app_words. The characters follow. */
enum {
    KEY_CANCEL,
    KEY_ERASE,
    KEY_OK,
    FIRST_CHARACTER
};

#define MOST_CHARACTERS 250

/* The most bytes of UTF-8 in a character. */
#define LONGEST 4

static bool continues(uint8_t byte)
{
    return (byte & 0xC0) == 0x80;
}

/*
 * Writes the character of `key` as a string, and returns its length. Past the last key that is 0.
 * `out` has room for LONGEST + 1 bytes.
 */
static uint8_t spell(const text_editor *t, uint8_t key, char *out)
{
    uint8_t length = 0;
    key = (uint8_t)(key - KEY_OK);
    for (const char *from = t->keys.bytes; from != NULL; from++) {
        uint8_t byte = first_byte(from, t->keys.in_flash);
        if (byte == 0 || (!continues(byte) && key-- == 0)) {
            break;
        }
        if (key == 0 && length < LONGEST) {
            out[length++] = (char)byte;
        }
    }
    out[length] = '\0';
    return length;
}

static void erase(text_editor *t)
{
    while (t->length > 0 && continues((uint8_t)t->copy[--t->length])) {
    }
}

/* The copy has room for a character past the limit. */
static void type(text_editor *t)
{
    uint8_t length = (uint8_t)(t->length + spell(t, t->key, t->copy + t->length));
    if (length <= t->limit) {
        t->length = length;
    }
    if (length >= t->limit) {
        t->key = KEY_OK;
    }
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    text_editor *t = &((glcd_private_editor *)state)->of.text;
    uint8_t key = t->key;
    if (event.button >= GLCD_BUTTON_UP && event.button <= GLCD_BUTTON_RIGHT) {
        bool onwards = event.button == GLCD_BUTTON_DOWN || event.button == GLCD_BUTTON_RIGHT;
        t->key = glcd_private_next_index(key, t->last_key, onwards, 0);
    } else if (event.button != GLCD_BUTTON_SELECT || event.repeats > 0) {
        return;
    } else if (key >= FIRST_CHARACTER) {
        type(t);
    } else if (key == KEY_ERASE) {
        erase(t);
    } else {
        glcd_app_go_back(app);
        if (key == KEY_OK) {
            __builtin_memcpy(t->target, t->copy, t->length + 1U);
            report_accepted(app);
        }
        return;
    }
    t->copy[t->length] = '\0';
}

/* That of a character's key. It is never 0. */
static uint8_t key_width(const editor_box *e)
{
    uint8_t width = (uint8_t)(glcd_font_pitch(e->font) + KEY_PADDING(e));
    return width != 0 ? width : 1;
}

/* Draws a key at the part's corner, and moves the part past it. */
static void draw_key(editor_box *e, const glcd_private_editor *editor, uint8_t key)
{
    char character[LONGEST + 1];
    glcd_string label;
    uint8_t width = key_width(e);
    if (key < FIRST_CHARACTER) {
        const char *first = glcd_private_words(APP_OF(editor, editor))->cancel;
        label = glcd_flash_string(first + key * WORD_SIZE);
        width = (uint8_t)(glcd_string_width(e->font, label) + GLCD_CELL_WIDTH);
    } else {
        spell(&editor->of.text, key, character);
        label = glcd_ram_string(character);
        if (character[0] == ' ') {
            static const cell_mark space_bar GLCD_FLASH = {0x60, 0x40, 0x40, 0x40, 0x60};
            box_mark(&e->b, glcd_has_cells(e->b.s) ? GLCD_CELL_WIDTH : 2, space_bar);
        }
    }
    e->b.width = width;
    LOOK(e, key)(e, label, key == editor->of.text.key);
    e->b.x += e->b.width;
}

static void draw(glcd_surface *s, void *state)
{
    const text_editor *t = &((glcd_private_editor *)state)->of.text;
    editor_box e;
    box *b = &e.b;
    if (!glcd_private_begin_editor(&e, s, state, 2)) {
        return;
    }
    uint8_t room = (uint8_t)(b->width - (glcd_has_cells(s) ? GLCD_CELL_WIDTH : 1));
    uint8_t columns = room / key_width(&e);
    columns = (uint8_t)(columns + (columns == 0));
    LOOK(&e, field)(&e, t->copy);

    /* The rows scroll to keep the selected key in view. */
    unsigned first = 0;
    unsigned end = FIRST_CHARACTER;
    int y = b->y + 3 * b->height;
    for (unsigned below = FIRST_CHARACTER; t->key >= below; below += columns, y += b->height) {
        if (y > e.bottom) {
            first = end;
            end += columns;
        }
    }
    for (; (b->y += b->height) + b->height <= e.bottom; first = end, end += columns) {
        b->x = 0;
        for (; first < end && first <= t->last_key && box_reaches(b, b->y, b->y + b->height);
             first++) {
            draw_key(&e, state, (uint8_t)first);
        }
    }
    box_close(b);
}

bool glcd_app_edit_text_with_keys(glcd_app *app, glcd_string title, char *text, size_t size,
                                  glcd_string keys)
{
    uint8_t last_key = KEY_OK;
    for (const char *at = keys.bytes; at != NULL && last_key <= KEY_OK + MOST_CHARACTERS; at++) {
        uint8_t byte = first_byte(at, keys.in_flash);
        if (byte == 0) {
            break;
        }
        last_key = (uint8_t)(last_key + !continues(byte));
    }
    if (size - 2 >= GLCD_APP_MAX_TEXT || (uint8_t)(last_key - FIRST_CHARACTER) >= MOST_CHARACTERS ||
        !glcd_private_open_screen(app, draw, update, &app->editor)) {
        return false;
    }
    app->editor.title = title;
    text_editor *t = &app->editor.of.text;
    t->target = text;
    t->keys = keys;
    t->limit = (uint8_t)(size - 1);
    t->key = KEY_OK;
    t->last_key = last_key;
    uint8_t length = 0;
    for (; length < t->limit && text[length] != '\0'; length++) {
        t->copy[length] = text[length];
    }
    t->copy[length] = '\0';
    t->length = length;
    return true;
}

bool glcd_app_edit_text(glcd_app *app, glcd_string title, char *text, size_t size)
{
    return glcd_app_edit_text_with_keys(
        app, title, text, size,
        GLCD_STR("ABCDEFGHIJKLMNOPQRSTUVWXYZ -abcdefghijklmnopqrstuvwxyz._0123456789"));
}
