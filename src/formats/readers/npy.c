/* NumPy's .npy: a magic string, a header like a Python dict, and the raw array. */
#include "formats/foreign.h"
#include "formats/readers/readers.h"
#include "formats/symbols/symbol_rows.h"
#include "formats/text/decode.h"

#include <math.h>
#include <string.h>

static const char MAGIC[] = "\x93NUMPY";

enum { MOST_AXES = 3, MOST_CHANNELS = 4, LONGEST_ITEM = 64, UCS4 = 4 };

typedef struct {
    char kind; /* NumPy's letter: b i u f, or S U for strings */
    Span type; /* as the header has it, in quotes */
    size_t axis_count;
    size_t item_size;
    bool big_endian, fortran;
    size_t grids, height, width;
    const char *data;
    size_t surplus; /* bytes after the array */
    size_t index;   /* of the grid to read */
} Array;

bool npy_detect(Span bytes) {
    return span_starts(bytes, MAGIC);
}

/* What follows "'key':", or nothing. */
static Span value_of(Span header, const char *key) {
    while (!span_empty(header) && !span_starts(header, key))
        header.at++;
    span_take_cell(&header, ":");
    span_skip(&header, ':');
    return span_trim(header);
}

static bool take_count(Span *rest, int32_t *count) {
    Number number;
    return span_take_number(rest, "", &number) && number_whole(number, count) && *count >= 0;
}

static bool is_readable_type(char kind, int32_t size) {
    if (char_in(kind, "SU"))
        return size > 0 && size <= LONGEST_ITEM;
    if (kind == 'f')
        return size == 2 || size == 4 || size == 8;
    return char_in(kind, "biu") && (size == 1 || size == 2 || size == 4 || size == 8);
}

/* Reads a type such as '<i8': the byte order, the kind, and the size of an item. */
static bool read_type(MapReading *reading, Span value, Array *array) {
    const Span quoted = span_take_cell(&value, ",");
    array->type = quoted;
    Span type = span_strip(quoted, "'\" ");
    array->big_endian = span_starts(type, ">");
    type = span_strip(type, "<>|=");
    if (span_starts(type, "O")) {
        foreign_blame_pickle(reading, true);
        return false;
    }
    int32_t size = 0;
    if (!span_empty(type))
        array->kind = *type.at++;
    if (!take_count(&type, &size) || !is_readable_type(array->kind, size))
        return REFUSE(reading, 0, "cannot read an array of type %.*s",
                      (int)(span_size(quoted) < 40 ? span_size(quoted) : 40), quoted.at);
    array->item_size = (size_t)size * (array->kind == 'U' ? UCS4 : 1);
    return true;
}

/* A flat array is folded like a grid on one line. */
static bool fold(MapReading *reading, int32_t cells, int32_t axes[MOST_AXES]) {
    const int32_t columns = reading->options->columns;
    axes[1] = columns > 0 ? columns : (int32_t)sqrt(cells);
    axes[0] = axes[1] > 0 ? cells / axes[1] : 0;
    if (columns > 0 ? cells % columns != 0 : axes[1] * axes[1] != cells)
        return REFUSE(reading, 0, "a flat array of %d cells; --columns says how many make a row",
                      cells);
    if (columns == 0)
        ASSUME(reading, "the flat array is read in rows of %d (--columns changes that)", axes[1]);
    return true;
}

static bool read_shape(MapReading *reading, Span value, Array *array) {
    int32_t axes[MOST_AXES + 1] = {0};
    size_t count = 0;
    value = span_strip(value, "( ");
    for (; count <= MOST_AXES && take_count(&value, &axes[count]); count++)
        value = span_strip(value, "L, ");
    if (count > 2 && axes[count - 1] == 1) /* an image with one channel */
        count--;
    if (count == 0 || count > MOST_AXES || !span_starts(value, ")"))
        return REFUSE(reading, 0, "a map is an array with 2 axes, or 3 for several maps");
    if (count == 1 && !fold(reading, axes[0], axes))
        return false;
    if (count == 1)
        array->fortran = false;
    array->axis_count = count;
    const int32_t *sides = count == MOST_AXES ? axes + 1 : axes;
    if (count == MOST_AXES && axes[0] == axes[1] && axes[2] != axes[1]) {
        if (axes[2] <= MOST_CHANNELS && axes[0] > MOST_CHANNELS)
            return REFUSE(reading, 0, "looks like an image with %d channels; save one", axes[2]);
        ASSUME(reading, "the first of the three axes is taken to count the maps");
    }
    array->grids = count == MOST_AXES ? (size_t)axes[0] : 1;
    array->height = (size_t)sides[0];
    array->width = (size_t)sides[1];
    if (!reading_allows_size(reading, 0, (Point){sides[1], sides[0]}))
        return false;
    if (array->grids == 0)
        return REFUSE(reading, 0, "the array is empty");
    return true;
}

