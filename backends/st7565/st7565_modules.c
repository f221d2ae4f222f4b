#include <glcdkit/st7565.h>

/* clang-format off */
#define BOOSTER_4X {0xF8, 0x00}
#define FULL_TEMPERATURE_COMPENSATION {0xFA, 0x90}
#define NONE {0, 0}

/*                                                             first    reversed     bias
 *                                                    size     col line cols   rows  1/7    ratio, contrast */
const glcd_st7565_module glcd_st7565_dogm128       = {128, 64, 0,  0,   true,  false, false, 7, 24, BOOSTER_4X};
const glcd_st7565_module glcd_st7565_dogm132       = {132, 32, 0,  0,   true,  false, false, 3, 31, BOOSTER_4X};
const glcd_st7565_module glcd_st7565_nhd_c12832    = {128, 32, 4,  0,   true,  false, false, 3, 10, BOOSTER_4X};
const glcd_st7565_module glcd_st7565_nhd_c12864    = {128, 64, 4,  0,   true,  false, false, 5, 42, BOOSTER_4X};
const glcd_st7565_module glcd_st7565_erc12864      = {128, 64, 0,  0,   false, true,  true,  7, 24, BOOSTER_4X};
const glcd_st7565_module glcd_st7565_erc12864_alt  = {128, 64, 0,  0,   false, true,  false, 7, 5,  BOOSTER_4X};
const glcd_st7565_module glcd_st7565_lm6059        = {128, 64, 1,  32,  false, true,  true,  7, 24, BOOSTER_4X};
const glcd_st7565_module glcd_st7567_jlx12864      = {128, 64, 4,  0,   true,  false, true,  3, 10, NONE};
const glcd_st7565_module glcd_st7567_os12864       = {128, 64, 4,  0,   true,  false, true,  6, 12, NONE};
const glcd_st7565_module glcd_st7567_enh_dg128064  = {128, 64, 0,  0,   false, false, false, 3, 50, NONE};
const glcd_st7565_module glcd_st7567_enh_dg128064i = {128, 64, 4,  0,   true,  false, false, 3, 50, NONE};
const glcd_st7565_module glcd_uc1701_mini12864     = {128, 64, 0,  0,   false, true,  false, 3, 39, BOOSTER_4X};
const glcd_st7565_module glcd_uc1701_dogs102       = {102, 64, 0,  0,   true,  false, false, 7, 14, FULL_TEMPERATURE_COMPENSATION};
/* clang-format on */
