/* A report's pictures as SVG files. */
#include "report/svg_file.h"

#include "render/svg.h"
#include "report/explain/explanation.h"
#include "report/page/picture_svg.h"
#include "report/plots/plots.h"

#include <math.h>

static Phrase origin_of(const Study *study) {
    Phrase origin = {""};
    phrase_add(&origin, "Made by %s with: %s", study->version, study->command.text);
    return origin;
}

/* Places a plot under the earlier ones, and moves their far corner, `far`, to take it in. */
static void add_plot(FILE *out, const Picture *picture, const Study *study, Spot *far) {
    Phrase maps = {""};
    phrase_add(&maps, "Maps: %s", study->maps);
    const Spot corner = picture_svg_place(out, picture, study->title, maps.text, far->y);
    *far = (Spot){fmax(far->x, corner.x), corner.y};
}

/* Returns the size of all the plots together. With no `out` it only measures them. */
static Spot put_plots(FILE *out, const Report *report) {
    Spot far = {0, 0};
    for (size_t i = 0; i < report->count;) {
        const ReportSection section = report_section(report, i);
        const Picture picture = plot_section(&section);
        add_plot(out, &picture, section_study(section), &far);
        i += section.count;
    }
    if (report->has_memory) {
        const Picture picture = plot_bits(&report->memory);
        add_plot(out, &picture, &report->memory.study, &far);
    }
    return far;
}

void svg_file_plots(FILE *out, const Report *report) {
    const Study *first = report->count > 0 ? &report->comparisons[0]->study : &report->memory.study;
    const Spot size = put_plots(NULL, report);
    svg_begin(out, size.x, size.y, first->title, origin_of(first).text);
    put_plots(out, report);
    svg_end(out);
}

bool svg_file_has_example(const Study *study) {
    const ExperimentText *explanation = explanation_find(study->experiment);
    return explanation != NULL && explanation->example.map != NULL;
}

void svg_file_example(FILE *out, const Study *study) {
    ExampleRuns *runs = example_run(&explanation_find(study->experiment)->example);
    const Picture picture = example_picture(runs);
    const Spot size = picture_svg_place(NULL, &picture, study->title, "", 0);
    svg_begin(out, size.x, size.y, study->title, origin_of(study).text);
    picture_svg_place(out, &picture, study->title, "", 0);
    svg_end(out);
    example_free(runs);
}
