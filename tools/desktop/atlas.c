/* --atlas and --compare. The atlas's page is also what a later run is compared with. */
#include <desktop/atlas.h>

#include <desktop/languages.h>
#include <errno.h>
#include <glcd_host/error.h>
#include <glcd_host/file.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define FIGURE "<figure data-screen=\""

/* A screen's figure in a page. `key` ends at its quotation mark. */
typedef struct figure {
    const char *key, *picture;
    int key_length, picture_length;
    uint64_t hash;
} figure;

typedef struct atlas {
    const glcd_command *command;
    FILE *out;
} atlas;

/* ---- Which views show ---- */

static const check_view *find_view(const check_place *place, int64_t variant, size_t language)
{
    const check_book *book = glcd_check_book;
    for (const check_view *view = book->views; view != book->views + book->view_count; view++) {
        if (view->place == place && view->variant == variant && view->language == language) {
            return view;
        }
    }
    return NULL;
}

/* INT64_MAX after the last. */
static int64_t next_variant(const check_place *place, int64_t after)
{
    const check_book *book = glcd_check_book;
    int64_t next = INT64_MAX;
    for (const check_view *view = book->views; view != book->views + book->view_count; view++) {
        if (view->place == place && view->variant > after && view->variant < next) {
            next = view->variant;
        }
    }
    return next;
}

static bool has_line(const check_view *view, const char *line, size_t length)
{
    for (const char *own = view != NULL ? view->text : ""; *own != '\0'; own += *own == '\n') {
        size_t own_length = strcspn(own, "\n");
        if (own_length == length && memcmp(own, line, length) == 0) {
            return true;
        }
        own += own_length;
    }
    return false;
}

/* A view is left out if each of its lines is in the one shown before it or in the next, in every
 * language. */
static bool is_needed(const check_place *place, int64_t shown, int64_t variant)
{
    int64_t next = next_variant(place, variant);
    for (size_t language = 0; language < glcd_check_book->language_count; language++) {
        const check_view *view = find_view(place, variant, language);
        for (const char *line = view != NULL ? view->text : ""; *line != '\0';
             line += *line == '\n') {
            size_t length = strcspn(line, "\n");
            if (!has_line(find_view(place, shown, language), line, length) &&
                !has_line(find_view(place, next, language), line, length)) {
                return true;
            }
            line += length;
        }
    }
    return shown == INT64_MIN;
}

/* ---- The atlas ---- */

static bool comes_before(const check_place *a, const check_place *b)
{
    return a->order != b->order ? a->order < b->order : a < b;
}

/* The first child if `after` is NULL; NULL after the last. */
static const check_place *next_child(const check_place *parent, const check_place *after)
{
    const check_book *book = glcd_check_book;
    const check_place *next = NULL;
    for (const check_place *place = book->places; place != book->places + book->place_count;
         place++) {
        if (place->parent == parent && (after == NULL || comes_before(after, place)) &&
            (next == NULL || comes_before(place, next))) {
            next = place;
        }
    }
    return next;
}

static int number_of(const check_place *place)
{
    return (int)(place - glcd_check_book->places);
}

/* NOLINTBEGIN(misc-no-recursion): the places are a tree, no deeper than a trail is long */
static void put_path(FILE *out, const check_place *place, bool has_links)
{
    if (place->parent != NULL) {
        if (has_links) {
            fprintf(out, "<a href=\"#s%d\">", number_of(place->parent));
        }
        put_path(out, place->parent, false);
        fputs(has_links ? " ›</a> " : " › ", out);
    }
    glcd_atlas_put_text(out, place->name);
    int twins = 0;
    for (const check_place *other = glcd_check_book->places; other != place; other++) {
        twins += other->parent == place->parent && strcmp(other->name, place->name) == 0;
    }
    if (twins > 0) {
        fprintf(out, " (%d)", twins + 1);
    }
}

static void put_contents(FILE *out, const check_place *parent)
{
    const check_place *place = next_child(parent, NULL);
    if (place == NULL) {
        return;
    }
    fputs("<ul>\n", out);
    for (; place != NULL; place = next_child(parent, place)) {
        fprintf(out, "<li><a href=\"#s%d\">", number_of(place));
        glcd_atlas_put_text(out, place->name);
        fputs("</a>\n", out);
        put_contents(out, place);
    }
    fputs("</ul>\n", out);
}

