#include <glcdkit/encoder.h>

#define QUICK_MS 80

/* A tick is 256 ms or more, so this is over two seconds. */
#define AT_REST_TICKS 9

void glcd_encoder_sample(glcd_encoder *encoder, bool a, bool b)
{
    /* Counts up on the way clockwise, from 0 with both pins high. */
    uint8_t phase = (uint8_t)((b ? 0 : 2) | (a != b));
    if (!encoder->started) {
        encoder->started = true;
        encoder->phase = encoder->rest_phase = phase;
    }
    uint8_t turn = (uint8_t)(phase - encoder->phase) & 3U;
    if (turn == 0) {
        return;
    }
    int8_t edges = encoder->edges;
    if (encoder->still_ticks >= AT_REST_TICKS) {
        encoder->rest_phase = encoder->phase;
        edges = 0;
    }
    encoder->still_ticks = 0;
    encoder->phase = phase;
    if (turn != 2) { /* a turn by two phases has no direction */
        edges = (int8_t)(edges + 2 - turn);
    }

    /* Judged at rest, so that a missed edge cannot shift the count against the clicks. */
    uint8_t mask = (uint8_t)(encoder->edges_per_click - 1) & 3U;
    uint8_t count = (uint8_t)(edges < 0 ? -edges : edges);
    if (((phase ^ encoder->rest_phase) & mask) == 0 || count >= 4) {
        if ((uint8_t)(2 * count) > mask) {
            encoder->position = (uint8_t)(encoder->position + (edges < 0 ? -1 : 1));
        }
        edges = 0;
    }
    encoder->edges = edges;
}

static uint8_t distance(uint8_t from, uint8_t to)
{
    uint8_t ahead = (uint8_t)(to - from);
    return ahead < 128 ? ahead : (uint8_t)-ahead;
}

/* Judges the speed of the clicks that came since the last call, by the time that they took. */
static void time_clicks(glcd_encoder *encoder, uint8_t fresh, uint8_t waiting, uint16_t elapsed_ms)
{
    uint8_t idle_ms = encoder->idle_ms;
    if (fresh == 0) {
        bool has_paused = elapsed_ms >= (uint8_t)(QUICK_MS - idle_ms);
        encoder->idle_ms = has_paused ? QUICK_MS : (uint8_t)(idle_ms + elapsed_ms);
        if (has_paused && waiting == 0) {
            encoder->last = GLCD_BUTTON_NONE;
        }
        return;
    }
    encoder->idle_ms = 0;
    if (fresh > waiting) { /* the hand turned back */
        fresh = waiting;
        encoder->slow = encoder->quick = 0;
    }
    if (fresh > 0 && elapsed_ms < (uint16_t)(fresh * QUICK_MS - idle_ms)) {
        if (encoder->quick == 0) {
            encoder->slow = (uint8_t)(waiting - fresh);
        }
        encoder->quick = (uint8_t)(waiting - encoder->slow);
    }
}

glcd_event glcd_encoder_update(glcd_encoder *encoder, uint16_t elapsed_ms)
{
    uint16_t clock_ms = (uint16_t)(encoder->clock_ms + elapsed_ms);
    encoder->clock_ms = (uint8_t)clock_ms;
    if (clock_ms > UINT8_MAX && encoder->still_ticks < AT_REST_TICKS) {
        encoder->still_ticks = (uint8_t)(encoder->still_ticks + 1);
    }

    uint8_t position = encoder->position;
    uint8_t waiting = distance(encoder->reported, position);
    time_clicks(encoder, distance(encoder->seen, position), waiting, elapsed_ms);
    encoder->seen = position;
    glcd_event event = {elapsed_ms, GLCD_BUTTON_NONE, 0};
    if (waiting == 0) {
        return event;
    }
    bool is_clockwise = (int8_t)(position - encoder->reported) > 0;
    encoder->reported = (uint8_t)(encoder->reported + (is_clockwise ? 1 : -1));
    event.button = is_clockwise ? GLCD_BUTTON_RIGHT : GLCD_BUTTON_LEFT;
    if (encoder->slow > 0) {
        encoder->slow--;
    } else if (encoder->quick > 0) {
        encoder->quick--;
        if (event.button == encoder->last) {
            event.repeats = (uint8_t)(encoder->repeats + (encoder->repeats < UINT8_MAX));
        }
    }
    encoder->last = event.button;
    encoder->repeats = event.repeats;
    return event;
}
