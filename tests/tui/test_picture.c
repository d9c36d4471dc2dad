/* What the pictures show: whole maps, walls, lines, marks and heat. */
#include "support/maps.h"
#include "tui/picture/strokes.h"
#include "tui/picture/symbols.h"
#include "tui/rig.h"

#include <math.h>
#include <string.h>

static Map empty_map(Point size) {
    Map map;
    ck_assert(map_init(&map, "empty", MAP_ASCII, size.x, size.y));
    map.goal = (Point){size.x - 1, size.y - 1};
    return map;
}

static bool overlap(Rect a, Rect b) {
    return most(a.x, b.x) < least(a.x + a.width, b.x + b.width) &&
           most(a.y, b.y) < least(a.y + a.height, b.y + b.height);
}

static void assert_panes_are_apart(const Rig *rig) {
    const Layout layout = app_layout(&rig->app);
    const Rect body = {0, 1, rig->canvas.width, rig->canvas.height - 2};
    for (Pane pane = 0; pane < PANE_COUNT; pane++) {
        const Rect rect = layout.panes[pane];
        const Point last = {rect.x + rect.width - 1, rect.y + rect.height - 1};
        if (pane_is_shown(rect) &&
            !(rect_has(body, (Point){rect.x, rect.y}) && rect_has(body, last)))
            ck_abort_msg("pane %d sticks out", pane);
        for (Pane other = 0; other < pane; other++) {
            if (overlap(rect, layout.panes[other]))
                ck_abort_msg("panes %d and %d overlap", other, pane);
        }
    }
}

static const Point SIZES[] = {{2, 1},    {5, 5},   {19, 13},   {40, 10},   {41, 41},
                              {100, 50}, {3, 300}, {101, 101}, {1001, 40}, {530, 481}};

/* Curses shows only what is in a window. */
static void assert_all_is_in_windows(const ScreenCanvas *canvas) {
    for (int32_t i = 0; i < canvas->width * canvas->height; i++) {
        bool shown = canvas->glyphs[i].character == ' ' && canvas->glyphs[i].role == ROLE_PLAIN;
        for (size_t j = 0; !shown && j < canvas->window_count; j++)
            shown = rect_has(canvas->windows[j], (Point){i % canvas->width, i / canvas->width});
        if (!shown)
            ck_abort_msg("no window at %d,%d", i % canvas->width, i / canvas->width);
    }
}

static void assert_opens_well(Rig *rig) {
    const char *screen = rig_text(rig);
    assert_contains(screen, " goal");
    assert_contains(screen, "Stats");
    if (player_walks(app_player(&rig->app))) {
        assert_contains(screen, "Knowledge");
        assert_contains(screen, "Log");
    }
    assert_panes_are_apart(rig);
    assert_all_is_in_windows(&rig->canvas);
    const Viewport port = rig_viewport(rig, PANE_MAP);
    const Pane whole = port.is_whole ? PANE_MAP : PANE_OVERVIEW;
    ck_assert(!scale_is_overview(port.scale) && rig_count(rig, PANE_MAP, ROLE_AGENT) > 0);
    ck_assert_msg(rig_viewport(rig, whole).is_whole && rig_count(rig, whole, ROLE_AGENT) > 0 &&
                      rig_count(rig, whole, ROLE_GOAL) > 0,
                  "%s", screen);
}

/* Drawing is what takes time. The three poorer terminals share a layout, so they take turns, and
 * the layout that F gives is only worked out. */
