/* Usage: make-samples FOLDER. Saves the samples, for the shell tests and the fuzzer. */
#include "samples.h"

#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/memory.h>
#include <glcd_host/picture.h>
#include <stdlib.h>
#include <unistd.h>

static void require(bool done)
{
    if (!done) {
        exit(GLCD_HOST_EXIT_FAILURE);
    }
}

static void save(const sample *s)
{
    require(glcd_host_write_file(s->name, s->data, s->size));
}

static void write_reel(FILE *out)
{
    uint8_t ink[REEL_WIDTH * REEL_HEIGHT];
    for (int frame = 0; frame < REEL_FRAMES; frame++) {
        for (int i = 0; i < REEL_WIDTH * REEL_HEIGHT; i++) {
            ink[i] = reel_is_ink(i % REEL_WIDTH, i / REEL_WIDTH, frame);
        }
        glcd_host_put_pbm(out, ink, REEL_WIDTH, REEL_HEIGHT);
    }
}

int main(int argc, char **argv)
{
    require((argc == 2 && chdir(argv[1]) == 0) || glcd_host_error("give a folder that exists"));
    samples_visit(save);
    glcd_host_output output;
    write_animated_gif(glcd_host_output_begin(&output));
    require(glcd_host_output_save(&output, "animated.gif"));
    write_reel(glcd_host_output_begin(&output));
    require(glcd_host_output_save(&output, "reel.pbm"));
#ifdef HAS_LIBWEBP
    write_webp(glcd_host_output_begin(&output), true, 3);
    require(glcd_host_output_save(&output, "animated.webp"));
#endif
    return EXIT_SUCCESS;
}
