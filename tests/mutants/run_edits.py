"""Runs each edit of one planner in edits.txt on every map, and saves the traces.

Usage: run_edits.py PLANNER ascii|vertex|lay

The maps go in the working folder, and the traces in SPEC/MAP/ below it. The output lists them:

    edit LINE SPEC EXPECTED TITLE      an entry of the table, followed by its runs
    run TRACE ends|crashes|times-out

A run is left out if the unedited planner gave the same trace under the same SPEC.
"""
import ast
import contextlib
import io
import sys
from pathlib import Path
from types import SimpleNamespace

from make_maps import write_maps

HERE = Path(__file__).resolve().parent

# A run that turns its while loops this often is taken never to end. Each line of output needs a
# turn or lies in a loop over a finite list, so this bounds the output too.
MOST_TURNS = 5000


class TooManyTurns(Exception):
    pass


def read_entries(planner):
    entries = []
    for number, line in enumerate((HERE / "edits.txt").read_text().splitlines(), 1):
        if line.startswith("- "):
            entries[-1].old = line[2:]
        elif line.startswith("+ "):
            entries[-1].new = line[2:]
        elif line and not line.startswith("#"):
            head, title = line.split(": ", 1)
            name, spec, expected = head.split()
            if not (HERE / "planners" / f"{name}.py").exists():
                sys.exit(f"edits.txt:{number}: there is no planner {name}")
            entry = SimpleNamespace(planner=name, spec=spec, expected=expected, title=title)
            entry.line = number
            entries.append(entry)
    return [entry for entry in entries if entry.planner == planner]


def compile_edited(entry):
    """Compiles the edited planner, with a call of count_turn() at the top of each while loop."""
    source = (HERE / "planners" / f"{entry.planner}.py").read_text()
    if entry.expected != "unedited":
        if source.count(entry.old) != 1:
            sys.exit(f"edits.txt:{entry.line}: the old text must occur once in the planner")
        source = source.replace(entry.old, entry.new)
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.While):
            node.body.insert(0, ast.parse("count_turn()").body[0])
    return compile(tree, entry.planner, "exec")


def run(code, map_name, spec):
    """Returns what the planner prints on one map, and how it ends."""
    turns = 0

    def count_turn():
        nonlocal turns
        turns += 1
        if turns > MOST_TURNS:
            raise TooManyTurns

    sys.argv = ["planner", map_name, spec.split(",")[0]]
    ending = "ends"
    with contextlib.redirect_stdout(io.StringIO()) as output:
        try:
            exec(code, {"count_turn": count_turn})
        except TooManyTurns:
            ending = "times-out"
        except (IndexError, KeyError):
            ending = "crashes"
    return output.getvalue(), ending


def main(planner, kind):
    sys.path.insert(0, str(HERE / "planners"))
    map_names = write_maps(kind)
    unedited = {}
    for entry in read_entries(planner):
        print("edit", entry.line, entry.spec, entry.expected, entry.title)
        code = compile_edited(entry)
        for map_name in map_names:
            trace, ending = run(code, map_name, entry.spec)
            if entry.expected == "unedited":
                unedited[entry.spec, map_name] = (trace, ending)
            elif unedited.get((entry.spec, map_name)) == (trace, ending):
                continue
            path = Path(entry.spec, map_name, f"{entry.line}.trace")
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(trace)
            print("run", path, ending)


if __name__ == "__main__":
    main(*sys.argv[1:])
