/* The judge, tested from outside on right planners and on one-line edits of them.
 *
 * edits.txt lists the edits, and what must be said of each. To look into a failure, run the command
 * of run_edits.py that it shows in an empty folder, which leaves the maps and traces there. */
#include "support/harness.h"

#include <stdio.h>
#include <string.h>

enum { WORD_SIZE = 100, MOST_CAUSES = 32 };

static const struct {
    const char *name, *kind_of_map;
} planners[] = {
    {"lazy_heapq", "ascii"}, {"counters", "ascii"}, {"node_list", "ascii"},
    {"any_angle", "vertex"}, {"pacman", "lay"},     {"eight_moves", "ascii"},
};

/* How many of an edit's runs were given one cause. */
typedef struct {
    char name[WORD_SIZE];
    int runs;
} CauseTally;

/* An entry of edits.txt, and what the judge has said of its runs. */
typedef struct {
    char line[WORD_SIZE], spec[WORD_SIZE], expected[WORD_SIZE], title[WORD_SIZE];
    int runs, correct_runs;
    CauseTally causes[MOST_CAUSES];
    int cause_count;
    const char *example; /* the first run that was not judged as expected, or NULL */
} JudgedEdit;

static bool is_right_planner(const JudgedEdit *edit) {
    return strcmp(edit->expected, "unedited") == 0 || strcmp(edit->expected, "harmless") == 0;
}

static bool is_expected(const JudgedEdit *edit, const char *cause) {
    return strstr(text_of("|%s|", edit->expected), text_of("|%s|", cause)) != NULL;
}

/* Returns the edit's tally of a cause, which starts at no runs. */
static CauseTally *tally_of(JudgedEdit *edit, const char *cause) {
    for (int i = 0; i < edit->cause_count; i++)
        if (strcmp(edit->causes[i].name, cause) == 0)
            return &edit->causes[i];
    ck_assert_int_lt(edit->cause_count, MOST_CAUSES);
    CauseTally *tally = &edit->causes[edit->cause_count++];
    snprintf(tally->name, sizeof tally->name, "%s", cause);
    return tally;
}

/* Counts each cause in the JSON of a verdict. Returns whether all of them were expected. */
static bool count_causes(JudgedEdit *edit, const char *json) {
    const char *key = "\"causes\":[";
    assert_contains(json, key);
    const char *next = strstr(json, key) + strlen(key);
    bool all_expected = true;
    char cause[WORD_SIZE];
    while (sscanf(next, "\"%99[^\"]", cause) == 1) {
        tally_of(edit, cause)->runs++;
        if (!is_expected(edit, cause))
            all_expected = false;
        next += strlen(cause) + strlen("\"\",");
    }
    return all_expected;
}

static bool has_verdict(const char *json, const char *verdict) {
    return strstr(json, text_of("\"verdict\":\"%s\"", verdict)) != NULL;
}

/* Judges all the saved traces, with one process for each SPEC and map, since starting a process
 * costs more than judging a trace. Returns a line of JSON for each trace. */
static const char *judge_traces(void) {
    const Outcome judged =
        shell("for folder in */*; do"
              "  fogpath check --trace --format json -a ${folder%%/*} ${folder#*/} $folder/*;"
              "  test $? -le 2 || { echo \"in $folder\" >&2; exit 1; };"
              "done");
    ck_assert_msg(judged.status == 0, "the judge crashed: %.3000s", judged.err);
    return judged.out;
}

/* Returns the rest of the line of JSON that names a trace. */
static const char *verdict_on(const char *verdicts, const char *trace) {
    const char *json = strstr(verdicts, text_of("\"file\":\"%s\"", trace));
    if (json == NULL)
        return text_of("no verdict on %s", trace);
    return text_of("%.*s", (int)strcspn(json, "\n"), json);
}

/* Counts the run on a "run" line of run_edits.py. A trace cannot show that its program crashed or
 * was stopped, so such an ending is the cause unless the judge has found a wrong line before it. */
