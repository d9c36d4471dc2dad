/* Pictures in LaTeX. A fragment cannot load a drawing package, so it speaks PDF itself. */
#include "report/page/picture_latex.h"

#include "report/page/latex_text.h"

enum { PANEL_WIDTH = 200, LARGE_WIDTH = 440 }; /* pixels */
enum { PANEL_FONT = 6, LARGE_FONT = 9 };       /* points */

static const double POINTS_A_PIXEL = 0.55;
static const double PDF_UNITS_A_POINT = 72 / 72.27;

/* XeLaTeX, LuaLaTeX and pdfLaTeX each have their own command for passing operators to the PDF. */
void picture_latex_define(FILE *out) {
    fputs("\\def\\fogpathdraw#1{\\special{pdf:literal #1}}\n"
          "\\ifdefined\\pdfextension\\def\\fogpathdraw#1{\\pdfextension literal{#1}}\\fi\n"
          "\\ifdefined\\pdfoutput\\ifnum\\pdfoutput>0 \\def\\fogpathdraw#1{\\pdfliteral{#1}}"
          "\\fi\\fi\n",
          out);
}

/* Starts a shape whose lengths are pixels, with y going down. In PDF an operator follows its
 * numbers. These are the ones used:
 *
 *     q Q    save and restore the state       cm     scale
 *     rg RG  colour the fill and the pen      re f   fill a rectangle
 *     m l S  move, draw a line, stroke it     w d    the pen's width and dashes
 *     J j    round ends and round joins
 *
 * `setter` is rg or RG. */
static void begin_shape(const Canvas *canvas, Ink ink, const char *setter) {
    const double scale = POINTS_A_PIXEL * PDF_UNITS_A_POINT;
    fprintf(canvas->out, "\\put(0,0){\\fogpathdraw{q %.4f 0 0 %.4f 0 0 cm %.2f %.2f %.2f %s", scale,
            -scale, (ink >> 16) / 255.0, (ink >> 8 & 0xff) / 255.0, (ink & 0xff) / 255.0, setter);
}

static void box(const Canvas *canvas, Spot corner, Spot size, Ink ink) {
    begin_shape(canvas, ink, "rg");
    fprintf(canvas->out, " %.1f %.1f %.1f %.1f re f Q}}\n", corner.x, corner.y, size.x, size.y);
}

static void line(const Canvas *canvas, const Spot *spots, size_t count, Pen pen) {
    begin_shape(canvas, pen.ink, "RG");
    fprintf(canvas->out, " 1 J 1 j %.2f w", pen.width);
    if (pen.dash > 0)
        fprintf(canvas->out, " [%.1f %.1f] 0 d", pen.dash, 2 * pen.width);
    for (size_t i = 0; i < count; i++)
        fprintf(canvas->out, " %.1f %.1f %c", spots[i].x, spots[i].y, i == 0 ? 'm' : 'l');
    fputs(" S Q}}\n", canvas->out);
}

static void dots(const Canvas *canvas, const Spot *spots, size_t count, double radius, Ink ink) {
    begin_shape(canvas, ink, "RG");
    fprintf(canvas->out, " 1 J %.2f w", 2 * radius);
    for (size_t i = 0; i < count; i++)
        fprintf(canvas->out, " %.1f %.1f m %.2f %.1f l", spots[i].x, spots[i].y, spots[i].x + 0.1,
                spots[i].y);
    fputs(" S Q}}\n", canvas->out);
}

static void text(const Canvas *canvas, Spot at, TextKind kind, Align align, const char *words) {
    static const char *const aligns[] = {"[l]", "", "[r]"};
    fprintf(canvas->out, "\\put(%.1f,%.1f){\\makebox(0,0)%s{\\strut%s ", at.x, -at.y, aligns[align],
            kind == TEXT_TITLE ? "\\bfseries" : "");
    write_latex(canvas->out, words);
    fputs("}}\n", canvas->out);
}

static void write_panel(FILE *out, const Picture *picture, size_t panel, int width, int points) {
    const Canvas canvas = {out, width, picture_height(picture, width), box, line, dots, text};
    fprintf(out,
            "{\\sffamily\\fontsize{%d}{%d}\\selectfont\\setlength{\\unitlength}{%gpt}%%\n"
            "\\begin{picture}(%d,%.0f)(0,%.0f)\n",
            points, points + 1, POINTS_A_PIXEL, width, canvas.height, -canvas.height);
    picture->draw(picture->subject, panel, &canvas);
    fputs("\\end{picture}}", out);
}

void picture_latex_panel(FILE *out, const Picture *picture, size_t panel) {
    write_panel(out, picture, panel, PANEL_WIDTH, PANEL_FONT);
}

void picture_latex_large(FILE *out, const Picture *picture) {
    write_panel(out, picture, 0, LARGE_WIDTH, LARGE_FONT);
}
