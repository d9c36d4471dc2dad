/* A program's grade, for people and for scripts. */
#include "judge/grade/grade_text.h"

#include "base/escape.h"
#include "formats/save.h"
#include "judge/trace/diagnosis_text.h"

#include <string.h>

enum { COMPLAINT_LINES = 8, WIDEST_SHOWN = 76, TALLEST_SHOWN = 40 };

static Phrase command_of(const Exam *exam) {
    Phrase words = {""}, command = {""};
    for (size_t i = 0; i < exam->word_count; i++)
        phrase_add_argument(&words, exam->words[i]);
    phrase_add(&command, "%s", words.text + 1);
    return command;
}

void grade_print_score(FILE *out, const Grade *grade) {
    const Score *score = grade->score;
    const size_t tried = score_tried(score);
    fprintf(out, "%s: passed %zu of %zu map%s\n", grade->exam->claim.spec.algorithm->title,
            score->passed, tried, plural(tried));
    const Causes causes = score_causes(score);
    for (size_t i = 0; i < causes.count; i++)
        fprintf(out, "  %4zu %s: it %s\n", score_count(score, causes.list[i]),
                cause_name(causes.list[i]), cause_meaning(causes.list[i]));
    if (score->undecided > 0)
        fprintf(out, "  %4zu undecided: what it prints shows neither a pass nor a fault\n",
                score->undecided);
    if (grade->skipped > 0)
        fprintf(out, "  %zu more were not tried, since it so often did not end\n", grade->skipped);
    if (score_ruling(score) == RULING_CORRECT) {
        fputs("On ", out);
        write_terminal(out, score->fullest->map.name);
        fputs(", for one:\n", out);
        diagnosis_explain(out, &score->fullest->diagnosis, true);
    }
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
static bool print_as_given(FILE *out, const Shape *shape, const Map *map) {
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

static void print_map(FILE *out, const Shape *shape, const Map *map) {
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

static void print_complaint(FILE *out, const char *complaint) {
    Span before = span_trim(span_of(complaint)), line;
    const char *end = before.end, *first = end;
    if (span_empty(before))
        return;
    for (int i = 0; i < COMPLAINT_LINES && span_last_line(&before, &line); i++)
        first = line.at;
    fputs("  The end of its standard error:\n", out);
    print_lines(out, "  | ", (Span){first, end});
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
    print_complaint(out, attempt->run.complaint);
    if (grade->exam->shape.pattern == NULL && grade->score->searched == 0)
        print_paragraph(out, "If it reads maps in another format, give one of them to --like.");
}

static void print_doubt(FILE *out, const Grade *grade) {
    const Attempt *doubt = grade->score->doubt;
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

static void print_replay(FILE *out, const Grade *grade) {
    if (grade->replay.text[0] == '\0') {
        fputs("\nWith -o DIR, this map and the program's output are saved for a replay.\n", out);
        return;
    }
    if (causes_have(&grade->smallest->causes, CAUSE_UNREADABLE))
        return;
    if (grade->smallest->ruling == RULING_FAULTY)
        fputs("\nTo watch it, and jump to the fault with d:\n  ", out);
    else
        fputs("\nTo watch it:\n  ", out);
    write_terminal(out, grade->replay.text);
    putc('\n', out);
}

void grade_print_smallest(FILE *out, const Grade *grade) {
    const Score *score = grade->score;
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

/* Adds the fields that describe one run, which are empty if there is none. */
static void record_run(Record *record, const Attempt *attempt) {
    double width = NAN, height = NAN, line = NAN;
    Phrase message = {""};
    const char *complaint = "";
    if (attempt != NULL) {
        width = attempt->map.walls.width;
        height = attempt->map.walls.height;
        message = attempt_mishap(attempt);
        if (attempt->ruling != RULING_CORRECT)
            complaint = attempt->run.complaint;
    }
    if (attempt != NULL && (attempt->output_is_faulty || attempt->ruling == RULING_UNDECIDED)) {
        const Diagnosis *diagnosis = &attempt->diagnosis;
        phrase_add(&message, "%s%s", message.text[0] != '\0' ? "; " : "",
                   diagnosis->plain.finding.message);
        if (diagnosis->plain.finding.line > 0)
            line = (double)diagnosis->plain.finding.line;
    }
    record_real(record, "width", width);
    record_real(record, "height", height);
    record_real(record, "line", line);
    record_text(record, "message", message.text);
    record_text(record, "stderr", complaint);
}

void attempt_record(Record *record, const Attempt *attempt) {
    record_text(record, "map", attempt->map.name);
    record_flag(record, "correct", attempt->ruling == RULING_CORRECT);
    causes_record(record, &attempt->causes);
    record_run(record, attempt);
    record_real(record, "seconds", attempt->run.seconds);
    record_text(record, "verdict", ruling_name(attempt->ruling));
}

void grade_record(Record *record, const Grade *grade) {
    Causes causes = score_causes(grade->score);
    if (grade->score->unreadable > 0)
        causes_add(&causes, CAUSE_UNREADABLE);
    char spec[SPEC_TEXT_SIZE];
    spec_format(&grade->exam->claim.spec, spec);
    record_text(record, "program", command_of(grade->exam).text);
    record_text(record, "spec", spec);
    record_count(record, "passed", grade->score->passed);
    record_count(record, "failed", grade->score->failed);
    record_count(record, "skipped", grade->skipped);
    causes_record(record, &causes);
    record_run(record, grade->smallest);
    record_text(record, "replay", grade->replay.text);
    record_count(record, "undecided", grade->score->undecided);
    record_text(record, "verdict", ruling_name(score_ruling(grade->score)));
}
