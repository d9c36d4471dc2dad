"""An agent in the fog, with node objects in a sorted list. It thinks and prints in row, column.

Usage: node_list.py MAP forward|backward
"""
import sys

from map_files import read_rows


class Node:
    def __init__(self, row, col, parent, target):
        self.row, self.col, self.parent = row, col, parent
        self.g = parent.g + 1 if parent else 0
        self.h = abs(row - target[0]) + abs(col - target[1])
        self.f = self.g + self.h

    def place(self):
        return self.row, self.col

    def __eq__(self, other):
        return self.place() == other.place()


def locate(grid, symbol):
    return next((row, line.index(symbol)) for row, line in enumerate(grid) if symbol in line)


def around(grid, row, col):
    places = []
    if row > 0:
        places.append((row - 1, col))
    if col > 0:
        places.append((row, col - 1))
    if row < len(grid) - 1:
        places.append((row + 1, col))
    if col < len(grid[0]) - 1:
        places.append((row, col + 1))
    return places


def a_star(grid, source, target):
    """Returns the places from the target back to the source, or none of them."""
    open_list = [Node(*source, None, target)]
    closed = set()
    while open_list:
        open_list.sort(key=lambda node: (node.f, -node.g))
        current = open_list.pop(0)
        closed.add(current.place())
        print(f"expand ({current.row}, {current.col}) g={current.g} h={current.h}")
        if current.place() == target:
            path = []
            while current:
                path.append(current.place())
                current = current.parent
            return path
        for row, col in around(grid, current.row, current.col):
            if grid[row][col] == "H" or (row, col) in closed:
                continue
            child = Node(row, col, current, target)
            if child in open_list:
                rival = open_list[open_list.index(child)]
                if rival.g <= child.g:
                    continue
                open_list.remove(rival)
            open_list.append(child)
    return []


def main():
    world = read_rows(sys.argv[1])
    memory = [["."] * len(world[0]) for _ in world]
    agent, goal = locate(world, "0"), locate(world, "$")
    path = []
    while agent != goal:
        for row, col in around(world, *agent):
            memory[row][col] = world[row][col]
        if not path or memory[path[0][0]][path[0][1]] == "H":
            if sys.argv[2] == "backward":
                path = a_star(memory, goal, agent)[1:]
            else:
                path = a_star(memory, agent, goal)[::-1][1:]
            if not path:
                print("No path found")
                return
        agent = path.pop(0)
        print(f"move to {agent}")
    print("Target reached")


main()
