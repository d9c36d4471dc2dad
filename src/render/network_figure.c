/* A colouring's constraint network: a box of colours for each cell, a line for each constraint. */
#include "config.h"

#include "render/network_figure.h"

#include "base/compiler.h"
#include "base/phrase.h"
#include "render/svg.h"

#include <math.h>

/* In pixels. */
enum {
    CHIP = 28, /* from one colour to the next */
    CHIPS_A_ROW = 5,
    NAME_HEIGHT = 26,
    PADDING = 10,
    GUTTER = 76,
    BADGE = 11,
    MARGIN = 20,
    TOP = 50,
    LINE_HEIGHT = 26,
    TEXT_SIZE = 13,
    TITLE_SIZE = 15
};

#define DIFFERS "\xe2\x89\xa0"

typedef struct {
    FILE *out;
    const ArcConsistency *ac;
    const Network *network;
    bool letters;
    Spot box; /* a cell's width and height */
} NetworkDrawing;

static Spot middle_of(const NetworkDrawing *sheet, int variable) {
    const Point cell = network_cell(sheet->network, variable);
    return (Spot){MARGIN + cell.x * (sheet->box.x + GUTTER) + sheet->box.x / 2,
                  TOP + cell.y * (sheet->box.y + GUTTER) + sheet->box.y / 2};
}

/* The letter tells colours apart in grey. One that was removed is hollow and struck through. */
static void draw_chip(FILE *out, int colour, bool kept, Spot at) {
    const Paint *paint = paint_at(colour);
    const Rgb rgb = {(uint8_t)(paint->rgb >> 16), (uint8_t)(paint->rgb >> 8), (uint8_t)paint->rgb};
    const double radius = CHIP / 2.0 - 2, arm = radius * M_SQRT1_2;
    fprintf(out, "<circle class='%s' cx='%.1f' cy='%.1f' r='%g'%s stroke='%s'/>\n",
            kept ? "kept" : "removed", at.x, at.y, radius,
            kept ? svg_fill(rgb).text : " fill='white'", kept ? SVG_INK : "#a0a0a0");
    Phrase style = {SVG_CENTRED};
    phrase_add(&style, "%s%s", kept ? SVG_BOLD : "",
               kept ? svg_fill(palette_ink(rgb)).text : SVG_FAINT);
    svg_text(out, at.x, at.y, TEXT_SIZE, style.text, (char[]){paint->letter, '\0'});
    if (!kept)
        svg_line(out, at.x - arm, at.y + arm, at.x + arm, at.y - arm,
                 " stroke='" SVG_FAINT_INK "'");
}

static void draw_variable(const NetworkDrawing *sheet, int variable) {
    const Spot middle = middle_of(sheet, variable);
    const double top = middle.y - sheet->box.y / 2;
    svg_box(sheet->out, middle.x - sheet->box.x / 2, top, sheet->box.x, sheet->box.y,
            " rx='10' fill='#f7f7f7' stroke='" SVG_INK "'");
    svg_text(sheet->out, middle.x, top + NAME_HEIGHT / 2.0 + 2, TEXT_SIZE, SVG_CENTRED SVG_BOLD,
             network_name(sheet->network, variable, sheet->letters).text);
    const Domain given = sheet->network->domains[variable];
    int drawn = 0;
    for (int colour = 0; drawn < count_bits(given); colour++) {
        const Domain bit = (Domain)1 << colour;
        if ((given & bit) == 0)
            continue;
        const int row = drawn / CHIPS_A_ROW;
        const double in_row = fmin(count_bits(given) - row * CHIPS_A_ROW, CHIPS_A_ROW);
        const Spot at = {middle.x + (drawn % CHIPS_A_ROW - (in_row - 1) / 2) * CHIP,
                         top + NAME_HEIGHT + (row + 0.5) * CHIP};
        draw_chip(sheet->out, colour, (sheet->ac->domains[variable] & bit) != 0, at);
        drawn++;
    }
}

static SvgPaint ink_of(bool same, bool just_examined) {
    const Colour usual = same ? COLOUR_CHAIN : COLOUR_WALL;
    return svg_rgb(palette_colour(just_examined ? COLOUR_TRAIL : usual, ON_PAPER));
}

/* Ends an open <path, and puts the relation on it. */
static void end_constraint(FILE *out, bool same, bool just_examined, Spot badge) {
    const SvgPaint ink = ink_of(same, just_examined);
    const double width = just_examined ? 3.5 : 1.5;
    fprintf(out, "' fill='none' stroke='%s' stroke-width='%g' stroke-linejoin='round'%s/>\n",
            ink.text, width, same ? " stroke-dasharray='6 3'" : "");
    fprintf(out,
            "<circle cx='%.1f' cy='%.1f' r='%d' fill='white' stroke='%s' stroke-width='%g'/>\n",
            badge.x, badge.y, BADGE, ink.text, width);
    svg_text(out, badge.x, badge.y, TITLE_SIZE, SVG_CENTRED, same ? "=" : DIFFERS);
}

