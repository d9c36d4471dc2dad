/* A program's grade, for scripts. */
#include "judge/grade/grade_record.h"

#include "base/escape.h"
#include "judge/grade/grade_text.h"

#include <stdlib.h>

/* Adds the fields that describe one run. If there is none, they hold just the two texts given. */
static void record_run(Record *record, const Attempt *attempt, const char *reason,
                       const char *complaint) {
    double width = NAN, height = NAN, line = NAN;
    Phrase message = {""};
    phrase_add(&message, "%s", reason);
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

void attempt_record(FILE *out, RecordStyle style, const Attempt *attempt) {
    Record record = record_begin(out, style);
    record_text(&record, "map", attempt->map.name);
    record_flag(&record, "correct", attempt->ruling == RULING_CORRECT);
    causes_record(&record, &attempt->causes);
    record_run(&record, attempt, "", "");
    record_real(&record, "seconds", attempt->run.seconds);
    record_text(&record, "verdict", ruling_name(attempt->ruling));
    record_end(&record);
}

static void record_marks(Record *record, const Marks *marks) {
    record_real(record, "score", marks->score);
    record_text(record, "review", marks->review != NULL ? marks->review : "");
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++)
        record_real(record, rubric_name(line), marks_points(marks, line));
}

/* In a class, what a teacher looks for comes first. Otherwise it follows the older columns. */
void grade_record(FILE *out, RecordStyle style, const Grade *grade) {
    const Invocation *invocation = &grade->exam->invocation;
    const Score *score = &grade->score;
    Causes causes = grade_causes(grade);
    if (score->unreadable > 0)
        causes_add(&causes, CAUSE_UNREADABLE);
    char spec[SPEC_TEXT_SIZE];
    spec_format(&grade->exam->claim.spec, spec);

    Record record = record_begin(out, style);
    if (invocation->submission != NULL) {
        record_text(&record, "submission", invocation->submission);
        record_marks(&record, &grade->marks);
    }
    record_text(&record, "program", invocation_text(invocation).text);
    record_text(&record, "spec", spec);
    record_count(&record, "passed", score->passed);
    record_count(&record, "failed", score->failed);
    record_count(&record, "skipped", grade->skipped);
    causes_record(&record, &causes);
    record_run(&record, grade->smallest, grade->reason.text, grade->build_log);
    record_text(&record, "replay", grade->replay.text);
    record_count(&record, "undecided", score->undecided);
    record_text(&record, "verdict", ruling_name(grade_ruling(grade)));
    record_text(&record, "hint", score_hint(score).text);
    if (invocation->submission == NULL)
        record_marks(&record, &grade->marks);
    record_end(&record);
}

/* A line that is not scored is worth 0 of 0. */
static void write_test(FILE *out, const Grade *grade, RubricLine line) {
    const double points = marks_points(&grade->marks, line);
    Phrase name = {""};
    phrase_add(&name, "%s: the program %s", rubric_name(line), rubric_meaning(line));
    fprintf(out, "{\"score\":%g,\"max_score\":%g,\"name\":", isnan(points) ? 0 : points,
            grade->marks.worth[line]);
    write_json(out, name.text);
    fputs(",\"output\":", out);
    write_json(out, grade_remark(grade, line).text);
    putc('}', out);
}

static void write_tests(FILE *out, const Grade *grade) {
    const char *separator = "";
    putc('[', out);
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (grade->marks.credits[line] == CREDIT_ABSENT)
            continue;
        fputs(separator, out);
        write_test(out, grade, line);
        separator = ",";
    }
    putc(']', out);
}

static void write_extra_data(FILE *out, const Grade *grade) {
    fprintf(out, "{\"verdict\":\"%s\",\"review\":", ruling_name(grade_ruling(grade)));
    write_json(out, grade->marks.review != NULL ? grade->marks.review : "");
    if (grade->exam->invocation.submission != NULL) {
        fputs(",\"submission\":", out);
        write_json(out, grade->exam->invocation.submission);
    }
    putc('}', out);
}

/* Gradescope insists on a score, so a program that has none gets 0 until a person has looked. */
bool grade_write_gradescope(FILE *out, const Grade *grade) {
    char *feedback = NULL;
    size_t size = 0;
    FILE *memory = open_memstream(&feedback, &size);
    if (memory == NULL)
        return false;
    if (isnan(grade->marks.score))
        fputs("The 0 shown here is no grade: it only holds the place for one.\n\n", memory);
    grade_print_feedback(memory, grade);
    const bool ok = fclose(memory) == 0;
    if (ok) {
        Record record = record_begin(out, RECORD_JSON);
        record_real(&record, "score", isnan(grade->marks.score) ? 0 : grade->marks.score);
        record_text(&record, "output", feedback);
        record_text(&record, "output_format", "text");
        record_field(&record, "extra_data");
        write_extra_data(out, grade);
        record_field(&record, "tests");
        write_tests(out, grade);
        record_end(&record);
    }
    free(feedback);
    return ok;
}
