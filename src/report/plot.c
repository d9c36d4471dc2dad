/* A comparison as box plots: a panel for each main measure, and in it a lane for each variant. */
#include "report/plot.h"

#include "base/phrase.h"
#include "base/random.h"
#include "render/svg.h"
#include "report/axis.h"

#include <math.h>

/* In pixels. */
enum {
    MARGIN = 20,
    TOP = 62,
    LANE = 52,
    BOX = 22,
    DIAMOND = 4,
    PANEL_WIDTH = 220,
    PANEL_GAP = 44,
    AXIS_HEIGHT = 56,
    TITLE_SIZE = 15,
    LABEL_SIZE = 12,
    NOTE_SIZE = 11
};

enum { PANELS = 3 };

typedef struct {
    FILE *out;
    Axis axis;
    double scale; /* from a measure's values to its axis */
} Panel;

static double x_of(const Panel *panel, double value) {
    return axis_pixel(&panel->axis, value * panel->scale);
}

static void draw_box(const Panel *panel, const Quartiles *quartiles, double y) {
    static const char ink[] = " fill='none' stroke='" SVG_FAINT_INK "'";
    FILE *out = panel->out;
    const double lower = x_of(panel, quartiles->lower);
    const double upper = x_of(panel, quartiles->upper);
    const double median = x_of(panel, quartiles->median);
    svg_line(out, x_of(panel, quartiles->min), y, lower, y, ink);
    svg_line(out, upper, y, x_of(panel, quartiles->max), y, ink);
    svg_box(out, lower, y - BOX / 2.0, upper - lower, BOX, ink);
    svg_line(out, median, y - BOX / 2.0, median, y + BOX / 2.0,
             " stroke='" SVG_INK "' stroke-width='1.8'");
}

/* A map keeps its height in every lane and panel. */
static void draw_dots(const Panel *panel, const float *dots, size_t count, size_t variant,
                      double y) {
    Random random = {1};
    fprintf(panel->out, "<g fill='%s' fill-opacity='0.5'>\n", svg_colour(variant));
    for (size_t i = 0; i < count && i < MOST_DOTS; i++)
        fprintf(panel->out, "<circle cx='%.1f' cy='%.1f' r='2'/>\n", x_of(panel, dots[i]),
                y + (random_below(&random, 1000) / 1000.0 - 0.5) * (BOX - 4));
    fputs("</g>\n", panel->out);
}

static void draw_mean(const Panel *panel, const Mean *mean, double y) {
    if (isfinite(mean->margin))
        svg_line(panel->out, x_of(panel, mean->mean - mean->margin), y,
                 x_of(panel, mean->mean + mean->margin), y,
                 " stroke='" SVG_INK "' stroke-width='1.5'");
    fprintf(panel->out, "<path class='mean' d='M%.1f %.1fl%d %dl-%d %dl-%d -%dz'/>\n",
            x_of(panel, mean->mean), y - DIAMOND, DIAMOND, DIAMOND, DIAMOND, DIAMOND, DIAMOND,
            DIAMOND);
}

static double lane_middle(size_t variant) {
    return TOP + LANE * ((double)variant + 0.4);
}

static void draw_panel(FILE *out, const Comparison *comparison, Measure measure, double left) {
    const Study *study = comparison->study;
    const Estimate *estimates = comparison->estimates[measure];
    double min = INFINITY;
    double max = 0;
    for (size_t i = 0; i < study->variant_count; i++) {
        min = fmin(min, estimates[i].quartiles.min);
        max = fmax(max, estimates[i].quartiles.max);
    }
    const double scale = measure_info(measure)->scale;
    const Panel panel = {out, axis_for(min * scale, max * scale, left, PANEL_WIDTH), scale};
    axis_draw(out, &panel.axis, TOP, TOP + LANE * (double)study->variant_count,
              study_measure_title(study, measure));
    for (size_t i = 0; i < study->variant_count; i++) {
        draw_dots(&panel, estimates[i].dots, comparison->tally.measured, i, lane_middle(i));
        draw_box(&panel, &estimates[i].quartiles, lane_middle(i));
        draw_mean(&panel, &estimates[i].mean, lane_middle(i) + BOX / 2.0 + 2 * DIAMOND);
    }
}

/* With no `out` it only measures. Returns the width of the widest. */
static double draw_labels(FILE *out, const Study *study, double right) {
    double widest = 0;
    for (size_t i = 0; i < study->variant_count; i++) {
        const Phrase label = study_label(study, i);
        widest = fmax(widest, svg_text_width(label.text, LABEL_SIZE));
        if (out != NULL)
            svg_text(out, right, lane_middle(i), LABEL_SIZE, SVG_RIGHT, label.text);
    }
    return widest;
}

static Phrase note_on(const Comparison *comparison) {
    const Tally *tally = &comparison->tally;
    Phrase phrase = {""};
    phrase_add(&phrase, "n = %zu", tally->measured);
    if (tally->unreachable > 0)
        phrase_add(&phrase, ", without %zu unreachable", tally->unreachable);
    phrase_add(&phrase,
               tally->measured > MOST_DOTS ? ". Dots: the first %d maps." : ". Dots: maps.",
               MOST_DOTS);
    phrase_add(&phrase,
               " Box: quartiles and median. Whiskers: range. Diamond and bar: mean and its "
               "95%% confidence interval.");
    return phrase;
}

void plot_write(FILE *out, const Comparison *comparison) {
    const Study *study = comparison->study;
    const Phrase note = note_on(comparison);
    char maps[2 * STUDY_TEXT_SIZE];
    char origin[2 * STUDY_TEXT_SIZE];
    snprintf(maps, sizeof maps, "Maps: %s", study->maps);
    snprintf(origin, sizeof origin, "Made by %s with: %s", study->version, study->command);

    const double labels_end = MARGIN + draw_labels(NULL, study, 0);
    const double width = fmax(labels_end + PANELS * (PANEL_WIDTH + PANEL_GAP),
                              2 * MARGIN + svg_text_width(maps, LABEL_SIZE));
    const double note_y = TOP + LANE * (double)study->variant_count + AXIS_HEIGHT + NOTE_SIZE;
    svg_begin(out, width, note_y + MARGIN, study->title, origin);
    svg_text(out, MARGIN, MARGIN, TITLE_SIZE, SVG_BOLD, study->title);
    svg_text(out, MARGIN, 2 * MARGIN, LABEL_SIZE, SVG_FAINT, maps);
    svg_text(out, MARGIN, note_y, NOTE_SIZE, SVG_FAINT, note.text);
    draw_labels(out, study, labels_end);

    /* Lengths differ far more between maps than between variants; the ratio takes that out. */
    const Measure length = comparison->known[MEASURE_RATIO] ? MEASURE_RATIO : MEASURE_LENGTH;
    const Measure measures[PANELS] = {MEASURE_EXPANDED, length, MEASURE_SECONDS};
    for (int i = 0; i < PANELS; i++) {
        if (comparison->known[measures[i]])
            draw_panel(out, comparison, measures[i],
                       labels_end + MARGIN + i * (PANEL_WIDTH + PANEL_GAP));
    }
    svg_end(out);
}
