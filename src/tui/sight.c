/* What is in sight. */
#include "tui/sight.h"

#include "base/clock.h"
#include "search/algorithms.h"
#include "tui/picture/glyphs.h"

#include <string.h>

enum { TEXT_COLUMNS = 28, LEAST_LOG_ROWS = 3, LEAST_OPEN_ROWS = 3, MOST_NOTICE_ROWS = 6 };

bool app_has_code(const App *app) {
    return app->playback.count == 1 && pseudocode_of(&app_player(app)->spec).count > 0;
}

bool app_shows_code(const App *app) {
    return app->arrangement.wants_code && app_has_code(app);
}

void app_fit_canvas(App *app, ScreenCanvas *canvas) {
    app->arrangement.screen = (Point){canvas->width, canvas->height};
    app->view.needs_symbols = !has_good_pixels(canvas) || app_shows_code(app);
    canvas->theme = app->theme;
}

/* An entry is a bracket, a place and three values, which with diagonal moves have decimals. */
static Claim open_list_claim(const App *app, bool is_first) {
    const MapView *view = &app->view;
    const int32_t digits = digits_of(view->cells.x + view->cells.y);
    const int32_t whole = 2 * digits + 2 + 3 * (digits + 1);
    const int32_t columns = view->world->directions == ALL_MOVES ? whole + 6 : whole;
    if (app_player(app)->survey.has_sides) {
        /* An early claim is cut down to what there is, so it can ask for more. */
        const int32_t rows_each = is_first ? LEAST_OPEN_ROWS + 1 : LEAST_OPEN_ROWS - 1;
        return (Claim){PANE_OPEN_LIST, most(columns, TEXT_COLUMNS), 2 * rows_each, BEST_OPEN + 2};
    }
    /* D* Lite adds a key and an rhs, and Anya an interval and its root. */
    const Algorithm *algorithm = app_player(app)->spec.algorithm;
    if (algorithm == &dstar_lite_algorithm || algorithm == &anya_algorithm)
        return (Claim){PANE_OPEN_LIST, most(columns, TEXT_COLUMNS), LEAST_OPEN_ROWS, BEST_OPEN + 1};
    return (Claim){PANE_OPEN_LIST, columns, LEAST_OPEN_ROWS, BEST_OPEN + 1};
}

/* Before a run starts, its counters are all 0, and notices about the map matter more. */
static Claim log_claim(const App *app) {
    const Player *player = app_player(app);
    int32_t notice_rows = 1;
    for (size_t i = 0; i < app->log.count && player->done[UNIT_TICK] == 0; i++) {
        if (app->log.notes[i].kind == ENTRY_NOTICE)
            notice_rows += (int32_t)strlen(app->log.notes[i].text) / TEXT_COLUMNS + 1;
    }
    const int32_t rows = clamp(notice_rows, LEAST_LOG_ROWS, MOST_NOTICE_ROWS);
    const bool is_long = player_walks(player) || app->log.count > 0;
    return (Claim){PANE_LOG, TEXT_COLUMNS, rows, is_long ? INT16_MAX : rows + 1};
}

/* The counters stand two in a row under the title, or one in a row in a race. They make way for a
 * log that has long notices. */
static Claim stats_claim(const App *app, Claim log) {
    enum { CRAMPED_ROWS = 2, LEAST_ROWS = 4, USUAL_ROWS = 5, RACE_ROWS = 9 };
    const Player *player = app_player(app);
    int32_t rows = USUAL_ROWS;
    if (player_walks(player)) /* it has a chart */
        rows++;
    if (player->survey.insight.gauge_count > 0)
        rows++;
    if (app->playback.count > 1)
        rows = RACE_ROWS;
    const bool has_long_notices = log.least_rows > LEAST_LOG_ROWS + 1;
    return (Claim){PANE_STATS, TEXT_COLUMNS, has_long_notices ? CRAMPED_ROWS : LEAST_ROWS, rows};
}

static void add_claim(Contents *contents, Claim claim) {
    contents->claims[contents->claim_count++] = claim;
}

/* The lines of the pseudocode act on the open list, so that comes first. The other panes take as
 * little as they can do with, and grow if there is room. */
