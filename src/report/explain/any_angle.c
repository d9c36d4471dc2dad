/* The questions of the project on any-angle paths, and the reasons behind the answers. */
#include "report/explain/handouts.h"

static const char FIELD[] = "..................../"
                            "...#.........#....../"
                            "........#.........../"
                            "........#.......#.../"
                            ".....#............../"
                            "...........##......./"
                            "..#................./"
                            ".......#.......#..../"
                            "...............#..../"
                            "..........#........./"
                            "....#.............../"
                            "..................../";

static const ExperimentText ANY_ANGLE[] = {
    {
        .experiment = "q1",
        .part = "Question 1",
        .question = "Should A* break ties in f towards the larger or the smaller g, and does the "
                    "choice change the path?",
        .why = {"Without walls the octile distance is exact, and a shortest grid path may take its "
                "straight and its diagonal steps in any order. All those paths fill a "
                "parallelogram, whose vertices share one f. Ties to the larger g follow one path "
                "through it; ties to the smaller g expand all of it. Either way h is consistent, "
                "so the path is a shortest grid path.",
                "A tie rule acts only if equal values compare as equal, and sums of 1 and the "
                "square root of 2, added in different orders, do not in floating point. So these "
                "lengths are compared exactly here."},
        .remarks = {{{0, 1},
                     {{MEASURE_EXPANDED, IS_HIGHER | IS_UNCLEAR | IS_LOWER}},
                     "Ties to the smaller g expanded more vertices on {higher} of the {maps} maps, "
                     "and fewer on {lower}."}},
        .example = {.map = "......../"
                           "......../"
                           "......../"
                           "......../",
                    .start = {0, 0},
                    .goal = {8, 4},
                    .variants = {"astar", "astar,ties=smaller-g"},
                    .caption = "From A1 to E9 on an empty grid."},
    },
    {
        .experiment = "q6",
        .part = "Question 6",
        .question = "What does Theta* gain, and what does it pay, if it may expand a vertex again?",
        .why =
            {"Theta* can give a successor a g below that of the expanded vertex plus the step, by "
             "the straight line from an earlier parent. So f can fall as the search goes on, and a "
             "shorter way to a vertex can turn up after it was closed. With reopen, that vertex "
             "goes back on the open list and hands the gain on to its neighbours.",
             "This happens only where the line from a better parent reaches a vertex late, and "
             "such lines differ little in length from the first, so each gain is small. And f "
             "falls only a little, so a vertex is closed too early only where many have nearly the "
             "same f, as they do along the path under the full straight-line h. Longer paths and "
             "more walls give that more chances; a weight well away from 1 gives it fewer."},
        .remarks =
            {{{0, 1},
              {{MEASURE_REEXPANDED, IS_HIGHER | IS_UNCLEAR}},
              "On an average map {mean} expansions were repeats, and {higher} of the {maps} maps "
              "had any."},
             {{0, 1},
              {{MEASURE_LENGTH, IS_LOWER | IS_UNCLEAR | IS_HIGHER}},
              "The path came out shorter on {lower} of the {maps} maps and longer on {higher}."}},
        .example = {.map = "....#....#/"
                           "....#...../"
                           "##......../"
                           "........../"
                           "#......#../"
                           "...#.#..../",
                    .start = {10, 6},
                    .goal = {3, 0},
                    .variants = {"theta", "theta,reopen"},
                    .caption = "A map on which expanding a few vertices again shortens the path."},
    },
    {
        .experiment = "q8",
        .part = "Question 8",
        .question = "How do the choice of h, and halving it, change the expansions and the paths "
                    "of A* and Theta*?",
        .why = {"A* expands every vertex whose f is below the length of the path, so the closer a "
                "consistent h comes to the truth, the fewer it expands. The octile distance is "
                "exact on an empty grid. The straight line falls short of it by up to 8%, and half "
                "of either by at least half, which widens the search in all directions. All four "
                "are consistent, so A* always finds a shortest grid path.",
                "For Theta*, whose paths run at any angle, the octile distance can overestimate. "
                "That drives the search towards the goal, but may cost length. The other three do "
                "not overestimate, yet Theta* is not sure to find a shortest path with any of "
                "them, since it tries only two parents for a vertex."},
        .remarks = {{{0, 1},
                     {{MEASURE_EXPANDED, IS_HIGHER}, {MEASURE_LENGTH, IS_SAME}},
                     "Halving the octile distance took A* from {base} expansions a map to {mean}."},
                    {{4, 6},
                     {{MEASURE_LENGTH, IS_LOWER | IS_UNCLEAR | IS_HIGHER}},
                     "With the straight line in place of the octile distance, Theta* found a "
                     "shorter path on {lower} of the {maps} maps and a longer one on {higher}."}},
        .example = {.map = FIELD,
                    .start = {2, 9},
                    .goal = {18, 3},
                    .variants = {"astar", "astar,heuristic=euclid", "astar,weight=0.5",
                                 "theta,heuristic=octile", "theta", "theta,weight=0.5"},
                    .caption = "The smaller h is, the wider the search spreads."},
    },
    {
        .experiment = "q9",
        .part = "Question 9",
        .question =
            "What happens to Theta* as its h shrinks from the straight-line distance to zero?",
        .why = {"With the full h the search keeps to a narrow band round the straight line. As the "
                "weight falls, vertices off that line look less bad, and the band widens until, at "
                "zero, it is a disc round the start.",
                "A smaller weight also makes the order of expansion closer to the order of g. A "
                "vertex is then more often offered its best parent before it is closed, which "
                "tends to shorten the path. The path cannot fall below the optimum, though, and is "
                "close to it already."},
        .remarks = {{{0, 4},
                     {{MEASURE_EXPANDED, IS_HIGHER}},
                     "Without h, Theta* expanded {mean} vertices a map instead of {base}."},
                    {{0, 4},
                     {{MEASURE_RATIO, IS_LOWER}, {MEASURE_EXPANDED, IS_HIGHER}},
                     "Its paths went from {base} times the shortest to {mean}."}},
        .example = {.map = FIELD,
                    .start = {7, 6},
                    .goal = {16, 3},
                    .variants = {"theta", "theta,weight=0.5", "theta,weight=0"},
                    .caption = "As the weight falls, the band becomes a disc."},
    },
    {
        .experiment = "q10",
        .part = "Question 10",
        .question = "By how much are the paths of Theta* longer than the shortest?",
        .why = {"A shortest path turns only at the corners of walls, so A* on the visibility "
                "graph, which joins all corners that see each other, finds one. The price is that "
                "each expansion has every corner for a possible successor.",
                "Theta* looks only at a vertex's eight neighbours, and offers each just two "
                "parents: the vertex, and the vertex's own parent. A parent is thus handed on from "
                "neighbour to neighbour. A wall can break that chain, or the search can end before "
                "it has passed the best corner, and then the path bends in the wrong place."},
        .remarks =
            {{{0, 1},
              {{MEASURE_LENGTH, IS_HIGHER | IS_UNCLEAR}},
              "The path of Theta* was longer than the shortest on {higher} of the {maps} maps."},
             {{0, 1},
              {{MEASURE_RATIO, IS_HIGHER | IS_UNCLEAR}},
              "On average the paths of Theta* were {mean} times the shortest."}},
        .example = {.map = ".#......../"
                           ".....#..../"
                           ".#......#./"
                           "....#...../"
                           ".#..#...../"
                           ".....#..#./",
                    .start = {1, 3},
                    .goal = {10, 2},
                    .variants = {"visibility", "theta"},
                    .caption = "A map on which Theta* misses the shortest path."},
    },
    {
        .experiment = "q11",
        .part = "Question 11",
        .question = "How do A* and Theta* compare in time and length, and is it fair to give them "
                    "different h?",
        .why =
            {"A* keeps to the edges and diagonals of the grid, which can make a path up to 8% "
             "longer than a straight line. Theta* removes most of that, and pays with "
             "line-of-sight checks.",
             "It also pays with expansions. With no walls, each h is the exact distance for its "
             "own kind of path, which is one sense of fair. But the octile distance leaves whole "
             "families of grid paths tied, and A* need follow only one. Giving both the straight "
             "line, which is admissible for both, is another sense of fair; it makes A* expand "
             "more and find nothing shorter, so it measures the h as much as the algorithm."},
        .remarks =
            {{{0, 1},
              {{MEASURE_EXPANDED, IS_HIGHER | IS_UNCLEAR | IS_LOWER}},
              "With its own h each, Theta* expanded {mean} vertices a map and A* {base}."},
             {{2, 1},
              {{MEASURE_EXPANDED, IS_LOWER}},
              "With the straight line for both, A* expanded {base}, which is more than Theta*."}},
        .example = {.map = FIELD,
                    .start = {2, 9},
                    .goal = {18, 3},
                    .variants = {"astar", "theta", "astar,heuristic=euclid"},
                    .caption = "A* with its own h, Theta*, and A* with the h of Theta*."},
    },
    {
        .experiment = "q12",
        .part = "Question 12",
        .question = "How does Field D* compare with Theta* in time and length?",
        .why = {"Field D* lets a path cross a cell's side anywhere, and estimates g there by "
                "interpolating between the two ends. But distance is not linear along a side, so "
                "the estimate is a little high, and the path that follows it bends where there is "
                "no wall. Theta* measures true straight lines, and turns only at vertices.",
                "Each step of Field D* looks at one cell only, so it works as well where cells "
                "have different costs. Theta* would have to add up the costs along each line of "
                "sight, and its straight lines would no longer be the cheapest. More walls should "
                "narrow the gap in length, since they leave fewer long straight lines to find."},
        .remarks = {{{0, 1},
                     {{MEASURE_TURNS, IS_HIGHER | IS_LOWER}},
                     "Field D* changed its heading {mean} times a path, and Theta* {base} times."},
                    {{0, 1},
                     {{MEASURE_LENGTH, IS_HIGHER | IS_UNCLEAR | IS_LOWER}},
                     "The path of Field D* was the longer on {higher} of the {maps} maps, and the "
                     "shorter on {lower}."}},
        .example = {.map = "......./"
                           "......./"
                           "......./",
                    .start = {0, 3},
                    .goal = {7, 0},
                    .variants = {"theta", "field-dstar"},
                    .caption = "With no wall in the way, Theta* finds the straight line, and Field "
                               "D* a slightly bent one."},
    },
    {
        .experiment = "q13",
        .part = "Question 13",
        .question = "Does Theta* find shorter paths if it tries every ancestor as the parent, and "
                    "can it find longer ones?",
        .why = {"A vertex takes a new parent just where the old one went out of sight, usually "
                "behind a wall. The vertices further on mostly lie behind that same wall, so an "
                "older ancestor seldom comes back into view, and when it does the bend that it "
                "cuts off is slight.",
                "The paths can even get longer. A vertex hands on only its own line of ancestors. "
                "When it takes an older one, it drops the parent in between, which may be just the "
                "corner that a later vertex needs."},
        .remarks = {{{0, 1},
                     {{MEASURE_LENGTH, IS_LOWER | IS_UNCLEAR | IS_HIGHER}},
                     "Trying every ancestor gave a shorter path on {lower} of the {maps} maps, and "
                     "a longer one on {higher}."},
                    {{0, 1},
                     {{MEASURE_SIGHT_CHECKS, IS_HIGHER}},
                     "The line-of-sight checks rose from {base} a map to {mean}."}},
        .example = {.map = "..#../"
                           ".#.../"
                           "...../",
                    .start = {0, 0},
                    .goal = {5, 3},
                    .variants = {"theta", "theta,ancestors"},
                    .caption = "A map on which trying every ancestor makes the path longer."},
    },
    {
        .experiment = "q14",
        .part = "Question 14",
        .question =
            "What must change so that no path squeezes between two walls that touch at a corner?",
        .why =
            {"Two things. A line of sight must fail if it passes through a vertex where two walls "
             "touch diagonally, even though it enters neither. And a path must not get through by "
             "stopping there, so such a vertex may be the start or the goal, but is never a point "
             "in between.",
             "The rule only takes paths away, so the shortest can only get longer, and may cease "
             "to exist. Theta* does not always find the shortest, though, so its own path can come "
             "out shorter by chance, when the rule changes which parents are handed on."},
        .remarks = {{{0, 1},
                     {{MEASURE_LENGTH, IS_HIGHER | IS_UNCLEAR | IS_LOWER}},
                     "The rule lengthened the path of Theta* on {higher} of the {maps} maps, and "
                     "shortened it on {lower}."}},
        .example =
            {.map = "......../"
                    "...#..../"
                    "...#..../"
                    "....#.../"
                    "....#.../"
                    "......../",
             .start = {1, 4},
             .goal = {7, 2},
             .variants = {"theta", "theta,no-squeeze"},
             .caption =
                 "Two walls touch at a corner, on the straight line from the start to the goal."},
    },
    {
        .experiment = "queues",
        .part = "Extra credit 1",
        .question = "Is the open list faster as a binary heap or as buckets?",
        .why = {"A binary heap keeps all the open vertices in order, at a cost that grows with the "
                "logarithm of their number. Buckets sort them coarsely by f in constant time, and "
                "only the first bucket needs to be in order. That suits A*, whose f rises slowly "
                "through a narrow range, so that many of the vertices generated are never needed "
                "and never sorted.",
                "The f of Theta* can fall as well as rise, and much of its time goes into "
                "line-of-sight checks, which no queue shortens. Both kinds of list break ties in "
                "the same order here, so they can differ in time alone."},
        .remarks = {{{0, 1},
                     {{MEASURE_SECONDS, IS_LOWER | IS_HIGHER}, {MEASURE_EXPANDED, IS_SAME}},
                     "For A*, buckets took {mean} ms a map and the heap {base} ms."},
                    {{2, 3},
                     {{MEASURE_SECONDS, IS_LOWER | IS_HIGHER}, {MEASURE_EXPANDED, IS_SAME}},
                     "For Theta*, buckets took {mean} ms a map and the heap {base} ms."}},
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
                    .variants = {"astar,queue=heap", "astar,queue=buckets", "theta,queue=heap",
                                 "theta,queue=buckets"},
                    .shows_f = true,
                    .caption =
                        "Both lists give the same search. Its f changes in small steps, so the "
                        "next vertex is nearly always in the same bucket or one close by."},
    },
    {
        .experiment = "any-angle",
        .part = "Extra credit 3",
        .question =
            "What other ways are there to find any-angle paths, and how do they compare with A*?",
        .why = {"Smoothing straightens the path of A* afterwards, which is cheap, but cannot move "
                "it to the other side of a wall. Theta* straightens as it searches, and so can. "
                "Lazy Theta* does the same with one line-of-sight check for each vertex expanded, "
                "instead of one for each successor. Field D* interpolates along the sides of "
                "cells. None of these is sure to find a shortest path.",
                "The visibility graph and Anya are sure to. The first tries corner against corner; "
                "the second sweeps whole intervals of a row at once. An expansion means something "
                "different in each, so compare them by time."},
        .remarks = {{{0, 1},
                     {{MEASURE_RATIO, IS_LOWER}},
                     "Smoothing brought the paths of A* from {base} times the shortest to {mean}."},
                    {{0, 2},
                     {{MEASURE_RATIO, IS_LOWER}},
                     "The paths of Theta* were {mean} times the shortest."}},
        .example = {.map = FIELD,
                    .start = {2, 9},
                    .goal = {18, 3},
                    .variants = {"astar", "astar-smooth", "theta", "lazy-theta", "field-dstar",
                                 "visibility"},
                    .caption = "Six of the searches on one map. Anya expands intervals, not "
                               "vertices, and finds a path as short as the last."},
    },
};

const Handout ANY_ANGLE_HANDOUT = {"Any-angle path planning", ANY_ANGLE, COUNT_OF(ANY_ANGLE)};
