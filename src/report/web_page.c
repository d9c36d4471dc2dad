/* A whole report as one web page. The names of studies and experiments are safe in any attribute.
 */
#include "report/web_page.h"

#include "report/explain/explanation.h"
#include "report/study_page.h"

#include <string.h>

typedef struct {
    Page page;
    const Report *report;
    bool one_command; /* made every study, so it is given once, at the top */
} Web;

/* Returns the report's studies in turn, with the memory experiment last, and then NULL. */
static const Study *study_at(const Report *report, size_t index) {
    if (index < report->count)
        return &report->comparisons[index]->study;
    return index == report->count && report->has_memory ? &report->memory.study : NULL;
}

/* The first study of an experiment, or NULL. */
static const Study *first_of(const Report *report, const char *experiment) {
    for (size_t i = 0; study_at(report, i) != NULL; i++) {
        if (strcmp(study_at(report, i)->experiment, experiment) == 0)
            return study_at(report, i);
    }
    return NULL;
}

static size_t answered_in(const Report *report, const Handout *handout) {
    size_t count = 0;
    for (size_t i = 0; i < handout->count; i++) {
        if (first_of(report, handout->explanations[i].experiment) != NULL)
            count++;
    }
    return count;
}

static void put_contents(const Web *web) {
    FILE *out = web->page.out;
    size_t answered = 0;
    for (size_t i = 0; handout_at(i) != NULL; i++)
        answered += answered_in(web->report, handout_at(i));
    if (answered < 2)
        return;
    fputs("<nav>\n", out);
    for (size_t i = 0; handout_at(i) != NULL; i++) {
        const Handout *handout = handout_at(i);
        if (answered_in(web->report, handout) == 0)
            continue;
        fprintf(out, "<p>%s</p>\n<ul>\n", handout->title);
        for (size_t j = 0; j < handout->count; j++) {
            const Study *study = first_of(web->report, handout->explanations[j].experiment);
            if (study != NULL)
                fprintf(out, "<li><span>%s</span> <a href='#%s'>%s</a></li>\n",
                        handout->explanations[j].part, study->experiment, study->title);
        }
        fputs("</ul>\n", out);
    }
    fputs("</nav>\n", out);
}

static void put_links(const Web *web, const Study *study, bool has_rows) {
    static const char *const files[][2] = {{"-rows.csv", "every run (CSV)"},
                                           {".csv", "summary (CSV)"},
                                           {".json", "JSON"},
                                           {PLOT_ENDING, "plot (SVG)"},
                                           {".tex", "LaTeX"},
                                           {".md", "Markdown"},
                                           {".txt", "text"}};
    if (!web->page.beside_files)
        return;
    fputs("<p class='note files'>Files:", web->page.out);
    for (size_t i = has_rows ? 0 : 1; i < COUNT_OF(files); i++)
        fprintf(web->page.out, " <a href='%s%s'>%s</a>%s", study->name, files[i][0], files[i][1],
                i + 1 < COUNT_OF(files) ? "," : "</p>\n");
}

/* Returns how many comparisons it has dealt with. */
static size_t put_results(const Web *web, size_t index) {
    const Study *study = study_at(web->report, index);
    const bool is_memory = index == web->report->count;
    const ReportSection section =
        is_memory ? (ReportSection){NULL, 1} : report_section(web->report, index);
    study_page_introduce(&web->page, study);
    if (is_memory)
        study_page_memory(&web->page, &web->report->memory);
    else
        study_page_results(&web->page, section);
    if (!web->one_command)
        study_page_command(&web->page, study);
    put_links(web, study, !is_memory);
    return section.count;
}

/* Writes every study of an experiment. The experiment "" has the studies that belong to none. */
static void put_experiment(const Web *web, const char *experiment) {
    const Study *first = first_of(web->report, experiment);
    if (first == NULL)
        return;
    fprintf(web->page.out, "<section id='%s'>\n", experiment[0] != '\0' ? experiment : "compare");
    study_page_ask(&web->page, first);
    size_t index = 0;
    while (study_at(web->report, index) != NULL) {
        if (strcmp(study_at(web->report, index)->experiment, experiment) == 0)
            index += put_results(web, index);
        else
            index++;
    }
    study_page_explain(&web->page, first);
    fputs("</section>\n", web->page.out);
}

static void put_method(const Web *web) {
    fputs("<h2 id='method'>How the differences were tested</h2>\n", web->page.out);
    page_text(
        &web->page, ROLE_PARAGRAPH,
        "Every variant of a study runs on the same maps, so two variants are compared by their "
        "difference on each map. That takes out the variation between maps, which is why two "
        "intervals can overlap although the difference is sure.");
    page_text(
        &web->page, ROLE_PARAGRAPH,
        "Both tests ask how often chance alone would give so large a difference if the variants "
        "were alike. The paired t-test weighs the mean difference against its spread. The Wilcoxon "
        "signed-rank test uses only the signs and ranks of the differences, so that a few extreme "
        "maps cannot sway it. Where a study tests several pairs, Holm's method corrects for their "
        "number.");
    page_text(
        &web->page, ROLE_PARAGRAPH,
        "From six maps up, a sentence claims a difference only if both tests give p < 0.05, and it "
        "quotes the larger p. Counts and lengths are the same on every machine; times are not.");
}

void web_page_write(FILE *out, const Report *report, bool beside_files) {
    bool tests_pairs = false;
    for (size_t i = 0; i < report->count; i++) {
        if (report->comparisons[i]->pairs.count > 0)
            tests_pairs = true;
    }
    Web web = {{out, &HTML_STYLE, beside_files}, report, true};
    const Study *first = study_at(report, 0);
    for (size_t i = 1; first != NULL && study_at(report, i) != NULL; i++) {
        if (strcmp(study_at(report, i)->command.text, first->command.text) != 0)
            web.one_command = false;
    }

    HTML_STYLE.begin(out);
    fputs("<h1>Path planning on grids: results</h1>\n", out);
    if (first != NULL && web.one_command)
        study_page_command(&web.page, first);
    put_contents(&web);
    put_experiment(&web, "");
    for (size_t i = 0; handout_at(i) != NULL; i++) {
        const Handout *handout = handout_at(i);
        if (answered_in(report, handout) > 0)
            fprintf(out, "<h2>%s</h2>\n", handout->title);
        for (size_t j = 0; j < handout->count; j++)
            put_experiment(&web, handout->explanations[j].experiment);
    }
    if (tests_pairs)
        put_method(&web);
    fputs(HTML_STYLE.end, out);
}
