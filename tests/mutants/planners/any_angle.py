"""A* and Theta* on the vertices of a known grid, after Nash, Daniel, Koenig and Felner.

Usage: any_angle.py MAP astar|theta
"""
import heapq
import math
import sys

from map_files import read_vertices

columns, rows, walls, start, goal = read_vertices(sys.argv[1])
algorithm = sys.argv[2]
STEPS = [(1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1)]
g, parent, fringe, closed = {start: 0}, {start: start}, [], set()


def blocked(x, y):
    if not (1 <= x <= columns and 1 <= y <= rows):
        return True
    return (x, y) in walls


def line_of_sight(a, b):
    x, y = a
    dx, dy = abs(b[0] - x), abs(b[1] - y)
    sx = 1 if b[0] >= x else -1
    sy = 1 if b[1] >= y else -1
    # The cell ahead of the vertex x, y is x + ox, y + oy.
    ox, oy = (sx - 1) // 2, (sy - 1) // 2
    f = 0
    if dx >= dy:
        while x != b[0]:
            f += dy
            if f >= dx:
                if blocked(x + ox, y + oy):
                    return False
                y, f = y + sy, f - dx
            if dy != 0 and f != 0 and blocked(x + ox, y + oy):
                return False
            if dy == 0 and blocked(x + ox, y) and blocked(x + ox, y - 1):
                return False
            x += sx
        return True
    while y != b[1]:
        f += dx
        if f >= dy:
            if blocked(x + ox, y + oy):
                return False
            x, f = x + sx, f - dy
        if dx != 0 and f != 0 and blocked(x + ox, y + oy):
            return False
        if dx == 0 and blocked(x, y + oy) and blocked(x - 1, y + oy):
            return False
        y += sy
    return True


def can_step(s, t):
    x, y = min(s[0], t[0]), min(s[1], t[1])
    if s[1] == t[1]:
        return not (blocked(x, y) and blocked(x, y - 1))
    if s[0] == t[0]:
        return not (blocked(x, y) and blocked(x - 1, y))
    return not blocked(x, y)


def successors(s):
    for dx, dy in STEPS:
        t = (s[0] + dx, s[1] + dy)
        if 1 <= t[0] <= columns + 1 and 1 <= t[1] <= rows + 1 and can_step(s, t):
            yield t


def c(s, t):
    return math.hypot(s[0] - t[0], s[1] - t[1])


def h(s):
    if algorithm == "theta":
        return c(s, goal)
    short, long = sorted((abs(s[0] - goal[0]), abs(s[1] - goal[1])))
    return math.sqrt(2) * short + long - short


def update_vertex(s, t):
    source = s
    if algorithm == "theta" and line_of_sight(parent[s], t):
        source = parent[s]
    length = g[source] + c(source, t)
    if length < g.get(t, math.inf):
        g[t] = length
        parent[t] = source
        heapq.heappush(fringe, (g[t] + h(t), -g[t], t))


def main():
    fringe.append((h(start), 0, start))
    while fringe:
        s = heapq.heappop(fringe)[-1]
        if s in closed:
            continue
        if s == goal:
            path = [goal]
            while path[-1] != start:
                path.append(parent[path[-1]])
            print("Path:", path[::-1])
            return
        closed.add(s)
        print(f"expand {s[0]},{s[1]} g={g[s]} h={h(s)} parent={parent[s][0]},{parent[s][1]}")
        for t in successors(s):
            if t not in closed:
                update_vertex(s, t)
    print("no path found")


main()