START_TEST(every_map_opens_exact_and_is_whole_there_or_in_an_overview) {
    static const Point windows[] = {{80, 24},  {80, 23}, {160, 50}, {200, 60},
                                    {100, 30}, {60, 60}, {250, 20}};
    static const Depth poor_depths[] = {NO_COLOURS, EIGHT_COLOURS, MANY_COLOURS};
    Rig rig;
    rig_open(&rig, empty_map(SIZES[_i / 2]), _i % 2 ? "theta" : "forward", SMALL_WINDOW);
    const MapView first_view = rig.app.view;
    for (size_t i = 0; i < 2 * COUNT_OF(windows); i++) {
        const bool is_poor = i % 2 == 1;
        ck_assert(canvas_resize(&rig.canvas, windows[i / 2].x, windows[i / 2].y));
        rig.canvas.depth = is_poor ? poor_depths[(i + (size_t)_i) % 3] : MANY_COLOURS;
        rig.canvas.ascii = is_poor && rig.canvas.depth == MANY_COLOURS;
        rig.app.view = first_view;
        assert_opens_well(&rig);
        dispatch(&rig.app, (Input){.key = 'F'});
        app_track(&rig.app);
        ck_assert(rig_viewport(&rig, PANE_MAP).is_whole);
    }
    rig_close(&rig);
}
END_TEST

static Map generated(Terrain terrain, Point size) {
    Recipe recipe = recipe_default(terrain);
    recipe.width = size.x;
    recipe.height = size.y;
    recipe.solvable = true;
    Map map;
    Error error;
    ck_assert_msg(generate_map(&recipe, 1, &map, &error), "%s", error.text);
    return map;
}

/* The map shows walls that the knowledge must not. Tab may swap the two, but loses neither. */
START_TEST(the_fog_always_has_a_map_a_knowledge_and_a_log) {
    static const Point sizes[] = {{21, 21}, {41, 21}, {45, 35}, {71, 15}, {71, 21}, {101, 101}};
    Rig rig;
    rig_open(&rig, generated(TERRAIN_MAZE, sizes[_i / 2]), "forward", (Point){80, 24 - _i % 2});
    for (const char *key = "n\rFzZ"; *key != '\0'; key++) {
        const char *screen = rig_press(&rig, *key);
        const bool is_large = pane_is_shown(app_layout(&rig.app).panes[PANE_KNOWLEDGE]);
        const Pane knowledge = is_large ? PANE_KNOWLEDGE : PANE_CLOSE_UP;
        assert_contains(screen, "Knowledge");
        assert_contains(screen, "Stats");
        assert_contains(screen, "Log");
        ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_UNSEEN_WALL) +
                             rig_count(&rig, PANE_MAP, ROLE_SOME_UNSEEN),
                         0);
        ck_assert_int_eq(rig_count(&rig, knowledge, ROLE_UNSEEN_WALL), 0);
        ck_assert_int_gt(rig_count(&rig, knowledge, ROLE_AGENT), 0);
    }
    const char *screen = rig_type(&rig, "\t");
    assert_contains(screen, "Knowledge");
    ck_assert(pane_is_shown(app_layout(&rig.app).panes[PANE_MAP]) || strstr(screen, "Map, close"));
    rig_close(&rig);
}
END_TEST

static bool looks_like_wall(ColourRole role) {
    return role == ROLE_WALL || role == ROLE_UNSEEN_WALL || role == ROLE_NEW_WALL ||
           role == ROLE_CLOSED_UNSEEN || role == ROLE_OPEN_UNSEEN || role == ROLE_PLAN_UNSEEN;
}

/* Reads each pixel off the canvas, and works out its cell by division alone. */
static void assert_picture_is_exact(const Rig *rig) {
    const Viewport port = rig_viewport(rig, PANE_MAP);
    const Map *map = &rig->app.document.map;
    ck_assert(port.scale.cells == 1 && port.rect.width * port.rect.height >= 200);
    for (int32_t y = 0; y < 2 * port.rect.height; y++) {
        for (int32_t x = 0; x < port.rect.width; x++) {
            const Point cell = {(x + port.corner.x) / port.scale.wide,
                                (y + port.corner.y) / port.scale.high};
            const Glyph glyph = rig_glyph(rig, (Point){port.rect.x + x, port.rect.y + y / 2});
            const ColourRole role = y % 2 == 0 ? glyph.upper : glyph.role;
            const bool is_gutter = role == ROLE_PLAIN && port.scale.wide >= VALUES_SCALE;
            if (grid_has_cell(&map->walls, cell) && !is_gutter && role != ROLE_EXPANDING &&
                looks_like_wall(role) != grid_blocked(&map->walls, cell))
                ck_abort_msg("cell %d,%d has role %d", cell.x, cell.y, role);
        }
    }
}

