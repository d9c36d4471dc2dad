/* Reading back what a figure shows. */
#include "render/figure_reader.h"

#include "support/harness.h"

#include <stdio.h>
#include <string.h>

int count_of(const char *text, const char *part) {
    int count = 0;
    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}

static const char *after(const char *text, const char *part) {
    assert_contains(text, part);
    return strstr(text, part) + strlen(part);
}

const char *layer(const char *svg, const char *id) {
    const char *start = after(svg, text_of("<g id='%s'", id));
    return text_of("%.*s", (int)(strstr(start, "</g>") - start), start);
}

/* A layer's cells are stretches of rows, each with its length after an h. */
long cells_in(const char *svg, const char *id) {
    long cells = 0;
    for (const char *at = strchr(layer(svg, id), '>'); (at = strchr(at + 1, 'h')) != NULL;)
        cells += strtol(at + 1, NULL, 10);
    return cells;
}

/* A row's first stretch is "Mx yhN", and each later one is "mGAP 0hN". */
const char *cell_rows(const char *svg, const char *id, Point size) {
    char rows[256] = "";
    const long stride = size.x + 1;
    ck_assert_int_lt(stride * size.y, (long)sizeof rows);
    for (long i = 0; i < stride * size.y; i++)
        rows[i] = i % stride == size.x ? '/' : '.';
    long x = 0, y = 0;
    const char *stretches = strchr(layer(svg, id), '>');
    for (const char *at = strpbrk(stretches, "Mm"); at != NULL; at = strpbrk(at + 1, "Mm")) {
        if (*at == 'M')
            x = y = 0;
        char *end = NULL;
        x += strtol(at + 1, &end, 10);
        y += strtol(end, &end, 10);
        const long length = strtol(end + 1, NULL, 10);
        ck_assert(x >= 0 && x + length <= size.x && y >= 0 && y < size.y);
        memset(rows + y * stride + x, 'x', (size_t)length);
        x += length;
    }
    return text_of("%s", rows);
}

Rgb colour_of(const char *svg, const char *id) {
    const unsigned long hex = strtoul(after(layer(svg, id), "stroke='#"), NULL, 16);
    return (Rgb){(uint8_t)(hex >> 16), (uint8_t)(hex >> 8), (uint8_t)hex};
}

/* Asked too often to check each time that it is there. */
static double attribute(const char *element, const char *name) {
    char key[16];
    const int length = snprintf(key, sizeof key, " %s='", name);
    return strtod(strstr(element, key) + length, NULL);
}

static Spot in_cells(const char *svg, Spot pixel, int columns) {
    const char *frame = strstr(svg, "<clipPath id='cells'>");
    const double cell = attribute(frame, "width") / columns;
    return (Spot){(pixel.x - attribute(frame, "x")) / cell,
                  (pixel.y - attribute(frame, "y")) / cell};
}

/* A mark is a circle or a regular polygon. */
Spot mark_in(const char *svg, const char *mark, int columns) {
    const char *element = after(svg, text_of("class='%s'", mark));
    while (*element != '<')
        element--;
    if (strncmp(element, "<circle", strlen("<circle")) == 0)
        return in_cells(svg, (Spot){attribute(element, "cx"), attribute(element, "cy")}, columns);
    Spot sum = {0, 0};
    int count = 0;
    for (const char *at = after(element, "points='"); *at != '\''; count++) {
        char *end = NULL;
        sum.x += strtod(at, &end);
        sum.y += strtod(end + 1, &end);
        at = end + 1;
    }
    return in_cells(svg, (Spot){sum.x / count, sum.y / count}, columns);
}

static const char *number_at(const char *svg, Point half_cells, int side) {
    for (const char *at = layer(svg, "values"); (at = strstr(at + 1, "<text")) != NULL;) {
        const Spot spot = in_cells(svg, (Spot){attribute(at, "x"), attribute(at, "y")}, side);
        const char *text = strchr(at, '>') + 1;
        if (point_equal((Point){(int32_t)(2 * spot.x), (int32_t)(2 * spot.y)}, half_cells))
            return text_of("%.*s", (int)strcspn(text, "<"), text);
    }
    return ".";
}

const char *numbers_in(const char *svg, CellCorner corner, int side) {
    const char *numbers = "";
    for (int i = 0; i < side * side; i++) {
        const Point half_cells = {i % side * 2 + (int)corner % 2, i / side * 2 + (int)corner / 2};
        const char *joint = i == 0 ? "" : i % side == 0 ? "/" : " ";
        numbers = text_of("%s%s%s", numbers, joint, number_at(svg, half_cells, side));
    }
    return numbers;
}
