/* Run-length encoding, as <glcdkit/bitmap_format.h> defines it. */
#ifndef BMP2GLCD_RLE_H
#define BMP2GLCD_RLE_H

#include "format.h"

/* The shortest encoding of pages that are `width` long. Free its data. */
blob rle_encode(blob pages, size_t width);

/* The data is NULL unless the packets give exactly `size` bytes. Free it. */
blob rle_decode(blob packets, size_t size);

#endif
