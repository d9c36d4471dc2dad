"""An agent in the fog, with heapq, lazy deletion and a closed set.

Usage: lazy_heapq.py MAP forward|backward|adaptive
"""
import heapq
import itertools
import math
import sys

from map_files import read_cells

width, height, walls, start, goal = read_cells(sys.argv[1])
algorithm = sys.argv[2]
STEPS = [(1, 0), (0, 1), (-1, 0), (0, -1)]
known = set()
learned = {}
tickets = itertools.count()


def neighbours(cell):
    for dx, dy in STEPS:
        x, y = cell[0] + dx, cell[1] + dy
        if 0 <= x < width and 0 <= y < height:
            yield x, y


def sense(cell):
    known.update(walls.intersection(neighbours(cell)))


def h(cell, target):
    if cell in learned:
        return learned[cell]
    return abs(cell[0] - target[0]) + abs(cell[1] - target[1])


def search(root, target):
    """Returns a shortest way from the target back to the root, or None."""
    g = {root: 0}
    parent = {root: None}
    closed = set()
    heap = [(h(root, target), 0, 0, root)]
    while heap:
        cell = heapq.heappop(heap)[-1]
        if cell in closed:
            continue
        if cell == target:
            break
        closed.add(cell)
        print(f"expand {cell[0]},{cell[1]} g={g[cell]} h={h(cell, target)}")
        for other in neighbours(cell):
            if other in known or other in closed:
                continue
            cost = g[cell] + 1
            if cost < g.get(other, math.inf):
                g[other] = cost
                parent[other] = cell
                f = cost + h(other, target)
                heapq.heappush(heap, (f, -cost, next(tickets), other))
    if target not in parent:
        return None
    if algorithm == "adaptive":
        for cell in closed:
            learned[cell] = g[target] - g[cell]
    way = [target]
    while way[-1] != root:
        way.append(parent[way[-1]])
    return way


def plan(agent):
    if algorithm == "backward":
        return search(goal, agent)
    way = search(agent, goal)
    return way and way[::-1]


def travel():
    agent = start
    sense(start)
    while agent != goal:
        route = plan(agent)
        if route is None:
            return "no path"
        for step in route[1:]:
            agent = step
            print(f"move to {agent[0]},{agent[1]}")
            sense(agent)
            if known.intersection(route):
                break
    return "I reached the target."


print(travel())
