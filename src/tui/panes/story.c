/* The sentences: what each run has just done, and the node under the cursor. */
#include "sim/lines/wording.h"
#include "tui/panes/panes.h"

static int32_t draw_progress(const App *app, PaneArea area, const Player *player) {
    Phrase phrase = {""};
    ColourRole role = run_status(player->run) == RUN_FAILED ? ROLE_ALERT : ROLE_PLAIN;
    if (app->playback.count > 1)
        phrase_add(&phrase, "%s: ", app_racer_name(app, player, false));
    phrase_add(&phrase, "%s", describe_progress(player).text);
    return area_wrap(area, role, phrase.text);
}

static int32_t draw_fault(const App *app, PaneArea area) {
    const ReplayFault *fault = app_fault_in_view(app);
    if (fault == NULL)
        return 0;
    Phrase phrase = {""};
    phrase_add(&phrase, "%s, ", fault->cause);
    if (fault->line > 0)
        phrase_add(&phrase, "line %zu: %s", fault->line, fault->brief);
    else
        phrase_add(&phrase, "at the end: %s", fault->brief);
    return area_wrap(area, ROLE_ALERT, phrase.text);
}

/* Quotes the line too, if the pane with the pseudocode has no room. */
static int32_t draw_line_story(const App *app, PaneArea area) {
    const Player *player = app_player(app);
    Phrase phrase = {""};
    if (!pane_is_shown(app_layout(app).panes[PANE_CODE]))
        phrase_add(&phrase, "At %s: ", pseudocode_quote(&player->spec, player->line->role).text);
    phrase_add(&phrase, "%s", line_sentence(player->run, player->line).text);
    return area_wrap(area, ROLE_PLAIN, phrase.text);
}

static const char *welcome_of(const App *app) {
    enum { USUAL_COLUMNS = 80 };
    if (app_has_code(app) && app->arrangement.screen.x >= USUAL_COLUMNS)
        return "Space runs, e expands one node, . runs one line of code, ? explains the keys.";
    return "Space runs, e expands one node, ? explains the keys.";
}

/* Returns the rows that they take. */
static int32_t draw_sentences(const App *app, PaneArea area) {
    int32_t rows = 0;
    const Player *players = app->playback.players;
    if (players[0].line != NULL) {
        rows = draw_line_story(app, area);
    } else if (players[0].done[UNIT_TICK] == 0 && players[1].done[UNIT_TICK] == 0 &&
               !playback_is_over(&app->playback)) {
        rows = area_wrap(area, ROLE_PLAIN, welcome_of(app));
    } else {
        for (size_t i = 0; i < app->playback.count; i++)
            rows += draw_progress(app, area_below(area, rows), &players[i]);
    }
    rows += draw_fault(app, area_below(area, rows));
    if (app->view.has_cursor)
        rows += area_wrap(area_below(area, rows), ROLE_STRONG,
                          describe_node(app_player(app), app->view.cursor).text);
    return rows;
}

int32_t story_rows(const App *app, ScreenCanvas *canvas, int32_t columns) {
    return columns > 0 ? draw_sentences(app, area_of(canvas, (Rect){0, 0, columns, 0})) : 0;
}

void draw_story(const App *app, PaneArea area) {
    if (pane_is_shown(area.rect))
        draw_sentences(app, area);
}
