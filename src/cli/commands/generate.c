/* fogpath generate: writes random worlds. */
#include "grid/generate.h"
#include "base/outfile.h"
#include "base/parse.h"
#include "cli/args.h"
#include "cli/messages.h"
#include "formats/save.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_MAPS = 1000000, PATH_SIZE = 4096 };

static const Flag FLAGS[] = {
    {"size", 0, "WxH", "in cells (101x101; vertex: 100x50)"},
    {"density", 0, "P", "the share of walls, 0 to 1 (0.3; vertex: 0.1)"},
    {"count", 'n', "N", "how many maps (1)"},
    {"seed", 0, "S", "the same seed gives the same maps (1)"},
    {"solvable", 0, NULL, "only maps whose goal can be reached"},
    {"endpoints", 0, ENDPOINTS_CHOICES, "where start and goal go (corners; vertex: random)"},
    {"output", 'o', "DIR", "write DIR/KIND-01.txt and so on"},
    {"force", 'f', NULL, "replace files that exist"},
    {0},
};

typedef struct {
    Recipe recipe;
    uint64_t count;
    const char *kind, *folder;
    bool force;
} Order;

static bool read_size(const Args *args, Recipe *recipe, Error *error) {
    const char *size = args_text(args, "size");
    if (size != NULL && !parse_pair(size, 'x', &recipe->width, &recipe->height))
        return FAIL(error, "--size takes WxH, such as 101x101, not '%s'", size);
    return true;
}

static bool read_order(const Args *args, Order *order, Error *error) {
    if (args->operand_count != 1)
        return FAIL(error, "name one kind of map: " TERRAIN_CHOICES);
    int terrain = 0;
    if (!parse_choice("generate", args->operands[0], TERRAIN_CHOICES, &terrain, error))
        return false;
    *order = (Order){.recipe = recipe_default((Terrain)terrain),
                     .count = 1,
                     .kind = args->operands[0],
                     .folder = args_text(args, "output"),
                     .force = args_has(args, "force")};
    if (order->folder != NULL && strcmp(order->folder, "-") == 0)
        order->folder = NULL;

    Recipe *recipe = &order->recipe;
    int endpoints = (int)recipe->endpoints;
    if (!read_size(args, recipe, error) ||
        !args_real(args, "density", 0, 1, &recipe->density, error) ||
        !args_whole(args, "count", 1, MOST_MAPS, &order->count, error) ||
        !args_whole(args, "seed", 0, UINT64_MAX, &recipe->seed, error) ||
        !args_choice(args, "endpoints", &endpoints, error))
        return false;
    recipe->endpoints = (Endpoints)endpoints;
    recipe->solvable = args_has(args, "solvable");
    if (recipe->terrain == TERRAIN_MAZE && args_has(args, "density"))
        return FAIL(error, "a maze has no --density");
    if (order->count > 1 && order->folder == NULL)
        return FAIL(error, "several maps need a folder: -o DIR");
    return true;
}

static bool path_of(const Order *order, uint32_t number, char path[PATH_SIZE], Error *error) {
    const int length = order->folder == NULL ? snprintf(path, PATH_SIZE, "-")
                                             : snprintf(path, PATH_SIZE, "%s/%s-%02" PRIu32 ".txt",
                                                        order->folder, order->kind, number);
    return length < PATH_SIZE || FAIL(error, "the folder's name is too long");
}

static bool write_one(const Order *order, uint32_t number, Error *error) {
    Map map;
    if (!generate_map(&order->recipe, number, &map, error))
        return false;
    char path[PATH_SIZE];
    Notice notice;
    const bool ok = (order->folder == NULL || make_folder(order->folder, error)) &&
                    path_of(order, number, path, error) &&
                    map_save(path, order->force, &map, map.format, &notice, error);
    map_free(&map);
    return ok;
}

static ExitStatus generate(const Args *args) {
    Order order;
    Error error;
    if (!read_order(args, &order, &error))
        return say_usage(args->command, "%s", error.text);

    /* Refuse before the first file, not halfway through a series. */
    for (uint32_t number = 1; number <= order.count; number++) {
        char path[PATH_SIZE];
        if (!path_of(&order, number, path, &error) || !outfile_may_write(path, order.force, &error))
            return say_error(&error);
    }
    for (uint32_t number = 1; number <= order.count; number++) {
        if (!write_one(&order, number, &error))
            return say_error(&error);
    }
    if (order.folder != NULL)
        say("wrote %s/%s-01.txt%s", order.folder, order.kind,
            order.count > 1 ? " and the rest" : "");
    return STATUS_OK;
}

const Command generate_command = {
    .name = "generate",
    .operands = TERRAIN_CHOICES,
    .summary = "Make random maps from a seed.",
    .details = "  random   each cell is a wall with the same chance\n"
               "  dfs      a depth-first walk that blocks cells as it meets them\n"
               "  maze     a perfect maze\n"
               "  vertex   an exact share of walls, in the any-angle vertex format\n"
               "Without -o, one map goes to standard output.\n",
    .example = "fogpath generate dfs --count 50 --solvable --seed 7 -o worlds",
    .flags = FLAGS,
    .handler = generate,
};
