/* fogpath colour: arc consistency on the colouring of a grid. */
#include "base/outfile.h"
#include "base/parse.h"
#include "base/phrase.h"
#include "cli/args.h"
#include "cli/colour_story.h"
#include "cli/messages.h"
#include "render/network_figure.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { DEFAULT_LIMIT = 2000000, WORD_SIZE = 32 };

/* The choices of --format and --labels. */
enum { AS_TEXT, AS_JSON };
enum { BY_NUMBERS, BY_LETTERS };

static const Flag FLAGS[] = {
    {"size", 0, "WxH", "start from a free grid of this size"},
    {"colours", 0, "N|NAME,...", "how many colours, or which (red,green,blue)"},
    {"colors", 0, "N|NAME,...", "the same"},
    {"fix", 0, "X,Y=COLOUR", "give a cell its colour; may be repeated"},
    {"same", 0, "X,Y=X,Y", "make two cells alike; may be repeated"},
    {"confirm", 0, NULL, "wait for Enter after each arc"},
    {"after", 0, "N", "stop after N arcs"},
    {"limit", 0, "N", "the most assignments that the search may try (2000000)"},
    {"labels", 0, "numbers|letters", "with letters, cells are named like B3"},
    {"format", 0, "text|json", "how to print (text)"},
    {"output", 'o', "FILE", "also draw the network, as SVG"},
    {"force", 'f', NULL, "replace that file if it exists"},
    {0},
};

/* An Exercise is too large for the stack. */
typedef struct {
    const Args *args;
    Network network;
    ArcConsistency ac;
    Solutions solutions;
    Story story;
    uint64_t after, limit;
} Exercise;

/* Returns the domain that holds colours 0 to count - 1. */
static Domain first_colours(uint64_t count) {
    return ((Domain)1 << count) - 1;
}

/* Finds the colour, `among` those of a domain, that the first `length` characters name. */
static bool read_colour(const char *what, const char *name, size_t length, Domain among,
                        Domain *colour, Error *error) {
    Phrase names = {""};
    for (int i = 0; i < PAINTS; i++) {
        *colour = (Domain)1 << i;
        if ((among & *colour) == 0)
            continue;
        const char *known = paint_at(i)->name;
        if (strlen(known) == length && strncasecmp(known, name, length) == 0)
            return true;
        phrase_add(&names, "%s%s", names.text[0] != '\0' ? "|" : "", known);
    }
    return FAIL(error, "%s takes %s, not '%.*s'", what, names.text, (int)length, name);
}

static bool read_colours(const Args *args, Domain *colours, Error *error) {
    const char *list = args_text(args, args_has(args, "colors") ? "colors" : "colours");
    if (list == NULL || isdigit((unsigned char)list[0])) {
        uint64_t count = 3;
        if (list != NULL && !parse_whole("--colours", list, 1, PAINTS, &count, error))
            return false;
        *colours = first_colours(count);
        return true;
    }
    *colours = 0;
    while (true) {
        const size_t length = strcspn(list, ",");
        Domain colour = 0;
        if (!read_colour("--colours", list, length, first_colours(PAINTS), &colour, error))
            return false;
        *colours |= colour;
        if (list[length] == '\0')
            return true;
        list += length + 1;
    }
}

static bool read_cell(const Network *network, const char *text, size_t length, int *variable,
                      Error *error) {
    char word[WORD_SIZE];
    TypedPoint typed;
    snprintf(word, sizeof word, "%.*s", (int)length, text);
    if (length >= sizeof word || !typed_point_parse(word, &typed))
        return FAIL(error, "a cell is X,Y, such as 2,0, or a name such as A3, not '%s'", word);
    const Point cell = typed_point_on(typed, 0);
    if (cell.x < 0 || cell.y < 0 || cell.x >= network->size.x || cell.y >= network->size.y)
        return FAIL(error, "%s is off the grid, which runs from 0,0 to %d,%d", word,
                    network->size.x - 1, network->size.y - 1);
    *variable = network_variable(network, cell);
    return true;
}

static bool read_fix(Network *network, const char *text, Error *error) {
    const char *name = strchr(text, '=');
    int cell = 0;
    Domain colour = 0;
    if (name == NULL)
        return FAIL(error, "--fix takes X,Y=COLOUR, such as 1,0=blue, not '%s'", text);
    if (!read_cell(network, text, (size_t)(name - text), &cell, error) ||
        !read_colour("--fix", name + 1, strlen(name + 1), network->colours, &colour, error))
        return false;
    network->domains[cell] &= colour;
    if (network->domains[cell] == 0)
        return FAIL(error, "--fix %s: that cell is fixed to another colour already", text);
    return true;
}

static bool read_same(Network *network, const char *text, Error *error) {
    const char *second = strchr(text, '=');
    int a = 0, b = 0;
    if (second == NULL)
        return FAIL(error, "--same takes X,Y=X,Y, such as 2,0=0,1, not '%s'", text);
    if (!read_cell(network, text, (size_t)(second - text), &a, error) ||
        !read_cell(network, second + 1, strlen(second + 1), &b, error))
        return false;
    if (a != b)
        network_add_same(network, a, b);
    return true;
}

/* Gives a cell the colour that it has in the handout, unless --fix has given it another. */
static bool fix_handout_cell(Network *network, Point cell, int colour, Error *error) {
    Domain *domain = &network->domains[network_variable(network, cell)];
    if (count_bits(*domain) > 1 || count_bits(network->colours) == 1)
        *domain &= (Domain)1 << colour;
    if (*domain == 0)
        return FAIL(error, "the handout's problem needs %s; --size 3x2 is a free grid",
                    paint_at(colour)->name);
    return true;
}