static Layout layout_with_code(const App *app, Claim stats, Claim log) {
    enum { FEWEST_STATS_ROWS = 3, FEWEST_LOG_ROWS = 2, NEIGHBOUR_COLUMNS = 36 };
    const Spec *spec = &app_player(app)->spec;
    const Rules rules = spec_rules(spec, &app->document.map);
    const int32_t rows = 1 + (rules_have_diagonals(&rules) ? 8 : 4);
    Contents contents = {.code_lines = (int32_t)pseudocode_of(spec).count};
    stats.least_rows = FEWEST_STATS_ROWS;
    log.least_rows = FEWEST_LOG_ROWS;
    Claim open = open_list_claim(app, true);
    open.least_rows = TEXT_BY_CODE;
    if (app->arrangement.open_list != OPEN_LIST_HIDDEN)
        add_claim(&contents, open);
    add_claim(&contents, stats);
    add_claim(&contents, log);
    add_claim(&contents, (Claim){PANE_NEIGHBOURS, NEIGHBOUR_COLUMNS, rows, rows});
    return layout_of(&app->arrangement, &contents, &app->view);
}

/* One search on a known map has little to log, so there the open list comes first. */
Layout app_layout(const App *app) {
    const bool walks = player_walks(app_player(app));
    const OpenListWish wish = app->arrangement.open_list;
    const Survey *survey = &app_player(app)->survey;
    const bool log_can_wait = app->log.count == 0 || (survey->has_sides && survey->open_count > 0);
    const bool open_first =
        wish == OPEN_LIST_SHOWN || (wish == OPEN_LIST_IF_ROOM && !walks && log_can_wait);
    const Claim log = log_claim(app);
    Contents contents = {.racing = app->playback.count > 1,
                         .has_fault = app->replay != NULL && replay_fault(app->replay) != NULL};
    contents.has_remarks = app_player(app)->spec.algorithm->ops->explain != NULL;
    const Claim stats = stats_claim(app, log);
    if (app_shows_code(app))
        return layout_with_code(app, stats, log);
    add_claim(&contents, stats);
    if (open_first)
        add_claim(&contents, open_list_claim(app, open_first));
    add_claim(&contents, log);
    if (!open_first && wish != OPEN_LIST_HIDDEN)
        add_claim(&contents, open_list_claim(app, open_first));
    return layout_of(&app->arrangement, &contents, &app->view);
}

Rect app_room(const App *app) {
    const Layout layout = app_layout(app);
    const bool second = pane_is_shown(layout.panes[PANE_KNOWLEDGE]);
    return layout.rooms[second ? PANE_KNOWLEDGE : PANE_MAP];
}

const Player *app_player_in(const App *app, Pane pane) {
    if (app->playback.count == 1 || pane == PANE_CLOSE_UP)
        return app_player(app);
    return &app->playback.players[pane == PANE_KNOWLEDGE || pane == PANE_RIVAL_OVERVIEW ? 1 : 0];
}

/* A search is followed node by node only at a pace at which it can be watched. */
static Point centre_of_action(const App *app, const Player *player) {
    const Playback *playback = &app->playback;
    const bool by_node = playback->mode == MODE_PAUSED ? !playback_is_busy(playback)
                                                       : playback_unit(playback) == UNIT_TICK;
    return by_node || !player_walks(player) ? player_focus(player) : run_agent(player->run);
}

static bool follows_run(const App *app) {
    return app->watch == WATCH_RUN && app->view.follow && app_player(app)->run != NULL;
}

/* A search hops from one side of its frontier to the other, and so does a very fast agent. */
static bool is_too_fast_to_follow(const Playback *playback) {
    enum { FASTEST_NODES = 2, FASTEST_MOVES = 50 };
    if (playback->mode != MODE_PLAYING)
        return playback_is_busy(playback);
    return playback->rate > (playback_unit(playback) == UNIT_TICK ? FASTEST_NODES : FASTEST_MOVES);
}

/* Returns the centre for a player's picture. A fast run moves it only by leaving it. */
static Point follow(const App *app, const Player *player, Point centre, Rect room) {
    MapView view = app->view;
    view.centre = centre;
    const Viewport port = view_through(&view, room);
    const Point action = centre_of_action(app, player);
    if (!is_too_fast_to_follow(&app->playback) || !viewport_shows(&port, action))
        view_follow(&view, room, action);
    return view.centre;
}

