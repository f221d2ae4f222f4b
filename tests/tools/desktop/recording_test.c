/* Plays recordings back, and compares each picture with the look. */
#define _POSIX_C_SOURCE 200809L /* NOLINT(bugprone-reserved-identifier): for mkdtemp */
#include <criterion/criterion.h>
#include <desktop/recording.h>
#include <gif_lib.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char folder[] = "/tmp/glcdkit-XXXXXX";
static const glcd_look look = {.scale = 3};

static void enter_folder(void)
{
    cr_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
}

static void remove_folder(void)
{
    remove("a.gif");
    remove(folder);
}

TestSuite(recording, .init = enter_folder, .fini = remove_folder);

/* A glass with one dot. */
typedef struct {
    int ms, x;
    uint8_t brightness;
} moment;

static const glcd_glass *glass_of(moment at)
{
    static glcd_glass glass;
    glcd_glass_init(&glass, &(glcd_panel){.width = 9, .height = 9});
    glass.pixels[at.x][at.x] = true;
    glass.brightness = at.brightness;
    return &glass;
}

enum {
    SIDE = 3 * (9 + 16)
};

/* Lays an image over the canvas, and returns how long it stays. */
static int play(GifFileType *gif, int index, uint8_t canvas[SIDE * SIDE][3])
{
    GraphicsControlBlock control;
    cr_assert_eq(DGifSavedExtensionToGCB(gif, index, &control), GIF_OK);
    const GifImageDesc *place = &gif->SavedImages[index].ImageDesc;
    const ColorMapObject *map = place->ColorMap != NULL ? place->ColorMap : gif->SColorMap;
    for (int i = 0; i < place->Width * place->Height; i++) {
        int colour = gif->SavedImages[index].RasterBits[i];
        if (colour != control.TransparentColor) {
            int at = (place->Top + i / place->Width) * SIDE + place->Left + i % place->Width;
            memcpy(canvas[at], &map->Colors[colour], 3);
        }
    }
    return control.DelayTime * 10;
}

static bool shows(uint8_t canvas[SIDE * SIDE][3], moment at)
{
    glcd_picture picture = {0};
    glcd_look_paint(&look, glass_of(at), &picture);
    bool is_same = true;
    for (int i = 0; i < SIDE * SIDE; i++) {
        is_same &= memcmp(canvas[i], picture.palette[picture.pixels[i]], 3) == 0;
    }
    glcd_picture_free(&picture);
    return is_same;
}

Test(recording, holds_each_picture_exactly_and_for_its_time)
{
    static const moment added[] = {{0, 0, 255},   {20, 0, 255},  {100, 1, 255}, {105, 8, 255},
                                   {200, 8, 100}, {240, 3, 100}, {300, 0, 255}};
    static const moment shown[] = {
        {0, 0, 255}, {100, 8, 255}, {200, 8, 100}, {240, 3, 100}, {300, 0, 255}};
    glcd_recording *recording = glcd_recording_start("a.gif", &look);
    for (size_t i = 0; i < GLCD_COUNT(added); i++) {
        glcd_recording_add(recording, glass_of(added[i]), (uint64_t)added[i].ms);
    }
    cr_assert(glcd_recording_finish(recording, 1000));

    GifFileType *gif = DGifOpenFileName("a.gif", NULL);
    cr_assert(gif != NULL && DGifSlurp(gif) == GIF_OK);
    cr_assert(gif->SWidth == SIDE && gif->SHeight == SIDE);
    cr_assert_eq(gif->ImageCount, (int)GLCD_COUNT(shown));
    static uint8_t canvas[SIDE * SIDE][3];
    int ms = 0;
    for (int i = 0; i < gif->ImageCount; i++) {
        cr_assert_eq(ms, shown[i].ms);
        ms += play(gif, i, canvas);
        cr_assert(shows(canvas, shown[i]), "picture %d", i);
    }
    cr_assert_eq(ms, 1000);
    DGifCloseFile(gif, NULL);
}

Test(recording, a_discarded_one_leaves_no_file)
{
    glcd_recording *recording = glcd_recording_start("a.gif", &look);
    glcd_recording_add(recording, glass_of((moment){0}), 0);
    glcd_recording_add(recording, glass_of((moment){.x = 1}), 100);
    glcd_recording_discard(recording);
    cr_assert_neq(access("a.gif", F_OK), 0);
}
