/* The named experiments, and the built-in sets of maps that they run on. */
#include "lab/experiments.h"

#include "base/parse.h"

#include <inttypes.h>
#include <string.h>

#define ON(terrain) .sets = {terrain}, .set_count = 1
#define ON_BOTH(first, second) .sets = {first, second}, .set_count = 2
#define BY_EFFORT .focus = {MEASURE_EXPANDED, MEASURE_LENGTH}
#define BY_LENGTH .focus = {MEASURE_LENGTH, MEASURE_EXPANDED}
#define BY_LENGTH_AND_TIME BY_LENGTH, .asks_time = true
#define BY_EFFORT_AND_TIME BY_EFFORT, .asks_time = true

/* qN is question N of Koenig, Daniel and Nash's project on any-angle path planning. */
static const Experiment EXPERIMENTS[] = {
    {"ties", "Repeated Forward A*: ties to larger or smaller g",
     .variants = {"forward", "forward,ties=smaller-g"}, ON_BOTH(TERRAIN_RANDOM, TERRAIN_DFS),
     BY_EFFORT},
    {"direction", "Repeated A*: forward or backward", .variants = {"forward", "backward"},
     ON_BOTH(TERRAIN_RANDOM, TERRAIN_DFS), BY_EFFORT},
    {"adaptive", "Adaptive A* against Repeated Forward A*",
     .variants = {"forward", "adaptive", "forward,plain", "adaptive,plain"}, .pairs = "2v1 4v3",
     .needed_variants = 2, .sets = {TERRAIN_RANDOM, TERRAIN_MAZE, TERRAIN_DFS}, .set_count = 3,
     BY_EFFORT_AND_TIME, .names_first_set = true},
    {"simulator", "Forward and Adaptive A* under rules=usc, with both tie rules",
     .variants = {"forward,rules=usc", "forward,rules=usc,ties=smaller-g", "adaptive,rules=usc",
                  "adaptive,rules=usc,ties=smaller-g"},
     .pairs = "3v1 4v2 2v1 4v3", ON(TERRAIN_DFS), BY_EFFORT},
    {"replanners", "The six replanners side by side",
     .variants = {"forward", "backward", "adaptive", "rtaa", "mpaa", "dstar-lite"},
     ON_BOTH(TERRAIN_RANDOM, TERRAIN_MAZE), BY_EFFORT, .names_first_set = true},
    {"q1", "A*: ties to larger or smaller g", .variants = {"astar", "astar,ties=smaller-g"},
     ON(TERRAIN_VERTEX), BY_EFFORT, .random_ties = true},
    {"q6", "Theta* with and without re-expansions", .variants = {"theta", "theta,reopen"},
     ON(TERRAIN_VERTEX), BY_EFFORT},
    {"q8", "A* and Theta* with two heuristics, whole and halved",
     .variants = {"astar", "astar,weight=0.5", "astar,heuristic=euclid",
                  "astar,heuristic=euclid,weight=0.5", "theta,heuristic=octile",
                  "theta,heuristic=octile,weight=0.5", "theta", "theta,weight=0.5"},
     .pairs = "2v1 3v1 4v3 6v5 7v5 8v7", ON(TERRAIN_VERTEX), BY_EFFORT},
    {"q9", "Theta* as its heuristic shrinks to zero",
     .variants = {"theta", "theta,weight=0.75", "theta,weight=0.5", "theta,weight=0.25",
                  "theta,weight=0"},
     ON(TERRAIN_VERTEX), BY_EFFORT},
    {"q10", "Theta* against the shortest paths of the visibility graph",
     .variants = {"visibility", "theta"}, ON(TERRAIN_VERTEX), BY_LENGTH_AND_TIME},
    {"q11", "Theta* against A*, with its own heuristic and with the same",
     .variants = {"astar", "theta", "astar,heuristic=euclid"}, .pairs = "2v1 2v3 3v1",
     ON(TERRAIN_VERTEX), BY_LENGTH_AND_TIME},
    {"q12", "Field D* against Theta*", .variants = {"theta", "field-dstar"}, ON(TERRAIN_VERTEX),
     BY_LENGTH_AND_TIME},
    {"q13", "Theta* trying the parent or every ancestor", .variants = {"theta", "theta,ancestors"},
     ON(TERRAIN_VERTEX), BY_LENGTH_AND_TIME},
    {"q14", "Theta* with and without squeezing between walls",
     .variants = {"theta", "theta,no-squeeze"}, ON(TERRAIN_VERTEX), BY_LENGTH},
    {"queues", "A* and Theta*: a binary heap or buckets",
     .variants = {"astar,queue=heap", "astar,queue=buckets", "theta,queue=heap",
                  "theta,queue=buckets"},
     .pairs = "2v1 4v3", ON(TERRAIN_VERTEX), BY_EFFORT_AND_TIME},
    {"any-angle", "The any-angle algorithms side by side",
     .variants = {"astar", "astar-smooth", "theta", "lazy-theta", "field-dstar", "visibility",
                  "anya"},
     ON(TERRAIN_VERTEX), BY_LENGTH_AND_TIME},
    {"classics", "The classic searches side by side",
     .variants = {"cell-astar", "bfs", "dfs", "dijkstra", "greedy", "bidirectional", "ida"},
     ON(TERRAIN_RANDOM), BY_EFFORT},
    {MEMORY_NAME, "Bytes a cell, and the largest world in 4 MiB",
     .variants = {"forward", "forward,low-memory", "adaptive", "adaptive,low-memory", "backward",
                  "backward,low-memory"},
     BY_EFFORT},
};

