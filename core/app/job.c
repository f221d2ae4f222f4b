/* The progress of a long job. */
#include <app/screens.h>
#include <widgets/look.h>
#include <widgets/message_private.h>
#include <widgets/steps.h>

/* The bar of a job of unknown length is a block that crosses in so many beats. */
#define BEATS 8
#define BEAT_MS 150

#define MARGIN 4
#define SHORTEST_BAR (3 * GLCD_CELL_WIDTH)

/* It has a frame on pixels. In cells it lies on a track, and the block is one of them. */
static void draw_bar(box *b, const glcd_private_job *job)
{
    bool cells = glcd_has_cells(b->s);
    if (cells) {
        box_fill(b, 0, -2, 0, -1);
        b->height -= 2;
    } else {
        box_inset(b, MARGIN, 0);
        box_frame(b);
        box_inset(b, 2, 2);
    }
    unsigned length = (unsigned)larger(b->width, 0);
    if (job->has_length) {
        unsigned dots = cells ? length / GLCD_CELL_WIDTH * CELL_DOTS : length;
        int filled = (int)(dots * job->percent / 100);
        b->width = cells ? dot_to_x(filled) : filled;
    } else {
        uint8_t place = job->beat < BEATS ? job->beat : (uint8_t)(2 * BEATS - job->beat);
        b->width = cells ? GLCD_CELL_WIDTH : (int)(length / 4);
        int x = (int)((length - (unsigned)b->width) * place / BEATS);
        b->x += cells ? whole_cells(x) : x;
    }
    box_fill(b, 0, 0, 0, 0);
}

/* Takes the part's last line for the button, or its right end if that line is all there is. */
static void draw_cancel(box *b, const glcd_app *app, uint8_t line)
{
    glcd_string label = glcd_translate(WORD(app, cancel));
    int width = glcd_string_width(app->font, label) + BUTTON_PADDING;
    box button = *b;
    if (b->height >= 2 * line) {
        b->height -= line;
        box_cut_top(&button, b->height);
        button.width = smaller(width, b->width);
        button.x = box_align(b, GLCD_ALIGN_CENTER, width);
    } else {
        b->width = larger(b->width - width, SHORTEST_BAR);
        box_cut_left(&button, b->width);
    }
    glcd_private_focused_button(&button, app->font, label);
}

static void paint(box *b, glcd_app *app)
{
    const glcd_private_job *job = &app->editor.of.job;
    uint8_t line = (uint8_t)(line_height(app->font) + !glcd_has_cells(b->s));
    box_title(b, app->font, &app->editor.title, 1);
    if (job->cancelled != NULL) {
        draw_cancel(b, app, line);
    }

    /* The bar, with the percentage above it where there is room. */
    bool has_room = b->height >= 2 * line;
    int above = larger(b->height - (has_room ? 2 * line : line), 0) / 2;
    b->y += glcd_has_cells(b->s) ? above & -GLCD_CELL_HEIGHT : above;
    b->height = line_height(app->font);
    if (has_room) {
        glcd_digits digits;
        if (job->has_length) {
            box_line(b, app->font, glcd_quantity_string(&digits, job->percent, 0, GLCD_STR("%")));
        }
        b->y += line;
    }
    draw_bar(b, job);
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
