/* Moves the lines that are too long for their places, all by one clock. */
#include <widgets/box.h>
#include <widgets/marquee_private.h>

bool glcd_private_move(glcd_private_motion *motion, uint16_t elapsed_ms)
{
    motion->steps += glcd_timer_update(&motion->timer, elapsed_ms, MARQUEE_STEP_MS);
    int offset = 0;
    if (motion->steps >= MARQUEE_REST) {
        uint16_t step = (uint16_t)(motion->steps - MARQUEE_REST) % bounce_period(motion->travel);
        offset = bounce(step, motion->travel);
    }
    if (glcd_private_pixels != GLCD_PRIVATE_USED) { /* no frame for less than a cell */
        offset = whole_cells(offset);
    }
    bool has_moved = offset != (int)motion->offset;
    motion->offset = (uint16_t)offset;
    return has_moved;
}

int box_shift(const box *b, int excess)
{
    glcd_private_motion *motion = b->motion;
    if (motion == NULL || excess <= 0) {
        return 0;
    }
    motion->travel = (uint16_t)larger((int)motion->travel, smaller(excess, MARQUEE_MAX_TRAVEL));
    int shift = smaller((int)motion->offset, excess);
    return glcd_has_cells(b->s) ? whole_cells(shift) : shift;
}
