/* The series of maps on which programs are tried. */
#include "judge/grade/syllabus.h"

#include "judge/grade/cases.h"

#include <assert.h>

bool syllabus_add_edge_cases(Syllabus *syllabus, const MapShape *shape) {
    assert(edge_case_count() <= MOST_EDGE_CASES);
    for (size_t i = 0; i < edge_case_count(); i++) {
        Map map;
        const bool ok = edge_case_map(shape, i, &map);
        if (ok && shape_admits(shape, &map))
            syllabus->edge_cases[syllabus->edge_count++] = i;
        map_free(&map);
        if (!ok)
            return false;
    }
    return true;
}

size_t syllabus_count(const Syllabus *syllabus) {
    return syllabus->given_count + syllabus->edge_count + (size_t)syllabus->random_count;
}

static bool make_map(const Syllabus *syllabus, const MapShape *shape, size_t index, Map *map,
                     Notice *notice, Error *error) {
    if (index < syllabus->given_count)
        return map_list_load(syllabus->given, index, map, notice, error);
    index -= syllabus->given_count;
    if (index < syllabus->edge_count)
        return edge_case_map(shape, syllabus->edge_cases[index], map) || FAIL_MEMORY(error);
    const uint32_t number = (uint32_t)(index - syllabus->edge_count + 1);
    return random_case_map(shape, shape->size, syllabus->seed, number, map) || FAIL_MEMORY(error);
}

MapChoice syllabus_map(const Syllabus *syllabus, const MapShape *shape, size_t index, Map *map,
                       Notice *notice, Error *error) {
    *map = (Map){0};
    *notice = (Notice){""};
    if (!make_map(syllabus, shape, index, map, notice, error))
        return MAP_IS_REFUSED;
    if (syllabus->only_square && map->walls.width != map->walls.height) {
        notice_add(notice, map->name, "it is left out, since it is not square");
        return MAP_IS_LEFT_OUT;
    }
    if (!shape_adopt(shape, map, error))
        return MAP_IS_REFUSED;
    if (shape_misses_path(shape, map)) {
        notice_add(notice, map->name, "it is left out, since it has no path");
        return MAP_IS_LEFT_OUT;
    }
    return MAP_IS_SET;
}
