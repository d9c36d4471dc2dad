/* Working out a grid's legend from which symbols it has, and how many of each. */
#include "formats/symbols/alphabet.h"

/* Even a maze of narrow corridors has fewer. */
enum { MOST_WALLS_TO_A_FREE_CELL = 2 };

static size_t count_of(Alphabet *alphabet, Symbol symbol) {
    return alphabet_tally(alphabet, symbol)->count;
}

/* The first symbol with a meaning, other than `except`. */
static SymbolTally *find(Alphabet *alphabet, Meaning meaning, const SymbolTally *except) {
    for (size_t i = 1; i <= alphabet->count; i++) {
        if (alphabet->tallies[i].meaning == meaning && &alphabet->tallies[i] != except)
            return &alphabet->tallies[i];
    }
    return NULL;
}

/* Whether a symbol occurs in the grid, and no legend says what it means. */
static bool is_guessed(const Alphabet *alphabet, const SymbolTally *tally) {
    return tally->count > 0 &&
           meaning_named(&alphabet->reading->legend, tally->symbol) == MEANS_NOTHING;
}

/* Whether the grid has only these symbols, and no legend names them. Symbols with a price, highways
 * and water are left out of account. */
static bool is_within(Alphabet *alphabet, const char *symbols) {
    for (size_t i = 1; i <= alphabet->count; i++) {
        const SymbolTally *tally = &alphabet->tallies[i];
        const LegendEntry entry = legend_entry(&alphabet->reading->legend, tally->symbol);
        const bool scenery = entry.price > 0 || entry.highway || entry.water;
        if (!scenery && (!symbol_in(tally->symbol, symbols) || !is_guessed(alphabet, tally)))
            return false;
    }
    return true;
}

/* 0 and O are free cells in a matrix, and the agent in fogpath's own symbols. */
static void find_agent(Alphabet *alphabet, bool own_symbols) {
    SymbolTally *agent = alphabet_tally(alphabet, count_of(alphabet, 'O') > 0 ? 'O' : '0');
    if (!is_guessed(alphabet, agent) || agent->meaning != MEANS_FREE ||
        count_of(alphabet, '1') > 0 || find(alphabet, MEANS_START, NULL) != NULL)
        return;
    const bool other_free = find(alphabet, MEANS_FREE, agent) != NULL;
    if (own_symbols && (agent->count == 1 || count_of(alphabet, '.') > 0)) {
        agent->meaning = MEANS_START;
    } else if (reading_guesses(alphabet->reading, GUESS_AGENT, agent->count == 1 && other_free)) {
        agent->meaning = MEANS_START;
        ASSUME(alphabet->reading, "'%c' is taken for the start (--legend changes that)",
               (char)agent->symbol);
    }
}

/* --costs s=3 prices the sand, but --costs S=3 the start, if that is the only one. */
static void find_priced_marks(Alphabet *alphabet) {
    for (size_t i = 1; i <= alphabet->count; i++) {
        SymbolTally *tally = &alphabet->tallies[i];
        const Meaning usual = meaning_usual(tally->symbol);
        if (tally->count == 1 && usual >= MEANS_START && find(alphabet, usual, NULL) == NULL &&
            legend_entry(&alphabet->reading->legend, tally->symbol).meaning == MEANS_NOTHING) {
            tally->meaning = usual;
            ASSUME(alphabet->reading, "the only '%c' is taken for the %s (--legend changes that)",
                   (char)tally->symbol, meaning_name(usual));
        }
    }
}

/* Takes a lone B for the goal of a maze from A to B, though B is usually a wall. */
static void find_lone_b(Alphabet *alphabet) {
    SymbolTally *b = alphabet_tally(alphabet, 'B');
    const bool fits = b->count == 1 && count_of(alphabet, 'A') == 1 &&
                      find(alphabet, MEANS_GOAL, NULL) == NULL && count_of(alphabet, 'U') == 0;
    if (is_guessed(alphabet, b) && reading_guesses(alphabet->reading, GUESS_GOAL_B, fits)) {
        b->meaning = MEANS_GOAL;
        ASSUME(alphabet->reading, "'B' is taken for the goal (--legend wall=B changes that)");
    }
}

/* Whoever names the free cell may not expect another sign to be free by custom. If the grid has no
 * other wall, that sign is its wall, unless it covers too much: then it is the floor, and the named
 * cells are only something that lies on it. */
