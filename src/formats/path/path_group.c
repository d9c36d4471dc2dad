/* The numbers inside one pair of brackets, or on one line, and the points that they make. */
#include "formats/path/path_group.h"

static const char X_NAMES[] = "x|col|column|c";
static const char Y_NAMES[] = "y|row|r";

typedef struct {
    size_t count; /* of bare numbers */
    bool has_words, has_x, has_y;
    bool in_pairs; /* one mark within each pair and another between them, as in "1,2 3,4" */
    Spot named;
} Survey;

/* A label names the number after it, as in "g=3", unless it heads a pair, as in "next: 3 4". */
static bool take_named(const PathToken *label, PathLexer *text, Survey *survey) {
    PathLexer rest = *text;
    const PathToken value = path_token_skip_lines(&rest);
    if (label->kind != PATH_WORD || value.kind != PATH_NUMBER ||
        path_token_peek(rest).kind == PATH_NUMBER)
        return false;
    if (path_token_is(label, X_NAMES)) {
        survey->has_x = true;
        survey->named.x = value.number;
    } else if (path_token_is(label, Y_NAMES)) {
        survey->has_y = true;
        survey->named.y = value.number;
    }
    *text = rest;
    return true;
}

/* The next number that is neither named nor a label itself, as the 2 in "Step 2: 3 4" is. */
static PathToken next_bare(PathLexer *text, Survey *survey) {
    for (;;) {
        const PathToken token = path_token_skip_lines(text);
        if (token.kind == PATH_END || (token.kind == PATH_NUMBER && !token.is_label))
            return token;
        if (!token.is_label)
            survey->has_words |= token.kind == PATH_WORD;
        else if (!take_named(&token, text, survey) && survey->count == 0)
            survey->has_words = false;
    }
}

static Survey survey_of(PathLexer text) {
    Survey survey = {.in_pairs = true};
    char within = 0;
    for (PathToken token; (token = next_bare(&text, &survey)).kind != PATH_END; survey.count++) {
        if (survey.count == 1)
            within = token.separator;
        if (survey.count > 1)
            survey.in_pairs &= (token.separator == within) == (survey.count % 2 == 1);
    }
    return survey;
}

static GroupKind add_point(Path *path, Spot spot) {
    return path_add(path, spot) ? GROUP_POINTS : GROUP_NO_MEMORY;
}

static GroupKind add_pairs(PathLexer text, Path *path) {
    Survey unused = {0};
    for (PathToken x; (x = next_bare(&text, &unused)).kind != PATH_END;) {
        if (!path_add(path, (Spot){x.number, next_bare(&text, &unused).number}))
            return GROUP_NO_MEMORY;
    }
    return GROUP_POINTS;
}

/* The other columns may hold words. */
static bool read_row(PathLexer text, PathColumns columns, Spot *spot) {
    PathToken x = {0}, y = {0};
    size_t count = 0;
    for (PathToken token; (token = path_token_next(&text)).kind != PATH_END; count++) {
        if (count == columns.x)
            x = token;
        if (count == columns.y)
            y = token;
    }
    *spot = (Spot){x.number, y.number};
    return count == columns.count && x.kind == PATH_NUMBER && y.kind == PATH_NUMBER;
}

GroupKind group_read(PathLexer text, PathColumns columns, Path *path) {
    Spot spot;
    if (columns.count > 0 && read_row(text, columns, &spot))
        return add_point(path, spot);
    const Survey survey = survey_of(text);
    if (survey.has_x && survey.has_y)
        return add_point(path, survey.named);
    if (survey.count == 0)
        return survey.has_x || survey.has_y ? GROUP_NOTE : GROUP_NO_NUMBERS;
    if (survey.has_words || survey.count == 1)
        return GROUP_NOTE;
    if (columns.count > 0 || survey.count % 2 == 1 || !survey.in_pairs)
        return GROUP_UNPAIRED;
    return add_pairs(text, path);
}

PathColumns group_columns(PathLexer line) {
    PathColumns columns = {0};
    size_t xs = 0, ys = 0;
    PathToken token;
    for (; (token = path_token_next(&line)).kind == PATH_WORD && !token.is_label; columns.count++) {
        if (path_token_is(&token, X_NAMES) && xs++ == 0)
            columns.x = columns.count;
        if (path_token_is(&token, Y_NAMES) && ys++ == 0)
            columns.y = columns.count;
    }
    return token.kind == PATH_END && xs == 1 && ys == 1 ? columns : (PathColumns){0};
}
