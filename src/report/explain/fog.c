/* The questions of the two handouts on planning in the fog, and the reasons behind the answers. */
#include "report/explain/handouts.h"

static const ExperimentText REPLANNING[] = {
    {
        .experiment = "ties",
        .part = "Part 2",
        .question = "When several cells share the smallest f, should the larger or the smaller g "
                    "go first, and why?",
        .why =
            {"On open ground the Manhattan distance is exact, so every cell in the rectangle "
             "between the agent and the goal has the same f, and the tie rule alone chooses among "
             "them. The larger g is the cell that has come furthest, so the search runs straight "
             "to the goal. The smaller g is the cell nearest the agent, so the search fills the "
             "rectangle layer by layer. One costs the length of the way, the other its area.",
             "The agent presumes that unseen cells are free, so most of what lies ahead of it is "
             "open ground in every search. Both rules plan a shortest path through it. They may "
             "pick different ones and so meet different walls, but neither can know which is the "
             "luckier."},
        .remarks = {{{0, 1},
                     {{MEASURE_EXPANDED_PER_SEARCH, IS_HIGHER}},
                     "A search expanded {mean} cells on average with ties to the smaller g, "
                     "against {base} with ties to the larger."},
                    {{0, 1},
                     {{MEASURE_SEARCHES, IS_SAME | IS_UNCLEAR}, {MEASURE_EXPANDED, IS_HIGHER}},
                     "The number of searches did not clearly differ, so the extra work lies within "
                     "each search."}},
        .example = {.map = "...../"
                           "...../"
                           "...../"
                           "...../"
                           "...../",
                    .start = {0, 0},
                    .goal = {4, 4},
                    .variants = {"forward", "forward,ties=smaller-g"},
                    .caption = "One search on an empty 5x5 grid, where every cell has f = 8."},
    },
    {
        .experiment = "direction",
        .part = "Part 3",
        .question = "Is it better to search from the agent to the goal, or from the goal to the "
                    "agent, and why?",
        .why = {"The walls that the agent knows lie along its trail, and the one that has just "
                "stopped it is next to it. Round the goal, all is presumed free. A forward search "
                "meets the known walls first, while its frontier is small. Once it is past them h "
                "is exact, and ties to the larger g take it straight to the goal.",
                "A backward search meets those walls last. If they force a detour, the path is "
                "longer than the Manhattan distance, and A* must expand every cell that it can "
                "reach with an f below the path's length. That takes in nearly the whole rectangle "
                "between the goal and the agent, and no tie rule can spare it."},
        .remarks = {{{0, 1},
                     {{MEASURE_EXPANDED_PER_SEARCH, IS_HIGHER | IS_LOWER}},
                     "A backward search expanded {mean} cells on average, against {base} for a "
                     "forward one."},
                    {{0, 1},
                     {{MEASURE_SEARCHES, IS_SAME | IS_UNCLEAR}, {MEASURE_EXPANDED, IS_HIGHER}},
                     "The number of searches did not clearly differ, so the extra work lies within "
                     "each search."}},
        .example = {.map = ".............../"
                           ".............../"
                           "...#.........../"
                           "..##.........../"
                           ".............../"
                           ".............../"
                           ".............../"
                           ".............../"
                           ".............../"
                           ".............../"
                           ".............../",
                    .start = {2, 2},
                    .goal = {14, 10},
                    .variants = {"forward", "backward"},
                    .caption = "One search, when three known walls beside the agent force a detour "
                               "of two moves."},
    },
    {
        .experiment = "adaptive",
        .part = "Part 5",
        .question = "Does Adaptive A* run faster than Repeated Forward A*, and why?",
        .why =
            {"After a search, Adaptive A* sets h(s) = g(goal) - g(s) in each cell s that it "
             "expanded. That is never below the old h and never above the true distance, so later "
             "searches are better informed and still find shortest paths. It helps where a search "
             "would otherwise flood the same dead end again. On open ground the Manhattan distance "
             "is already exact, and there is nothing to learn.",
             "The handout promises that Adaptive A* cannot expand more. That holds for one search, "
             "from the same cell and among the same known walls, leaving aside cells whose f "
             "equals the length of the path. It does not hold for a journey. A learned h can make "
             "the search pick another of several equally short plans, and then the routes of the "
             "two agents part. Each meets walls that the other never sees, so from there on they "
             "solve different problems, and on some maps Adaptive A* has the harder ones.",
             "Learning has a price: the closed list must be kept, gone through after each search, "
             "and the learned h read back. So fewer expansions need not mean less time. Adaptive "
             "A* is faster only where the expansions that it saves outweigh this bookkeeping.",
             "How much the bookkeeping weighs depends on the program. With the option plain, a "
             "search follows the pseudocode over a binary heap, as a student's program does. An "
             "expansion is dear there, and learning adds little to it. The tuned searches make the "
             "same expansions many times faster, so learning is a far larger share of their time. "
             "Compare your own times with those of plain runs."},
        .remarks =
            {{{0, 1},
              {{MEASURE_EXPANDED, IS_LOWER | IS_UNCLEAR | IS_HIGHER}},
              "Adaptive A* expanded fewer cells on {lower} of the {maps} maps and more on "
              "{higher}."},
             {{0, 1},
              {{MEASURE_SECONDS, IS_HIGHER}, {MEASURE_EXPANDED, IS_LOWER}},
              "Here the expansions that it saved did not pay for its bookkeeping: it took "
              "{mean} ms a map against {base} ms."},
             {{0, 1},
              {{MEASURE_SECONDS, IS_HIGHER}, {MEASURE_EXPANDED, IS_SAME | IS_UNCLEAR}},
              "With no clear saving to pay for its bookkeeping, it took {mean} ms a map "
              "against {base} ms."},
             {{0, 1},
              {{MEASURE_SECONDS, IS_LOWER}, {MEASURE_EXPANDED, IS_LOWER}},
              "Here the saving more than paid for the bookkeeping: it took {mean} ms a map "
              "against {base} ms."},
             {{0, 1},
              {{MEASURE_SECONDS, IS_UNCLEAR}, {MEASURE_EXPANDED, IS_LOWER}},
              "Its saving in expansions did not show as a clear gain in time."},
             {{2, 3},
              {{MEASURE_SECONDS, IS_LOWER | IS_HIGHER}},
              "Without fogpath's tuning, in the plain code that a student would write, Adaptive A* "
              "took {mean} ms a map against {base} ms."},
             {{2, 3},
              {{MEASURE_SECONDS, IS_UNCLEAR}},
              "Without fogpath's tuning, in the plain code that a student would write, the two did "
              "not clearly differ in time: {mean} ms a map for Adaptive A* against {base} ms."}},
        .example = {.map = ".............../"
                           ".............../"
                           ".............../"
                           "...HH######..../"
                           "..H.......#..../"
                           "..........#..../"
                           "..........#..../"
                           "...H.H....#..../"
                           "...########..../"
                           "..H............/"
                           ".............../",
                    .start = {8, 6},
                    .goal = {13, 6},
                    .variants = {"forward", "adaptive"},
                    .caption = "The agent starts in a dead end, and meets new walls on its way "
                               "out. At each, Repeated Forward A* floods the dead end again, while "
                               "Adaptive A* has learned that it leads nowhere."},
    },
    {
        .experiment = "memory",
        .part = "Part 6",
        .question = "How little can be stored for a cell, what does a world of 1001x1001 then "
                    "need, and how large a world fits in 4 MB?",
        .why = {"The pseudocode keeps g, h, f, a tree pointer and a search counter for every cell. "
                "Of these, h and f can be computed when they are needed, and the pointer is one of "
                "four directions, which is two bits. The usual store keeps g and the counter, "
                "because they make an expansion quick.",
                "The option low-memory drops both. An open cell's g is in its key on the open "
                "list, and a closed cell's can be counted along the pointers. Instead of a "
                "counter, each search erases the last by walking its tree. A learned h takes one "
                "bit, because the h of two neighbours always differs by exactly 1, so it is enough "
                "to know which way. The moves and the counts stay the same; the price is time."},
    },
};

