/*
 * Bitmaps for glcdkit's glcd_blit. Sizes are those in an AVR's flash.
 * Generated; this command prints it again:
 *
 *     bmp2glcd ../art/padlock.pbm ../art/thermometer.pbm ../art/valve.pbm ../art/drop.png
 */
#ifndef BMP2GLCD_0AE5AD58_H
#define BMP2GLCD_0AE5AD58_H

#include <glcdkit/bitmap_format.h>

/* padlock: 5x8, 21 bytes */
GLCD_ARRAY_V1(uint8_t, bmp2glcd_0_padlock_a41a34de) = {
    0x7e, 0x79, 0x49, 0x79, 0x7e,
};
GLCD_ARRAY_V1(glcd_frame, bmp2glcd_frames_padlock_a41a34de) = {
    GLCD_FRAME_V1(bmp2glcd_0_padlock_a41a34de, NULL, 0),
};
static const glcd_bitmap padlock GLCD_FLASH GLCD_UNUSED =
    GLCD_BITMAP_V1(5, 8, bmp2glcd_frames_padlock_a41a34de, 1);

/* thermometer: 5x8, 21 bytes */
GLCD_ARRAY_V1(uint8_t, bmp2glcd_0_thermometer_4a2ad546) = {
    0x60, 0xfe, 0xf9, 0xfe, 0x60,
};
GLCD_ARRAY_V1(glcd_frame, bmp2glcd_frames_thermometer_4a2ad546) = {
    GLCD_FRAME_V1(bmp2glcd_0_thermometer_4a2ad546, NULL, 0),
};
static const glcd_bitmap thermometer GLCD_FLASH GLCD_UNUSED =
    GLCD_BITMAP_V1(5, 8, bmp2glcd_frames_thermometer_4a2ad546, 1);

/* valve: 5x8, 21 bytes */
GLCD_ARRAY_V1(uint8_t, bmp2glcd_0_valve_76aa27fe) = {
    0x3d, 0x19, 0x1f, 0x19, 0x3d,
};
GLCD_ARRAY_V1(glcd_frame, bmp2glcd_frames_valve_76aa27fe) = {
    GLCD_FRAME_V1(bmp2glcd_0_valve_76aa27fe, NULL, 0),
};
static const glcd_bitmap valve GLCD_FLASH GLCD_UNUSED =
    GLCD_BITMAP_V1(5, 8, bmp2glcd_frames_valve_76aa27fe, 1);

/* drop: 5x7, 21 bytes */
GLCD_ARRAY_V1(uint8_t, bmp2glcd_0_drop_539267eb) = {
    0x30, 0x7c, 0x7f, 0x5c, 0x30,
};
GLCD_ARRAY_V1(glcd_frame, bmp2glcd_frames_drop_539267eb) = {
    GLCD_FRAME_V1(bmp2glcd_0_drop_539267eb, NULL, 0),
};
static const glcd_bitmap drop GLCD_FLASH GLCD_UNUSED =
    GLCD_BITMAP_V1(5, 7, bmp2glcd_frames_drop_539267eb, 1);

#endif
