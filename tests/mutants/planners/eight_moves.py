"""Searches of a known map with diagonal moves, which scan an unsorted open list for its best cell.

Usage: eight_moves.py MAP cell-astar|dijkstra|greedy|bfs
"""
import math
import sys

from map_files import read_cells

width, height, walls, start, goal = read_cells(sys.argv[1])
algorithm = sys.argv[2]
DIAGONAL = math.sqrt(2)
g, came_from = {start: 0}, {}


def is_free(x, y):
    return 0 <= x < width and 0 <= y < height and (x, y) not in walls


def moves(x, y):
    for dy in (-1, 0, 1):
        for dx in (-1, 0, 1):
            if (dx, dy) == (0, 0) or not is_free(x + dx, y + dy):
                continue
            if dx == 0 or dy == 0:
                yield (x + dx, y + dy), 1
            elif is_free(x + dx, y) and is_free(x, y + dy):
                yield (x + dx, y + dy), DIAGONAL


def h(cell):
    if algorithm in ("dijkstra", "bfs"):
        return 0
    dx, dy = abs(cell[0] - goal[0]), abs(cell[1] - goal[1])
    return max(dx, dy) + (DIAGONAL - 1) * min(dx, dy)


def rank(cell):
    if algorithm == "greedy":
        return h(cell)
    return g[cell] + h(cell)


def search():
    frontier = [start]
    while frontier:
        cell = frontier[0] if algorithm == "bfs" else min(frontier, key=rank)
        frontier.remove(cell)
        print(f"expand x={cell[0]} y={cell[1]} g={g[cell]:.4f} h={h(cell):.4f}")
        if cell == goal:
            return True
        for other, length in moves(*cell):
            cost = g[cell] + length
            if other not in g:
                frontier.append(other)
            elif algorithm in ("bfs", "greedy") or other not in frontier or cost >= g[other]:
                continue
            g[other] = cost
            came_from[other] = cell
    return False


if search():
    path = [goal]
    while path[-1] != start:
        path.append(came_from[path[-1]])
    print(" -> ".join(map(str, reversed(path))))
else:
    print("There is no path.")
