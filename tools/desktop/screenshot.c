#include <desktop/screenshot.h>

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/parse.h>
#include <glcd_host/picture.h>
#include <stdlib.h>
#include <string.h>

static bool is_pbm(const char *path)
{
    return glcd_host_has_extension(path, ".pbm") || glcd_host_is_standard(path);
}

static bool has_known_format(const char *path)
{
    return is_pbm(path) || glcd_host_has_extension(path, ".png") ||
           glcd_host_error("cannot write %s: a screenshot's name ends in .png or .pbm", path);
}

bool glcd_screenshot_check(const char *path)
{
    /* Any number of PBMs may follow one another on standard output. */
    return glcd_host_is_standard(path) || (has_known_format(path) && glcd_host_claim_output(path));
}

static bool save_pbm(const char *path, const glcd_glass *glass)
{
    uint8_t *ink = glcd_host_alloc((size_t)glass->width, (size_t)glass->height);
    for (int i = 0; i < glass->width * glass->height; i++) {
        ink[i] = glass->pixels[i / glass->width][i % glass->width];
    }
    bool saved = glcd_host_save_pbm(path, ink, glass->width, glass->height);
    free(ink);
    return saved;
}

static bool save_png(const char *path, const glcd_look *look, const glcd_glass *glass)
{
    glcd_picture picture = {0};
    if (!glcd_look_paint(look, glass, &picture)) {
        glcd_host_out_of_memory();
    }
    size_t count = (size_t)picture.width * (size_t)picture.height;
    uint8_t *rgb = glcd_host_alloc(count, 3);
    for (size_t i = 0; i < count; i++) {
        memcpy(&rgb[3 * i], picture.palette[picture.pixels[i]], 3);
    }
    bool saved = glcd_host_save_png(path, rgb, picture.width, picture.height);
    free(rgb);
    glcd_picture_free(&picture);
    return saved;
}

bool glcd_screenshot_save(const char *path, const glcd_look *look, const glcd_glass *glass)
{
    return has_known_format(path) &&
           (is_pbm(path) ? save_pbm(path, glass) : save_png(path, look, glass));
}