/* Cells that must be alike may lie anywhere, so their line keeps to the gutters: out of the upper
 * cell's bottom, along, and into the other's side. Successive lines take different lanes. */
static void draw_constraint(const NetworkDrawing *sheet, int number) {
    const Arc *arc = &sheet->network->arcs[number];
    const ArcConsistency *ac = sheet->ac;
    const bool just_examined = ac->status == AC_RUNNING && ac->examined > 0 &&
                               (ac->last.arc == arc || ac->last.arc == arc + 1);
    const Spot a = middle_of(sheet, arc->from < arc->to ? arc->from : arc->to);
    const Spot b = middle_of(sheet, arc->from < arc->to ? arc->to : arc->from);
    fprintf(sheet->out, "<path class='%s' d='", arc->same ? "same" : "differs");
    if (!arc->same) {
        fprintf(sheet->out, "M%.1f %.1fL%.1f %.1f", a.x, a.y, b.x, b.y);
        end_constraint(sheet->out, false, just_examined, (Spot){(a.x + b.x) / 2, (a.y + b.y) / 2});
        return;
    }
    const double lane = BADGE + 4 + 4 * (number / 2 % 3);
    const double toward = b.x < a.x ? -1 : 1, side = b.x == a.x ? 1 : -toward;
    const Spot turn = {b.x + side * (sheet->box.x / 2 + lane), a.y + sheet->box.y / 2 + lane};
    fprintf(sheet->out, "M%.1f %.1fV%.1fH%.1fV%.1fH%.1f", a.x + toward * (lane + 8), a.y, turn.y,
            turn.x, b.y + (b.y == a.y ? lane : -lane), b.x);
    end_constraint(sheet->out, true, just_examined, turn);
}

static Phrase title_of(const ArcConsistency *ac) {
    static const char *const outcomes[] = {
        [AC_SOLVED] = "solved", [AC_UNDECIDED] = "not solved", [AC_WIPED_OUT] = "no solution"};
    Phrase title = {""};
    if (ac->status != AC_RUNNING)
        phrase_add(&title, "After arc consistency: %s", outcomes[ac->status]);
    else if (ac->examined == 0)
        phrase_add(&title, "The constraint network");
    else
        phrase_add(&title, "Arc consistency, after %d arc%s", ac->examined,
                   plural((size_t)ac->examined));
    return title;
}

static void draw_key_line(const NetworkDrawing *sheet, bool same, bool just_examined, double *y) {
    fprintf(sheet->out, "<path d='M%d %.1fh%d", MARGIN, *y, 4 * BADGE);
    end_constraint(sheet->out, same, just_examined, (Spot){MARGIN + 2 * BADGE, *y});
    const char *relation = same ? "must be alike" : "must differ";
    const char *label = just_examined ? "just examined" : relation;
    svg_text(sheet->out, MARGIN + 4 * BADGE + PADDING, *y, TEXT_SIZE, "", label);
    *y += LINE_HEIGHT;
}

void network_figure_write(FILE *out, const ArcConsistency *ac, bool letters) {
    const Network *network = ac->network;
    const double colours = count_bits(network->colours);
    const NetworkDrawing sheet = {
        out, ac, network, letters,
        .box = {fmax(fmin(colours, CHIPS_A_ROW), 2) * CHIP + 2 * PADDING,
                NAME_HEIGHT + ceil(colours / CHIPS_A_ROW) * CHIP + PADDING}};
    const bool any_same = network->arc_count > 0 && network->arcs[network->arc_count - 1].same;
    const bool midway = ac->status == AC_RUNNING && ac->examined > 0;
    const Spot last = middle_of(&sheet, network->variable_count - 1);
    const Phrase title = title_of(ac);
    Phrase note = {""};
    phrase_add(&note, "%d variable%s, %d arcs.%s", network->variable_count,
               plural((size_t)network->variable_count), network->arc_count,
               ac->examined > 0 ? " A colour that is struck out was removed." : "");
    const double words =
        fmax(svg_text_width(title.text, TITLE_SIZE), svg_text_width(note.text, TEXT_SIZE));
    double y = last.y + sheet.box.y / 2 + GUTTER * 0.65;
    const int key_lines = 1 + (any_same ? 1 : 0) + (midway ? 1 : 0);

    svg_begin(out, fmax(last.x + sheet.box.x / 2 + GUTTER / 2.0, words + 2 * MARGIN),
              y + key_lines * LINE_HEIGHT + MARGIN, title.text, "Drawn by " PACKAGE_STRING);
    svg_text(out, MARGIN, TOP / 2.0, TITLE_SIZE, SVG_BOLD, title.text);
    for (int arc = 0; arc < network->arc_count; arc += 2)
        draw_constraint(&sheet, arc);
    for (int variable = 0; variable < network->variable_count; variable++)
        draw_variable(&sheet, variable);
    draw_key_line(&sheet, false, false, &y);
    if (any_same)
        draw_key_line(&sheet, true, false, &y);
    if (midway)
        draw_key_line(&sheet, ac->last.arc->same, true, &y);
    svg_text(out, MARGIN, y, TEXT_SIZE, "", note.text);
    svg_end(out);
}
