"""Reads the three kinds of map that the planners beside this file are given."""


def read_rows(path):
    with open(path) as file:
        return file.read().splitlines()


def find_all(rows, symbol):
    """Returns x, y of each cell that holds the symbol, from 0 at the top left."""
    return [(x, y) for y, row in enumerate(rows) for x, held in enumerate(row) if held == symbol]


def read_cells(path):
    """Returns the width, height, walls, start and goal of an ASCII map."""
    rows = read_rows(path)
    walls = set(find_all(rows, "H"))
    return len(rows[0]), len(rows), walls, find_all(rows, "0")[0], find_all(rows, "$")[0]


def read_layout(path):
    """Returns the walls, start and goal of a Berkeley layout, with y counted from the bottom."""
    rows = read_rows(path)[::-1]
    return set(find_all(rows, "%")), find_all(rows, "P")[0], find_all(rows, ".")[0]


def read_vertices(path):
    """Returns the columns, rows, walls, start and goal of a vertex file, numbered from 1."""
    start, goal, size, *cells = [tuple(map(int, row.split())) for row in read_rows(path)]
    return size[0], size[1], {(x, y) for x, y, blocked in cells if blocked}, start, goal
