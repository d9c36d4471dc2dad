/* What the pictures show: whole maps, walls, lines, marks and heat. */
#include "support/maps.h"
#include "tui/picture/strokes.h"
#include "tui/rig.h"

#include <math.h>
#include <string.h>

static Map empty_map(Point size) {
    Map map;
    ck_assert(map_init(&map, "empty", MAP_ASCII, size.x, size.y));
    map.goal = (Point){size.x - 1, size.y - 1};
    return map;
}

static void assert_panes_are_apart(const Rig *rig) {
    const Layout layout = app_layout(&rig->app);
    const Rect body = {0, 1, rig->canvas.width, rig->canvas.height - 2};
    for (Point at = {0, -1}; at.y <= rig->canvas.height; at.y++) {
        for (at.x = -1; at.x <= rig->canvas.width; at.x++) {
            int owners = 0;
            for (Pane pane = 0; pane < PANE_COUNT; pane++)
                owners += rect_has(layout.panes[pane], at);
            if (owners > rect_has(body, at))
                ck_abort_msg("%d panes at %d,%d", owners, at.x, at.y);
        }
    }
}

static const Point SIZES[] = {{2, 1},    {5, 5},   {19, 13},   {40, 10},   {41, 41},
                              {100, 50}, {3, 300}, {101, 101}, {1001, 40}, {530, 481}};

START_TEST(every_map_opens_whole_and_as_large_as_it_can) {
    static const Point windows[] = {{80, 24}, {160, 50}, {200, 60}, {100, 30}, {60, 60}, {250, 20}};
    for (size_t i = 0; i < 8 * COUNT_OF(windows); i++) {
        Rig rig;
        rig_open(&rig, empty_map(SIZES[_i]), i % 2 ? "theta" : "forward", windows[i / 8]);
        rig.canvas.ascii = i / 2 % 4 == 3;
        rig.canvas.depth = (Depth)(i / 2 % 4 % 3);
        assert_contains(rig_text(&rig), " goal");
        assert_panes_are_apart(&rig);
        for (Pane pane = PANE_MAP; pane <= PANE_KNOWLEDGE; pane++) {
            const Viewport port = rig_viewport(&rig, pane);
            const Rect room = pane_inside(app_layout(&rig.app).panes[pane]);
            const Point larger = view_extent(
                &rig.app.view,
                square_scale(port.has_symbols ? port.scale.y + 2
                                              : port.scale.y * (port.scale.y == 1 ? 1.2 : 1.1)));
            ck_assert(port.is_whole && rig_count(&rig, pane, ROLE_AGENT) > 0 &&
                      rig_count(&rig, pane, ROLE_GOAL) > 0);
            ck_assert(port.scale.x == port.scale.y || (port.scale.x == 1 && port.scale.y == 2));
            ck_assert(larger.x > room.width || larger.y > room.height ||
                      port.scale.x == LARGEST_SCALE);
        }
        rig_close(&rig);
    }
}
END_TEST

START_TEST(the_largest_map_shows_its_endpoints_plan_and_trail) {
    Rig rig;
    rig_open(&rig, empty_map((Point){GRID_MAX_SIDE, GRID_MAX_SIDE}), "forward,low-memory",
             SMALL_WINDOW);
    rig.canvas.ascii = _i;
    rig_type(&rig, "n");
    ck_assert_int_gt(rig_count(&rig, PANE_KNOWLEDGE, ROLE_PLAN), 25);
    ck_assert(rig_count(&rig, PANE_MAP, ROLE_AGENT) == 1 &&
              rig_count(&rig, PANE_MAP, ROLE_GOAL) == 1);
    rig_type(&rig, ">");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_TRAIL), 25);
    rig_close(&rig);
}
END_TEST

START_TEST(one_key_leads_to_the_symbols_and_the_edge_points_to_the_goal) {
    Rig rig;
    rig_open(&rig, rig_shipped("fog/dfs-01.txt"), "forward", _i ? LARGE_WINDOW : SMALL_WINDOW);
    assert_contains(rig_text(&rig), "Close-up");
    ck_assert_int_eq(rig_glyph(&rig, rig_place(&rig, PANE_CLOSE_UP, (Point){0, 0})).character, '0');
    assert_contains(rig_type(&rig, "z"), _i ? "x 0-39 y 0-36" : "x 0-19 y 0-14");
    const Map *map = &rig.app.document.map;
    for (Point cell = {0, 1}; cell.y < 10; cell.y++) {
        for (cell.x = 1; cell.x < 10; cell.x++)
            ck_assert_int_eq(rig_glyph(&rig, rig_place(&rig, PANE_MAP, cell)).character,
                             map_cell(map, cell) == CELL_FREE ? '.' : 'H');
    }
    const Rect rect = rig_viewport(&rig, PANE_MAP).rect;
    const Point corner = {rect.x + rect.width - 1, rect.y + rect.height - 1};
    ck_assert_int_eq(rig_glyph(&rig, corner).character, 0x2198);
    ck_assert_int_eq(rig_glyph(&rig, point_step(corner, WEST)).character, '$');
    rig_type(&rig, "F");
    ck_assert(rig_viewport(&rig, PANE_MAP).is_whole);
    rig_close(&rig);
}
END_TEST

/* Removes the plan's pixels that hang together with this one, and counts them. */
static int flood(const Picture *picture, Point at) {
    Pixel *pixel = raster_pixel(picture, at);
    if (pixel == NULL || pixel->role != ROLE_PLAN)
        return 0;
    pixel->role = ROLE_PLAIN;
    int count = 1;
    for (Direction direction = 0; direction <= NORTH_EAST; direction++)
        count += flood(picture, point_step(at, direction));
    return count;
}

