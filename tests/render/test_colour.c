/* fogpath colour: the handout's answers, and random problems against brute force. */
#include "base/random.h"
#include "colouring/arc_consistency.h"
#include "colouring/solutions.h"
#include "support/refusal.h"

#include <string.h>

enum { MOST_CELLS = 9, MOST_PAIRS = 3 };

/* A problem as its rules state it, without the network's arcs. */
typedef struct {
    int width, cells, colours;
    Domain given[MOST_CELLS];
    int pairs[MOST_PAIRS][2], pair_count;
} Problem;

static Problem random_problem(Random *random, Network *network) {
    const int width = 1 + random_below(random, 4);
    const int height = 1 + random_below(random, width == 4 ? 2 : 3);
    Problem problem = {width, width * height, .colours = 1 + random_below(random, 3)};
    problem.colours += problem.cells <= 6 && random_chance(random, 0.5);
    network_init(network, (Point){width, height}, (1U << problem.colours) - 1);
    for (int i = 0; i < problem.cells; i++) {
        if (random_chance(random, 0.25))
            network->domains[i] = 1U << random_below(random, problem.colours);
        problem.given[i] = network->domains[i];
    }
    for (int tries = random_below(random, MOST_PAIRS + 1); tries > 0; tries--) {
        const int a = random_below(random, problem.cells), b = random_below(random, problem.cells);
        if (a == b)
            continue;
        network_add_same(network, a, b);
        memcpy(problem.pairs[problem.pair_count++], (int[]){a, b}, sizeof problem.pairs[0]);
    }
    return problem;
}

static bool must_differ(const Problem *problem, int a, int b) {
    const int width = problem->width;
    return abs(a % width - b % width) + abs(a / width - b / width) == 1;
}

static bool must_match(const Problem *problem, int a, int b) {
    for (int i = 0; i < problem->pair_count; i++) {
        const int *pair = problem->pairs[i];
        if ((pair[0] == a && pair[1] == b) || (pair[0] == b && pair[1] == a))
            return true;
    }
    return false;
}

static bool is_solution(const Problem *problem, const Domain *colours) {
    for (int a = 0; a < problem->cells; a++) {
        if (count_bits(colours[a]) != 1 || (colours[a] & problem->given[a]) == 0)
            return false;
        for (int b = 0; b < a; b++) {
            if (colours[a] == colours[b] ? must_differ(problem, a, b) : must_match(problem, a, b))
                return false;
        }
    }
    return true;
}

static uint64_t brute_force(const Problem *problem) {
    uint64_t count = 0;
    for (int code = 0;; code++) {
        Domain colours[MOST_CELLS];
        int rest = code;
        for (int i = 0; i < problem->cells; i++, rest /= problem->colours)
            colours[i] = 1U << rest % problem->colours;
        if (rest > 0)
            return count;
        count += is_solution(problem, colours);
    }
}

/* By the definition, until nothing changes. False if a domain becomes empty. */
static bool fixed_point(const Problem *problem, Domain *domains) {
    memcpy(domains, problem->given, sizeof problem->given);
    for (int round = 0; round < problem->cells * problem->colours; round++) {
        for (int i = 0; i < problem->cells * problem->cells; i++) {
            const int a = i / problem->cells, b = i % problem->cells;
            for (Domain colour = 1; colour < 1U << problem->colours; colour *= 2) {
                if ((must_differ(problem, a, b) && (domains[b] & ~colour) == 0) ||
                    (must_match(problem, a, b) && (domains[b] & colour) == 0))
                    domains[a] &= ~colour;
            }
            if (domains[a] == 0)
                return false;
        }
    }
    return true;
}

START_TEST(random_problems_agree_with_brute_force) {
    static Network network;
    static ArcConsistency ac;
    static Solutions found;
    Random random = {13};
    int outcomes[AC_WIPED_OUT + 1] = {0}, hidden_failures = 0;
    for (int i = 0; i < 2000; i++) {
        const Problem problem = random_problem(&random, &network);
        for (ac_start(&ac, &network); ac.status == AC_RUNNING;)
            ac_step(&ac);
        Domain domains[MOST_CELLS];
        const bool consistent = fixed_point(&problem, domains);
        ck_assert_int_eq(ac.status != AC_WIPED_OUT, consistent);
        ck_assert_int_eq(ac.status == AC_SOLVED, consistent && is_solution(&problem, domains));
        if (consistent)
            ck_assert_mem_eq(ac.domains, domains, (size_t)problem.cells * sizeof(Domain));

        solutions_count(&network, i % 2 ? ac.domains : network.domains, UINT64_MAX, &found);
        ck_assert(found.complete);
        ck_assert_uint_eq(found.count, brute_force(&problem));
        ck_assert(found.count == 0 || is_solution(&problem, found.first));
        outcomes[ac.status]++;
        hidden_failures += consistent && found.count == 0;
    }
    ck_assert(outcomes[AC_SOLVED] > 50 && outcomes[AC_UNDECIDED] > 50 &&
              outcomes[AC_WIPED_OUT] > 50 && hidden_failures > 10);
}
END_TEST

static const char *result_of(const char *options) {
    return shell("fogpath colour --format json %s | tail -n 1", options).out;
}

