/* A study as box plots: a panel for each main measure, and in it a lane for each variant. */
#include "report/plots/plots.h"

#include "base/random.h"
#include "report/labels.h"
#include "report/plots/axis.h"

#include <math.h>

/* In pixels. */
enum { TOP = 24, LANE = 54, BOX = 22, BOTTOM = 22, INSET = 12 };

enum { PANELS = 3 };

typedef struct {
    const Canvas *canvas;
    PlotAxis axis;
    double scale; /* from a measure's values to its axis */
    double y;     /* the middle of the box */
    Ink ink;
} Lane;

static Spot spot_of(const Lane *lane, double value, double below) {
    return (Spot){axis_pixel(&lane->axis, value * lane->scale), lane->y + below};
}

static void draw_box(const Lane *lane, const Quartiles *quartiles) {
    const Canvas *canvas = lane->canvas;
    const Spot corner = spot_of(lane, quartiles->lower, -BOX / 2.0);
    canvas_segment(canvas, spot_of(lane, quartiles->min, 0), spot_of(lane, quartiles->max, 0),
                   (Pen){ink_mix(lane->ink, INK_PAPER, 0.5), 1, 0});
    canvas->box(canvas, corner, (Spot){spot_of(lane, quartiles->upper, 0).x - corner.x, BOX},
                ink_mix(lane->ink, INK_PAPER, 0.78));
}

/* Each map's dot lies at a random height, so that dots do not hide each other. The seed is fixed,
 * so a map has the same height in every lane and panel. */
static void draw_dots(const Lane *lane, const float *values, size_t maps) {
    Random random = {1};
    Spot spots[MOST_DOTS];
    const size_t count = maps < MOST_DOTS ? maps : MOST_DOTS;
    for (size_t i = 0; i < count; i++)
        spots[i] =
            spot_of(lane, values[i], (random_below(&random, 1000) / 1000.0 - 0.5) * (BOX - 4));
    lane->canvas->dots(lane->canvas, spots, count, 1.5, lane->ink);
}

static void draw_middles(const Lane *lane, const Estimate *estimate) {
    const Pen pen = {INK_TEXT, 1.4, 0};
    const double median = estimate->quartiles.median;
    const Mean mean = estimate->mean;
    const double below = BOX / 2.0 + 5;
    canvas_segment(lane->canvas, spot_of(lane, median, -BOX / 2.0),
                   spot_of(lane, median, BOX / 2.0), pen);
    if (isfinite(mean.margin))
        canvas_segment(lane->canvas, spot_of(lane, mean.mean - mean.margin, below),
                       spot_of(lane, mean.mean + mean.margin, below), pen);
    lane->canvas->dots(lane->canvas, (Spot[]){spot_of(lane, mean.mean, below)}, 1, 2.4, INK_TEXT);
}

/* Lists the main measures that are known, and returns how many there are. Lengths differ far more
 * between maps than between variants; the ratio takes that out. */
static size_t list_measures(const Comparison *comparison, Measure measures[PANELS]) {
    const Measure length = comparison->known[MEASURE_RATIO] ? MEASURE_RATIO : MEASURE_LENGTH;
    const Measure wanted[PANELS] = {MEASURE_EXPANDED, length, MEASURE_SECONDS};
    size_t count = 0;
    for (size_t i = 0; i < PANELS; i++) {
        if (comparison->known[wanted[i]])
            measures[count++] = wanted[i];
    }
    return count;
}

static void draw(const void *subject, size_t panel, const Canvas *canvas) {
    const Comparison *comparison = subject;
    const Study *study = &comparison->study;
    Measure measures[PANELS] = {0};
    list_measures(comparison, measures);
    const Measure measure = measures[panel];
    double min = INFINITY;
    double max = 0;
    for (size_t i = 0; i < study->variant_count; i++) {
        min = fmin(min, comparison->estimates[i][measure].quartiles.min);
        max = fmax(max, comparison->estimates[i][measure].quartiles.max);
    }
    Lane lane = {canvas, .scale = measure_info(measure)->scale};
    lane.axis = axis_for(min * lane.scale, max * lane.scale, INSET, canvas->width - INSET);
    axis_draw_title(canvas, &lane.axis, label_measure(study, measure));
    axis_draw_across(canvas, &lane.axis, TOP, canvas->height - BOTTOM);
    for (size_t i = 0; i < study->variant_count; i++) {
        const Estimate *estimate = &comparison->estimates[i][measure];
        const double top = TOP + LANE * (double)i;
        lane.y = top + LANE / 2.0 + 2;
        lane.ink = ink_of_series(i);
        canvas->box(canvas, (Spot){0, top - 1}, (Spot){canvas->width, TEXT_SIZE + 4}, INK_PAPER);
        canvas->text(canvas, (Spot){0, top + 7}, TEXT_LABEL, ALIGN_LEFT,
                     label_variant_within(study, i, canvas_letters(canvas->width)).text);
        draw_box(&lane, &estimate->quartiles);
        draw_dots(&lane, estimate->dots, comparison->tally.measured);
        draw_middles(&lane, estimate);
    }
}

Picture plot_spread(const Comparison *comparison) {
    const MapCounts *tally = &comparison->tally;
    if (tally->measured == 0)
        return (Picture){.caption = {"No map was solved by every variant."}};
    Measure measures[PANELS];
    Picture picture = {.subject = comparison,
                       .panel_count = list_measures(comparison, measures),
                       .height = TOP + LANE * (double)comparison->study.variant_count + BOTTOM,
                       .draw = draw};
    phrase_add(&picture.caption, "n = %zu", tally->measured);
    if (tally->unreachable > 0)
        phrase_add(&picture.caption, ", without %zu unreachable", tally->unreachable);
    if (tally->measured > MOST_DOTS)
        phrase_add(&picture.caption, ". The dots are the first %d maps.", MOST_DOTS);
    else
        phrase_add(&picture.caption, ". Each dot is a map.");
    phrase_add(&picture.caption,
               " A box spans the middle half of the maps, with a stroke at the median. "
               "Under it are the mean and its 95%% confidence interval.");
    return picture;
}
