/* The table of rival hypotheses. */
#include "judge/trace/rivals.h"

#include <string.h>

/* One that predicts the trace exactly is worth more than one that only fails to rule it out. */
enum { CONVENTION = 0, EXACT = 2, LOOSE = 3, VAGUE = 4, ANYTHING = 6 };

/* Where a rival makes sense: in all of these. */
enum {
    IN_FOG = 1 << 0,
    ON_KNOWN_MAP = 1 << 1,
    ON_VERTICES = 1 << 2,
    ON_KNOWN_CELLS = 1 << 3,
    BY_DIAGONAL_STEPS = 1 << 4,
    BY_SHORTCUTS = 1 << 5,
    BY_STEPS = 1 << 6,
    INFORMED = 1 << 7,
    BY_F = 1 << 8,
    LEARNING = 1 << 9,
    FORGETFUL = 1 << 10,
    BACKWARD = 1 << 11,
    FORWARD = 1 << 12,
    INCONSISTENT = 1 << 13,
    DEPTH_FIRST = 1 << 14,
    BY_COST = 1 << 15,
    WITH_KNOWN_WALLS = 1 << 16,
    ON_TERRAIN = 1 << 17,
    WITH_OCTILE_H = 1 << 18
};

/* The symptoms that a rival could be the reason for. */
#define SHOWS(symptom) (UINT32_C(1) << SYMPTOM_##symptom)
#define IN_ORDER (SHOWS(ORDER) | SHOWS(TIE))
#define IN_H (SHOWS(H) | IN_ORDER)
#define IN_G (SHOWS(G) | SHOWS(PARENT) | IN_ORDER)
#define IN_EXTRA_STEPS (SHOWS(WALL) | SHOWS(UNREACHED) | IN_G)
#define IN_LOST_STEPS (IN_G | SHOWS(UNFINISHED))

/* Beside quirks, a row may set one thing: an option, by its value's name, or a number. */
typedef enum { SETS_NOTHING, SETS_OPTION, SETS_DIAGONAL, SETS_H_DIAGONAL, SETS_H_SCALE } Setting;

typedef struct {
    Cause cause;
    unsigned price;
    uint32_t where, symptoms;
    const char *phrase;
    uint32_t quirks;
    Setting sets;
    OptionId option;
    const char *value;
    double number;
} Row;

#define OPTION(name, text) .sets = SETS_OPTION, .option = OPTION_##name, .value = text
#define NUMBER(setting, size) .sets = SETS_##setting, .number = size

