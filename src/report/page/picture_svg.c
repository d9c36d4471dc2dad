/* Pictures as SVG. */
#include "report/page/picture_svg.h"

#include "base/escape.h"
#include "render/svg.h"

#include <inttypes.h>

/* In pixels. */
enum { PANEL_WIDTH = 250, PANEL_GAP = 24, MARGIN = 20, LINE = 16, TITLE_SIZE = 15 };

enum { MOST_ACROSS = 3 };

#define ROUND " stroke-linecap='round' stroke-linejoin='round'"

static void box(const Canvas *canvas, Spot corner, Spot size, Ink ink) {
    char fill[32];
    snprintf(fill, sizeof fill, " fill='#%06" PRIx32 "'", ink);
    svg_box(canvas->out, corner.x, corner.y, size.x, size.y, fill);
}

static void end_path(FILE *out, Pen pen) {
    fprintf(out, "' stroke='#%06" PRIx32 "' stroke-width='%.3g'", pen.ink, pen.width);
    if (pen.dash > 0)
        fprintf(out, " stroke-dasharray='%g %g'", pen.dash, 2 * pen.width);
    fputs(" fill='none'/>\n", out);
}

static void line(const Canvas *canvas, const Spot *spots, size_t count, Pen pen) {
    fputs("<path d='", canvas->out);
    for (size_t i = 0; i < count; i++)
        fprintf(canvas->out, "%c%.1f %.1f", i == 0 ? 'M' : 'L', spots[i].x, spots[i].y);
    end_path(canvas->out, pen);
}

/* A dot is a line of next to no length, with round ends. */
static void dots(const Canvas *canvas, const Spot *spots, size_t count, double radius, Ink ink) {
    fputs("<path d='", canvas->out);
    for (size_t i = 0; i < count; i++)
        fprintf(canvas->out, "M%.1f %.1fh.01", spots[i].x, spots[i].y);
    end_path(canvas->out, (Pen){ink, 2 * radius, 0});
}

static void text(const Canvas *canvas, Spot at, TextKind kind, Align align, const char *words) {
    static const char *const kinds[] = {SVG_BOLD, "", SVG_FAINT};
    static const char *const aligns[] = {"", SVG_CENTRED, SVG_RIGHT};
    char attributes[128];
    snprintf(attributes, sizeof attributes, "%s%s", kinds[kind], aligns[align]);
    svg_text(canvas->out, at.x, at.y, TEXT_SIZE, attributes, words);
}

static void draw(FILE *out, const Picture *picture, size_t panel) {
    const Canvas canvas = {out,  PANEL_WIDTH, picture_height(picture, PANEL_WIDTH), box, line,
                           dots, text};
    picture->draw(picture->subject, panel, &canvas);
}

void picture_svg_panel(FILE *out, const Picture *picture, size_t panel) {
    fprintf(out, "<svg viewBox='0 0 %d %.0f' fill='" SVG_INK "'" ROUND ">\n", PANEL_WIDTH,
            picture_height(picture, PANEL_WIDTH));
    draw(out, picture, panel);
    fputs("</svg>\n", out);
}

/* Returns the y under its last line. */
static double put_wrapped(FILE *out, const char *words, double width, double y) {
    const int32_t letters = (int32_t)canvas_letters(width - 2 * MARGIN);
    while (*words != '\0') {
        const size_t length = wrap_length(words, letters);
        Phrase row = {""};
        phrase_add(&row, "%.*s", (int)length, words);
        if (out != NULL)
            svg_text(out, MARGIN, y + LINE / 2.0, TEXT_SIZE, SVG_FAINT, row.text);
        words += length;
        if (*words == ' ')
            words++;
        y += LINE;
    }
    return y;
}

Spot picture_svg_place(FILE *out, const Picture *picture, const char *title, const char *subtitle,
                       double top) {
    const size_t count = picture->panel_count;
    const size_t across = count <= 2 || count == 4 ? 2 : MOST_ACROSS;
    const double width = (double)across * (PANEL_WIDTH + PANEL_GAP) - PANEL_GAP + 2 * MARGIN;
    if (out != NULL)
        svg_text(out, MARGIN, top + MARGIN, TITLE_SIZE, SVG_BOLD, title);
    double y = put_wrapped(out, subtitle, width, top + 2 * LINE) + LINE / 2.0;
    for (size_t i = 0; i < count; i++) {
        if (out != NULL) {
            fprintf(out, "<g transform='translate(%zu %.0f)'" ROUND ">\n",
                    MARGIN + i % across * (PANEL_WIDTH + PANEL_GAP), y);
            draw(out, picture, i);
            fputs("</g>\n", out);
        }
        if ((i + 1) % across == 0 || i + 1 == count)
            y += picture_height(picture, PANEL_WIDTH) + LINE / 2.0;
    }
    return (Spot){width, put_wrapped(out, picture->caption.text, width, y) + LINE};
}
