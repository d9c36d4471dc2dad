/* The experiments that no handout sets, and the reasons behind their results. */
#include "report/explain/handouts.h"

static const ExperimentText BEYOND[] = {
    {
        .experiment = "replanners",
        .part = "",
        .question = "How much of one search can the next one use?",
        .why = {"Repeated Forward and Backward A* keep nothing. Adaptive A* keeps a better h. "
                "Multipath Adaptive A* keeps the old plans too, and stops as soon as it joins one "
                "that is still good. D* Lite keeps its whole search from the goal, and repairs "
                "only what a new wall changes. All five follow a shortest presumed-free path.",
                "Real-Time Adaptive A* instead cuts each search short and walks towards the most "
                "promising cell. That bounds the work between two moves, but the agent may wander "
                "in a dead end until it has learned its way out. Keeping more also makes an "
                "expansion dearer, so the fewest expansions need not be the least time."},
        .remarks = {{{0, 3},
                     {{MEASURE_LENGTH, IS_HIGHER}, {MEASURE_EXPANDED, IS_LOWER}},
                     "Real-Time Adaptive A* paid for its short searches with {mean} moves a map, "
                     "against {base}."},
                    {{0, 4},
                     {{MEASURE_SECONDS, IS_HIGHER}, {MEASURE_EXPANDED, IS_LOWER}},
                     "Multipath Adaptive A* expanded fewer cells than Repeated Forward A* and "
                     "still took longer."},
                    {{0, 5},
                     {{MEASURE_SECONDS, IS_HIGHER}, {MEASURE_EXPANDED, IS_UNCLEAR | IS_SAME}},
                     "D* Lite saved nothing clear in expansions here, so its dearer steps show in "
                     "its time."}},
        .example = {.map = "...H.......H.../"
                           ".H.H.HHHHH.H.H./"
                           ".H...H...H...H./"
                           ".HHHHH.H.HHHHH./"
                           "...H...H.....H./"
                           "HH.H.HHHHHHH.H./"
                           "...H.H.....H.H./"
                           ".HHH.H.HHH.H.HH/"
                           ".....H...H...H./"
                           ".HHHHHHH.HHHHH./"
                           ".............../",
                    .start = {0, 0},
                    .goal = {14, 8},
                    .variants = {"forward", "backward", "adaptive", "rtaa,lookahead=8", "mpaa",
                                 "dstar-lite"},
                    .caption = "Whole journeys through a small maze."},
    },
    {
        .experiment = "classics",
        .part = "",
        .question = "What does each of the classic searches give up, and what does it get for it?",
        .why =
            {"Dijkstra's algorithm expands in order of g, and so spreads evenly until it meets the "
             "goal. A* adds h to steer it, and still finds a cheapest path. Greedy search goes by "
             "h alone, which is quick but gives up that promise. Breadth-first search finds the "
             "fewest steps, which is the cheapest path only if all steps cost the same, and "
             "depth-first search promises only to find some path.",
             "Bidirectional A* searches from both ends, but must go on after the two meet, until "
             "no cheaper path can remain. IDA* needs no open list: it searches depth first up to a "
             "bound on f, and starts again with the next larger f. Diagonal steps make many "
             "different values of f, and so many rounds.",
             "Compare these by their expansions more than by their times: here A*, bidirectional "
             "A* and Dijkstra's algorithm have tuned inner loops, while the others are written "
             "plainly."},
        .remarks =
            {{{0, 3},
              {{MEASURE_EXPANDED, IS_HIGHER}, {MEASURE_RATIO, IS_SAME}},
              "Without h, a path of the same cost took {mean} expansions instead of {base}."},
             {{0, 4},
              {{MEASURE_RATIO, IS_HIGHER}},
              "The paths of greedy search cost {mean} times the least."},
             {{0, 1},
              {{MEASURE_RATIO, IS_HIGHER | IS_UNCLEAR}},
              "Breadth-first search missed the cheapest path on {higher} of the {maps} maps."},
             {{0, 6},
              {{MEASURE_REEXPANDED, IS_HIGHER}},
              "Of the expansions of IDA*, {mean} a map were repeats."}},
        .example = {.map = ".............../"
                           ".............../"
                           "......#####..../"
                           "..........#..../"
                           "..........#..../"
                           "..........#..../"
                           "..........#..../"
                           "..........#..../"
                           "...########..../"
                           ".............../"
                           ".............../",
                    .start = {1, 4},
                    .goal = {13, 7},
                    .variants = {"cell-astar", "dijkstra", "greedy", "bfs", "dfs", "bidirectional"},
                    .caption =
                        "Six of the searches, with a dead end between the start and the goal."},
    },
};

const Handout BEYOND_THE_HANDOUTS = {"Beyond the handouts", BEYOND, COUNT_OF(BEYOND)};
