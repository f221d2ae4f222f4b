/* One sample of each ready-made screen: for glcd-screens, the gallery and the tests. */
#ifndef DEMOS_SAMPLE_SCREENS_H
#define DEMOS_SAMPLE_SCREENS_H

#include <glcdkit.h>

/* X(name, summary) for each. Screen `name` is opened by open_name. */
#define ALL_SCREENS(X)                                                                             \
    X(rows, "Menu with headings, an icon and a disabled row")                                      \
    X(values, "Menu with fields, a float and a screen of your own")                                \
    X(list, "List of 10,000 rows")                                                                 \
    X(record, "Menu on one of several records")                                                    \
    X(question, "Question")                                                                        \
    X(notice, "Notice")                                                                            \
    X(alarm, "Alarm")                                                                              \
    X(number, "Number editor")                                                                     \
    X(keyboard, "Text editor")                                                                     \
    X(time, "Time of day")                                                                         \
    X(date, "Date")                                                                                \
    X(address, "IPv4 address")                                                                     \
    X(pin, "PIN")                                                                                  \
    X(text, "Long text")                                                                           \
    X(job, "Job of known length")                                                                  \
    X(wait, "Job of unknown length")                                                               \
    X(pages, "Pages")

#define DECLARE_SCREEN(name, summary) void open_##name(glcd_app *app);
ALL_SCREENS(DECLARE_SCREEN)

#endif
