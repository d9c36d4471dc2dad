/* A folder of sheets. They are alike in that each takes about as many expansions, and differ in
 * that no two expand the same nodes in the same order. */
#include "practice/sheets.h"

#include "base/outfile.h"
#include "base/phrase.h"
#include "base/random.h"
#include "formats/save.h"
#include "practice/problem.h"
#include "practice/sheet.h"

/* A learned h seldom saves anything in a short run, so the sheets of Adaptive A* are longer. */
enum { EXPANSIONS_A_SHEET = 11, EXPANSIONS_WITH_LEARNING = 18 };
enum { SPARE_ROWS = 2, MOST_REPEATS = 50, MOST_POOR_MAPS = 5 };

typedef struct {
    Map map;
    uint64_t fingerprint; /* of its expansions */
    uint32_t expanded, searches;
} SetProblem;

typedef struct {
    const SheetOrder *order;
    Spec spec;
    SetProblem *problems;
    size_t count;
    Random seeds;
    int poor_maps; /* in a row */
} ProblemSet;

static bool take_fingerprint(const Spec *spec, SetProblem *problem, Error *error) {
    Board board;
    const bool ok = board_init(&board, &problem->map, spec, error);
    for (; ok && !board_is_over(&board); board_step(&board)) {
        if (board.stage != BOARD_CHOOSE || point_equal(board_first(&board), board.target))
            continue;
        const Point at = board_first(&board);
        const int32_t number = at.y * board.size.x + at.x;
        problem->fingerprint = random_mix(problem->fingerprint + (uint64_t)number + 1);
    }
    problem->expanded = board.expanded;
    problem->searches = board.rules.world->has_agent ? board.searches : 0;
    board_free(&board);
    return ok;
}

static bool is_repeat(const ProblemSet *set, const SetProblem *problem) {
    for (size_t i = 0; i < set->count; i++) {
        if (set->problems[i].fingerprint == problem->fingerprint)
            return true;
    }
    return false;
}

/* Makes a map, and passes over a seed that gives a poor one. After several of those in a row, it
 * takes it that the options allow no better. */
static bool make_map(ProblemSet *set, Map *map, Error *error) {
    const uint32_t expansions =
        set->spec.algorithm->learns ? EXPANSIONS_WITH_LEARNING : EXPANSIONS_A_SHEET;
    while (problem_make(&set->spec, random_next(&set->seeds), expansions, map, error)) {
        if (problem_is_good(&set->spec, expansions, map)) {
            set->poor_maps = 0;
            return true;
        }
        if (set->poor_maps == MOST_POOR_MAPS)
            return true;
        set->poor_maps++;
        map_free(map);
    }
    return false;
}

static bool make_problems(ProblemSet *set, Error *error) {
    int repeats = 0;
    while (set->count < set->order->count) {
        SetProblem problem = {0};
        if (!make_map(set, &problem.map, error) || !take_fingerprint(&set->spec, &problem, error)) {
            map_free(&problem.map);
            return false;
        }
        if (!is_repeat(set, &problem)) {
            set->problems[set->count++] = problem;
            repeats = 0;
            continue;
        }
        map_free(&problem.map);
        if (++repeats == MOST_REPEATS)
            return FAIL(error, "only %zu problems with different answers were found", set->count);
    }
    return true;
}

static Phrase file_path(const SheetOrder *order, const char *name) {
    Phrase path = {""};
    phrase_add(&path, "%s/%s", order->folder, name);
    return path;
}

static Phrase sheet_path(const SheetOrder *order, size_t index, const char *ending) {
    Phrase path = file_path(order, "sheet-");
    phrase_add(&path, "%0*zu.%s", order->count < 100 ? 2 : 3, index + 1, ending);
    return path;
}

static bool may_write_all(const SheetOrder *order, Error *error) {
    bool ok = outfile_may_write(file_path(order, "all-sheets.tex").text, order->force, error) &&
              outfile_may_write(file_path(order, "answers.tex").text, order->force, error);
    for (size_t i = 0; ok && i < order->count; i++)
        ok = outfile_may_write(sheet_path(order, i, "tex").text, order->force, error) &&
             outfile_may_write(sheet_path(order, i, "txt").text, order->force, error);
    return ok;
}

/* Returns a page whose blank tables have room for the longest of the problems. */
static SheetPage page_for_all(const ProblemSet *set, bool is_worked) {
    SheetPage page = {.spec = &set->spec, .is_worked = is_worked};
    for (size_t i = 0; i < set->count; i++) {
        const SetProblem *problem = &set->problems[i];
        if (problem->expanded + SPARE_ROWS > page.expansion_rows)
            page.expansion_rows = problem->expanded + SPARE_ROWS;
        if (problem->searches > 0 && problem->searches >= page.search_rows)
            page.search_rows = problem->searches + 1;
    }
    return page;
}

/* Writes a document with the pages of `count` problems, from the first-th on. */
static bool write_document(const ProblemSet *set, const char *path, size_t first, size_t count,
                           bool is_worked, Error *error) {
    OutFile file;
    if (!outfile_open(&file, path, set->order->force, error))
        return false;
    SheetPage page = page_for_all(set, is_worked);
    sheet_begin_document(file.stream);
    for (size_t i = first; i < first + count; i++) {
        page.map = &set->problems[i].map;
        page.number = i + 1;
        if (!sheet_write_page(file.stream, &page, error)) {
            outfile_abandon(&file);
            return false;
        }
    }
    sheet_end_document(file.stream);
    return outfile_commit(&file, error);
}

static bool write_files(const ProblemSet *set, Error *error) {
    const SheetOrder *order = set->order;
    bool ok = make_folder(order->folder, error);
    for (size_t i = 0; ok && i < set->count; i++) {
        const Map *map = &set->problems[i].map;
        Notice notice;
        ok = write_document(set, sheet_path(order, i, "tex").text, i, 1, false, error) &&
             map_save(sheet_path(order, i, "txt").text, order->force, map, map->format, &notice,
                      error);
    }
    return ok &&
           write_document(set, file_path(order, "all-sheets.tex").text, 0, set->count, false,
                          error) &&
           write_document(set, file_path(order, "answers.tex").text, 0, set->count, true, error);
}

bool sheets_write(const SheetOrder *order, Error *error) {
    if (!may_write_all(order, error))
        return false;
    ProblemSet set = {.order = order,
                      .spec = problem_spec(&order->spec),
                      .seeds = {order->seed},
                      .problems = calloc((size_t)order->count, sizeof *set.problems)};
    if (set.problems == NULL)
        return FAIL_MEMORY(error);
    const bool ok = make_problems(&set, error) && write_files(&set, error);
    for (size_t i = 0; i < set.count; i++)
        map_free(&set.problems[i].map);
    free(set.problems);
    return ok;
}