static const Row ROWS[] = {
    {CAUSE_NONE, CONVENTION, IN_FOG, ~SHOWS(OUTCOME), "prints no moves between its searches",
     .quirks = QUIRK_MOVES_UNTOLD},
    {CAUSE_NONE, CONVENTION, IN_FOG | WITH_KNOWN_WALLS, SHOWS(WALL),
     "takes the map's known walls for unseen", .quirks = QUIRK_IGNORES_KNOWN_WALLS},
    {CAUSE_NONE, CONVENTION, ON_KNOWN_MAP, SHOWS(ROOT), "searches from the goal",
     .quirks = QUIRK_OTHER_DIRECTION},
    {CAUSE_NONE, CONVENTION, INCONSISTENT | BY_STEPS, SHOWS(CLOSED),
     "reopens a closed node whose g falls", .quirks = QUIRK_REOPENS},
    {CAUSE_NONE, CONVENTION, DEPTH_FIRST, IN_G, "marks a node as soon as it is pushed",
     .quirks = QUIRK_KEEPS_FIRST_WAY},
    {CAUSE_NONE, CONVENTION, BY_DIAGONAL_STEPS, IN_G | SHOWS(H), "takes 1.414 for a diagonal",
     NUMBER(DIAGONAL, 1.414)},
    {CAUSE_NONE, CONVENTION, BY_DIAGONAL_STEPS, IN_G | SHOWS(H), "takes 1.41 for a diagonal",
     NUMBER(DIAGONAL, 1.41)},
    {CAUSE_NONE, CONVENTION, WITH_OCTILE_H, IN_G | SHOWS(H), "takes 1.414 for a diagonal in h",
     NUMBER(H_DIAGONAL, 1.414)},
    {CAUSE_NONE, CONVENTION, WITH_OCTILE_H, IN_G | SHOWS(H), "takes 1.41 for a diagonal in h",
     NUMBER(H_DIAGONAL, 1.41)},
    {CAUSE_NONE, CONVENTION, WITH_OCTILE_H, IN_G | SHOWS(H), "takes 1.4 for a diagonal in h",
     NUMBER(H_DIAGONAL, 1.4)},
    {CAUSE_NONE, CONVENTION, ON_TERRAIN | INFORMED, SHOWS(H), "scales h down further than it must",
     NUMBER(H_SCALE, 0)},

    {CAUSE_WRONG_TIES, EXACT, BY_COST, SHOWS(TIE), "breaks ties toward the smaller g",
     OPTION(TIES, "smaller-g")},
    {CAUSE_WRONG_TIES, EXACT, BY_COST, SHOWS(TIE), "breaks ties toward the larger g",
     OPTION(TIES, "larger-g")},
    {CAUSE_SEES_HIDDEN_WALLS, EXACT, IN_FOG, IN_LOST_STEPS, "knows every wall from the start",
     .quirks = QUIRK_SEES_ALL},
    {CAUSE_SEES_HIDDEN_WALLS, EXACT, IN_FOG, IN_LOST_STEPS, "sees its diagonal neighbours too",
     OPTION(SENSE, "8")},
    {CAUSE_DOES_NOT_SENSE, EXACT, IN_FOG, SHOWS(WALL), "learns a wall only by walking into it",
     OPTION(SENSE, "bump")},
    {CAUSE_SEES_HIDDEN_WALLS, EXACT, IN_FOG, IN_LOST_STEPS | SHOWS(WALL),
     "sees the four cells beside it", OPTION(SENSE, "4")},
    {CAUSE_H_UNUSED, EXACT, BY_F, IN_ORDER, "orders by g and ignores h",
     .quirks = QUIRK_ORDERS_BY_G | QUIRK_ANY_TIES},
    {CAUSE_FORGETS_LEARNED_H, EXACT, LEARNING, IN_H, "never uses a learned h",
     .quirks = QUIRK_OTHER_LEARNING},
    {CAUSE_KEEPS_WORSE_PARENT, EXACT, BY_COST, IN_G, "never updates a node that is already open",
     .quirks = QUIRK_KEEPS_FIRST_WAY},
    {CAUSE_KEEPS_WORSE_PARENT, EXACT, BY_COST, IN_G, "updates an open node even if its g rises",
     .quirks = QUIRK_KEEPS_LAST_WAY},
    {CAUSE_WRONG_ORDER, EXACT, BY_COST, IN_ORDER,
     "lowers g without moving the node up the open list", .quirks = QUIRK_STALE_KEYS},
    {CAUSE_EXPANDS_TWICE, EXACT, 0, SHOWS(CLOSED), "may expand a node that is already closed",
     .quirks = QUIRK_MAY_REPEAT},
    {CAUSE_EXPANDS_TWICE, EXACT, BY_SHORTCUTS, SHOWS(CLOSED),
     "reopens a closed vertex whose g falls", OPTION(REOPEN, "on")},
    {CAUSE_OUTSIDE_IS_FREE, EXACT, ON_VERTICES, IN_EXTRA_STEPS,
     "runs along the border even beside a wall", .quirks = QUIRK_HUGS_BORDER},
    {CAUSE_WRONG_HEURISTIC, EXACT, INFORMED, IN_H, "uses the Manhattan distance for h",
     OPTION(HEURISTIC, "manhattan")},
    {CAUSE_WRONG_HEURISTIC, EXACT, INFORMED, IN_H, "uses the Euclidean distance for h",
     OPTION(HEURISTIC, "euclid")},
    {CAUSE_WRONG_HEURISTIC, EXACT, INFORMED, IN_H, "uses the octile distance for h",
     OPTION(HEURISTIC, "octile")},
    {CAUSE_WRONG_HEURISTIC, EXACT, INFORMED, IN_H, "uses the Chebyshev distance for h",
     OPTION(HEURISTIC, "chebyshev")},
    {CAUSE_WRONG_HEURISTIC, EXACT, INFORMED, SHOWS(H), "uses zero for h",
     OPTION(HEURISTIC, "zero")},
    {CAUSE_WRONG_HEURISTIC, EXACT, BACKWARD, IN_H, "measures h to the goal, where it starts",
     .quirks = QUIRK_H_TO_GOAL},
    {CAUSE_WRONG_HEURISTIC, EXACT, INFORMED, IN_H, "measures h to the start",
     .quirks = QUIRK_H_TO_START},
    {CAUSE_WRONG_HEURISTIC, EXACT, IN_FOG | FORWARD | FORGETFUL, IN_H,
     "learns h as Adaptive A* does", .quirks = QUIRK_OTHER_LEARNING},
    {CAUSE_WRONG_HEURISTIC, LOOSE, INFORMED, SHOWS(H), "multiplies h by another weight",
     NUMBER(H_SCALE, 0)},
    {CAUSE_WRONG_ORDER, EXACT, IN_FOG, SHOWS(ROOT), "searches in the other direction",
     .quirks = QUIRK_OTHER_DIRECTION},
    {CAUSE_WRONG_COST, EXACT, BY_DIAGONAL_STEPS, IN_G, "counts a diagonal as 1",
     NUMBER(DIAGONAL, 1)},
    {CAUSE_WRONG_COST, EXACT, BY_DIAGONAL_STEPS, IN_G, "counts a diagonal as 2",
     NUMBER(DIAGONAL, 2)},
    {CAUSE_WRONG_COST, EXACT, BY_DIAGONAL_STEPS, IN_G, "counts a diagonal as 1.4",
     NUMBER(DIAGONAL, 1.4)},
    {CAUSE_WRONG_COST, EXACT, BY_DIAGONAL_STEPS, IN_G, "counts a diagonal as 1.5",
     NUMBER(DIAGONAL, 1.5)},
    {CAUSE_WRONG_COST, EXACT, ON_TERRAIN, IN_G, "pays the price of the cell that it enters",
     OPTION(STEP_COST, "enter")},
    {CAUSE_WRONG_COST, EXACT, ON_TERRAIN, IN_G, "pays the mean price of a step's two cells",
     OPTION(STEP_COST, "mean")},
    {CAUSE_WRONG_COST, EXACT, ON_VERTICES | BY_STEPS, IN_G, "takes shortcuts as Theta* does",
     .quirks = QUIRK_OTHER_SHORTCUTS},
    {CAUSE_WRONG_SIGHT, EXACT, BY_SHORTCUTS, IN_G, "never finds a line of sight clear",
     .quirks = QUIRK_OTHER_SHORTCUTS},
    {CAUSE_WRONG_SIGHT, EXACT, ON_VERTICES, IN_LOST_STEPS | SHOWS(STOPS),
     "never passes where two walls touch at a corner", OPTION(NO_SQUEEZE, "on")},
    {CAUSE_WRONG_SIGHT, EXACT, ON_VERTICES, IN_EXTRA_STEPS,
     "passes where two walls touch at a corner", OPTION(NO_SQUEEZE, "off")},
    {CAUSE_ILLEGAL_MOVE, EXACT, ON_KNOWN_CELLS, IN_EXTRA_STEPS, "lets a diagonal pass one wall",
     OPTION(CORNERS, "one")},
    {CAUSE_ILLEGAL_MOVE, EXACT, ON_KNOWN_CELLS, IN_EXTRA_STEPS,
     "lets a diagonal pass between two walls", OPTION(CORNERS, "any")},
    {CAUSE_ILLEGAL_MOVE, EXACT, ON_KNOWN_CELLS, IN_EXTRA_STEPS | SHOWS(H), "moves diagonally too",
     OPTION(MOVES, "8")},
    {CAUSE_NOT_SHORTEST, EXACT, ON_KNOWN_CELLS, IN_LOST_STEPS | SHOWS(STOPS), "never cuts a corner",
     OPTION(CORNERS, "never")},
    {CAUSE_NOT_SHORTEST, EXACT, ON_KNOWN_CELLS, IN_LOST_STEPS | SHOWS(H), "never moves diagonally",
     OPTION(MOVES, "4")},
    {CAUSE_WRONG_ORDER, LOOSE, BY_F, IN_ORDER, "orders by h and ignores g",
     .quirks = QUIRK_ORDERS_BY_H},

    {CAUSE_DOES_NOT_SENSE, LOOSE, IN_FOG, SHOWS(WALL), "misses or forgets some walls beside it",
     .quirks = QUIRK_MAY_FORGET},
    {CAUSE_SEES_HIDDEN_WALLS, LOOSE, IN_FOG, IN_LOST_STEPS, "knows some walls that it has not seen",
     .quirks = QUIRK_MAY_SEE},
    {CAUSE_OUTSIDE_IS_FREE, LOOSE, ON_VERTICES, IN_EXTRA_STEPS,
     "runs along some of the border even beside a wall", .quirks = QUIRK_MAY_HUG_BORDER},
    {CAUSE_WRONG_TIES, LOOSE, BY_COST, SHOWS(TIE), "follows no rule when f is equal",
     .quirks = QUIRK_ANY_TIES},
    {CAUSE_KEEPS_WORSE_PARENT, LOOSE, BY_COST | BY_STEPS, SHOWS(G) | SHOWS(PARENT),
     "does not always keep the best way to an open node", .quirks = QUIRK_ANY_WAY},
    {CAUSE_WRONG_SIGHT, LOOSE, BY_SHORTCUTS, IN_G, "sometimes judges a line of sight wrongly",
     .quirks = QUIRK_ANY_SIGHT},
    {CAUSE_KEEPS_WORSE_PARENT, LOOSE, BY_SHORTCUTS, SHOWS(G) | SHOWS(PARENT),
     "does not always keep the best way to an open vertex", .quirks = QUIRK_ANY_WAY},
    {CAUSE_WRONG_SIGHT, LOOSE, ON_VERTICES, IN_EXTRA_STEPS & ~IN_ORDER,
     "takes some steps that walls block", .quirks = QUIRK_MAY_CROSS_WALLS},
    {CAUSE_ILLEGAL_MOVE, LOOSE, ON_KNOWN_CELLS, IN_EXTRA_STEPS & ~IN_ORDER,
     "takes some steps that walls block", .quirks = QUIRK_MAY_CROSS_WALLS},
    {CAUSE_FORGETS_LEARNED_H, VAGUE, LEARNING, SHOWS(H), "has some other h after its first search",
     .quirks = QUIRK_ANY_LEARNED_H},
    {CAUSE_WRONG_SIGHT, VAGUE, ON_VERTICES, SHOWS(G) | SHOWS(PARENT),
     "refuses some clear steps beside walls", .quirks = QUIRK_MAY_SHUN_WALLS},
    {CAUSE_WRONG_ORDER, ANYTHING, 0, IN_ORDER, "does not always take the best open node",
     .quirks = QUIRK_ANY_ORDER},
    {CAUSE_WRONG_HEURISTIC, ANYTHING, INFORMED, IN_H, "uses an h of its own",
     .quirks = QUIRK_ANY_H},
    {CAUSE_WRONG_COST, ANYTHING, 0, IN_G, "adds up g in a way of its own", .quirks = QUIRK_ANY_G},
};

