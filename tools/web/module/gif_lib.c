/*
 * The calls of giflib that decode/gif.c makes. Distributions have no giflib for WebAssembly, and
 * stb_image lays frames over one another wrongly.
 */
#include "decode/decoder.h"

#include <gif_lib.h>
#include <glcd_host/memory.h>
#include <stdlib.h>

enum {
    MOST_BITS = 12,
    CODES = 1 << MOST_BITS,
    NO_CODE = -1
};

typedef struct reader {
    GifFileType file;
    InputFunc read;
    ColorMapObject maps[2]; /* the file's, and the frame's */
    GifColorType colours[2][256];

    GifByteType block[256]; /* its length, then its bytes */
    int block_at;
    uint32_t bits;
    int bit_count;
    size_t pixels_left;

    /* LZW: each code stands for an earlier one and one more pixel. */
    int root_bits, code_bits, next_code, last_code;
    uint16_t prefixes[CODES];
    GifPixelType suffixes[CODES], first_pixel;
    GifPixelType stack[CODES + 1];
    int stacked;
} reader;

static int fail(reader *r, int error)
{
    r->file.Error = error;
    return GIF_ERROR;
}

static int read_bytes(reader *r, void *to, int count)
{
    return r->read(&r->file, to, count) == count || fail(r, D_GIF_ERR_READ_FAILED);
}

static int read_map(reader *r, int which, uint8_t flags, ColorMapObject **map)
{
    *map = NULL;
    if (!(flags & 0x80)) {
        return GIF_OK;
    }
    *map = &r->maps[which];
    **map = (ColorMapObject){.ColorCount = 2 << (flags & 7), .Colors = r->colours[which]};
    return read_bytes(r, r->colours[which], 3 * (*map)->ColorCount);
}

GifFileType *DGifOpen(void *userPtr, InputFunc readFunc, int *Error)
{
    reader *r = glcd_host_alloc(1, sizeof *r);
    r->file = (GifFileType){.UserData = userPtr, .Private = r};
    r->read = readFunc;
    uint8_t header[13];
    if (!read_bytes(r, header, sizeof header) || !read_map(r, 0, header[10], &r->file.SColorMap)) {
        *Error = r->file.Error;
        free(r);
        return NULL;
    }
    r->file.SWidth = (int)little_endian(header + 6, 2);
    r->file.SHeight = (int)little_endian(header + 8, 2);
    return &r->file;
}

int DGifCloseFile(GifFileType *GifFile, int *ErrorCode)
{
    free(GifFile->Private);
    *ErrorCode = D_GIF_SUCCEEDED;
    return GIF_OK;
}

int DGifGetRecordType(GifFileType *GifFile, GifRecordType *GifType)
{
    uint8_t mark = 0;
    if (!read_bytes(GifFile->Private, &mark, 1)) {
        return GIF_ERROR;
    }
    *GifType = mark == ','   ? IMAGE_DESC_RECORD_TYPE
               : mark == '!' ? EXTENSION_RECORD_TYPE
               : mark == ';' ? TERMINATE_RECORD_TYPE
                             : UNDEFINED_RECORD_TYPE;
    return *GifType != UNDEFINED_RECORD_TYPE || fail(GifFile->Private, D_GIF_ERR_WRONG_RECORD);
}

int DGifGetCodeNext(GifFileType *GifFile, GifByteType **GifCodeBlock)
{
    reader *r = GifFile->Private;
    int good = read_bytes(r, r->block, 1) && read_bytes(r, r->block + 1, r->block[0]);
    *GifCodeBlock = good && r->block[0] ? r->block : NULL;
    r->block_at = 0;
    return good;
}

int DGifGetCode(GifFileType *GifFile, int *GifCodeSize, GifByteType **GifCodeBlock)
{
    *GifCodeSize = ((reader *)GifFile->Private)->root_bits;
    return DGifGetCodeNext(GifFile, GifCodeBlock);
}

int DGifGetExtensionNext(GifFileType *GifFile, GifByteType **GifExtension)
{
    return DGifGetCodeNext(GifFile, GifExtension);
}

int DGifGetExtension(GifFileType *GifFile, int *GifExtCode, GifByteType **GifExtension)
{
    uint8_t code = 0;
    int good = read_bytes(GifFile->Private, &code, 1) && DGifGetCodeNext(GifFile, GifExtension);
    *GifExtCode = code;
    return good;
}

int DGifExtensionToGCB(const size_t GifExtensionLength, const GifByteType *GifExtension,
                       GraphicsControlBlock *GCB)
{
    if (GifExtensionLength != 4) {
        return GIF_ERROR;
    }
    *GCB = (GraphicsControlBlock){
        .DisposalMode = GifExtension[0] >> 2 & 7,
        .DelayTime = (int)little_endian(GifExtension + 1, 2),
        .TransparentColor = GifExtension[0] & 1 ? GifExtension[3] : NO_TRANSPARENT_COLOR,
    };
    return GIF_OK;
}

