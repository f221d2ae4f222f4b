/* The state of a settings store, and the macro that defines one. */
#ifndef GLCDKIT_PRIVATE_SETTINGS_H
#define GLCDKIT_PRIVATE_SETTINGS_H

#include <glcdkit/storage.h>

GLCD_BEGIN_DECLS

/* The bytes of a stored copy beside the struct: a head of 5, and a CRC. */
#define GLCD_PRIVATE_SETTINGS_OVERHEAD 7
#define GLCD_PRIVATE_SETTINGS_VERSION_AT 2

/* All members are private. */
typedef struct glcd_settings {
    void *values;
    const void *defaults;
    uint8_t *snapshot; /* the struct as it was last loaded or saved */
    uint16_t size;
    glcd_status status;
#ifndef __AVR__
    void (*clear_padding)(void *values);
#endif
    const glcd_storage *storage;
    uint16_t in_use, to_spare; /* the address of the newer copy; XOR gives that of the other */
    uint16_t capacity;         /* the longest struct that a copy has room for */
    uint8_t head[5];           /* as it is read, and after the load that of the next save */
    uint16_t position, crc;    /* how far the save has come */
    bool has_written;          /* the byte at `position` */
    bool is_stale;             /* a save is due even if nothing has changed */
} glcd_settings;

GLCD_END_DECLS

/*
 * Padding at the end of a struct is not stored where the compiler can point it out. Otherwise a
 * member that an update puts in its place would be loaded from it, and not get its default.
 */
#if defined(__AVR__)
#define GLCD_PRIVATE_PADDING_FINDER(name, values)
#define GLCD_PRIVATE_PADDING_MEMBER(name)
#elif __GNUC__ >= 11 && !defined(__clang__)
#define GLCD_PRIVATE_PADDING_FINDER(name, values)                                                  \
    static void glcd_private_clear_##name(void *bytes)                                             \
    {                                                                                              \
        __builtin_clear_padding((__typeof__(values) *)bytes);                                      \
    }
#define GLCD_PRIVATE_PADDING_MEMBER(name) glcd_private_clear_##name,
#else
#define GLCD_PRIVATE_PADDING_FINDER(name, values)
#define GLCD_PRIVATE_PADDING_MEMBER(name) NULL,
#endif

#ifdef __cplusplus
#define GLCD_PRIVATE_SETTINGS_ASSERT static_assert
#else
#define GLCD_PRIVATE_SETTINGS_ASSERT _Static_assert
#endif

/* Every member is given in order, since C++11 can neither name one nor leave one out quietly. */
#define GLCD_PRIVATE_SETTINGS(name, values, defaults)                                              \
    GLCD_PRIVATE_SETTINGS_ASSERT(sizeof(values) == sizeof(defaults),                               \
                                 "the settings and their defaults must have the same type");       \
    GLCD_PRIVATE_PADDING_FINDER(name, values)                                                      \
    static __typeof__(values) glcd_private_snapshot_##name;                                        \
    glcd_settings name = {&(values),                                                               \
                          &(defaults),                                                             \
                          (uint8_t *)&glcd_private_snapshot_##name,                                \
                          sizeof(values),                                                          \
                          GLCD_BAD_SETUP,                                                          \
                          GLCD_PRIVATE_PADDING_MEMBER(name) NULL,                                  \
                          0,                                                                       \
                          0,                                                                       \
                          0,                                                                       \
                          {0, 0, 0, 0, 0},                                                         \
                          0,                                                                       \
                          0,                                                                       \
                          false,                                                                   \
                          false}

#endif
