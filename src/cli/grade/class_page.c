/* A class's results as one HTML page, which loads nothing and runs nothing. */
#include "cli/grade/class_page.h"

#include "base/escape.h"
#include "formats/text/span.h"

#include <string.h>

static const char STYLE_SHEET[] =
    "body{margin:0 auto;padding:1.5rem 1rem 4rem;max-width:62rem;color:#1a1a1a;background:#fff;"
    "font:1rem/1.5 system-ui,'Segoe UI',Roboto,Helvetica,Arial,sans-serif}\n"
    "h1{font-size:1.8rem;line-height:1.2}h2{font-size:1.25rem;margin:2.5rem 0 .5rem}\n"
    "a{color:#005f96}code{font-family:monospace,monospace}\n"
    ".finding{padding:.5rem .8rem;background:#eef5fa;border-left:3px solid #0072b2}\n"
    ".note{font-size:.85rem;color:#595959}.table{overflow-x:auto}\n"
    "table{width:100%;border-collapse:collapse;font-size:.875rem;line-height:1.3;"
    "font-variant-numeric:tabular-nums}\n"
    "th,td{padding:.3rem .5rem;text-align:left;vertical-align:top;border-bottom:1px solid "
    "#e4e4e4}\n"
    "thead th{border-bottom:1px solid #1a1a1a}tbody th{font-weight:400;overflow-wrap:anywhere}\n"
    ".number{text-align:right;white-space:nowrap}.word{white-space:nowrap}\n"
    ".lost{color:#a33d00;background:#fdeee4;font-weight:600}.review{background:#fff6d6}\n"
    ".bar{width:25%}.bar i{display:block;height:.7rem;margin-top:.2rem;background:#0072b2}\n";

static const char TABLE_BEGIN[] = "<div class='table'><table>\n<thead><tr>";
static const char TABLE_BODY[] = "</tr></thead>\n<tbody>\n";
static const char TABLE_END[] = "</tbody></table></div>\n";

Phrase class_page_folder_name(const char *submission) {
    const bool is_taken =
        strcmp(submission, CLASS_INDEX) == 0 || strcmp(submission, CLASS_GRADES) == 0;
    Phrase name = {""};
    phrase_add(&name, "%s%s", submission, is_taken ? ".feedback" : "");
    return name;
}

/* Writes a name as one step of a link, so that no name can be taken for a scheme or a query. */
static void write_link_step(FILE *out, const char *name) {
    for (; *name != '\0'; name++) {
        if (char_is_letter(*name) || char_is_digit(*name) || char_in(*name, "-._"))
            putc(*name, out);
        else
            fprintf(out, "%%%02X", (unsigned)(unsigned char)*name);
    }
}

static void write_text_cell(FILE *out, const char *kind, const char *text) {
    fprintf(out, "<td class='%s'>", kind);
    write_xml(out, text);
    fputs("</td>", out);
}

static void write_number_cell(FILE *out, const char *kind, double value) {
    if (isnan(value))
        fprintf(out, "<td class='%s'>&#8211;</td>", kind);
    else
        fprintf(out, "<td class='%s'>%g</td>", kind, value);
}

/* Writes a count of submissions, and its share of the class as a bar. */
static void write_share_cells(FILE *out, size_t count, const Cohort *cohort) {
    fprintf(out, "<td class='number'>%zu</td><td class='bar'><i style='width:%.1f%%'></i></td>",
            count, 100 * (double)count / (double)cohort->count);
}

static void write_mistakes(FILE *out, const Cohort *cohort, const CohortSummary *summary) {
    fputs("<h2>The commonest mistakes</h2>\n", out);
    if (summary->mistake_count == 0) {
        fputs("<p>No fault was found.</p>\n", out);
        return;
    }
    fprintf(out,
            "%s<th>Cause</th><th>The program</th><th class='number'>Submissions</th><th></th>%s",
            TABLE_BEGIN, TABLE_BODY);
    for (size_t i = 0; i < summary->mistake_count; i++) {
        const Mistake *mistake = &summary->mistakes[i];
        fputs("<tr>", out);
        write_text_cell(out, "word", cause_name(mistake->cause));
        write_text_cell(out, "", cause_meaning(mistake->cause));
        write_share_cells(out, mistake->count, cohort);
        fputs("</tr>\n", out);
    }
    fputs(TABLE_END, out);
}

