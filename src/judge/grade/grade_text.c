/* A program's grade, for people. */
#include "judge/grade/grade_text.h"

#include "base/escape.h"
#include "formats/save.h"
#include "judge/trace/diagnosis_text.h"

#include <string.h>

enum { COMPLAINT_LINES = 8, WIDEST_SHOWN = 76, TALLEST_SHOWN = 40 };

static void print_marks(FILE *out, const Marks *marks) {
    Phrase line = {""};
    if (isnan(marks->score))
        phrase_add(&line, "No score.");
    else
        phrase_add(&line, "Score: %g of 100", marks->score);
    const char *lead = "; it loses ";
    for (RubricLine i = 0; marks->forfeit == NULL && i < RUBRIC_COUNT; i++) {
        if (marks->credits[i] == CREDIT_LOST) {
            phrase_add(&line, "%s%s (%g)", lead, rubric_name(i), marks->worth[i]);
            lead = ", ";
        }
    }
    if (marks->forfeit != NULL)
        phrase_add(&line, ", since %s", marks->forfeit);
    if (!isnan(marks->score))
        phrase_add(&line, ".");
    if (marks->review != NULL)
        phrase_add(&line, " A person should look: %s.", marks->review);
    print_paragraph(out, line.text);
}

static void print_counts(FILE *out, const Grade *grade) {
    const Score *score = &grade->score;
    fprintf(out, "%s: passed %zu of %zu map%s\n", grade->exam->claim.spec.algorithm->title,
            score->passed, score->tried.all, plural(score->tried.all));
    const Causes causes = score_causes(score);
    for (size_t i = 0; i < causes.count; i++)
        fprintf(out, "  %4zu %s: it %s\n", score_count(score, causes.list[i]),
                cause_name(causes.list[i]), cause_meaning(causes.list[i]));
    if (score->undecided > 0)
        fprintf(out, "  %4zu undecided: what it prints shows neither a pass nor a fault\n",
                score->undecided);
    if (grade->skipped > 0)
        fprintf(out, "  %zu more were not tried, since it so often did not end\n", grade->skipped);
    print_paragraph(out, score_hint(score).text);
}

/* One pass shows what the verdict rests on, and the program's conventions. */
static void print_pass(FILE *out, const Grade *grade) {
    if (grade_ruling(grade) != RULING_CORRECT)
        return;
    fputs("On ", out);
    write_terminal(out, grade->score.fullest->map.name);
    fputs(", for one:\n", out);
    diagnosis_explain(out, &grade->score.fullest->diagnosis, true);
}

void grade_print_score(FILE *out, const Grade *grade) {
    print_counts(out, grade);
    print_marks(out, &grade->marks);
    print_pass(out, grade);
}

/* Whether every line of the text is short enough to show, and the text is not binary. */
static bool suits_terminal(Span text) {
    size_t count = 0;
    for (Span line; span_next_line(&text, &line); count++) {
        if (span_size(line) > WIDEST_SHOWN || span_has_nul(line))
            return false;
    }
    return count <= TALLEST_SHOWN;
}

/* Prints each line after a margin, with spaces for tabs. */
static void print_lines(FILE *out, const char *margin, Span rest) {
    for (Span line; span_next_line(&rest, &line);) {
        char text[COMPLAINT_SIZE];
        snprintf(text, sizeof text, "%.*s", (int)span_size(line), line.at);
        for (char *tab; (tab = strchr(text, '\t')) != NULL;)
            *tab = ' ';
        fputs(margin, out);
        write_terminal(out, text);
        putc('\n', out);
    }
}

/* Prints the map as the program read it, unless that file is binary or too large. */
static bool print_as_given(FILE *out, const MapShape *shape, const Map *map) {
    char *text = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&text, &size);
    if (memory == NULL)
        return false;
    shape_write(memory, shape, map);
    const bool suits = fclose(memory) == 0 && suits_terminal((Span){text, text + size});
    if (suits && shape->corner_to_corner)
        fputs("from the top left to the bottom right:\n", out);
    if (suits)
        print_lines(out, "", (Span){text, text + size});
    free(text);
    return suits;
}

static void print_map(FILE *out, const MapShape *shape, const Map *map) {
    /* A vertex file is a list of cells, which shows nothing. */
    if (shape->pattern != NULL && map->format != MAP_VERTEX && print_as_given(out, shape, map))
        return;
    const int32_t origin = map_origin(map);
    if (map->format == MAP_VERTEX)
        fprintf(out, "from vertex %d,%d to vertex %d,%d, where 1,1 is the top left corner:\n",
                map->start.x + origin, map->start.y + origin, map->goal.x + origin,
                map->goal.y + origin);
    if (map->walls.width > WIDEST_SHOWN || map->walls.height > TALLEST_SHOWN) {
        fputs("(too large to show here)\n", out);
        return;
    }
    Notice unused;
    if (map->format != MAP_VERTEX)
        map_write(out, map, MAP_ASCII, &unused);
    for (Point at = {0, 0}; map->format == MAP_VERTEX && at.y < map->walls.height; at.y++) {
        for (at.x = 0; at.x < map->walls.width; at.x++)
            putc(grid_blocked(&map->walls, at) ? '#' : '.', out);
        putc('\n', out);
    }
}

void grade_print_complaint(FILE *out, const char *title, const char *complaint) {
    Span before = span_trim(span_of(complaint)), line;
    const char *end = before.end, *first = end;
    if (span_empty(before))
        return;
    for (int i = 0; i < COMPLAINT_LINES && span_last_line(&before, &line); i++)
        first = line.at;
    fprintf(out, "  %s:\n", title);
    print_lines(out, "  | ", (Span){first, end});
}