START_TEST(no_picture_opens_or_closes_a_corridor) {
    static const Point sizes[] = {{41, 21}, {101, 101}, {21, 21}};
    static const Point windows[] = {{80, 24}, {80, 23}, {160, 50}};
    static const char *const specs[] = {"forward", "backward", "bfs"};
    for (size_t i = 0; i < COUNT_OF(windows) * COUNT_OF(specs); i++) {
        Rig rig;
        rig_open(&rig, generated(TERRAIN_MAZE, sizes[_i]), specs[i % 3], windows[i / 3]);
        for (const char *key = "fen\rMnn>Mz"; *key != '\0'; key++) {
            rig_press(&rig, *key);
            assert_picture_is_exact(&rig);
        }
        rig_close(&rig);
    }
}
END_TEST

START_TEST(the_overview_frames_the_view_and_shows_what_backward_costs) {
    int searched[2] = {0, 0};
    for (int backward = 0; backward < 2; backward++) {
        Rig rig;
        rig_open(&rig, rig_shipped("fog/dfs-01.txt"), backward ? "backward" : "forward",
                 SMALL_WINDOW);
        assert_contains(rig_type(&rig, "nnnnnnnnnnnnnnnnnnnn\r"), "Overview 1:6");
        for (ColourRole role = ROLE_SEARCHED; role_is_searched(role); role++)
            searched[backward] += rig_count(&rig, PANE_OVERVIEW, role);
        const Viewport large = rig_viewport(&rig, PANE_MAP);
        const Rect cells = viewport_nodes(&large, &rig.app.view);
        const Point corner = {cells.x + cells.width - 1, cells.y + cells.height - 1};
        const Point top = rig_place(&rig, PANE_OVERVIEW, (Point){corner.x, cells.y});
        const Point bottom = rig_place(&rig, PANE_OVERVIEW, corner);
        ck_assert_int_eq(rig_glyph(&rig, top).character, 0x2513);
        ck_assert_int_eq(rig_glyph(&rig, (Point){top.x, most(bottom.y, top.y + 1)}).character,
                         0x251b);
        rig_give(&rig, (Input){INPUT_CLICK, rig_place(&rig, PANE_OVERVIEW, (Point){70, 60})});
        const Viewport moved = rig_viewport(&rig, PANE_MAP);
        ck_assert(viewport_shows(&moved, (Point){70, 60}));
        rig_close(&rig);
    }
    ck_assert_int_gt(searched[1] / 5, searched[0]);
}
END_TEST

START_TEST(the_rulers_name_the_cell_under_them) {
    Rig rig;
    rig_open(&rig, rig_shipped(_i ? "vertex/vertex-22.txt" : "fog/dfs-01.txt"),
             _i ? "theta" : "forward", SMALL_WINDOW);
    const char *screen = rig_type(&rig, "g60,40\rhk");
    const Rect rect = rig_viewport(&rig, PANE_MAP).rect;
    const Point cursor = rig_place(&rig, PANE_MAP, rig.app.view.cursor);
    const Point tick = rig_place(&rig, PANE_MAP, (Point){65 - _i, 0});
    const ptrdiff_t stride = SMALL_WINDOW.x + 1;
    ck_assert_mem_eq(screen + (rect.y - 1) * stride + cursor.x, "59", 2);
    ck_assert_mem_eq(screen + cursor.y * stride + rect.x - 3, "39", 2);
    const Point nearest = _i ? tick : rig_place(&rig, PANE_MAP, (Point){64, 0});
    ck_assert_mem_eq(screen + (rect.y - 1) * stride + nearest.x, _i ? "65" : "64", 2);
    rig_close(&rig);
}
END_TEST

