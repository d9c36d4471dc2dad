/* Finding the paths in a program's output.
 *
 * Labels such as "path:" say where they are. Without one, the text is the path, once the sections
 * titled as something else are set aside; if several sections are left, each is a candidate. So is
 * each drawing of the maze with a path on it. */
#include "formats/path/path_file.h"

#include "formats/path/drawn_path.h"
#include "formats/path/path_denial.h"
#include "formats/path/path_points.h"
#include "formats/path/path_titles.h"
#include "formats/path/path_words.h"

#include <assert.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *name;
    PathFile *file;
    Notice *notice;
    Error *error;
} Finder;

static bool fail_for_memory(const Finder *finder) {
    return FAIL_AT(finder->error, finder->name, 0, "out of memory");
}

/* Adds a path to the file, which takes it over even if that fails. */
static bool keep(const Finder *finder, WrittenPath *written) {
    PathFile *file = finder->file;
    WrittenPath *paths =
        memory_grow(NULL, file->paths, &file->capacity, file->count + 1, sizeof *paths);
    if (paths == NULL) {
        path_free(&written->path);
        return fail_for_memory(finder);
    }
    file->paths = paths;
    paths[file->count++] = *written;
    return true;
}

/* Whether what was gathered can be judged. If not, the error says why. */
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

/* Moves on to the next line, or if `to_label`, to just after a label that comes before that. */
static void skip_ahead(PathLexer *text, bool to_label) {
    for (PathToken token; !path_token_ends_line(token = path_token_next(text));) {
        if (to_label && token.is_label)
            return;
    }
}

/* Finds the longest run of lines in words. A line may begin with titles. Each try looks for the end
 * of its line, so a long line of JSON is not tried after every one of its labels. */
static bool gather_best_words(PathLexer text, WrittenPath *best) {
    enum { MOST_TITLES = 50 };
    size_t titles = 0;
    while (text.at < text.end) {
        const size_t line = text.line;
        WrittenPath written = {0};
        const char *before = text.at;
        const bool ok = words_gather(&text, &written);
        const bool are_rivals = best->path.count > 0 && written.path.count > 0;
        const Doubt doubt = are_rivals ? DOUBT_ALL : best->doubt;
        if (written.path.count > best->path.count) {
            path_free(&best->path);
            *best = written;
        } else {
            path_free(&written.path);
        }
        best->doubt = doubt;
        if (!ok)
            return false;
        if (text.at == before)
            skip_ahead(&text, titles < MOST_TITLES);
        titles = text.line == line ? titles + 1 : 0;
    }
    return true;
}

/* Whether a move or two among more lines might only be the S and the E on a drawing. */
static bool may_be_stray_letters(PathLexer text, const WrittenPath *written) {
    Lines lines = {span_trim((Span){text.at, text.end}), 0};
    lines_skip_to(&lines, lines.rest.end);
    return written->path.count > 0 && written->path.count <= 3 && lines.number >= 2;
}

/* Gathers one path. It is read as words if those come first after a label, or if there are no
 * points. False when memory runs out. */
static bool gather(PathLexer text, bool after_label, WrittenPath *written, PointTrouble *trouble) {
    *trouble = (PointTrouble){0};
    if (after_label) {
        PathLexer words = text;
        const bool ok = words_gather(&words, written);
        if (!ok || written->path.count > 0)
            return ok;
    }
    path_free(&written->path);
    if (!points_gather(text, after_label, written, trouble))
        return false;
    if (after_label || written->path.count > 0 || trouble->bad_line != 0)
        return true;
    path_free(&written->path);
    trouble->skipped_line = 0;
    if (!gather_best_words(text, written))
        return false;
    if (may_be_stray_letters(text, written))
        written->doubt = DOUBT_ALL;
    return true;
}

/* Reads a text that holds one path, and keeps that. The title is all zero if it has no label. */
static bool read_one(const Finder *finder, PathLexer text, Span title) {
    WrittenPath written = {0};
    PointTrouble trouble;
    const bool labelled = title.at != NULL;
    const bool has_memory = gather(text, labelled, &written, &trouble);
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
    if (!has_memory)
        return fail_for_memory(finder);
    return is_sound(finder, &written.path, trouble);
}