size_t rival_count(void) {
    return COUNT_OF(ROWS);
}

static uint32_t circumstances(const Spec *spec, const Map *map) {
    const Rules rules = spec_rules(spec, map);
    const Method method = method_of(spec, map);
    const bool fog = rules.world->has_agent, informed = !spec->algorithm->is_uninformed;
    const bool by_f = method.pick == PICK_SMALLEST_F;
    const bool by_cost = by_f || method.pick == PICK_SMALLEST_G;
    const bool diagonal_steps = by_cost && rules_have_diagonals(&rules) && !method.shortcuts;
    return (fog ? IN_FOG : ON_KNOWN_MAP) | (rules.world->on_vertices ? ON_VERTICES : 0) |
           (!fog && !rules.world->on_vertices ? ON_KNOWN_CELLS : 0) |
           (diagonal_steps ? BY_DIAGONAL_STEPS : 0) | (method.shortcuts ? BY_SHORTCUTS : BY_STEPS) |
           (informed ? INFORMED : 0) | (by_f ? BY_F : 0) | (by_cost ? BY_COST : 0) |
           (method.learns ? LEARNING : FORGETFUL) |
           (spec->algorithm->searches_backward ? BACKWARD : FORWARD) |
           (by_f && (spec->weight > 1 || method.promise == PROMISE_NONE) ? INCONSISTENT : 0) |
           (method.pick == PICK_NEWEST ? DEPTH_FIRST : 0) |
           (map->known.words != NULL ? WITH_KNOWN_WALLS : 0) |
           (map_has_terrain(map) ? ON_TERRAIN : 0) |
           (informed && spec_on_map(spec, map).heuristic == HEURISTIC_OCTILE ? WITH_OCTILE_H : 0);
}