static void put_language(FILE *out, size_t index)
{
    const glcd_language *language = NULL;
    const char *name;
    for (size_t i = 0; (name = glcd_language_at(i, &language)) != NULL &&
                       language != glcd_check_book->languages[index];
         i++) {
    }
    if (name != NULL || glcd_check_book->languages[index] == NULL) {
        glcd_atlas_put_text(out, name != NULL ? name : "source");
    } else {
        fprintf(out, "language %zu", index);
    }
}

static void put_options(const atlas *a, const check_trail *trail)
{
    char *options = glcd_check_options(a->command, trail);
    fputs("<code>", a->out);
    glcd_atlas_put_text(a->out, options);
    fputs("</code>", a->out);
    free(options);
}

static void put_view(const atlas *a, const check_view *view, int number)
{
    FILE *out = a->out;
    const glcd_glass *glass = &glcd_check_book->glass;
    uint64_t hash = glcd_check_hash(view->pixels, GLCD_FRAME_BYTES(glass->width, glass->height),
                                    glcd_check_whole_mark(view->text));
    char *picture = glcd_atlas_picture(a->command, view);
    fputs(FIGURE, out);
    put_path(out, view->place, false);
    fprintf(out, ", view %d, ", number);
    put_language(out, view->language);
    fprintf(out,
            "\" data-hash=\"%016" PRIx64
            "\"><span class=\"glass\"><img src=\"%s\" alt=\"\"></span><figcaption>",
            hash, picture);
    free(picture);
    if (glcd_check_book->language_count > 1) {
        fputs("<b>", out);
        put_language(out, view->language);
        fputs("</b>", out);
    }
    fputs("<p>", out);
    glcd_atlas_put_text(out, view->text);
    fputs("</p>", out);
    put_options(a, &view->trail);
    fputs("</figcaption></figure>\n", out);
}

static void put_findings(const atlas *a, const check_place *place)
{
    const check_book *book = glcd_check_book;
    for (const check_finding *found = book->findings; found != book->findings + book->finding_count;
         found++) {
        if (found->place == place->identity && glcd_check_is_reported(found)) {
            bool is_stop = found->kind == CHECK_STOP;
            fprintf(a->out, "<p class=\"%s\"><b>%s:</b> ",
                    is_stop || glcd_check_is_note(found->kind) ? "note" : "fault",
                    glcd_check_kind_name(found->kind));
            glcd_atlas_put_text(a->out, found->what);
            put_options(a, &found->trail);
            fputs("</p>\n", a->out);
        }
    }
}

/* With several languages, each view has a row of its own. */
static void put_views(const atlas *a, const check_place *place)
{
    size_t languages = glcd_check_book->language_count;
    int number = 0;
    int64_t shown = INT64_MIN;
    fputs("<div class=\"views\">\n", a->out);
    for (int64_t variant = shown; (variant = next_variant(place, variant)) != INT64_MAX;) {
        if (!is_needed(place, shown, variant)) {
            continue;
        }
        shown = variant;
        fputs(number++ > 0 && languages > 1 ? "</div><div class=\"views\">\n" : "", a->out);
        for (size_t language = 0; language < languages; language++) {
            const check_view *view = find_view(place, variant, language);
            if (view != NULL) {
                put_view(a, view, number);
            }
        }
    }
    fputs("</div>", a->out);
}

static void put_sections(const atlas *a, const check_place *parent)
{
    for (const check_place *place = NULL; (place = next_child(parent, place)) != NULL;) {
        fprintf(a->out, "<section id=\"s%d\"><h2>", number_of(place));
        put_path(a->out, place, true);
        fputs("</h2>\n", a->out);
        put_findings(a, place);
        put_views(a, place);
        fputs("</section>\n", a->out);
        put_sections(a, place);
    }
}
/* NOLINTEND(misc-no-recursion) */

static char *make_atlas(const glcd_command *command)
{
    glcd_host_output output;
    const atlas a = {command, glcd_host_output_begin(&output)};
    glcd_atlas_begin_page(a.out, command, "The screens of");
    fputs("<p>", a.out);
    char *summary = glcd_check_summary(command);
    glcd_atlas_put_text(a.out, summary);
    free(summary);
    fputs(". The panel is simulated.</p></header>\n<nav>", a.out);
    put_contents(a.out, NULL);
    fputs("</nav>\n<main>\n", a.out);
    put_sections(&a, NULL);
    fputs("</main>\n", a.out);
    return glcd_host_output_text(&output);
}

/* ---- The comparison ---- */

