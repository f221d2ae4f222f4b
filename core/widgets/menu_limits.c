/* Checks values that come from storage against the rows that edit them. */
#include <glcdkit/private/app_rows.h>
#include <widgets/menu_private.h>

static bool keep_value(const glcd_menu_item *item, void *state)
{
    if (glcd_flash_byte(&place_of(item)->size) == 0) { /* it is behind a getter */
        return false;
    }
    glcd_private_step step = {glcd_private_read(item, state), 0, 0, 0};
    int32_t kept = role_of(item) == GLCD_PRIVATE_AS_TOGGLE
                       ? step.value != 0
                       : ROW_POINTER(edited, item, next)(item, &step);
    glcd_private_write(item, state, kept);
    return kept != step.value;
}

static bool end_text(const glcd_menu_item *item, void *state)
{
    char *text = glcd_private_where(place_of(item), state);
    uint8_t last = (uint8_t)(glcd_flash_byte(&place_of(item)->size) - 1);
    if (text == NULL || text[last] == '\0') {
        return false;
    }
    text[last] = '\0';
    return true;
}

/* A table may hold itself, so it goes no deeper than a menu opens. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static bool keep_table(const glcd_menu_table *table, void *state, uint8_t depth)
{
    if (table == NULL || depth >= GLCD_MENU_MAX_DEPTH) {
        return false;
    }
    bool has_changed = false;
    const glcd_menu_item *item = first_item(table);
    for (uint8_t left = count_items(table); left > 0; left--, item = item_after(item)) {
        glcd_private_item_role role = role_of(item);
        if (role == GLCD_PRIVATE_AS_EDITED || role == GLCD_PRIVATE_AS_TOGGLE) {
            has_changed |= keep_value(item, state);
        } else if (role == GLCD_PRIVATE_AS_TEXT) {
            has_changed |= end_text(item, state);
        } else if (role == GLCD_PRIVATE_AS_SUBMENU) {
            has_changed |=
                keep_table(ROW_POINTER(submenu, item, table), state, (uint8_t)(depth + 1));
        } else if (role == GLCD_PRIVATE_AS_RECORDS) {
            glcd_private_records_row records;
            glcd_flash_copy(&records, item, sizeof records);
            for (char *record = records.array; records.count > 0; records.count--) {
                has_changed |= keep_table(records.table, record, (uint8_t)(depth + 1));
                record += records.size;
            }
        }
    }
    return has_changed;
}

bool glcd_menu_keep_limits(const glcd_menu_table *table, void *state)
{
    return keep_table(table, state, 0);
}