/* A program may have an option that its algorithm lacks in fogpath, such as another h. */
static bool set_option(const Row *row, const Map *map, Spec *spec) {
    const Algorithm *algorithm = spec->algorithm;
    const Spec settled = spec_on_map(spec, map);
    Algorithm wider = *algorithm;
    char before[OPTION_TEXT_SIZE];
    Error unused;
    spec_get(&settled, row->option, before);
    wider.options |= TAKES(OPTION_HEURISTIC);
    spec->algorithm = &wider;
    const bool set = spec_set(spec, row->option, row->value, &unused);
    spec->algorithm = algorithm;
    return set && strcmp(before, row->value) != 0 &&
           (row->option == OPTION_HEURISTIC || row->option == OPTION_TIES ||
            row->option == OPTION_SENSE || row->option == OPTION_REOPEN ||
            !rules_equal(spec_rules(&settled, map), spec_rules(spec, map)));
}

/* The weight is read off the wrong h, to the two decimals that a person would choose. */
static bool set_h_scale(const Row *row, const Map *map, const Finding *finding,
                        Hypothesis *hypothesis) {
    const double rounded = round(finding->h_scale * 100) / 100;
    const double scale = fabs(rounded - finding->h_scale) < 1e-3 ? rounded : finding->h_scale;
    hypothesis->h_scale = scale;
    return scale > 0 && scale <= MAX_WEIGHT &&
           (row->price > CONVENTION || scale < spec_scaled(&hypothesis->spec, map).weight);
}

