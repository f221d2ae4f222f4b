/* The progress of a long job. */
#include <app/screens.h>
#include <glcdkit/progress.h>
#include <widgets/look.h>
#include <widgets/message_private.h>
#include <widgets/steps.h>

/* The bar of a job of unknown length is a block that crosses in so many beats. */
#define BEATS 8
#define BEAT_MS 150

#define MARGIN 4

static void draw_block(box *b, uint8_t beat)
{
    int place = beat < BEATS ? beat : 2 * BEATS - beat;
    if (glcd_has_cells(b->s)) {
        box_fill(b, 0, -2, 0, -1);
        int x = whole_cells((b->width - GLCD_CELL_WIDTH) * place / BEATS);
        box_rect(b, b->x + x, b->y, GLCD_CELL_WIDTH, GLCD_CELL_HEIGHT - 2);
    } else {
        box_frame(b);
        box_inset(b, 2, 2);
        int width = b->width / 4;
        box_rect(b, b->x + (b->width - width) * place / BEATS, b->y, width, b->height);
    }
}

/* Draws the button in the middle of the part's last line, or at its right if that is all there is.
 */
static void draw_cancel(box *b, const glcd_app *app, uint8_t line)
{
    glcd_string label = glcd_translate(WORD(app, cancel));
    int width = glcd_string_width(app->font, label) + BUTTON_PADDING;
    box button = *b;
    if (b->height >= 2 * line) {
        b->height -= line;
        width = smaller(width, b->width);
        box_place(&button, box_align(b, GLCD_ALIGN_CENTER, width), b->y + b->height, width, line);
    } else {
        width = smaller(width, whole_cells(b->width * 2 / 3));
        b->width -= width;
        box_place(&button, b->width, b->y, width, b->height);
    }
    glcd_private_focused_button(&button, app->font, label);
}

static void paint(box *b, glcd_app *app)
{
    const glcd_private_job *job = &app->editor.of.job;
    bool cells = glcd_has_cells(b->s);
    uint8_t line = (uint8_t)(line_height(app->font) + !cells);
    box_title(b, app->font, &app->editor.title, 1);
    if (job->cancelled != NULL) {
        draw_cancel(b, app, line);
    }

    /* The bar, with the percentage above it where there is room. */
    uint8_t lines = b->height >= 2 * line ? 2 : 1;
    int above = larger(b->height - lines * line - !cells * lines, 0) / 2;
    box_cut_top(b, cells ? above & -GLCD_CELL_HEIGHT : above);
    b->height = smaller(b->height, line);
    if (lines == 2) {
        glcd_digits digits;
        if (job->has_length) {
            box_line(b, app->font, glcd_quantity_string(&digits, job->percent, 0, GLCD_STR("%")));
        }
        b->y += line + !cells;
    }
    box_inset(b, cells ? 0 : MARGIN, 0);
    if (job->has_length) {
        glcd_area area =
            glcd_area_of((int16_t)b->x, (int16_t)b->y, (int16_t)b->width, (int16_t)b->height);
        glcd_progress_draw(b->s, area, job->percent, NULL);
    } else {
        draw_block(b, job->beat);
    }
}

static void update(void *state, glcd_event event)
{
    glcd_app *app = APP_OF(state, editor);
    glcd_private_job *job = &app->editor.of.job;
    glcd_app_keep_awake(app);
    glcd_app_stay(app);
    if (!job->has_length && glcd_timer_update(&job->timer, event.elapsed_ms, BEAT_MS) > 0) {
        job->beat = (uint8_t)((job->beat + 1) % (2 * BEATS));
        glcd_app_redraw(app);
    }
    bool cancels = is_fresh_press(event, GLCD_BUTTON_SELECT) || event.button == GLCD_BUTTON_BACK;
    if (cancels && job->cancelled != NULL && app->guard_ms == 0) {
        glcd_app_go_back(app);
    }
}

static void cancel(void *state)
{
    const glcd_private_job *job = &APP_OF(state, editor)->editor.of.job;
    if (job->cancelled != NULL) {
        job->cancelled(job->state);
    }
}

bool glcd_app_open_job(glcd_app *app, glcd_string title, void (*cancelled)(void *state),
                       void *state)
{
    if (!glcd_private_open_editor(app, paint, update, title)) {
        return false;
    }
    app->top->close = cancel;
    app->editor.of.job.cancelled = cancelled;
    app->editor.of.job.state = state;
    return true;
}

static glcd_screen *find_job(glcd_app *app)
{
    glcd_screen *screen = glcd_private_find_screen(app, &app->editor);
    return screen != NULL && screen->update == update ? screen : NULL;
}

void glcd_app_set_progress(glcd_app *app, uint32_t done, uint32_t total)
{
    if (find_job(app) == NULL) {
        return;
    }
    uint8_t percent = 100;
    if (done < total) { /* it is 100 only at the end */
        for (; total > UINT32_MAX / 100; total /= 2) {
            done /= 2;
        }
        percent = (uint8_t)smaller((int)(done * 100 / total), 99);
    }
    glcd_private_job *job = &app->editor.of.job;
    app->is_stale |= percent != job->percent || job->has_length != (total > 0);
    job->percent = percent;
    job->has_length = total > 0;
    glcd_app_keep_awake(app);
}

void glcd_app_end_job(glcd_app *app)
{
    glcd_screen *screen = find_job(app);
    if (screen != NULL) {
        glcd_private_remove_screen(app, screen);
    }
}
