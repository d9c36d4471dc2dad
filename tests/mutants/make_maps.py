"""Makes the fixed, seeded set of small maps on which every edit is run."""
import random

# Width, height and share of walls. The first few are edge cases; the rest are large enough for an
# agent to plan several times, and for an open node to be reached by a second way.
SHAPES = [(7, 1, 0), (1, 6, 0.2), (3, 3, 0.3), (6, 6, 0)]
SHAPES += [(9, 9, 0.2), (12, 8, 0.25), (8, 11, 0.3), (11, 11, 0.3), (13, 7, 0.4)] * 4


def far_apart(chance, points):
    """Returns the most distant of a few random pairs of different points."""
    pairs = [sorted(points, key=lambda _: chance.random())[:2] for _ in range(6)]
    return max(pairs, key=lambda pair: sum(abs(a - b) for a, b in zip(*pair)))


def picture(width, height, walls, start, goal, symbols):
    """Returns the rows of a map, from symbols for a free cell, a wall, the start and the goal."""
    marks = dict.fromkeys(walls, symbols[1])
    marks.update({start: symbols[2], goal: symbols[3]})
    return ["".join(marks.get((x, y), symbols[0]) for x in range(width)) for y in range(height)]


def map_lines(kind, chance, width, height, share):
    cells = [(x, y) for y in range(height) for x in range(width)]
    walls = {cell for cell in cells if chance.random() < share}
    if kind == "vertex":
        corners = [(x + 1, y + 1) for y in range(height + 1) for x in range(width + 1)]
        head = ["%d %d" % pair for pair in (*far_apart(chance, corners), (width, height))]
        return head + [f"{x + 1} {y + 1} {int((x, y) in walls)}" for x, y in cells]
    start, goal = far_apart(chance, cells)
    if kind == "ascii":
        return picture(width, height, walls, start, goal, ".H0$")
    rows = picture(width, height, walls, start, goal, " %P.")
    return ["%" * (width + 2)] + [f"%{row}%" for row in rows] + ["%" * (width + 2)]


def write_maps(kind):
    """Writes "ascii", "vertex" or "lay" maps in the working folder, and returns their names."""
    # Of this generator's methods, only random() gives the same numbers in every Python.
    chance = random.Random(1)
    names = [f"map-{number}.{kind}" for number in range(len(SHAPES))]
    for name, shape in zip(names, SHAPES):
        with open(name, "w") as file:
            print(*map_lines(kind, chance, *shape), sep="\n", file=file)
    return names
