"""An agent in the fog as Koenig and Likhachev give it, with search counters and its own heap.

Usage: counters.py MAP forward|backward|adaptive
"""
import math
import sys

from map_files import read_cells


class Heap:
    """A binary heap of (key, state) pairs, with the least key at index 0."""

    def __init__(self):
        self.items = []

    def swap(self, i, j):
        self.items[i], self.items[j] = self.items[j], self.items[i]

    def sift_up(self, i):
        while i > 0:
            above = (i - 1) // 2
            if self.items[above][0] <= self.items[i][0]:
                return
            self.swap(i, above)
            i = above

    def sift_down(self, i):
        while True:
            least = i
            for child in (2 * i + 1, 2 * i + 2):
                if child < len(self.items) and self.items[child][0] < self.items[least][0]:
                    least = child
            if least == i:
                return
            self.swap(i, least)
            i = least

    def insert(self, key, state):
        self.items.append((key, state))
        self.sift_up(len(self.items) - 1)

    def take(self, index):
        self.swap(index, -1)
        state = self.items.pop()[1]
        if index < len(self.items):
            self.sift_down(index)
            self.sift_up(index)
        return state

    def remove(self, state):
        states = [item[1] for item in self.items]
        if state in states:
            self.take(states.index(state))


width, height, walls, start, goal = read_cells(sys.argv[1])
algorithm = sys.argv[2]
states = [(x, y) for y in range(height) for x in range(width)]
C = width * height
g = dict.fromkeys(states, math.inf)
search = dict.fromkeys(states, 0)
h, tree, blocked = {}, {}, set()


def successors(s):
    x, y = s
    return [t for t in ((x, y - 1), (x, y + 1), (x + 1, y), (x - 1, y)) if t in search]


def observe(s):
    for t in successors(s):
        if t in walls:
            blocked.add(t)


def aim_at(target):
    for s in states:
        h[s] = abs(s[0] - target[0]) + abs(s[1] - target[1])


def priority(s):
    return C * (g[s] + h[s]) - g[s]


def smallest_f(heap):
    s = heap.items[0][1]
    return g[s] + h[s]


def compute_path(root, target, counter):
    """Sets g and tree, and returns the states that it expanded."""
    g[root] = 0
    search[root] = counter
    g[target] = math.inf
    search[target] = counter
    heap, closed = Heap(), []
    heap.insert(priority(root), root)
    while heap.items and g[target] > smallest_f(heap):
        s = heap.take(0)
        closed.append(s)
        print("expand %d,%d g=%d h=%d" % (*s, g[s], h[s]))
        for t in successors(s):
            if t in blocked:
                continue
            if search[t] < counter:
                g[t] = math.inf
                search[t] = counter
            if g[t] > g[s] + 1:
                g[t] = g[s] + 1
                tree[t] = s
                heap.remove(t)
                heap.insert(priority(t), t)
    return closed


def main():
    agent, counter = start, 0
    aim_at(goal)
    observe(start)
    while agent != goal:
        counter += 1
        root, target = agent, goal
        if algorithm == "backward":
            root, target = goal, agent
            aim_at(agent)
        closed = compute_path(root, target, counter)
        if g[target] == math.inf:
            print("I cannot reach the target.")
            return
        if algorithm == "adaptive":
            for s in closed:
                h[s] = g[goal] - g[s]
        route = [target]
        while route[-1] != root:
            route.append(tree[route[-1]])
        if algorithm != "backward":
            route.reverse()
        for s in route[1:]:
            if s in blocked:
                break
            agent = s
            print("move to %d,%d" % agent)
            observe(agent)
    print("I reached the target.")


main()