static void follow_runs(App *app) {
    static const double CALM_SECONDS = 1.5;
    const Playback *playback = &app->playback;
    if (is_too_fast_to_follow(playback) && clock_seconds() < app->last_jump + CALM_SECONDS)
        return;
    app->last_jump = clock_seconds();
    app->last_action = centre_of_action(app, app_player(app));
    const Rect room = app_room(app);
    for (size_t i = 0; i < playback->count; i++) {
        const Player *player = &playback->players[i];
        Point *centre = player == app_player(app) ? &app->view.centre : &app->rival_centre;
        *centre = follow(app, player, *centre, room);
    }
}

void app_track(App *app) {
    MapView *view = &app->view;
    view->scale = app_layout(app).scale;
    if (app->watch == WATCH_CURSOR)
        view_reveal(view, app_room(app), view->cursor);
    else if (follows_run(app))
        follow_runs(app);
}

MapView app_view_in(const App *app, Pane pane, const Layout *layout) {
    const Rect room = layout->rooms[pane];
    const Player *player = app_player_in(app, pane);
    MapView view = app->view;
    if (pane_is_overview(pane)) {
        view.scale = view_overview_scale(&view, (Point){room.width, room.height});
    } else if (pane == PANE_CLOSE_UP) {
        const bool at_cursor = view.has_cursor && app->watch != WATCH_RUN;
        view.scale = exact_scale(SYMBOL_SCALE);
        if (at_cursor || !is_too_fast_to_follow(&app->playback))
            view_follow(&view, room, at_cursor ? view.cursor : centre_of_action(app, player));
        else
            view_follow(&view, room, app->last_action);
    } else if (player != app_player(app) && follows_run(app)) {
        view.centre = app->rival_centre;
    }
    return view;
}

const ReplayFault *app_fault_in_view(const App *app) {
    const ReplayFault *fault = app->replay != NULL ? replay_fault(app->replay) : NULL;
    const Player *player = app->playback.players;
    if (fault == NULL || !replay_has_shown_fault(app->replay, player->run))
        return NULL;
    const bool has_stopped_there = player->target.until != NULL && app->view.has_cursor;
    const bool is_pointed_at =
        app->view.has_cursor && point_equal(app->view.cursor, view_clamp(&app->view, fault->at));
    return has_stopped_there || is_pointed_at ? fault : NULL;
}

size_t app_open_entry(const App *app) {
    const Survey *survey = &app_player(app)->survey;
    /* Several of Anya's intervals can share a place, so the one last chosen comes first. */
    for (size_t i = 0; app->view.has_cursor && i < survey->best_count; i++) {
        const size_t entry = (app->open_entry + i) % survey->best_count;
        if (point_equal(survey->best[entry].at, app->view.cursor))
            return entry;
    }
    return SIZE_MAX;
}

size_t app_open_sections(const App *app, Rect pane, OpenSection sections[MOST_OPEN_SECTIONS]) {
    const Survey *survey = &app_player(app)->survey;
    const size_t count = survey->has_sides ? 2 : 1;
    const Rect upper = take_top(&pane, survey->has_sides ? (pane.height + 1) / 2 : pane.height);
    sections[0] = (OpenSection){
        .rect = upper, .end = survey->best_from_start, .open_count = survey->open_from_start};
    sections[1] = (OpenSection){.rect = pane,
                                .from_goal = true,
                                .top = survey->best_from_start,
                                .end = survey->best_count,
                                .open_count = survey->open_count - survey->open_from_start};
    /* The list that has the cursor's node turns to the page with it. */
    const size_t entry = app_open_entry(app);
    for (OpenSection *section = sections; section < sections + count; section++) {
        const size_t rows = (size_t)most(section->rect.height - 1, 1);
        if (entry >= section->top && entry < section->end)
            section->top += (entry - section->top) / rows * rows;
    }
    return count;
}

size_t app_open_entry_at(const App *app, Rect pane, Point at) {
    OpenSection sections[MOST_OPEN_SECTIONS];
    const size_t count = app_open_sections(app, pane, sections);
    for (const OpenSection *section = sections; section < sections + count; section++) {
        if (!rect_has(section->rect, at) || at.y == section->rect.y)
            continue;
        const size_t entry = section->top + (size_t)(at.y - section->rect.y - 1);
        return entry < section->end ? entry : SIZE_MAX;
    }
    return SIZE_MAX;
}
