/* The table of models. Panels are listed to the user in this order. */
#include <models/controller.h>

#define MODELS(ROW)                                                                                \
    ROW(ks0108)                                                                                    \
    ROW(hd44780)                                                                                   \
    ROW(st7920)                                                                                    \
    ROW(st7565)                                                                                    \
    ROW(st7567)                                                                                    \
    ROW(uc1701)                                                                                    \
    ROW(pcd8544)                                                                                   \
    ROW(ssd1306)                                                                                   \
    ROW(ssd1309)                                                                                   \
    ROW(sh1106)                                                                                    \
    ROW(sh1107)

#define DECLARE(name) extern const glcd_controller glcd_##name##_controller;
#define LIST(name) &glcd_##name##_controller,

MODELS(DECLARE)
const glcd_controller *const glcd_controllers[] = {MODELS(LIST) NULL};
