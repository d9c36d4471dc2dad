/* fogpath practice: the student performs a search, and is marked. */
#include "config.h"

#include "cli/inputs.h"
#include "cli/messages.h"
#include "cli/practice/lines.h"
#include "practice/sheets.h"
#include "tui/practice/loop.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

static const Flag FLAGS[] = {
    {"seed", 0, "N", "which problem to make, without a MAP (1)"},
    {"ask", 0, "all|next", "with next, only which node is expanded next (all)"},
    {"lesson", 0, "N", "start the course at this lesson, from 1 to 8"},
    {"format", 0, "text|json", "ask in plain lines or records, not on the screen"},
    {"sheets", 0, "N", "write N problems and their answers, in LaTeX"},
    {"output", 'o', "DIR", "the folder for those sheets"},
    {"force", 'f', NULL, "replace sheets that exist"},
    {"ascii", 0, NULL, "draw with ASCII characters only"},
    {"light", 0, NULL, "draw on a light ground, as for a projector"},
    {0},
};

/* The choices of --ask and --format. */
enum { ASK_ALL_KINDS, ASK_ONLY_NEXT };
enum { IN_TEXT, IN_JSON };

/* Returns the first of these options that was given, or NULL. */
static const char *any_given(const Args *args, const Flag *flags) {
    for (; flags->name != NULL; flags++) {
        if (args_has(args, flags->name))
            return flags->name;
    }
    return NULL;
}

/* Refuses the options that would have no effect beside the others. */
static bool check_combination(const Args *args, bool is_course, Error *error) {
    const bool has_map = args->operand_count > 0;
    if (args->operand_count > 1)
        return FAIL(error, "practice takes one MAP");
    if (has_map && strcmp(args->operands[0], "-") == 0)
        return FAIL(error, "the answers come from standard input, so the MAP must be a file");
    if (!has_map && any_given(args, MAP_FLAGS) != NULL)
        return FAIL(error, "--%s needs a MAP", any_given(args, MAP_FLAGS));
    if (!is_course && args_has(args, "lesson"))
        return FAIL(error, "a lesson has its own algorithm and map, so it takes no -a or MAP");
    for (OptionId option = 0; is_course && option < OPTION_COUNT; option++) {
        if (args_has(args, option_info(option)->name))
            return FAIL(error, "--%s needs -a", option_info(option)->name);
    }
    if (args_has(args, "sheets") != args_has(args, "output"))
        return FAIL(error, "--sheets N and -o DIR go together");
    if (args_has(args, "sheets") && (has_map || is_course))
        return FAIL(error, "--sheets makes its own maps: give it -a, and no MAP");
    if (args_has(args, "sheets") && (args_has(args, "ask") || args_has(args, "format")))
        return FAIL(error, "--sheets asks no questions, so it takes no --ask or --format");
    return true;
}

static bool read_options(const Args *args, Practice *practice, int *format, Error *error) {
    int ask = ASK_ALL_KINDS;
    uint64_t lesson = 0;
    practice->seed = 1;
    practice->is_course = args->operand_count == 0 && !args_has(args, "algorithm");
    if (!check_combination(args, practice->is_course, error) ||
        !args_choice(args, "ask", &ask, error) || !args_choice(args, "format", format, error) ||
        !args_whole(args, "seed", 0, UINT64_MAX, &practice->seed, error) ||
        !args_whole(args, "lesson", 1, LESSON_COUNT, &lesson, error))
        return false;
    practice->only_next = ask == ASK_ONLY_NEXT;
    practice->lesson = (size_t)lesson;
    if (practice->is_course && lesson == 0 && *format == IN_JSON)
        practice->lesson = 1;
    return !args_has(args, "algorithm") || (args_spec_for_map(args, NULL, &practice->spec, error) &&
                                            board_takes_spec(&practice->spec, error));
}