START_TEST(the_handouts_problem_has_the_handouts_answers) {
    const char *plain = result_of("");
    assert_contains(plain, "\"variables\":6,\"arcs\":14,");
    assert_contains(plain, "\"domains\":{\"0,0\":[\"red\",\"green\"],\"1,0\":[\"blue\"],"
                           "\"2,0\":[\"red\",\"green\"],\"0,1\":[\"red\",\"blue\"],"
                           "\"1,1\":[\"green\"],\"2,1\":[\"red\",\"blue\"]},"
                           "\"solved\":false,\"solutions\":9,");
    const char *alike = result_of("--same 2,0=0,1");
    assert_contains(alike, "{\"0,0\":[\"green\"],\"1,0\":[\"blue\"],\"2,0\":[\"red\"],"
                           "\"0,1\":[\"red\"],\"1,1\":[\"green\"],\"2,1\":[\"blue\"]},"
                           "\"solved\":true,\"solutions\":1,");
    ck_assert_str_eq(result_of("--same A3=B1 --same b1=a3"), alike);
    ck_assert_str_eq(result_of("--size 3x2 --fix 1,0=Blue --fix B2=green"), plain);
    assert_contains(result_of("--fix 1,0=red"), "\"1,0\":[\"red\"]");
    ck_assert_str_eq(shell("fogpath color --colors 3").out, shell("fogpath colour").out);
}
END_TEST

/* 7,812 and 580,986 are the values of those grids' chromatic polynomials at 3. */
START_TEST(counts_are_whole_or_say_that_they_are_not) {
    assert_contains(result_of("--size 4x4"), "\"solutions\":7812,\"all_counted\":true");
    assert_contains(result_of("--size 5x5"), "\"solutions\":580986,\"all_counted\":true");
    assert_contains(result_of("--size 32x32 --colours red,black"), "\"solutions\":2,\"all_c");
    assert_contains(result_of("--size 32x32 --limit 5000"), "false,\"assignments\":5000");
    assert_contains(shell("fogpath colour --limit 9").out, "stopped at its limit of 9");
    ck_assert_int_eq(shell("fogpath colour --limit 0").status, 0);
    ck_assert_int_eq(shell("fogpath colour --size 3x2 --colours 2 --same 0,0=1,0").status, 1);
    ck_assert_int_eq(shell("fogpath colour --fix 0,0=blue").status, 1);
}
END_TEST

START_TEST(the_story_gives_reasons_and_waits_if_asked) {
    const char *story = shell("fogpath colour --same A3=B1 --labels letters").out;
    assert_contains(story, "A1 != A2  INCONSISTENT: A2 can only be blue\n");
    assert_contains(story, "remove blue from A1, leaving red and green\n");
    assert_contains(story, "A3 == B1  INCONSISTENT: B1 cannot be green\n");
    ck_assert_str_eq(shell("fogpath colour --same A3=B1 | grep '.\\{81\\}'").out, "");

    const char *prompts = "fogpath colour --confirm 2>&1 >out | grep -o Enter | grep -c .";
    ck_assert_int_eq(strtol(shell("yes '' | %s", prompts).out, NULL, 10),
                     (long)json_number(result_of(""), "examined"));
    ck_assert_str_eq(shell("printf '\\n\\nc\\n' | %s", prompts).out, "3\n");
    ck_assert_str_eq(shell("%s", prompts).out, "1\n");
    assert_contains(read_file("out"), "Search finds 9 solutions.");
}
END_TEST

static long in_figure(const char *options, const char *kind) {
    const Outcome lines = shell("fogpath colour -o - %s | grep -c \"class='%s'\"", options, kind);
    return strtol(lines.out, NULL, 10);
}

START_TEST(the_figure_shows_the_network_as_it_stands) {
    ck_assert_int_eq(in_figure("", "differs"), 7);
    ck_assert_int_eq(in_figure("--after 0", "kept"), 4 * 3 + 2);
    ck_assert_int_eq(in_figure("--after 1", "removed"), 1);
    ck_assert_int_eq(in_figure("", "removed"), 4);
    ck_assert_int_eq(in_figure("--same 2,0=0,1", "same"), 1);
    ck_assert_int_eq(in_figure("--same 2,0=0,1", "kept"), 6);
    if (have_program("xmllint"))
        ck_assert_int_eq(shell("fogpath colour -o n.svg --after 2 && xmllint n.svg").status, 0);
}
END_TEST

static const Refusal MISTAKES[] = {
    {"--size 33x2", "--size takes WxH, from 1x1 to 32x32"},
    {"--colours 11", "--colours takes"},
    {"--colours red,,blue", "--colours takes red|green|"},
    {"--colours 2", "the handout's problem needs blue"},
    {"--fix 1,0", "--fix takes X,Y=COLOUR"},
    {"--fix 3,0=red", "3,0 is off the grid, which runs from 0,0 to 2,1"},
    {"--fix 0,0=yellow", "--fix takes red|green|blue, not 'yellow'"},
    {"--fix 0,0=red --fix A1=blue", "fixed to another colour already"},
    {"--same 0,0=here", "a cell is X,Y"},
    {"-o - --confirm", "only the figure"},
    {"-o taken", "already exists"},
    {"taken", "reads no file"},
};

START_TEST(mistakes_are_explained) {
    write_file("taken", "");
    assert_refused("colour", MISTAKES[_i]);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, random_problems_agree_with_brute_force);
    tcase_add_test(tests, the_handouts_problem_has_the_handouts_answers);
    tcase_add_test(tests, counts_are_whole_or_say_that_they_are_not);
    tcase_add_test(tests, the_story_gives_reasons_and_waits_if_asked);
    tcase_add_test(tests, the_figure_shows_the_network_as_it_stands);
    tcase_add_loop_test(tests, mistakes_are_explained, 0, COUNT_OF(MISTAKES));
}
