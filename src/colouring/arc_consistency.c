/* AC-3: examine arcs until none can remove a colour.
 *
 * The invariant: while no domain is empty, every arc that is not in the queue is consistent. So
 * when the queue runs out, they all are. */
#include "colouring/arc_consistency.h"

#include "base/compiler.h"

#include <assert.h>

static void enqueue(ArcConsistency *ac, int arc) {
    assert(!ac->is_waiting[arc]);
    ac->is_waiting[arc] = true;
    ac->queue[(ac->head + ac->waiting) % MOST_ARCS] = arc;
    ac->waiting++;
}

static int dequeue(ArcConsistency *ac) {
    assert(ac->waiting > 0);
    const int arc = ac->queue[ac->head];
    ac->head = (ac->head + 1) % MOST_ARCS;
    ac->waiting--;
    ac->is_waiting[arc] = false;
    return arc;
}

/* Returns the colours of the arc's `from` that have no partner in the domain of its `to`. */
static Domain unsupported(const ArcConsistency *ac, const Arc *arc) {
    return ac->domains[arc->from] & ~arc_supported(arc, ac->domains[arc->to]);
}

static AcStatus status_of(const ArcConsistency *ac) {
    bool decided = true;
    for (int i = 0; i < ac->network->variable_count; i++) {
        if (ac->domains[i] == 0)
            return AC_WIPED_OUT;
        if (count_bits(ac->domains[i]) > 1)
            decided = false;
    }
    if (ac->waiting > 0)
        return AC_RUNNING;
    for (int i = 0; i < ac->network->arc_count; i++)
        assert(unsupported(ac, &ac->network->arcs[i]) == 0);
    return decided ? AC_SOLVED : AC_UNDECIDED;
}

void ac_start(ArcConsistency *ac, const Network *network) {
    *ac = (ArcConsistency){.network = network};
    for (int i = 0; i < network->variable_count; i++)
        ac->domains[i] = network->domains[i];
    for (int arc = 0; arc < network->arc_count; arc++)
        enqueue(ac, arc);
    ac->status = status_of(ac);
}

/* Queues the arcs that must be examined again after the arc `revised` has taken colours from its
 * cell, and returns how many it added. A lost colour may have been the only partner of a
 * neighbour's colour, so these are the arcs into that cell. The reverse of `revised` is left out:
 * the lost colours had no partner at its other end, so no colour there relied on them. */
static int requeue_neighbours(ArcConsistency *ac, int revised) {
    const Network *network = ac->network;
    const int cell = network->arcs[revised].from;
    int added = 0;
    for (int arc = network->first_into[cell]; arc != NO_ARC; arc = network->arcs[arc].next_into) {
        if (arc != reverse_of(revised) && !ac->is_waiting[arc]) {
            enqueue(ac, arc);
            added++;
        }
    }
    return added;
}

void ac_step(ArcConsistency *ac) {
    const int number = dequeue(ac);
    const Arc *arc = &ac->network->arcs[number];
    const Domain removed = unsupported(ac, arc);
    ac->domains[arc->from] &= ~removed;
    ac->examined++;
    ac->last = (Revision){.arc = arc, .removed = removed};

    const bool wiped_out = ac->domains[arc->from] == 0;
    if (removed != 0 && !wiped_out)
        ac->last.requeued = requeue_neighbours(ac, number);
    if (wiped_out || ac->waiting == 0)
        ac->status = status_of(ac);
}
