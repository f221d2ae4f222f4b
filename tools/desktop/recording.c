#include <desktop/recording.h>

#include <gif_lib.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <stdlib.h>
#include <string.h>

/* A GIF counts in hundredths of a second. */
enum {
    TICK_MS = 10,
    FEWEST_TICKS = 2
};

struct glcd_recording {
    const char *path;
    glcd_look look;
    glcd_host_output output;
    GifFileType *gif;
    const char *failure;

    glcd_glass glass; /* waits here until it is known how long it lasts */
    bool has_glass;
    uint64_t since; /* in ticks */
    glcd_picture written, next;
    uint8_t global_palette[GLCD_PICTURE_COLOURS][3];
};

static int put_bytes(GifFileType *gif, const GifByteType *bytes, int count)
{
    return (int)fwrite(bytes, 1, (size_t)count, gif->UserData);
}

static void check(glcd_recording *recording, int result)
{
    if (result != GIF_OK && recording->failure == NULL) {
        const char *cause = GifErrorString(recording->gif->Error);
        recording->failure = cause != NULL ? cause : "giflib failed";
    }
}

glcd_recording *glcd_recording_start(const char *path, const glcd_look *look)
{
    if (!glcd_host_has_extension(path, ".gif")) {
        glcd_host_error("cannot write %s: a recording's name ends in .gif", path);
        return NULL;
    }
    if (!glcd_host_claim_output(path)) {
        return NULL;
    }
    glcd_recording *recording = glcd_host_alloc(1, sizeof *recording);
    recording->path = path;
    recording->look = *look;
    recording->gif = EGifOpen(glcd_host_output_begin(&recording->output), put_bytes, NULL);
    if (recording->gif == NULL) {
        glcd_host_out_of_memory();
    }
    EGifSetGifVersion(recording->gif, true);
    return recording;
}

static ColorMapObject colour_map_of(glcd_picture *picture)
{
    _Static_assert(sizeof(GifColorType) == sizeof picture->palette[0], "red, green and blue");
    return (ColorMapObject){GLCD_PICTURE_COLOURS, 8, false, (GifColorType *)picture->palette};
}

static void put_header(glcd_recording *recording)
{
    static const char application[] = "NETSCAPE2.0";
    static const uint8_t loop_forever[] = {1, 0, 0};
    GifFileType *gif = recording->gif;
    glcd_picture *first = &recording->next;
    ColorMapObject colours = colour_map_of(first);
    memcpy(recording->global_palette, first->palette, sizeof first->palette);
    check(recording, EGifPutScreenDesc(gif, first->width, first->height, 8, 0, &colours));
    check(recording, EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE));
    check(recording, EGifPutExtensionBlock(gif, sizeof application - 1, application));
    check(recording, EGifPutExtensionBlock(gif, sizeof loop_forever, loop_forever));
    check(recording, EGifPutExtensionTrailer(gif));
}

typedef struct {
    int left, top, right, bottom; /* all included */
} box;

/* Around all that differs, and one pixel at least. */
static box changes(const glcd_picture *before, const glcd_picture *after)
{
    box found = {after->width, -1, 0, 0};
    for (int y = 0; y < after->height; y++) {
        const uint8_t *old_row = &before->pixels[y * after->width];
        const uint8_t *row = &after->pixels[y * after->width];
        if (memcmp(old_row, row, (size_t)after->width) == 0) {
            continue;
        }
        found.top = found.top < 0 ? y : found.top;
        found.bottom = y;
        for (int x = 0; x < after->width; x++) {
            if (old_row[x] != row[x]) {
                found.left = x < found.left ? x : found.left;
                found.right = x > found.right ? x : found.right;
            }
        }
    }
    return found.top < 0 ? (box){0} : found;
}

/* With `before`, pixels that it has already are left clear, which packs better. */
static void put_image(glcd_recording *recording, const glcd_picture *before, int ticks)
{
    GifFileType *gif = recording->gif;
    glcd_picture *picture = &recording->next;
    box part = before != NULL ? changes(before, picture)
                              : (box){0, 0, picture->width - 1, picture->height - 1};
    int width = part.right - part.left + 1;

    GifByteType control[4];
    EGifGCBToExtension(&(GraphicsControlBlock){DISPOSE_DO_NOT, false, ticks, GLCD_PICTURE_UNUSED},
                       control);
    check(recording, EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, sizeof control, control));
    ColorMapObject colours = colour_map_of(picture);
    bool is_global = !memcmp(picture->palette, recording->global_palette, sizeof picture->palette);
    /* giflib 5.2 would lose the last image's colours where this one has none of its own. */
    GifFreeMapObject(gif->Image.ColorMap);
    gif->Image.ColorMap = NULL;
    check(recording, EGifPutImageDesc(gif, part.left, part.top, width, part.bottom - part.top + 1,
                                      false, is_global ? NULL : &colours));

    uint8_t *line = glcd_host_alloc((size_t)width, 1);
    for (int y = part.top; y <= part.bottom; y++) {
        for (int x = 0, at = y * picture->width + part.left; x < width; x++, at++) {
            bool is_same = before != NULL && before->pixels[at] == picture->pixels[at];
            line[x] = is_same ? GLCD_PICTURE_UNUSED : picture->pixels[at];
        }
        check(recording, EGifPutLine(gif, line, width));
    }
    free(line);
}

static void put_glass(glcd_recording *recording, uint64_t ticks)
{
    glcd_picture *next = &recording->next;
    glcd_picture *written = &recording->written;
    if (!glcd_look_paint(&recording->look, &recording->glass, next)) {
        glcd_host_out_of_memory();
    }
    bool is_first = written->pixels == NULL;
    if (is_first) {
        put_header(recording);
    } else if (next->width != written->width || next->height != written->height) {
        recording->failure = "the glass changed its size";
        return;
    }
    bool is_whole = is_first || memcmp(next->palette, written->palette, sizeof next->palette) != 0;
    put_image(recording, is_whole ? NULL : written, ticks < UINT16_MAX ? (int)ticks : UINT16_MAX);

    glcd_picture spare = *written;
    *written = *next;
    *next = spare;
}

void glcd_recording_add(glcd_recording *recording, const glcd_glass *glass, uint64_t ms)
{
    uint64_t now = ms / TICK_MS;
    if (!recording->has_glass) {
        recording->since = now;
    } else if (now >= recording->since + FEWEST_TICKS &&
               !glcd_glass_equal(glass, &recording->glass)) {
        put_glass(recording, now - recording->since);
        recording->since = now;
    }
    recording->glass = *glass;
    recording->has_glass = true;
}

static void release(glcd_recording *recording)
{
    glcd_picture_free(&recording->written);
    glcd_picture_free(&recording->next);
    free(recording);
}

bool glcd_recording_finish(glcd_recording *recording, uint64_t ms)
{
    if (recording->has_glass) {
        uint64_t ticks = ms / TICK_MS - recording->since;
        put_glass(recording, ticks > FEWEST_TICKS ? ticks : FEWEST_TICKS);
    }
    if (recording->failure != NULL || !recording->has_glass) {
        glcd_host_error("cannot write %s: %s", recording->path,
                        recording->has_glass ? recording->failure : "nothing was recorded");
        glcd_recording_discard(recording);
        return false;
    }
    EGifCloseFile(recording->gif, NULL);
    bool saved = glcd_host_output_save(&recording->output, recording->path);
    release(recording);
    return saved;
}

void glcd_recording_discard(glcd_recording *recording)
{
    if (recording != NULL) {
        EGifCloseFile(recording->gif, NULL);
        glcd_host_output_discard(&recording->output);
        release(recording);
    }
}