static bool read_header(MapReading *reading, Span bytes, Array *array) {
    *array = (Array){0};
    const size_t version_at = strlen(MAGIC);
    const size_t length_at = version_at + 2;
    const size_t length_size = span_size(bytes) > version_at && bytes.at[version_at] > 1 ? 4 : 2;
    const size_t header_at = length_at + length_size;
    const uint64_t length =
        span_size(bytes) >= header_at ? unsigned_at(bytes.at + length_at, length_size, false) : 0;
    if (header_at + length > span_size(bytes))
        return REFUSE(reading, 0, "the .npy header is cut short");
    const Span header = {bytes.at + header_at, bytes.at + header_at + length};
    const Span order = value_of(header, "fortran_order");
    array->fortran = span_starts(order, "True");
    if (!array->fortran && !span_starts(order, "False"))
        return REFUSE(reading, 0, "the .npy header is damaged");
    if (!read_type(reading, value_of(header, "descr"), array) ||
        !read_shape(reading, value_of(header, "shape"), array))
        return false;

    const uint64_t grid_size = (uint64_t)array->height * array->width * array->item_size;
    const size_t present = (size_t)(bytes.end - header.end);
    if (present / grid_size < array->grids)
        return REFUSE(reading, 0, "the array is cut short");
    array->data = header.end;
    array->surplus = present - (size_t)(array->grids * grid_size);
    return true;
}

static int exponent_bits_in(size_t size) {
    if (size == 2)
        return 5;
    return size == 4 ? 8 : 11;
}

/* Decodes an IEEE 754 number of 2, 4 or 8 bytes. From the top, its bits are a sign, an exponent and
 * a fraction. The largest exponent stands for infinity, or with a fraction for NaN. */
static double real_of(uint64_t bits, size_t size) {
    const int width = 8 * (int)size;
    const int exponent_bits = exponent_bits_in(size);
    const int fraction_bits = width - 1 - exponent_bits;
    const int largest = (1 << exponent_bits) - 1;
    const int exponent = (int)(bits >> fraction_bits) & largest;
    const uint64_t one = UINT64_C(1) << fraction_bits;
    const uint64_t significand = (bits & (one - 1)) + (exponent > 0 ? one : 0);
    const double value = ldexp((double)significand, exponent - largest / 2 - fraction_bits);
    if (exponent == largest && significand != one)
        return NAN;
    return (bits >> (width - 1) ? -1 : 1) * (exponent == largest ? INFINITY : value);
}

/* Bytes are taken to be UTF-8 already. */
static Symbol string_at(const Array *array, const char *item) {
    const size_t unit = array->kind == 'U' ? UCS4 : 1;
    char text[LONGEST_ITEM * LONGEST_UTF8];
    size_t size = 0;
    for (size_t at = 0; at < array->item_size; at += unit) {
        const uint32_t character = (uint32_t)unsigned_at(item + at, unit, array->big_endian);
        if (character == 0)
            break;
        if (unit == 1)
            text[size++] = (char)character;
        else
            size += put_utf8(text + size, character);
    }
    return size > 0 ? symbol_of((Span){text, text + size}) : ' ';
}

static Symbol symbol_at(const Array *array, const char *item) {
    if (array->kind == 'S' || array->kind == 'U')
        return string_at(array, item);
    const uint64_t bits = unsigned_at(item, array->item_size, array->big_endian);
    if (array->kind == 'f')
        return symbol_of_number(real_of(bits, array->item_size));
    const uint64_t sign = UINT64_C(1) << (8 * array->item_size - 1);
    const bool negative = array->kind == 'i' && bits >= sign;
    return symbol_of_number(negative ? -(double)(sign - (bits - sign)) : (double)bits);
}

static bool pour(const void *source, SymbolRows *rows) {
    const Array *array = source;
    for (size_t y = 0; y < array->height; y++) {
        for (size_t x = 0; x < array->width; x++) {
            const size_t position = array->fortran
                                        ? (x * array->height + y) * array->grids + array->index
                                        : (array->index * array->height + y) * array->width + x;
            const char *item = array->data + position * array->item_size;
            rows_put(rows, symbol_at(array, item), (Span){item, item + array->item_size});
        }
        if (!rows_end(rows))
            return false;
    }
    return true;
}

bool npy_count(MapReading *reading, Span bytes, size_t *grids) {
    Array array;
    const bool ok = read_header(reading, bytes, &array);
    *grids = array.grids;
    return ok;
}

bool npy_read(MapReading *reading, Span bytes, size_t index) {
    Array array;
    if (!read_header(reading, bytes, &array))
        return false;
    array.index = index;
    if (array.surplus > 0)
        ASSUME(reading, "the %zu bytes after the array are ignored", array.surplus);
    return rows_read(reading, MAP_MATRIX, pour, &array, &(Captions){0});
}

void npy_write_header(FILE *out, Span sample, Point size) {
    enum { ALIGNMENT = 64, BEFORE_HEADER = 10, LONGEST_TYPE = 32 };
    MapReading unheard = {.name = "",
                          .options = &(LoadOptions){.columns = 1},
                          .notice = &(Notice){""},
                          .error = &(Error){""}};
    Array array;
    read_header(&unheard, sample, &array);
    char shape[64], header[2 * ALIGNMENT];
    if (array.axis_count == 1)
        snprintf(shape, sizeof shape, "%d,", size.x * size.y);
    else
        snprintf(shape, sizeof shape, "%s%d, %d", array.axis_count == MOST_AXES ? "1, " : "",
                 size.y, size.x);
    const int length = (int)sizeof header - BEFORE_HEADER;
    snprintf(header, sizeof header, "{'descr': %.*s, 'fortran_order': False, 'shape': (%.24s), }",
             span_size(array.type) < LONGEST_TYPE ? (int)span_size(array.type) : LONGEST_TYPE,
             array.type.at, shape);
    fprintf(out, "%s%c%c%c%c%-*s\n", MAGIC, 1, 0, length, 0, length - 1, header);
}
