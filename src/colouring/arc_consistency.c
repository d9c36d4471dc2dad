/* AC-3: examine arcs until none can remove a colour. */
#include "colouring/arc_consistency.h"

#include "base/compiler.h"

/* False if it was waiting already. */
static bool enqueue(ArcConsistency *ac, int arc) {
    if (ac->is_waiting[arc])
        return false;
    ac->is_waiting[arc] = true;
    ac->queue[(ac->head + ac->waiting++) % MOST_ARCS] = arc;
    return true;
}

static int dequeue(ArcConsistency *ac) {
    const int arc = ac->queue[ac->head];
    ac->head = (ac->head + 1) % MOST_ARCS;
    ac->waiting--;
    ac->is_waiting[arc] = false;
    return arc;
}

static AcStatus status_of(const ArcConsistency *ac) {
    bool decided = true;
    for (int i = 0; i < ac->network->variable_count; i++) {
        if (ac->domains[i] == 0)
            return AC_WIPED_OUT;
        decided &= count_bits(ac->domains[i]) == 1;
    }
    return ac->waiting > 0 ? AC_RUNNING : decided ? AC_SOLVED : AC_UNDECIDED;
}

void ac_start(ArcConsistency *ac, const Network *network) {
    *ac = (ArcConsistency){.network = network};
    for (int i = 0; i < network->variable_count; i++)
        ac->domains[i] = network->domains[i];
    for (int arc = 0; arc < network->arc_count; arc++)
        enqueue(ac, arc);
    ac->status = status_of(ac);
}

void ac_step(ArcConsistency *ac) {
    const Network *network = ac->network;
    const int number = dequeue(ac);
    const Arc *arc = &network->arcs[number];
    const Domain removed = ac->domains[arc->from] & ~arc_supported(arc, ac->domains[arc->to]);
    ac->domains[arc->from] &= ~removed;
    ac->examined++;
    ac->last = (Revision){arc, removed, 0};

    /* A colour that is gone may have been another's only partner, but not along the reverse arc. */
    if (removed != 0 && ac->domains[arc->from] != 0) {
        for (int i = network->first_into[arc->from]; i != NO_ARC; i = network->arcs[i].next_into)
            ac->last.requeued += i != (number ^ 1) && enqueue(ac, i);
    }
    if (ac->domains[arc->from] == 0 || ac->waiting == 0)
        ac->status = status_of(ac);
}
