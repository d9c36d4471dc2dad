/* The mazes of Berkeley's Pac-Man projects, which Illinois uses too. */
#include "formats/readers/readers.h"

/* Capsules and ghosts do not hinder a search. */
static const char SYMBOLS[] = "wall=%,start=P,goal=.,free=blank,o,G,1,2,3,4";
static const char CHARACTERS[] = "%P. oG1234";

enum { FEWEST_ROWS = 3 };

/* Its rows begin with % and have nothing but a maze's characters, where a banner of % in
 * another format has words in it. A user who names % is describing a matrix of their own. */
bool pacman_detect(const Reading *reading, Span text) {
    size_t rows = 0;
    bool walled = false, player = false;
    if (!span_has_any(text, "%") || meaning_named(&reading->legend, '%') != MEANS_NOTHING)
        return false;
    for (Span line; span_next_line(&text, &line);) {
        line = span_trim(line);
        if (span_starts(line, "%") && span_empty(span_strip(line, CHARACTERS))) {
            rows++;
            walled |= span_empty(span_strip(line, "%"));
            player |= span_has_any(line, "P.");
        }
    }
    return rows >= FEWEST_ROWS && walled && player;
}

bool pacman_read(Reading *reading, Lines text) {
    reading->legend.closed = true;
    if (!legend_parse(&reading->legend, SYMBOLS, reading->error) || !matrix_read(reading, text))
        return false;
    reading_implies(reading, "a Pac-Man maze", "moves=4");
    return true;
}
