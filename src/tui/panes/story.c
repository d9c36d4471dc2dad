/* The sentences: what each run has just done, and the node under the cursor. */
#include "tui/panes/panes.h"

static int32_t draw_progress(const App *app, Area area, const Player *player) {
    Phrase phrase = {""};
    Role role = run_status(player->run) == RUN_FAILED ? ROLE_ALERT : ROLE_PLAIN;
    if (app->playback.count > 1)
        phrase_add(&phrase, "%s: ", app_racer_name(app, player, false));
    phrase_add(&phrase, "%s", describe_progress(player).text);
    return area_wrap(area, role, phrase.text);
}

static int32_t draw_fault(const App *app, Area area) {
    const ReplayFault *fault = app->replay != NULL ? replay_fault(app->replay) : NULL;
    if (fault == NULL || !app->view.has_cursor ||
        !point_equal(app->view.cursor, view_clamp(&app->view, fault->at)) ||
        !replay_has_shown_fault(app->replay, app->playback.players[0].run))
        return 0;
    Phrase phrase = {""};
    phrase_add(&phrase, "%s, ", fault->cause);
    if (fault->line > 0)
        phrase_add(&phrase, "line %zu: %s", fault->line, fault->brief);
    else
        phrase_add(&phrase, "at the end: %s", fault->brief);
    return area_wrap(area, ROLE_ALERT, phrase.text);
}

/* Returns the rows that they take. */
static int32_t draw_sentences(const App *app, Area area) {
    int32_t rows = 0;
    for (size_t i = 0; i < app->playback.count; i++)
        rows += draw_progress(app, area_below(area, rows), &app->playback.players[i]);
    rows += draw_fault(app, area_below(area, rows));
    if (app->view.has_cursor)
        rows += area_wrap(area_below(area, rows), ROLE_STRONG,
                          describe_node(app_player(app), app->view.cursor).text);
    return rows;
}

/* A sentence is never cut: when they need more rows, they take them from the panes above. */
void draw_story(const App *app, Layout *layout, Canvas *canvas) {
    Rect rect = layout->panes[PANE_STORY];
    if (!pane_is_shown(rect))
        return;
    const int32_t rows = draw_sentences(app, area_nowhere(area_of(canvas, rect)));
    const int32_t more = clamp(rows - rect.height, 0, rect.y - 1);
    rect = (Rect){rect.x, rect.y - more, rect.width, rect.height + more};
    for (Rect *pane = &layout->panes[PANE_STATS]; pane <= &layout->panes[PANE_OPEN_LIST]; pane++) {
        if (pane->x >= rect.x && pane->x < rect.x + rect.width && pane->y < rect.y + more)
            pane->height = clamp(rect.y - pane->y, 0, pane->height);
    }
    area_fill(area_of(canvas, rect), glyph_of(' ', ROLE_PLAIN));
    draw_sentences(app, area_of(canvas, rect));
}