static bool read_network(const Args *args, Network *network, Error *error) {
    const char *text = args_text(args, "size");
    Point size = {3, 2};
    Domain colours = 0;
    if (text != NULL && (!parse_pair(text, 'x', &size.x, &size.y) || size.x < 1 || size.y < 1 ||
                         size.x > NETWORK_SIDE || size.y > NETWORK_SIDE))
        return FAIL(error, "--size takes WxH, from 1x1 to %dx%d, not '%s'", NETWORK_SIDE,
                    NETWORK_SIDE, text);
    if (args_count(args, "same") > MOST_SAME)
        return FAIL(error, "--same may be given at most %d times", MOST_SAME);
    if (!read_colours(args, &colours, error))
        return false;
    network_init(network, size, colours);
    for (size_t i = 0; i < args_count(args, "fix"); i++) {
        if (!read_fix(network, args_text_at(args, "fix", i), error))
            return false;
    }
    for (size_t i = 0; i < args_count(args, "same"); i++) {
        if (!read_same(network, args_text_at(args, "same", i), error))
            return false;
    }
    if (args_has(args, "size"))
        return true;
    return fix_handout_cell(network, (Point){1, 0}, PAINT_BLUE, error) &&
           fix_handout_cell(network, (Point){1, 1}, PAINT_GREEN, error);
}

static bool read_options(Exercise *exercise, Error *error) {
    const Args *args = exercise->args;
    int format = AS_TEXT, labels = BY_NUMBERS;
    exercise->after = UINT64_MAX;
    exercise->limit = DEFAULT_LIMIT;
    if (args->operand_count > 0)
        return FAIL(error, "colour reads no file, but was given '%s'", args->operands[0]);
    if (!args_choice(args, "format", &format, error) ||
        !args_choice(args, "labels", &labels, error) ||
        !args_whole(args, "after", 0, INT32_MAX, &exercise->after, error) ||
        !args_whole(args, "limit", 0, INT64_MAX, &exercise->limit, error))
        return false;
    exercise->story = (Story){.out = stdout,
                              .json = format == AS_JSON,
                              .letters = labels == BY_LETTERS,
                              .ac = &exercise->ac};
    return read_network(args, &exercise->network, error);
}

/* Returns false if the user wants no more waiting, or is not there. */
static bool wait_for_enter(void) {
    fflush(stdout);
    fputs("[Enter: next arc; c: continue to the end] ", stderr);
    const int first = getchar();
    if (first == EOF) {
        putc('\n', stderr);
        return false;
    }
    int rest = first;
    while (rest != '\n' && rest != EOF)
        rest = getchar();
    return tolower(first) != 'c';
}

/* Runs arc consistency and counts the solutions. If `telling`, it prints each step. */
static void work(Exercise *exercise, bool telling) {
    ArcConsistency *ac = &exercise->ac;
    const Story *story = &exercise->story;
    bool confirming = args_has(exercise->args, "confirm");
    ac_start(ac, &exercise->network);
    if (telling)
        story_network(story);
    while (ac->status == AC_RUNNING && (uint64_t)ac->examined < exercise->after) {
        ac_step(ac);
        if (telling)
            story_revision(story);
        if (confirming && ac->last.removed != 0)
            story_domains(story);
        if (confirming)
            confirming = wait_for_enter();
    }
    solutions_count(&exercise->network, ac->domains, exercise->limit, &exercise->solutions);
    if (telling)
        story_end(story, &exercise->solutions);
}

static ExitStatus work_and_draw(Exercise *exercise) {
    const char *path = args_text(exercise->args, "output");
    const bool force = args_has(exercise->args, "force");
    const bool telling = path == NULL || strcmp(path, "-") != 0;
    Error error;
    OutFile file;
    if (!telling && (args_has(exercise->args, "confirm") || args_has(exercise->args, "format")))
        return say_usage(exercise->args->command, "with -o - only the figure is printed");
    if (path != NULL && !outfile_may_write(path, force, &error))
        return say_error(&error);
    work(exercise, telling);
    if (path != NULL) {
        if (!outfile_open(&file, path, force, &error))
            return say_error(&error);
        network_figure_write(file.stream, &exercise->ac, exercise->story.letters);
        if (!outfile_commit(&file, &error))
            return say_error(&error);
    }
    const Solutions *solutions = &exercise->solutions;
    return solutions->complete && solutions->count == 0 ? STATUS_NEGATIVE : STATUS_OK;
}

static ExitStatus colour(const Args *args) {
    Error error = {"out of memory"};
    Exercise *exercise = calloc(1, sizeof *exercise);
    if (exercise == NULL)
        return say_error(&error);
    exercise->args = args;
    const ExitStatus status = read_options(exercise, &error)
                                  ? work_and_draw(exercise)
                                  : say_usage(args->command, "%s", error.text);
    free(exercise);
    return status;
}

const Command colour_command = {
    .name = "colour",
    .alias = "color",
    .is_new = true,
    .operands = "",
    .summary = "Colour a grid by arc consistency, arc by arc.",
    .details = "Cells that share a border must differ. Without --size it is the handout's\n"
               "problem: 3x2, with 1,0 blue and 1,1 green. The exit status is 1 if there is no\n"
               "solution.\n",
    .example = "fogpath colour --same 2,0=0,1 -o network.svg",
    .flags = FLAGS,
    .handler = colour,
};
