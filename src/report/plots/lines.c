/* A sweep as line plots: a key, the share of solvable maps, and then a panel for each measure. */
#include "report/plots/plots.h"

#include "report/labels.h"
#include "report/plots/axis.h"

#include <math.h>

/* In pixels. */
enum { TOP = 32, LEFT = 38, RIGHT = 12, BOTTOM = 38, HEIGHT = 190, KEY_LINE = 16, KEY_SAMPLE = 26 };

enum { MOST_MARKED = 25 }; /* values; more markers would hide the line */

typedef struct {
    const Canvas *canvas;
    ReportSection sweep;
    PlotAxis across, up;
} Plot;

static double value_at(ReportSection sweep, size_t index) {
    return sweep.at[index]->study.setting.value;
}

/* Values that rise by even steps want an even scale, however wide their range. */
static PlotAxis axis_of_values(ReportSection sweep, const Canvas *canvas) {
    const double first = value_at(sweep, 0);
    const double last = value_at(sweep, sweep.count - 1);
    const bool uneven = sweep.count > 2 &&
                        last - value_at(sweep, sweep.count - 2) > 2 * (value_at(sweep, 1) - first);
    if (uneven)
        return axis_for(first, last, LEFT, canvas->width - RIGHT);
    return axis_linear(first, last, LEFT, canvas->width - RIGHT);
}

static void draw_frame(const Plot *plot, const char *title) {
    const Canvas *canvas = plot->canvas;
    Phrase name = {""};
    phrase_add(&name, "%s%s", swept_name(section_study(plot->sweep)->setting.swept),
               plot->across.logarithmic ? ", log scale" : "");
    axis_draw_title(canvas, &plot->up, title);
    axis_draw_up(canvas, &plot->up, plot->across.from, plot->across.to);
    axis_draw_across(canvas, &plot->across, plot->up.from, plot->up.from);
    canvas->text(canvas,
                 (Spot){(plot->across.from + plot->across.to) / 2, canvas->height - TEXT_SIZE},
                 TEXT_FAINT, ALIGN_CENTRE, name.text);
}

/* Lines differ in their dashes too, for a grey printer and for where one lies on another. */
static Pen pen_of(size_t variant) {
    static const double dashes[] = {0, 6, 0.5};
    return (Pen){ink_of_series(variant), 1.8, dashes[variant % COUNT_OF(dashes)]};
}

/* The line breaks where a mean is NAN. */
static void draw_line(const Plot *plot, const Mean *means, Pen pen) {
    const Canvas *canvas = plot->canvas;
    Spot spots[MOST_SWEEP_VALUES];
    size_t count = 0;
    for (size_t i = 0; i <= plot->sweep.count; i++) {
        if (i < plot->sweep.count && !isnan(means[i].mean)) {
            const double x = axis_pixel(&plot->across, value_at(plot->sweep, i));
            spots[count++] = (Spot){x, axis_pixel(&plot->up, means[i].mean)};
            if (means[i].margin > 0)
                canvas_segment(canvas,
                               (Spot){x, axis_pixel(&plot->up, means[i].mean - means[i].margin)},
                               (Spot){x, axis_pixel(&plot->up, means[i].mean + means[i].margin)},
                               (Pen){ink_mix(pen.ink, INK_PAPER, 0.5), 1.4, 0});
        } else if (count > 0) {
            canvas->line(canvas, spots, count, pen);
            if (plot->sweep.count <= MOST_MARKED || count == 1)
                canvas->dots(canvas, spots, count, 2.4, pen.ink);
            count = 0;
        }
    }
}

static void draw_share(Plot *plot) {
    Mean shares[MOST_SWEEP_VALUES] = {0};
    for (size_t i = 0; i < plot->sweep.count; i++)
        shares[i] = (Mean){.mean = 100 * comparison_solvable(plot->sweep.at[i])};
    plot->up = (PlotAxis){plot->canvas->height - BOTTOM, TOP, false, 0, 100, 25};
    draw_frame(plot, "Solvable maps (%)");
    draw_line(plot, shares, (Pen){INK_FAINT, 1.8, 0});
}

static Mean mean_at(ReportSection sweep, size_t index, size_t variant, Measure measure) {
    const Mean mean = sweep.at[index]->estimates[variant][measure].mean;
    const double scale = sweep.at[index]->known[measure] ? measure_info(measure)->scale : NAN;
    return (Mean){.mean = mean.mean * scale, .margin = mean.margin * scale};
}

/* The scale is for the means. An interval from very few maps may run off it. */
static void draw_measure(Plot *plot, Measure measure) {
    const Study *study = section_study(plot->sweep);
    double min = INFINITY;
    double max = 0;
    for (size_t variant = 0; variant < study->variant_count; variant++) {
        for (size_t i = 0; i < plot->sweep.count; i++) {
            const Mean mean = mean_at(plot->sweep, i, variant, measure);
            min = fmin(min, mean.mean);
            max = fmax(max, mean.mean + fmin(fmax(mean.margin, 0), mean.mean / 4));
        }
    }
    plot->up = axis_for(min, max, plot->canvas->height - BOTTOM, TOP);
    draw_frame(plot, label_measure(study, measure));
    for (size_t variant = 0; variant < study->variant_count; variant++) {
        Mean means[MOST_SWEEP_VALUES] = {0};
        for (size_t i = 0; i < plot->sweep.count; i++)
            means[i] = mean_at(plot->sweep, i, variant, measure);
        draw_line(plot, means, pen_of(variant));
    }
}

static void draw_key(const Canvas *canvas, const Study *study) {
    const size_t room = canvas_letters(canvas->width - KEY_SAMPLE);
    canvas->text(canvas, (Spot){0, TEXT_SIZE}, TEXT_TITLE, ALIGN_LEFT, "Key");
    for (size_t i = 0; i < study->variant_count; i++) {
        const double y = TOP + KEY_LINE * ((double)i + 0.5);
        canvas_segment(canvas, (Spot){1, y}, (Spot){KEY_SAMPLE - 6, y}, pen_of(i));
        canvas->text(canvas, (Spot){KEY_SAMPLE, y}, TEXT_LABEL, ALIGN_LEFT,
                     label_variant_within(study, i, room).text);
    }
}

/* The panel of solvable maps comes first, unless there are several variants, which need a key. */
static size_t panel_of_share(ReportSection sweep) {
    return section_study(sweep)->variant_count > 1 ? 1 : 0;
}

static void draw(const void *subject, size_t panel, const Canvas *canvas) {
    const ReportSection sweep = *(const ReportSection *)subject;
    Plot plot = {canvas, sweep, .across = axis_of_values(sweep, canvas)};
    size_t place = panel_of_share(sweep);
    if (panel < place)
        draw_key(canvas, section_study(sweep));
    else if (panel == place)
        draw_share(&plot);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (!section_shows(sweep, measure))
            continue;
        place++;
        if (place == panel)
            draw_measure(&plot, measure);
    }
}

Picture plot_lines(const ReportSection *sweep) {
    const Study *study = section_study(*sweep);
    Picture picture = {.subject = sweep,
                       .panel_count = panel_of_share(*sweep) + 1,
                       .height = fmax(HEIGHT, TOP + KEY_LINE * (double)study->variant_count),
                       .draw = draw};
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        if (section_shows(*sweep, measure))
            picture.panel_count++;
    }
    if (study->variant_count == 1)
        phrase_add(&picture.caption, "%s. ", label_variant(study, 0, BY_TITLE).text);
    phrase_add(&picture.caption,
               "Each point is a mean over the solvable maps, and its bar the 95%% "
               "confidence interval, as far as the panel reaches.");
    return picture;
}
