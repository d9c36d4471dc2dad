/* NumPy files of every plain type, byte order and layout. */
#include "support/harness.h"
#include "support/loading.h"

#include <stdio.h>
#include <string.h>

enum { FILE_SIZE = 512, PREFIX_SIZE = 10, CELLS = 6 };

/* The bits of 1, 2 and -1 in each type; where it has no -1, of 3. */
static const struct {
    const char *name;
    size_t size;
    uint64_t wall, start, goal;
} TYPES[] = {
    {"i1", 1, 1, 2, 0xff},
    {"i2", 2, 1, 2, 0xffff},
    {"i4", 4, 1, 2, 0xffffffff},
    {"i8", 8, 1, 2, UINT64_MAX},
    {"u1", 1, 1, 2, 0xff},
    {"u8", 8, 1, 2, 3},
    {"f2", 2, 0x3c00, 0x4000, 0xbc00},
    {"f4", 4, 0x3f800000, 0x40000000, 0xbf800000},
    {"f8", 8, 0x3ff0000000000000, 0x4000000000000000, 0xbff0000000000000},
    {"S1", 1, '#', 'S', 'G'},
    {"U1", 4, '#', 'S', 'G'},
};

typedef struct {
    char bytes[FILE_SIZE];
    size_t size;
} Npy;

static Npy npy_begin(const char *type, bool fortran, const char *shape) {
    Npy npy = {"\x93NUMPY\x01", PREFIX_SIZE};
    const int length = snprintf(npy.bytes + PREFIX_SIZE, FILE_SIZE - PREFIX_SIZE,
                                "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n", type,
                                fortran ? "True" : "False", shape);
    npy.bytes[PREFIX_SIZE - 2] = (char)length;
    npy.size += (size_t)length;
    return npy;
}

static void npy_add(Npy *npy, uint64_t bits, size_t size, bool big_endian) {
    for (size_t i = 0; i < size; i++)
        npy->bytes[npy->size++] = (char)(bits >> 8 * (big_endian ? size - 1 - i : i) & 0xff);
}

static void expect_npy(const Npy *npy, const char *picture, const char *message) {
    expect_loaded(load_bytes(npy->bytes, npy->size, NULL),
                  &(LoadCase){npy->bytes + PREFIX_SIZE, picture, message, {0}});
}

START_TEST(every_type_in_every_order) {
    const bool big = _i & 1;
    const bool fortran = _i & 2;
    const size_t type = (size_t)_i / 4;
    const uint64_t rows[CELLS] = {TYPES[type].start, TYPES[type].wall, 0, 0, 0, TYPES[type].goal};
    Npy npy = npy_begin(text_of("%c%s", big ? '>' : '<', TYPES[type].name), fortran, "2, 3");
    for (size_t i = 0; i < CELLS; i++)
        npy_add(&npy, rows[fortran ? i % 2 * 3 + i / 2 : i], TYPES[type].size, big);
    expect_npy(&npy, "0H. ..$", "");
    npy.size--;
    expect_npy(&npy, NULL, "f: the array is cut short");
}
END_TEST

START_TEST(a_third_axis_counts_maps) {
    static const uint8_t c_order[] = {2, 1, 0, 0, 0, 3, 3, 0, 0, 1, 1, 2};
    static const uint8_t fortran_order[] = {2, 3, 0, 1, 1, 0, 0, 1, 0, 0, 3, 2};
    Npy npy = npy_begin("|u1", _i, "2, 2, 3");
    for (size_t i = 0; i < sizeof c_order; i++)
        npy_add(&npy, (_i ? fortran_order : c_order)[i], 1, false);
    expect_npy(&npy, "0H. ..$", "first of its 2 grids");
    FILE *file = fopen("two.npy", "wb");
    ck_assert_uint_eq(fwrite(npy.bytes, 1, npy.size, file), npy.size);
    fclose(file);
    ck_assert_str_eq(shell("fogpath convert two.npy#2 --to ascii").out, "$..\nHH0\n");
}
END_TEST

START_TEST(a_flat_square_is_folded) {
    Npy npy = npy_begin("|b1", false, "4,");
    npy_add(&npy, 0x00010000, 4, true);
    expect_npy(&npy, "0H .$", "rows of 2 (--columns");
}
END_TEST

static const char *const REFUSED[][3] = {
    {"|O", "2, 3", "pickled"},
    {"<c8", "2, 3", "type '<c8'"},
    {"<i8", "100000, 100000", "the limit"},
    {"|u1", "999999999, 8192, 8192", "cut short"},
    {"|u1", "9, 9, 3", "an image with 3 channels"},
    {"|u1", "2, 2, 2, 2", "2 axes"},
    {"|u1", "", "2 axes"},
    {"|u1", "0, 3", "the size is 3x0"},
    {"|u1", "6,", "--columns"},
};

START_TEST(other_arrays_are_refused) {
    const Npy npy = npy_begin(REFUSED[_i][0], false, REFUSED[_i][1]);
    expect_npy(&npy, NULL, REFUSED[_i][2]);
}
END_TEST

START_TEST(strings_may_leave_ascii) {
    static const uint32_t cells[] = {'S', 0x2588, 0x2b1c, 0x2b1c, 0x2b1c, 0x1f3c1}; /* S█⬜ ⬜⬜🏁 */
    Npy npy = npy_begin(_i ? ">U1" : "<U1", false, "2, 3");
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        npy_add(&npy, cells[i], 4, _i);
    expect_loaded(load_bytes(npy.bytes, npy.size, &(LoadOptions){.legend = "goal=🏁"}),
                  &(LoadCase){"U1", "0H. ..$", NULL, {0}});
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, strings_may_leave_ascii, 0, 2);
    tcase_add_loop_test(tests, every_type_in_every_order, 0, 4 * COUNT_OF(TYPES));
    tcase_add_loop_test(tests, a_third_axis_counts_maps, 0, 2);
    tcase_add_test(tests, a_flat_square_is_folded);
    tcase_add_loop_test(tests, other_arrays_are_refused, 0, COUNT_OF(REFUSED));
}
