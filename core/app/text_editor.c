/* The text editor: a keyboard whose keys stand in one ring, so that a knob reaches them all. */
#include <app/editor.h>
#include <text/glyphs.h>
#include <widgets/steps.h>

typedef glcd_private_text_editor text_editor;

/* The first row of the keyboard. The characters follow. */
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
    t->copy[t->length] = '\0';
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
    t->copy[t->length] = '\0';
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    text_editor *t = &app->editor.of.text;
    if (is_arrow(event.button)) {
        t->key = (uint8_t)glcd_private_next_index(t->key, t->last_key, moves_on(event.button), 0);
    } else if (!is_fresh_press(event, GLCD_BUTTON_SELECT)) {
        return;
    } else if (t->key == KEY_CANCEL) {
        glcd_app_go_back(app);
    } else if (t->key == KEY_ERASE) {
        erase(t);
    } else if (t->key == KEY_OK) {
        glcd_app_go_back(app);
        __builtin_memcpy(t->target, t->copy, t->length + 1U);
        glcd_private_report_accepted(app);
    } else {
        type(t);
    }
}

/* Draws a key at the part's corner, and moves the part past it. */
static void draw_key(editor_box *e, glcd_string label, int width, bool is_selected)
{
    int next = e->b.x + width;
    e->b.width = width;
    LOOK(e, key)(e, label, is_selected);
    e->b.x = next;
}

static glcd_string command_label(const glcd_app *app, uint8_t key)
{
    const glcd_app_words *words = glcd_private_words(app);
    return glcd_translate(glcd_flash_string(key == KEY_CANCEL  ? words->cancel
                                            : key == KEY_ERASE ? words->erase
                                                               : words->ok));
}

/* Where the three keys do not fit, as many show as do, and the selected one is among them. */
static void draw_commands(editor_box *e, const glcd_app *app, int room)
{
    uint8_t selected = app->editor.of.text.key;
    int widths[FIRST_CHARACTER];
    int excess = -room;
    for (uint8_t key = 0; key < (uint8_t)FIRST_CHARACTER; key++) {
        widths[key] =
            smaller(glcd_string_width(e->font, command_label(app, key)) + GLCD_CELL_WIDTH, room);
        excess += key <= selected ? widths[key] : 0;
    }
    for (uint8_t key = 0; key < (uint8_t)FIRST_CHARACTER; key++) {
        if (excess > 0) {
            excess -= widths[key];
        } else if (e->b.x + widths[key] <= room) {
            draw_key(e, command_label(app, key), widths[key], key == selected);
        } else {
            return;
        }
    }
}

static void draw_character(editor_box *e, const text_editor *t, uint8_t key, int width)
{
    static const cell_mark space_bar GLCD_FLASH = {0x60, 0x40, 0x40, 0x40, 0x60};
    char character[LONGEST + 1];
    spell(t, key, character);
    if (character[0] == ' ') {
        box_mark(&e->b, glcd_has_cells(e->b.s) ? GLCD_CELL_WIDTH : 2, space_bar);
    }
    draw_key(e, glcd_ram_string(character), width, key == t->key);
}

static void paint(box *frame, glcd_app *app)
{
    const text_editor *t = &app->editor.of.text;
    editor_box e;
    box *b = &e.b;
    glcd_private_begin_editor(&e, frame, app, 2);
    int room = b->width - (glcd_has_cells(b->s) ? GLCD_CELL_WIDTH : 1);
    int key_width = glcd_font_pitch(e.font) + KEY_PADDING(&e);
    int columns = larger(room / key_width, 1);
    LOOK(&e, field)(&e, t->copy);

    /* Row 0 has the commands. The rows scroll to keep the selected key in view. */
    int rows = (e.bottom - b->y) / b->height - 1;
    int selected_row = t->key < FIRST_CHARACTER ? 0 : (t->key - FIRST_CHARACTER) / columns + 1;
    for (int row = larger(selected_row - rows + 1, 0); rows > 0; rows--, row++) {
        b->x = 0;
        b->y += b->height;
        if (!box_reaches(b, b->y, b->y + b->height)) {
            continue;
        }
        if (row == 0) {
            draw_commands(&e, app, room);
            continue;
        }
        int first = FIRST_CHARACTER + (row - 1) * columns;
        for (int key = first; key < first + columns && key <= t->last_key; key++) {
            draw_character(&e, t, (uint8_t)key, key_width);
        }
    }
}

/* It stops counting above MOST_CHARACTERS. */
static uint8_t count_characters(glcd_string keys)
{
    uint8_t count = 0;
    uint8_t byte;
    while (keys.bytes != NULL && count <= MOST_CHARACTERS &&
           (byte = first_byte(keys.bytes++, keys.in_flash)) != 0) {
        count = (uint8_t)(count + !continues(byte));
    }
    return count;
}

bool glcd_app_edit_text_with_keys(glcd_app *app, glcd_string title, char *text, size_t size,
                                  glcd_string keys)
{
    uint8_t characters = count_characters(keys);
    if (size < 2 || size > GLCD_APP_MAX_TEXT + 1 || characters == 0 ||
        characters > MOST_CHARACTERS || !glcd_private_open_editor(app, paint, update, title)) {
        return false;
    }
    text_editor *t = &app->editor.of.text;
    t->target = text;
    t->keys = keys;
    t->limit = (uint8_t)(size - 1);
    t->key = KEY_OK;
    t->last_key = (uint8_t)(KEY_OK + characters);
    for (; t->length < t->limit && text[t->length] != '\0'; t->length++) {
        t->copy[t->length] = text[t->length];
    }
    return true;
}

bool glcd_app_edit_text(glcd_app *app, glcd_string title, char *text, size_t size)
{
    return glcd_app_edit_text_with_keys(
        app, title, text, size,
        GLCD_STR("ABCDEFGHIJKLMNOPQRSTUVWXYZ -abcdefghijklmnopqrstuvwxyz._0123456789"));
}
