/* Paths that are written in words. */
#include "formats/path/path_words.h"

#include "grid/typed_point.h"

#include <string.h>

static const struct {
    const char *names, *arrow;
    Point step;
} MOVES[] = {
    {"right|east|r|e", "\xe2\x86\x92", {1, 0}},
    {"down|south|d|s", "\xe2\x86\x93", {0, 1}},
    {"left|west|l|w", "\xe2\x86\x90", {-1, 0}},
    {"up|north|u|n", "\xe2\x86\x91", {0, -1}},
};

static const char FILLERS[] = "move|go|step|then|stop";

static bool straight_move(Span word, Point *step) {
    for (size_t i = 0; i < COUNT_OF(MOVES); i++) {
        *step = MOVES[i].step;
        if (span_is(word, MOVES[i].names))
            return true;
    }
    return false;
}

/* A diagonal is a vertical move and then a horizontal one, both in words or both in letters. */
static bool diagonal_move(Span word, Point *step) {
    enum { LONGEST = sizeof "south_right" };
    for (const char *cut = word.at + 1; cut < word.end && span_size(word) < LONGEST; cut++) {
        const Span first = {word.at, cut}, second = span_strip((Span){cut, word.end}, "_-");
        Point a, b;
        if (straight_move(first, &a) && straight_move(second, &b) && a.x == 0 && b.y == 0 &&
            (span_size(first) == 1) == (span_size(second) == 1)) {
            *step = (Point){b.x, a.y};
            return true;
        }
    }
    return false;
}

bool word_move(const PathToken *word, Point *step) {
    const Span text = path_token_span(word);
    return word->kind == PATH_WORD && (straight_move(text, step) || diagonal_move(text, step));
}

/* A path that is being read. Each function that adds to it returns false if its text is no part of
 * a path in that notation, and also when memory runs out. */
typedef struct {
    WrittenPath *written;
    bool out_of_memory;
} Spelling;

static bool add(Spelling *spelling, Notation notation, Spot spot) {
    WrittenPath *written = spelling->written;
    if (written->path.count > 0 && written->notation != notation)
        return false;
    written->notation = notation;
    if (!path_add(&written->path, spot))
        spelling->out_of_memory = true;
    return !spelling->out_of_memory;
}

static bool add_move(Spelling *spelling, Point step) {
    const Path *path = &spelling->written->path;
    if (path->count == 0 && !add(spelling, WRITTEN_AS_MOVES, (Spot){0, 0}))
        return false;
    const Spot last = path->spots[path->count - 1];
    return add(spelling, WRITTEN_AS_MOVES, (Spot){last.x + step.x, last.y + step.y});
}

/* Whether a word is one such as "RRDD" or "eess", whose letters all come from one alphabet of
 * moves. */
static bool is_packed(Span word) {
    static const char *const alphabets[] = {"udlr", "UDLR", "nsew", "NSEW"};
    for (size_t i = 0; i < COUNT_OF(alphabets); i++) {
        if (span_empty(span_strip(word, alphabets[i])))
            return true;
    }
    return false;
}

static bool add_packed(Spelling *spelling, Span word) {
    if (!is_packed(word))
        return false;
    for (const char *at = word.at; at < word.end; at++) {
        Point step;
        if (!straight_move((Span){at, at + 1}, &step) || !add_move(spelling, step))
            return false;
    }
    return true;
}

static bool add_arrows(Spelling *spelling, Span line) {
    while (!span_empty(line)) {
        if (take_terminal_code(&line))
            continue;
        if (char_in(*line.at, " \t,'\"[]")) {
            line.at++;
            continue;
        }
        size_t i = 0;
        while (i < COUNT_OF(MOVES) && !span_starts(line, MOVES[i].arrow))
            i++;
        if (i == COUNT_OF(MOVES) || !add_move(spelling, MOVES[i].step))
            return false;
        line.at += strlen(MOVES[i].arrow);
    }
    return true;
}

/* "north-east" is one move, unless hyphens are all that stands between the moves. */
static void join_hyphened(PathToken *word, PathLexer *line) {
    PathLexer rest = *line;
    const PathToken next = path_token_next(&rest);
    const Span both = {word->text, next.text + next.size};
    Point unused;
    if (next.kind == PATH_WORD && next.separator == '-' && word->separator != '-' &&
        path_token_peek(rest).separator != '-' && diagonal_move(both, &unused)) {
        word->size = span_size(both);
        *line = rest;
    }
}

