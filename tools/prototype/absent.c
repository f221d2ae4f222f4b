/* What a desktop program has and a web page lacks: files, and the check. */
#include <desktop/check.h>
#include <desktop/eeprom.h>
#include <desktop/recording.h>
#include <desktop/resume.h>
#include <desktop/screenshot.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>

static bool refuse(const char *path)
{
    return glcd_host_error("%s: a web page has no files", path);
}

int glcd_check(GLCD_UNUSED const glcd_command *command,
               GLCD_UNUSED int (*play)(const glcd_command *command))
{
    glcd_host_error("a web page has no check");
    return GLCD_HOST_EXIT_USAGE;
}

void glcd_check_begin_frame(GLCD_UNUSED glcd_desktop *rig, GLCD_UNUSED uint64_t ms)
{
}

bool glcd_check_end_frame(GLCD_UNUSED bool is_last)
{
    return false;
}

void glcd_check_explore(GLCD_UNUSED glcd_play_on_fn *play_on, GLCD_UNUSED void *run)
{
}

bool glcd_eeprom_file_open(const char *path, GLCD_UNUSED bool keeps_file)
{
    return path == NULL || refuse(path);
}

void glcd_eeprom_file_report(void)
{
}

bool glcd_eeprom_file_has_failed(void)
{
    return false;
}

bool glcd_screenshot_check(const char *path)
{
    return refuse(path);
}

bool glcd_screenshot_save(const char *path, GLCD_UNUSED const glcd_look *look,
                          GLCD_UNUSED const glcd_glass *glass)
{
    return refuse(path);
}

glcd_recording *glcd_recording_start(const char *path, GLCD_UNUSED const glcd_look *look)
{
    refuse(path);
    return NULL;
}

void glcd_recording_add(GLCD_UNUSED glcd_recording *recording, GLCD_UNUSED const glcd_glass *glass,
                        GLCD_UNUSED uint64_t ms)
{
}

bool glcd_recording_finish(GLCD_UNUSED glcd_recording *recording, GLCD_UNUSED uint64_t ms)
{
    return false;
}

void glcd_recording_discard(GLCD_UNUSED glcd_recording *recording)
{
}

void glcd_host_release_outputs(void)
{
}

bool glcd_resume_load(const char *path, GLCD_UNUSED glcd_keys *keys, GLCD_UNUSED bool *has_file)
{
    return refuse(path);
}

void glcd_resume_add(GLCD_UNUSED uint64_t ms, GLCD_UNUSED glcd_contact_change change,
                     GLCD_UNUSED bool is_at_rest)
{
}

bool glcd_resume_save(const char *path, GLCD_UNUSED uint64_t ms)
{
    return refuse(path);
}