START_TEST(the_first_map_keeps_its_symbols_and_open_list_under_tmux) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/tour.txt"), "forward", (Point){80, 23});
    const char *screen = rig_type(&rig, "e");
    assert_contains(screen, "Open (2)");
    assert_contains(screen, "Log");
    assert_contains(screen, "8 #........H..........H........#.........#");
    ck_assert(rig_viewport(&rig, PANE_KNOWLEDGE).is_whole &&
              rig_viewport(&rig, PANE_KNOWLEDGE).has_symbols);
    rig_close(&rig);
}
END_TEST

START_TEST(a_large_fog_map_has_its_open_list_and_exact_pixels_are_a_key_away) {
    Rig rig;
    rig_open(&rig, rig_shipped("fog/dfs-01.txt"), "forward", (Point){80, 24 - _i});
    const char *screen = rig_type(&rig, "e");
    assert_contains(screen, "Open (");
    assert_contains(screen, "Log");
    rig_type(&rig, "Z");
    const Viewport port = rig_viewport(&rig, PANE_KNOWLEDGE);
    ck_assert(!scale_is_overview(port.scale) && 2 * port.rect.width * port.rect.height >= 3 * 200);
    assert_picture_is_exact(&rig);
    rig_type(&rig, "Z");
    ck_assert(rig_viewport(&rig, PANE_MAP).is_whole);
    rig_close(&rig);
}
END_TEST

START_TEST(no_line_runs_through_the_values_of_a_vertex) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/trace.txt"), "theta", (Point){80, 24 - _i});
    const char *screen = rig_type(&rig, ">");
    assert_contains(screen, "Open (9)");
    assert_contains(screen, "f3.65");
    for (Point node = {0, 0}; node.y <= 2; node.y++) {
        for (node.x = 0; node.x <= 4; node.x++) {
            const Point middle = rig_place(&rig, PANE_MAP, node);
            const bool has_values =
                run_node(app_player(&rig.app)->run, node).state != NODE_UNTOUCHED;
            for (int i = 0; has_values && i < LABEL_WIDTH * LABEL_HEIGHT; i++) {
                const Point at = {middle.x - 3 + i % LABEL_WIDTH, middle.y - 1 + i / LABEL_WIDTH};
                ck_assert_int_eq(rig_glyph(&rig, at).role, rig_glyph(&rig, middle).role);
            }
        }
    }
    rig_close(&rig);
}
END_TEST

START_TEST(a_wall_in_question_is_marked_on_its_cell_and_not_on_a_vertex) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/trace.txt"), "theta", SMALL_WINDOW);
    const ReplayFault fault = {.has_wall = true, .wall = {1, 0}};
    MapPicture picture = {.player = app_player(&rig.app),
                          .view = &rig.app.view,
                          .port = rig_viewport(&rig, PANE_MAP),
                          .shows_search = true,
                          .fault = &fault};
    ck_assert(raster_lay(&picture));
    strokes_draw(&picture);
    symbols_write(&picture, &rig.canvas);
    free(picture.pixels);
    const Point first = rig_place(&rig, PANE_MAP, (Point){1, 0});
    const Point last = rig_place(&rig, PANE_MAP, (Point){2, 1});
    const Point middle = {(first.x + last.x) / 2, (first.y + last.y + 1) / 2};
    ck_assert_int_eq(rig_glyph(&rig, middle).character, '!');
    ck_assert_int_ne(rig_glyph(&rig, first).character, '!');
    rig_close(&rig);
}
END_TEST

START_TEST(a_digit_on_a_heat_map_is_the_value) {
    Rig rig;
    rig_open(&rig, rig_shipped("examples/tour.txt"), "adaptive", SMALL_WINDOW);
    rig.canvas.depth = (Depth)_i;
    rig_type(&rig, "nnnnnnnnnniiii");
    int digits = 0;
    for (int32_t i = 0; i < 40 * 10; i++) {
        const Point cell = {i % 40, i / 40};
        const Glyph glyph = rig_glyph(&rig, rig_place(&rig, PANE_KNOWLEDGE, cell));
        if (!role_is_heat(glyph.role) || glyph.character < '0' || glyph.character > '9')
            continue;
        ck_assert_double_eq(glyph.character - '0',
                            run_node(app_player(&rig.app)->run, cell).learned);
        digits++;
    }
    ck_assert_int_gt(digits, 10);
    rig_close(&rig);
}
END_TEST

