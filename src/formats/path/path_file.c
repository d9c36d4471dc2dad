/* Reading a path as people and programs print it.
 *
 * The points are either in brackets or on lines of their own. Both are gathered, and the form with
 * more points is the path. Lines around it may say anything; between points, nothing with a number
 * is passed over. A label such as "path:" says where to begin. */
#include "formats/path/path_file.h"

#include "formats/path/path_group.h"
#include "formats/text/decode.h"

#include <math.h>
#include <stdio.h>

static const char PATH_NAMES[] = "path|route|shortest_path|final_path|waypoints";
static const char ASIDE_NAMES[] = "start|goal|source|target|end|parent";

/* The points in one form. Each line number is the first of its kind, or 0. */
typedef struct {
    Path path;
    size_t first_line;
    size_t skipped_line; /* has numbers that are not a point */
    size_t pending_line; /* the same, after a point: bad if another follows */
    size_t bad_line;
} Gathered;

typedef struct {
    Gathered bracketed, plain;
    PathColumns columns;
    size_t unclosed_line;
    bool labelled, out_of_memory;
} Scan;

static void keep_first(size_t *kept, size_t line) {
    if (*kept == 0)
        *kept = line;
}

static void pass_over(Gathered *gathered, size_t line) {
    keep_first(&gathered->skipped_line, line);
    if (gathered->path.count > 0)
        keep_first(&gathered->pending_line, line);
}

/* A point is `due` in a list, and just under a table's names. Elsewhere a note will do. */
static void gather(Scan *scan, Gathered *gathered, PathLexer text, bool due) {
    const PathColumns columns = gathered == &scan->plain ? scan->columns : (PathColumns){0};
    const GroupKind kind = group_read(text, columns, &gathered->path);
    scan->out_of_memory |= kind == GROUP_NO_MEMORY;
    if (kind == GROUP_POINTS) {
        keep_first(&gathered->first_line, text.line);
        keep_first(&gathered->bad_line, gathered->pending_line);
        pass_over(gathered == &scan->plain ? &scan->bracketed : &scan->plain, text.line);
    } else if (kind == GROUP_UNPAIRED || (kind == GROUP_NOTE && due)) {
        keep_first(&gathered->bad_line, text.line);
    } else if (kind == GROUP_NOTE) {
        pass_over(gathered, text.line);
    }
}

static void gather_line(Scan *scan, PathLexer line) {
    const PathToken first = path_token_peek(line);
    if (first.is_label && path_token_is(&first, ASIDE_NAMES))
        return;
    const PathColumns columns = group_columns(line);
    if (columns.count > 0 && scan->plain.path.count == 0)
        scan->columns = columns;
    else
        gather(scan, &scan->plain, line, scan->columns.count > 0 && scan->plain.path.count == 0);
}

/* From just inside an opening bracket to its partner. Only the innermost brackets hold points, and
 * not after a label such as "start:". True if these were a list of other brackets, or empty. */
static bool gather_brackets(Scan *scan, PathLexer *lexer, bool aside) {
    const size_t line = lexer->line;
    PathLexer inside = *lexer;
    PathToken before = {.kind = PATH_OPEN};
    bool innermost = true, is_list = false;
    for (size_t depth = 1; depth > 0;) {
        const PathToken token = path_token_next(lexer);
        if (token.kind == PATH_END) {
            scan->unclosed_line = innermost ? inside.line : line;
            break;
        }
        if (token.kind == PATH_OPEN) {
            depth++;
            inside = *lexer;
            innermost = is_list = true;
            aside = before.is_label && path_token_is(&before, ASIDE_NAMES);
        } else if (token.kind == PATH_CLOSE) {
            depth--;
            inside.end = token.text;
            is_list |= before.kind == PATH_OPEN;
            if (innermost && !aside)
                gather(scan, &scan->bracketed, inside, depth > 0);
            innermost = false;
        }
        before = token;
    }
    return is_list;
}

/* Steps over a line such as "Start (4, 1) Goal (1, 3)", which names the ends and nothing else. */
static void skip_heading(PathLexer *lexer) {
    PathLexer rest = *lexer;
    size_t numbers = 0;
    bool names_start = false, names_goal = false;
    if (path_token_peek(rest).kind != PATH_WORD)
        return;
    for (PathToken token;
         (token = path_token_peek(rest)).kind != PATH_NEWLINE && token.kind != PATH_END;) {
        numbers += token.kind == PATH_NUMBER && names_start;
        names_start |= path_token_is(&token, "start|source|from");
        names_goal |= numbers == 2 && path_token_is(&token, "goal|target|end|to");
        path_token_next(&rest);
    }
    if (names_goal && numbers == 4)
        *lexer = rest;
}

/* A labelled path ends with its list or, if it began beside the label, at a line of words. */
static void gather_all(Scan *scan, PathLexer lexer) {
    const size_t label_line = scan->labelled ? lexer.line : 0;
    PathLexer line = lexer;
    bool has_points = false;
    for (PathToken before = {.kind = PATH_WORD}; before.kind != PATH_END;) {
        if (!scan->labelled && line.at == lexer.at) {
            skip_heading(&lexer);
            line = lexer;
        }
        const PathToken token = path_token_next(&lexer);
        const size_t count = scan->bracketed.path.count;
        if (before.kind == PATH_NEWLINE && token.kind == PATH_WORD && scan->labelled &&
            (scan->bracketed.first_line == label_line || scan->plain.first_line == label_line))
            return;
        if (token.kind == PATH_OPEN) {
            const bool aside = before.is_label && path_token_is(&before, ASIDE_NAMES);
            if (gather_brackets(scan, &lexer, aside) && scan->labelled)
                return;
            has_points |= aside || scan->bracketed.path.count > count;
        } else if (token.kind == PATH_NEWLINE || token.kind == PATH_END) {
            line.end = token.text;
            if (!has_points)
                gather_line(scan, line);
            line = lexer;
            has_points = false;
        }
        before = token;
    }
}