/* Reads the path after each label. It ends before the next label at the latest. */
static bool read_labelled(const Finder *finder, PathLexer text) {
    Span next_title;
    bool has_next = find_path_label(&text, &next_title);
    while (has_next) {
        const Span title = next_title;
        PathLexer body = text;
        has_next = find_path_label(&text, &next_title);
        if (has_next)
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
    const bool has_memory = gather(text, false, &written, &trouble);
    written.doubt = DOUBT_ALL;
    if (has_memory && written.path.count > 0 && is_sound(finder, &written.path, trouble))
        return keep(finder, &written);
    path_free(&written.path);
    return has_memory || fail_for_memory(finder);
}

static void drop_paths(PathFile *file) {
    for (size_t i = 0; i < file->count; i++)
        path_free(&file->paths[i].path);
    file->count = 0;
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

/* Adds a path in words as a second candidate. Points may be only a remark beside a path in moves,
 * as "<Node (2, 2)>" is, or the other way round. */
static bool offer_moves_too(const Finder *finder, PathLexer text) {
    enum { FEWEST_POINTS = 3 }; /* a single move may be only a letter */
    PathFile *file = finder->file;
    WrittenPath *points = &file->paths[0], moves = {0};
    if (points->notation != WRITTEN_AS_POINTS || points->path.count == 0)
        return true;
    const bool has_memory = gather_best_words(text, &moves);
    if (!has_memory || moves.path.count < FEWEST_POINTS) {
        path_free(&moves.path);
        return has_memory || fail_for_memory(finder);
    }
    finder->notice->text[0] = '\0';
    if (points->path.count == 1)
        drop_paths(file);
    else if (points->doubt == DOUBT_NONE)
        points->doubt = DOUBT_ENDS;
    if (file->count > 0)
        moves.doubt = DOUBT_ALL;
    return keep(finder, &moves);
}

/* Offers each section as a candidate. If several have points, the whole text is one more. Otherwise
 * the text is read again as a single path, without the sections that were set aside. */
static bool read_unlabelled(const Finder *finder, PathLexer whole) {
    PathFile *file = finder->file;
    PathLexer rest = whole, only = {whole.at, whole.at, whole.line, NULL};
    bool has_aside = false;
    for (OutputSection section; next_section(&rest, &section);) {
        limit_candidates(file);
        const size_t count = file->count;
        if (section.is_aside)
            has_aside = true;
        else if (!offer(finder, section.text))
            return false;
        if (file->count > count || (file->count == 0 && !section.is_aside))
            only = section.text;
    }
    if (file->count > 1)
        return offer(finder, whole);
    drop_paths(file);
    const PathLexer text = has_aside ? only : whole;
    return read_one(finder, text, (Span){0}) && offer_moves_too(finder, text);
}

static bool read_written(const Finder *finder, Lines text) {
    const PathLexer whole = {text.rest.at, text.rest.end, text.number + 1, NULL};
    PathFile *file = finder->file;
    file->denies_in_words = denies_in_words(whole);
    file->says_no_path = says_no_path(whole);
    if (!read_labelled(finder, whole))
        return false;
    return file->labelled || read_unlabelled(finder, whole);
}

/* What the drawings in a text have shown. */
typedef struct {
    PathFile file;       /* their paths */
    size_t unclear_line; /* of the last one whose marks make no path, or 0 */
    char *rest;          /* a copy of the text with blanks in their place; NULL if there are none */
    size_t done;         /* the size of the text up to the end of the last one */
} Drawn;

/* A label just above a drawing is that drawing's title. This takes its colon away, so that it does
 * not claim the numbers below. */
static void blank_last_colon(char *text, size_t size) {
    PathLexer lexer = {.at = text, .end = text + size};
    size_t after_label = 0;
    for (PathToken token; (token = path_token_skip_lines(&lexer)).kind != PATH_END;)
        after_label = token.is_label && lexer.string == NULL ? (size_t)(lexer.at - text) : 0;
    if (after_label > 0)
        text[after_label - 1] = ' ';
}

/* Replaces a drawing with blanks in the copy of the text, which is made at the first drawing. */
static bool blank_out(Drawn *drawn, Span text, Span drawing) {
    if (drawn->rest == NULL) {
        drawn->rest = memory_alloc(NULL, span_size(text), 1);
        if (drawn->rest == NULL)
            return false;
        memcpy(drawn->rest, text.at, span_size(text));
    }
    for (const char *at = drawing.at; at < drawing.end; at++) {
        if (!char_in(*at, "\r\n"))
            drawn->rest[at - text.at] = ' ';
    }
    blank_last_colon(drawn->rest + drawn->done, (size_t)(drawing.at - text.at) - drawn->done);
    drawn->done = (size_t)(drawing.end - text.at);
    return true;
}

static bool read_drawings(const Finder *finder, Lines text, Drawn *drawn) {
    const Finder keeper = {finder->name, &drawn->file, finder->notice, finder->error};
    DrawingFinder drawings;
    drawings_open(&drawings, finder->file->map, text);
    bool ok = true;
    for (MazeDrawing drawing; ok && drawings_next(&drawings, &drawing);) {
        limit_candidates(&drawn->file);
        if (drawing.written.path.count > 0) {
            ok = keep(&keeper, &drawing.written);
        } else {
            path_free(&drawing.written.path);
            if (drawing.has_marks)
                drawn->unclear_line = drawing.written.line;
        }
        ok = ok && blank_out(drawn, text.rest, drawing.text);
    }
    ok = ok && !drawings.out_of_memory;
    drawings_close(&drawings);
    return ok || fail_for_memory(finder);
}

/* Whether the file has a path, or a claim of none, that needs no drawing to bear it out. A bare
 * "None" is no such claim, since it may be what the function that drew returned. */
static bool has_clear_path(const PathFile *file, const Drawn *drawn) {
    const WrittenPath *first = &file->paths[0];
    if (file->labelled)
        return true;
    if (first->path.count == 0)
        return drawn->file.count == 0 || file->denies_in_words;
    return first->doubt == DOUBT_NONE && first->path.count > 2;
}

/* Reads the text around the drawings. A path that is written out says more than a drawn one. */
static bool read_beside_drawings(const Finder *finder, Lines rest, Drawn *drawn) {
    PathFile *file = finder->file;
    const bool readable = read_written(finder, rest);
    if ((readable && has_clear_path(file, drawn)) ||
        (drawn->file.count == 0 && drawn->unclear_line == 0))
        return readable;
    finder->notice->text[0] = '\0';
    if (!readable || file->paths[0].path.count == 0)
        drop_paths(file);
    file->labelled = false;
    for (size_t i = 0; i < file->count; i++)
        file->paths[i].doubt = DOUBT_ALL;
    bool ok = true;
    for (size_t i = 0; ok && i < drawn->file.count; i++) {
        ok = keep(finder, &drawn->file.paths[i]);
        drawn->file.paths[i].path = (Path){0};
    }
    if (!ok || file->count > 0)
        return ok;
    return FAIL_AT(finder->error, finder->name, drawn->unclear_line,
                   "the marks on this drawing make no single line from the start to the goal; "
                   "print the path as points or moves, and it will be judged");
}

bool path_file_read(const char *name, Lines text, PathFile *file, Notice *notice, Error *error) {
    const Finder finder = {name, file, notice, error};
    notice->text[0] = '\0';
    Drawn drawn = {0};
    bool ok = file->map == NULL || read_drawings(&finder, text, &drawn);
    if (ok && drawn.rest == NULL) {
        ok = read_written(&finder, text);
    } else if (ok) {
        const Lines rest = {{drawn.rest, drawn.rest + span_size(text.rest)}, text.number};
        ok = read_beside_drawings(&finder, rest, &drawn);
    }
    path_file_free(&drawn.file);
    memory_free(drawn.rest);
    assert(!ok || file->count > 0);
    return ok;
}

void path_file_free(PathFile *file) {
    drop_paths(file);
    memory_free(file->paths);
    *file = (PathFile){0};
}