START_TEST(the_largest_map_shows_its_endpoints_plan_and_trail) {
    Rig rig;
    rig_open(&rig, empty_map((Point){GRID_MAX_SIDE, GRID_MAX_SIDE}), "forward", SMALL_WINDOW);
    rig_type(&rig, "Fn");
    for (int ascii = 0; ascii < 2; ascii++) {
        rig.canvas.ascii = ascii;
        rig_text(&rig);
        ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_PLAN), 25);
        ck_assert(rig_count(&rig, PANE_MAP, ROLE_AGENT) == 1 &&
                  rig_count(&rig, PANE_MAP, ROLE_GOAL) == 1);
    }
    rig_type(&rig, ">");
    for (int ascii = 0; ascii < 2; ascii++) {
        rig.canvas.ascii = ascii;
        rig_text(&rig);
        ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_TRAIL), 25);
    }
    rig_close(&rig);
}
END_TEST

START_TEST(symbols_are_a_key_away_and_the_title_points_to_the_goal) {
    Rig rig;
    rig_open(&rig, rig_shipped("fog/dfs-01.txt"), "forward", _i ? LARGE_WINDOW : SMALL_WINDOW);
    assert_contains(rig_type(&rig, _i ? "z" : "Fz"), "goal 100,100 %");
    ck_assert_int_eq(rig_count(&rig, PANE_MAP, ROLE_GOAL), 0);
    const Map *map = &rig.app.document.map;
    for (Point cell = {0, 1}; cell.y < 8; cell.y++) {
        for (cell.x = 1; cell.x < 12; cell.x++)
            ck_assert_int_eq(rig_glyph(&rig, rig_place(&rig, PANE_MAP, cell)).character,
                             map_cell(map, cell) == CELL_FREE ? '.' : 'H');
    }
    rig_type(&rig, "Mn\r"); /* alone, the map has the search too */
    const Path *plan = &app_player(&rig.app)->survey.route;
    for (size_t i = 2; i < 15; i++) {
        const Point cell = {(int32_t)plan->spots[i].x, (int32_t)plan->spots[i].y};
        ck_assert_int_eq(rig_glyph(&rig, rig_place(&rig, PANE_MAP, cell)).character, '*');
    }
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, ROLE_PLAN_UNSEEN), 0);
    assert_contains(rig_type(&rig, "MF"), "Knowledge, close up");
    ck_assert(rig_viewport(&rig, PANE_MAP).is_whole);
    rig_type(&rig, "F");
    ck_assert(!scale_is_overview(rig.app.view.scale));
    rig_close(&rig);
}
END_TEST

