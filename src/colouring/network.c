/* The colouring of a grid as a constraint network. */
#include "colouring/network.h"

#include "grid/typed_point.h"

#include <assert.h>
#include <stdio.h>

const Paint *paint_at(int colour) {
    static const Paint paints[PAINTS] = {{"red", 'R', 0xd73027},    {"green", 'G', 0x4dbd5f},
                                         {"blue", 'B', 0x1f4fbf},   {"yellow", 'Y', 0xffe033},
                                         {"orange", 'O', 0xff9933}, {"purple", 'P', 0x7b3294},
                                         {"cyan", 'C', 0x66d9e8},   {"magenta", 'M', 0xe066c2},
                                         {"white", 'W', 0xffffff},  {"black", 'K', 0x000000}};
    return &paints[colour];
}

static void add_arc(Network *network, int from, int to, bool same) {
    assert(from != to && network->arc_count < MOST_ARCS);
    int *link = &network->first_into[to];
    while (*link != NO_ARC)
        link = &network->arcs[*link].next_into;
    *link = network->arc_count++;
    network->arcs[*link] = (Arc){from, to, same, NO_ARC};
}

static void add_constraint(Network *network, int a, int b, bool same) {
    add_arc(network, a, b, same);
    add_arc(network, b, a, same);
}

void network_init(Network *network, Point size, Domain colours) {
    network->size = size;
    network->colours = colours;
    network->variable_count = size.x * size.y;
    network->arc_count = 0;
    for (int i = 0; i < network->variable_count; i++) {
        network->domains[i] = colours;
        network->first_into[i] = NO_ARC;
    }
    for (int i = 0; i < network->variable_count; i++) {
        const Point cell = network_cell(network, i);
        if (cell.x + 1 < size.x)
            add_constraint(network, i, i + 1, false);
        if (cell.y + 1 < size.y)
            add_constraint(network, i, i + size.x, false);
    }
}

void network_add_same(Network *network, int a, int b) {
    for (int i = network->first_into[b]; i != NO_ARC; i = network->arcs[i].next_into) {
        if (network->arcs[i].same && network->arcs[i].from == a)
            return;
    }
    add_constraint(network, a, b, true);
}

CellName network_name(const Network *network, int variable, bool letters) {
    const Point cell = network_cell(network, variable);
    CellName name;
    if (letters)
        snprintf(name.text, sizeof name.text, "%s", point_name(cell).whole);
    else
        snprintf(name.text, sizeof name.text, "%d,%d", cell.x, cell.y);
    return name;
}
