/* What figures and plots share: the SVG document, its text, and the colours. */
#include "render/svg.h"

#include "base/compiler.h"
#include "base/escape.h"

#include <math.h>

/* In units of the font's size. */
static const double LETTER_WIDTH = 0.58;
static const double MIDDLE_TO_BASELINE = 0.35;

void svg_begin(FILE *out, double width, double height, const char *title, const char *description) {
    width = ceil(width);
    height = ceil(height);
    fprintf(out,
            "<?xml version='1.0' encoding='UTF-8'?>\n"
            "<svg xmlns='http://www.w3.org/2000/svg' width='%g' height='%g' viewBox='0 0 %g %g'"
            " font-family='Helvetica, Arial, sans-serif' fill='" SVG_INK "'>\n<title>",
            width, height, width, height);
    write_xml(out, title);
    fputs("</title>\n<desc>", out);
    write_xml(out, description);
    fputs("</desc>\n", out);
    svg_box(out, 0, 0, width, height, " fill='white'");
}

void svg_end(FILE *out) {
    fputs("</svg>\n", out);
}

void svg_text(FILE *out, double x, double y, double size, const char *attributes,
              const char *text) {
    fprintf(out, "<text x='%.1f' y='%.1f' font-size='%g'%s>", x, y + size * MIDDLE_TO_BASELINE,
            size, attributes);
    write_xml(out, text);
    fputs("</text>\n", out);
}

double svg_text_width(const char *text, double size) {
    double letters = 0;
    while (*text != '\0') {
        const int32_t character = utf8_next(&text);
        if (!is_harmless(character))
            letters += (int)sizeof "\\x00" - 1;
        else
            letters += character > 0xff ? 2 : 1; /* beyond Latin-1, it may be a wide one */
    }
    return letters * size * LETTER_WIDTH;
}

void svg_line(FILE *out, double x1, double y1, double x2, double y2, const char *attributes) {
    fprintf(out, "<path d='M%.1f %.1fL%.1f %.1f'%s/>\n", x1, y1, x2, y2, attributes);
}

void svg_box(FILE *out, double x, double y, double width, double height, const char *attributes) {
    fprintf(out, "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f'%s/>\n", x, y, width, height,
            attributes);
}

SvgPaint svg_rgb(Rgb colour) {
    SvgPaint paint;
    snprintf(paint.text, sizeof paint.text, "#%02x%02x%02x", colour.red, colour.green, colour.blue);
    return paint;
}

SvgPaint svg_fill(Rgb colour) {
    SvgPaint paint;
    snprintf(paint.text, sizeof paint.text, " fill='%.7s'", svg_rgb(colour).text);
    return paint;
}

const char *svg_colour(size_t series) {
    static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                          "#e69f00", "#56b4e9", "#000000"};
    return colours[series % COUNT_OF(colours)];
}

double svg_tick_step(double least) {
    const double power = pow(10, floor(log10(least)));
    const double lead = least / power;
    static const double round_leads[] = {1, 2, 5};
    for (size_t i = 0; i < COUNT_OF(round_leads); i++) {
        if (lead <= round_leads[i])
            return power * round_leads[i];
    }
    return power * 10;
}