/* Reads the next figure, and moves `page` past it. What it takes cannot hold a tag. */
static bool next_figure(const char **page, figure *f)
{
    const char *start = strstr(*page, FIGURE);
    const char *hash = start != NULL ? strstr(start, "data-hash=\"") : NULL;
    const char *picture = hash != NULL ? strstr(hash, "src=\"data:image/png;") : NULL;
    if (picture == NULL) {
        return false;
    }
    f->key = start + strlen(FIGURE);
    f->key_length = (int)strcspn(f->key, "\"<");
    f->hash = strtoull(strchr(hash, '"') + 1, NULL, 16);
    *page = f->picture = strchr(picture, '"') + 1;
    f->picture_length = (int)strcspn(f->picture, "\"<");
    return true;
}

static bool find_figure(const char *page, const figure *sought, figure *found)
{
    while (next_figure(&page, found)) {
        if (found->key_length == sought->key_length &&
            memcmp(found->key, sought->key, (size_t)sought->key_length) == 0) {
            return true;
        }
    }
    return false;
}

/* A second picture lies over the first, and shows where they differ. */
static void put_side(FILE *out, const char *caption, const figure *first, const figure *second)
{
    fputs("<figure><span class=\"glass\">", out);
    for (const figure *f = first; f != NULL; f = f == first ? second : NULL) {
        fprintf(out, "<img src=\"%.*s\" alt=\"\">", f->picture_length, f->picture);
    }
    fprintf(out, "</span><figcaption>%s</figcaption></figure>\n", caption);
}

/* Either figure may be NULL. */
static void put_change(FILE *out, const figure *before, const figure *after)
{
    const char *how = before == NULL ? "added" : after == NULL ? "lost" : "changed";
    const figure *named = before != NULL ? before : after;
    printf("%s: %.*s\n", how, named->key_length, named->key);
    fprintf(out, "<section><h2>%.*s: %s</h2><div class=\"views\">\n", named->key_length, named->key,
            how);
    if (before != NULL) {
        put_side(out, "Before", before, NULL);
    }
    if (after != NULL) {
        put_side(out, "After", after, NULL);
    }
    if (before != NULL && after != NULL) {
        put_side(out, "Difference", before, after);
    }
    fputs("</div></section>\n", out);
}

static size_t put_changes(FILE *out, const char *old_page, const char *new_page)
{
    size_t count = 0;
    figure before, after;
    for (const char *page = new_page; next_figure(&page, &after);) {
        bool was_there = find_figure(old_page, &after, &before);
        if (!was_there || before.hash != after.hash) {
            put_change(out, was_there ? &before : NULL, &after);
            count++;
        }
    }
    for (const char *page = old_page; next_figure(&page, &before);) {
        if (!find_figure(new_page, &before, &after)) {
            put_change(out, &before, NULL);
            count++;
        }
    }
    return count;
}

static bool compare(const glcd_command *command, const char *page)
{
    char *old_path = glcd_host_format("%s/index.html", command->compare);
    char *path = glcd_host_format("%s/changes.html", command->compare);
    size_t size;
    char *old_page = (char *)glcd_host_read_file(old_path, &size);
    glcd_host_output output;
    FILE *out = glcd_host_output_begin(&output);
    glcd_atlas_begin_page(out, command, "What has changed in");
    fputs("</header>\n", out);
    size_t count = old_page != NULL ? put_changes(out, old_page, page) : 0;
    if (count == 0) {
        glcd_host_output_discard(&output);
    } else if (glcd_host_output_save(&output, path)) {
        printf("%zu picture%s: see %s\n", count, count == 1 ? " differs" : "s differ", path);
    }
    bool is_same = old_page != NULL && count == 0;
    if (is_same) {
        printf("Every screen is as in %s\n", old_path);
    }
    free(old_page);
    free(old_path);
    free(path);
    return is_same;
}

static bool save(const char *folder, const char *page)
{
    if (mkdir(folder, 0777) != 0 && errno != EEXIST) {
        return glcd_host_error("cannot make the folder %s: %s", folder, strerror(errno));
    }
    char *path = glcd_host_format("%s/index.html", folder);
    bool is_saved = glcd_host_write_file(path, page, strlen(page));
    free(path);
    return is_saved;
}

bool glcd_atlas_finish(const glcd_command *command)
{
    if (command->atlas == NULL && command->compare == NULL) {
        return true;
    }
    char *page = make_atlas(command);
    bool is_good = command->atlas != NULL ? save(command->atlas, page) : compare(command, page);
    free(page);
    return is_good;
}
