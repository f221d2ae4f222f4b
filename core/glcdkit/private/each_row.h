/* How GLCD_MENU_TABLE goes through its arguments. */
#ifndef GLCDKIT_PRIVATE_EACH_ROW_H
#define GLCDKIT_PRIVATE_EACH_ROW_H

/* clang-format off */

/*
 * Applies `f` to each of up to 256 rows, with a name of its own. An argument that is no row, such
 * as the nothing after the last, is left as it is.
 */
#define GLCD_PRIVATE_EACH_ROW(f, ...) GLCD_PRIVATE_EACH_256(f, row, __VA_ARGS__)
#define GLCD_PRIVATE_EACH_256(f, name, ...)                                                        \
    GLCD_PRIVATE_EACH_64(f, name##0, __VA_ARGS__)                                                  \
    GLCD_PRIVATE_EACH_64(f, name##1, GLCD_PRIVATE_SKIP_64(__VA_ARGS__))                            \
    GLCD_PRIVATE_EACH_64(f, name##2, GLCD_PRIVATE_SKIP_128(__VA_ARGS__))                           \
    GLCD_PRIVATE_EACH_64(f, name##3, GLCD_PRIVATE_SKIP_64(GLCD_PRIVATE_SKIP_128(__VA_ARGS__)))
#define GLCD_PRIVATE_EACH_64(f, name, ...)                                                         \
    GLCD_PRIVATE_EACH_16(f, name##0, __VA_ARGS__)                                                  \
    GLCD_PRIVATE_EACH_16(f, name##1, GLCD_PRIVATE_SKIP_16(__VA_ARGS__))                            \
    GLCD_PRIVATE_EACH_16(f, name##2, GLCD_PRIVATE_SKIP_32(__VA_ARGS__))                            \
    GLCD_PRIVATE_EACH_16(f, name##3, GLCD_PRIVATE_SKIP_16(GLCD_PRIVATE_SKIP_32(__VA_ARGS__)))
#define GLCD_PRIVATE_EACH_16(f, name, ...)                                                         \
    GLCD_PRIVATE_FIRST_16(f, name, __VA_ARGS__, , , , , , , , , , , , , , , , )
#define GLCD_PRIVATE_FIRST_16(f, name, a, b, c, d, e, g, h, i, j, k, l, m, n, o, p, q, ...)        \
    GLCD_PRIVATE_FIRST_4(f, name##0, a, b, c, d) GLCD_PRIVATE_FIRST_4(f, name##1, e, g, h, i)      \
    GLCD_PRIVATE_FIRST_4(f, name##2, j, k, l, m) GLCD_PRIVATE_FIRST_4(f, name##3, n, o, p, q)
#define GLCD_PRIVATE_FIRST_4(f, name, a, b, c, d)                                                  \
    GLCD_PRIVATE_IF_ROW(f, name##0, a) GLCD_PRIVATE_IF_ROW(f, name##1, b)                          \
    GLCD_PRIVATE_IF_ROW(f, name##2, c) GLCD_PRIVATE_IF_ROW(f, name##3, d)

#define GLCD_PRIVATE_SKIP_128(...) GLCD_PRIVATE_SKIP_64(GLCD_PRIVATE_SKIP_64(__VA_ARGS__))
#define GLCD_PRIVATE_SKIP_64(...) GLCD_PRIVATE_SKIP_32(GLCD_PRIVATE_SKIP_32(__VA_ARGS__))
#define GLCD_PRIVATE_SKIP_32(...) GLCD_PRIVATE_SKIP_16(GLCD_PRIVATE_SKIP_16(__VA_ARGS__))
#define GLCD_PRIVATE_SKIP_16(...) GLCD_PRIVATE_AFTER_16(__VA_ARGS__, , , , , , , , , , , , , , , , )
#define GLCD_PRIVATE_AFTER_16(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, ...) __VA_ARGS__

/* A row is in parentheses, so it calls the probe, whose comma moves `f` into third place. */
#define GLCD_PRIVATE_IF_ROW(f, name, row)                                                          \
    GLCD_PRIVATE_THIRD(GLCD_PRIVATE_PROBE row, f, GLCD_PRIVATE_NO_ROW, )(name, row)
#define GLCD_PRIVATE_PROBE(...) ,
#define GLCD_PRIVATE_THIRD(...) GLCD_PRIVATE_THIRD_OF(__VA_ARGS__)
#define GLCD_PRIVATE_THIRD_OF(a, b, c, ...) c
#define GLCD_PRIVATE_NO_ROW(name, other) other

/* clang-format on */

#endif
