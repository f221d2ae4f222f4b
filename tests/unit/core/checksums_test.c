#include <criterion/criterion.h>
#include <glcdkit/bitmap.h>
#include <glcdkit/shapes.h>
#include <stdlib.h>
#include <string.h>
#include <support/random.h>
#include <unit/core/canvas.h>
#include <unit/core/fake_panel.h>

#define TILE GLCD_CHECKSUM_COLUMNS

static fake_panel panel;
static glcd_display *const display = &panel.display;
static glcd_surface *glass, *picture;
static uint8_t buffer[GLCD_FRAME_BYTES(GLCD_MAX_SIZE, GLCD_MAX_SIZE)];
static uint8_t *checksums; /* on the heap, so that a byte too many is caught */
static unsigned tiles;

static void draw(glcd_surface *s, GLCD_UNUSED void *state)
{
    glcd_blit_surface(s, 0, 0, picture, NULL);
}

/* Returns the bytes that were sent. */
static unsigned render(void)
{
    panel.bytes = 0;
    cr_assert_eq(glcd_render(display, draw, NULL), GLCD_OK);
    return panel.bytes;
}

static void set_up(int16_t width, int16_t height, size_t pages)
{
    glass = new_canvas(width, height);
    picture = new_canvas(width, height);
    memset(glass->buffer, 0xA5, GLCD_FRAME_BYTES(width, height));
    panel = (fake_panel){.glass = glass->buffer};
    glcd_display_init(display, &fake_driver, width, height, buffer, pages * (size_t)width);
    size_t size = GLCD_CHECKSUM_BYTES(width, height);
    tiles = (unsigned)size / 2;
    free(checksums);
    checksums = calloc(size, 1);
    cr_assert_eq(glcd_set_checksums(display, checksums, size - 1), GLCD_BAD_SETUP);
    cr_assert_eq(glcd_set_checksums(display, checksums, size), GLCD_OK);
    cr_assert_eq(render(), GLCD_FRAME_BYTES(width, height));
}

static bool glass_is_right(void)
{
    return !memcmp(glass->buffer, picture->buffer, GLCD_FRAME_BYTES(glass->width, glass->height));
}

Test(checksums, a_frame_sends_the_changed_tiles_and_one_more)
{
    cr_assert_eq(GLCD_CHECKSUM_BYTES(128, 64), 128);
    for (size_t pages = 1; pages <= 8; pages += 7) {
        set_up(128, 64, pages);
        for (unsigned frame = 0; frame < 2 * tiles; frame++) {
            cr_assert_eq(render(), TILE);
        }
        glcd_fill_rect(picture, 15, 9, 2, 1);
        panel.runs = 0;
        cr_assert_eq(render(), 3 * TILE);
        cr_assert_eq(panel.runs, 2, "neighbours go out together");
        assert_same(glass, picture);

        cr_assert_eq(glcd_set_checksums(display, NULL, 0), GLCD_OK);
        cr_assert_eq(render() + render(), 2 * 1024);
    }
}

/* The CRC's own polynomial, laid over three columns, changes no CRC. */
static void collide(size_t at)
{
    picture->buffer[at] ^= 0x11;
    picture->buffer[at + 1] ^= 0x08;
    picture->buffer[at + 2] ^= 0x01;
}

Test(checksums, a_missed_change_shows_within_as_many_frames_as_there_are_tiles)
{
    set_up(84, 24, 1);
    unsigned longest = 0;
    for (unsigned round = 0; round < tiles * tiles; round++) {
        collide(round / 6 % 3 * 84 + round % 6 * TILE);
        unsigned frames = 0;
        for (; !glass_is_right() && frames <= tiles; frames++) {
            while (glcd_render_step(display, draw, NULL, round < 5 * tiles ? 3 : 99) == GLCD_MORE) {
            }
            if (round % 5 == 0) {
                glcd_render_area(display, glcd_area_of(70, 20, 14, 4), draw, NULL);
            }
        }
        longest = frames > longest ? frames : longest;
        for (frames = round / 18; frames; frames--) {
            render();
        }
    }
    cr_assert_leq(longest, tiles);
    cr_assert_gt(longest, tiles / 2, "the checksums did not collide");
}