/* Removes the plan's pixels that hang together with this one, and counts them. */
static int flood(const MapPicture *picture, Point at) {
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
static bool is_inside_a_wall(const MapPicture *picture, Spot origin, Point at) {
    const double x = (at.x + 0.5 - origin.x) / picture->port.scale.wide;
    const double y = (at.y + 0.5 - origin.y) / picture->port.scale.high;
    const Grid *walls = &picture->player->map->walls;
    const Point a = {(int32_t)floor(x - 1e-3), (int32_t)floor(y - 1e-3)};
    const Point b = {(int32_t)floor(x + 1e-3), (int32_t)floor(y + 1e-3)};
    return grid_has_cell(walls, a) && grid_has_cell(walls, b) && grid_blocked(walls, a) &&
           grid_blocked(walls, b);
}

static void check_line(const Rig *rig, Scale scale, bool shows_search) {
    MapView view = rig->app.view;
    view.scale = scale;
    MapPicture picture = {.player = app_player(&rig->app),
                          .view = &view,
                          .port = view_through(&view, (Rect){0, 0, 1000, 1000}),
                          .shows_search = shows_search};
    ck_assert(raster_lay(&picture));
    strokes_draw(&picture);
    const Spot origin = viewport_place(&picture.port, (Spot){0, 0});
    for (Point at = {0, 0}; scale.cells == 1 && at.y < 2 * picture.port.rect.height; at.y++) {
        for (at.x = 0; at.x < picture.port.rect.width; at.x++) {
            if (raster_pixel(&picture, at)->role != ROLE_WALL &&
                is_inside_a_wall(&picture, origin, at))
                ck_abort_msg("a wall is hidden at %d,%d at scale %g", at.x, at.y,
                             scale_area(scale));
        }
    }
    int pieces = 0;
    for (Point at = {0, 0}; at.y < 2 * picture.port.rect.height; at.y++) {
        for (at.x = 0; at.x < picture.port.rect.width; at.x++)
            pieces += flood(&picture, at) > 0;
    }
    ck_assert_msg(pieces == 1, "%d pieces at scale %g", pieces, scale_area(scale));
    free(picture.pixels);
}

START_TEST(any_angle_paths_are_unbroken_and_hide_no_wall) {
    static const Scale scales[] = {{1, 1, 3}, {1, 1, 2}, {1, 1, 1},
                                   {2, 2, 1}, {4, 4, 1}, {8, 8, 1}};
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
    const int walls = rig_count(&rig, PANE_MAP, ROLE_WALL);
    ck_assert_int_gt(walls, 0);
    const int under_labels = _i * 2 * 4 * 8; /* at the four corners of each of two walls */
    assert_contains(rig_type(&rig, "eee"), "g0");
    ck_assert_int_ge(rig_count(&rig, PANE_MAP, ROLE_WALL), walls - under_labels);
    assert_contains(rig_type(&rig, "ii"), "h, the estimate: from 0                    to ");
    ck_assert_int_gt(rig_count(&rig, PANE_MAP, (ColourRole)(ROLE_HEAT + HEAT_STEPS - 1)), 0);
    ck_assert_int_ge(rig_count(&rig, PANE_MAP, ROLE_WALL), walls - under_labels);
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
    tcase_add_loop_test(tests, every_map_opens_exact_and_is_whole_there_or_in_an_overview, 0,
                        2 * (int)COUNT_OF(SIZES));
    tcase_add_loop_test(tests, the_fog_always_has_a_map_a_knowledge_and_a_log, 0, 12);
    tcase_add_test(tests, the_largest_map_shows_its_endpoints_plan_and_trail);
    tcase_add_loop_test(tests, no_picture_opens_or_closes_a_corridor, 0, 3);
    tcase_add_test(tests, the_overview_frames_the_view_and_shows_what_backward_costs);
    tcase_add_loop_test(tests, the_rulers_name_the_cell_under_them, 0, 2);
    tcase_add_test(tests, the_first_map_keeps_its_symbols_and_open_list_under_tmux);
    tcase_add_loop_test(tests, a_large_fog_map_has_its_open_list_and_exact_pixels_are_a_key_away, 0,
                        2);
    tcase_add_loop_test(tests, no_line_runs_through_the_values_of_a_vertex, 0, 2);
    tcase_add_test(tests, a_wall_in_question_is_marked_on_its_cell_and_not_on_a_vertex);
    tcase_add_loop_test(tests, a_digit_on_a_heat_map_is_the_value, 0, 3);
    tcase_add_loop_test(tests, symbols_are_a_key_away_and_the_title_points_to_the_goal, 0, 2);
    tcase_add_loop_test(tests, any_angle_paths_are_unbroken_and_hide_no_wall, 0, 4);
    tcase_add_loop_test(tests, values_and_heat_leave_the_walls_alone, 0, 2);
    tcase_add_loop_test(tests, a_pyramid_shares_out_every_cell, 0, 20);
}
