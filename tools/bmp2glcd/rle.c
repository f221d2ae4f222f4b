#include "rle.h"

#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>

enum {
    LONGEST_PACKET = 128,
    RUN_BIAS = 127
};

/* The best packet to start at some column, and the bytes from there to the page's end. */
typedef struct packet {
    size_t length, cost;
    bool is_run;
} packet;

/* Of equally short choices it takes the longest packet, which is the fastest to draw. */
static packet best_packet(const uint8_t *page, const packet *plan, size_t left)
{
    packet best = {.cost = SIZE_MAX};
    bool is_run = true;
    for (size_t length = 1; length <= left && length <= LONGEST_PACKET; length++) {
        is_run = is_run && page[length - 1] == page[0];
        size_t cost = 1 + (is_run ? 1 : length) + plan[length].cost;
        if (cost <= best.cost) {
            best = (packet){length, cost, is_run};
        }
    }
    return best;
}

blob rle_encode(blob pages, size_t width)
{
    blob out = {glcd_host_alloc(pages.size, 2), 0};
    packet *plan = glcd_host_alloc(width + 1, sizeof *plan);
    for (const uint8_t *page = pages.data; page < pages.data + pages.size; page += width) {
        for (size_t x = width; x-- > 0;) {
            plan[x] = best_packet(page + x, plan + x, width - x);
        }
        for (size_t x = 0; x < width; x += plan[x].length) {
            size_t length = plan[x].length;
            size_t stored = plan[x].is_run ? 1 : length;
            out.data[out.size++] = (uint8_t)(plan[x].is_run ? length + RUN_BIAS : length - 1);
            memcpy(out.data + out.size, page + x, stored);
            out.size += stored;
        }
    }
    free(plan);
    return out;
}

blob rle_decode(blob packets, size_t size)
{
    blob out = {glcd_host_alloc(size, 1), 0};
    size_t at = 0;
    while (at < packets.size) {
        bool is_run = packets.data[at] > RUN_BIAS;
        size_t length = packets.data[at] % LONGEST_PACKET + 1U;
        size_t stored = is_run ? 1 : length;
        if (stored >= packets.size - at || length > size - out.size) {
            break;
        }
        for (size_t i = 0; i < length; i++) {
            out.data[out.size++] = packets.data[at + 1 + (is_run ? 0 : i)];
        }
        at += 1 + stored;
    }
    if (at < packets.size || out.size < size) {
        free(out.data);
        return (blob){0};
    }
    return out;
}