/* Names the options, of those not yet given, that get a map into a program. */
static Phrase ways_in(const Exam *exam) {
    Phrase ways = {""};
    if (exam->shape.pattern == NULL)
        phrase_add(&ways, "If it reads maps in another format, give one of them to --like. ");
    if (!exam->shape.fixed_size)
        phrase_add(&ways, "If it has their size built in, add --fixed-size. ");
    if (exam->invocation.map_name == NULL)
        phrase_add(&ways, "If it opens a file by a name of its own, give that to --as. ");
    if (exam->invocation.input == NULL)
        phrase_add(&ways, "If it asks questions, answer them with --input.");
    return ways;
}

/* Prints the map and what is wrong with the run on it, or what keeps it from being decided. */
static void print_attempt(FILE *out, const Grade *grade, const Attempt *attempt) {
    print_map(out, &grade->exam->shape, &attempt->map);
    putc('\n', out);
    if (attempt->causes.count > 0)
        causes_print(out, &attempt->causes, ", ");
    else
        fputs(ruling_name(attempt->ruling), out);
    putc('\n', out);
    const Phrase mishap = attempt_mishap(attempt);
    print_paragraph(out, mishap.text);
    if (attempt->output_is_faulty || attempt->ruling == RULING_UNDECIDED)
        diagnosis_explain(out, &attempt->diagnosis, true);
    if (mishap.text[0] == '\0' && !causes_have(&attempt->causes, CAUSE_UNREADABLE))
        return;
    grade_print_complaint(out, "The end of its standard error", attempt->run.complaint);
    if (grade->score.searched == 0 && grade->exam->invocation.submission == NULL)
        print_paragraph(out, ways_in(grade->exam).text);
}

static void print_doubt(FILE *out, const Grade *grade) {
    const Attempt *doubt = grade->score.doubt;
    fprintf(out, "\nThe smallest undecided run is on %dx%d cells (", doubt->map.walls.width,
            doubt->map.walls.height);
    write_terminal(out, doubt->map.name);
    fputs("):\n\n", out);
    print_attempt(out, grade, doubt);
}

static void print_failure(FILE *out, const Grade *grade) {
    const Map *map = &grade->smallest->map;
    fprintf(out, "\nThe smallest failure found is on %dx%d cells (", map->walls.width,
            map->walls.height);
    write_terminal(out, map->name);
    fprintf(out, ", after %zu more run%s):\n\n", grade->shrinking_runs,
            plural(grade->shrinking_runs));
    print_attempt(out, grade, grade->smallest);
}

/* Output that cannot be read cannot be played either. */
static void print_replay(FILE *out, const Grade *grade) {
    if (grade->replay.text[0] == '\0' ||
        causes_have(&grade->smallest->diagnosis.causes, CAUSE_UNREADABLE))
        return;
    if (grade->smallest->output_is_faulty)
        fputs("\nTo watch it, and jump to the fault with d:\n  ", out);
    else
        fputs("\nTo watch it:\n  ", out);
    write_terminal(out, grade->replay.text);
    putc('\n', out);
}

static void print_examples(FILE *out, const Grade *grade) {
    const Score *score = &grade->score;
    if (grade->smallest == NULL)
        return;
    if (score->failed > 0)
        print_failure(out, grade);
    else
        print_doubt(out, grade);
    print_replay(out, grade);
    if (score->failed > 0 && score->undecided > 0)
        print_doubt(out, grade);
}

void grade_print_smallest(FILE *out, const Grade *grade) {
    print_examples(out, grade);
    if (grade->smallest != NULL && grade->replay.text[0] == '\0')
        fputs("\nWith -o DIR, the map and the program's output are saved for a replay.\n", out);
}

Phrase grade_remark(const Grade *grade, RubricLine line) {
    const Marks *marks = &grade->marks;
    const Cause cause = marks->lost_to[line];
    Phrase remark = {""};
    if (marks->credits[line] == CREDIT_UNKNOWN)
        phrase_add(&remark, "Not scored: its output does not show this.");
    else if (marks->credits[line] == CREDIT_LOST && marks->forfeit != NULL)
        phrase_add(&remark, "Lost, since %s.", marks->forfeit);
    else if (marks->credits[line] == CREDIT_LOST)
        phrase_add(&remark, "Lost to %s: it %s.", cause_name(cause), cause_meaning(cause));
    return remark;
}

static void print_rubric(FILE *out, const Marks *marks) {
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        Phrase points = {""};
        if (marks->credits[line] == CREDIT_ABSENT)
            continue;
        if (marks->credits[line] == CREDIT_UNKNOWN)
            phrase_add(&points, "not scored");
        else
            phrase_add(&points, "%g of %g", marks_points(marks, line), marks->worth[line]);
        fprintf(out, "  %-8s %14s  %s\n", rubric_name(line), points.text, rubric_meaning(line));
    }
}

void grade_print_feedback(FILE *out, const Grade *grade) {
    if (grade->exam->invocation.submission != NULL) {
        write_terminal(out, grade->exam->invocation.submission);
        fputs("\n\n", out);
    }
    print_marks(out, &grade->marks);
    putc('\n', out);
    print_rubric(out, &grade->marks);
    putc('\n', out);
    if (grade->hindrance != HINDRANCE_NONE) {
        print_paragraph(out, grade->reason.text);
        grade_print_complaint(out, "The end of what it printed", grade->build_log);
        return;
    }
    print_counts(out, grade);
    print_pass(out, grade);
    print_examples(out, grade);
}
