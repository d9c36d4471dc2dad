/* A program's grade, for people and for scripts. */
#include "judge/grade/grade_text.h"

#include "base/escape.h"
#include "formats/save.h"
#include "judge/trace/diagnosis_text.h"

#include <string.h>

enum { COMPLAINT_LINES = 8, WIDEST_SHOWN = 76, TALLEST_SHOWN = 40 };

static Phrase command_of(const Program *program) {
    Phrase words = {""}, command = {""};
    for (size_t i = 0; i < program->word_count; i++)
        phrase_add_argument(&words, program->words[i]);
    phrase_add(&command, "%s", words.text + 1);
    return command;
}

void grade_print_score(FILE *out, const Grade *grade) {
    const Score *score = grade->score;
    const size_t tried = score->passed + score->failed;
    fprintf(out, "%s: passed %zu of %zu map%s\n", grade->exam->claim.spec.algorithm->title,
            score->passed, tried, plural(tried));
    const Causes causes = score_causes(score);
    for (size_t i = 0; i < causes.count; i++)
        fprintf(out, "  %4zu %s: it %s\n", score_count(score, causes.list[i]),
                cause_name(causes.list[i]), cause_meaning(causes.list[i]));
    if (grade->skipped > 0)
        fprintf(out, "  %zu more were not tried, since it so often did not end\n", grade->skipped);
    if (score->failed == 0 && score->fullest != NULL) {
        fputs("On ", out);
        write_terminal(out, score->fullest->map.name);
        fputs(", for one:\n", out);
        diagnosis_explain(out, &score->fullest->diagnosis, true);
    }
}

static void print_map(FILE *out, const Map *map) {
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
    for (Span rest = {first, end}; span_next_line(&rest, &line);) {
        char text[COMPLAINT_SIZE];
        snprintf(text, sizeof text, "%.*s", (int)span_size(line), line.at);
        for (char *tab; (tab = strchr(text, '\t')) != NULL;)
            *tab = ' ';
        fputs("  | ", out);
        write_terminal(out, text);
        putc('\n', out);
    }
}

void grade_print_smallest(FILE *out, const Grade *grade) {
    const Attempt *attempt = grade->smallest;
    const Map *map = &attempt->map;
    fprintf(out, "\nThe smallest failure found is on %dx%d cells (", map->walls.width,
            map->walls.height);
    write_terminal(out, map->name);
    fprintf(out, ", after %zu more run%s):\n\n", grade->shrinking_runs,
            plural(grade->shrinking_runs));
    print_map(out, map);
    putc('\n', out);
    causes_print(out, &attempt->causes, ", ");
    putc('\n', out);
    const Phrase mishap = attempt_mishap(attempt);
    const bool is_mute = mishap.text[0] != '\0' || attempt->causes.list[0] == CAUSE_UNREADABLE;
    print_paragraph(out, mishap.text);
    if (attempt->output_is_faulty)
        diagnosis_explain(out, &attempt->diagnosis, true);
    if (is_mute)
        print_complaint(out, attempt->run.complaint);
    if (is_mute && grade->exam->shape.pattern == NULL && grade->score->searched == 0)
        print_paragraph(out, "If it reads maps in another format, give one of them to --like.");
    if (grade->replay.text[0] == '\0') {
        fputs("\nWith -o DIR, this map and the program's output are saved for a replay.\n", out);
        return;
    }
    fputs("\nTo watch it, and jump to the fault with d:\n  ", out);
    write_terminal(out, grade->replay.text);
    putc('\n', out);
}

static void record_verdict(Record *record, const Attempt *attempt) {
    const bool faulty = attempt != NULL && attempt->output_is_faulty;
    const Finding *finding = faulty ? &attempt->diagnosis.plain.finding : NULL;
    Phrase message = attempt != NULL ? attempt_mishap(attempt) : (Phrase){""};
    if (faulty)
        phrase_add(&message, "%s%s", message.text[0] != '\0' ? "; " : "", finding->message);
    record_real(record, "width", attempt != NULL ? (double)attempt->map.walls.width : NAN);
    record_real(record, "height", attempt != NULL ? (double)attempt->map.walls.height : NAN);
    record_real(record, "line", faulty && finding->line > 0 ? (double)finding->line : NAN);
    record_text(record, "message", message.text);
    record_text(record, "stderr",
                attempt != NULL && attempt->causes.count > 0 ? attempt->run.complaint : "");
}

void attempt_record(Record *record, const Attempt *attempt) {
    record_text(record, "map", attempt->map.name);
    record_flag(record, "correct", attempt->causes.count == 0);
    causes_record(record, &attempt->causes);
    record_verdict(record, attempt);
    record_real(record, "seconds", attempt->run.seconds);
}

void grade_record(Record *record, const Grade *grade) {
    const Causes causes = score_causes(grade->score);
    char spec[SPEC_TEXT_SIZE];
    spec_format(&grade->exam->claim.spec, spec);
    record_text(record, "program", command_of(&grade->exam->program).text);
    record_text(record, "spec", spec);
    record_count(record, "passed", grade->score->passed);
    record_count(record, "failed", grade->score->failed);
    record_count(record, "skipped", grade->skipped);
    causes_record(record, &causes);
    record_verdict(record, grade->smallest);
    record_text(record, "replay", grade->replay.text);
}