static void clear_codes(reader *r)
{
    r->code_bits = r->root_bits + 1;
    r->next_code = (1 << r->root_bits) + 2;
    r->last_code = NO_CODE;
}

int DGifGetImageDesc(GifFileType *GifFile)
{
    reader *r = GifFile->Private;
    GifImageDesc *image = &GifFile->Image;
    uint8_t header[9];
    uint8_t root_bits = 0;
    if (!read_bytes(r, header, sizeof header) || !read_map(r, 1, header[8], &image->ColorMap) ||
        !read_bytes(r, &root_bits, 1)) {
        return GIF_ERROR;
    }
    image->Left = (int)little_endian(header, 2);
    image->Top = (int)little_endian(header + 2, 2);
    image->Width = (int)little_endian(header + 4, 2);
    image->Height = (int)little_endian(header + 6, 2);
    image->Interlace = header[8] & 0x40;
    if (root_bits > 8) {
        return fail(r, D_GIF_ERR_READ_FAILED);
    }
    r->root_bits = root_bits;
    r->pixels_left = extent_pixels((extent){image->Width, image->Height});
    r->block[0] = 0;
    r->bits = 0;
    r->block_at = r->bit_count = r->stacked = 0;
    clear_codes(r);
    return GIF_OK;
}

static int read_code(reader *r, int *code)
{
    while (r->bit_count < r->code_bits) {
        GifByteType *block = r->block;
        if (r->block_at == r->block[0] && !DGifGetCodeNext(&r->file, &block)) {
            return GIF_ERROR;
        }
        if (!block) {
            return fail(r, D_GIF_ERR_IMAGE_DEFECT);
        }
        r->bits |= (uint32_t)block[++r->block_at] << r->bit_count;
        r->bit_count += 8;
    }
    *code = (int)(r->bits & ((1U << r->code_bits) - 1));
    r->bits >>= r->code_bits;
    r->bit_count -= r->code_bits;
    return GIF_OK;
}

/* Stacks the pixels of the next code, the last first. */
static int expand_code(reader *r)
{
    int clear = 1 << r->root_bits;
    int code = 0;
    if (!read_code(r, &code)) {
        return GIF_ERROR;
    }
    if (code == clear) {
        clear_codes(r);
        return GIF_OK;
    }
    if (code == clear + 1) {
        return fail(r, D_GIF_ERR_EOF_TOO_SOON);
    }
    if (code > r->next_code || (code == r->next_code && r->last_code == NO_CODE)) {
        return fail(r, D_GIF_ERR_IMAGE_DEFECT);
    }
    int rest = code;
    if (code == r->next_code) { /* the code that is about to be made */
        r->stack[r->stacked++] = r->first_pixel;
        rest = r->last_code;
    }
    for (; rest > clear; rest = r->prefixes[rest]) {
        r->stack[r->stacked++] = r->suffixes[rest];
    }
    r->stack[r->stacked++] = r->first_pixel = (GifPixelType)rest;
    if (r->last_code != NO_CODE && r->next_code < CODES) {
        r->prefixes[r->next_code] = (uint16_t)r->last_code;
        r->suffixes[r->next_code++] = r->first_pixel;
    }
    r->code_bits += r->next_code >= 1 << r->code_bits && r->code_bits < MOST_BITS;
    r->last_code = code;
    return GIF_OK;
}

int DGifGetLine(GifFileType *GifFile, GifPixelType *GifLine, int GifLineLen)
{
    reader *r = GifFile->Private;
    for (int x = 0; x < GifLineLen;) {
        if (r->stacked > 0) {
            GifLine[x++] = r->stack[--r->stacked];
        } else if (!expand_code(r)) {
            return GIF_ERROR;
        }
    }
    r->pixels_left -= (size_t)GifLineLen;
    for (GifByteType *block = r->block; r->pixels_left == 0 && block;) {
        if (!DGifGetCodeNext(GifFile, &block)) {
            return GIF_ERROR;
        }
    }
    return GIF_OK;
}

/* In the library's words, so that the page says what the command says. */
const char *GifErrorString(int ErrorCode)
{
    switch (ErrorCode) {
    case D_GIF_ERR_WRONG_RECORD:
        return "Wrong record type detected";
    case D_GIF_ERR_IMAGE_DEFECT:
        return "Image is defective, decoding aborted";
    case D_GIF_ERR_EOF_TOO_SOON:
        return "Image EOF detected before image complete";
    default:
        return "Failed to read from given file";
    }
}
