/* A point as people write it. */
#include "grid/typed_point.h"

#include "base/parse.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* Enough for the largest grid. */
enum { LETTERS = 26, MOST_LETTERS = 3, MOST_DIGITS = 4 };

size_t point_name_read(const char *text, size_t size, TypedPoint *point) {
    const unsigned char *bytes = (const unsigned char *)text;
    Point at = {0, 0};
    size_t used = 0;
    for (; used < size && used < MOST_LETTERS && bytes[used] < 0x80 && isalpha(bytes[used]); used++)
        at.y = at.y * LETTERS + toupper(bytes[used]) - 'A' + 1;
    const size_t digits_end = used + MOST_DIGITS;
    for (; used < size && used < digits_end && isdigit(bytes[used]); used++)
        at.x = at.x * 10 + bytes[used] - '0';
    if (at.x == 0 || at.y == 0 || (used < size && isalnum(bytes[used])))
        return 0;
    *point = (TypedPoint){at, true};
    return used;
}

bool typed_point_parse(const char *text, TypedPoint *point) {
    const size_t size = strlen(text);
    if (size > 0 && point_name_read(text, size, point) == size)
        return true;
    point->is_name = false;
    return parse_pair(text, ',', &point->written.x, &point->written.y);
}

Point typed_point_on(TypedPoint point, int32_t origin) {
    const int32_t first = point.is_name ? 1 : origin;
    return (Point){point.written.x - first, point.written.y - first};
}

PointName point_name(Point at) {
    PointName name = {"", ""};
    for (int32_t row = at.y + 1; row > 0; row = (row - 1) / LETTERS) {
        memmove(name.row + 1, name.row, sizeof name.row - 2);
        name.row[0] = (char)('A' + (row - 1) % LETTERS);
    }
    snprintf(name.whole, sizeof name.whole, "%.7s%d", name.row, at.x + 1);
    return name;
}
