/* The text editor: a keyboard whose keys stand in one ring, so that a knob reaches them all. */
#include <app/editor.h>

typedef glcd_private_text_editor editor;

/* The first row of the keyboard. The characters follow. */
enum {
    KEY_CANCEL,
    KEY_ERASE,
    KEY_OK,
    FIRST_CHARACTER
};

#define MOST_CHARACTERS 250

typedef char character[5];

/* Moves the bytes of the first character from `keys` to `out`, and returns their number. */
static uint8_t take_character(glcd_string *keys, character out)
{
    const char *from = keys->bytes;
    glcd_next_char(keys);
    uint8_t length = 0;
    for (; from != keys->bytes && length < sizeof(character) - 1; from++) {
        out[length++] = (char)(keys->in_flash ? glcd_flash_byte(from) : (uint8_t)*from);
    }
    out[length] = '\0';
    return length;
}

static void type(editor *e)
{
    glcd_string keys = e->characters;
    character typed;
    uint8_t length;
    uint8_t key = FIRST_CHARACTER;
    do {
        length = take_character(&keys, typed);
    } while (key++ != e->key);
    if (length <= (uint8_t)(e->limit - e->length)) {
        __builtin_memcpy(e->copy + e->length, typed, length);
        e->length = (uint8_t)(e->length + length);
    }
    if (e->length == e->limit) {
        e->key = KEY_OK;
    }
}

static void erase(editor *e)
{
    for (uint8_t byte = 0x80; (byte & 0xC0) == 0x80 && e->length > 0;) {
        byte = (uint8_t)e->copy[--e->length];
        e->copy[e->length] = '\0';
    }
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    editor *e = &app->editor.of.text;
    if (event.button == GLCD_BUTTON_UP || event.button == GLCD_BUTTON_LEFT) {
        e->key = e->key > 0 ? (uint8_t)(e->key - 1) : e->last_key;
    } else if (event.button == GLCD_BUTTON_DOWN || event.button == GLCD_BUTTON_RIGHT) {
        e->key = e->key < e->last_key ? (uint8_t)(e->key + 1) : 0;
    } else if (event.button != GLCD_BUTTON_SELECT || event.repeats > 0) {
        return;
    } else if (e->key >= FIRST_CHARACTER) {
        type(e);
    } else if (e->key == KEY_ERASE) {
        erase(e);
    } else {
        glcd_app_go_back(app);
        if (e->key == KEY_OK) {
            __builtin_memcpy(e->target, e->copy, e->limit + 1U);
            report_accepted(app);
        }
    }
}

/* Draws a key at the part's corner, and moves the part past it. */
static void draw_key(box *b, const glcd_app *app, uint8_t key, glcd_string label, int width)
{
    b->width = width;
    if (box_reaches(b, b->y, b->y + b->height)) {
        LOOK(b, key)(b, app->font, label, key == app->editor.of.text.key);
    }
    b->x += width;
}

static void draw_commands(box *b, const glcd_app *app)
{
    for (uint8_t key = 0; key < FIRST_CHARACTER; key++) {
        glcd_string word = key == KEY_CANCEL  ? WORD(app, cancel)
                           : key == KEY_ERASE ? WORD(app, erase)
                                              : WORD(app, ok);
        draw_key(b, app, key, word, glcd_string_width(app->font, word) + key_padding(b));
    }
}

/* The rows scroll to keep the selected key in view. */
static void draw_keys(box *b, const glcd_app *app, int width, int bottom)
{
    const editor *e = &app->editor.of.text;
    uint8_t key_width = (uint8_t)(glcd_font_pitch(app->font) + key_padding(b));
    int room = glcd_has_cells(b->s) ? width - GLCD_CELL_WIDTH : width;
    uint8_t columns = (uint8_t)larger(room / larger(key_width, 1), 1);
    uint8_t rows = (uint8_t)larger((bottom - b->y) / b->height, 1);
    uint8_t selected =
        (uint8_t)(e->key < FIRST_CHARACTER ? 0 : (e->key - FIRST_CHARACTER) / columns + 1);
    uint8_t first = selected < rows ? 0 : (uint8_t)(selected - rows + 1);

    glcd_string keys = e->characters;
    uint8_t key = FIRST_CHARACTER;
    for (uint8_t row = 0; row < first + rows && box_reaches(b, b->y, INT16_MAX); row++) {
        b->x = 0;
        if (row == 0 && first == 0) {
            draw_commands(b, app);
        }
        for (uint8_t column = 0; row > 0 && column < columns && key <= e->last_key;
             column++, key++) {
            character label;
            take_character(&keys, label);
            if (row >= first) {
                draw_key(b, app, key, glcd_ram_string(label), key_width);
            }
        }
        b->y += row >= first ? b->height : 0;
    }
}

static void draw(glcd_surface *s, void *state)
{
    const glcd_app *app = APP_OF(state, editor);
    const editor *e = &app->editor.of.text;
    box b;
    if (!glcd_private_begin_editor(&b, s, app, 2)) {
        return;
    }
    int bottom = b.y + b.height;
    b.height = smaller(glcd_row_height(s, app->font), b.height >> 1);
    LOOK(&b, field)(&b, app->font, e->copy, e->length < e->limit);
    b.y += b.height + !glcd_has_cells(s);
    if (b.height > 0) {
        draw_keys(&b, app, b.width, bottom);
    }
    box_close(&b);
}

bool glcd_app_edit_text_with_keys(glcd_app *app, glcd_string title, char *text, size_t size,
                                  glcd_string keys)
{
    uint8_t count = 0;
    for (glcd_string rest = keys; count <= MOST_CHARACTERS && glcd_next_char(&rest) != 0;) {
        count++;
    }
    if (size < 2 || size > GLCD_APP_MAX_TEXT + 1 || count == 0 || count > MOST_CHARACTERS ||
        !glcd_private_open_editor(app, title, draw, update)) {
        return false;
    }
    editor *e = &app->editor.of.text;
    e->target = text;
    e->characters = keys;
    e->limit = (uint8_t)(size - 1);
    e->key = KEY_OK;
    e->last_key = (uint8_t)(KEY_OK + count);
    for (; e->length < e->limit && text[e->length] != '\0'; e->length++) {
        e->copy[e->length] = text[e->length];
    }
    return true;
}

bool glcd_app_edit_text(glcd_app *app, glcd_string title, char *text, size_t size)
{
    return glcd_app_edit_text_with_keys(
        app, title, text, size,
        GLCD_STR("ABCDEFGHIJKLMNOPQRSTUVWXYZ -abcdefghijklmnopqrstuvwxyz._0123456789"));
}