static ExitStatus set_sheets(const Args *args, const Practice *practice) {
    SheetOrder order = {.spec = practice->spec,
                        .seed = practice->seed,
                        .folder = args_text(args, "output"),
                        .force = args_has(args, "force")};
    Error error;
    if (!args_whole(args, "sheets", 1, MOST_SHEETS, &order.count, &error))
        return say_usage(args->command, "%s", error.text);
    if (!sheets_write(&order, &error))
        return say_error(&error);
    say("wrote %u sheet%s to %s; run pdflatex there on all-sheets.tex and answers.tex",
        (unsigned)order.count, plural((size_t)order.count), order.folder);
    return STATUS_OK;
}

static bool load_map(const Args *args, Map *map) {
    Error error;
    MapList *maps = inputs_open(args, 0, 1, &error);
    bool ok = false;
    if (maps == NULL)
        say_error(&error);
    else if (map_list_count(maps) > 1)
        say("%s: it holds %zu maps, and practice takes one", args->operands[0],
            map_list_count(maps));
    else
        ok = inputs_load(maps, 0, map);
    map_list_close(maps);
    return ok;
}

/* Asks on the screen if this build and this terminal have one, and otherwise in plain lines. */
static bool practise_as_suits(const Args *args, Practice *practice, Error *error) {
#ifdef HAVE_CURSES
    const char *terminal = getenv("TERM");
    const bool is_dumb = terminal == NULL || terminal[0] == '\0' || strcmp(terminal, "dumb") == 0;
    if (!args_has(args, "format") && !is_dumb && isatty(STDIN_FILENO) && isatty(STDOUT_FILENO)) {
        const Theme theme = args_has(args, "light") ? THEME_LIGHT : THEME_DARK;
        int exit_signal = 0;
        const bool ok =
            practise_on_screen(practice, theme, args_has(args, "ascii"), &exit_signal, error);
        if (exit_signal != 0)
            raise(exit_signal); /* so that the shell sees why it ended */
        return ok;
    }
#else
    (void)args;
#endif
    return practise_in_lines(practice, error);
}

static ExitStatus practise(const Args *args, Practice *practice, int format) {
    Error error;
    if (practice->given != NULL &&
        !args_spec_for_map(args, practice->given, &practice->spec, &error))
        return say_usage(args->command, "%s", error.text);
    const bool awaits_lesson = practice->is_course && practice->lesson == 0;
    bool ok = awaits_lesson || practice_begin(practice, &error);
    if (ok && format == IN_JSON)
        ok = practise_in_json(practice, &error);
    else if (ok)
        ok = practise_as_suits(args, practice, &error);
    practice_free(practice);
    return ok ? STATUS_OK : say_error(&error);
}

static ExitStatus handle(const Args *args) {
    Practice practice = {0};
    int format = IN_TEXT;
    Error error;
    if (!read_options(args, &practice, &format, &error))
        return say_usage(args->command, "%s", error.text);
    if (args_has(args, "sheets"))
        return set_sheets(args, &practice);
    if (args->operand_count == 0)
        return practise(args, &practice, format);
    Map map;
    if (!load_map(args, &map))
        return STATUS_ERROR;
    practice.given = &map;
    const ExitStatus status = practise(args, &practice, format);
    map_free(&map);
    return status;
}

const Command practice_command = {
    .name = "practice",
    .alias = "practise",
    .is_new = true,
    .judges = true, /* the student's search, so ties=any may leave ties to them */
    .operands = "[MAP]",
    .summary = "Do a search by hand and be marked, or set sheets.",
    .details = "Alone, it offers a course of eight lessons. With -a and no MAP, it makes a\n"
               "problem of about five minutes.\n",
    .example = "fogpath practice -a adaptive --seed 7",
    .flags = FLAGS,
    .omits = OPTIONS_OF_OUR_SEARCH "|ancestors",
    .algorithms = "forward|backward|adaptive|astar|theta|bfs|dfs|dijkstra|greedy|cell-astar",
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = handle,
};