const Handout REPLANNING_HANDOUT = {"Fast trajectory replanning", REPLANNING, COUNT_OF(REPLANNING)};

static const ExperimentText SIMULATOR[] = {
    {
        .experiment = "simulator",
        .part = "Experiments",
        .question = "The agent sees eight cells and plans before every move. How do Repeated "
                    "Forward A* and Adaptive A* compare under each tie rule, and the two tie rules "
                    "under each algorithm?",
        .why = {"Adaptive A* raises h in the cells that it has expanded. A later search can then "
                "skip those whose f has risen above the length of the path, such as the cells of a "
                "dead end. The tie rule deals with other cells, those whose f equals that length: "
                "ties to the larger g expand about one path's worth of them, and ties to the "
                "smaller g nearly all.",
                "So the tie rule matters on open ground, where a whole rectangle shares one f, and "
                "learning matters where known walls make the Manhattan distance a poor guess. "
                "Learning cannot make up for the tie rule: it raises an expanded cell's f to the "
                "length of the path and no further, which leaves it tied."},
        .remarks = {{{0, 1},
                     {{MEASURE_EXPANDED_PER_SEARCH, IS_HIGHER | IS_LOWER}},
                     "With ties to the smaller g, a forward search expanded {mean} cells on "
                     "average, against {base} with ties to the larger."},
                    {{2, 3},
                     {{MEASURE_EXPANDED_PER_SEARCH, IS_HIGHER | IS_LOWER}},
                     "A search of Adaptive A* expanded {mean} cells with ties to the smaller g, "
                     "and {base} with ties to the larger."},
                    {{0, 2},
                     {{MEASURE_EXPANDED, IS_LOWER | IS_UNCLEAR | IS_HIGHER | IS_SAME}},
                     "With ties to the larger g, learning lowered the expansions on {lower} of the "
                     "{maps} maps."},
                    {{1, 3},
                     {{MEASURE_EXPANDED, IS_LOWER | IS_UNCLEAR | IS_HIGHER | IS_SAME}},
                     "With ties to the smaller g, it lowered them on {lower}."}},
        .example = {.map = "...../"
                           "...../"
                           "...../"
                           "...../"
                           "...../",
                    .start = {0, 0},
                    .goal = {4, 4},
                    .variants = {"forward,rules=usc", "forward,rules=usc,ties=smaller-g",
                                 "adaptive,rules=usc", "adaptive,rules=usc,ties=smaller-g"},
                    .caption = "The eight searches of a journey over an empty 5x5 grid. There is "
                               "nothing to learn here, so only the tie rule matters."},
    },
};

const Handout SIMULATOR_HANDOUT = {"Navigation in partially known environments", SIMULATOR,
                                   COUNT_OF(SIMULATOR)};