/* Adds a word as a place, a move or several packed moves. `is_first` says that it is the first word
 * of its line. */
static bool add_word(Spelling *spelling, PathToken word, PathLexer *line, bool is_first) {
    const PathToken next = path_token_peek(*line);
    /* The first word of "Direction.UP" only qualifies the second. */
    const bool qualifies = next.separator == '.' && next.text == word.text + word.size + 1;
    if (path_token_is(&word, FILLERS) || (qualifies && next.kind == PATH_WORD))
        return true;
    TypedPoint name;
    if (point_name_read(word.text, word.size, &name) == word.size)
        return add(spelling, WRITTEN_AS_NAMES, point_spot(typed_point_on(name, 0)));
    PathLexer after_next = *line;
    path_token_next(&after_next);
    const bool is_two_letters = is_first && word.size == 1 && spelling->written->path.count == 0 &&
                                path_token_peek(after_next).kind == PATH_END;
    if (!is_two_letters) /* all of "D-R" is two moves, like "R-D" */
        join_hyphened(&word, line);
    const bool alone = is_first && next.kind != PATH_WORD;
    /* Where a path begins with a word of two letters alone, such as "DR", that is two moves. */
    const bool packs = alone && spelling->written->path.count == 0 && word.size == 2;
    Point step;
    if (packs && add_packed(spelling, path_token_span(&word)))
        return true;
    if (word_move(&word, &step))
        return add_move(spelling, step);
    return alone && add_packed(spelling, path_token_span(&word));
}

/* Whether a remark such as "(4 moves)", "cost: 4" or "in 4 steps" begins with this token. */
static bool opens_remark(const PathToken *token, PathLexer rest) {
    if (token->kind != PATH_OPEN && token->kind != PATH_WORD)
        return false;
    Point unused;
    const PathToken next = path_token_next(&rest);
    if (token->kind == PATH_OPEN && next.kind == PATH_WORD && next.is_label)
        return true;
    return next.kind == PATH_NUMBER && !next.is_label && next.text[next.size - 1] != '.' &&
           path_token_peek(rest).kind != PATH_NUMBER && !word_move(token, &unused) &&
           !path_token_is(token, FILLERS);
}

/* Whether a move comes later on the line. The "s" of "0.1 s" is none, nor is a label. */
static bool has_more_moves(PathLexer line) {
    PathTokenKind before = PATH_END;
    Point unused;
    for (PathToken token; !path_token_ends_line(token = path_token_next(&line));) {
        if (before != PATH_NUMBER && !token.is_label && word_move(&token, &unused))
            return true;
        before = token.kind;
    }
    return false;
}

/* Adds the moves or places on a line. It may have a number only to count the lines, as in "3. up"
 * or "Step 3: up", or in a remark that follows several moves. */
static bool add_line(Spelling *spelling, Span text) {
    const size_t count = spelling->written->path.count;
    PathLexer line = {.at = text.at, .end = text.end};
    bool has_words = false;
    for (PathToken token; (token = path_token_next(&line)).kind != PATH_END;) {
        if (spelling->written->path.count > count + 2 && opens_remark(&token, line))
            return !has_more_moves(line);
        if (token.kind == PATH_NUMBER && !token.is_label && token.text[token.size - 1] != '.')
            return false;
        if (token.kind == PATH_WORD &&
            (token.is_label || !add_word(spelling, token, &line, !has_words)))
            return false;
        if (token.kind == PATH_WORD)
            has_words = true;
    }
    if (!has_words && !add_arrows(spelling, text))
        spelling->written->path.count = count;
    return true;
}

bool words_gather(PathLexer *text, WrittenPath *written) {
    Spelling spelling = {.written = written};
    Span rest = {text->at, text->end}, line;
    /* A label has taken its JSON string with it. */
    if (text->string != NULL)
        rest = (Span){text->string, text->at};
    while (span_next_line(&rest, &line)) {
        const size_t count = written->path.count;
        const char *bracket = memchr(line.at, ']', span_size(line));
        if (bracket != NULL)
            line.end = bracket;
        if (!add_line(&spelling, line)) {
            written->path.count = count;
            break;
        }
        if (count == 0)
            written->line = text->line;
        if (text->string == NULL)
            *text = (PathLexer){.at = rest.at, .end = rest.end, .line = text->line + 1};
        if (bracket != NULL)
            break;
    }
    if (written->path.count == 0)
        written->notation = WRITTEN_AS_POINTS;
    return !spelling.out_of_memory;
}