static void count_run(JudgedEdit *edit, const char *line, const char *verdicts) {
    char trace[WORD_SIZE];
    char ending[WORD_SIZE];
    ck_assert_int_eq(sscanf(line, "run %99s %99s", trace, ending), 2);
    const char *json = verdict_on(verdicts, trace);
    const bool faulty = has_verdict(json, "faulty");
    const bool has_wrong_line = faulty && strstr(json, "\"line\":null") == NULL;

    bool as_expected = false;
    edit->runs++;
    if (strcmp(ending, "ends") != 0 && !has_wrong_line) {
        tally_of(edit, ending)->runs++;
        as_expected = is_expected(edit, ending);
    } else if (faulty) {
        as_expected = count_causes(edit, json);
    } else if (has_verdict(json, "correct")) {
        edit->correct_runs++;
        as_expected = true;
    }
    if (!as_expected && edit->example == NULL)
        edit->example = json;
}

/* Returns whether an expected cause is commoner than every other. As in the summary of fogpath
 * grade, wrong ties on some maps are a symptom of a wrong order on others. */
static bool leads_to_edit(JudgedEdit *edit) {
    CauseTally *order = tally_of(edit, "wrong-order");
    CauseTally *ties = tally_of(edit, "wrong-ties");
    if (order->runs > 0) {
        order->runs += ties->runs;
        ties->runs = 0;
    }
    int most_expected = 0;
    int most_other = 0;
    for (int i = 0; i < edit->cause_count; i++) {
        const CauseTally *tally = &edit->causes[i];
        int *most = is_expected(edit, tally->name) ? &most_expected : &most_other;
        if (tally->runs > *most)
            *most = tally->runs;
    }
    return most_expected > most_other;
}

/* An edit that changes no trace has no runs, and proves nothing. */
static bool is_judged_rightly(JudgedEdit *edit) {
    if (is_right_planner(edit))
        return edit->runs > 0 && edit->correct_runs == edit->runs;
    return leads_to_edit(edit);
}

static void print_misjudged(const JudgedEdit *edit) {
    printf("edits.txt:%s: %s: %s\n  expected %s; of %d runs, %d correct", edit->line, edit->spec,
           edit->title, edit->expected, edit->runs, edit->correct_runs);
    for (int i = 0; i < edit->cause_count; i++)
        if (edit->causes[i].runs > 0)
            printf(", %d %s", edit->causes[i].runs, edit->causes[i].name);
    printf("\n  %s\n", edit->example != NULL ? edit->example : "");
    fflush(stdout);
}

static const char *line_after(const char *line) {
    return line + strcspn(line, "\n") + 1;
}

START_TEST(each_edit_is_judged_by_what_it_does) {
    if (!have_program("python3"))
        return;
    const char *command = text_of("python3 -B \"$FOGPATH_SOURCE/tests/mutants/run_edits.py\" %s %s",
                                  planners[_i].name, planners[_i].kind_of_map);
    const Outcome listed = shell("%s", command);
    ck_assert_msg(listed.status == 0, "%s: %.3000s", command, listed.err);
    const char *verdicts = judge_traces();

    int misjudged = 0;
    const char *line = listed.out;
    do {
        JudgedEdit edit = {0};
        ck_assert_int_eq(sscanf(line, "edit %99s %99s %99s %99[^\n]", edit.line, edit.spec,
                                edit.expected, edit.title),
                         4);
        for (line = line_after(line); strncmp(line, "run ", 4) == 0; line = line_after(line))
            count_run(&edit, line, verdicts);
        if (!is_judged_rightly(&edit)) {
            print_misjudged(&edit);
            misjudged++;
        }
    } while (*line != '\0');
    ck_assert_msg(misjudged == 0, "%d edits were misjudged, from: %s", misjudged, command);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_edit_is_judged_by_what_it_does, 0,
                        (int)(sizeof planners / sizeof planners[0]));
}