const Experiment *experiment_at(size_t index) {
    return index < COUNT_OF(EXPERIMENTS) ? &EXPERIMENTS[index] : NULL;
}

const Experiment *experiment_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(EXPERIMENTS); i++) {
        if (strcmp(EXPERIMENTS[i].name, name) == 0)
            return &EXPERIMENTS[i];
    }
    return NULL;
}

void experiment_describe(Study *study) {
    static const char *const sweeps[] = {[SWEPT_DENSITY] = "The effect of the density of walls",
                                         [SWEPT_SIZE] = "The effect of the size of the map",
                                         [SWEPT_WEIGHT] = "The effect of the weight of h",
                                         [SWEPT_LOOKAHEAD] = "The effect of the lookahead"};
    if (study_is_swept(study)) {
        study->title = sweeps[study->setting.swept];
        return;
    }
    for (size_t i = 0; i < COUNT_OF(EXPERIMENTS); i++) {
        const Experiment *experiment = &EXPERIMENTS[i];
        const size_t length = strlen(experiment->name);
        if (strncmp(study->name, experiment->name, length) == 0 &&
            (study->name[length] == '\0' || study->name[length] == '-')) {
            study->experiment = experiment->name;
            study->title = experiment->title;
            study->asks_time = experiment->asks_time;
            memcpy(study->focus, experiment->focus, sizeof study->focus);
        }
    }
}

Phrase experiment_study_name(const Experiment *experiment, size_t set) {
    char terrain[STUDY_NAME_SIZE];
    choice_name(TERRAIN_CHOICES, (int)experiment->sets[set], terrain, sizeof terrain);
    Phrase name = {""};
    phrase_add(&name, "%s", experiment->name);
    if (set > 0 || experiment->names_first_set)
        phrase_add(&name, "-%s", terrain);
    return name;
}

Recipe builtin_recipe(Terrain terrain, uint64_t seed) {
    Recipe recipe = recipe_default(terrain);
    recipe.solvable = true;
    recipe.seed = seed;
    if (terrain == TERRAIN_RANDOM) /* as in the published report that these are set against */
        recipe.endpoints = ENDPOINTS_INSET;
    return recipe;
}

void builtin_describe(Study *study, const Recipe *recipe, size_t count) {
    static const char *const nouns[] = {[TERRAIN_RANDOM] = "random world",
                                        [TERRAIN_DFS] = "depth-first world",
                                        [TERRAIN_MAZE] = "maze",
                                        [TERRAIN_VERTEX] = "vertex grid"};
    study->map_count = count;
    study->has_seed = true;
    study->seed = recipe->seed;
    Phrase phrase = {""};
    phrase_add(&phrase, "%zu %s%s of ", count, nouns[recipe->terrain], plural(count));
    if (study->setting.swept == SWEPT_SIZE)
        phrase_add(&phrase, "each size");
    else
        phrase_add(&phrase, "%dx%d", recipe->width, recipe->height);
    if (study->setting.swept == SWEPT_DENSITY)
        phrase_add(&phrase, " at each density");
    else if (recipe->terrain != TERRAIN_MAZE)
        phrase_add(&phrase, " with %g%% walls", recipe->density * 100);
    phrase_add(&phrase, ", seed %" PRIu64, recipe->seed);
    phrase_copy(study->maps, sizeof study->maps, &phrase);
}
