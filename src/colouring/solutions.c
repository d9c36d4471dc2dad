/* Counting a network's solutions, by backtracking with forward checking. */
#include "colouring/solutions.h"

#include "base/compiler.h"

#include <string.h>

typedef struct {
    int variable;
    Domain before;
} DomainChange;

typedef struct {
    const Network *network;
    uint64_t limit;
    Solutions *found;
    Domain domains[MOST_VARIABLES];
    int order[MOST_VARIABLES]; /* the variables that have a colour come first */

    /* For undoing. On the way down, each variable and each arc makes at most one change. */
    DomainChange changes[MOST_VARIABLES + MOST_ARCS];
    int change_count;
} Backtracker;

/* Keeps only the allowed colours of a variable, and returns whether any is left. */
static bool narrow(Backtracker *self, int variable, Domain allowed) {
    self->changes[self->change_count++] = (DomainChange){variable, self->domains[variable]};
    self->domains[variable] &= allowed;
    return self->domains[variable] != 0;
}

static void undo_to(Backtracker *self, int change_count) {
    while (self->change_count > change_count) {
        const DomainChange change = self->changes[--self->change_count];
        self->domains[change.variable] = change.before;
    }
}

/* Gives a variable its colour, and takes from its neighbours the colours that no longer fit, which
 * is forward checking. Returns false if that leaves one of them without a colour. */
static bool assign(Backtracker *self, int variable, Domain colour) {
    const Network *network = self->network;
    narrow(self, variable, colour);
    for (int i = network->first_into[variable]; i != NO_ARC; i = network->arcs[i].next_into) {
        const Arc *arc = &network->arcs[i];
        if (!narrow(self, arc->from, arc_supported(arc, colour)))
            return false;
    }
    return true;
}

/* Moves the uncoloured variable with the fewest colours left to order[depth], and returns it. That
 * one fails soonest, if it is going to. */
static int choose_variable(Backtracker *self, int depth) {
    int best = depth, fewest = PAINTS + 1;
    for (int i = depth; i < self->network->variable_count && fewest > 1; i++) {
        const int left = count_bits(self->domains[self->order[i]]);
        if (left < fewest) {
            best = i;
            fewest = left;
        }
    }
    const int variable = self->order[best];
    self->order[best] = self->order[depth];
    self->order[depth] = variable;
    return variable;
}

/* Counts every way to colour the variables from order[depth] on. Returns false once the limit is
 * reached. */
static bool backtrack(Backtracker *self, int depth) {
    Solutions *found = self->found;
    if (depth == self->network->variable_count) {
        if (found->count++ == 0)
            memcpy(found->first, self->domains, sizeof found->first);
        return true;
    }
    const int variable = choose_variable(self, depth);
    const int change_count = self->change_count;
    for (Domain left = self->domains[variable]; left != 0; left &= left - 1) {
        if (found->assignments == self->limit)
            return false;
        found->assignments++;
        if (assign(self, variable, (Domain)1 << lowest_bit(left)) && !backtrack(self, depth + 1))
            return false;
        undo_to(self, change_count);
    }
    return true;
}

void solutions_count(const Network *network, const Domain *domains, uint64_t limit,
                     Solutions *solutions) {
    Backtracker self = {.network = network, .limit = limit, .found = solutions};
    *solutions = (Solutions){.complete = true};
    for (int i = 0; i < network->variable_count; i++) {
        if (domains[i] == 0)
            return;
        self.domains[i] = domains[i];
        self.order[i] = i;
    }
    solutions->complete = backtrack(&self, 0);
}