static size_t count_losers(const Cohort *cohort, RubricLine line) {
    size_t count = 0;
    for (size_t i = 0; i < cohort->count; i++) {
        if (cohort->list[i].marks.credits[line] == CREDIT_LOST)
            count++;
    }
    return count;
}

static void write_rubric(FILE *out, const Cohort *cohort, const Marks *scale) {
    fprintf(out,
            "<h2>The rubric</h2>\n%s<th>Line</th><th>The program</th><th class='number'>Points</th>"
            "<th class='number'>Lost by</th><th></th>%s",
            TABLE_BEGIN, TABLE_BODY);
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (scale->credits[line] == CREDIT_ABSENT)
            continue;
        fputs("<tr>", out);
        write_text_cell(out, "word", rubric_name(line));
        write_text_cell(out, "", rubric_meaning(line));
        write_number_cell(out, "number", scale->worth[line]);
        write_share_cells(out, count_losers(cohort, line), cohort);
        fputs("</tr>\n", out);
    }
    fputs(TABLE_END, out);
}

static void write_submission(FILE *out, const Submission *submission, const Marks *scale) {
    const Marks *marks = &submission->marks;
    fprintf(out, "<tr%s><th scope='row'><a href='./",
            marks->review != NULL ? " class='review'" : "");
    write_link_step(out, class_page_folder_name(submission->name).text);
    fputs("/" CLASS_FEEDBACK "'>", out);
    write_xml(out, submission->name);
    fputs("</a></th>", out);
    write_number_cell(out, "number", marks->score);
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (scale->credits[line] != CREDIT_ABSENT)
            write_number_cell(out, marks->credits[line] == CREDIT_LOST ? "number lost" : "number",
                              marks_points(marks, line));
    }
    fprintf(out, "<td class='number'>%zu/%zu</td>", submission->passed, submission->tried);
    write_text_cell(out, "", submission_remark(submission).text);
    fputs("</tr>\n", out);
}

static void write_submissions(FILE *out, const Cohort *cohort, const Marks *scale) {
    fprintf(out, "<h2>The submissions</h2>\n%s<th>Name</th><th class='number'>Score</th>",
            TABLE_BEGIN);
    for (RubricLine line = 0; line < RUBRIC_COUNT; line++) {
        if (scale->credits[line] != CREDIT_ABSENT)
            fprintf(out, "<th class='number'>%s</th>", rubric_name(line));
    }
    fprintf(out, "<th class='number'>Passed</th><th>Found</th>%s", TABLE_BODY);
    for (size_t i = 0; i < cohort->count; i++)
        write_submission(out, &cohort->list[i], scale);
    fputs(TABLE_END, out);
}

void class_page_write(FILE *out, const Cohort *cohort, const Exam *exam, const Rubric *rubric) {
    const CohortSummary summary = cohort_summary(cohort);
    /* A program that loses every line shows which lines there are, and what each is worth. */
    const Marks scale = marks_without_runs(rubric, true);
    const char *title = exam->claim.spec.algorithm->title;
    char spec[SPEC_TEXT_SIZE];
    spec_format(&exam->claim.spec, spec);
    fprintf(out,
            "<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
            "<meta name='viewport' content='width=device-width,initial-scale=1'>\n"
            "<title>Grades for %s</title>\n<style>\n%s</style>\n</head>\n<body>\n"
            "<h1>Grades for %s</h1>\n<p class='finding'>%s</p>\n",
            title, STYLE_SHEET, title, cohort_headline(cohort, &summary).text);
    fputs("<p class='note'>Each was run as <code>", out);
    write_xml(out, invocation_text(&exam->invocation).text);
    fprintf(out,
            "</code> and judged as <code>%s</code>. A name leads to its feedback, and "
            "<a href='" CLASS_GRADES "'>" CLASS_GRADES "</a> has the numbers.</p>\n",
            spec);
    write_mistakes(out, cohort, &summary);
    write_rubric(out, cohort, &scale);
    write_submissions(out, cohort, &scale);
    fputs("</body>\n</html>\n", out);
}
