/* What a line of pseudocode is about, in a picture. */
#include "tui/picture/code_marks.h"

#include "search/algorithms.h"
#include "tui/picture/glyphs.h"
#include "tui/picture/line.h"

#include <assert.h>

static bool has_neighbour(const LineStep *line) {
    return line->has_s && line->has_n;
}

/* Whether Theta* has come as far as Update(), where p matters. */
static bool has_p(const Player *player) {
    const LineStep *line = player->line;
    return player->spec.algorithm == &theta_algorithm && has_neighbour(line) &&
           line->role != CODE_EACH_NEIGHBOUR && line->role != CODE_SKIP_CLOSED &&
           line->role != CODE_FIRST_MET;
}

bool code_marks_is_n(const MapPicture *picture, Point node) {
    const LineStep *line = picture->player->line;
    return line != NULL && line->has_n && point_equal(line->n.at, node);
}

Glyph code_marks_glyph(const MapPicture *picture, const ScreenCanvas *canvas, NodeMark mark) {
    static const char NAMES[ROLE_COUNT] = {[ROLE_OF_S] = 's', [ROLE_OF_N] = 'n', [ROLE_OF_P] = 'p'};
    const Run *run = picture->player->run;
    if (picture->player->line == NULL || NAMES[mark.role] == 0)
        return glyph_symbol(canvas, mark.role);
    if (point_equal(mark.node, run_agent(run)))
        return glyph_of(glyph_symbol(canvas, ROLE_AGENT).character, mark.role);
    if (point_equal(mark.node, run_goal(run)))
        return glyph_of(glyph_symbol(canvas, ROLE_GOAL).character, mark.role);
    return glyph_of(NAMES[mark.role], mark.role);
}

/* Gives the walls that the line has run into or noted, and returns how many. */
static size_t walls_of(const LineStep *line, Point walls[DIRECTION_COUNT]) {
    size_t count = 0;
    if (line->has_looked && line->barrier.kind != BARRIER_NONE) {
        walls[count++] = line->barrier.walls[0];
        walls[count++] = line->barrier.walls[1];
    } else if (line->fate == FATE_WALL || (line->role == CODE_MOVE && !line->holds)) {
        walls[count++] = line->n.at;
    } else if (line->role == CODE_PLAN_AGAIN && line->holds) {
        walls[count++] = line->walls[0];
    } else if (line->role == CODE_SENSE || line->role == CODE_FIRST_LOOK) {
        for (; count < line->count; count++)
            walls[count] = line->walls[count];
    }
    return count;
}

size_t code_marks(const MapPicture *picture, NodeMark marks[MOST_CODE_MARKS]) {
    const Player *player = picture->player;
    const LineStep *line = player->line;
    const Run *run = player->run;
    size_t count = 0;
    marks[count++] = (NodeMark){run_goal(run), ROLE_GOAL};
    marks[count++] = (NodeMark){run_agent(run), ROLE_AGENT};
    if (!picture->shows_search)
        return count;

    Point walls[DIRECTION_COUNT];
    const size_t wall_count = walls_of(line, walls);
    for (size_t i = 0; i < wall_count; i++) {
        if (grid_has_cell(&player->map->walls, walls[i]))
            marks[count++] = (NodeMark){walls[i], ROLE_NEW_WALL};
    }
    if (has_p(player))
        marks[count++] = (NodeMark){line->p.at, ROLE_OF_P};
    if (line->has_s)
        marks[count++] = (NodeMark){line->s.at, ROLE_OF_S};
    if ((has_neighbour(line) || line->role == CODE_FOLLOW_PLAN) &&
        !run_node_is_wall(run, line->n.at))
        marks[count++] = (NodeMark){line->n.at, ROLE_OF_N};
    assert(count <= MOST_CODE_MARKS);
    return count;
}

static void paint_tested(void *picture, Point cell) {
    raster_paint_cell(picture, cell, ROLE_OF_TESTED);
}

void code_marks_draw_ways(const MapPicture *picture) {
    const Player *player = picture->player;
    const LineStep *line = player->line;
    if (line == NULL || !picture->port.on_vertices || !has_p(player))
        return;
    const bool looks = line->role == CODE_SIGHT && line->has_looked;
    if (looks) {
        const Rules rules = spec_rules(&player->spec, player->map);
        MapPicture target = *picture;
        sight_walk(&rules, line->p.at, line->n.at, paint_tested, &target);
    }
    /* Both ways show until the line of sight decides between them. */
    const bool is_clear = line->has_looked && line->barrier.kind == BARRIER_NONE;
    const Spot n = point_spot(line->n.at);
    if (!looks && !is_clear) {
        line_draw(picture, point_spot(line->p.at), point_spot(line->s.at), ROLE_OF_PATH_1);
        line_draw(picture, point_spot(line->s.at), n, ROLE_OF_PATH_1);
    }
    if (looks || is_clear || !line->has_looked)
        line_draw(picture, point_spot(line->p.at), n, ROLE_OF_PATH_2);
}
