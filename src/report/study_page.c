/* A study on a page. */
#include "report/study_page.h"

#include "report/conclusions.h"
#include "report/explain/explanation.h"
#include "report/footprint_table.h"
#include "report/plots/plots.h"
#include "report/sweep_table.h"
#include "report/tables.h"

void study_page_ask(const Page *page, const Study *study) {
    page_text(page, ROLE_HEADING, study->title);
    const ExperimentText *explanation = explanation_find(study->experiment);
    if (explanation == NULL)
        return;
    Phrase phrase = {""};
    if (explanation->part[0] != '\0')
        phrase_add(&phrase, "%s: ", explanation->part);
    phrase_add(&phrase, "%s", explanation->question);
    page_text(page, ROLE_QUESTION, phrase.text);
}

void study_page_introduce(const Page *page, const Study *study) {
    Phrase maps = {""};
    phrase_add(&maps, "Maps: %s", study->maps);
    if (!page->style->typeset) {
        phrase_add(&maps, ". Variants: %s.", study_specs(study, "; ").text);
        page_text(page, ROLE_PARAGRAPH, maps.text);
        return;
    }
    const Phrase shared = label_shared_options(study);
    if (shared.text[0] != '\0')
        phrase_add(&maps, "; with %s", shared.text);
    page_text(page, ROLE_SUBHEADING, maps.text);
}

void study_page_command(const Page *page, const Study *study) {
    Phrase phrase = {""};
    phrase_add(&phrase, "Made by %s with:", study->version);
    page_text(page, ROLE_NOTE, phrase.text);
    page_text(page, ROLE_COMMAND, study->command.text);
}

static void put_picture(const Page *page, Picture *picture, const Study *study,
                        const char *ending) {
    if (page->beside_files)
        phrase_add(&picture->file, "%s%s", study->name, ending);
    if (page->style->picture != NULL && picture->panel_count > 0)
        page->style->picture(page->out, picture);
}

static void put_plot(const Page *page, ReportSection section) {
    Picture picture = plot_section(&section);
    put_picture(page, &picture, section_study(section), PLOT_ENDING);
}

static void put_findings(const Page *page, ReportSection section) {
    const Comparison *comparison = section.at[0];
    if (study_is_swept(&comparison->study)) {
        sweep_findings(page, section);
        return;
    }
    const Pairs pairs = study_told_pairs(&comparison->study);
    for (size_t i = 0; comparison->tally.measured > 0 && i < pairs.count; i++) {
        Phrase finding = conclusion_on_pair(comparison, pairs.at[i], page_naming(page), i == 0);
        const bool alone = finding.text[0] == '\0';
        const Phrase time = conclusion_on_time(comparison, pairs.at[i], page_naming(page), alone);
        if (time.text[0] != '\0')
            phrase_add(&finding, "%s%s", alone ? "" : " ", time.text);
        page_text(page, ROLE_FINDING, finding.text);
    }
    page_text(page, ROLE_PARAGRAPH, explanation_remarks(comparison).text);
}

static void put_tables(const Page *page, ReportSection section) {
    const Comparison *comparison = section.at[0];
    if (study_is_swept(&comparison->study)) {
        sweep_table(page, section);
        page_text(page, ROLE_NOTE, sweep_note(section).text);
        return;
    }
    if (comparison->tally.measured > 0) {
        tables_means(page, comparison,
                     page->style->fold_begin != NULL ? MAIN_MEASURES : ALL_MEASURES);
        tables_pairs(page, comparison);
    }
    page_text(page, ROLE_NOTE, tables_note(comparison).text);
    if (comparison->tally.measured > 0 && page->style->fold_begin != NULL) {
        fputs(page->style->fold_begin, page->out);
        tables_means(page, comparison, OTHER_MEASURES);
        fputs(page->style->fold_end, page->out);
    }
}

/* A paper leads with its findings. On a terminal they come last, where they stay in view. */
void study_page_results(const Page *page, ReportSection section) {
    if (page->style->typeset) {
        put_findings(page, section);
        put_plot(page, section);
    }
    put_tables(page, section);
    if (!page->style->typeset) {
        put_findings(page, section);
        put_plot(page, section);
    }
}

void study_page_memory(const Page *page, const MemoryResults *memory) {
    footprint_findings(page, memory);
    Picture picture = plot_bits(memory);
    put_picture(page, &picture, &memory->study, PLOT_ENDING);
    footprint_tables(page, memory);
}

void study_page_explain(const Page *page, const Study *study) {
    const ExperimentText *explanation = explanation_find(study->experiment);
    if (explanation == NULL)
        return;
    page_text(page, ROLE_SUBHEADING, "Why");
    for (size_t i = 0; i < COUNT_OF(explanation->why) && explanation->why[i] != NULL; i++)
        page_text(page, ROLE_PARAGRAPH, explanation->why[i]);
    if (explanation->example.map == NULL)
        return;
    if (!page->style->typeset && !page->beside_files)
        page_text(page, ROLE_NOTE, "For a figure that shows this, add -o DIR.");
    if (page->style->picture == NULL)
        return;
    ExampleRuns *runs = example_run(&explanation->example);
    Picture picture = example_picture(runs);
    put_picture(page, &picture, study, EXAMPLE_ENDING);
    example_free(runs);
}
