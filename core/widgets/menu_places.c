/* How a row's value is read and written. */
#include <widgets/menu_private.h>

void *glcd_private_where(const glcd_private_place *place, void *state)
{
    void *address = GLCD_FLASH_POINTER(&place->address);
    if (address != NULL || state == NULL) {
        return address;
    }
    return (char *)state + glcd_flash_word(&place->offset);
}

/* A member is not there in a menu that has no record. A getter and a setter need none. */
static bool is_missing(const glcd_private_place *place, const void *where)
{
    return where == NULL && glcd_flash_byte(&place->size) != 0;
}

int32_t glcd_private_read(const glcd_menu_item *item, void *state)
{
    if (glcd_flash_byte(&item->place_at) == 0) {
        return role_of(item) == GLCD_PRIVATE_AS_LIVE ? ROW_POINTER(live, item, read)(item, state)
                                                     : 0;
    }
    const glcd_private_place *place = place_of(item);
    void *where = glcd_private_where(place, state);
    return is_missing(place, where) ? 0 : GLCD_FLASH_POINTER(&place->read)(where);
}

void glcd_private_write(const glcd_menu_item *item, void *state, int32_t value)
{
    const glcd_private_place *place = place_of(item);
    void *where = glcd_private_where(place, state);
    glcd_private_write_fn *write = GLCD_FLASH_POINTER(&place->write);
    if (!is_missing(place, where)) {
        write(where, value);
    }
}

/* The value may be an enum or the bits of a float, and may lie in a packed struct. */
#define DEFINE_READER(name, type)                                                                  \
    int32_t name(void *where)                                                                      \
    {                                                                                              \
        type value;                                                                                \
        __builtin_memcpy(&value, where, sizeof value);                                             \
        return (int32_t)value;                                                                     \
    }

#define DEFINE_WRITER(name, type)                                                                  \
    void name(void *where, int32_t value)                                                          \
    {                                                                                              \
        type narrow = (type)value;                                                                 \
        __builtin_memcpy(where, &narrow, sizeof narrow);                                           \
    }

DEFINE_READER(glcd_private_read_int8, int8_t)
DEFINE_READER(glcd_private_read_uint8, uint8_t)
DEFINE_READER(glcd_private_read_int16, int16_t)
DEFINE_READER(glcd_private_read_uint16, uint16_t)
DEFINE_READER(glcd_private_read_int32, int32_t)
DEFINE_READER(glcd_private_read_long, long)

DEFINE_WRITER(glcd_private_write_8, uint8_t)
DEFINE_WRITER(glcd_private_write_16, uint16_t)
DEFINE_WRITER(glcd_private_write_32, int32_t)
DEFINE_WRITER(glcd_private_write_long, long)
