/* The file has a heading with the run's length, and then "MS CONTACT DOWN" for each change. */
#include <desktop/resume.h>

#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <glcd_host/parse.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static const char heading[] = "glcdkit resume 1 ";

static glcd_keys noted;
static size_t count_at_rest;

static void append(glcd_keys *keys, glcd_key_change change)
{
    keys->changes = glcd_host_resize(keys->changes, keys->count + 1, sizeof *keys->changes);
    keys->changes[keys->count++] = change;
}

static bool take(const char **text, long most, long *value, char end)
{
    return glcd_host_scan_decimal(text, most, value) && *(*text)++ == end;
}

static bool parse(const char *text, glcd_keys *keys)
{
    long end_ms, ms, contact, down;
    if (strncmp(text, heading, strlen(heading)) != 0) {
        return false;
    }
    text += strlen(heading);
    if (!take(&text, INT32_MAX, &end_ms, '\n')) {
        return false;
    }
    keys->end_ms = (uint32_t)end_ms;
    while (*text != '\0') {
        if (!take(&text, end_ms, &ms, ' ') || !take(&text, GLCD_CONTACTS - 1, &contact, ' ') ||
            !take(&text, 1, &down, '\n') || contact == GLCD_BUTTON_NONE) {
            return false;
        }
        append(keys, (glcd_key_change){(uint32_t)ms, {(int)contact, down}, false});
    }
    return true;
}

bool glcd_resume_load(const char *path, glcd_keys *keys, bool *has_file)
{
    FILE *file = fopen(path, "rb");
    *has_file = file != NULL;
    if (file == NULL) {
        return errno == ENOENT || glcd_host_error("%s: %s", path, strerror(errno));
    }
    char *text = NULL;
    size_t size = 0;
    glcd_keys_free(keys);
    bool is_good = getdelim(&text, &size, '\0', file) > 0 && parse(text, keys);
    free(text);
    fclose(file);
    return is_good || glcd_host_error("%s: not a file that --resume has written", path);
}

void glcd_resume_add(uint64_t ms, glcd_contact_change change, bool is_at_rest)
{
    append(&noted, (glcd_key_change){(uint32_t)ms, change, false});
    count_at_rest = is_at_rest ? noted.count : count_at_rest;
}

bool glcd_resume_save(const char *path, uint64_t ms)
{
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    fprintf(out, "%s%" PRIu64 "\n", heading, ms);
    for (size_t i = 0; i < count_at_rest; i++) {
        const glcd_key_change *key = &noted.changes[i];
        fprintf(out, "%" PRIu32 " %d %d\n", key->ms, key->change.contact, key->change.down);
    }
    char *text = glcd_host_output_text(&output);
    bool is_saved = glcd_host_write_file(path, text, strlen(text));
    free(text);
    return is_saved;
}