/* By the geometry of the map, and not by what the picture believes. */
static bool is_inside_a_wall(const Picture *picture, Point at) {
    const Spot origin = viewport_place(&picture->port, (Spot){0, 0});
    const double x = (at.x + 0.5 - origin.x) / picture->port.scale.x;
    const double y = (at.y + 0.5 - origin.y) / picture->port.scale.y;
    const Grid *walls = &picture->player->map->walls;
    const Point a = {(int32_t)floor(x - 1e-3), (int32_t)floor(y - 1e-3)};
    const Point b = {(int32_t)floor(x + 1e-3), (int32_t)floor(y + 1e-3)};
    return grid_has_cell(walls, a) && grid_has_cell(walls, b) && grid_blocked(walls, a) &&
           grid_blocked(walls, b);
}

static void check_line(const Rig *rig, double scale, bool shows_search) {
    View view = rig->app.view;
    view.scale = square_scale(scale);
    Picture picture = {.player = app_player(&rig->app),
                       .view = &view,
                       .port = view_through(&view, (Rect){0, 0, 1000, 1000}),
                       .shows_search = shows_search};
    ck_assert(raster_lay(&picture));
    strokes_draw(&picture);
    for (Point at = {0, 0}; scale >= 1 && at.y < 2 * picture.port.rect.height; at.y++) {
        for (at.x = 0; at.x < picture.port.rect.width; at.x++) {
            if (is_inside_a_wall(&picture, at) && raster_pixel(&picture, at)->role != ROLE_WALL)
                ck_abort_msg("a wall is hidden at %d,%d at scale %g", at.x, at.y, scale);
        }
    }
    int pieces = 0;
    for (Point at = {0, 0}; at.y < 2 * picture.port.rect.height; at.y++) {
        for (at.x = 0; at.x < picture.port.rect.width; at.x++)
            pieces += flood(&picture, at) > 0;
    }
    ck_assert_msg(pieces == 1, "%d pieces at scale %g", pieces, scale);
    free(picture.pixels);
}

START_TEST(any_angle_paths_are_unbroken_and_hide_no_wall) {
    static const double scales[] = {0.3, 0.78, 1, 1.37, 2, 4, 8};
    static const char *const specs[] = {"theta", "anya", "astar", "field-dstar"};
    Random random = {(uint64_t)_i};
    for (int trial = 0; trial < 60; trial++) {
        Rig rig;
        rig_open(&rig, random_map(&random, MAP_VERTEX, 40, 0.25), specs[_i], SMALL_WINDOW);
        rig_give(&rig, (Input){.key = '>'});
        for (size_t i = 0; app_player(&rig.app)->survey.route.count > 1 && i < COUNT_OF(scales);
             i++)
            check_line(&rig, scales[i], trial % 2);
        rig_close(&rig);
    }
}
END_TEST

START_TEST(values_and_heat_leave_the_walls_alone) {
    Rig rig;
    rig_open(&rig, rig_shipped(_i ? "examples/trace.txt" : "examples/detour.txt"),
             _i ? "astar" : "cell-astar", LARGE_WINDOW);
    const int walls = rig_count(&rig, PANE_KNOWLEDGE, ROLE_WALL);
    ck_assert_int_gt(walls, 0);
    assert_contains(rig_type(&rig, "eee"), "g0");
    ck_assert_int_ge(rig_count(&rig, PANE_KNOWLEDGE, ROLE_WALL), walls - 8 * _i);
    assert_contains(rig_type(&rig, "ii"), "h, the estimate: from 0 1 2 3 4 5 6 7 8 9  to ");
    ck_assert_int_gt(rig_count(&rig, PANE_KNOWLEDGE, (Role)(ROLE_HEAT + HEAT_STEPS - 1)), 0);
    ck_assert_int_ge(rig_count(&rig, PANE_KNOWLEDGE, ROLE_WALL), walls - 8 * _i);
    assert_contains(rig_type(&rig, "X\r"), "Wrote view.svg");
    assert_contains(read_file("view.svg"), "h, the estimate");
    rig_close(&rig);
}
END_TEST

START_TEST(a_pyramid_shares_out_every_cell) {
    Random random = {(uint64_t)_i};
    const int32_t block = 1 + random_below(&random, 200);
    const Point cell = {random_below(&random, 1000), random_below(&random, 700)};
    Pyramid pyramid;
    pyramid_init(&pyramid, 1000, 700);
    pyramid_add(&pyramid, cell);
    int found = 0;
    for (Point at = {0, 0}; at.y < 700; at.y += block) {
        for (at.x = 0; at.x < 1000; at.x += block) {
            if (!pyramid_has_any(&pyramid, at, (Point){at.x + block, at.y + block}))
                continue;
            found++;
            ck_assert(rect_has((Rect){at.x, at.y, block * 3 / 2, block * 3 / 2}, cell));
        }
    }
    ck_assert_int_eq(found, 1);
    pyramid_free(&pyramid);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, every_map_opens_whole_and_as_large_as_it_can, 0,
                        (int)COUNT_OF(SIZES));
    tcase_add_loop_test(tests, the_largest_map_shows_its_endpoints_plan_and_trail, 0, 2);
    tcase_add_loop_test(tests, one_key_leads_to_the_symbols_and_the_edge_points_to_the_goal, 0, 2);
    tcase_add_loop_test(tests, any_angle_paths_are_unbroken_and_hide_no_wall, 0, 4);
    tcase_add_loop_test(tests, values_and_heat_leave_the_walls_alone, 0, 2);
    tcase_add_loop_test(tests, a_pyramid_shares_out_every_cell, 0, 20);
}
