#include "pictures.h"

#include <desktop/screenshot.h>
#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/memory.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

typedef struct timed_picture {
    pictures *owner;
    const char *path;
} timed_picture;

static void save(pictures *self, const char *path)
{
    module_glass(self->display, &self->glass);
    self->failed |= !glcd_screenshot_save(path, &self->given->look, &self->glass);
}

static void save_timed(void *context)
{
    const timed_picture *due = context;
    save(due->owner, due->path);
}

static bool schedule_timed(pictures *self, timed_picture *next, const char *text)
{
    const char *colon = strchr(text, ':');
    if (!colon || !colon[1]) {
        return glcd_host_error("--screenshot-at: '%s' is not WHEN:FILE", text);
    }
    *next = (timed_picture){self, colon + 1};
    moment when;
    char *start = glcd_host_format("%.*s", (int)(colon - text), text);
    bool good = schedule_read_moment(self->display->agenda, "--screenshot-at", start, &when);
    free(start);
    if (good) {
        schedule_add(self->display->agenda, when, save_timed, next, text);
    }
    return good;
}

static char *scene_path(const pictures *self, unsigned number)
{
    return glcd_host_format("%s/%u.pbm", self->given->mark_pictures, number);
}

static bool prepare_folder(const pictures *self)
{
    const char *folder = self->given->mark_pictures;
    if (mkdir(folder, 0777) != 0 && errno != EEXIST) {
        return glcd_host_error("%s: %s", folder, strerror(errno));
    }
    char *path = scene_path(self, 1);
    bool good = glcd_screenshot_check(path);
    free(path);
    return good;
}

bool pictures_schedule(pictures *self, module *display, const options *given)
{
    self->display = display;
    self->given = given;
    self->timed = glcd_host_alloc(given->timed_screenshots.count + 1, sizeof *self->timed);
    for (size_t i = 0; i < given->timed_screenshots.count; i++) {
        if (!schedule_timed(self, &self->timed[i], given->timed_screenshots.items[i])) {
            return false;
        }
    }
    return true;
}

bool pictures_prepare(pictures *self)
{
    const options *given = self->given;
    for (size_t i = 0; i < given->timed_screenshots.count; i++) {
        if (!glcd_screenshot_check(self->timed[i].path)) {
            return false;
        }
    }
    if ((given->screenshot && !glcd_screenshot_check(given->screenshot)) ||
        (given->mark_pictures && !prepare_folder(self))) {
        return false;
    }
    self->recording = given->record ? glcd_recording_start(given->record, &given->look) : NULL;
    return self->recording || !given->record;
}

void pictures_free(pictures *self)
{
    glcd_recording_discard(self->recording);
    free(self->timed);
}

void pictures_take_scene(pictures *self, unsigned number)
{
    if (self->given->mark_pictures && !self->failed) {
        char *path = scene_path(self, number);
        save(self, path);
        free(path);
    }
}

void pictures_record(pictures *self)
{
    if (self->recording) {
        module_glass(self->display, &self->glass);
        glcd_recording_add(self->recording, &self->glass, module_now(self->display) / NS_PER_MS);
    }
}

bool pictures_finish(pictures *self)
{
    if (self->given->screenshot) {
        save(self, self->given->screenshot);
    }
    if (self->recording) {
        pictures_record(self);
        uint64_t ms = module_now(self->display) / NS_PER_MS;
        self->failed |= !glcd_recording_finish(self->recording, ms);
        self->recording = NULL;
    }
    return !self->failed;
}