bool rival_apply(size_t number, const Map *map, const Finding *finding, Hypothesis *hypothesis,
                 Rival *rival) {
    const Row *row = &ROWS[number];
    if (!(row->symptoms >> finding->symptom & 1) ||
        (row->quirks != 0 && (row->quirks & ~hypothesis->quirks) == 0) ||
        (row->where & ~circumstances(&hypothesis->spec, map)) != 0)
        return false;
    *rival = (Rival){number, row->cause, row->price, row->phrase};
    hypothesis->quirks |= row->quirks;
    if (row->sets == SETS_DIAGONAL)
        hypothesis->diagonal = row->number;
    if (row->sets == SETS_H_DIAGONAL)
        hypothesis->h_diagonal = row->number;
    if (row->sets == SETS_H_SCALE)
        return set_h_scale(row, map, finding, hypothesis);
    if (row->sets != SETS_OPTION)
        return true;
    /* With fewer senses than were claimed, the same rule is the opposite fault. */
    if (row->option == OPTION_SENSE && hypothesis->spec.sense == SENSE_8)
        rival->cause = CAUSE_DOES_NOT_SENSE;
    return set_option(row, map, &hypothesis->spec);
}

bool rivals_clash(size_t a, size_t b) {
    return a == b || (ROWS[a].sets != SETS_NOTHING && ROWS[a].sets == ROWS[b].sets &&
                      ROWS[a].option == ROWS[b].option);
}
