// Boost.Graph's A*, with the octile heuristic, and its Dijkstra, on its fastest kind of graph.
extern "C" {
#include "bench/baseline.h"
}

#include <boost/graph/astar_search.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <cmath>
#include <vector>

namespace {

struct Edge {
    double length;
};

using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, Edge,
                                                 boost::no_property, unsigned, unsigned>;

struct Solver {
    int width;
    bool uninformed;
    Graph graph;
    std::vector<unsigned> parent;
    std::vector<double> g, f;
    std::vector<boost::default_color_type> state;
};

// An exception is the library's way to end a search.
struct Found {};

template <class Visitor> struct StopAtGoal : Visitor {
    unsigned goal;
    void examine_vertex(unsigned cell, const Graph &) const {
        if (cell == goal)
            throw Found();
    }
};

void *create(const BaselineMap *map) {
    const bool *walls = map->walls;
    const int width = map->width, height = map->height;
    const unsigned cells = width * height;
    std::vector<std::pair<unsigned, unsigned>> ends;
    std::vector<Edge> edges;
    for (int cell = 0; cell < width * height; cell++) {
        const int x = cell % width;
        const int y = cell / width;
        for (int to_y = std::max(y - 1, 0); to_y <= std::min(y + 1, height - 1); to_y++) {
            for (int to_x = std::max(x - 1, 0); to_x <= std::min(x + 1, width - 1); to_x++) {
                if ((to_x == x && to_y == y) || !baseline_may_step(walls, width, x, y, to_x, to_y))
                    continue;
                ends.emplace_back(cell, to_y * width + to_x);
                const double price =
                    map->prices ? (map->prices[cell] + map->prices[to_y * width + to_x]) / 2 : 1;
                edges.push_back({price * std::hypot(to_x - x, to_y - y)});
            }
        }
    }
    return new Solver{
        width,
        map->uninformed,
        Graph(boost::edges_are_sorted, ends.begin(), ends.end(), edges.begin(), cells),
        std::vector<unsigned>(cells),
        std::vector<double>(cells),
        std::vector<double>(cells),
        std::vector<boost::default_color_type>(cells)};
}

double shortest(void *context, int start, int goal) {
    Solver &solver = *static_cast<Solver *>(context);
    const auto octile = [goal, width = solver.width](int cell) {
        const int dx = std::abs(cell % width - goal % width);
        const int dy = std::abs(cell / width - goal / width);
        return std::abs(dx - dy) + std::sqrt(2) * std::min(dx, dy);
    };
    StopAtGoal<boost::default_astar_visitor> stop;
    StopAtGoal<boost::default_dijkstra_visitor> stop_dijkstra;
    stop.goal = stop_dijkstra.goal = goal;
    try {
        if (solver.uninformed) {
            boost::dijkstra_shortest_paths(
                solver.graph, start,
                boost::visitor(stop_dijkstra)
                    .weight_map(get(&Edge::length, solver.graph))
                    .predecessor_map(solver.parent.data())
                    .distance_map(boost::make_iterator_property_map(
                        solver.g.data(), get(boost::vertex_index, solver.graph))));
            return INFINITY;
        }
        boost::astar_search(solver.graph, start, octile,
                            boost::visitor(stop)
                                .weight_map(get(&Edge::length, solver.graph))
                                .predecessor_map(solver.parent.data())
                                .distance_map(solver.g.data())
                                .rank_map(solver.f.data())
                                .color_map(solver.state.data()));
    } catch (const Found &) {
        return solver.g[goal];
    }
    return INFINITY;
}

void destroy(void *solver) {
    delete static_cast<Solver *>(solver);
}

} // namespace

const Baseline boost_graph_baseline = {"Boost.Graph", create, shortest, destroy};
