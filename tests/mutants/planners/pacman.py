"""One graph search with four kinds of fringe, whose entries carry their lists of actions.
As in Berkeley's Pac-Man, y counts from the bottom.

Usage: pacman.py LAYOUT bfs|dfs|ucs|cell-astar
"""
import heapq
import sys

from map_files import read_layout

walls, start, goal = read_layout(sys.argv[1])
algorithm = sys.argv[2]
ACTIONS = [("North", 0, 1), ("South", 0, -1), ("East", 1, 0), ("West", -1, 0)]


class Stack:
    def __init__(self):
        self.entries = []

    def push(self, entry, _priority):
        self.entries.append(entry)

    def pop(self):
        return self.entries.pop()


class Queue(Stack):
    def pop(self):
        return self.entries.pop(0)


class PriorityQueue(Stack):
    count = 0

    def push(self, entry, priority):
        self.count += 1
        heapq.heappush(self.entries, (priority, self.count, entry))

    def pop(self):
        return heapq.heappop(self.entries)[-1]


def successors(state):
    for action, dx, dy in ACTIONS:
        beside = (state[0] + dx, state[1] + dy)
        if beside not in walls:
            yield beside, action, 1


def heuristic(state):
    if algorithm != "cell-astar":
        return 0
    return abs(state[0] - goal[0]) + abs(state[1] - goal[1])


def graph_search(fringe):
    visited = set()
    fringe.push((start, [], 0), 0)
    while fringe.entries:
        state, actions, cost = fringe.pop()
        if state == goal:
            return actions
        if state not in visited:
            visited.add(state)
            print(f"expand {state[0]},{state[1]} g={cost} h={heuristic(state)}")
            for successor, action, step_cost in successors(state):
                if successor not in visited:
                    total = cost + step_cost
                    priority = total + heuristic(successor)
                    fringe.push((successor, actions + [action], total), priority)
    return None


FRINGES = {"dfs": Stack, "bfs": Queue, "ucs": PriorityQueue, "cell-astar": PriorityQueue}
answer = graph_search(FRINGES[algorithm]())
print("no path" if answer is None else answer)
