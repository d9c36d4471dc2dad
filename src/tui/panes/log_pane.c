/* The log's part of the stats pane. */
#include "tui/panes/panes.h"

static void draw_line(Area area, int32_t y, LogLine line) {
    static const Role roles[] = {[LINE_NOTICE] = ROLE_PATH,
                                 [LINE_TOTALS] = ROLE_STRONG,
                                 [LINE_SEARCH] = ROLE_PLAIN,
                                 [LINE_MOVE] = ROLE_PLAIN};
    area_print(area, 0, y, roles[line.kind], "%s", line.text);
}

/* The lines of the latest earlier totals that fit, whole, in half of the rows. */
static size_t lines_to_pin(const Log *log, size_t rows) {
    size_t pinned = 0;
    for (size_t i = 1; i <= log->count && i <= rows / 2; i++) {
        const LogLine *line = &log->notes[log->count - i];
        if (line->kind != LINE_TOTALS)
            break;
        if (!line->continues)
            pinned = i;
    }
    return pinned;
}

void draw_log(App *app, Area area) {
    const Player *player = app_player(app);
    Log *log = &app->log;
    const size_t count = log_line_count(log, player);
    const size_t rows = (size_t)most(area.rect.height - 1, 1);
    const size_t overflow = count > rows ? count - rows : 0;
    log->scroll = log->scroll < overflow ? log->scroll : overflow;
    area_title(area, ROLE_PLAIN, log->scroll > 0 ? "Log (PgDn for newer)" : "Log");

    /* Earlier totals stay in sight at the top, to compare with. */
    const size_t pinned = log->scroll == 0 ? lines_to_pin(log, rows) : 0;
    size_t top = overflow - log->scroll;
    /* Scrolling rewrites every line, so a live log moves up by many at a time. */
    const size_t jump =
        app->playback.mode == MODE_PLAYING ? rows - pinned : (rows - pinned + 2) / 3;
    if (log->scroll == 0 && !player_is_over(player) && top > 0 && player->history_count > 0)
        top = (top + jump - 1) / jump * jump;

    for (size_t row = 0; row < rows && top + row < count; row++) {
        const bool pin = row < pinned && top > log->count - pinned;
        draw_line(area, (int32_t)row + 1,
                  log_line(log, player, pin ? log->count - pinned + row : top + row));
    }
}
