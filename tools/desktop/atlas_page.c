/* The look of the atlas: one page that needs no other file and no script. */
#include <desktop/atlas.h>

#include <glcd_host/memory.h>
#include <png.h>
#include <sdl2/palette.h>
#include <stdlib.h>
#include <string.h>

/* clang-format off */
static const char style[] =
    ":root{color-scheme:light dark;--page:#f5f4f0;--card:#fff;--ink:#1d2126;--soft:#626a74;"
        "--line:#dfddd6;--bad:#b3261e;--note:#8a5a00}\n"
    "@media(prefers-color-scheme:dark){:root{--page:#14171b;--card:#1e2228;--ink:#e8eaed;"
        "--soft:#9aa3ad;--line:#323841;--bad:#ff8a80;--note:#f0c060}}\n"
    "*{box-sizing:border-box}\n"
    "body{margin:0 auto;padding:1rem;max-width:90rem;background:var(--page);color:var(--ink);"
        "font:1rem/1.45 system-ui,sans-serif;overflow-wrap:anywhere}\n"
    "header{padding:1.5rem 0;grid-column:1/-1}\n"
    "h1{margin:0;font-size:clamp(1.4rem,4vw,2rem);line-height:1.2;letter-spacing:-.02em}\n"
    "header p{margin:.25rem 0 0;color:var(--soft)}\n"
    "a{color:inherit;text-decoration:none}a:hover{text-decoration:underline}\n"
    "nav{max-height:11rem;overflow:auto;margin-bottom:1rem;padding:.5rem 1rem;"
        "border:1px solid var(--line);border-radius:12px;font-size:.9rem}\n"
    "nav ul{margin:0;padding:0;list-style:none}\n"
    "nav ul ul{margin-left:.3rem;padding-left:.7rem;border-left:1px solid var(--line)}\n"
    "nav a{display:block;padding:.15rem 0}\n"
    "main{min-width:0}\n"
    "section{margin-bottom:1rem;padding:1rem 1.25rem 1.25rem;border:1px solid var(--line);"
        "border-radius:12px;background:var(--card);break-inside:avoid}\n"
    "h2{margin:0 0 .75rem;font-size:1.15rem}h2 a{color:var(--soft);font-weight:400}\n"
    ".views{display:grid;gap:1.25rem;"
        "grid-template-columns:repeat(auto-fill,minmax(min(100%,17rem),1fr))}\n"
    ".views+.views{margin-top:1rem;padding-top:1.25rem;border-top:1px solid var(--line)}\n"
    "figure{margin:0}\n"
    ".glass{position:relative;display:block;border:8px solid var(--glass);border-radius:3px;"
        "margin:5px 5px .8rem;box-shadow:0 0 0 5px #23262b}\n"
    ".glass img{display:block;width:100%}\n"
    ".glass img+img{position:absolute;top:0;mix-blend-mode:difference}\n"
    ".glass:has(img+img){border-color:#000;isolation:isolate;filter:brightness(2)}\n"
    "figcaption{font-size:.9rem}\n"
    "figcaption b{float:right;margin-left:.5rem;padding:0 .5rem;border-radius:1rem;"
        "background:var(--page);color:var(--soft);font-size:.75rem;line-height:1.8}\n"
    "figcaption p{margin:0 0 .3rem;white-space:pre-line}\n"
    "code{color:var(--soft);font:.72rem/1.4 ui-monospace,monospace;display:block;"
        "word-break:break-all}\n"
    ".fault,.note{margin:0 0 .75rem;padding-left:.7rem;border-left:3px solid;"
        "color:var(--bad);font-size:.9rem}.note{color:var(--note)}\n"
    "@media(min-width:60rem){body{padding:1rem 2rem}body:has(nav){display:grid;"
        "grid-template-columns:14rem 1fr;column-gap:2rem;align-items:start}nav{position:sticky;"
        "top:1rem;max-height:calc(100vh - 2rem)}}\n"
    "@media print{nav{display:none}}\n";
/* clang-format on */

void glcd_atlas_put_text(FILE *out, const char *text)
{
    for (; *text != '\0'; text++) {
        if (strchr("&<>\"", *text) != NULL) {
            fprintf(out, "&#%d;", *text);
        } else {
            fputc(*text, out);
        }
    }
}

/* Of the glass and of its ink, as red, green and blue. */
static void get_colours(const glcd_command *command, uint8_t colours[2][3])
{
    glcd_picture picture = {0};
    glcd_check_book->glass.brightness = UINT8_MAX;
    glcd_palette_fill(&command->look, &glcd_check_book->glass, &picture);
    memcpy(colours[0], picture.palette[glcd_palette_index(GLCD_LIGHTS - 1, 0)], 3);
    memcpy(colours[1], picture.palette[glcd_palette_index(GLCD_LIGHTS - 1, GLCD_INKS - 1)], 3);
}

static void put_base64(FILE *out, const uint8_t *bytes, size_t size)
{
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t at = 0; at < size; at += 3) {
        uint32_t bits = 0;
        for (size_t i = 0; i < 3; i++) {
            bits = bits << 8 | (at + i < size ? bytes[at + i] : 0U);
        }
        for (size_t i = 0; i < 4; i++) {
            fputc(at + i <= size ? digits[bits >> (18 - 6 * i) & 63] : '=', out);
        }
    }
}

char *glcd_atlas_picture(const glcd_command *command, const check_view *view)
{
    enum {
        SCALE = 3 /* so that dots stay alike at any size */
    };
    static uint8_t file[2 * SCALE * SCALE * CHECK_FRAME_BYTES];
    const glcd_glass *glass = &glcd_check_book->glass;
    int pitch = glass->kind == GLCD_GLASS_CHARACTER ? 9 : 8; /* its rows of cells stand apart */
    int width = SCALE * glass->width;
    int height = SCALE * (glass->height + (pitch - 8) * (glass->height / 8 - 1));
    uint8_t *dots = glcd_host_alloc((size_t)width, (size_t)height);
    for (int i = 0; i < width * height; i++) {
        int y = i / width / SCALE;
        dots[i] = view->pixels[y / pitch * glass->width + i % width / SCALE] >> y % pitch & 1;
    }
    uint8_t colours[2][3];
    get_colours(command, colours);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)width,
                       .height = (png_uint_32)height,
                       .format = PNG_FORMAT_RGB_COLORMAP,
                       .colormap_entries = 2};
    png_alloc_size_t size = sizeof file;
    if (!png_image_write_to_memory(&image, file, &size, 0, dots, 0, colours)) {
        glcd_host_out_of_memory();
    }
    free(dots);
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    fputs("data:image/png;base64,", out);
    put_base64(out, file, size);
    return glcd_host_output_text(&output);
}

void glcd_atlas_begin_page(FILE *out, const glcd_command *command, const char *title)
{
    uint8_t colours[2][3];
    get_colours(command, colours);
    fprintf(out,
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n"
            "<style>\n:root{--glass:#%02x%02x%02x}\n%s</style>\n<title>%s ",
            colours[0][0], colours[0][1], colours[0][2], style, title);
    glcd_atlas_put_text(out, command->program);
    fprintf(out, "</title>\n<header><h1>%s ", title);
    glcd_atlas_put_text(out, command->program);
    fputs("</h1>\n", out);
}