static void flip(int bit)
{
    picture->buffer[bit / 8] ^= (uint8_t)(1 << bit % 8);
}

Test(checksums, no_change_of_one_or_two_pixels_is_missed)
{
    set_up(4 * TILE, 8, 1);
    unsigned missed = 0;
    for (int16_t a = 0; a < 8 * TILE; a++) {
        for (int16_t b = a; b < 8 * TILE; b++) {
            flip(a);
            if (b != a) {
                flip(b);
            }
            glcd_show(display, picture);
            missed += !glass_is_right();
        }
    }
    cr_assert_eq(missed, 0);
}

static glcd_area some_area(uint32_t *seed)
{
    return (glcd_area){random_between(seed, -4, glass->width), random_between(seed, -4, 30),
                       random_between(seed, 1, 40), random_between(seed, 1, 12)};
}

Test(checksums, areas_and_broken_off_steps_leave_no_tile_behind)
{
    const glcd_point sizes[] = {{84, 48}, {132, 64}, {128, 128}, {256, 16}, {17, 9}, {1, 8}};
    uint32_t seed = 7;
    for (size_t i = 0; i < 2 * GLCD_COUNT(sizes); i++) {
        set_up(sizes[i / 2].x, sizes[i / 2].y, i % 2 ? 1 : 16);
        for (int round = 0; round < 60; round++) {
            glcd_area change = some_area(&seed);
            glcd_invert_rect(picture, change.x, change.y, change.width, change.height);
            uint16_t budget = (uint16_t)random_between(&seed, 1, 40);
            if (round % 2) {
                glcd_render_area(display, some_area(&seed), draw, NULL);
            } else {
                for (int steps = random_between(&seed, 0, 30); steps; steps--) {
                    glcd_render_step(display, draw, NULL, budget);
                }
            }
            if (round % 3 == 0) { /* back to what the checksums knew before */
                glcd_invert_rect(picture, change.x, change.y, change.width, change.height);
            }
            render();
            assert_same(glass, picture);
        }
    }
}

Test(checksums, a_frame_in_steps_keeps_its_budget_and_notes_what_it_sent)
{
    for (uint16_t budget = 1; budget < 40; budget += 6) {
        set_up(84, 16, 1);
        glcd_fill_circle(picture, 40, 8, 30);
        glcd_status status;
        do {
            panel.bytes = 0;
            status = glcd_render_step(display, draw, NULL, budget);
            cr_assert_leq(panel.bytes, budget);
        } while (status == GLCD_MORE);
        assert_same(glass, picture);
        cr_assert_leq(render(), TILE);
    }
}

Test(checksums, a_failure_or_healing_sends_what_seems_unchanged)
{
    set_up(48, 32, 1);
    glcd_pixel(picture, 0, 0);
    panel.fail_after = 1;
    cr_assert_eq(glcd_render(display, draw, NULL), GLCD_TIMEOUT);
    cr_assert_eq(render(), 48 * 4);

    memset(glass->buffer, 0xFF, GLCD_FRAME_BYTES(48, 32));
    glcd_set_healing(display, true);
    for (int page = 0; page < 4; page++) {
        render();
    }
    assert_same(glass, picture);
}

Test(checksums, they_and_a_shadow_replace_each_other_and_cells_refuse_them)
{
    static uint8_t shadow[GLCD_FRAME_BYTES(48, 8)];
    set_up(48, 8, 1);
    glcd_set_shadow(display, shadow, sizeof shadow);
    cr_assert_eq(render(), 48);
    cr_assert_eq(render(), 0);
    glcd_set_checksums(display, checksums, 6);
    cr_assert_eq(render(), 48);
    cr_assert_eq(render(), TILE);
    glcd_display_use_cells(display);
    cr_assert_eq(glcd_set_checksums(display, checksums, 6), GLCD_BAD_SETUP);
}
