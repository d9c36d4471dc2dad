/* Pages as one HTML file that loads nothing and runs nothing. */
#include "report/page/page.h"

#include "base/escape.h"
#include "report/page/picture_svg.h"

#include <inttypes.h>

static const char STYLE_SHEET[] =
    "body{margin:0 auto;padding:1.5rem 1rem 4rem;max-width:52rem;color:#1a1a1a;background:#fff;"
    "font:1rem/1.55 system-ui,'Segoe UI',Roboto,Helvetica,Arial,sans-serif;"
    "overflow-wrap:anywhere}\n"
    "h1{font-size:2rem;line-height:1.2;margin:1rem 0}\n"
    "h2{font-size:1.5rem;line-height:1.25;margin:4rem 0 0;padding-bottom:.3rem;"
    "border-bottom:2px solid #1a1a1a}\n"
    "h3{font-size:1.25rem;line-height:1.3;margin:0 0 .4rem}\n"
    "h4{font-size:1rem;margin:1.8rem 0 .5rem}\n"
    "section{padding-top:2.5rem}section+section{margin-top:2rem;border-top:1px solid #d9d9d9}\n"
    "p{margin:.7rem 0}a{color:#005f96}\n"
    ".question{font-style:italic;color:#444}\n"
    ".finding{margin:.5rem 0;padding:.5rem .8rem;background:#eef5fa;"
    "border-left:3px solid #0072b2}\n"
    ".note,figcaption,summary{font-size:.85rem;line-height:1.45;color:#595959}\n"
    "summary{cursor:pointer;margin:.5rem 0}\n"
    "pre{margin:.4rem 0;padding:.5rem .8rem;background:#f4f4f4;font-size:.85rem;"
    "white-space:pre-wrap}\n"
    "nav p{font-weight:600;margin:1.2rem 0 .2rem}nav ul{margin:0;padding:0;list-style:none}\n"
    "nav li{display:flex;gap:.8rem;padding:.1rem 0}nav span:empty{display:none}nav "
    "a{text-decoration:none}\n"
    "nav span{flex:0 0 7.5rem;color:#595959}\n"
    "figure{margin:1.4rem 0}figcaption{margin-top:.6rem}\n"
    "figure div{display:grid;gap:1rem 1.6rem;justify-content:center;"
    "grid-template-columns:repeat(auto-fit,minmax(14rem,1fr))}\n"
    "figure div.pairs{margin:auto;max-width:38rem}\n"
    "svg{display:block;margin:0 auto;width:100%;max-width:21rem;overflow:visible;"
    "font-family:Helvetica,Arial,sans-serif}\n"
    ".table{overflow-x:auto;margin:1.2rem 0 .6rem}\n"
    "table{width:100%;border-collapse:collapse;font-size:.875rem;line-height:1.3;"
    "font-variant-numeric:tabular-nums;border-bottom:1px solid #1a1a1a;overflow-wrap:normal}\n"
    "th,td{padding:.2rem 0 .2rem .9rem;text-align:right}td,thead th{white-space:nowrap}\n"
    "thead th{border-bottom:1px solid #1a1a1a;font-weight:600}\n"
    "tbody th{text-align:left;font-weight:400}\n"
    ".group th{padding:.6rem 0 .1rem;font-weight:600;overflow-wrap:anywhere}\n"
    "td.bar{width:8rem}.bar i{display:block;height:.6rem;min-width:1px;"
    "print-color-adjust:exact}\n"
    "@media(max-width:36rem){h1{font-size:1.6rem}nav{font-size:.875rem}nav span{flex-basis:6.6rem}"
    "table{font-size:.78rem}tr{display:flex;flex-wrap:wrap}th,td{flex:1 0 0;padding:0 0 .3rem}"
    "tbody th{flex-basis:100%;padding:0;color:#595959}.group th{color:inherit}"
    ".bar,thead th:first-child{display:none}}\n"
    "@media print{body{font-size:10pt;max-width:none}nav,.files,details:not([open]){display:none}"
    "figure,tr,.finding{break-inside:avoid}h2,h3,h4,.group{break-after:avoid}"
    "figure div{grid-template-columns:repeat(auto-fit,minmax(11rem,1fr))}}\n";

static void begin(FILE *out) {
    fprintf(out,
            "<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
            "<meta name='viewport' content='width=device-width,initial-scale=1'>\n"
            "<title>Results from fogpath</title>\n<style>\n%s</style>\n</head>\n<body>\n",
            STYLE_SHEET);
}

static void text(FILE *out, Role role, const char *words) {
    static const char *const tags[ROLE_COUNT][2] = {
        [ROLE_HEADING] = {"h3", ""},
        [ROLE_SUBHEADING] = {"h4", ""},
        [ROLE_QUESTION] = {"p", " class='question'"},
        [ROLE_FINDING] = {"p", " class='finding'"},
        [ROLE_PARAGRAPH] = {"p", ""},
        [ROLE_NOTE] = {"p", " class='note'"},
        [ROLE_COMMAND] = {"pre", ""},
    };
    fprintf(out, "<%s%s>", tags[role][0], tags[role][1]);
    write_xml(out, words);
    fprintf(out, "</%s>\n", tags[role][0]);
}

static void write_cell(FILE *out, const char *cell) {
    write_xml(out, write_sign(out, cell, "&#8722;", "&#177;"));
}

static void table_begin(FILE *out, Table *table) {
    fputs("<div class='table'><table>\n<thead><tr><th></th>", out);
    for (size_t i = 0; table->headings[i] != NULL; i++) {
        fputs("<th scope='col'>", out);
        write_cell(out, table->headings[i]);
        fputs("</th>", out);
    }
    fprintf(out, "%s</tr></thead>\n<tbody>\n", table->bars ? "<th class='bar'></th>" : "");
}

static void row(FILE *out, Table *table, const TableRow *row) {
    const size_t columns = table_columns(table);
    if (row->group != NULL) {
        fprintf(out, "<tr class='group'><th colspan='%zu'>", columns + 1);
        write_xml(out, row->group);
        fputs("</th></tr>\n", out);
    }
    fputs("<tr><th scope='row'>", out);
    write_xml(out, row->label);
    fputs("</th>", out);
    for (size_t i = 0; i < columns; i++) {
        fputs("<td>", out);
        write_cell(out, row->cells[i].text);
        fputs("</td>", out);
    }
    if (table->bars && row->bar > 0)
        fprintf(out, "<td class='bar'><i style='width:%.1f%%;background:#%06" PRIx32 "'></i></td>",
                100 * row->bar, ink_mix(ink_of_series(row->series), INK_PAPER, 0.3));
    fputs("</tr>\n", out);
}

static void picture(FILE *out, const Picture *picture) {
    const bool pairs = picture->panel_count == 2 || picture->panel_count == 4;
    fprintf(out, "<figure><div%s>\n", pairs ? " class='pairs'" : "");
    for (size_t i = 0; i < picture->panel_count; i++)
        picture_svg_panel(out, picture, i);
    fputs("</div><figcaption>", out);
    write_xml(out, picture->caption.text);
    fputs("</figcaption></figure>\n", out);
}

const PageStyle HTML_STYLE = {
    .typeset = true,
    .begin = begin,
    .end = "</body>\n</html>\n",
    .text = text,
    .table_begin = table_begin,
    .row = row,
    .table_end = "</tbody></table></div>\n",
    .picture = picture,
    .fold_begin = "<details><summary>The other measures</summary>\n",
    .fold_end = "</details>\n",
};
