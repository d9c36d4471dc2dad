/* fogpath without a command: the screen. */
#include "config.h"

#include "base/phrase.h"
#include "cli/inputs.h"
#include "cli/messages.h"
#include "tui/screen.h"

#include <math.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

static const Flag FLAGS[] = {
    {"rate", 0, "N", "steps a second, or unlimited (to suit the map)"},
    {"confirm", 0, NULL, "wait for Enter after each move"},
    {"race", 0, "SPEC", "run this variant beside the first"},
    {"replay", 0, "FILE", "play your own program's trace, as a run of -a"},
    {"ascii", 0, NULL, "draw with ASCII characters only"},
    {"light", 0, NULL, "draw on a light ground, as for a projector"},
    {0},
};

#ifdef HAVE_CURSES

enum { FASTEST_RATE = 1000000000 };
static const double SLOWEST_RATE = 0.01;

/* This map is built in, so that a lone copy of the program has something to show. It is shipped as
 * a file too. */
static const char TOUR_NAME[] = "examples/tour.txt";
static const char TOUR[] = "########################################\n"
                           "#0.......#..........H........#.........#\n"
                           "#........#..HHHHHH..H..###...#..HHHHH..#\n"
                           "#..HHHH..#.......H..H....#...H......H..#\n"
                           "#.....H..........H..H....#...H..#...H..#\n"
                           "#.....H..#...H...H.......#......#.$.H..#\n"
                           "#..H..H..#...HHHHH..H....#...H..#...H..#\n"
                           "#..HHHH..#..........H..HHH...#..#####..#\n"
                           "#........H..........H........#.........#\n"
                           "########################################\n";

static bool read_rate(const Args *args, double *rate, Error *error) {
    const char *text = args_text(args, "rate");
    if (text != NULL && (strcmp(text, "unlimited") == 0 || strcmp(text, "0") == 0)) {
        *rate = INFINITY;
        return true;
    }
    *rate = 0; /* lets the screen choose */
    return args_real(args, "rate", SLOWEST_RATE, FASTEST_RATE, rate, error);
}

static bool read_specs(const Args *args, ScreenSetup *setup, Error *error) {
    /* The spec is not fitted to this map, whose rules must not follow it to the next one. */
    const char *usual = algorithm_for_map(&setup->map)->name;
    const bool ok = setup->spec_chosen ? args_spec_for_map(args, NULL, &setup->spec, error)
                                       : args_spec(args, usual, &setup->spec, error);
    if (!ok)
        return false;
    setup->rival = setup->spec;
    if (setup->racing && !args_spec(args, args_text(args, "race"), &setup->rival, error))
        return false;
    if (!spec_suits_map(&setup->spec, &setup->map, error) ||
        !spec_suits_map(&setup->rival, &setup->map, error))
        return false;
    if (setup->rival.algorithm->world == setup->spec.algorithm->world)
        return true;
    return FAIL(error, "%s and %s are of different worlds, and cannot race",
                setup->spec.algorithm->name, setup->rival.algorithm->name);
}

/* Writes out the options about reading maps, for the command line that repeats a run. */
static Phrase reading_options(const Args *args) {
    Phrase phrase = {""};
    for (const Flag *flag = MAP_FLAGS; flag->name != NULL; flag++) {
        if (args_has(args, flag->name))
            phrase_add(&phrase, " --%s", flag->name);
        if (args_text(args, flag->name) != NULL)
            phrase_add_argument(&phrase, args_text(args, flag->name));
    }
    return phrase;
}

static bool load_first(const Args *args, ScreenSetup *setup, Error *error) {
    if (setup->maps == NULL) {
        LoadOptions options;
        return inputs_options(args, &options, error) &&
               map_parse(TOUR_NAME, TOUR, strlen(TOUR), &options, &setup->map, &setup->notice,
                         error);
    }
    if (map_list_load(setup->maps, 0, &setup->map, &setup->notice, error))
        return true;
    const char *word = args->operands[0];
    if (strpbrk(word, "./") == NULL && strcmp(word, "-") != 0 && access(word, F_OK) != 0)
        error_set(error, "'%s' is neither a command nor a map; 'fogpath --help' lists the commands",
                  word);
    return false;
}

/* Says whether a map or the trace comes from standard input, which then cannot bring the keys. */
static bool reads_standard_input(const Args *args) {
    for (size_t i = 0; i < args->operand_count; i++) {
        if (strcmp(args->operands[i], "-") == 0)
            return true;
    }
    return args_has(args, "replay") && strcmp(args_text(args, "replay"), "-") == 0;
}

static ExitStatus show_maps(const Args *args, const MapList *maps, int *exit_signal) {
    const Phrase read_with = reading_options(args);
    ScreenSetup setup = {.maps = maps,
                         .read_with = read_with.text,
                         .spec_chosen = args_has(args, "algorithm"),
                         .racing = args_has(args, "race"),
                         .trace = args_text(args, "replay"),
                         .confirm = args_has(args, "confirm"),
                         .theme = args_has(args, "light") ? THEME_LIGHT : THEME_DARK,
                         .ascii = args_has(args, "ascii"),
                         .keys_from_tty = reads_standard_input(args)};
    if (setup.trace != NULL && (maps == NULL || map_list_count(maps) != 1))
        return say_usage(args->command, "--replay needs the one map that the trace was made on");
    Error error;
    if (!load_first(args, &setup, &error))
        return say_error(&error);
    if (!read_rate(args, &setup.rate, &error) || !read_specs(args, &setup, &error)) {
        map_free(&setup.map);
        return say_usage(args->command, "%s", error.text);
    }
    ScreenEnding ending;
    if (!screen_run(&setup, &ending, &error))
        return say_error(&error);
    say_notice(&ending.farewell);
    *exit_signal = ending.exit_signal;
    return STATUS_OK;
}

static ExitStatus show_screen(const Args *args) {
    Error error;
    MapList *maps = NULL;
    if (args->operand_count > 0) {
        maps = inputs_open(args, 0, args->operand_count, &error);
        if (maps == NULL)
            return say_usage(args->command, "%s", error.text);
    }
    int exit_signal = 0;
    const ExitStatus status = show_maps(args, maps, &exit_signal);
    map_list_close(maps);
    if (exit_signal != 0)
        raise(exit_signal); /* so that the shell sees why it ended */
    return status;
}

#else

static ExitStatus show_screen(const Args *args) {
    return say_usage(args->command, "this build has no screen, because the ncurses headers were "
                                    "missing; 'fogpath run MAP' and the other commands work");
}

#endif

const Command screen_command = {
    .name = "",
    .operands = "[MAP]...",
    .summary = "Watch, check and measure path planning on grids.",
    .details = "Without a command it opens the screen, where ? lists the keys. A MAP is a file,\n"
               "a folder, or a shipped one: fog, vertex, examples, theta, or a file in those.\n",
    .example = "fogpath fog -a adaptive --rate 50",
    .flags = FLAGS,
    .groups = GROUP_ALGORITHM | GROUP_MAP,
    .handler = show_screen,
};