static void find_rival_of_named_free(Alphabet *alphabet) {
    MapReading *reading = alphabet->reading;
    SymbolTally *rival = NULL;
    size_t rivals = 0, named_cells = 0;
    for (size_t i = 1; i <= alphabet->count; i++) {
        SymbolTally *tally = &alphabet->tallies[i];
        if (tally->meaning != MEANS_FREE)
            continue;
        if (!is_guessed(alphabet, tally)) {
            named_cells += tally->count;
        } else if (tally->symbol != ' ') {
            rival = tally;
            rivals++;
        }
    }
    if (named_cells == 0 || rivals != 1 || alphabet->has_ground)
        return;
    const SymbolName name = symbol_name(rival->symbol);
    const bool has_wall = find(alphabet, MEANS_WALL, NULL) != NULL;
    const bool is_floor = rival->count > MOST_WALLS_TO_A_FREE_CELL * named_cells;
    if (reading_guesses(reading, GUESS_OTHER_IS_WALL, !has_wall && !is_floor)) {
        rival->meaning = MEANS_WALL;
        ASSUME(reading, "'%s' is taken for the wall (adding free=%s to --legend changes that)",
               name.text, name.text);
    } else {
        ASSUME(reading,
               "'%s' is taken to be free as well (adding wall=%s to --legend changes that)",
               name.text, name.text);
    }
}

/* Whether `a` is the start, of two numbers that mark the endpoints. Programs write the start and
 * the goal as 2 and 3, as 2 and -1, or as 10 and 5. */
static bool is_start_number(int32_t a, int32_t b) {
    const bool ten_and_five = (a == 10 && b == 5) || (a == 5 && b == 10);
    if (a < 0 || b < 0 || ten_and_five)
        return a > b;
    return a < b;
}

/* Takes two unknown numbers that occur once each for the endpoints. A single one may be a slip, so
 * it is taken only if the user has named the other endpoint. */
static void find_numbered_endpoints(Alphabet *alphabet) {
    SymbolTally *odd[2] = {NULL, NULL};
    int32_t values[2] = {0, 0};
    size_t count = 0;
    for (size_t i = 1; i <= alphabet->count; i++) {
        SymbolTally *tally = &alphabet->tallies[i];
        if (tally->meaning != MEANS_NOTHING)
            continue;
        if (count == 2 || tally->count > 1 || !symbol_whole(tally->symbol, &values[count]))
            return;
        odd[count++] = tally;
    }
    const SymbolTally *start = find(alphabet, MEANS_START, NULL);
    const SymbolTally *goal = find(alphabet, MEANS_GOAL, NULL);
    if (count == 2 && start == NULL && goal == NULL) {
        const size_t first = is_start_number(values[0], values[1]) ? 0 : 1;
        odd[first]->meaning = MEANS_START;
        odd[1 - first]->meaning = MEANS_GOAL;
        ASSUME(
            alphabet->reading,
            "%d is taken for the start and %d for the goal (--legend start=%d,goal=%d swaps them)",
            values[first], values[1 - first], values[1 - first], values[first]);
    } else if (count == 1 && (start == NULL) != (goal == NULL) &&
               !is_guessed(alphabet, start != NULL ? start : goal)) {
        odd[0]->meaning = start == NULL ? MEANS_START : MEANS_GOAL;
        ASSUME(alphabet->reading, "%d is taken for the %s (--legend changes that)", values[0],
               start == NULL ? "start" : "goal");
    }
}

static bool refuse_symbol(MapReading *reading, const SymbolTally *tally) {
    const SymbolName name = symbol_name(tally->symbol);
    const Point cell = tally->first.cell;
    if (tally->symbol == ' ')
        return REFUSE(reading, tally->first.line,
                      "cell %d,%d is empty; if it is free, say --legend free=blank", cell.x,
                      cell.y);
    double value = 0;
    const bool number = symbol_number(tally->symbol, &value);
    if (number && reading->legend.by_value)
        return REFUSE(
            reading, tally->first.line,
            "%s in cell %d,%d is no price from %g to %d; --legend wall=%s makes it a wall",
            name.text, cell.x, cell.y, 1.0 / PRICE_ONE, MOST_PRICE, name.text);
    return REFUSE(
        reading, tally->first.line,
        "unknown symbol '%s' in cell %d,%d; if it is a cell, --legend can say what kind, or %s",
        name.text, cell.x, cell.y,
        number ? "--costs value takes numbers for prices" : "--costs its price");
}

/* A number that occurs once may be an endpoint, so it is the last to be blamed. */
static bool check_all_known(Alphabet *alphabet) {
    const SymbolTally *lone = NULL;
    for (size_t i = 1; i <= alphabet->count; i++) {
        const SymbolTally *tally = &alphabet->tallies[i];
        int32_t value = 0;
        if (tally->meaning != MEANS_NOTHING)
            continue;
        if (tally->count > 1 || !symbol_whole(tally->symbol, &value))
            return refuse_symbol(alphabet->reading, tally);
        if (lone == NULL || symbol_in(lone->symbol, "23")) /* the likeliest endpoints */
            lone = tally;
    }
    if (lone != NULL)
        return refuse_symbol(alphabet->reading, lone);
    return true;
}

