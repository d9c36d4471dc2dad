/* The mazes of Berkeley's Pac-Man projects, which Illinois uses too. */
#include "formats/endpoints/captions.h"
#include "formats/endpoints/pairs.h"
#include "formats/readers/readers.h"

/* Capsules and ghosts do not hinder a search. */
static const char SYMBOLS[] = "wall=%,start=P,goal=.,free=blank,o,G,1,2,3,4";
static const char CHARACTERS[] = "%P. oG1234";

enum { FEWEST_ROWS = 3 };

/* What the rows of a maze hold. */
typedef struct {
    size_t rows, ghosts;
    bool walled, has_player, has_dots;
} MazeContents;

/* Its rows begin with % and have nothing but a maze's characters, where a banner of % in
 * another format has words in it. */
static MazeContents contents_of(Span text) {
    MazeContents contents = {.rows = 0};
    for (Span line; span_next_line(&text, &line);) {
        line = span_trim(line);
        if (!span_starts(line, "%") || !span_empty(span_strip(line, CHARACTERS)))
            continue;
        contents.rows++;
        if (span_empty(span_strip(line, "%")))
            contents.walled = true;
        for (const char *at = line.at; at < line.end; at++) {
            if (*at == 'P')
                contents.has_player = true;
            else if (*at == '.')
                contents.has_dots = true;
            else if (*at == 'G')
                contents.ghosts++;
        }
    }
    return contents;
}

/* A user who names % is describing a matrix of their own. */
bool pacman_detect(const MapReading *reading, Span text) {
    if (!span_has_any(text, "%") || meaning_named(&reading->legend, '%') != MEANS_NOTHING)
        return false;
    const MazeContents contents = contents_of(text);
    return contents.rows >= FEWEST_ROWS && contents.walled &&
           (contents.has_player || contents.has_dots);
}

/* Whether an option, or a line beside the maze, says where the goal is. */
static bool is_goal_given(const MapReading *reading, Lines text) {
    for (size_t i = 0; i < reading->legend.count; i++) {
        if (reading->legend.entries[i].meaning == MEANS_GOAL)
            return true;
    }
    Captions captions = {0};
    captions_read(&captions, text);
    return reading->options->has_goal || captions.labelled[ABOUT_GOAL].line > 0 ||
           captions.bare_count >= END_COUNT;
}

bool pacman_read(MapReading *reading, Lines text) {
    SymbolLegend *legend = &reading->legend;
    const MazeContents contents = contents_of(text.rest);
    legend->closed = true;
    if (!contents.has_dots && contents.ghosts == 1 && !is_goal_given(reading, text) &&
        meaning_named(legend, 'G') == MEANS_NOTHING) {
        legend_add(legend, (LegendEntry){'G', .meaning = MEANS_GOAL});
        ASSUME(reading, "there is no dot, so 'G' is taken for the goal (--goal changes that)");
    }
    if (!legend_parse(legend, SYMBOLS, reading->error) || !matrix_read(reading, text))
        return false;
    reading_implies(reading, "a Pac-Man maze", "moves=4");
    return true;
}
