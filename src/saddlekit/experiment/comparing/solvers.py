"""Which solvers are compared on what, and with which tunings."""

from itertools import product

from saddlekit.experiment import console
from saddlekit.experiment.config import staleness, tuned
from saddlekit.experiment.config.build import Node
from saddlekit.experiment.running.grid import Grid
from saddlekit.experiment.running.solver import Solver
from saddlekit.experiment.running.solver_job import misfits
from saddlekit.experiment.tuning import command, task


def solver_overrides(grid: Grid, arguments: list[str]) -> list[list[str]]:
    """`algo=` adds to a league's solvers, and `problem=` takes the place of its problems."""
    if not grid.solvers:
        return grid.overrides
    theirs = grid.choices(arguments)
    own = [word for word in arguments if _group(word) in ("algo", "p")]
    shared = [word for word in arguments if word not in own and not word.startswith("problem=")]
    if own and "algo" not in theirs:
        raise ValueError(f"{own[0]} needs algo=, to say whose setting it is")
    lines = grid.variants
    if "problem" in theirs:
        lines = [
            line
            for problem in theirs["problem"]
            for line in [known for known in grid.variants if problem in known] or [[problem]]
        ]
    elif stray := [word for word in shared if _group(word) == "problem"]:
        raise ValueError(f"{stray[0]} needs problem=, to say whose setting it is")
    pairs = product(lines, [grid.solvers, own] if own else [grid.solvers])
    return [job for line, algos in pairs for job in grid.expand([*algos, *line], shared)]


def _group(override: str) -> str:
    return override.lstrip("+~").partition("=")[0].partition(".")[0]


def full_tunings(grid: Grid, solvers: list[Solver]) -> list[list[Node]]:
    """Each one's stored tunings, or new ones where none are as thorough as is asked."""
    stored = {each: entry for each in solvers if (entry := _stored(each))}
    new = task.tune(grid, [each for each in solvers if each not in stored])
    for algo in dict.fromkeys(each.algo for each in new):
        entries = [entry for each, entry in new.items() if each.algo == algo]
        tuned.merge(path := command.local_file(f"compared_{algo}"), entries)
        console.say(f"Wrote {path}")
    found = [((stored | new)[each]["tunings"], each.config["tune"]["seeds"]) for each in solvers]
    return [[one for one in tunings if one["seed"] in seeds] for tunings, seeds in found]


def _stored(solver: Solver) -> Node | None:
    asked = task.protocol(solver.config)

    def serves(entry: Node) -> bool:
        had = entry["protocol"]
        return (
            tuned.identity(entry) == tuned.identity(solver.about)
            and had["trials"] >= asked["trials"]
            and set(had["seeds"]) >= set(asked["seeds"])
            and all(
                had.get(key) == asked.get(key) for key in ("space", "start_scale", "consecutive")
            )
            and not staleness.reason(solver.config, entry)
        )

    return next(filter(serves, tuned.entries_for(solver.config, solver.subject)), None)


def nearest_tunings(solver: Solver) -> list[Node]:
    """For a comparison that may not tune: the best fit that is stored, however poor."""
    config = solver.config
    entry = tuned.best_fit(config, solver.subject, solver.variant, solver.n)
    if entry is None or "tunings" not in entry:
        raise ValueError(f"no tuning is stored for {solver.name}; saddlekit-tune makes one")
    for note in misfits(config, solver.variant, entry):
        console.say(f"{solver.subject['problem']}: {note}")
    return entry["tunings"][: len(config["tune"]["seeds"])]
