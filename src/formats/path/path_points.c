/* Gathering the points of one path from a stretch of text.
 *
 * The points are either in brackets or on lines of their own. Both are gathered, and the form with
 * more points is the path. Lines around it may say anything; between points, nothing with a number
 * is passed over. */
#include "formats/path/path_points.h"

#include "formats/path/path_group.h"
#include "formats/path/path_words.h"

static const char END_NAMES[] = "start|goal|source|target|end|parent";
static const char PARENT_NAMES[] = "parent|prev|previous|predecessor";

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
    bool has_lead;
    PathToken lead;      /* the first token of the last line with points */
    bool mixed;          /* those lines do not all begin alike */
    PathToken point_end; /* the last bracket to close, if it closed a point */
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

/* Reads one group into one of the two forms. A point is `due` in a list, and just under a table's
 * names, and anything else there is an error. Elsewhere a note will do. */
static void gather(Scan *scan, Gathered *gathered, PathLexer text, bool due) {
    const PathColumns columns = gathered == &scan->plain ? scan->columns : (PathColumns){0};
    const GroupKind kind = group_read(text, columns, &gathered->path);
    if (kind == GROUP_NO_MEMORY) {
        scan->out_of_memory = true;
    } else if (kind == GROUP_POINTS) {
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
    if (first.is_label && path_token_is(&first, END_NAMES))
        return;
    const PathColumns columns = group_columns(line);
    if (columns.count > 0 && scan->plain.path.count == 0)
        scan->columns = columns;
    else
        gather(scan, &scan->plain, line, scan->columns.count > 0 && scan->plain.path.count == 0);
}

static bool names_another_point(const PathToken *word) {
    return path_token_is(word, PARENT_NAMES) || (word->is_label && path_token_is(word, END_NAMES));
}

/* Whether these brackets hold the value of the point just before, as in "[1, 0](4.0)". They follow
 * it at once, or after a blank if they have another shape. */
static bool holds_value(const Scan *scan, PathLexer inside, const PathToken *close) {
    const PathToken *point_end = &scan->point_end;
    const PathToken value = path_token_next(&inside);
    if (point_end->kind != PATH_CLOSE || value.kind != PATH_NUMBER ||
        path_token_peek(inside).kind != PATH_END)
        return false;
    PathLexer between = {.at = point_end->text + 1, .end = close->text};
    const PathToken open = path_token_next(&between);
    return open.kind == PATH_OPEN && open.separator == ' ' &&
           path_token_next(&between).kind == PATH_NUMBER &&
           (open.text == point_end->text + 1 || *close->text != *point_end->text);
}

static void gather_innermost(Scan *scan, PathLexer inside, const PathToken *close, bool due) {
    const size_t count = scan->bracketed.path.count;
    if (!holds_value(scan, inside, close))
        gather(scan, &scan->bracketed, inside, due);
    if (scan->bracketed.path.count > count)
        scan->point_end = *close;
    else
        scan->point_end.kind = PATH_END;
}

/* Reads from just inside an opening bracket to its partner. Only the innermost brackets hold
 * points, and not if they are `aside`, as after the label "start:". Returns whether these were a
 * list, which holds other brackets or nothing. */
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
            aside = names_another_point(&before);
        } else if (token.kind == PATH_CLOSE) {
            depth--;
            inside.end = token.text;
            if (before.kind == PATH_OPEN)
                is_list = true;
            if (innermost && !aside)
                gather_innermost(scan, inside, &token, depth > 0);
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
    while (!path_token_ends_line(path_token_peek(rest))) {
        const PathToken token = path_token_next(&rest);
        if (token.kind == PATH_NUMBER && names_start)
            numbers++;
        else if (path_token_is(&token, "start|source|from"))
            names_start = true;
        else if (numbers == 2 && path_token_is(&token, "goal|target|end|to"))
            names_goal = true;
    }
    if (names_goal && numbers == 4)
        *lexer = rest;
}

/* Whether the point after the token `before` is only a remark. On a line that begins with a point,
 * a word makes it so, as in "(2, 2) reached from (1, 1)", unless the word only leads on to the
 * next. */
static bool is_remark(const PathToken *first, const PathToken *before) {
    Point unused;
    return names_another_point(before) ||
           (first->kind == PATH_OPEN && before->kind == PATH_WORD &&
            !path_token_is(before, "to|then|and|goal|target|end") && !word_move(before, &unused));
}

static size_t point_count(const Scan *scan) {
    return scan->bracketed.path.count + scan->plain.path.count;
}

static void note_lead(Scan *scan, const PathToken *first) {
    if (scan->has_lead && !path_tokens_alike(first, &scan->lead))
        scan->mixed = true;
    scan->lead = *first;
    scan->has_lead = true;
}

/* Reads a line, or as many as its brackets span. Returns whether to read on, which is so unless a
 * labelled path has ended with its list. */
static bool gather_next_line(Scan *scan, PathLexer *lexer) {
    PathLexer line = *lexer;
    const PathToken first = path_token_peek(line);
    const size_t count = point_count(scan);
    bool has_remark = false;
    PathToken before = {.kind = PATH_END};
    PathToken token = path_token_next(lexer);
    while (!path_token_ends_line(token)) {
        if (token.kind == PATH_OPEN) {
            const bool aside = is_remark(&first, &before);
            const bool is_list = gather_brackets(scan, lexer, aside);
            if (is_list && scan->labelled)
                return false;
            if (aside)
                has_remark = true;
        }
        before = token;
        token = path_token_next(lexer);
    }
    line.end = token.text;
    if (!has_remark && point_count(scan) == count)
        gather_line(scan, line);
    if (point_count(scan) > count)
        note_lead(scan, &first);
    return true;
}

/* Once a labelled path has begun, it ends at words that its lines did not begin with. */
static bool is_past_path(const Scan *scan, PathLexer lexer) {
    const PathToken first = path_token_peek(lexer);
    return scan->labelled && scan->has_lead && first.kind == PATH_WORD &&
           !path_tokens_alike(&first, &scan->lead) &&
           (first.is_label || !path_token_is(&first, END_NAMES));
}

static void gather_all(Scan *scan, PathLexer lexer) {
    while (lexer.at < lexer.end && !is_past_path(scan, lexer)) {
        if (!scan->labelled)
            skip_heading(&lexer);
        if (!gather_next_line(scan, &lexer))
            return;
    }
}

bool points_gather(PathLexer text, bool after_label, WrittenPath *written, PointTrouble *trouble) {
    Scan scan = {.labelled = after_label};
    gather_all(&scan, text);
    const size_t plain = scan.plain.path.count, bracketed = scan.bracketed.path.count;
    const bool is_plain = plain > bracketed || (bracketed == 0 && scan.bracketed.bad_line == 0);
    const Gathered *best = is_plain ? &scan.plain : &scan.bracketed;
    path_free(is_plain ? &scan.bracketed.path : &scan.plain.path);
    written->path = best->path;
    written->line = best->first_line;
    const bool is_only_mentioned = best->path.count == 1 && scan.lead.kind == PATH_WORD;
    if ((scan.mixed || is_only_mentioned) && !after_label)
        written->doubt = DOUBT_ALL;
    else if (best->skipped_line != 0)
        written->doubt = DOUBT_ENDS;
    *trouble = (PointTrouble){best->skipped_line, best->bad_line, scan.unclosed_line};
    return !scan.out_of_memory;
}
