/* The log's pane. */
#include "tui/panes/panes.h"

/* Returns the rows that it takes. */
static int32_t draw_entry(const App *app, PaneArea area, size_t index) {
    static const ColourRole roles[] = {[ENTRY_NOTICE] = ROLE_NOTICE,
                                       [ENTRY_TOTALS] = ROLE_STRONG,
                                       [ENTRY_SEARCH] = ROLE_PLAIN,
                                       [ENTRY_MOVES] = ROLE_FAINT,
                                       [ENTRY_ERROR] = ROLE_ALERT};
    const LogEntry entry = log_entry(&app->log, app_player(app), index, (size_t)area.rect.width);
    return area_wrap(area, roles[entry.kind], entry.phrase.text);
}

/* Returns the first of the entries before `end` that fit in so many rows, or else `floor`. */
static size_t first_to_fit(const App *app, PaneArea area, size_t floor, size_t end, int32_t rows) {
    size_t first = end;
    while (first > floor) {
        rows -= draw_entry(app, area_nowhere(area), first - 1);
        if (rows < 0)
            break;
        first--;
    }
    return first;
}

static PaneArea draw_entries(const App *app, PaneArea area, size_t first, size_t end) {
    for (; first < end && area.rect.height > 0; first++)
        area = area_below(area, draw_entry(app, area, first));
    return area;
}

/* The latest earlier totals stay in sight at the top, to compare with. */
static PaneArea pin_totals(const App *app, PaneArea area) {
    const Log *log = &app->log;
    size_t floor = log->count;
    while (floor > 0 && log->notes[floor - 1].kind == ENTRY_TOTALS)
        floor--;
    const size_t first = first_to_fit(app, area, floor, log->count, area.rect.height / 2);
    return draw_entries(app, area, first, log->count);
}

void draw_log(App *app, PaneArea area) {
    const Player *player = app_player(app);
    Log *log = &app->log;
    const size_t count = log_entry_count(log, player);
    PaneArea rows = area_below(area, 1);
    size_t top = first_to_fit(app, rows, 0, count, rows.rect.height);
    if (top > 0 && top == count) /* the last entry is shown even if it does not fit */
        top--;
    if (log->scroll > top)
        log->scroll = top;
    Phrase title = {""};
    phrase_add(&title, "Log%s%s", app_racer_name(app, player, true),
               log->scroll > 0 ? " (PgDn for newer)" : "");
    area_title(area, ROLE_PLAIN, title.text);

    if (log->scroll == 0 && top > 0 && count > log->count) {
        rows = pin_totals(app, rows);
        top = first_to_fit(app, rows, log->count, count, rows.rect.height);
        /* Scrolling rewrites every line, so a live log moves up by several at a time. */
        const size_t jump = player_is_over(player) ? 1 : (size_t)(rows.rect.height / 3 + 1);
        const size_t jumps = (top - log->count + jump - 1) / jump; /* rounded up */
        top = log->count + jumps * jump;
        if (top >= count)
            top = count - 1;
    }
    draw_entries(app, rows, top - log->scroll, count);
}
