/*
 * Bitmaps for glcdkit's glcd_blit. Sizes are those in an AVR's flash.
 * Generated; this command prints it again:
 *
 *     bmp2glcd flame.pbm spark.pbm
 */
#ifndef BMP2GLCD_30F08976_H
#define BMP2GLCD_30F08976_H

#include <glcdkit/bitmap_format.h>

/* flame: 10x16, 36 bytes */
GLCD_ARRAY_V1(uint8_t, bmp2glcd_0_flame_cfbf55e0) = {
    0x00, 0xc0, 0xf0, 0xfc, 0xff, 0xfe, 0xf8, 0xc0, 0xe0, 0x80,
    0x1f, 0x7f, 0x67, 0xc1, 0x80, 0x83, 0xc7, 0x7f, 0x7f, 0x1f,
};
GLCD_ARRAY_V1(glcd_frame, bmp2glcd_frames_flame_cfbf55e0) = {
    GLCD_FRAME_V1(bmp2glcd_0_flame_cfbf55e0, NULL, 0),
};
static const glcd_bitmap flame GLCD_FLASH GLCD_UNUSED =
    GLCD_BITMAP_V1(10, 16, bmp2glcd_frames_flame_cfbf55e0, 1);

/* spark: 5x8, 21 bytes */
GLCD_ARRAY_V1(uint8_t, bmp2glcd_0_spark_2407c408) = {
    0x70, 0xbc, 0x9f, 0xb8, 0x70,
};
GLCD_ARRAY_V1(glcd_frame, bmp2glcd_frames_spark_2407c408) = {
    GLCD_FRAME_V1(bmp2glcd_0_spark_2407c408, NULL, 0),
};
static const glcd_bitmap spark GLCD_FLASH GLCD_UNUSED =
    GLCD_BITMAP_V1(5, 8, bmp2glcd_frames_spark_2407c408, 1);

#endif