/* Whether what follows could be points, rather than a length. */
static bool points_follow(PathLexer lexer) {
    const bool same_line = path_token_peek(lexer).kind != PATH_NEWLINE;
    const PathTokenKind first = path_token_skip_lines(&lexer).kind;
    if (same_line && first == PATH_NUMBER)
        return path_token_next(&lexer).kind == PATH_NUMBER;
    return first != PATH_END;
}

/* A label is "path:", or a title with that word which ends in a colon. */
static bool find_label(PathLexer *lexer) {
    bool named = false;
    for (PathToken token; (token = path_token_next(lexer)).kind != PATH_END;) {
        const bool is_name = path_token_is(&token, PATH_NAMES);
        named = is_name || (named && token.kind != PATH_NEWLINE);
        if (!named || !token.is_label)
            continue;
        const PathToken next = path_token_peek(*lexer);
        named = false;
        if ((next.kind == PATH_NEWLINE || (is_name && next.kind != PATH_WORD)) &&
            points_follow(*lexer))
            return true;
    }
    return false;
}

/* In words, or with an empty list where the path would be. */
static bool says_no_path(PathLexer lexer) {
    PathToken before = {.kind = PATH_END};
    for (PathToken token; (token = path_token_skip_lines(&lexer)).kind != PATH_END;
         before = token) {
        const PathToken after = path_token_peek(lexer);
        const bool at_path = before.kind == PATH_END || path_token_is(&before, PATH_NAMES);
        if (path_token_is(&token, "unreachable") ||
            (path_token_is(&token, "no") && path_token_is(&after, "path|route|solution")) ||
            (path_token_is(&token, "not|cannot") && path_token_is(&after, "reach|reachable")) ||
            (at_path && path_token_is(&token, "not") && path_token_is(&after, "found")) ||
            (at_path && path_token_is(&token, "none|null")) ||
            (at_path && token.kind == PATH_OPEN && after.kind == PATH_CLOSE))
            return true;
    }
    return false;
}

static bool is_sound(const char *name, PathLexer whole, const Scan *scan, const Gathered *best,
                     Error *error) {
    if (scan->out_of_memory)
        return FAIL_AT(error, name, 0, "out of memory");
    if (scan->unclosed_line != 0)
        return FAIL_AT(error, name, scan->unclosed_line, "a bracket is never closed");
    if (best->path.count == 0 && says_no_path(whole))
        return true;
    if (best->bad_line != 0)
        return FAIL_AT(error, name, best->bad_line,
                       "expected a point, as two numbers: 'x y' or '(x, y)'");
    if (best->path.count == 0)
        return FAIL_AT(error, name, 0,
                       "no points here; write a path as 'x y' lines, as a list of "
                       "'(x, y)' or as JSON, or write 'no path'");
    for (size_t i = 0; i < best->path.count; i++) {
        if (!isfinite(best->path.spots[i].x + best->path.spots[i].y))
            return FAIL_AT(error, name, 0, "point %zu is too large a number", i + 1);
    }
    return true;
}

static bool read_text(const char *name, PathLexer whole, Path *path, Notice *notice, Error *error) {
    PathLexer from_label = whole;
    Scan scan = {.labelled = find_label(&from_label)};
    PathLexer rest = from_label;
    if (scan.labelled && find_label(&rest))
        return FAIL_AT(error, name, rest.line,
                       "a second path, after the one on line %zu; give "
                       "each a file of its own",
                       from_label.line);
    gather_all(&scan, scan.labelled ? from_label : whole);

    const size_t plain = scan.plain.path.count, bracketed = scan.bracketed.path.count;
    const bool is_plain = plain > bracketed || (bracketed == 0 && scan.bracketed.bad_line == 0);
    Gathered *best = is_plain ? &scan.plain : &scan.bracketed;
    *path = best->path;
    path_free(is_plain ? &scan.bracketed.path : &scan.plain.path);
    if (!is_sound(name, whole, &scan, best, error))
        return false;
    if (best->skipped_line != 0 && path->count > 0)
        snprintf(notice->text, sizeof notice->text,
                 "%s:%zu: numbers here are not taken as part of the path", name,
                 best->skipped_line);
    return true;
}

static bool decode_and_read(const char *name, Text *text, Path *path, Notice *notice,
                            Error *error) {
    notice->text[0] = '\0';
    const bool ok =
        text_decode(text, name, error) &&
        read_text(name, (PathLexer){text->bytes.at, text->bytes.end, 1}, path, notice, error);
    text_close(text);
    return ok;
}

bool path_parse(const char *name, const char *bytes, size_t size, Path *path, Notice *notice,
                Error *error) {
    return decode_and_read(name, &(Text){.bytes = {bytes, bytes + size}}, path, notice, error);
}

bool path_load(const char *name, Path *path, Notice *notice, Error *error) {
    Text text;
    return text_open(&text, name, error) && decode_and_read(name, &text, path, notice, error);
}