/* Two signs for one thing are only odd. A sign beside the digit for the same thing is a mistake. */
static bool check_synonyms(Alphabet *alphabet, Meaning meaning) {
    const SymbolTally *first = NULL;
    const SymbolTally *second = NULL;
    for (size_t i = 1; i <= alphabet->count; i++) {
        const SymbolTally *tally = &alphabet->tallies[i];
        if (tally->meaning != meaning || !is_guessed(alphabet, tally))
            continue;
        if (first == NULL)
            first = tally;
        else if (symbol_is_digit(first->symbol) || symbol_is_digit(tally->symbol))
            return refuse_symbol(alphabet->reading, first->count < tally->count ? first : tally);
        else
            second = tally;
    }
    if (second != NULL && meaning == MEANS_FREE && find(alphabet, MEANS_WALL, NULL) == NULL)
        return REFUSE(alphabet->reading, second->first.line,
                      "'%s' and '%s' both usually mean free, and nothing a wall; --legend says "
                      "which is which",
                      symbol_name(first->symbol).text, symbol_name(second->symbol).text);
    if (second != NULL)
        ASSUME(alphabet->reading, "both '%s' and '%s' are taken for %s (--legend changes that)",
               symbol_name(first->symbol).text, symbol_name(second->symbol).text,
               meaning == MEANS_FREE ? "free cells" : "walls");
    return true;
}

/* Refuses a grid that marks several starts, or several goals, unless an option chooses one. */
static bool check_single(Alphabet *alphabet, Meaning meaning) {
    MapReading *reading = alphabet->reading;
    const SymbolTally *tally = find(alphabet, meaning, NULL);
    const SymbolTally *other = find(alphabet, meaning, tally);
    if (tally == NULL || (tally->count == 1 && other == NULL))
        return true;
    const bool start = meaning == MEANS_START;
    const char *end = start ? "start" : "goal";
    const SymbolName name = symbol_name(tally->count > 1 ? tally->symbol : other->symbol);
    const SymbolSighting second = tally->count > 1 ? tally->second : other->first;
    const bool chosen = start ? reading->options->has_start : reading->options->has_goal;
    if (!chosen && tally->count > 2)
        return REFUSE(reading, tally->first.line,
                      "'%s' marks %zu %ss; choose one, as in --%s %d,%d, or see --legend",
                      name.text, tally->count, end, end, tally->first.cell.x, tally->first.cell.y);
    if (!chosen)
        return REFUSE(reading, second.line,
                      "a second %s, '%s' in cell %d,%d; choose one with --%s, or see --legend", end,
                      name.text, second.cell.x, second.cell.y, end);
    ASSUME(reading, "the cells marked '%s' are taken to be free (--legend changes that)",
           name.text);
    return true;
}

bool alphabet_interpret(Alphabet *alphabet, bool *is_ascii_format) {
    const SymbolLegend *legend = &alphabet->reading->legend;
    for (size_t i = 1; i <= alphabet->count; i++) {
        SymbolTally *tally = &alphabet->tallies[i];
        const LegendEntry entry = legend_entry(legend, tally->symbol);
        tally->meaning = meaning_of(legend, tally->symbol);
        tally->ground = (Ground){entry.price > 0 ? entry.price : 1, entry.highway};
        tally->water = entry.water;
        if (entry.price > 0 || entry.highway)
            alphabet->has_ground = true;
        if (entry.water)
            alphabet->has_water = true;
    }
    const bool own_symbols = is_within(alphabet, "0O$#H. ");
    if (!legend->closed) {
        find_agent(alphabet, own_symbols);
        find_priced_marks(alphabet);
        find_lone_b(alphabet);
        find_rival_of_named_free(alphabet);
        if (!legend->by_value)
            find_numbered_endpoints(alphabet);
    }
    const SymbolTally *blank = alphabet_tally(alphabet, ' ');
    if (legend->by_value && is_guessed(alphabet, blank)) /* a price has been left out */
        return refuse_symbol(alphabet->reading, blank);
    /* Plain . and # are anybody's, and 0 as a free cell is not ours. */
    const SymbolTally *zero = alphabet_tally(alphabet, '0');
    *is_ascii_format = own_symbols && (zero->count == 0 || zero->meaning == MEANS_START) &&
                       (*is_ascii_format || count_of(alphabet, 'H') > 0 ||
                        find(alphabet, MEANS_START, NULL) != NULL || count_of(alphabet, '$') > 0);
    return check_all_known(alphabet) && check_synonyms(alphabet, MEANS_FREE) &&
           (own_symbols || check_synonyms(alphabet, MEANS_WALL)) &&
           check_single(alphabet, MEANS_START) && check_single(alphabet, MEANS_GOAL);
}

bool alphabet_may_be_inverted(Alphabet *alphabet) {
    const SymbolLegend *legend = &alphabet->reading->legend;
    const SymbolTally *one = alphabet_tally(alphabet, '1');
    return is_guessed(alphabet, one) && one->meaning == MEANS_WALL &&
           find(alphabet, MEANS_WALL, one) == NULL && meaning_named(legend, '0') == MEANS_NOTHING &&
           !legend->stated && find(alphabet, MEANS_FREE, alphabet_tally(alphabet, '0')) == NULL;
}
