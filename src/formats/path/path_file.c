/* Finding the paths in a program's output.
 *
 * Labels such as "path:" say where they are. Without one, the text is the path, once the sections
 * titled as something else are set aside; if several sections are left, each is a candidate. */
#include "formats/path/path_file.h"

#include "formats/path/path_points.h"
#include "formats/path/path_titles.h"
#include "formats/path/path_words.h"
#include "formats/text/decode.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    const char *name;
    PathFile *file;
    Notice *notice;
    Error *error;
} Finder;

/* The file takes the path over, whether or not there is room. */
static bool keep(const Finder *finder, WrittenPath *written) {
    PathFile *file = finder->file;
    WrittenPath *paths =
        memory_grow(NULL, file->paths, &file->capacity, file->count + 1, sizeof *paths);
    if (paths == NULL) {
        path_free(&written->path);
        return FAIL_AT(finder->error, finder->name, 0, "out of memory");
    }
    file->paths = paths;
    paths[file->count++] = *written;
    return true;
}

static bool is_sound(const Finder *finder, const Path *path, PointTrouble trouble) {
    const char *name = finder->name;
    if (trouble.unclosed_line != 0)
        return FAIL_AT(finder->error, name, trouble.unclosed_line, "a bracket is never closed");
    if (path->count == 0 && finder->file->says_no_path)
        return true;
    if (trouble.bad_line != 0)
        return FAIL_AT(finder->error, name, trouble.bad_line,
                       "expected a point, as two numbers: 'x y' or '(x, y)'");
    if (path->count == 0)
        return FAIL_AT(finder->error, name, 0,
                       "no points here; write a path as 'x y' lines, as a list of '(x, y)', as "
                       "moves or as JSON, or write 'no path'");
    for (size_t i = 0; i < path->count; i++) {
        if (!isfinite(path->spots[i].x + path->spots[i].y))
            return FAIL_AT(finder->error, name, 0, "point %zu is too large a number", i + 1);
    }
    return true;
}

/* The longest run of lines in words. A line may begin with a title. */
static bool gather_best_words(PathLexer text, WrittenPath *best) {
    while (text.at < text.end) {
        WrittenPath written = {0};
        const char *before = text.at;
        const bool ok = words_gather(&text, &written);
        const Doubt doubt =
            best->path.count > 0 && written.path.count > 0 ? DOUBT_ALL : best->doubt;
        if (written.path.count > best->path.count) {
            path_free(&best->path);
            *best = written;
        } else {
            path_free(&written.path);
        }
        best->doubt = doubt;
        if (!ok)
            return false;
        for (bool skipping = text.at == before; skipping;) {
            const PathToken token = path_token_next(&text);
            skipping = !token.is_label && !path_token_ends_line(token);
        }
    }
    return true;
}

/* In words if they come first after a label, or if there are no points. */
static bool gather(PathLexer text, bool after_label, WrittenPath *written, PointTrouble *trouble) {
    PathLexer words = text;
    *trouble = (PointTrouble){0};
    if (after_label && (!words_gather(&words, written) || written->path.count > 0))
        return written->path.count > 0;
    path_free(&written->path);
    if (!points_gather(text, after_label, written, trouble))
        return false;
    if (after_label || written->path.count > 0 || trouble->bad_line != 0)
        return true;
    path_free(&written->path);
    trouble->skipped_line = 0;
    return gather_best_words(text, written);
}

static bool read_one(const Finder *finder, PathLexer text, Span title) {
    WrittenPath written = {0};
    PointTrouble trouble;
    const bool labelled = title.at != NULL;
    const bool fits = gather(text, labelled, &written, &trouble);
    if (labelled) {
        written.line = text.line;
        snprintf(written.title, sizeof written.title, "%.*s", (int)span_size(title), title.at);
    }
    if (!keep(finder, &written))
        return false;
    if (trouble.skipped_line != 0 && written.path.count > 0 && finder->notice->text[0] == '\0')
        snprintf(finder->notice->text, sizeof finder->notice->text,
                 "%s:%zu: numbers here are not taken as part of the path", finder->name,
                 trouble.skipped_line);
    return fits ? is_sound(finder, &written.path, trouble)
                : FAIL_AT(finder->error, finder->name, 0, "out of memory");
}

/* Each path ends before the next label at the latest. */
static bool read_labelled(const Finder *finder, PathLexer text) {
    Span title, next_title;
    for (bool more = find_path_label(&text, &title); more; title = next_title) {
        PathLexer body = text;
        more = find_path_label(&text, &next_title);
        if (more)
            body.end = next_title.at;
        finder->file->labelled = true;
        if (!read_one(finder, body, title))
            return false;
    }
    return true;
}

/* Keeps the points of some text as a candidate, if it has any and they are sound. */
static bool offer(const Finder *finder, PathLexer text) {
    WrittenPath written = {0};
    PointTrouble trouble;
    const bool fits = gather(text, false, &written, &trouble);
    written.doubt = DOUBT_ALL;
    if (fits && written.path.count > 0 && is_sound(finder, &written.path, trouble))
        return keep(finder, &written);
    path_free(&written.path);
    return fits || FAIL_AT(finder->error, finder->name, 0, "out of memory");
}

static void drop_paths(PathFile *file) {
    while (file->count > 0)
        path_free(&file->paths[--file->count].path);
}

/* A path comes late in a program's output, so it is the earlier candidates that give way. */
static void limit_candidates(PathFile *file) {
    enum { KEPT = 100 };
    if (file->count < 2 * (size_t)KEPT)
        return;
    for (size_t i = 0; i < KEPT; i++) {
        path_free(&file->paths[i].path);
        file->paths[i] = file->paths[i + KEPT];
    }
    file->count = KEPT;
}

static bool read_unlabelled(const Finder *finder, PathLexer whole) {
    PathFile *file = finder->file;
    PathLexer rest = whole, only = {whole.at, whole.at, whole.line, NULL};
    bool has_aside = false;
    for (Section section; next_section(&rest, &section);) {
        limit_candidates(file);
        const size_t count = file->count;
        has_aside |= section.is_aside;
        if (!section.is_aside && !offer(finder, section.text))
            return false;
        if (file->count > count || (file->count == 0 && !section.is_aside))
            only = section.text;
    }
    if (file->count > 1)
        return offer(finder, whole);
    drop_paths(file);
    return read_one(finder, has_aside ? only : whole, (Span){0});
}

bool path_file_read(const char *name, Lines text, PathFile *file, Notice *notice, Error *error) {
    const Finder finder = {name, file, notice, error};
    const PathLexer whole = {text.rest.at, text.rest.end, text.number + 1, NULL};
    notice->text[0] = '\0';
    file->says_no_path = says_no_path(whole);
    return read_labelled(&finder, whole) && (file->labelled || read_unlabelled(&finder, whole));
}

static bool decode_and_read(const char *name, Text *text, PathFile *file, Notice *notice,
                            Error *error) {
    const bool ok = text_decode(text, name, error) &&
                    path_file_read(name, (Lines){text->bytes, 0}, file, notice, error);
    text_close(text);
    return ok;
}

bool path_file_parse(const char *name, Span bytes, PathFile *file, Notice *notice, Error *error) {
    return decode_and_read(name, &(Text){.bytes = bytes}, file, notice, error);
}

bool path_file_load(const char *name, PathFile *file, Notice *notice, Error *error) {
    Text text;
    return text_open(&text, name, error) && decode_and_read(name, &text, file, notice, error);
}

void path_file_free(PathFile *file) {
    drop_paths(file);
    memory_free(file->paths);
    *file = (PathFile){0};
}
