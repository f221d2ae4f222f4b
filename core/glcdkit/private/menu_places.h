/*
 * Where a row's value is kept: in a variable, in a member of the menu's record, or behind a getter
 * and a setter. The macros tell the three apart by the form of a row's argument, which is a
 * pointer, (type, member) or (get, set, nothing).
 */
#ifndef GLCDKIT_PRIVATE_MENU_PLACES_H
#define GLCDKIT_PRIVATE_MENU_PLACES_H

#include <glcdkit/base.h>

GLCD_BEGIN_DECLS

/* A getter and a setter are these themselves, and the record is their `where`. */
typedef int32_t glcd_private_read_fn(void *where);
typedef void glcd_private_write_fn(void *where, int32_t value);
glcd_private_read_fn glcd_private_read_int8, glcd_private_read_uint8, glcd_private_read_int16,
    glcd_private_read_uint16, glcd_private_read_int32, glcd_private_read_long;
glcd_private_write_fn glcd_private_write_8, glcd_private_write_16, glcd_private_write_32,
    glcd_private_write_long;

/* It lies in flash. */
typedef struct glcd_private_place {
    glcd_private_read_fn *read;
    glcd_private_write_fn *write;
    void *address;   /* NULL for the record */
    uint16_t offset; /* in the record */
    uint8_t size;    /* 0 behind a getter */
} glcd_private_place;

GLCD_END_DECLS

/* clang-format off */

#define GLCD_PRIVATE_SPREAD(...) __VA_ARGS__
#define GLCD_PRIVATE_FOURTH(...) GLCD_PRIVATE_FOURTH_OF(__VA_ARGS__)
#define GLCD_PRIVATE_FOURTH_OF(a, b, c, d, ...) d
#define GLCD_PRIVATE_FIRST_OF_2(a, b) a
#define GLCD_PRIVATE_SECOND_OF_2(a, b) b
#define GLCD_PRIVATE_ACCESSORS(get, set, nothing) get, set

/* Calls what##_OF_POINTER, what##_OF_MEMBER or what##_OF_CALLS. */
#define GLCD_PRIVATE_BY_FORM(what, variable)                                                       \
    GLCD_PRIVATE_FOURTH(GLCD_PRIVATE_SPREAD variable, what##_OF_CALLS, what##_OF_MEMBER,           \
                        what##_OF_POINTER, )(variable)

/* The value as an expression, for sizeof and typeof alone. */
#define GLCD_PRIVATE_OBJECT(variable) GLCD_PRIVATE_BY_FORM(GLCD_PRIVATE_OBJECT, variable)
#define GLCD_PRIVATE_OBJECT_OF_POINTER(variable) (*(variable))
#define GLCD_PRIVATE_OBJECT_OF_MEMBER(variable)                                                    \
    (((GLCD_PRIVATE_FIRST_OF_2 variable *)0)->GLCD_PRIVATE_SECOND_OF_2 variable)
#define GLCD_PRIVATE_OBJECT_OF_CALLS(variable) (*(int32_t *)0)
#define GLCD_PRIVATE_TYPE(variable) __typeof__(GLCD_PRIVATE_OBJECT(variable))

/* The same for an array. */
#define GLCD_PRIVATE_ARRAY(array) GLCD_PRIVATE_BY_FORM(GLCD_PRIVATE_ARRAY, array)
#define GLCD_PRIVATE_ARRAY_OF_POINTER(array) (array)
#define GLCD_PRIVATE_ARRAY_OF_MEMBER(array) GLCD_PRIVATE_OBJECT_OF_MEMBER(array)

/* The address and the offset of a place. */
#define GLCD_PRIVATE_WHERE(variable) GLCD_PRIVATE_BY_FORM(GLCD_PRIVATE_WHERE, variable)
#define GLCD_PRIVATE_WHERE_OF_POINTER(variable) variable, 0
#define GLCD_PRIVATE_WHERE_OF_MEMBER(variable) NULL, offsetof variable

/* The members of a place, in parentheses. */
#define GLCD_PRIVATE_KEPT(variable) GLCD_PRIVATE_BY_FORM(GLCD_PRIVATE_KEPT, variable)
#define GLCD_PRIVATE_KEPT_OF_POINTER(variable)                                                     \
    GLCD_PRIVATE_KEPT_IN_MEMORY(*(variable), GLCD_PRIVATE_WHERE_OF_POINTER(variable))
#define GLCD_PRIVATE_KEPT_OF_MEMBER(variable)                                                      \
    GLCD_PRIVATE_KEPT_IN_MEMORY(GLCD_PRIVATE_OBJECT_OF_MEMBER(variable),                           \
                                GLCD_PRIVATE_WHERE_OF_MEMBER(variable))
#define GLCD_PRIVATE_KEPT_OF_CALLS(variable) (GLCD_PRIVATE_ACCESSORS variable, NULL, 0, 0)

#define GLCD_PRIVATE_KEPT_IN_MEMORY(object, ...)                                                   \
    (GLCD_PRIVATE_IS_SIGNED(__typeof__(object))                                                    \
         ? GLCD_PRIVATE_BY_SIZE(object, read_int8, read_int16, read_int32, read_long)              \
         : GLCD_PRIVATE_BY_SIZE(object, read_uint8, read_uint16, read_int32, read_long),           \
     GLCD_PRIVATE_BY_SIZE(object, write_8, write_16, write_32, write_long), __VA_ARGS__,           \
     sizeof(object))
#define GLCD_PRIVATE_BY_SIZE(object, of_1, of_2, of_4, of_more)                                    \
    (sizeof(object) == 1 ? glcd_private_##of_1 : sizeof(object) == 2 ? glcd_private_##of_2         \
     : sizeof(object) == 4 ? glcd_private_##of_4 : glcd_private_##of_more)

/* In C++ an enum cannot hold -1 unless one of its names is negative, so its base type is asked. */
#if defined(__cplusplus) && __cplusplus >= 201103L
extern "C++" {
template <class T, bool = __is_enum(T)> struct glcd_private_sign {
    static const bool is_signed = static_cast<T>(-1) < 1;
};
template <class T> struct glcd_private_sign<T, true> : glcd_private_sign<__underlying_type(T)> {};
}
#define GLCD_PRIVATE_IS_SIGNED(type) glcd_private_sign<type>::is_signed
#else
#define GLCD_PRIVATE_IS_SIGNED(type) ((type)-1 < 1)
#endif

/* The largest value of a variable; one of 32 bits takes any bits, whatever its sign. */
#define GLCD_PRIVATE_MOST(variable)                                                                \
    (sizeof(GLCD_PRIVATE_OBJECT(variable)) > 2 ? UINT32_MAX                                        \
     : (uint32_t)(sizeof(GLCD_PRIVATE_OBJECT(variable)) == 2 ? UINT16_MAX : UINT8_MAX) >>          \
           GLCD_PRIVATE_IS_SIGNED(GLCD_PRIVATE_TYPE(variable)))

#define GLCD_PRIVATE_IS_FLOAT(variable)                                                            \
    (__builtin_classify_type(GLCD_PRIVATE_OBJECT(variable)) == __builtin_classify_type(0.0F))

/* clang-format on */

#endif
